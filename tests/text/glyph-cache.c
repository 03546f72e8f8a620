// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "../lib/check.h"
#include "../parts/glyph-cache.h"

#define ALL_ROWS	0x7f

static struct hpdisp_placement placed[HPDISP_CACHE_SLOTS / 2];

/* A letter is a glyph that differs from the others in row 2; '.' is a ROM character. */
static void place(struct hpdisp_glyph_cache *cache, u16 on_show, const char *text)
{
	struct hpdisp_cell cells[HPDISP_CACHE_SLOTS / 2] = {};

	for (int i = 0; text[i]; i++) {
		cells[i].flags = text[i] == '.' ? HPDISP_CELL_CODE : HPDISP_CELL_GLYPH;
		cells[i].glyph.rows[2] = text[i] - 'a';
	}
	hpdisp_glyph_cache_place(cache, on_show, cells, strlen(text), placed);
}

static struct hpdisp_glyph_cache full_cache(void)
{
	struct hpdisp_glyph_cache cache = {};

	place(&cache, 0, "abcdefgh");
	place(&cache, 0, "ijklmnop");
	return cache;
}

TEST(unknown_ram_is_written_in_full_even_for_a_blank_glyph)
{
	struct hpdisp_glyph_cache cache = {};

	place(&cache, 0, "a.ab");
	CHECK_EQ(placed[0].stale_rows, ALL_ROWS);
	CHECK_EQ(placed[1].stale_rows, 0);
	CHECK_EQ(placed[2].stale_rows, 0);
	CHECK_EQ(placed[2].slot, placed[0].slot);
	CHECK_EQ(placed[3].stale_rows, ALL_ROWS);
	CHECK(placed[3].slot != placed[0].slot);
}

TEST(the_oldest_slot_gets_the_rows_that_differ)
{
	struct hpdisp_glyph_cache cache = full_cache();

	place(&cache, 0, "a");
	CHECK_EQ(placed[0].stale_rows, 0);
	place(&cache, 0, "z");
	CHECK_EQ(placed[0].slot, 1);
	CHECK_EQ(placed[0].stale_rows, BIT(2));
}

TEST(slots_on_show_or_needed_later_are_passed_over)
{
	struct hpdisp_glyph_cache cache = full_cache();

	place(&cache, BIT(0) | BIT(1), "zc");
	CHECK_EQ(placed[0].slot, 3);
	CHECK_EQ(placed[1].slot, 2);
	CHECK_EQ(placed[1].stale_rows, 0);
}
