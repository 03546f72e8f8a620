/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_NUMERAL_H
#define HPDISP_NUMERAL_H

#include <linux/types.h>

/* What fills one cell */
struct hpdisp_figure {
	u8 needs;		/* one HPDISP_DIGIT_* */
	u8 code : 4;
	u8 after_point : 1;
};

/* One line of text, read as a number */
struct hpdisp_numeral {
	const char *why;	/* it is not one; or NULL */
	const struct hpdisp_figure *figures;
	unsigned int count;	/* of those */
	unsigned int spaces;	/* that they start with, after a minus */
	u8 needs;		/* of them all */
	bool plus;		/* came before them */
	bool minus;		/* is a figure before them */
	bool zero;		/* and then this is, since they start with a fraction's point */
	bool has_point;
	bool ends_with_point;
};

/* @figures has room for @len, and must last as long as @numeral. With @hex, "0x" is dropped. */
void hpdisp_numeral_read(struct hpdisp_numeral *numeral, const u16 *text, size_t len, bool hex,
			 struct hpdisp_figure *figures);

static inline unsigned int hpdisp_numeral_length(const struct hpdisp_numeral *numeral)
{
	return numeral->minus + numeral->zero + numeral->count;
}

/* Blanks follow the last figure. The first of them is after a point if the text ends in one. */
struct hpdisp_figure hpdisp_numeral_figure(const struct hpdisp_numeral *numeral,
					   unsigned int index);

#endif
