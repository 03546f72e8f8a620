/* SPDX-License-Identifier: GPL-2.0 */
/* What is in view in one row of a state */
#ifndef HPDISP_ROW_H
#define HPDISP_ROW_H

#include "state.h"

/* The most characters that the screen keeps for a numeric row */
#define HPDISP_NUMBER_CHARS	(2 * HPDISP_MAX_DIGITS + 16)

/* From a cell to the next in smooth scrolling, which has two hidden columns between them */
#define HPDISP_CELL_PITCH	(HPDISP_GLYPH_COLUMNS + 2)

/* The part of a row's text that is in view, and how that moves. Lengths are in cells. */
struct hpdisp_viewport {
	const struct hpdisp_state *state;
	const struct hpdisp_track *track;
	unsigned int y;
	/* The rest is zero if the text fits. */
	unsigned int ring;		/* the text and the gap after it */
	unsigned int end;		/* the position that has the text's end in view */
	unsigned int position;
	unsigned int dots;		/* of the way to the next position */
	unsigned int pause_ms;
	enum hpdisp_scroll_mode mode;
	bool backwards;
	bool smooth;
};

struct hpdisp_viewport hpdisp_viewport(const struct hpdisp_state *state, enum hpdisp_layer layer,
				       unsigned int y);

/* Alphanumeric displays: the character in a cell. Short text is padded, and long text is a ring. */
static inline u16 hpdisp_row_char(const struct hpdisp_viewport *view, unsigned int x)
{
	const struct hpdisp_track *track = view->track;
	u16 ch;

	if (!track->message)
		return hpdisp_screen_at(view->state->screen, x, view->y)->ch;

	if (track->fills_rows)
		x += view->y * view->state->shape->columns;
	if (view->ring)
		x = (x + view->position) % view->ring;
	ch = x < track->length ? track->message->chars[track->start + x] : ' ';
	return ch == '\n' ? ' ' : ch;
}

/* Numeric displays: returns the row's text, for which it may use @buffer. */
const u16 *hpdisp_row_number(const struct hpdisp_viewport *view, u16 *buffer, size_t *length);

/* Numeric displays: fills the row's cells, and returns as hpdisp_number_format() does. */
int hpdisp_row_digits(const struct hpdisp_viewport *view, struct hpdisp_cell *cells,
		      const char **why);

/* Flash is set for a cell through sysfs, or for a character through /dev. */
bool hpdisp_cell_flashes(const struct hpdisp_state *state, unsigned int cell);

/* A quick test, which is false only if no cell flashes */
bool hpdisp_may_flash(const struct hpdisp_state *state);

#endif
