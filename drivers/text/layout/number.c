// SPDX-License-Identifier: GPL-2.0
/*
 * Lays a number out on a row of digits, or refuses it: nothing is rounded, cut
 * off or left unlit. The text is read once to measure it and once to place it.
 * A point is a place between two cells, and whichever has a lamp there lights it.
 */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "number.h"
#include "numeral.h"

#define EITHER_POINT	(HPDISP_DIGIT_POINT_LEFT | HPDISP_DIGIT_POINT_RIGHT)

struct layout {
	const struct hpdisp_number_row *row;
	struct hpdisp_cell *cells;
	const char **why;
	unsigned int first_digit;	/* 1 after an over-range cell */
	u16 any_can;			/* of the row's cells */
	u16 all_can;			/* of its digits */
};

struct extent {
	size_t figures;
	u16 needs;
	bool has_point;
	bool starts_with_point;
	bool starts_with_digit;
	bool ends_with_point;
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

static int measure(const struct layout *layout, struct hpdisp_numeral numeral,
		   struct extent *extent)
{
	struct hpdisp_figure figure;
	int ret;

	*extent = (struct extent){};
	while ((ret = hpdisp_numeral_next(&numeral, &figure, layout->why)) > 0) {
		if (!extent->figures++) {
			extent->starts_with_point = figure.after_point;
			extent->starts_with_digit = !figure.after_point &&
						    (figure.flags & HPDISP_CELL_CODE);
		}
		extent->needs |= figure.needs;
		extent->has_point |= figure.after_point;
	}
	if (ret)
		return ret;

	extent->ends_with_point = figure.after_point;
	extent->has_point |= figure.after_point;
	if (extent->needs & ~layout->any_can)
		return lacks(layout, extent->needs & ~layout->any_can);
	if (extent->has_point && !(layout->any_can & EITHER_POINT))
		return lacks(layout, EITHER_POINT);
	return 0;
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
static int pad(const struct layout *layout, unsigned int end, const struct extent *extent)
{
	unsigned int x = 0;

	while (x < end && (can(layout, x) & HPDISP_DIGIT_BLANK))
		x++;
	if (x < end && !extent->starts_with_digit)
		return lacks(layout, HPDISP_DIGIT_BLANK);
	for (; x < end; x++)
		layout->cells[x].flags = HPDISP_CELL_CODE;
	return 0;
}

static int place(const struct layout *layout, unsigned int x, const struct hpdisp_figure *figure)
{
	if (!(can(layout, x) & figure->needs))
		return x < layout->first_digit ? too_long(layout) : lacks(layout, figure->needs);

	layout->cells[x].flags |= figure->flags;
	layout->cells[x].code = figure->code;
	return figure->after_point ? light_point(layout, x) : 0;
}

/* Right-aligned, with @sign in the over-range cell */
static int fit(const struct layout *layout, struct hpdisp_numeral numeral, u8 sign)
{
	unsigned int x, columns = layout->row->columns;
	struct hpdisp_figure figure;
	struct extent extent;
	bool carrier;
	int ret;

	memset(layout->cells, 0, columns * sizeof(*layout->cells));
	ret = measure(layout, numeral, &extent);
	if (ret || (!sign && !extent.figures && !extent.has_point))
		return ret;

	/* A last point that is on its cell's left takes a blank cell. */
	carrier = extent.ends_with_point && (can(layout, columns - 1) & HPDISP_DIGIT_POINT_LEFT);
	if (extent.figures + carrier > columns)
		return too_long(layout);

	x = columns - extent.figures - carrier;
	ret = pad(layout, x, &extent);
	for (; x < columns && !ret; x++) {
		hpdisp_numeral_next(&numeral, &figure, layout->why);
		ret = place(layout, x, &figure);
	}
	if (!ret && extent.ends_with_point && !carrier)
		ret = light_point(layout, columns);
	layout->cells[0].flags |= sign;
	return ret;
}

/* Every figure passes through every digit, so each digit must be able to show it. */
static int check_scroll(const struct layout *layout, const struct extent *extent)
{
	u16 needs = extent->needs;

	/* Without a gap, such a point would join the end to the start. */
	if (extent->starts_with_point || extent->ends_with_point)
		needs |= HPDISP_DIGIT_BLANK;
	if (needs & ~layout->all_can)
		return lacks(layout, needs & ~layout->all_can);
	if (extent->has_point && !(layout->all_can & EITHER_POINT))
		return lacks(layout, EITHER_POINT);
	return 0;
}

/* The cell that shows place @index of a ring of @ring figures, or NULL */
static struct hpdisp_cell *in_view(const struct layout *layout, size_t index, size_t ring)
{
	size_t x = layout->first_digit + (index + ring - layout->row->step % ring) % ring;

	return x < layout->row->columns ? &layout->cells[x] : NULL;
}

static int scroll(const struct layout *layout, struct hpdisp_numeral numeral)
{
	bool right_hand = layout->all_can & HPDISP_DIGIT_POINT_RIGHT;
	struct hpdisp_figure figure;
	struct hpdisp_cell *cell;
	struct extent extent;
	size_t index, ring;
	int ret;

	ret = measure(layout, numeral, &extent);
	if (!ret)
		ret = check_scroll(layout, &extent);
	if (ret)
		return ret;

	ring = extent.figures;
	if (layout->all_can & HPDISP_DIGIT_BLANK)
		ring += max(layout->row->gap, 1U);
	if (layout->row->ring) {
		size_t window = layout->row->columns - layout->first_digit;
		size_t length = extent.figures + (extent.ends_with_point && !right_hand);

		layout->row->ring->cells = ring;
		layout->row->ring->end = max(length, window + 1) - window;
	}

	/* The blank that follows the last figure may carry a point. */
	memset(layout->cells, 0, layout->row->columns * sizeof(*layout->cells));
	for (index = 0; index < min(ring, extent.figures + 1); index++) {
		hpdisp_numeral_next(&numeral, &figure, layout->why);
		cell = in_view(layout, index, ring);
		if (cell) {
			cell->flags |= figure.flags;
			cell->code = figure.code;
		}
		if (right_hand)
			cell = in_view(layout, index + ring - 1, ring);
		if (cell && figure.after_point)
			cell->flags |= HPDISP_CELL_POINT;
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

static bool starts_with(const struct hpdisp_numeral *numeral, u16 ch)
{
	return numeral->len && numeral->text[0] == ch;
}

static bool skip(struct hpdisp_numeral *numeral, u16 ch)
{
	if (!starts_with(numeral, ch))
		return false;
	numeral->text++;
	numeral->len--;
	return true;
}

static void trim(struct hpdisp_numeral *numeral)
{
	while (numeral->len && numeral->text[numeral->len - 1] == ' ')
		numeral->len--;
	while (starts_with(numeral, ' '))
		skip(numeral, ' ');
}

/* Takes off a leading sign, and returns what the over-range cell shows for it. */
static u8 take_sign(const struct layout *layout, struct hpdisp_numeral *numeral)
{
	u16 signs = layout->first_digit ? layout->row->can[0] : 0;
	struct hpdisp_numeral rest = *numeral;

	if (skip(numeral, '-')) {
		numeral->minus = true;
		return signs & HPDISP_DIGIT_MINUS ? HPDISP_CELL_MINUS : 0;
	}
	if (!skip(&rest, '+'))
		return 0;

	/* The plus of "+-1" stays in the text, to be refused. */
	trim(&rest);
	if (starts_with(&rest, '-'))
		return 0;
	*numeral = rest;
	return signs & HPDISP_DIGIT_PLUS ? HPDISP_CELL_PLUS : 0;
}

static void take_hex_prefix(struct hpdisp_numeral *numeral)
{
	struct hpdisp_numeral rest = *numeral;

	if (skip(&rest, '0') && (skip(&rest, 'x') || skip(&rest, 'X')) &&
	    (!rest.len || hpdisp_hex_value(rest.text[0]) >= 0))
		*numeral = rest;
}

static bool is_bare_fraction(struct hpdisp_numeral rest)
{
	return (skip(&rest, '.') || skip(&rest, ',')) && rest.len && hpdisp_is_digit(rest.text[0]);
}

int hpdisp_number_format(const struct hpdisp_number_row *row, const u16 *text,
			 size_t len, struct hpdisp_cell *cells, const char **why)
{
	struct layout layout = { .row = row, .cells = cells, .why = why };
	struct hpdisp_numeral whole = { .text = text, .len = len };
	struct hpdisp_numeral fixed;
	u8 sign;
	int ret;

	survey(&layout);
	trim(&whole);
	sign = take_sign(&layout, &whole);
	if (layout.any_can & HPDISP_DIGIT_HEX)
		take_hex_prefix(&whole);
	whole.zero = is_bare_fraction(whole);

	fixed = whole;
	if (sign) {
		fixed.minus = false;
		trim(&fixed);
	}
	ret = fit(&layout, fixed, sign);
	if (ret && fixed.zero) {
		fixed.zero = false;
		ret = fit(&layout, fixed, sign);
	}

	if (ret == -ERANGE && row->may_scroll && row->columns > layout.first_digit)
		return scroll(&layout, whole);
	return ret;
}
