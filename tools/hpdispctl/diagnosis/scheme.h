/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_SCHEME_H
#define HPDISPCTL_SCHEME_H

#include "../display/display.h"
#include "faults.h"

#define BLANK			'_'
#define ODD			'?'	/* a shape that cannot be typed */
#define KATAKANA_CAPITALS	0x60	/* the code of @ in that ROM */
#define MAX_CODES		64

/* One way in which parts are wired, and all that the stages need to know of it */
struct scheme {
	struct bus data;	/* of no width if the data is serial */
	/* What a code shows. Without this, a value is a row of a glyph. */
	int (*look)(int value);
	/* Whether a value can be described in a word, and is within the part's rating */
	bool (*can_send)(int value);
	int values;		/* how many there are to choose from */
	int steps;
	unsigned char walk[MAX_WIDTH];	/* the values to begin with */
	bool has_lower_case;

	int address_width;	/* of the lines that choose a cell */
	bool counts_from_right;
	const char *select;	/* what chooses a module */
	int codes[MAX_CODES];	/* each module's, if that is a decoder */
	int code_count;

	/* What to check when no line can be named */
	const char *if_dark;
	const char *also_if_dark;	/* what stands between the host and the part */
	const char *if_misplaced;
	const char *if_no_glyph;
	const char *if_no_flash;
};

int look_ascii(int code);
bool scheme_choose(const struct display *disp, struct scheme *scheme);

#endif
