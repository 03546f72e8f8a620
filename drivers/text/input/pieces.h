/* SPDX-License-Identifier: GPL-2.0 */
/* A line that a program writes in several calls. Times are in milliseconds. */
#ifndef HPDISP_PIECES_H
#define HPDISP_PIECES_H

#include <linux/types.h>

#define HPDISP_MAX_TEXT		2048
#define HPDISP_PIECE_MS		100

struct hpdisp_pieces {
	u64 offset;		/* in the file, of the piece that would come next; 0 for none */
	u64 written_at;		/* of the last, as the caller sets it */
	size_t size;		/* of all so far, which may be more than .bytes has room for */
	bool returned;		/* the last ended in a carriage return */
	u8 bytes[HPDISP_MAX_TEXT + sizeof("\r\n")];
};

enum hpdisp_piece_kind {
	HPDISP_PIECE_ALONE,	/* a whole line, or the first piece of one */
	HPDISP_PIECE_FURTHER,	/* a later piece */
	HPDISP_PIECE_LAST,	/* it ends a line, and *bytes and *size are now all of that */
};

/* Takes a write of at least one byte. A line too long for a text comes out too long. */
enum hpdisp_piece_kind hpdisp_pieces_add(struct hpdisp_pieces *pieces, u64 offset, u64 now,
					 const u8 **bytes, size_t *size);

/* Whether a piece that cannot be shown may yet make sense as a part of its line */
bool hpdisp_piece_can_wait(enum hpdisp_piece_kind kind, const u8 *bytes, size_t size);

#endif
