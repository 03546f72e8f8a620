// SPDX-License-Identifier: GPL-2.0
/*
 * Every three bytes choose a digit to print or a sequence with its parameters.
 * They go to the device node and to a plain grid, which must stay alike.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/stream.h"
#include "property.h"
#include "rig.h"

#define COLUMNS_MAX	12
#define ROWS_MAX	4
#define NUMERIC_LINE	40
#define FAR		999999999

struct grid {
	char cells[ROWS_MAX][NUMERIC_LINE];
	long columns, rows, x, y;
	bool numeric;
};

static long within(long value, long last)
{
	if (value < 0)
		return 0;
	return value < last ? value : last;
}

static void move(struct grid *grid, long x, long y)
{
	grid->x = within(x, grid->numeric ? FAR : grid->columns - 1);
	grid->y = within(y, grid->numeric ? FAR : grid->rows - 1);
}

/* Asks of each cell where it lies from the cursor, in reading order. */
static void erase(struct grid *grid, bool all_rows, long extent)
{
	for (long y = 0; y < grid->rows; y++) {
		for (long x = 0; x < grid->columns; x++) {
			long ahead = y == grid->y ? x - grid->x : y - grid->y;

			if (!all_rows && y != grid->y)
				continue;
			if ((extent == 0 && ahead >= 0) || (extent == 1 && ahead <= 0) ||
			    extent == 2)
				grid->cells[y][x] = ' ';
		}
	}
}

/* Returns false if the digit must be refused. */
static bool print(struct grid *grid, char digit)
{
	if (grid->x >= grid->columns)
		return !grid->numeric;
	if (grid->numeric && !grid->x)
		erase(grid, false, 2);
	if (grid->y < grid->rows)
		grid->cells[grid->y][grid->x] = digit;
	grid->x++;
	return true;
}

static void obey(struct grid *grid, char command, long first, long second)
{
	long n = first ? first : 1;

	if (command == 'A')
		move(grid, grid->x, grid->y - n);
	if (command == 'B')
		move(grid, grid->x, grid->y + n);
	if (command == 'C')
		move(grid, grid->x + n, grid->y);
	if (command == 'D')
		move(grid, grid->x - n, grid->y);
	if (command == 'G')
		move(grid, first - 1, grid->y);
	if (command == 'H')
		move(grid, second - 1, first - 1);
	if (command == 'J' || command == 'K')
		erase(grid, command == 'J', first);
	if (command == 'J' && first == 2)
		move(grid, 0, 0);
}

/* Takes one step on the grid, and spells it in @text. Returns as print() does. */
static bool step(struct grid *grid, const u8 *choice, char *text)
{
	static const char *const numbers[] = {
		"", "", "0", "1", "1", "2", "02", "3", "5", "9", "41", "4294967297",
	};
	static const char commands[] = "0123456789ABCDGHHJKKX";
	const char *first = numbers[choice[1] % 12], *second = numbers[choice[2] % 12];
	char command = commands[choice[0] % (sizeof(commands) - 1)];
	bool is_private = choice[2] > 240;

	if (hpdisp_is_digit(command)) {
		sprintf(text, "%c", command);
		return print(grid, command);
	}

	sprintf(text, "\e[%s%s%s%s%c", is_private ? "?" : "", first, *second ? ";" : "", second,
		command);
	if (!is_private)
		obey(grid, command, within(atol(first), FAR), within(atol(second), FAR));
	return true;
}

static bool are_alike(const struct grid *grid, struct hpdisp_screen *screen)
{
	for (long y = 0; y < grid->rows; y++)
		for (long x = 0; x < grid->columns; x++)
			if (hpdisp_screen_at(screen, x, y)->ch != grid->cells[y][x])
				return false;
	return true;
}

const char *terminal_property(const u8 *data, size_t len)
{
	const char *why, *broken = NULL;
	struct hpdisp_stream stream = {};
	struct hpdisp_screen *screen;
	struct grid grid = {};
	char text[32];

	if (len < PROPERTY_SETUP)
		return NULL;
	screen = new_screen(1 + data[0] % COLUMNS_MAX, 1 + data[1] % ROWS_MAX, data[2] & 1);
	grid.numeric = screen->numeric;
	grid.columns = grid.numeric ? NUMERIC_LINE : screen->columns;
	grid.rows = screen->rows;
	memset(grid.cells, ' ', sizeof(grid.cells));

	for (size_t pos = PROPERTY_SETUP; pos + 3 <= len && !broken; pos += 3) {
		bool fits = step(&grid, &data[pos], text);
		int ret = hpdisp_stream_feed(&stream, screen, (u8 *)text, strlen(text), &why);

		if (fits != !ret)
			broken = "only a digit beyond a numeric line is refused";
		else if (!are_alike(&grid, screen))
			broken = "the screen holds what a terminal would";
	}
	free(screen);
	return broken;
}
