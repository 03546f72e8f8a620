// SPDX-License-Identifier: GPL-2.0
/*
 * The picture in a terminal. Dots are half blocks, four lines to a row of
 * cells, and segments are line-drawing characters, five lines to a row. In
 * colour, the LEDs that are off show faintly on black.
 */
#include "chip.h"

#define SCREEN_WIDTH	80
#define FOLDED_CELLS	8
#define FLASH_CLOCKS	28672
#define TYPICAL_HZ	57344
#define BLACK		0x000000
#define UNLIT		0x1e1e1e
#define NO_COLOUR	UINT32_MAX

struct pen {
	const struct model *model;
	FILE *file;
	bool colour;
	uint32_t ink;
	uint32_t paper;
};

enum dot {
	DOT_NONE,
	DOT_OFF,
	DOT_ON,
};

/* The segments that leave a point of the 5x5 grid in each direction */
struct joint {
	uint32_t up, down, left, right, slash, backslash;
};

static const struct joint joints[5][5] = {
	{
		{ .down = SEG_F, .right = SEG_A1, .backslash = SEG_NW },
		{ .left = SEG_A1, .right = SEG_A1 },
		{ .down = SEG_N, .left = SEG_A1, .right = SEG_A2 },
		{ .left = SEG_A2, .right = SEG_A2 },
		{ .down = SEG_B, .left = SEG_A2, .slash = SEG_NE },
	}, {
		{ .up = SEG_F, .down = SEG_F },
		{ .backslash = SEG_NW },
		{ .up = SEG_N, .down = SEG_N },
		{ .slash = SEG_NE },
		{ .up = SEG_B, .down = SEG_B },
	}, {
		{ .up = SEG_F, .down = SEG_E, .right = SEG_G1 },
		{ .left = SEG_G1, .right = SEG_G1 },
		{ SEG_N, SEG_S, SEG_G1, SEG_G2, SEG_NE | SEG_SW, SEG_NW | SEG_SE },
		{ .left = SEG_G2, .right = SEG_G2 },
		{ .up = SEG_B, .down = SEG_C, .left = SEG_G2 },
	}, {
		{ .up = SEG_E, .down = SEG_E },
		{ .slash = SEG_SW },
		{ .up = SEG_S, .down = SEG_S },
		{ .backslash = SEG_SE },
		{ .up = SEG_C, .down = SEG_C },
	}, {
		{ .up = SEG_E, .right = SEG_D2, .slash = SEG_SW },
		{ .left = SEG_D2, .right = SEG_D2 },
		{ .up = SEG_S, .left = SEG_D2, .right = SEG_D1 },
		{ .left = SEG_D1, .right = SEG_D1 },
		{ .up = SEG_C, .left = SEG_D1, .backslash = SEG_SE },
	},
};

static void set_colour(struct pen *pen, int layer, uint32_t *current, uint32_t rgb)
{
	if (!pen->colour || *current == rgb)
		return;
	*current = rgb;
	fprintf(pen->file, "\033[%d;2;%u;%u;%um", layer, rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
}

static void put(struct pen *pen, const char *text, uint32_t ink, uint32_t paper)
{
	set_colour(pen, 38, &pen->ink, ink);
	set_colour(pen, 48, &pen->paper, paper);
	fputs(text, pen->file);
}

/* A numeric cell has a place for its point on either side of its LEDs. */
static enum dot dot_at(const struct model *m, const struct model_cell *cell, int index,
		       int x, int y)
{
	if (y > 6)
		return DOT_NONE;
	if (m->traits.face == MODEL_DIGITS) {
		if (y == 6 && (x == 0 ? cell->point_left : x == 7 && cell->point_right))
			return DOT_ON;
		x -= model_is_over_range(m, index) ? 1 : 2;
	}
	if (x < 0 || x > 4 || !(model_fitted_dots(m, index, y) & 0x10 >> x))
		return DOT_NONE;
	return cell->dots[y] & 0x10 >> x ? DOT_ON : DOT_OFF;
}

static int pitch_of(const struct model *m)
{
	if (m->traits.face == MODEL_DIGITS)
		return 8;
	return m->traits.face == MODEL_SEGMENTS ? 7 : 6;
}

static void draw_dots(struct pen *pen, const struct model_cell *cell, int index, int line)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };
	uint32_t shades[] = { BLACK, UNLIT, model_colour(pen->model, cell->permille) };

	for (int x = 0; x < pitch_of(pen->model); x++) {
		enum dot upper = dot_at(pen->model, cell, index, x, 2 * line);
		enum dot lower = dot_at(pen->model, cell, index, x, 2 * line + 1);

		if (upper == DOT_ON || lower == DOT_ON)
			put(pen, blocks[(upper == DOT_ON) | (lower == DOT_ON) << 1], shades[DOT_ON],
			    shades[upper == DOT_ON ? lower % DOT_ON : upper]);
		else if (pen->colour && upper != lower)
			put(pen, "▀", shades[upper], shades[lower]);
		else
			put(pen, " ", shades[DOT_ON], shades[upper]);
	}
}

static const char *joint_text(const struct joint *joint, uint32_t lit)
{
	static const char *const lines[] = {
		" ", "╵", "╷", "│", "╴", "┘", "┐", "┤",
		"╶", "└", "┌", "├", "─", "┴", "┬", "┼",
	};
	static const char *const diagonals[] = { " ", "╱", "╲", "╳" };
	int arms = (lit & joint->up ? 1 : 0) | (lit & joint->down ? 2 : 0) |
		   (lit & joint->left ? 4 : 0) | (lit & joint->right ? 8 : 0);
	bool slash = joint->slash && (lit & joint->slash) == joint->slash;
	bool backslash = joint->backslash && (lit & joint->backslash) == joint->backslash;

	return arms ? lines[arms] : diagonals[slash | backslash << 1];
}

static void draw_segments(struct pen *pen, const struct model_cell *cell, int line)
{
	uint32_t ink = model_colour(pen->model, cell->permille);

	for (int x = 0; x < 5; x++) {
		bool point = line == 4 && x == 3 && cell->segments & SEG_DP;

		put(pen, point ? "•" : joint_text(&joints[line][x], cell->segments), ink, BLACK);
	}
	put(pen, "  ", ink, BLACK);
}

static void draw_line(struct pen *pen, int first, int count, int line, bool flash_off)
{
	const struct model *m = pen->model;

	for (int i = first; i < first + count; i++) {
		struct model_cell cell;

		model_look(m, i, &cell);
		if (cell.flashing && flash_off)
			cell = model_dark_cell;
		if (m->traits.face == MODEL_SEGMENTS)
			draw_segments(pen, &cell, line);
		else
			draw_dots(pen, &cell, i, line);
	}
	fputs(pen->colour ? "\033[0m\n" : "\n", pen->file);
	pen->ink = NO_COLOUR;
	pen->paper = NO_COLOUR;
}

/* A row that is too wide for the screen is folded. */
int model_draw(const struct model *m, FILE *file, bool colour, bool animate)
{
	uint64_t flash_ns = FLASH_CLOCKS * NSEC_PER_SEC / (m->config.clock_hz ?: TYPICAL_HZ);
	bool flash_off = animate && m->now % flash_ns >= flash_ns / 2;
	struct pen pen = { m, file, colour, NO_COLOUR, NO_COLOUR };
	int columns = m->cell_count / m->config.rows;
	int most = columns * pitch_of(m) > SCREEN_WIDTH ? FOLDED_CELLS : columns;
	int height = m->traits.face == MODEL_SEGMENTS ? 5 : 4;
	int lines = 0;

	for (int first = 0, count; first < m->cell_count; first += count) {
		count = columns - first % columns;
		if (count > most)
			count = most;
		for (int line = 0; line < height; line++)
			draw_line(&pen, first, count, line, flash_off);
		lines += height;
	}
	return lines;
}
