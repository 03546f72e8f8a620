// SPDX-License-Identifier: GPL-2.0
/*
 * Stand-ins for characters that a display cannot draw. Each is one step
 * plainer, as from ệ to ê to e, and the steps end in ASCII or half-width kana.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "lookalike.h"

/* Sorted. A character that becomes several has a row for each of them. */
static const struct lookalike {
	u16 ch;
	u16 like;
} lookalikes[] = {
#include "lookalike-table.h"
};

static int compare_lookalike(const void *key, const void *entry)
{
	const struct lookalike *row = entry;
	const u16 *ch = key;

	return *ch - row->ch;
}

unsigned int hpdisp_lookalike(u16 ch, u16 *out)
{
	const struct lookalike *row, *end = lookalikes + ARRAY_SIZE(lookalikes);
	unsigned int len = 0;

	row = bsearch(&ch, lookalikes, ARRAY_SIZE(lookalikes), sizeof(*row), compare_lookalike);
	if (!row)
		return 0;

	while (row > lookalikes && row[-1].ch == ch)
		row--;
	for (; row < end && row->ch == ch; row++)
		out[len++] = row->like;
	return len;
}
