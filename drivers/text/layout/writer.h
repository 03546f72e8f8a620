/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text that comes through one open file in several writes: a line in pieces, as
 * from unbuffered Python, and the rows one by one, as from bash.
 */
#ifndef HPDISP_WRITER_H
#define HPDISP_WRITER_H

#include "../input/pieces.h"
#include "edit.h"

#define HPDISP_NEXT_LINE_MS	20

/* One call of write(), of at least one byte */
struct hpdisp_write {
	struct hpdisp_target target;
	u64 offset;
	u64 now;
	/* The writer makes these the whole line, if the write ends one. */
	const u8 *bytes;
	size_t size;
	enum hpdisp_piece_kind kind;
};

struct hpdisp_writer {
	struct hpdisp_pieces pieces;
	u64 offset;			/* where the last write ended */
	u8 *lines;			/* those of the rows so far, with their ends; or NULL */
	size_t lines_size;
	unsigned int rows;
	struct hpdisp_track before[];	/* what the first write replaced */
};

struct hpdisp_writer *hpdisp_writer_new(const struct hpdisp_shape *shape);
void hpdisp_writer_free(struct hpdisp_writer *writer);

/* Puts the write into a copy of the state, and returns as hpdisp_set_text() does. */
int hpdisp_writer_edit(struct hpdisp_writer *writer, struct hpdisp_state *state,
		       struct hpdisp_write *write, const char **why);

/* The next write starts afresh, as it must after one that has failed. */
void hpdisp_writer_reset(struct hpdisp_writer *writer);

/* Whether the next write may add to the last. If so, set pieces.written_at as that returns. */
static inline bool hpdisp_writer_expects_more(const struct hpdisp_writer *writer)
{
	return writer->pieces.offset || writer->lines;
}

#endif
