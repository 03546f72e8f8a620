/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver will make of a text, found without writing it. @bytes are as for "text". */
#ifndef HPDISPCTL_CELLS_H
#define HPDISPCTL_CELLS_H

#include "display.h"

/* Alphanumeric displays: the cells of one line, and whether a whole text needs no scrolling */
int cells_count(const struct display *disp, const char *bytes, size_t size);
bool cells_hold(const struct display *disp, const char *bytes, size_t size);

/* Numeric displays: why they would refuse the text, or NULL. A @row of -1 is all of them. */
const char *digits_refusal(const struct display *disp, int row, const char *string,
			   bool may_scroll);

#endif
