// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes to code points, one byte at a time. A byte is held only while it may
 * still begin something longer. No input is an error: what turns out not to be
 * UTF-8 is Windows-1252, which includes the printable part of Latin-1.
 */
#include <linux/types.h>

#include "../font/chars.h"
#include "encoding.h"

/* Bytes 0x80 to 0x9f. The five without a character stay control codes. */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 from_windows_1252(u8 byte)
{
	return hpdisp_between(byte, 0x80, 0x9f) ? windows_1252[byte - 0x80] : byte;
}

static bool is_utf16(const struct hpdisp_encoding *encoding)
{
	return encoding->form == HPDISP_FORM_UTF16_LE || encoding->form == HPDISP_FORM_UTF16_BE;
}

/* Gives up on the held bytes becoming a character. */
unsigned int hpdisp_encoding_flush(struct hpdisp_encoding *encoding, u32 *out)
{
	unsigned int i, count = encoding->count;

	if (!count)
		return 0;

	encoding->count = 0;
	if (is_utf16(encoding)) {
		*out = HPDISP_CHAR_UNKNOWN;
		return 1;
	}

	encoding->form = HPDISP_FORM_BYTES;
	for (i = 0; i < count; i++)
		out[i] = from_windows_1252(encoding->held[i]);
	return count;
}

/* Rules out overlong forms, surrogates and what lies beyond U+10FFFF. */
static bool continues_utf8(const struct hpdisp_encoding *encoding, u8 byte)
{
	if (!encoding->count || !hpdisp_between(byte, 0x80, 0xbf))
		return false;
	if (encoding->count > 1)
		return true;

	switch (encoding->held[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte <= 0x9f;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte <= 0x8f;
	default:
		return true;
	}
}

static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

static unsigned int feed_utf8(struct hpdisp_encoding *encoding, u8 byte, u32 *out)
{
	unsigned int i, count;
	u8 *held = encoding->held;

	if (!continues_utf8(encoding, byte)) {
		count = hpdisp_encoding_flush(encoding, out);
		if (hpdisp_between(byte, 0xc2, 0xf4))
			held[encoding->count++] = byte;
		else
			out[count++] = from_windows_1252(byte);
		return count;
	}

	held[encoding->count++] = byte;
	count = utf8_length(held[0]);
	if (encoding->count < count)
		return 0;

	*out = held[0] & (0x7f >> count);
	for (i = 1; i < count; i++)
		*out = *out << 6 | (held[i] & 0x3f);
	encoding->count = 0;
	return 1;
}

u16 hpdisp_utf16_unit(enum hpdisp_encoding_form form, const u8 *bytes)
{
	if (form == HPDISP_FORM_UTF16_BE)
		return bytes[0] << 8 | bytes[1];
	return bytes[1] << 8 | bytes[0];
}

static unsigned int feed_utf16(struct hpdisp_encoding *encoding, u8 byte, u32 *out)
{
	unsigned int count = 0;
	bool second, low;
	u32 unit;

	encoding->held[encoding->count++] = byte;
	if (encoding->count & 1)
		return 0;

	unit = hpdisp_utf16_unit(encoding->form, &encoding->held[encoding->count - 2]);
	low = hpdisp_between(unit, 0xdc00, 0xdfff);
	second = encoding->count == 4;
	encoding->count = 0;

	if (second && low) {
		u32 high = hpdisp_utf16_unit(encoding->form, encoding->held);

		*out = 0x10000 + ((high & 0x3ff) << 10) + (unit & 0x3ff);
		return 1;
	}
	if (second) {
		out[count++] = HPDISP_CHAR_UNKNOWN;
		encoding->held[0] = encoding->held[2];
		encoding->held[1] = encoding->held[3];
	}
	if (hpdisp_between(unit, 0xd800, 0xdbff))
		encoding->count = 2;
	else
		out[count++] = low ? HPDISP_CHAR_UNKNOWN : unit;
	return count;
}

enum hpdisp_encoding_form hpdisp_encoding_detect(const u8 *start)
{
	if (start[0] == 0xff && start[1] == 0xfe)
		return HPDISP_FORM_UTF16_LE;
	if (start[0] == 0xfe && start[1] == 0xff)
		return HPDISP_FORM_UTF16_BE;
	return HPDISP_FORM_BYTES;
}

static unsigned int feed_start(struct hpdisp_encoding *encoding, u8 byte, u32 *out)
{
	unsigned int count;

	encoding->held[encoding->count] = byte;
	if (!encoding->count && byte >= 0xfe) {
		encoding->count = 1;
		return 0;
	}

	if (encoding->count)
		encoding->form = hpdisp_encoding_detect(encoding->held);
	else
		encoding->form = HPDISP_FORM_BYTES;
	if (is_utf16(encoding)) {
		encoding->count = 0;
		return 0;
	}

	count = hpdisp_encoding_flush(encoding, out);
	return count + feed_utf8(encoding, byte, out + count);
}

unsigned int hpdisp_encoding_feed(struct hpdisp_encoding *encoding, u8 byte, u32 *out)
{
	if (encoding->form == HPDISP_FORM_UNDECIDED)
		return feed_start(encoding, byte, out);
	if (is_utf16(encoding))
		return feed_utf16(encoding, byte, out);
	return feed_utf8(encoding, byte, out);
}
