// SPDX-License-Identifier: GPL-2.0
/*
 * Plays frames, one byte a cell, through the cache into a RAM that starts full
 * of rubbish and takes only the rows that the cache calls stale. Some frames
 * are never shown, or what is on show would always be what was used last.
 */
#include <string.h>

#include <linux/minmax.h>

#include "../parts/glyph-cache.h"
#include "property.h"

#define CELLS		(HPDISP_CACHE_SLOTS / 2U)
#define RUBBISH		0xff

struct module {
	struct hpdisp_glyph_cache cache;
	struct hpdisp_glyph ram[HPDISP_CACHE_SLOTS];
	unsigned int used_at[HPDISP_CACHE_SLOTS];	/* 0 is never */
	unsigned int clock;
	u16 on_show;
};

/* 32 glyphs, the blank one among them, that have rows in common */
static struct hpdisp_cell cell_for(u8 byte)
{
	struct hpdisp_cell cell = { .flags = byte < 0xe0 ? HPDISP_CELL_GLYPH : HPDISP_CELL_CODE };

	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++)
		cell.glyph.rows[row] = byte & BIT(row % 5);
	return cell;
}

static u16 slots_holding(const struct module *module, const struct hpdisp_glyph *glyph)
{
	u16 slots = 0;

	for (int slot = 0; slot < HPDISP_CACHE_SLOTS; slot++)
		if (!memcmp(&module->ram[slot], glyph, sizeof(*glyph)))
			slots |= BIT(slot);
	return slots;
}

static const char *upload(struct module *module, const struct hpdisp_glyph *glyph,
			  struct hpdisp_placement placed, u16 needed)
{
	u8 *rows = module->ram[placed.slot].rows;

	if (slots_holding(module, glyph))
		return "a glyph that is present is not uploaded";
	if (needed & BIT(placed.slot))
		return "a slot that is on show or needed is not altered";
	for (int slot = 0; slot < HPDISP_CACHE_SLOTS; slot++)
		if (!(needed & BIT(slot)) && module->used_at[slot] < module->used_at[placed.slot])
			return "the least recently used slot is taken";

	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++) {
		if (!(placed.stale_rows & BIT(row)))
			continue;
		if (rows[row] == glyph->rows[row])
			return "only rows that differ are uploaded";
		rows[row] = glyph->rows[row];
	}
	return NULL;
}

static const char *show(struct module *module, const u8 *bytes, unsigned int count)
{
	struct hpdisp_placement placed[CELLS];
	struct hpdisp_cell cells[CELLS];
	u16 needed = module->on_show, taken = 0;
	const char *broken;

	for (unsigned int i = 0; i < count; i++) {
		cells[i] = cell_for(bytes[i]);
		if (cells[i].flags & HPDISP_CELL_GLYPH)
			needed |= slots_holding(module, &cells[i].glyph);
	}
	memset(placed, RUBBISH, sizeof(placed));
	hpdisp_glyph_cache_place(&module->cache, module->on_show, cells, count, placed);

	for (unsigned int i = 0; i < count; i++) {
		if (!(cells[i].flags & HPDISP_CELL_GLYPH)) {
			if (placed[i].slot || placed[i].stale_rows)
				return "a cell without a glyph has no placement";
			continue;
		}

		broken = placed[i].stale_rows ? upload(module, &cells[i].glyph, placed[i], needed) :
						NULL;
		if (broken)
			return broken;
		if (!(slots_holding(module, &cells[i].glyph) & BIT(placed[i].slot)))
			return "each cell shows its own glyph";
		module->used_at[placed[i].slot] = ++module->clock;
		taken |= BIT(placed[i].slot);
		needed |= taken;
	}
	if (bytes[0] & BIT(5))
		module->on_show = taken;
	return NULL;
}

const char *cache_property(const u8 *data, size_t len)
{
	struct module module = {};
	const char *broken = NULL;

	memset(module.ram, RUBBISH, sizeof(module.ram));
	for (size_t pos = 0; pos < len && !broken; pos += CELLS)
		broken = show(&module, data + pos, min(len - pos, CELLS));
	return broken;
}
