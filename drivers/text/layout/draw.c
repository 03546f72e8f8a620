// SPDX-License-Identifier: GPL-2.0
/*
 * A character becomes the best that the part can do for it. Pictures, and text that
 * is between two cells, become a glyph in each cell, so a family sees nothing new.
 */

#include <linux/bits.h>
#include <linux/sched.h>

#include "../font/font.h"
#include "draw.h"

static void finish_glyph(struct hpdisp_cell *cell)
{
	cell->lit = hpdisp_glyph_dots(&cell->glyph);
	cell->flags = cell->lit ? HPDISP_CELL_GLYPH : 0;
}

/* The user's or the font's, or NULL */
static const struct hpdisp_glyph *find_glyph(const struct hpdisp_state *state, u16 ch)
{
	if (hpdisp_between(ch, HPDISP_CHAR_UDC, HPDISP_CHAR_UDC + HPDISP_UDCS - 1))
		return &state->screen->udc[ch - HPDISP_CHAR_UDC];
	return hpdisp_font_glyph(ch);
}

static inline bool draw_from_rom(const struct hpdisp_shape *shape, u16 ch, struct hpdisp_cell *cell)
{
	bool ascii = hpdisp_is_printable(ch);
	int code = ascii ? shape->ascii_code[ch - ' '] : hpdisp_charset_code(&shape->charset, ch);

	if (code < 0)
		return false;

	cell->flags = HPDISP_CELL_CODE;
	cell->code = code;
	cell->lit = ascii ? shape->ascii_lit[ch - ' '] : hpdisp_rom_dots(shape, code);
	return true;
}

static bool draw_glyph(const struct hpdisp_state *state, u16 ch, struct hpdisp_cell *cell)
{
	const struct hpdisp_glyph *glyph;

	glyph = state->shape->charset.glyphs ? find_glyph(state, ch) : NULL;
	if (!glyph)
		return false;

	cell->glyph = *glyph;
	finish_glyph(cell);
	return true;
}

static inline bool draw_char(const struct hpdisp_state *state, u16 ch, struct hpdisp_cell *cell)
{
	return ch == ' ' || draw_from_rom(state->shape, ch, cell) || draw_glyph(state, ch, cell);
}

/* Never from the ROM, or a character would change its shape each time it met a cell. */
static const struct hpdisp_glyph *moving_glyph(const struct hpdisp_viewport *view, unsigned int x)
{
	static const struct hpdisp_charset font = { .glyphs = true };
	u16 ch = hpdisp_row_char(view, x);

	return find_glyph(view->state, ch) ?: find_glyph(view->state, hpdisp_substitute(&font, ch));
}

/* Each cell has the right part of one character, and the left part of the next. */
static void draw_smooth_row(struct hpdisp_viewport view, struct hpdisp_cell *cells)
{
	const struct hpdisp_glyph *left, *right;
	unsigned int shift = view.dots;

	if (view.backwards && shift) {
		view.position--;
		shift = HPDISP_CELL_PITCH - shift;
	}

	right = moving_glyph(&view, 0);
	for (unsigned int x = 0; x < view.state->shape->columns; x++) {
		left = right;
		right = moving_glyph(&view, x + 1);
		for (unsigned int y = 0; y < HPDISP_GLYPH_ROWS; y++) {
			unsigned int dots = left->rows[y] << HPDISP_CELL_PITCH | right->rows[y];

			cells[x].glyph.rows[y] = dots >> (HPDISP_CELL_PITCH - shift) &
						 GENMASK(HPDISP_GLYPH_COLUMNS - 1, 0);
		}
		finish_glyph(&cells[x]);
		cond_resched();
	}
}

void hpdisp_draw_row(const struct hpdisp_viewport *view, struct hpdisp_cell *cells)
{
	const struct hpdisp_state *state = view->state;

	if (view->smooth) {
		draw_smooth_row(*view, cells);
		return;
	}

	for (unsigned int x = 0; x < state->shape->columns; x++) {
		u16 ch = hpdisp_row_char(view, x);

		if (!draw_char(state, ch, &cells[x]))
			draw_char(state, hpdisp_substitute(&state->shape->charset, ch), &cells[x]);
		cond_resched();
	}
}

/* A byte is a column, with the top dot in bit 0. */
void hpdisp_draw_picture(const struct hpdisp_message *picture, struct hpdisp_cell *cells)
{
	for (size_t i = 0; i < picture->size; i++) {
		struct hpdisp_cell *cell = &cells[i / HPDISP_GLYPH_COLUMNS];
		u8 column = BIT(HPDISP_GLYPH_COLUMNS - 1 - i % HPDISP_GLYPH_COLUMNS);

		for (unsigned int y = 0; y < HPDISP_GLYPH_ROWS; y++)
			if (picture->bytes[i] & BIT(y))
				cell->glyph.rows[y] |= column;
		cond_resched();
	}

	for (size_t i = 0; i * HPDISP_GLYPH_COLUMNS < picture->size; i++)
		finish_glyph(&cells[i]);
}
