// SPDX-License-Identifier: GPL-2.0

#include <linux/compiler.h>
#include <linux/minmax.h>

#include "number.h"
#include "row.h"

const u16 *hpdisp_row_number(const struct hpdisp_viewport *view, u16 *buffer, size_t *length)
{
	struct hpdisp_screen *screen = view->state->screen;
	const struct hpdisp_track *track = view->track;

	if (track->message) {
		*length = track->length;
		return &track->message->chars[track->start];
	}

	*length = screen->stride;
	for (unsigned int x = 0; x < *length; x++)
		buffer[x] = hpdisp_screen_at(screen, x, view->y)->ch;
	return buffer;
}

static bool is_plain_ring(const struct hpdisp_track *track)
{
	return !track->message || track->message->plain_ring;
}

static enum hpdisp_scroll_mode mode_of(const struct hpdisp_viewport *view)
{
	const struct hpdisp_state *state = view->state;

	if (is_plain_ring(view->track))
		return HPDISP_SCROLL_LOOP;
	if (view->track->message != hpdisp_notice(state))
		return state->scroll_mode;

	/* A notice rests on its end, unless that would be a part of a number. */
	return state->shape->part.digits ? HPDISP_SCROLL_LOOP : HPDISP_SCROLL_ONCE;
}

/* A row of the screen is short, and is read each time. */
static noinline int format_screen(const struct hpdisp_viewport *view,
				  const struct hpdisp_number_row *row, struct hpdisp_cell *cells,
				  const char **why)
{
	struct hpdisp_figure figures[HPDISP_NUMBER_CHARS];
	u16 buffer[HPDISP_NUMBER_CHARS];
	struct hpdisp_numeral numeral;
	size_t length;
	const u16 *text = hpdisp_row_number(view, buffer, &length);

	hpdisp_numeral_read(&numeral, text, length, view->state->shape->hex, figures);
	return hpdisp_number_format(row, &numeral, cells, why);
}

static int format_number(const struct hpdisp_viewport *view, struct hpdisp_number_ring *ring,
			 struct hpdisp_cell *cells, const char **why)
{
	const struct hpdisp_message *message = view->track->message;
	const struct hpdisp_state *state = view->state;
	const struct hpdisp_shape *shape = state->shape;
	const struct hpdisp_number_row row = {
		.can = &shape->part.digits[view->y * shape->columns],
		.columns = shape->columns,
		/* A number that came to rest with a part out of view would be a wrong one. */
		.may_scroll = state->scroll_step_ms && mode_of(view) != HPDISP_SCROLL_ONCE,
		.step = view->position,
		.gap = is_plain_ring(view->track) ? 0 : state->scroll_gap,
		.ring = ring,
	};

	if (!message)
		return format_screen(view, &row, cells, why);
	return hpdisp_number_format(&row, &message->numerals[message->for_one_row ? 0 : view->y],
				    cells, why);
}

int hpdisp_row_digits(const struct hpdisp_viewport *view, struct hpdisp_cell *cells,
		      const char **why)
{
	return format_number(view, NULL, cells, why);
}

static noinline void measure_number(struct hpdisp_viewport *view)
{
	struct hpdisp_cell cells[HPDISP_MAX_DIGITS];
	struct hpdisp_number_ring ring = { };
	const char *why;

	format_number(view, &ring, cells, &why);
	view->ring = ring.cells;
	view->end = ring.end;
}

static void measure_text(struct hpdisp_viewport *view)
{
	const struct hpdisp_state *state = view->state;
	const struct hpdisp_track *track = view->track;
	unsigned int window = track->fills_rows ? state->shape->cells : state->shape->columns;
	unsigned int spaces = track->leading + track->trailing;

	if (track->length <= window)
		return;

	view->ring = track->length;
	if (!is_plain_ring(track))
		view->ring += max(state->scroll_gap, spaces) - spaces;
	view->end = max(track->length - track->trailing, window) - window;
}

/* The text or the settings may have changed since the row last moved. */
static void locate(struct hpdisp_viewport *view)
{
	const struct hpdisp_progress *progress = &view->track->progress;

	if (view->mode == HPDISP_SCROLL_LOOP)
		view->position = progress->position % view->ring;
	else
		view->position = min(progress->position, view->end);

	if (view->mode == HPDISP_SCROLL_BOUNCE && view->position)
		view->backwards = view->position == view->end || progress->backwards;
	if (view->smooth)
		view->dots = progress->dots;
}

struct hpdisp_viewport hpdisp_viewport(const struct hpdisp_state *state, enum hpdisp_layer layer,
				       unsigned int y)
{
	struct hpdisp_viewport view = {
		.state = state,
		.track = &state->tracks[hpdisp_track_index(state, layer, y)],
		.y = y,
	};

	if (!state->shape->part.digits)
		measure_text(&view);
	else if (state->scroll_step_ms)
		measure_number(&view);

	/* Only a loop has a reason to bring spaces into view. */
	if (view.ring && !view.end && mode_of(&view) != HPDISP_SCROLL_LOOP)
		view.ring = 0;
	if (!view.ring)
		return view;

	view.mode = mode_of(&view);
	if (!is_plain_ring(view.track)) {
		view.pause_ms = state->scroll_pause_ms;
		view.smooth = state->scroll_smooth && !view.track->message->needs_rom;
	}
	locate(&view);
	return view;
}

bool hpdisp_cell_flashes(const struct hpdisp_state *state, unsigned int cell)
{
	const struct hpdisp_shape *shape = state->shape;
	struct hpdisp_screen *screen = state->screen;
	unsigned int y = cell / shape->columns;

	if (!shape->can_flash)
		return false;
	if (test_bit(cell, state->flash))
		return true;
	if (!shape->part.digits)
		return hpdisp_screen_at(screen, cell % shape->columns, y)->flash;

	/* The characters of a numeric row are not its cells, so flash takes the row. */
	for (unsigned int x = 0; x < screen->stride; x++)
		if (screen->cells[y * screen->stride + x].flash)
			return true;
	return false;
}

bool hpdisp_may_flash(const struct hpdisp_state *state)
{
	for (unsigned int i = 0; i * BITS_PER_LONG < state->shape->cells; i++)
		if (state->flash[i])
			return true;
	return state->screen->has_flashed;
}
