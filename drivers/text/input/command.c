// SPDX-License-Identifier: GPL-2.0
/* What the escape sequences that have arguments or a meaning here do. */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "command.h"
#include "cursor.h"

#define LCD_GLYPHS	8
#define NUMBER_MAX	999999999U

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

/* Saturates, so that no huge position wraps round onto the screen. */
static unsigned int take_number(const char **text)
{
	unsigned int value = 0;

	for (; hpdisp_is_digit(**text); (*text)++)
		value = value > NUMBER_MAX / 10 ? NUMBER_MAX : value * 10 + (**text - '0');
	return value;
}

/* Any run of xN and yN. As in charlcd, a malformed one does nothing at all. */
static void move_cursor(struct hpdisp_screen *screen, const char *text)
{
	unsigned int x = screen->x, y = screen->y;

	while (*text != ';') {
		char axis = *text++;

		if ((axis != 'x' && axis != 'y') || !hpdisp_is_digit(*text))
			return;
		*(axis == 'x' ? &x : &y) = take_number(&text);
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

/* Steps past one parameter and its ';'. One with subparameters matches nothing. */
static unsigned int take_parameter(const char **text)
{
	unsigned int value = take_number(text);

	for (; **text == ':'; value = NUMBER_MAX) {
		(*text)++;
		take_number(text);
	}
	if (**text)
		(*text)++;
	return value;
}

static void skip_colour(const char **text)
{
	unsigned int model = take_parameter(text);
	unsigned int values = model == COLOUR_RGB ? 3 : model == COLOUR_INDEXED;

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
