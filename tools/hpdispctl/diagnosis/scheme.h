/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_SCHEME_H
#define HPDISPCTL_SCHEME_H

#include "../display/display.h"
#include "looks.h"

#define MAX_CODES	64

/* One way in which parts are wired, and all that the stages need to know of it */
struct scheme {
	struct bus data;	/* of no width if the data is serial */
	const struct looks *looks;	/* or NULL, where the host draws the dots */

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

bool scheme_choose(const struct display *disp, struct scheme *scheme);

#endif
