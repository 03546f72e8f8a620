// SPDX-License-Identifier: GPL-2.0
/*
 * Lays a number out on a row of digits, or refuses it: nothing is rounded, cut
 * off or left unlit. The time that this takes does not depend on its length.
 * A point is a place between two cells, and whichever has a lamp there lights it.
 */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "number.h"

#define EITHER_POINT	(HPDISP_DIGIT_POINT_LEFT | HPDISP_DIGIT_POINT_RIGHT)
#define ANY_DIGIT	(HPDISP_DIGIT_ONE | HPDISP_DIGIT_DECIMAL | HPDISP_DIGIT_HEX)

struct layout {
	const struct hpdisp_number_row *row;
	struct hpdisp_cell *cells;
	const char **why;
	unsigned int first_digit;	/* 1 after an over-range cell */
	u16 any_can;			/* of the row's cells */
	u16 all_can;			/* of its digits */
};

/* What a cell can do for a figure. An over-range cell's signs are not for those. */
static u16 can(const struct layout *layout, unsigned int x)
{
	u16 bits = layout->row->can[x];

	if (bits & HPDISP_DIGIT_OVER_RANGE)
		return (bits & (HPDISP_DIGIT_ONE | HPDISP_DIGIT_POINT_RIGHT)) | HPDISP_DIGIT_BLANK;
	if (bits & HPDISP_DIGIT_HEX)
		bits |= HPDISP_DIGIT_DECIMAL;
	if (bits & HPDISP_DIGIT_DECIMAL)
		bits |= HPDISP_DIGIT_ONE;
	return bits;
}

static int lacks(const struct layout *layout, u16 missing)
{
	if (missing & HPDISP_DIGIT_HEX)
		*layout->why = "letters and exponents cannot be shown on decimal digits";
	else if (missing & HPDISP_DIGIT_MINUS)
		*layout->why = "there is no minus sign where one is needed";
	else if (missing & EITHER_POINT)
		*layout->why = "there is no point where one is needed";
	else if (missing & HPDISP_DIGIT_BLANK)
		*layout->why = "a digit that has to be dark cannot be blanked";
	else
		*layout->why = "the display cannot show that digit";
	return -EINVAL;
}

static int too_long(const struct layout *layout)
{
	*layout->why = "the number needs more digits than the display has";
	return -ERANGE;
}

/* Refuses a number that @needs more than the cells @can do, or has a point where they have none. */
static int check(const struct layout *layout, const struct hpdisp_numeral *numeral, u16 needs,
		 u16 can)
{
	needs |= numeral->needs;
	if (numeral->minus)
		needs |= HPDISP_DIGIT_MINUS;
	if (numeral->zero)
		needs |= HPDISP_DIGIT_DECIMAL;

	if (needs & ~can)
		return lacks(layout, needs & ~can);
	if (numeral->has_point && !(can & EITHER_POINT))
		return lacks(layout, EITHER_POINT);
	return 0;
}

static void draw(struct hpdisp_cell *cell, struct hpdisp_figure figure)
{
	if (figure.needs & ANY_DIGIT)
		cell->flags |= HPDISP_CELL_CODE;
	else if (figure.needs == HPDISP_DIGIT_MINUS)
		cell->flags |= HPDISP_CELL_MINUS;
	cell->code = figure.code;
}

/* Lights the point to the left of cell @x, which may be one past the last. */
static int light_point(const struct layout *layout, unsigned int x)
{
	if (x && (can(layout, x - 1) & HPDISP_DIGIT_POINT_RIGHT))
		layout->cells[x - 1].flags |= HPDISP_CELL_POINT;
	else if (x < layout->row->columns && (can(layout, x) & HPDISP_DIGIT_POINT_LEFT))
		layout->cells[x].flags |= HPDISP_CELL_POINT;
	else
		return x ? lacks(layout, EITHER_POINT) : too_long(layout);
	return 0;
}

/* Zeros fill in from the first cell that cannot be dark, but only before a digit. */
static int pad(const struct layout *layout, unsigned int end, struct hpdisp_figure first)
{
	unsigned int x = 0;

	while (x < end && (can(layout, x) & HPDISP_DIGIT_BLANK))
		x++;
	if (x < end && (first.after_point || !(first.needs & ANY_DIGIT)))
		return lacks(layout, HPDISP_DIGIT_BLANK);
	for (; x < end; x++)
		layout->cells[x].flags = HPDISP_CELL_CODE;
	return 0;
}

static int place(const struct layout *layout, unsigned int x, struct hpdisp_figure figure)
{
	if (!(can(layout, x) & figure.needs))
		return x < layout->first_digit ? too_long(layout) : lacks(layout, figure.needs);

	draw(&layout->cells[x], figure);
	return figure.after_point ? light_point(layout, x) : 0;
}

/* Right-aligned, with @sign in the over-range cell */
static int fit(const struct layout *layout, const struct hpdisp_numeral *numeral, u8 sign)
{
	unsigned int length = hpdisp_numeral_length(numeral);
	unsigned int start, columns = layout->row->columns;
	bool carrier;
	int ret;

	memset(layout->cells, 0, columns * sizeof(*layout->cells));
	ret = check(layout, numeral, 0, layout->any_can);
	if (ret || (!sign && !length && !numeral->has_point))
		return ret;

	/* A last point that is on its cell's left takes a blank cell. */
	carrier = numeral->ends_with_point && (can(layout, columns - 1) & HPDISP_DIGIT_POINT_LEFT);
	if (length + carrier > columns)
		return too_long(layout);

	start = columns - length - carrier;
	ret = pad(layout, start, hpdisp_numeral_figure(numeral, 0));
	for (unsigned int x = start; x < columns && !ret; x++)
		ret = place(layout, x, hpdisp_numeral_figure(numeral, x - start));
	if (!ret && numeral->ends_with_point && !carrier)
		ret = light_point(layout, columns);
	layout->cells[0].flags |= sign;
	return ret;
}

/* Every figure passes through every digit, so each digit must be able to show it. */
static int check_scroll(const struct layout *layout, const struct hpdisp_numeral *numeral)
{
	/* Without a gap, such a point would join the end to the start. */
	bool open = hpdisp_numeral_figure(numeral, 0).after_point || numeral->ends_with_point;

	return check(layout, numeral, 0, layout->any_can) ?:
	       check(layout, numeral, open ? HPDISP_DIGIT_BLANK : 0, layout->all_can);
}

static int scroll(const struct layout *layout, const struct hpdisp_numeral *numeral)
{
	bool right_hand = layout->all_can & HPDISP_DIGIT_POINT_RIGHT;
	unsigned int window = layout->row->columns - layout->first_digit;
	unsigned int length = hpdisp_numeral_length(numeral), ring = length;
	struct hpdisp_cell *cells = &layout->cells[layout->first_digit];
	int ret;

	ret = check_scroll(layout, numeral);
	if (ret)
		return ret;

	if (layout->all_can & HPDISP_DIGIT_BLANK)
		ring += max(layout->row->gap, 1U);
	if (layout->row->ring) {
		/* The blank that follows the last figure may carry a point. */
		length += numeral->ends_with_point && !right_hand;
		layout->row->ring->cells = ring;
		layout->row->ring->end = max(length, window + 1) - window;
	}

	memset(layout->cells, 0, layout->row->columns * sizeof(*layout->cells));
	for (unsigned int x = 0; x < window; x++) {
		unsigned int index = layout->row->step % ring + x;

		draw(&cells[x], hpdisp_numeral_figure(numeral, index % ring));
		if (hpdisp_numeral_figure(numeral, (index + right_hand) % ring).after_point)
			cells[x].flags |= HPDISP_CELL_POINT;
	}
	return 1;
}

static void survey(struct layout *layout)
{
	unsigned int x;

	layout->first_digit = !!(layout->row->can[0] & HPDISP_DIGIT_OVER_RANGE);
	layout->all_can = 0xffff;
	for (x = 0; x < layout->row->columns; x++) {
		layout->any_can |= can(layout, x);
		if (x >= layout->first_digit)
			layout->all_can &= can(layout, x);
	}
}

/* Returns what the over-range cell shows for the number's sign, which then is no figure. */
static u8 take_sign(const struct layout *layout, struct hpdisp_numeral *numeral)
{
	u16 signs = layout->first_digit ? layout->row->can[0] : 0;

	if (numeral->plus && signs & HPDISP_DIGIT_PLUS)
		return HPDISP_CELL_PLUS;
	if (!numeral->minus || !(signs & HPDISP_DIGIT_MINUS))
		return 0;

	numeral->minus = false;
	numeral->figures += numeral->spaces;
	numeral->count -= numeral->spaces;
	return HPDISP_CELL_MINUS;
}

int hpdisp_number_format(const struct hpdisp_number_row *row, const struct hpdisp_numeral *numeral,
			 struct hpdisp_cell *cells, const char **why)
{
	struct layout layout = { .row = row, .cells = cells, .why = why };
	struct hpdisp_numeral fixed = *numeral;
	u8 sign;
	int ret;

	if (numeral->why) {
		*why = numeral->why;
		return -EINVAL;
	}

	survey(&layout);
	sign = take_sign(&layout, &fixed);
	ret = fit(&layout, &fixed, sign);
	if (ret && fixed.zero) {
		fixed.zero = false;
		ret = fit(&layout, &fixed, sign);
	}

	if (ret == -ERANGE && row->may_scroll && row->columns > layout.first_digit)
		return scroll(&layout, numeral);
	return ret;
}
