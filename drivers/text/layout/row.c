// SPDX-License-Identifier: GPL-2.0

#include <linux/compiler.h>
#include <linux/minmax.h>

#include "number.h"
#include "row.h"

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

static bool is_plain_ring(const struct hpdisp_track *track)
{
	return !track->message || track->message->plain_ring;
}

static int format_number(const struct hpdisp_state *state, unsigned int y, unsigned int position,
			 struct hpdisp_number_ring *ring, struct hpdisp_cell *cells,
			 const char **why)
{
	const struct hpdisp_shape *shape = state->shape;
	bool plain = is_plain_ring(&state->tracks[y]);
	const struct hpdisp_number_row row = {
		.can = &shape->part.digits[y * shape->columns],
		.columns = shape->columns,
		/* A number that came to rest with a part out of view would be a wrong one. */
		.may_scroll = state->scroll_step_ms &&
			      (plain || state->scroll_mode != HPDISP_SCROLL_ONCE),
		.step = position,
		.gap = plain ? 0 : state->scroll_gap,
		.ring = ring,
	};
	u16 buffer[HPDISP_NUMBER_CHARS];
	size_t length;
	const u16 *text = hpdisp_row_number(state, y, buffer, &length);

	return hpdisp_number_format(&row, text, length, cells, why);
}

int hpdisp_row_digits(const struct hpdisp_state *state, const struct hpdisp_course *course,
		      unsigned int y, struct hpdisp_cell *cells, const char **why)
{
	return format_number(state, y, course->position, NULL, cells, why);
}

static noinline void measure_number(const struct hpdisp_state *state, unsigned int y,
				    struct hpdisp_course *course)
{
	struct hpdisp_cell cells[HPDISP_MAX_DIGITS];
	struct hpdisp_number_ring ring = { };
	const char *why;

	format_number(state, y, 0, &ring, cells, &why);
	course->ring = ring.cells;
	course->end = ring.end;
}

static void measure_text(const struct hpdisp_state *state, const struct hpdisp_track *track,
			 struct hpdisp_course *course)
{
	unsigned int window = track->fills_rows ? state->shape->cells : state->shape->columns;
	unsigned int spaces = track->leading + track->trailing;

	if (track->length <= window)
		return;

	course->ring = track->length;
	if (!is_plain_ring(track))
		course->ring += max(state->scroll_gap, spaces) - spaces;
	course->end = max(track->length - track->trailing, window) - window;
}

struct hpdisp_course hpdisp_row_course(const struct hpdisp_state *state, unsigned int y)
{
	const struct hpdisp_track *track = &state->tracks[y];
	struct hpdisp_course course = { };

	if (!state->shape->part.digits)
		measure_text(state, track, &course);
	else if (state->scroll_step_ms)
		measure_number(state, y, &course);
	if (!course.ring)
		return course;

	if (!is_plain_ring(track)) {
		course.mode = state->scroll_mode;
		course.pause_ms = state->scroll_pause_ms;
	}

	if (course.mode == HPDISP_SCROLL_LOOP)
		course.position = track->progress.position % course.ring;
	else if (course.end)
		course.position = min(track->progress.position, course.end);
	else
		course = (struct hpdisp_course){ };
	return course;
}

/* Short text is padded, and long text turns like a ring. */
u16 hpdisp_row_char(const struct hpdisp_state *state, const struct hpdisp_course *course,
		    unsigned int x, unsigned int y)
{
	const struct hpdisp_track *track = &state->tracks[y];
	u16 ch;

	if (!track->message)
		return hpdisp_screen_at(state->screen, x, y)->ch;

	if (track->fills_rows)
		x += y * state->shape->columns;
	if (course->ring)
		x = (x + course->position) % course->ring;
	ch = x < track->length ? track->message->chars[track->start + x] : ' ';
	return ch == '\n' ? ' ' : ch;
}
