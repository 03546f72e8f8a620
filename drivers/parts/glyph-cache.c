// SPDX-License-Identifier: GPL-2.0
/*
 * Glyph RAM as a cache that is addressed by content. The ages of the known
 * slots are their ranks, 0 being the one used last. Glyphs that are present
 * claim their slots before any other is placed, so that none is evicted only to
 * be uploaded again for a later cell.
 */
#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#include "glyph-cache.h"

static int find(const struct hpdisp_glyph_cache *cache, const struct hpdisp_glyph *glyph)
{
	int slot;

	for (slot = 0; slot < HPDISP_CACHE_SLOTS; slot++)
		if ((cache->known & BIT(slot)) &&
		    !memcmp(&cache->slots[slot], glyph, sizeof(*glyph)))
			return slot;
	return -1;
}

static unsigned int age(const struct hpdisp_glyph_cache *cache, unsigned int slot)
{
	return cache->known & BIT(slot) ? cache->age[slot] : HPDISP_CACHE_SLOTS;
}

static unsigned int oldest(const struct hpdisp_glyph_cache *cache, u16 pinned)
{
	unsigned int slot, best = 0;

	for (slot = 1; slot < HPDISP_CACHE_SLOTS; slot++) {
		if (pinned & BIT(slot))
			continue;
		if ((pinned & BIT(best)) || age(cache, slot) > age(cache, best))
			best = slot;
	}
	return best;
}

/* Returns the rows that change. */
static u8 use(struct hpdisp_glyph_cache *cache, unsigned int slot,
	      const struct hpdisp_glyph *glyph)
{
	unsigned int i, old_age = age(cache, slot);
	u8 stale_rows = 0;

	for (i = 0; i < HPDISP_GLYPH_ROWS; i++)
		if (!(cache->known & BIT(slot)) || cache->slots[slot].rows[i] != glyph->rows[i])
			stale_rows |= BIT(i);

	for (i = 0; i < HPDISP_CACHE_SLOTS; i++)
		if (age(cache, i) < old_age)
			cache->age[i]++;

	cache->slots[slot] = *glyph;
	cache->age[slot] = 0;
	cache->known |= BIT(slot);
	return stale_rows;
}

void hpdisp_glyph_cache_place(struct hpdisp_glyph_cache *cache, u16 on_show,
			      const struct hpdisp_cell *cells, unsigned int count,
			      struct hpdisp_placement *placed)
{
	u16 pinned = on_show;
	unsigned int i;
	int slot;

	for (i = 0; i < count; i++) {
		slot = cells[i].flags & HPDISP_CELL_GLYPH ? find(cache, &cells[i].glyph) : -1;
		if (slot >= 0)
			pinned |= BIT(slot);
	}

	for (i = 0; i < count; i++) {
		placed[i] = (struct hpdisp_placement){};
		if (!(cells[i].flags & HPDISP_CELL_GLYPH))
			continue;

		slot = find(cache, &cells[i].glyph);
		if (slot < 0)
			slot = oldest(cache, pinned);
		pinned |= BIT(slot);
		placed[i].slot = slot;
		placed[i].stale_rows = use(cache, slot, &cells[i].glyph);
	}
}

void hpdisp_glyph_cache_keep(struct hpdisp_glyph_cache *cache, u16 slots)
{
	unsigned int rank = 0;

	cache->known &= slots;
	for (unsigned int slot = 0; slot < HPDISP_CACHE_SLOTS; slot++)
		if (cache->known & BIT(slot))
			cache->age[slot] = rank++;
}
