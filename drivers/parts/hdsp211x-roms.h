/* SPDX-License-Identifier: GPL-2.0 */
/* The character sets of the HDSP-211x and 212x. hpdispctl counts cells with them too. */
#ifndef HPDISP_HDSP211X_ROMS_H
#define HPDISP_HDSP211X_ROMS_H

#include <linux/errno.h>
#include <linux/kernel.h>

#include "../contract/rom.h"
#include "capitals.h"

/* The ASCII part's ROM below the blank. Code 2, x with a bar, has no code point. */
static const u16 hdsp211x_low_rom[] = {
	/* ◀ ¿   Ñ ñ α β δ */
	0x25c0, 0x00bf, 0x0000, 0x00d1, 0x00f1, 0x03b1, 0x03b2, 0x03b4,
	/* Δ η θ λ μ π σ Σ */
	0x0394, 0x03b7, 0x03b8, 0x03bb, 0x03bc, 0x03c0, 0x03c3, 0x03a3,
	/* τ Φ Ω Å å Ä ä Ö */
	0x03c4, 0x03a6, 0x03a9, 0x00c5, 0x00e5, 0x00c4, 0x00e4, 0x00d6,
	/* ö Ü ü → √ ² £ ¥ */
	0x00f6, 0x00dc, 0x00fc, 0x2192, 0x221a, 0x00b2, 0x00a3, 0x00a5,
};

#define UP_ARROW	0x2191
#define BROKEN_BAR	0x00a6
#define MEDIUM_SHADE	0x2592
#define MICRO_SIGN	0x00b5
#define OHM_SIGN	0x2126

static u16 hdsp211x_nearest(char ascii)
{
	if (ascii == '^')
		return UP_ARROW;
	return ascii == '|' ? BROKEN_BAR : ascii;
}

static int hdsp211x_find(u16 ch)
{
	switch (ch) {
	case ' ' ... '~':
		return hdsp211x_nearest(ch) == ch ? ch : -ENOENT;
	case UP_ARROW:
		return '^';
	case BROKEN_BAR:
		return '|';
	case MEDIUM_SHADE:
		return 0x7f;
	case MICRO_SIGN:
		return 0x0c;
	case OHM_SIGN:
		return 0x12;
	}

	for (unsigned int code = 0; code < ARRAY_SIZE(hdsp211x_low_rom); code++)
		if (hdsp211x_low_rom[code] == ch)
			return code;
	return -ENOENT;
}

/* The dots that each code lights, by the figure in Avago's sheet AV02-0629EN */
static const u8 hdsp211x_rom_dots[] = {
	16, 10, 14, 18, 17, 12, 15, 14, 10, 10, 19, 9, 10, 13, 12, 15,
	8, 14, 17, 15, 13, 16, 14, 16, 14, 13, 11, 9, 10, 10, 15, 11,
	0, 6, 4, 20, 17, 13, 14, 6, 7, 7, 11, 9, 6, 5, 4, 5,
	19, 10, 15, 14, 14, 17, 15, 11, 17, 15, 8, 10, 7, 10, 7, 9,
	20, 18, 20, 13, 18, 18, 14, 15, 17, 11, 10, 14, 11, 18, 17, 16,
	15, 17, 18, 15, 11, 15, 12, 18, 13, 10, 15, 11, 5, 11, 11, 5,
	6, 12, 16, 10, 16, 13, 10, 13, 14, 9, 9, 12, 10, 12, 12, 12,
	13, 12, 8, 12, 9, 12, 9, 12, 9, 7, 13, 7, 6, 7, 5, 17,
};

static unsigned int hdsp211x_dots(u8 code)
{
	return hdsp211x_rom_dots[code];
}

static const struct hpdisp_rom hdsp211x_ascii = {
	.name = "ascii",
	.codes = ARRAY_SIZE(hdsp211x_rom_dots),
	.find = hdsp211x_find,
	.nearest = hdsp211x_nearest,
	.dots = hdsp211x_dots,
};

/* The Katakana part's ROM: ASCII from the blank, the kana, and ASCII from @ */
#define KANA_ROM_SIGNS		0x00
#define KANA_ROM_KANA		0x21
#define KANA_ROM_CAPITALS	0x60
#define KANA_ROM_CAPITAL(ch)	(KANA_ROM_CAPITALS + (ch) - '@')

#define YEN_SIGN	0x00a5
#define FIRST_KANA	0xff61
#define LAST_KANA	0xff9f

/* As in JIS X 0201, the yen sign has the place of the backslash. */
static u16 hdsp212x_nearest(char ascii)
{
	if (ascii == '^')
		return UP_ARROW;
	return ascii == '\\' ? YEN_SIGN : hpdisp_nearest_capital(ascii);
}

static int hdsp212x_find(u16 ch)
{
	switch (ch) {
	case ' ' ... '?':
		return KANA_ROM_SIGNS + ch - ' ';
	case '@' ... '_':
		return hdsp212x_nearest(ch) == ch ? KANA_ROM_CAPITAL(ch) : -ENOENT;
	case FIRST_KANA ... LAST_KANA:
		return KANA_ROM_KANA + ch - FIRST_KANA;
	case YEN_SIGN:
		return KANA_ROM_CAPITAL('\\');
	case UP_ARROW:
		return KANA_ROM_CAPITAL('^');
	default:
		return -ENOENT;
	}
}

/* This ROM's shapes are not known, so each counts as the densest of the other's. */
static unsigned int hdsp212x_dots(u8 code)
{
	return hdsp211x_dots(code == KANA_ROM_SIGNS ? ' ' : '#');
}

static const struct hpdisp_rom hdsp211x_katakana = {
	.name = "katakana",
	.codes = 128,
	.find = hdsp212x_find,
	.nearest = hdsp212x_nearest,
	.dots = hdsp212x_dots,
};

#endif
