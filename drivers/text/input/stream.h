/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_STREAM_H
#define HPDISP_STREAM_H

#include <linux/types.h>

#include "encoding.h"
#include "escape.h"
#include "fold.h"
#include "screen.h"

/* One opener's half-read input. Holds no pointers; all zeros is a fresh one. */
struct hpdisp_stream {
	struct hpdisp_encoding encoding;
	struct hpdisp_escape escape;
	struct hpdisp_fold fold;
	bool flash;
	/* Where its last character went, for an accent that may yet follow */
	unsigned int last_cell;
	u32 last_serial;
};

/*
 * Applies bytes of charlcd's protocol to @screen. Returns 0, or a negative
 * errno with the cause in @why; the caller then drops its copy of the screen,
 * and @stream is ready for new input.
 */
int hpdisp_stream_feed(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		       const u8 *bytes, size_t len, const char **why);

/* Whether bytes wait to learn if they are UTF-8 or Latin-1 */
bool hpdisp_stream_pending(const struct hpdisp_stream *stream);

/* The opener is done: shows such bytes as Latin-1. Returns as feeding does. */
int hpdisp_stream_end(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		      const char **why);

#endif
