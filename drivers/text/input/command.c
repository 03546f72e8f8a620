// SPDX-License-Identifier: GPL-2.0
/* What charlcd's own sequences, which begin with ESC[L, do. */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "command.h"
#include "cursor.h"
#include "escape.h"

#define LCD_GLYPHS	8

/* Any run of xN and yN. As in charlcd, a malformed one does nothing at all. */
static void move_cursor(struct hpdisp_screen *screen, const char *text)
{
	unsigned int x = screen->x, y = screen->y;

	while (*text != ';') {
		char axis = *text++;

		if ((axis != 'x' && axis != 'y') || !hpdisp_is_digit(*text))
			return;
		if (axis == 'x')
			x = hpdisp_escape_number(&text);
		else
			y = hpdisp_escape_number(&text);
	}
	hpdisp_screen_goto(screen, x, y);
}

/* A glyph's number, then two digits a row. Rows that are left out stay as they are. */
static int define_glyph(struct hpdisp_screen *screen, const char *text, const char **why)
{
	unsigned int glyph = *text++ - '0';
	unsigned int row, digits = 0;

	if (glyph >= LCD_GLYPHS)
		return 0;

	while (hpdisp_hex_value(text[digits]) >= 0)
		digits++;
	if (text[digits] != ';') {
		*why = "ESC[LG takes only hexadecimal digits";
		return -EINVAL;
	}

	for (row = 0; row < digits / 2 && row < HPDISP_GLYPH_ROWS; row++, text += 2)
		screen->udc[glyph].rows[row] =
			(hpdisp_hex_value(text[0]) * 16 + hpdisp_hex_value(text[1])) &
			GENMASK(HPDISP_GLYPH_COLUMNS - 1, 0);
	return 0;
}

int hpdisp_lcd_command(struct hpdisp_screen *screen, const char *command, const char **why)
{
	switch (*command) {
	case 'D':
	case 'd':
		screen->off = *command == 'd';
		break;
	case 'I':
		hpdisp_screen_clear(screen);
		screen->off = false;
		break;
	case 'L':
	case 'R':
		hpdisp_screen_shift(screen, *command == 'R');
		break;
	case 'l':
		hpdisp_cursor_left(screen);
		break;
	case 'r':
		hpdisp_cursor_right(screen);
		break;
	case 'k':
		hpdisp_cursor_kill_line(screen);
		break;
	case 'x':
	case 'y':
		move_cursor(screen, command);
		break;
	case 'G':
		return define_glyph(screen, command + 1, why);
	}
	return 0;
}
