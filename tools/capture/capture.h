/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A capture of some logic channels, whatever file it came from. Its changes are
 * kept in a temporary file, so that memory does not grow with them and a pipe
 * can be gone through more than once.
 */
#ifndef CAPTURE_H
#define CAPTURE_H

#include "lib/macros.h"
#include "model/model.h"

/* A name for a bit. Several names may share one. */
struct capture_channel {
	char *path;		/* "top.bus.D[3]" */
	const char *name;	/* "D[3]" */
	int bit;
	char *flaw;		/* why it is no logic channel after all, or NULL */
};

struct capture {
	struct capture_channel *channels;
	int channel_count;
	int bit_count;
	uint8_t *initial;	/* each bit's enum model_level at @start_ns */
	bool *moves;		/* whether it ever changes */
	uint64_t start_ns;
	uint64_t end_ns;
	bool end_known;		/* else the recording may have gone on after @end_ns */
	int64_t origin_ns;	/* the file's own time where ours is 0 */

	double rate_hz;		/* as the file or the user states it, or 0 */
	double grid_hz;		/* the lowest rate that fits all changes, or 0 */
	uint32_t unit_ns;	/* the timescale of a VCD file */
	bool sampled;		/* surely by an analyser, so that to float is to have no data */
	struct model_config config;	/* if model_record() wrote it; else @part is NULL */

	unsigned long open_line;	/* the last line, if the file stops inside it */
	bool cut;		/* that line was not whole, and is left out */
	unsigned long error_line;
	char error[200];

	FILE *spool;
	uint64_t change_count;

	/* Where capture_step() has got to */
	uint64_t now_ns;
	uint8_t *levels;
	uint64_t changes_left;
};

void capture_rewind(struct capture *capture);
/* Moves on to the next instant at which a bit changes. False at the end, or with @error set. */
bool capture_step(struct capture *capture);
void capture_free(struct capture *capture);

/* For the readers. The file has no name, and is in $TMPDIR. */
FILE *capture_temporary_file(void);
/* A change is noted after the step that it belongs to. */
void capture_put_step(struct capture *capture, uint64_t ns);
void capture_put_change(struct capture *capture, int bit, enum model_level level);

#endif
