/* SPDX-License-Identifier: GPL-2.0 */
/* All that the user has asked of a display, as one value. Times are in milliseconds. */
#ifndef HPDISP_STATE_H
#define HPDISP_STATE_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include "../input/screen.h"
#include "message.h"
#include "shape.h"

#define HPDISP_NEVER		(~0ULL)
#define HPDISP_ALL_ROWS		(-1)
#define HPDISP_MAX_GAP		512
#define HPDISP_MAX_SETTLE_NS	5000

enum hpdisp_scroll_mode {
	HPDISP_SCROLL_LOOP,
	HPDISP_SCROLL_ONCE,
	HPDISP_SCROLL_BOUNCE,
};

/* How far a row has scrolled. All zeros is the start. */
struct hpdisp_progress {
	unsigned int position;		/* of the first cell in view */
	bool backwards;
	unsigned int steps;		/* into the present pass */
	unsigned int passes;
	u64 moved_at;			/* 0 while it stands still */
};

/* What one row shows. All zeros is the screen. */
struct hpdisp_track {
	struct hpdisp_message *message;
	unsigned int start;		/* its part of the message's characters */
	unsigned int length;
	unsigned int leading;		/* spaces at the ends of that part */
	unsigned int trailing;
	bool fills_rows;		/* it runs through all the rows in order */
	struct hpdisp_progress progress;
};

struct hpdisp_state {
	const struct hpdisp_shape *shape;
	struct hpdisp_screen *screen;	/* what /dev edits, and the user's glyphs */
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS);
	u64 flash_since;
	unsigned int brightness;
	unsigned int blink;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	unsigned int scroll_gap;
	enum hpdisp_scroll_mode scroll_mode;
	unsigned int repaint_ms;
	unsigned int settle_ns;
	u64 writes;			/* of text */
	int last_row;			/* that the last of those went to */
	struct hpdisp_track tracks[];
};

/* Blank, at full brightness; or NULL */
struct hpdisp_state *hpdisp_state_new(const struct hpdisp_shape *shape);
void hpdisp_state_copy(struct hpdisp_state *to, const struct hpdisp_state *from);
void hpdisp_state_free(struct hpdisp_state *state);

/* Every row goes back to the screen. */
void hpdisp_state_drop_messages(struct hpdisp_state *state);

/* An assignment that counts the messages' users */
void hpdisp_track_copy(struct hpdisp_track *to, const struct hpdisp_track *from);

/* The brightness asked for, or 0 after ESC[Ld */
static inline unsigned int hpdisp_state_level(const struct hpdisp_state *state)
{
	return state->screen->off && state->shape->max_brightness ? 0 : state->brightness;
}

#endif
