// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a text, its settings and a list of waits, which may be many dots long.
 * Where the text should be is worked out from the time since the write alone.
 */
#include <string.h>

#include <linux/kernel.h>

#include "display.h"
#include "font/font.h"
#include "property.h"

#define PITCH	7

struct path {
	const struct hpdisp_state *state;
	char text[64];
	int ring;
	int end;
};

/* In dots */
static int offset_after(const struct path *path, long ms)
{
	const struct hpdisp_state *state = path->state;
	int position = 0, direction = 1, dots = 0;
	long step = state->scroll_step_ms;

	for (;; ms -= step) {
		if (position == path->end && state->scroll_mode == HPDISP_SCROLL_ONCE)
			return PITCH * position;
		if (!position || position == path->end) {
			ms -= state->scroll_pause_ms;
			direction = position && state->scroll_mode == HPDISP_SCROLL_BOUNCE ? -1 : 1;
		}
		if (ms < step)
			break;
		position = (position + direction) % path->ring;
	}

	while ((dots + 1) * step / PITCH <= ms)
		dots++;
	return PITCH * position + direction * dots;
}

static bool shows(const struct path *path, const struct hpdisp_frame *frame, int offset)
{
	for (unsigned int i = 0; i < path->state->shape->cells * 5; i++) {
		int at = offset + i / 5 * PITCH + i % 5;
		const u8 *rows = hpdisp_font_glyph(path->text[at / PITCH % path->ring])->rows;

		for (int y = 0; y < 7; y++) {
			bool lit = at % PITCH < 5 && rows[y] >> (4 - at % PITCH) & 1;

			if (lit != (frame->cells[i / 5].glyph.rows[y] >> (4 - i % 5) & 1))
				return false;
		}
	}
	return true;
}

const char *smooth_property(const u8 *data, size_t len)
{
	struct input in = { data, len };
	struct display *display = display_new(&in);
	struct hpdisp_state *state = display->state;
	struct path path = { .state = state };
	const char *broken = NULL;
	int length;

	state->scroll_smooth = true;
	if (!take(&in, 4))
		state->scroll_step_ms = 1 + take(&in, 9);
	path.end = 1 + take(&in, 8);
	length = display->shape.cells + path.end;
	path.ring = length + state->scroll_gap;
	memset(path.text, ' ', sizeof(path.text));
	for (int i = 0; i < length; i++)
		path.text[i] = '!' + take(&in, 94);
	display_write(display, HPDISP_LAYER_TEXT, path.text, length, 1);

	for (u64 now = 1; in.left && !broken; now += take(&in, 256) >> take(&in, 8)) {
		u64 due = display_show(display, now, false);
		int offset = offset_after(&path, now - 1);

		if (!shows(&path, &display->frame, offset))
			broken = "the text is where the time puts it";
		else if (due <= now)
			broken = "the next move is in the future";
		else if (offset_after(&path, min(due - 1, now + 5000) - 1) != offset)
			broken = "nothing is to move before the time that is announced";
	}

	display_free(display);
	return broken;
}
