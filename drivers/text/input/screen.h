/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SCREEN_H
#define HPDISP_SCREEN_H

#include <linux/types.h>

#include "../../contract/frame.h"
#include "../font/chars.h"
#include "../font/charset.h"

struct hpdisp_screen_cell {
	u16 ch;
	bool flash;
	u32 serial;		/* of the print that put it here, or 0 */
};

/* Owns no other memory, so a copy of hpdisp_screen_size() bytes is a snapshot. */
struct hpdisp_screen {
	const struct hpdisp_charset *charset;	/* NULL leaves characters as they are */
	unsigned int columns;
	unsigned int rows;
	unsigned int stride;	/* characters kept for each row */
	unsigned int x;		/* the cursor, which may be far off the screen */
	unsigned int y;
	unsigned int shift;
	unsigned int tail_start;	/* while @returned: where a line feed erases from */
	u32 serial;		/* of the latest print */
	bool returned;		/* the last action was a carriage return */
	bool numeric;
	bool has_flashed;	/* some cell, since the screen was cleared */
	bool off;		/* ESC[Ld: dark, with the text kept */
	struct hpdisp_glyph udc[HPDISP_UDCS];
	struct hpdisp_screen_cell cells[];
};

size_t hpdisp_screen_size(unsigned int columns, unsigned int rows, bool numeric);
void hpdisp_screen_init(struct hpdisp_screen *screen, unsigned int columns,
			unsigned int rows, bool numeric);

/*
 * The cell in view at @x, @y. A numeric row is a line of text for
 * hpdisp_number_format(), and there @x runs up to the stride.
 */
static inline struct hpdisp_screen_cell *hpdisp_screen_at(struct hpdisp_screen *screen,
							  unsigned int x, unsigned int y)
{
	return &screen->cells[y * screen->stride + (x + screen->shift) % screen->stride];
}

/* Blanks the characters that row @y keeps from @start up to @end, if it exists. */
void hpdisp_screen_erase(struct hpdisp_screen *screen, unsigned int y,
			 unsigned int start, unsigned int end);

/* The steps that a character LCD's controller takes */
void hpdisp_screen_clear(struct hpdisp_screen *screen);
void hpdisp_screen_goto(struct hpdisp_screen *screen, unsigned int x, unsigned int y);
void hpdisp_screen_home(struct hpdisp_screen *screen);
void hpdisp_screen_shift(struct hpdisp_screen *screen, bool right);

#endif
