// SPDX-License-Identifier: GPL-2.0
/*
 * The memory of a character LCD's controller. Like an HD44780's, each row is a
 * ring of at least 40 characters, and shifting the display turns all the rings.
 */
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "screen.h"

#define MIN_STRIDE	40U

/* A number's text has a point for each digit, a sign and some padding. */
static unsigned int stride_for(unsigned int columns, bool numeric)
{
	return max(MIN_STRIDE, numeric ? 2 * columns + 16 : columns);
}

size_t hpdisp_screen_size(unsigned int columns, unsigned int rows, bool numeric)
{
	return sizeof(struct hpdisp_screen) +
	       sizeof(struct hpdisp_screen_cell) * stride_for(columns, numeric) * rows;
}

void hpdisp_screen_init(struct hpdisp_screen *screen, unsigned int columns,
			unsigned int rows, bool numeric)
{
	memset(screen, 0, hpdisp_screen_size(columns, rows, numeric));
	screen->columns = columns;
	screen->rows = rows;
	screen->stride = stride_for(columns, numeric);
	screen->numeric = numeric;
	hpdisp_screen_clear(screen);
}

void hpdisp_screen_erase(struct hpdisp_screen *screen, unsigned int y,
			 unsigned int start, unsigned int end)
{
	struct hpdisp_screen_cell *cell;

	for (; y < screen->rows && start < end; start++) {
		cell = &screen->cells[y * screen->stride + start];
		cell->ch = ' ';
		cell->flash = false;
		cell->serial = 0;
	}
}

void hpdisp_screen_clear(struct hpdisp_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->rows; y++)
		hpdisp_screen_erase(screen, y, 0, screen->stride);
	screen->shift = 0;
	screen->has_flashed = false;
	hpdisp_screen_home(screen);
}

void hpdisp_screen_goto(struct hpdisp_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = x;
	screen->y = y;
	screen->returned = false;
}

/* The kernel homes an HD44780 by setting its address, which keeps the shift. */
void hpdisp_screen_home(struct hpdisp_screen *screen)
{
	hpdisp_screen_goto(screen, 0, 0);
}

void hpdisp_screen_shift(struct hpdisp_screen *screen, bool right)
{
	unsigned int step = right ? screen->stride - 1 : 1;

	if (!screen->numeric)
		screen->shift = (screen->shift + step) % screen->stride;
}
