/* SPDX-License-Identifier: GPL-2.0 */
/* Makes screens and rows of digits, and reads them as a person would. */
#ifndef HOST_RIG_H
#define HOST_RIG_H

#include <linux/types.h>

#include "font/charset.h"
#include "layout/number.h"
#include "input/screen.h"

#define RIG_DIGITS_MAX	16

/* A digit reads as two signs, a figure and a point at most. */
#define RIG_READING_MAX	(4 * RIG_DIGITS_MAX + 1)

/* Of exactly the size needed, so that an overrun is caught. The caller frees it. */
struct hpdisp_screen *new_screen(unsigned int columns, unsigned int rows, bool numeric);

/* The rows in view as UTF-8, with '|' between them; valid until the next call */
const char *read_screen(struct hpdisp_screen *screen);

enum rig_set {
	RIG_CAPITALS,	/* a ROM of 64 characters, as in segment displays */
	RIG_ASCII,	/* a ROM of ASCII */
	RIG_EUROPEAN,	/* a ROM with some accents, Greek and signs */
	RIG_KANA,	/* a ROM with half-width kana */
	RIG_FONT,	/* the font alone */
	RIG_BOTH,	/* the European ROM and the font */
	RIG_SETS
};

extern const struct hpdisp_charset rig_sets[RIG_SETS];

/* Whether @set has a code or a glyph for exactly @ch */
bool can_show(const struct hpdisp_charset *set, u16 ch);

/* A message of up to 256 bytes as @set shows it, in UTF-8; valid until the next call */
const char *spelt(const struct hpdisp_charset *set, const char *text);

/*
 * One letter a cell:
 *   R, L, N	decimal, with a right-hand, a left-hand or no point
 *   H, h	hexadecimal, with and without blanking
 *   O, 1	over-range, with all its lines or with only the 1
 */
#define RIG_DIGIT_KINDS	"RLNHhO1"
struct hpdisp_number_row wire_digits(const char *kinds, u16 *can);

/* Reads @text as a number, and returns as hpdisp_number_format() does. */
int format_number(const struct hpdisp_number_row *row, const u16 *text, size_t len,
		  struct hpdisp_cell *cells, const char **why);

/* Appends what the cell shows to @out, and returns the new end. */
char *read_digit(char *out, u16 can, const struct hpdisp_cell *cell);
void read_digits(char *out, const struct hpdisp_number_row *row, const struct hpdisp_cell *cells);

/* A number below @bound, from a sequence that is the same everywhere */
unsigned int roll(u32 *seed, unsigned int bound);

#endif
