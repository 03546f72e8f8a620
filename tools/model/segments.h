/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MODEL_SEGMENTS_H
#define MODEL_SEGMENTS_H

#include "model.h"

/* Sets a cell's segments and character by its code. */
void model_light_segments(struct model_cell *cell);

#endif
