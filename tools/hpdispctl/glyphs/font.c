// SPDX-License-Identifier: GPL-2.0
/* A font's characters, each placed in 5x7 dots if it fits */
#include <string.h>

#include "formats.h"
#include "lib/memory.h"

/* Many characters may share one large bitmap, so a file's size is no limit on the work. */
#define MAX_MILLION_DOTS	128

/* A blank character. Earlier ones may move. */
struct character *font_append(struct font *font)
{
	font->chars = make_room(font->chars, font->count, sizeof(*font->chars));
	return memset(&font->chars[font->count++], 0, sizeof(*font->chars));
}

/* @x and @y are in the font's plane. */
static bool is_lit(const struct bitmap *bitmap, int x, int y)
{
	const struct box *box = &bitmap->box;
	int column = x - box->x, row = box->y + box->height - 1 - y;

	if (column < 0 || column >= box->width || row < 0 || row >= box->height)
		return false;
	return bitmap->bytes[row * bitmap->pitch + column / 8] & 0x80 >> column % 8;
}

/* The box around the lit dots, of no size if there are none */
static void find_ink(const struct bitmap *bitmap, struct box *ink)
{
	const struct box *box = &bitmap->box;
	int left = INT_MAX, right = INT_MIN;

	for (int y = box->y; y < box->y + box->height; y++) {
		for (int x = box->x; x < box->x + box->width; x++) {
			if (!is_lit(bitmap, x, y))
				continue;
			if (!ink->height)
				ink->y = y;
			if (x < left)
				left = x;
			if (x > right)
				right = x;
			ink->height = y - ink->y + 1;
			ink->x = left;
			ink->width = right - left + 1;
		}
	}
}

/* Moves a window of @size no further than it takes to hold @span dots from @low. */
static int slide(int start, int size, int low, int span)
{
	if (low < start)
		return low;
	if (low + span > start + size)
		return low + span - size;
	return start;
}

/* A font that is small enough keeps its layout. In a larger one the origin is bottom left. */
enum status font_draw(struct font *font, const struct bitmap *bitmap, struct character *ch)
{
	int left = font->box.width > GLYPH_COLUMNS ? 0 : font->box.x;
	int bottom = font->box.height > GLYPH_ROWS ? 0 : font->box.y;
	struct box ink = { };

	font->dots += (bitmap->box.width + 1LL) * bitmap->box.height;
	if (font->dots > MAX_MILLION_DOTS * 1000000LL)
		return fail(REFUSED, "%s: a font may have %d million dots", font->name,
			    MAX_MILLION_DOTS);

	find_ink(bitmap, &ink);
	ch->width = ink.width;
	ch->height = ink.height;
	left = slide(left, GLYPH_COLUMNS, ink.x, ink.width);
	bottom = slide(bottom, GLYPH_ROWS, ink.y, ink.height);

	for (int row = 0; row < GLYPH_ROWS; row++)
		for (int x = 0; x < GLYPH_COLUMNS; x++)
			if (is_lit(bitmap, left + x, bottom + GLYPH_ROWS - 1 - row))
				ch->rows[row] |= 1 << (GLYPH_COLUMNS - 1 - x);
	return OK;
}
