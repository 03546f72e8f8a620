/* SPDX-License-Identifier: GPL-2.0 */
/* A 5x7 display without a part, for properties that read their input as choices */
#ifndef HOST_DISPLAY_H
#define HOST_DISPLAY_H

#include "layout/state.h"

#define DISPLAY_CELLS_MAX	36

struct input {
	const u8 *data;
	size_t left;
};

struct display {
	struct hpdisp_shape shape;
	struct hpdisp_state *state;
	struct hpdisp_frame frame;	/* last, since its cells follow */
};

/* A number below @bound, and 0 once the input is used up */
unsigned int take(struct input *in, unsigned int bound);

/* Chooses its size and how it scrolls. */
struct display *display_new(struct input *in);
void display_free(struct display *display);
void display_write(struct display *display, enum hpdisp_layer layer, const char *text, size_t size,
		   u64 now);

/* Scrolls and renders, as a commit does, and returns when that is next due. */
u64 display_show(struct display *display, u64 now, bool hidden);
bool same_frames(const struct display *a, const struct display *b);

#endif
