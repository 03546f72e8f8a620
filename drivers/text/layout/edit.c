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

static size_t line_length(const struct hpdisp_message *message, size_t start)
{
	size_t end = start;

	while (end < message->length && message->chars[end] != '\n')
		end++;
	return end - start;
}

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

/* The same message with new values goes on from where it is. */
static void keep_place(struct hpdisp_track *new, const struct hpdisp_track *old)
{
	const u16 *was = &old->message->chars[old->start], *is = &new->message->chars[new->start];
	unsigned int shorter = min(old->length, new->length), head = 0, tail = 0;
	unsigned int position = old->progress.position;

	while (head < shorter && was[head] == is[head])
		head++;
	while (head + tail < shorter && was[old->length - 1 - tail] == is[new->length - 1 - tail])
		tail++;
	if (2 * (head + tail) < max(old->length, new->length))
		return;

	/* A value that has grown or shrunk behind the view must not make it jump. */
	if (position && position >= old->length - tail)
		position += new->length - old->length;
	else
		position = min(position, new->length);
	new->progress.position = position;
	new->progress.backwards = old->progress.backwards;
	new->progress.moved_at = old->progress.moved_at;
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

/* Gives the rows from @first on, @rows of them, a line each, or else all of the text. */
static int lay_out(struct hpdisp_state *state, struct hpdisp_message *message, unsigned int first,
		   unsigned int rows, const char **why)
{
	struct hpdisp_track *tracks = &state->tracks[first], track;
	size_t lines = 1, start = 0;
	bool joined;

	for (size_t i = 0; i < message->length; i++)
		lines += message->chars[i] == '\n';
	if (state->shape->part.digits && lines > rows) {
		*why = "more lines than the display has rows";
		return -ERANGE;
	}
	joined = !state->shape->part.digits && (lines == 1 || lines > rows);

	for (unsigned int y = 0; y < rows; y++) {
		if (y && joined) {
			hpdisp_track_copy(&tracks[y], &tracks[0]);
			continue;
		}

		track = cut_track(message, start,
				  joined ? message->length : line_length(message, start));
		track.fills_rows = joined && rows > 1;
		start = min(start + track.length + 1, message->length);
		if (may_keep_place(state, message, tracks[y].message))
			keep_place(&track, &tracks[y]);
		hpdisp_track_copy(&tracks[y], &track);
	}
	return 0;
}

int hpdisp_set_text(struct hpdisp_state *state, struct hpdisp_target target, const u8 *bytes,
		    size_t size, const char **why)
{
	struct hpdisp_message *message;
	int ret;

	ret = hpdisp_message_new(&message, state->shape, bytes, size, why);
	if (ret)
		return ret;

	message->plain_ring = target.plain_ring;
	message->for_one_row = target.row != HPDISP_ALL_ROWS;
	if (message->for_one_row)
		ret = lay_out(state, message, target.row, 1, why);
	else
		ret = lay_out(state, message, 0, state->shape->rows, why);
	hpdisp_message_put(message);

	state->screen->off = false;
	state->last_row = target.row;
	state->writes++;
	return ret;
}

static void take_over_number(struct hpdisp_screen *screen, const struct hpdisp_state *shown,
			     unsigned int y)
{
	u16 buffer[HPDISP_NUMBER_CHARS];
	size_t length;
	const u16 *text = hpdisp_row_number(shown, y, buffer, &length);

	for (; length && *text == ' '; length--)
		text++;
	while (length && text[length - 1] == ' ')
		length--;

	/* A part of a number would be a wrong one. */
	if (hpdisp_row_course(shown, y).ring || length > screen->stride)
		return;
	for (unsigned int x = 0; x < length; x++)
		hpdisp_screen_at(screen, x, y)->ch = text[x];
}

/* Cells that flash go on flashing until they are overwritten. */
static void take_over_text(struct hpdisp_screen *screen, const struct hpdisp_state *shown,
			   unsigned int y)
{
	struct hpdisp_course course = hpdisp_row_course(shown, y);

	for (unsigned int x = 0; x < screen->columns; x++) {
		struct hpdisp_screen_cell *cell = hpdisp_screen_at(screen, x, y);

		cell->ch = hpdisp_row_char(shown, &course, x, y);
		cell->flash = hpdisp_screen_at(shown->screen, x, y)->flash;
	}
}

void hpdisp_take_over(struct hpdisp_state *state, const struct hpdisp_state *shown)
{
	struct hpdisp_screen *screen = state->screen;
	bool messages = false;

	hpdisp_state_drop_messages(state);
	state->last_row = HPDISP_ALL_ROWS;
	state->writes++;

	for (unsigned int y = 0; y < screen->rows; y++)
		if (shown->tracks[y].message)
			messages = true;
	if (!messages)
		return;

	hpdisp_screen_clear(screen);
	for (unsigned int y = 0; y < screen->rows; y++) {
		if (screen->numeric)
			take_over_number(screen, shown, y);
		else
			take_over_text(screen, shown, y);
	}
}
