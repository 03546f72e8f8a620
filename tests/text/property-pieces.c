// SPDX-License-Identifier: GPL-2.0
/* The input is a list of writes: for each, what goes before it and its bytes. */
#include <stdlib.h>
#include <string.h>

#include "input/pieces.h"
#include "property.h"

#define LONG_PIECE	1000

const char *pieces_property(const u8 *data, size_t len)
{
	struct hpdisp_pieces *pieces = calloc(1, sizeof(*pieces));
	char *line = calloc(len + 1, LONG_PIECE), piece[LONG_PIECE];
	const char *broken = NULL;
	u64 offset = 0, now = 1;
	size_t kept = 0;

	for (size_t i = 0; i + 1 < len && !broken; i += 2) {
		size_t size = data[i] % 32 ? 1 + data[i] % 3 : LONG_PIECE, got_size = size;
		u64 pause = data[i + 1] % 16 ? data[i + 1] % 101 : 101;
		const u8 *got = (u8 *)piece;
		enum hpdisp_piece_kind kind;
		bool ends, joins;

		memset(piece, 'a' + i % 26, size);
		piece[size - 1] = "\n\rxxxxxx"[data[i] / 32];
		ends = piece[size - 1] != 'x';

		now += pause;
		if (data[i + 1] > 240)
			offset = data[i + 1] % 2 ? 0 : offset + 1;
		if (pause > 100 || data[i + 1] > 240 ||
		    (kept && line[kept - 1] == '\r' && *piece != '\n'))
			kept = 0;
		joins = kept && ends;
		memcpy(line + kept, piece, size);
		kept += size;

		kind = hpdisp_pieces_add(pieces, offset, now, &got, &got_size);
		pieces->written_at = now;
		offset += size;

		if (kind == HPDISP_PIECE_LAST ? !joins : joins)
			broken = "only a line end joins, and only what came just before it";
		else if (!joins && (got != (u8 *)piece || got_size != size))
			broken = "any other write stands for itself";
		else if (joins && kept <= HPDISP_MAX_TEXT + 2 &&
			 (got_size != kept || memcmp(got, line, kept)))
			broken = "the joined line is its pieces";
		else if (joins && kept > HPDISP_MAX_TEXT + 2 && got_size <= HPDISP_MAX_TEXT + 2)
			broken = "a line that is too long stays so";

		if (piece[size - 1] == '\n')
			kept = 0;
	}

	free(pieces);
	free(line);
	return broken;
}
