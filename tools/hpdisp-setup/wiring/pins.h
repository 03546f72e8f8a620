/* SPDX-License-Identifier: GPL-2.0 */
/* The words that name pins. What a board's pin is called is for the board to judge. */
#ifndef SETUP_PINS_H
#define SETUP_PINS_H

#include "wiring.h"

/* Reads pins, ranges and levels into @pins, which has room for MAX_LIST, and counts them. */
int pins_parse(struct wiring *w, int line, const char **words, int count, struct pin **pins);

/* Splits "GPIO17" into its stem, which is returned, and its number, which is -1 if it has none. */
const char *split_number(const char *word, int *number);

const struct chip *chip_named(const struct wiring *w, const char *name);

/* Whether the board or a chip drives it. @pin may be NULL. */
bool pin_is_driven(const struct pin *pin);

#endif
