/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Inside the core a character is a u16: a code point of the Basic Multilingual
 * Plane, or one of the values below. Once it is spelt, it fills one cell.
 */
#ifndef HPDISP_CHARS_H
#define HPDISP_CHARS_H

#include <linux/types.h>

#define HPDISP_CHAR_UDC		0xe000	/* plus n: the user's glyph n */
#define HPDISP_UDCS		16
#define HPDISP_CHAR_RAW		0xf000	/* plus n: ROM code n, as it is */
#define HPDISP_RAW_CODES	256
#define HPDISP_CHAR_UNKNOWN	0xfffd	/* shown as '?' */

/* The kernel's ctype would look at the low byte alone. */
static inline bool hpdisp_between(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

static inline bool hpdisp_is_digit(u32 ch)
{
	return hpdisp_between(ch, '0', '9');
}

/* In ASCII */
static inline bool hpdisp_is_printable(u32 ch)
{
	return hpdisp_between(ch, ' ', '~');
}

/* Of any script. The user's glyphs are taken for signs, and ROM codes for letters. */
static inline bool hpdisp_is_letter(u32 ch)
{
	if (ch < 0xc0)
		return hpdisp_between(ch | 0x20, 'a', 'z');
	if (ch < 0x2000)
		return ch != 0xd7 && ch != 0xf7;	/* × and ÷ */
	return hpdisp_between(ch, 0x3041, 0xd7ff) || hpdisp_between(ch, HPDISP_CHAR_RAW, 0xffdc);
}

static inline bool hpdisp_is_control(u32 ch)
{
	return ch < ' ' || hpdisp_between(ch, 0x7f, 0x9f);
}

/* The value of a hexadecimal digit, or -1 */
static inline int hpdisp_hex_value(u32 ch)
{
	if (hpdisp_is_digit(ch))
		return ch - '0';
	if (hpdisp_between(ch | 0x20, 'a', 'f'))
		return (ch | 0x20) - 'a' + 10;
	return -1;
}

#endif
