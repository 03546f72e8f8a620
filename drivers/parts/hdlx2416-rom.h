/* SPDX-License-Identifier: GPL-2.0 */
/* The character set of the HDLx-2416. hpdispctl counts cells with it too. */
#ifndef HPDISP_HDLX2416_ROM_H
#define HPDISP_HDLX2416_ROM_H

#include <linux/errno.h>
#include <linux/kernel.h>

#include "../contract/rom.h"

/* The HDLx's ROM below the blank */
static const u16 hdlx2416_low_rom[] = {
	/* ì ↑ → ↓ ← ¿ à Ø */
	0x00ec, 0x2191, 0x2192, 0x2193, 0x2190, 0x00bf, 0x00e0, 0x00d8,
	/* ø ò ù Ñ Ç ê É é */
	0x00f8, 0x00f2, 0x00f9, 0x00d1, 0x00c7, 0x00ea, 0x00c9, 0x00e9,
	/* è Æ æ Å å Ä ä Ö */
	0x00e8, 0x00c6, 0x00e6, 0x00c5, 0x00e5, 0x00c4, 0x00e4, 0x00d6,
	/* ö Ü ü ℃ ℉ ß £ ¥ */
	0x00f6, 0x00dc, 0x00fc, 0x2103, 0x2109, 0x00df, 0x00a3, 0x00a5,
};

#define BROKEN_BAR	0x00a6
#define MEDIUM_SHADE	0x2592

static u16 hdlx2416_nearest(char ascii)
{
	return ascii == '|' ? BROKEN_BAR : ascii;
}

static int hdlx2416_find(u16 ch)
{
	switch (ch) {
	case ' ' ... '~':
		return ch == '|' ? -ENOENT : ch;
	case BROKEN_BAR:
		return '|';
	case MEDIUM_SHADE:
		return 0x7f;
	}

	for (unsigned int code = 0; code < ARRAY_SIZE(hdlx2416_low_rom); code++)
		if (hdlx2416_low_rom[code] == ch)
			return code;
	return -ENOENT;
}

static const struct hpdisp_rom hdlx2416_rom = {
	.name = "ascii",
	.codes = 128,
	.find = hdlx2416_find,
	.nearest = hdlx2416_nearest,
};

#endif
