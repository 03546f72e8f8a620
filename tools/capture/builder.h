/* SPDX-License-Identifier: GPL-2.0 */
/* Fills a capture with what a reader finds: first channels, then times and levels. */
#ifndef CAPTURE_BUILDER_H
#define CAPTURE_BUILDER_H

#include "rate.h"
#include "source.h"

struct builder {
	struct source source;
	struct capture *capture;
	size_t channel_bytes;
	bool timed;		/* a time has been given */
	bool moving;		/* and a second, so that levels are changes */
	bool new_step;
	uint64_t stated_end_ns;	/* by the header, or 0 */
	uint64_t whole_changes;
	struct rate_grid grid;
};

/* Those that return false have set the capture's error. */
bool builder_channel(struct builder *b, const char *scope, const char *name, int bit);
bool builder_begin(struct builder *b);
bool builder_time(struct builder *b, uint64_t ns);
void builder_level(struct builder *b, int bit, enum model_level level);

/* Says that all so far are whole records. */
void builder_keep(struct builder *b);
/* The error was that the file is cut off: forgets it, and the changes that were not kept. */
void builder_cut(struct builder *b);
bool builder_end(struct builder *b);

#endif
