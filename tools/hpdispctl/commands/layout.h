/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_LAYOUT_H
#define HPDISPCTL_LAYOUT_H

#include "commands.h"

/* The longest text, and a CRLF in UTF-16 */
#define MAX_WRITE	(MAX_TEXT + 4)

/* Text for the driver, in any encoding that it takes */
struct text {
	char bytes[2 * (MAX_WRITE + MAX_CELLS)];	/* with room to be laid out */
	size_t size;
};

enum status layout_check(const struct display *disp, const struct request *req);
void layout_apply(const struct display *disp, const struct request *req, struct text *text);

#endif
