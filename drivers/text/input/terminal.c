// SPDX-License-Identifier: GPL-2.0
/* The sequences of ECMA-48 that programs use to redraw a line, and to make it flash */
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "escape.h"
#include "terminal.h"

enum extent {
	FROM_CURSOR,
	TO_CURSOR,	/* and the cell under it */
	EVERYTHING,
};

enum rendition {
	SGR_RESET = 0,
	SGR_BLINK = 5,
	SGR_STEADY = 25,
	SGR_FOREGROUND = 38,
	SGR_BACKGROUND = 48,
	SGR_UNDERLINE_COLOUR = 58,
};

#define COLOUR_RGB	2
#define COLOUR_INDEXED	5

/* Steps past one parameter and its ';'. One with subparameters matches nothing. */
static unsigned int take_parameter(const char **text)
{
	unsigned int value = hpdisp_escape_number(text);

	if (**text == ':') {
		*text += strspn(*text, "0123456789:");
		value = HPDISP_ESCAPE_NUMBER_MAX;
	}
	if (**text)
		(*text)++;
	return value;
}

static void erase_in_row(struct hpdisp_screen *screen, unsigned int extent)
{
	if (extent == FROM_CURSOR)
		hpdisp_screen_erase(screen, screen->y, screen->x, screen->stride);
	else if (extent == TO_CURSOR)
		hpdisp_screen_erase(screen, screen->y, 0, min(screen->x + 1, screen->stride));
	else if (extent == EVERYTHING)
		hpdisp_screen_erase(screen, screen->y, 0, screen->stride);
}

static void erase_other_rows(struct hpdisp_screen *screen, unsigned int extent)
{
	for (unsigned int y = 0; y < screen->rows; y++)
		if ((extent == FROM_CURSOR && y > screen->y) ||
		    (extent == TO_CURSOR && y < screen->y))
			hpdisp_screen_erase(screen, y, 0, screen->stride);
}

/*
 * The cursor stops at the edge, as a terminal's does. On a numeric display it
 * runs off instead, or digits meant for elsewhere would alter the number there.
 */
static void move_to(struct hpdisp_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int last_x = screen->numeric ? HPDISP_ESCAPE_NUMBER_MAX : screen->columns - 1;
	unsigned int last_y = screen->numeric ? HPDISP_ESCAPE_NUMBER_MAX : screen->rows - 1;

	hpdisp_screen_goto(screen, min(x, last_x), min(y, last_y));
}

bool hpdisp_terminal_edit(struct hpdisp_screen *screen, const char *sequence)
{
	char command = sequence[strspn(sequence, "0123456789;")];
	unsigned int first = take_parameter(&sequence);
	unsigned int second = take_parameter(&sequence);
	unsigned int x = screen->x, y = screen->y;
	/* Counts and positions start at 1, which a 0 or nothing also means. */
	unsigned int n = max(first, 1U);

	switch (command) {
	case 'A':
		move_to(screen, x, y - min(n, y));
		return true;
	case 'B':
		move_to(screen, x, y + n);
		return true;
	case 'C':
		move_to(screen, x + n, y);
		return true;
	case 'D':
		move_to(screen, x - min(n, x), y);
		return true;
	case 'G':
		move_to(screen, n - 1, y);
		return true;
	case 'H':
		move_to(screen, max(second, 1U) - 1, n - 1);
		return true;
	case 'J':
		/* In charlcd, unlike a terminal, this also goes home. */
		if (first == EVERYTHING) {
			hpdisp_screen_clear(screen);
			return true;
		}
		erase_other_rows(screen, first);
		erase_in_row(screen, first);
		return false;
	case 'K':
		erase_in_row(screen, first);
		return false;
	default:
		return false;
	}
}

static void skip_colour(const char **text)
{
	unsigned int model = take_parameter(text);
	unsigned int values = 0;

	if (model == COLOUR_RGB)
		values = 3;
	else if (model == COLOUR_INDEXED)
		values = 1;

	while (values--)
		take_parameter(text);
}

bool hpdisp_flash_after(const char *sequence, bool flash)
{
	if (sequence[strspn(sequence, "0123456789:;")] != 'm')
		return flash;

	while (*sequence) {
		switch (take_parameter(&sequence)) {
		case SGR_BLINK:
			flash = true;
			break;
		case SGR_RESET:
		case SGR_STEADY:
			flash = false;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOUR:
			skip_colour(&sequence);
			break;
		}
	}
	return flash;
}
