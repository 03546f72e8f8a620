// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <linux/string.h>

#include "decode.h"
#include "pieces.h"

#define ESCAPE		0x1b
#define FIRST_UTF8_LEAD	0xc2

static bool follows(const struct hpdisp_pieces *pieces, u64 offset, u64 now, const u8 *bytes,
		    size_t size)
{
	if (!offset || offset != pieces->offset || now > pieces->written_at + HPDISP_PIECE_MS)
		return false;

	/* A carriage return has ended the line, but for the other half of CRLF. */
	return !pieces->returned || (size == 1 && *bytes == '\n');
}

enum hpdisp_piece_kind hpdisp_pieces_add(struct hpdisp_pieces *pieces, u64 offset, u64 now,
					 const u8 **bytes, size_t *size)
{
	bool ends_line = hpdisp_text_trim(*bytes, *size) < *size;
	bool further = follows(pieces, offset, now, *bytes, *size);
	size_t start = further ? pieces->size : 0;

	if (start < sizeof(pieces->bytes))
		memcpy(pieces->bytes + start, *bytes, min(*size, sizeof(pieces->bytes) - start));
	pieces->size = start + *size;
	pieces->returned = (*bytes)[*size - 1] == '\r';
	pieces->offset = ends_line && !pieces->returned ? 0 : offset + *size;

	if (!further)
		return HPDISP_PIECE_ALONE;
	if (!ends_line)
		return HPDISP_PIECE_FURTHER;

	*bytes = pieces->bytes;
	*size = min(pieces->size, sizeof(pieces->bytes));
	return HPDISP_PIECE_LAST;
}

/* A byte can be a part of a character, or a point that needs its neighbours. */
bool hpdisp_piece_can_wait(enum hpdisp_piece_kind kind, const u8 *bytes, size_t size)
{
	if (kind == HPDISP_PIECE_LAST || size != 1)
		return false;
	return kind == HPDISP_PIECE_FURTHER || *bytes >= FIRST_UTF8_LEAD || *bytes == ESCAPE;
}
