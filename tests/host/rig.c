// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "input/decode.h"
#include "rig.h"

#define NUMERIC	(HPDISP_DIGIT_DECIMAL | HPDISP_DIGIT_MINUS | HPDISP_DIGIT_BLANK)
#define LEADING	(HPDISP_DIGIT_OVER_RANGE | HPDISP_DIGIT_ONE | HPDISP_DIGIT_BLANK)

struct hpdisp_screen *new_screen(unsigned int columns, unsigned int rows, bool numeric)
{
	struct hpdisp_screen *screen = malloc(hpdisp_screen_size(columns, rows, numeric));

	hpdisp_screen_init(screen, columns, rows, numeric);
	return screen;
}

const char *read_screen(struct hpdisp_screen *screen)
{
	static char text[4096];
	char *end = text;

	for (unsigned int y = 0; y < screen->rows; y++) {
		for (unsigned int x = 0; x < screen->columns; x++)
			end += hpdisp_utf8_put(end, hpdisp_screen_at(screen, x, y)->ch);
		*end++ = '|';
	}
	end[-1] = '\0';
	return text;
}

struct hpdisp_number_row wire_digits(const char *kinds, u16 *can)
{
	static const u16 abilities[] = {
		['R'] = NUMERIC | HPDISP_DIGIT_POINT_RIGHT,
		['L'] = NUMERIC | HPDISP_DIGIT_POINT_LEFT,
		['N'] = NUMERIC,
		['H'] = HPDISP_DIGIT_HEX | HPDISP_DIGIT_BLANK,
		['h'] = HPDISP_DIGIT_HEX,
		['O'] = LEADING | HPDISP_DIGIT_PLUS | HPDISP_DIGIT_MINUS | HPDISP_DIGIT_POINT_RIGHT,
		['1'] = LEADING,
	};
	struct hpdisp_number_row row = { .can = can, .columns = strlen(kinds) };

	for (unsigned int x = 0; x < row.columns; x++)
		can[x] = abilities[(u8)kinds[x]];
	return row;
}

char *read_digit(char *out, u16 can, const struct hpdisp_cell *cell)
{
	bool point = cell->flags & HPDISP_CELL_POINT;

	if (point && (can & HPDISP_DIGIT_POINT_LEFT))
		*out++ = '.';
	if (cell->flags & HPDISP_CELL_PLUS)
		*out++ = '+';
	if (cell->flags & HPDISP_CELL_MINUS)
		*out++ = '-';
	if (cell->flags & HPDISP_CELL_CODE)
		*out++ = "0123456789ABCDEF"[cell->code];
	if (!(cell->flags & ~HPDISP_CELL_POINT))
		*out++ = ' ';
	if (point && (can & HPDISP_DIGIT_POINT_RIGHT))
		*out++ = '.';
	*out = '\0';
	return out;
}

void read_digits(char *out, const struct hpdisp_number_row *row, const struct hpdisp_cell *cells)
{
	for (unsigned int x = 0; x < row->columns; x++)
		out = read_digit(out, row->can[x], &cells[x]);
}

unsigned int roll(u32 *seed, unsigned int bound)
{
	*seed = *seed * 1664525 + 1013904223;
	return (u64)*seed * bound >> 32;
}
