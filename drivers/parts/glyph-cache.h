/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_GLYPH_CACHE_H
#define HPDISP_GLYPH_CACHE_H

#include <linux/types.h>

#include "../contract/frame.h"

#define HPDISP_CACHE_SLOTS	16

/* A mirror of one module's glyph RAM. All zeros is a RAM of unknown content. */
struct hpdisp_glyph_cache {
	struct hpdisp_glyph slots[HPDISP_CACHE_SLOTS];
	u8 age[HPDISP_CACHE_SLOTS];
	u16 known;
};

/* Where a cell's glyph lives, and which of its rows must be uploaded first */
struct hpdisp_placement {
	u8 slot;
	u8 stale_rows;		/* bit 0 is the top row */
};

/*
 * Places the glyphs of @count cells, at most half as many as there are slots,
 * without altering the slots in the mask @on_show, again at most half. Only
 * cells with HPDISP_CELL_GLYPH get an entry in @placed; the others' are zeroed.
 * Where cells share a glyph, the first of them carries the upload.
 */
void hpdisp_glyph_cache_place(struct hpdisp_glyph_cache *cache, u16 on_show,
			      const struct hpdisp_cell *cells, unsigned int count,
			      struct hpdisp_placement *placed);

/* Takes the content of all but these @slots for unknown. */
void hpdisp_glyph_cache_keep(struct hpdisp_glyph_cache *cache, u16 slots);

#endif
