// SPDX-License-Identifier: GPL-2.0
/*
 * A row shows either a message or the screen that /dev edits, whichever was
 * written last. Editing takes over from a message where it stands, so the two
 * interfaces always agree.
 */

#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "../input/decode.h"
#include "edit.h"
#include "row.h"

static int new_message(struct hpdisp_message **new, const u8 *bytes, size_t size, const char **why)
{
	struct hpdisp_message *message;
	int length;

	size = hpdisp_text_trim(bytes, size);
	if (size > HPDISP_MAX_TEXT) {
		*why = "longer than the limit of " __stringify(HPDISP_MAX_TEXT) " bytes";
		return -E2BIG;
	}

	message = kmalloc(sizeof(*message) + size * (sizeof(u16) + 1), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	length = hpdisp_text_decode(bytes, size, message->chars, why);
	if (length < 0) {
		kfree(message);
		return length;
	}

	/* Empty lines at the end do not count. */
	while (length && message->chars[length - 1] == '\n')
		length--;
	message->users = 0;
	message->length = length;
	message->size = size;
	message->bytes = memcpy(&message->chars[size], bytes, size);
	*new = message;
	return 0;
}

static size_t line_length(const struct hpdisp_message *message, size_t start)
{
	size_t end = start;

	while (end < message->length && message->chars[end] != '\n')
		end++;
	return end - start;
}

int hpdisp_set_text(struct hpdisp_state *state, const u8 *bytes, size_t size, const char **why)
{
	const struct hpdisp_message *old = state->tracks[0].message;
	const struct hpdisp_shape *shape = state->shape;
	unsigned int lines = 1, start = 0;
	struct hpdisp_message *message;
	bool fills_rows;
	int ret;

	ret = new_message(&message, bytes, size, why);
	if (ret)
		return ret;

	/* A script that repeats itself must not keep the text at its start. */
	if (!old || old->size != message->size || memcmp(old->bytes, bytes, old->size))
		hpdisp_state_drop_messages(state);

	for (size_t i = 0; i < message->length; i++)
		lines += message->chars[i] == '\n';
	fills_rows = !shape->part.digits && (lines == 1 || lines > shape->rows);

	for (struct hpdisp_track *track = state->tracks; track < state->tracks + shape->rows; track++) {
		hpdisp_track_hold(track, message);
		track->fills_rows = fills_rows;
		track->start = start;
		track->length = fills_rows ? message->length : line_length(message, start);
		if (!fills_rows)
			start += track->length + (start + track->length < message->length);
	}
	state->screen->off = false;

	if (fills_rows || lines <= shape->rows)
		return 0;
	*why = "more lines than the display has rows";
	return -ERANGE;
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
	if (hpdisp_row_scrolls(shown, y) || length > screen->stride)
		return;
	for (unsigned int x = 0; x < length; x++)
		hpdisp_screen_at(screen, x, y)->ch = text[x];
}

/* Cells that flash go on flashing until they are overwritten. */
static void take_over_text(struct hpdisp_screen *screen, const struct hpdisp_state *shown,
			   unsigned int y)
{
	for (unsigned int x = 0; x < screen->columns; x++) {
		struct hpdisp_screen_cell *cell = hpdisp_screen_at(screen, x, y);

		cell->ch = hpdisp_row_char(shown, x, y);
		cell->flash = hpdisp_screen_at(shown->screen, x, y)->flash;
	}
}

void hpdisp_take_over(struct hpdisp_state *state, const struct hpdisp_state *shown)
{
	struct hpdisp_screen *screen = state->screen;

	hpdisp_state_drop_messages(state);
	if (!shown->tracks[0].message)
		return;

	hpdisp_screen_clear(screen);
	for (unsigned int y = 0; y < screen->rows; y++) {
		if (screen->numeric)
			take_over_number(screen, shown, y);
		else
			take_over_text(screen, shown, y);
	}
}
