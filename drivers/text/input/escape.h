/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_ESCAPE_H
#define HPDISP_ESCAPE_H

#include <linux/types.h>

/* The most characters after the ESC */
#define HPDISP_ESCAPE_LCD_MAX		24	/* ESC[L..., as in charlcd */
#define HPDISP_ESCAPE_MAX		128
#define HPDISP_ESCAPE_STRING_MAX	4096	/* a hyperlink holds a whole path */

/* Numbers stop here, so that no huge position wraps round onto the screen. */
#define HPDISP_ESCAPE_NUMBER_MAX	999999999U

/* All zeros is outside any sequence. */
struct hpdisp_escape {
	u8 state;
	u16 len;
	char text[HPDISP_ESCAPE_MAX + 1];
};

enum hpdisp_escape_verdict {
	HPDISP_ESCAPE_OUTSIDE,	/* the character is no part of a sequence */
	HPDISP_ESCAPE_SKIPPED,
	/* A sequence has ended, and .text is what followed its ESC. */
	HPDISP_ESCAPE_CSI,
	HPDISP_ESCAPE_LCD,
};

/* Returns a verdict, or -EINVAL for a sequence past its limit, which @why names. */
int hpdisp_escape_feed(struct hpdisp_escape *escape, u32 ch, const char **why);

/* Returns -EINVAL if the input ends in a sequence that may have swallowed text. */
int hpdisp_escape_end(const struct hpdisp_escape *escape, const char **why);

/* Steps past the digits at @text, and returns their value, or 0 for none. */
unsigned int hpdisp_escape_number(const char **text);

#endif
