// SPDX-License-Identifier: GPL-2.0
/* The user glyphs' attributes */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "../contract/glyph.h"
#include "display.h"

/* Valid until the next call */
const char *udc_attr(int slot)
{
	static char attr[16];

	snprintf(attr, sizeof(attr), "udc/%d", slot);
	return attr;
}

enum status udc_write(const struct display *disp, int slot, const uint8_t *rows)
{
	char value[GLYPH_ROWS * 3 + 1];

	for (int y = 0; y < GLYPH_ROWS; y++)
		sprintf(value + y * 3, " %02x", rows[y]);
	return attr_set(disp, udc_attr(slot), value + 1);
}

enum status udc_read(const struct display *disp, int slot, uint8_t *rows)
{
	char value[VALUE_SIZE], *pos = value, *end;
	enum status status = attr_get(disp, udc_attr(slot), value);

	for (int y = 0; !status && y < GLYPH_ROWS; y++, pos = end) {
		unsigned long row = strtoul(pos, &end, 16);

		if (end == pos || row >> GLYPH_COLUMNS)
			return explain(disp, udc_attr(slot), -EBADMSG);
		rows[y] = row;
	}
	return status;
}
