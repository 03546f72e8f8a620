/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A frame is all that the core hands to a family: what each cell shows, left
 * to right and then top to bottom.
 */
#ifndef HPDISP_FRAME_H
#define HPDISP_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#define HPDISP_MAX_CELLS	512
#define HPDISP_MAX_DIGITS	65	/* the cells of a numeric display */

#define HPDISP_GLYPH_COLUMNS	5
#define HPDISP_GLYPH_ROWS	7
#define HPDISP_GLYPH_DOTS	(HPDISP_GLYPH_COLUMNS * HPDISP_GLYPH_ROWS)

/* Top row first, bit 4 leftmost */
struct hpdisp_glyph {
	u8 rows[HPDISP_GLYPH_ROWS];
};

/* What a cell's body is made of. With none of these it is dark. */
#define HPDISP_CELL_CODE	BIT(0)	/* .code, for the part's own decoder */
#define HPDISP_CELL_GLYPH	BIT(1)	/* .glyph */
#define HPDISP_CELL_MINUS	BIT(2)
#define HPDISP_CELL_PLUS	BIT(3)
/* Extras */
#define HPDISP_CELL_POINT	BIT(4)	/* the cell's own point, on either side */
#define HPDISP_CELL_FLASH	BIT(5)

struct hpdisp_cell {
	u8 flags;
	u8 code;			/* in a digit cell, the digit's value */
	u8 lit;				/* dots lit, in a 5x7 cell */
	struct hpdisp_glyph glyph;
};

/* What one cell of a numeric display can show */
#define HPDISP_DIGIT_DECIMAL	BIT(0)	/* 0 to 9 */
#define HPDISP_DIGIT_HEX	BIT(1)	/* 0 to F */
#define HPDISP_DIGIT_ONE	BIT(2)	/* 1 alone */
#define HPDISP_DIGIT_MINUS	BIT(3)
#define HPDISP_DIGIT_PLUS	BIT(4)
#define HPDISP_DIGIT_BLANK	BIT(5)	/* dark while its neighbours are lit */
#define HPDISP_DIGIT_POINT_LEFT	BIT(6)
#define HPDISP_DIGIT_POINT_RIGHT BIT(7)
/* A leading cell that shows the sign beside its digit, not instead of it */
#define HPDISP_DIGIT_OVER_RANGE	BIT(8)

struct hpdisp_frame {
	unsigned int brightness;	/* 0 is dark */
	bool dense;			/* at full brightness it would exceed the rating */
	bool blink;
	bool dark_phase;		/* of what flashes, with HPDISP_CAN_TAKE_PHASE */
	struct hpdisp_cell cells[];
};

#endif
