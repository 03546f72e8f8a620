/* SPDX-License-Identifier: GPL-2.0 */
/* Names dots by finding them in the driver's font. */
#ifndef READING_FONT_NAMES_H
#define READING_FONT_NAMES_H

#include <stdint.h>

/* Makes the index now, and not at the first look. */
void font_names_init(void);
/* The first character that has these seven rows, or U+FFFD */
uint16_t font_name(const uint8_t *dots);

#endif
