/* SPDX-License-Identifier: GPL-2.0 */
/* The 64 characters of the 16-segment parts, which the 1414 and the 2416 families share. */
#ifndef HPDISP_SEGMENTS_H
#define HPDISP_SEGMENTS_H

#include <linux/errno.h>

#include "../contract/frame.h"
#include "../contract/rom.h"
#include "capitals.h"

static inline int hpdisp_segments_find(u16 ch)
{
	return ch >= ' ' && ch <= '_' ? ch : -ENOENT;
}

static const struct hpdisp_rom hpdisp_segments_rom = {
	.name = "ascii",
	.codes = 128,
	.find = hpdisp_segments_find,
	.nearest = hpdisp_nearest_capital,
};

/* The inner eight segments, the outer eight, and the point: 10 are allowed. */
static const struct hpdisp_cell hpdisp_segments_lamp_test[] = {
	{ HPDISP_CELL_CODE, '*' },
	{ HPDISP_CELL_CODE, 'O' },
	{ HPDISP_CELL_CODE, '.' },
};

#endif
