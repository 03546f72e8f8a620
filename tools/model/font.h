/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MODEL_FONT_H
#define MODEL_FONT_H

#include "chip.h"

/* Fills the model's ROM with the 5x7 shapes of eight lines of 16 characters. */
void model_load_rom(struct model *m, const uint16_t *const *lines);

/* For parts of whose ROM only ASCII is known. Other codes show a pattern that is no character. */
void model_load_ascii_rom(struct model *m);

#endif
