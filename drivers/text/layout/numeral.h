/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_NUMERAL_H
#define HPDISP_NUMERAL_H

#include <linux/types.h>

/* Reads a number's text. Set the first four members; a copy reads on by itself. */
struct hpdisp_numeral {
	const u16 *text;
	size_t len;
	bool minus;		/* a minus comes before the text */
	bool zero;		/* and then a zero */
	size_t pos;
	size_t field_end;
	u16 separator;		/* between groups of digits up to @field_end, or 0 */
};

/* What fills one cell */
struct hpdisp_figure {
	u16 needs;		/* one HPDISP_DIGIT_* */
	u8 flags;		/* HPDISP_CELL_* */
	u8 code;
	bool after_point;
};

/*
 * Returns 1 with the next figure, or -EINVAL with the cause in @why. At the end
 * it returns 0 with a blank, which is after a point if the text ends in one.
 */
int hpdisp_numeral_next(struct hpdisp_numeral *numeral, struct hpdisp_figure *figure,
			const char **why);

#endif
