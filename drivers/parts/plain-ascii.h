/* SPDX-License-Identifier: GPL-2.0 */
/* For the 5x7 parts of whose ROM no more is known than that it has ASCII */
#ifndef HPDISP_PLAIN_ASCII_H
#define HPDISP_PLAIN_ASCII_H

#include <linux/errno.h>

#include "../contract/frame.h"
#include "../contract/rom.h"

static inline int hpdisp_plain_ascii_find(u16 ch)
{
	return ch >= ' ' && ch <= '~' ? ch : -ENOENT;
}

/* '#' is the densest character of the ROMs that are known. Any other code may be a block. */
static inline unsigned int hpdisp_plain_ascii_dots(u8 code)
{
	return hpdisp_plain_ascii_find(code) < 0 ? HPDISP_GLYPH_DOTS : 20;
}

static const struct hpdisp_rom hpdisp_plain_ascii_rom = {
	.name = "ascii",
	.codes = 128,
	.find = hpdisp_plain_ascii_find,
	.dots = hpdisp_plain_ascii_dots,
};

/* Columns 2 and 4, the outer ones, and the middle one */
static const struct hpdisp_cell hpdisp_dots_lamp_test[] = {
	{ HPDISP_CELL_CODE, '#' },
	{ HPDISP_CELL_CODE, 'H' },
	{ HPDISP_CELL_CODE, 'I' },
};

#endif
