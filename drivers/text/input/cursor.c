// SPDX-License-Identifier: GPL-2.0
/*
 * Editing at the cursor, as charlcd does it. Text never wraps. A numeric row is
 * a plain line of text, as long as the stride.
 */
#include <linux/types.h>

#include "cursor.h"

static unsigned int width(const struct hpdisp_screen *screen)
{
	return screen->numeric ? screen->stride : screen->columns;
}

bool hpdisp_cursor_at_end(const struct hpdisp_screen *screen)
{
	return screen->x >= width(screen);
}

u16 hpdisp_cursor_preceding(const struct hpdisp_screen *screen)
{
	if (!screen->x || screen->x > width(screen) || screen->y >= screen->rows)
		return 0;
	return screen->cells[screen->y * screen->stride + screen->x - 1].ch;
}

struct hpdisp_screen_cell *hpdisp_cursor_print(struct hpdisp_screen *screen, u16 ch, bool flash)
{
	struct hpdisp_screen_cell *cell = NULL;

	screen->returned = false;
	if (hpdisp_cursor_at_end(screen))
		return NULL;

	/* A new number must not mix with the old one. */
	if (screen->numeric && !screen->x)
		hpdisp_screen_erase(screen, screen->y, 0, screen->stride);

	if (screen->y < screen->rows) {
		cell = &screen->cells[screen->y * screen->stride + screen->x];
		cell->ch = ch;
		cell->flash = flash;
		screen->has_flashed |= flash;
		cell->serial = ++screen->serial;
	}

	screen->x++;
	return cell;
}

void hpdisp_cursor_left(struct hpdisp_screen *screen)
{
	if (screen->x)
		screen->x--;
}

void hpdisp_cursor_right(struct hpdisp_screen *screen)
{
	if (!hpdisp_cursor_at_end(screen))
		screen->x++;
}

void hpdisp_cursor_backspace(struct hpdisp_screen *screen)
{
	if (!screen->numeric) {
		hpdisp_cursor_left(screen);
		hpdisp_cursor_print(screen, ' ', false);
		hpdisp_cursor_left(screen);
	} else if (screen->x) {
		screen->x--;
		if (!hpdisp_cursor_at_end(screen))
			hpdisp_screen_erase(screen, screen->y, screen->x, screen->x + 1);
	}
}

void hpdisp_cursor_kill_line(struct hpdisp_screen *screen)
{
	hpdisp_screen_erase(screen, screen->y, screen->x, width(screen));
}

/* Notes what a line feed would have erased, so that CRLF can do just that. */
void hpdisp_cursor_return(struct hpdisp_screen *screen)
{
	if (!screen->returned)
		screen->tail_start = screen->x;
	hpdisp_screen_goto(screen, 0, screen->y);
	screen->returned = true;
}

void hpdisp_cursor_line_feed(struct hpdisp_screen *screen)
{
	hpdisp_cursor_return(screen);
	hpdisp_screen_erase(screen, screen->y, screen->tail_start, width(screen));
	hpdisp_screen_goto(screen, 0, (screen->y + 1) % screen->rows);
}
