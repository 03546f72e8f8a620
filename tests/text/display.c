// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "layout/edit.h"
#include "layout/render.h"
#include "layout/scroll.h"

unsigned int take(struct input *in, unsigned int bound)
{
	if (!in->left)
		return 0;
	in->left--;
	return *in->data++ % bound;
}

struct display *display_new(struct input *in)
{
	static const struct hpdisp_ops ops;
	struct hpdisp_part part = { .ops = &ops, .module_cells = 4, .can = HPDISP_CAN_GLYPHS };
	unsigned int rows = 1 + take(in, 3);
	struct display *display;

	display = calloc(1, sizeof(*display) + DISPLAY_CELLS_MAX * sizeof(struct hpdisp_cell));
	part.modules = rows * (1 + take(in, 3));
	hpdisp_shape_init(&display->shape, &part, rows, false, false);
	display->state = hpdisp_state_new(&display->shape);
	display->state->scroll_mode = take(in, 3);
	display->state->scroll_smooth = take(in, 2);
	display->state->scroll_step_ms = 20 + take(in, 256);
	display->state->scroll_pause_ms = take(in, 3) * 70;
	display->state->scroll_gap = take(in, 5);
	return display;
}

void display_free(struct display *display)
{
	hpdisp_state_free(display->state);
	free(display);
}

void display_write(struct display *display, enum hpdisp_layer layer, const char *text, size_t size,
		   u64 now)
{
	struct hpdisp_target target = { .row = HPDISP_ALL_ROWS, .layer = layer };
	const char *why;

	if (hpdisp_set_text(display->state, target, (const u8 *)text, size, now, &why))
		abort();
}

u64 display_show(struct display *display, u64 now, bool hidden)
{
	u64 due = hpdisp_scroll(display->state, now, hidden);
	const char *why;

	if (hpdisp_render(display->state, now, &display->frame, &why) < 0)
		abort();
	return due;
}

bool same_frames(const struct display *a, const struct display *b)
{
	return !memcmp(a->frame.cells, b->frame.cells, a->shape.cells * sizeof(*a->frame.cells));
}
