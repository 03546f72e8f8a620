/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_ENCODING_H
#define HPDISP_ENCODING_H

#include <linux/types.h>

/* The most code points that one byte can release */
#define HPDISP_ENCODING_BURST	4

enum hpdisp_encoding_form {
	HPDISP_FORM_UNDECIDED,
	HPDISP_FORM_BYTES,	/* UTF-8 where it is valid, else Windows-1252 */
	HPDISP_FORM_UTF16_LE,
	HPDISP_FORM_UTF16_BE,
};

/* All zeros is the start of the input. */
struct hpdisp_encoding {
	enum hpdisp_encoding_form form;
	u8 held[HPDISP_ENCODING_BURST];
	u8 count;
};

/* The form of an input that starts with these two bytes */
enum hpdisp_encoding_form hpdisp_encoding_detect(const u8 *start);

/* The value of two bytes in one of the UTF-16 forms */
u16 hpdisp_utf16_unit(enum hpdisp_encoding_form form, const u8 *bytes);

/* Both return the number of code points stored in @out. */
unsigned int hpdisp_encoding_feed(struct hpdisp_encoding *encoding, u8 byte, u32 *out);
unsigned int hpdisp_encoding_flush(struct hpdisp_encoding *encoding, u32 *out);

#endif
