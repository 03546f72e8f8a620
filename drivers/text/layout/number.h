/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_NUMBER_H
#define HPDISP_NUMBER_H

#include <linux/types.h>

#include "../../contract/frame.h"
#include "numeral.h"

/* How far a number scrolls */
struct hpdisp_number_ring {
	unsigned int cells;	/* of the number and the gap */
	unsigned int end;	/* the step that has its last figure in view */
};

/* One row of a numeric display */
struct hpdisp_number_row {
	const u16 *can;		/* HPDISP_DIGIT_* of each cell */
	unsigned int columns;
	bool may_scroll;
	unsigned int step;	/* scrolling steps so far */
	unsigned int gap;	/* blanks; taken as 1 or more, or as 0 if none can be dark */
	struct hpdisp_number_ring *ring;	/* optional; set if it scrolls */
};

/*
 * Lays out a number in @cells. Returns 0 if it fits, 1 if it scrolls,
 * or a negative errno with the cause in @why: -EINVAL for what the row cannot
 * show, -ERANGE for what does not fit. The verdict does not depend on the step.
 * A dark cell that cannot be blanked is left without flags only when the whole
 * line is empty.
 */
int hpdisp_number_format(const struct hpdisp_number_row *row, const struct hpdisp_numeral *numeral,
			 struct hpdisp_cell *cells, const char **why);

#endif
