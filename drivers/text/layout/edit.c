// SPDX-License-Identifier: GPL-2.0
/*
 * A row shows either a message or the screen that /dev edits, whichever was
 * written last. Editing takes over from a message where it stands, so the two
 * interfaces always agree.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"
#include "row.h"

/* An update that comes this soon is of a live value, even if that has letters. */
#define LIVE_MS		2000

static struct hpdisp_track cut_track(struct hpdisp_message *message, size_t start, size_t length)
{
	struct hpdisp_track track = { .message = message, .start = start, .length = length };
	const u16 *text = &message->chars[start];

	while (track.trailing < length && text[length - 1 - track.trailing] == ' ')
		track.trailing++;
	while (track.leading + track.trailing < length && text[track.leading] == ' ')
		track.leading++;
	return track;
}

static bool same_letters(const u16 *a, const u16 *a_end, const u16 *b, const u16 *b_end)
{
	for (;; a++, b++) {
		while (a < a_end && !hpdisp_is_letter(*a))
			a++;
		while (b < b_end && !hpdisp_is_letter(*b))
			b++;
		if (a == a_end || b == b_end)
			return a == a_end && b == b_end;
		if (*a != *b)
			return false;
	}
}

/* The same message with new values goes on from where it is. */
static void keep_place(struct hpdisp_track *new, const struct hpdisp_track *old)
{
	const u16 *was = &old->message->chars[old->start], *is = &new->message->chars[new->start];
	unsigned int shorter = min(old->length, new->length), head = 0, tail = 0;
	unsigned int position = old->progress.position;

	/* It has no place to keep. */
	if (!position && !old->progress.dots && !old->progress.moved_at)
		return;

	while (head < shorter && was[head] == is[head])
		head++;
	while (head + tail < shorter && was[old->length - 1 - tail] == is[new->length - 1 - tail])
		tail++;
	if (2 * (head + tail) < max(old->length, new->length))
		return;
	if (new->message->written_at > old->message->written_at + LIVE_MS &&
	    !same_letters(was + head, was + old->length - tail, is + head, is + new->length - tail))
		return;

	/* A value that has grown or shrunk behind the view must not make it jump. */
	if (position && position >= old->length - tail)
		position += new->length - old->length;
	else
		position = min(position, new->length);
	new->progress = old->progress;
	new->progress.position = position;
	new->progress.steps = 0;
	new->progress.passes = 0;
}

static bool may_keep_place(const struct hpdisp_state *state, const struct hpdisp_message *new,
			   const struct hpdisp_message *old)
{
	if (!old)
		return false;
	if (new->plain_ring)
		return old->size == new->size && !memcmp(old->bytes, new->bytes, new->size);
	return state->scroll_mode != HPDISP_SCROLL_ONCE;
}

/* Gives each row of the target a line, or else all of the text. */
static int lay_out(struct hpdisp_state *state, struct hpdisp_target target,
		   struct hpdisp_message *message, const char **why)
{
	struct hpdisp_track *tracks = hpdisp_track(state, target.layer, max(target.row, 0)), track;
	unsigned int rows = message->for_one_row ? 1 : state->shape->rows;
	size_t lines = 1, start = 0;
	bool joined;

	for (size_t i = 0; i < message->length; i++)
		lines += message->chars[i] == '\n';
	if (state->shape->part.digits && lines > rows) {
		*why = "more lines than the display has rows";
		return -ERANGE;
	}
	if (state->shape->part.digits &&
	    hpdisp_message_read_numbers(message, rows, state->shape->hex))
		return -ENOMEM;
	joined = !state->shape->part.digits && (lines == 1 || lines > rows);

	for (unsigned int y = 0; y < rows; y++) {
		if (y && joined) {
			hpdisp_track_copy(&tracks[y], &tracks[0]);
			continue;
		}

		track = cut_track(message, start,
				  joined ? message->length : hpdisp_message_line(message, start));
		track.fills_rows = joined && rows > 1;
		start = min(start + track.length + 1, message->length);
		track.unseen = true;
		if (may_keep_place(state, message, tracks[y].message))
			keep_place(&track, &tracks[y]);
		hpdisp_track_copy(&tracks[y], &track);
	}
	return 0;
}

static void begin_text(struct hpdisp_state *state, int row)
{
	hpdisp_message_drop(&state->picture);
	state->last_row = row;
	state->writes++;
}

int hpdisp_set_text(struct hpdisp_state *state, struct hpdisp_target target, const u8 *bytes,
		    size_t size, u64 now, const char **why)
{
	struct hpdisp_message *message;
	int ret;

	ret = hpdisp_message_new(&message, state->shape, bytes, size, why);
	if (ret)
		return ret;

	message->plain_ring = target.plain_ring;
	message->for_one_row = target.row != HPDISP_ALL_ROWS;
	message->written_at = now;

	if (target.layer == HPDISP_LAYER_NOTICE) {
		hpdisp_state_clear(state, HPDISP_LAYER_NOTICE);
		state->notice_since = 0;
	} else {
		begin_text(state, target.row);
		state->screen->off = false;
	}

	if (message->length || target.layer == HPDISP_LAYER_TEXT)
		ret = lay_out(state, target, message, why);
	hpdisp_message_drop(&message);
	return ret;
}

/* Empty text lies under a picture, for whatever reads or edits the text meanwhile. */
int hpdisp_set_picture(struct hpdisp_state *state, const u8 *bytes, size_t size, const char **why)
{
	const struct hpdisp_target text = { .row = HPDISP_ALL_ROWS };
	int ret = hpdisp_set_text(state, text, bytes, 0, 0, why);

	return ret ?: hpdisp_picture_new(&state->picture, state->shape, bytes, size, why);
}

static void take_over_number(struct hpdisp_screen *screen, const struct hpdisp_viewport *view)
{
	u16 buffer[HPDISP_NUMBER_CHARS];
	size_t length;
	const u16 *text = hpdisp_row_number(view, buffer, &length);

	for (; length && *text == ' '; length--)
		text++;
	while (length && text[length - 1] == ' ')
		length--;

	/* A part of a number would be a wrong one. */
	if (view->ring || length > screen->stride)
		return;
	for (unsigned int x = 0; x < length; x++)
		hpdisp_screen_at(screen, x, view->y)->ch = text[x];
}

/* Cells that flash go on flashing until they are overwritten. */
static void take_over_text(struct hpdisp_screen *screen, const struct hpdisp_viewport *view)
{
	for (unsigned int x = 0; x < screen->columns; x++) {
		struct hpdisp_screen_cell *cell = hpdisp_screen_at(screen, x, view->y);

		cell->ch = hpdisp_row_char(view, x);
		cell->flash = hpdisp_screen_at(view->state->screen, x, view->y)->flash;
		screen->has_flashed |= cell->flash;
	}
}

void hpdisp_take_over(struct hpdisp_state *state, const struct hpdisp_state *shown)
{
	struct hpdisp_screen *screen = state->screen;
	bool messages = false;

	begin_text(state, HPDISP_ALL_ROWS);
	hpdisp_state_clear(state, HPDISP_LAYER_TEXT);

	for (unsigned int y = 0; y < screen->rows; y++) {
		state->tracks[y].unseen = true;
		if (shown->tracks[y].message)
			messages = true;
	}
	if (!messages)
		return;

	hpdisp_screen_clear(screen);
	for (unsigned int y = 0; y < screen->rows; y++) {
		struct hpdisp_viewport view = hpdisp_viewport(shown, HPDISP_LAYER_TEXT, y);

		if (screen->numeric)
			take_over_number(screen, &view);
		else
			take_over_text(screen, &view);
	}
}
