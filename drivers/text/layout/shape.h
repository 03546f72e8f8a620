/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SHAPE_H
#define HPDISP_SHAPE_H

#include <linux/types.h>

#include "../../contract/part.h"
#include "../font/charset.h"

#define HPDISP_ASCII_CHARS	('~' - ' ' + 1)

/* What a display can do, by itself or in software. It never changes. */
struct hpdisp_shape {
	struct hpdisp_part part;
	struct hpdisp_charset charset;
	unsigned int cells;
	unsigned int columns;
	unsigned int rows;
	unsigned int max_brightness;	/* 0 if it cannot go dark */
	bool hex;			/* it has hexadecimal digits */
	bool can_flash;
	bool power_guard;
	bool upside_down;
	/* For speed: the ROM's code for each character from the blank, if any, and its dots */
	short ascii_code[HPDISP_ASCII_CHARS];
	u8 ascii_lit[HPDISP_ASCII_CHARS];
};

/* @rows divides the number of modules. Only a part that takes glyphs can be @upside_down. */
void hpdisp_shape_init(struct hpdisp_shape *shape, const struct hpdisp_part *part,
		       unsigned int rows, bool heat_sink, bool upside_down);

/* The most dots that the part's ROM may light for @code */
unsigned int hpdisp_rom_dots(const struct hpdisp_shape *shape, u8 code);

#endif
