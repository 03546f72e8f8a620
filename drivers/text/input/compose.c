// SPDX-License-Identifier: GPL-2.0
/* Unicode's canonical compositions, for the letters that the font draws and for kana */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "../font/font.h"
#include "../font/lookalike.h"
#include "compose.h"

#define FIRST_ACCENT	0x0300
#define LAST_ACCENT	0x036f

/* Sorted by base, then by mark */
static const struct composition {
	u16 base;
	u16 mark;
	u16 composed;
} compositions[] = {
#include "compose-table.h"
};

static int compare_composition(const void *key, const void *entry)
{
	const struct composition *a = key, *b = entry;

	if (a->base != b->base)
		return a->base - b->base;
	return a->mark - b->mark;
}

static u16 find(u16 base, u16 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *found;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			compare_composition);
	return found ? found->composed : 0;
}

u16 hpdisp_compose(u16 base, u16 mark)
{
	u16 composed = find(base, mark);
	u16 like[HPDISP_LOOKALIKE_MAX];

	if (composed || !hpdisp_between(mark, FIRST_ACCENT, LAST_ACCENT))
		return composed;

	/* Vietnamese often comes half composed. The font lacks ẹ, but with ^ it can be ê. */
	if (!hpdisp_font_glyph(base) && hpdisp_lookalike(base, like) == 1)
		return find(like[0], mark);
	return 0;
}
