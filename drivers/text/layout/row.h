/* SPDX-License-Identifier: GPL-2.0 */
/* What is in view in row @y of a state */
#ifndef HPDISP_ROW_H
#define HPDISP_ROW_H

#include "state.h"

/* The most characters that the screen keeps for a numeric row */
#define HPDISP_NUMBER_CHARS	(2 * HPDISP_MAX_DIGITS + 16)

/* The way that a row's text takes through the view, in cells. All zeros if it fits. */
struct hpdisp_course {
	unsigned int ring;		/* the text and the gap after it */
	unsigned int end;		/* the position that has the text's end in view */
	unsigned int position;
	unsigned int pause_ms;
	enum hpdisp_scroll_mode mode;
};

struct hpdisp_course hpdisp_row_course(const struct hpdisp_state *state, unsigned int y);

/* Alphanumeric displays: the character in a cell */
u16 hpdisp_row_char(const struct hpdisp_state *state, const struct hpdisp_course *course,
		    unsigned int x, unsigned int y);

/* Numeric displays: returns the row's text, for which it may use @buffer. */
const u16 *hpdisp_row_number(const struct hpdisp_state *state, unsigned int y, u16 *buffer,
			     size_t *length);

/* Numeric displays: fills the row's cells, and returns as hpdisp_number_format() does. */
int hpdisp_row_digits(const struct hpdisp_state *state, const struct hpdisp_course *course,
		      unsigned int y, struct hpdisp_cell *cells, const char **why);

/* Flash is set for a cell through sysfs, or for a character through /dev. */
static inline bool hpdisp_row_flashes(const struct hpdisp_state *state, unsigned int x,
				      unsigned int y)
{
	const struct hpdisp_shape *shape = state->shape;
	const struct hpdisp_screen *screen = state->screen;

	if (!shape->can_flash)
		return false;
	if (test_bit(y * shape->columns + x, state->flash))
		return true;
	if (!shape->part.digits)
		return hpdisp_screen_at(state->screen, x, y)->flash;

	/* The characters of a numeric row are not its cells, so flash takes the row. */
	for (x = 0; x < screen->stride; x++)
		if (screen->cells[y * screen->stride + x].flash)
			return true;
	return false;
}

#endif
