/* SPDX-License-Identifier: GPL-2.0 */
/* All that the user has asked of a display, as one value. Times are in milliseconds. */
#ifndef HPDISP_STATE_H
#define HPDISP_STATE_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include "../input/screen.h"
#include "shape.h"

#define HPDISP_NEVER	(~0ULL)

/* A text as it was written, and as characters. States share it, and none alters it. */
struct hpdisp_message {
	unsigned int users;
	u8 *bytes;
	size_t size;
	size_t length;
	u16 chars[];
};

/* What one row shows, and how far it has scrolled */
struct hpdisp_track {
	struct hpdisp_message *message;	/* NULL while the row shows the screen */
	unsigned int start;		/* its part of the message's characters */
	unsigned int length;
	bool fills_rows;		/* that part runs through all the rows in order */
	unsigned int position;
	u64 moved_at;			/* 0 while it stands still */
};

struct hpdisp_state {
	const struct hpdisp_shape *shape;
	struct hpdisp_screen *screen;	/* what /dev edits, and the user's glyphs */
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS);
	u64 flash_since;
	unsigned int brightness;
	unsigned int blink;
	unsigned int scroll_step_ms;
	struct hpdisp_track tracks[];
};

/* Blank, at full brightness; or NULL */
struct hpdisp_state *hpdisp_state_new(const struct hpdisp_shape *shape);
void hpdisp_state_copy(struct hpdisp_state *to, const struct hpdisp_state *from);
void hpdisp_state_free(struct hpdisp_state *state);

/* Every row goes back to the screen. */
void hpdisp_state_drop_messages(struct hpdisp_state *state);

/* Replaces a track's message, either of which may be NULL, and leaves the rest. */
void hpdisp_track_hold(struct hpdisp_track *track, struct hpdisp_message *message);

/* The brightness asked for, or 0 after ESC[Ld */
static inline unsigned int hpdisp_state_level(const struct hpdisp_state *state)
{
	return state->screen->off && state->shape->max_brightness ? 0 : state->brightness;
}

#endif
