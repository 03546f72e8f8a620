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

/* A notice covers the text, which goes on taking writes. */
enum hpdisp_layer {
	HPDISP_LAYER_TEXT,
	HPDISP_LAYER_NOTICE,
	HPDISP_LAYERS
};

/* How far a row has scrolled. All zeros is the start. */
struct hpdisp_progress {
	unsigned int position;		/* of the first cell in view */
	u8 dots;			/* of the way to the next position */
	bool backwards;
	unsigned int steps;		/* into the present pass */
	unsigned int passes;
	u64 moved_at;			/* 0 while it stands still */
	u64 due;			/* of the next move, as last announced */
};

/* What one row of a layer shows. All zeros is the screen, or no notice. */
struct hpdisp_track {
	struct hpdisp_message *message;
	unsigned int start;		/* its part of the message's characters */
	unsigned int length;
	unsigned int leading;		/* spaces at the ends of that part */
	unsigned int trailing;
	bool fills_rows;		/* it runs through all the rows in order */
	bool unseen;			/* written, and not yet shown without a notice */
	struct hpdisp_progress progress;
};

struct hpdisp_state {
	const struct hpdisp_shape *shape;
	struct hpdisp_screen *screen;	/* what /dev edits, and the user's glyphs */
	struct hpdisp_message *picture;	/* shown in place of the text, or NULL */
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS);
	u64 flash_since;
	u64 notice_since;		/* 0 until the notice is on show */
	unsigned int notice_ms;
	unsigned int brightness;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	unsigned int scroll_gap;
	enum hpdisp_scroll_mode scroll_mode;
	bool scroll_smooth;
	bool blink;
	unsigned int repaint_ms;
	unsigned int settle_ns;
	u64 writes;			/* of text */
	int last_row;			/* that the last of those went to */
	struct hpdisp_track tracks[];	/* the text's rows, and then the notice's */
};

static inline unsigned int hpdisp_track_index(const struct hpdisp_state *state,
					      enum hpdisp_layer layer, unsigned int y)
{
	return layer * state->shape->rows + y;
}

static inline struct hpdisp_track *hpdisp_track(struct hpdisp_state *state, enum hpdisp_layer layer,
						unsigned int y)
{
	return &state->tracks[hpdisp_track_index(state, layer, y)];
}

/* Blank, at full brightness; or NULL */
struct hpdisp_state *hpdisp_state_new(const struct hpdisp_shape *shape);
void hpdisp_state_copy(struct hpdisp_state *to, const struct hpdisp_state *from);
void hpdisp_state_free(struct hpdisp_state *state);

/* Frees what a copy holds, which is then only good for being copied to. */
void hpdisp_state_release(struct hpdisp_state *state);

/* Ends the notice, or has every row of the text go back to the screen. */
void hpdisp_state_clear(struct hpdisp_state *state, enum hpdisp_layer layer);

/* An assignment that counts the messages' users */
void hpdisp_track_copy(struct hpdisp_track *to, const struct hpdisp_track *from);

/* The notice that is on show, or NULL */
static inline const struct hpdisp_message *hpdisp_notice(const struct hpdisp_state *state)
{
	return state->tracks[hpdisp_track_index(state, HPDISP_LAYER_NOTICE, 0)].message;
}

/* The brightness asked for, or 0 after ESC[Ld */
static inline unsigned int hpdisp_state_level(const struct hpdisp_state *state)
{
	return state->screen->off && state->shape->max_brightness ? 0 : state->brightness;
}

#endif
