// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "state.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	3
#define DEFAULT_NOTICE_MS	3000
#define DEFAULT_REPAINT_MS	10000

static unsigned int count_tracks(const struct hpdisp_shape *shape)
{
	return HPDISP_LAYERS * shape->rows;
}

/* The screen follows the tracks, in the same allocation. */
static size_t state_size(const struct hpdisp_shape *shape)
{
	return sizeof(struct hpdisp_state) + count_tracks(shape) * sizeof(struct hpdisp_track) +
	       hpdisp_screen_size(shape->columns, shape->rows, shape->part.digits);
}

struct hpdisp_state *hpdisp_state_new(const struct hpdisp_shape *shape)
{
	struct hpdisp_state *state = kzalloc(state_size(shape), GFP_KERNEL);
	bool numeric = shape->part.digits;

	if (!state)
		return NULL;

	state->shape = shape;
	state->screen = (void *)&state->tracks[count_tracks(shape)];
	hpdisp_screen_init(state->screen, shape->columns, shape->rows, numeric);
	state->screen->charset = numeric ? NULL : &shape->charset;
	state->brightness = max(shape->max_brightness, 1U);
	state->scroll_step_ms = numeric ? 0 : DEFAULT_SCROLL_STEP_MS;
	state->scroll_gap = DEFAULT_SCROLL_GAP;
	state->notice_ms = DEFAULT_NOTICE_MS;
	state->repaint_ms = shape->part.ops->repaint ? DEFAULT_REPAINT_MS : 0;
	return state;
}

void hpdisp_track_copy(struct hpdisp_track *to, const struct hpdisp_track *from)
{
	hpdisp_message_get(from->message);
	hpdisp_message_drop(&to->message);
	*to = *from;
}

void hpdisp_state_clear(struct hpdisp_state *state, enum hpdisp_layer layer)
{
	static const struct hpdisp_track empty;

	for (unsigned int y = 0; y < state->shape->rows; y++)
		hpdisp_track_copy(hpdisp_track(state, layer, y), &empty);
}

void hpdisp_state_release(struct hpdisp_state *state)
{
	for (unsigned int i = 0; i < count_tracks(state->shape); i++)
		hpdisp_message_drop(&state->tracks[i].message);
	hpdisp_message_drop(&state->picture);
}

void hpdisp_state_copy(struct hpdisp_state *to, const struct hpdisp_state *from)
{
	struct hpdisp_screen *screen = to->screen;

	hpdisp_state_release(to);
	memcpy(to, from, state_size(from->shape));
	to->screen = screen;

	for (unsigned int i = 0; i < count_tracks(to->shape); i++)
		hpdisp_message_get(to->tracks[i].message);
	hpdisp_message_get(to->picture);
}

void hpdisp_state_free(struct hpdisp_state *state)
{
	if (state)
		hpdisp_state_release(state);
	kfree(state);
}
