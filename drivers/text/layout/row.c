// SPDX-License-Identifier: GPL-2.0

#include "number.h"
#include "row.h"

bool hpdisp_row_scrolls(const struct hpdisp_state *state, unsigned int y)
{
	const struct hpdisp_track *track = &state->tracks[y];
	const struct hpdisp_shape *shape = state->shape;
	struct hpdisp_cell cells[HPDISP_MAX_DIGITS];
	const char *why;

	if (shape->part.digits)
		return state->scroll_step_ms && hpdisp_row_digits(state, y, cells, &why) > 0;
	return track->length > (track->fills_rows ? shape->cells : shape->columns);
}

/* Short text is padded, and long text turns like a ring. */
u16 hpdisp_row_char(const struct hpdisp_state *state, unsigned int x, unsigned int y)
{
	const struct hpdisp_track *track = &state->tracks[y];
	u16 ch;

	if (!track->message)
		return hpdisp_screen_at(state->screen, x, y)->ch;

	if (track->fills_rows)
		x += y * state->shape->columns;
	if (hpdisp_row_scrolls(state, y))
		x = (x + track->position) % track->length;
	ch = x < track->length ? track->message->chars[track->start + x] : ' ';
	return ch == '\n' ? ' ' : ch;
}

const u16 *hpdisp_row_number(const struct hpdisp_state *state, unsigned int y, u16 *buffer,
			     size_t *length)
{
	const struct hpdisp_track *track = &state->tracks[y];

	if (track->message) {
		*length = track->length;
		return &track->message->chars[track->start];
	}

	*length = state->screen->stride;
	for (unsigned int x = 0; x < *length; x++)
		buffer[x] = hpdisp_screen_at(state->screen, x, y)->ch;
	return buffer;
}

int hpdisp_row_digits(const struct hpdisp_state *state, unsigned int y, struct hpdisp_cell *cells,
		      const char **why)
{
	const struct hpdisp_shape *shape = state->shape;
	const struct hpdisp_number_row row = {
		.can = &shape->part.digits[y * shape->columns],
		.columns = shape->columns,
		.may_scroll = state->scroll_step_ms,
		.step = state->tracks[y].position,
	};
	u16 buffer[HPDISP_NUMBER_CHARS];
	size_t length;
	const u16 *text = hpdisp_row_number(state, y, buffer, &length);

	return hpdisp_number_format(&row, text, length, cells, why);
}

bool hpdisp_row_flashes(const struct hpdisp_state *state, unsigned int x, unsigned int y)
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
