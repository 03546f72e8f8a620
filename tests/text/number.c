// SPDX-License-Identifier: GPL-2.0
/* Numbers on rows of digits. rig.h has the letters that describe a row. */
#include <errno.h>
#include <limits.h>
#include <string.h>

#include "../lib/check.h"
#include "input/decode.h"
#include "rig.h"

#define FIXED	(-1L)

static struct hpdisp_cell cells[RIG_DIGITS_MAX];

static const char *laid_out(const char *kinds, const char *text, long step)
{
	static char shown[RIG_READING_MAX];
	u16 can[RIG_DIGITS_MAX], chars[2048];
	struct hpdisp_number_row row = wire_digits(kinds, can);
	const char *why;
	int ret;

	row.may_scroll = step != FIXED;
	row.step = step;
	ret = hpdisp_text_decode((const u8 *)text, strlen(text), chars, &why);
	ret = format_number(&row, chars, ret, cells, &why);
	if (ret < 0)
		return ret == -ERANGE ? "ERANGE" : "EINVAL";
	read_digits(shown, &row, cells);
	return shown;
}

#define SHOWS(kinds, text, want)		CHECK_STR(laid_out(kinds, text, FIXED), want)
#define SCROLLS(kinds, text, step, want)	CHECK_STR(laid_out(kinds, text, step), want)

TEST(text_is_right_aligned)
{
	SHOWS("RRRR", "42", "  42");
	SHOWS("RRRR", " \t 42\u00a0    ", "  42");
	SHOWS("RRRR", "0042", "0042");
	SHOWS("RRRR", "1 2", " 1 2");
	SHOWS("RRRR", "４２", "  42");
	SHOWS("RRRR", "", "    ");
	SHOWS("hhhh", "  ", "    ");
}

TEST(signs)
{
	SHOWS("RRRR", "-4.27", "-4.27");
	SHOWS("RRRR", "−5", "  -5");
	SHOWS("RRRR", "+1234", "1234");
	SHOWS("RRRR", "1-2", " 1-2");
	SHOWS("RRRR", "----", "----");
	SHOWS("RRRR", "+-5", "EINVAL");
	SHOWS("RRRR", "1+2", "EINVAL");
	SHOWS("HHHH", "-5", "EINVAL");
}

TEST(a_point_is_lit_by_the_cell_that_has_it)
{
	SHOWS("RRRR", "12.34", "12.34");
	CHECK_EQ(cells[1].flags, HPDISP_CELL_CODE | HPDISP_CELL_POINT);
	SHOWS("LLLL", "12,34", "12.34");
	CHECK_EQ(cells[2].flags, HPDISP_CELL_CODE | HPDISP_CELL_POINT);
	SHOWS("RRRR", "12:34", "12.34");
	SHOWS("LLLL", "12:34", "12.34");
}

TEST(a_point_without_a_neighbour_gets_a_blank_cell)
{
	SHOWS("RRRR", "1.2.3.4.", "1.2.3.4.");
	SHOWS("LLLLL", "1.2.3.4.", "1.2.3.4. ");
	SHOWS("LLLL", "1.2.3.4.", "ERANGE");
	SHOWS("RRRR", "1..2", " 1. .2");
	SHOWS("LLLL", "1..2", " 1. .2");
	SHOWS("RRRR", ":30", "  .30");
	SHOWS("RR", ".", "  .");
	SHOWS("LL", ".", " . ");
}

TEST(a_point_that_is_not_wired_is_refused)
{
	SHOWS("NRNN", "1.25", " 1.25");
	SHOWS("NRNN", "12.5", "EINVAL");
	SHOWS("NRNN", "125.", "EINVAL");
	SHOWS("NNLN", "1.25", " 1.25");
	SHOWS("NNNN", "1.5", "EINVAL");
	SHOWS("HHHH", "1.5", "EINVAL");
}

TEST(a_bare_fraction_gains_a_zero_where_it_fits)
{
	SHOWS("RRRR", ".5", "  0.5");
	SHOWS("LLLL", "-,5", " -0.5");
	SHOWS("RR", "-.5", "-.5");
	SHOWS("LLLL", ".1234", ".1234");
	SHOWS("RRRR", ".1234", "ERANGE");
}

TEST(group_separators_are_dropped)
{
	SHOWS("RRRRR", "1,234.5", "1234.5");
	SHOWS("RRRRR", "1.234,5", "1234.5");
	SHOWS("RRRRR", "1'234.5", "1234.5");
	SHOWS("RRRRR", "-1’234", "-1234");
	SHOWS("NNNNNNN", "1,234,567", "1234567");
	SHOWS("RRRRRRRR", "1.234.567,8", "1234567.8");
}

TEST(marks_that_do_not_group_are_points)
{
	SHOWS("RRRR", "1,234", "1.234");
	SHOWS("RRRR", "1,2,3", " 1.2.3");
	SHOWS("RRRRRRR", "1.234.567", "1.234.567");
	SHOWS("RRRRR", "1,5 2.5", "1.5 2.5");
	SHOWS("RRRRR", "12:34,5", "12.34.5");
}

TEST(bad_groups_are_refused)
{
	SHOWS("RRRRRRRR", "1,23.4", "EINVAL");
	SHOWS("RRRRRRRR", "1234,567.8", "EINVAL");
	SHOWS("RRRRRRRR", "0,123.4", "EINVAL");
	SHOWS("RRRRRRRR", ",123.4", "EINVAL");
	SHOWS("RRRRRRRR", "1.234,567.8", "EINVAL");
	SHOWS("RRRRRRRR", "1,234,56", "EINVAL");
	SHOWS("RRRRRRRR", "5'11", "EINVAL");
	SHOWS("RRRRRRRR", "1'234.5'6", "EINVAL");
}

TEST(what_is_no_number_is_refused)
{
	SHOWS("RRRR", "1e3", "EINVAL");
	SHOWS("RRRR", "1.5E-10", "EINVAL");
	SHOWS("RRRR", "0x10", "EINVAL");
	SHOWS("RRRR", "5%", "EINVAL");
	SHOWS("RRRR", "2²", "EINVAL");
	SHOWS("RRRR", "\u0131", "EINVAL");
	SHOWS("RRRR", "\ue000", "EINVAL");
	SHOWS("RRRR", "1\n2", "EINVAL");
}

TEST(what_does_not_fit_is_refused)
{
	SHOWS("RRRR", "12345", "ERANGE");
	SHOWS("RRRR", "-1234", "ERANGE");
	SHOWS("RRRR", "1.2345", "ERANGE");
}

TEST(hexadecimal)
{
	SHOWS("hhhh", "beEF", "BEEF");
	SHOWS("hhhh", "0x1f", "001F");
	SHOWS("HHHH", "0X1F", "  1F");
	SHOWS("hhhh", "0x", "    ");
	SHOWS("HHHH", "a b", " A B");
	SHOWS("hhhh", "a b", "EINVAL");
	SHOWS("hhhh", "0x0x1", "EINVAL");
	SHOWS("hhhh", "fg", "EINVAL");
	SHOWS("hhhh", "0x12345", "ERANGE");
}

TEST(raw_codes_pass_as_they_are)
{
	SHOWS("RRRR", "\uf00a.\uf000", "  A.0");
	SHOWS("RRRR", "\uf010", "EINVAL");
	SHOWS("O", "\uf001", "EINVAL");
}

TEST(the_over_range_cell_takes_the_sign_and_a_one)
{
	SHOWS("ORRR", "-1.999", "-1.999");
	CHECK_EQ(cells[0].flags, HPDISP_CELL_MINUS | HPDISP_CELL_CODE | HPDISP_CELL_POINT);
	SHOWS("OLLL", "+19.99", "+19.99");
	SHOWS("ORRR", "-1", "-  1");
	SHOWS("ORRR", "123", " 123");
	SHOWS("ORRR", "-.123", "-.123");
	SHOWS("ORRR", "2000", "ERANGE");
	SHOWS("ORRR", "--123", "ERANGE");
	SHOWS("Ohh", "-0xa", "-0A");
	SHOWS("Ohh", "-", "EINVAL");
}

TEST(an_over_range_cell_without_signs_leaves_them_to_the_digits)
{
	SHOWS("1RRR", "-12", " -12");
	SHOWS("1RRR", "+1234", "1234");
	SHOWS("1RRR", "-123", "ERANGE");
	SHOWS("1RRR", "1.234", "EINVAL");
	SHOWS("1LLL", "1.234", "1.234");
}

TEST(an_over_range_cell_alone)
{
	SHOWS("O", "+", "+");
	SHOWS("O", "-", "-");
	SHOWS("O", "1", "1");
	SHOWS("O", "-1.", "-1.");
	SHOWS("O", ".", " .");
	SHOWS("O", "0", "EINVAL");
	SHOWS("1", "-", "EINVAL");
	SCROLLS("O", "11", 0, "ERANGE");
}

TEST(only_what_does_not_fit_scrolls)
{
	SCROLLS("RRRR", "12", 3, "  12");
	SCROLLS("RRRR", "-12.345", 0, "-12.3");
	SCROLLS("RRRR", "-12.345", 1, "12.34");
	SCROLLS("RRRR", "-12.345", 4, "45 -");
	SCROLLS("RRRR", "-12.345", 7, "-12.3");
	SCROLLS("RRRR", "-12.345", UINT_MAX, "345 ");
	SCROLLS("LLLL", "-12.345", 3, ".345 ");
	SCROLLS("LLLL", "1234.", 2, "34. 1");
	SCROLLS("hhhh", "0xabcde", 3, "DEAB");
	SCROLLS("ORR", "-1234", 0, " -1");
}

TEST(scrolling_is_refused_if_any_window_would_be_wrong)
{
	SCROLLS("NRNN", "12.3456", 0, "EINVAL");
	SCROLLS("RRLL", "12.3456", 0, "EINVAL");
	SCROLLS("Ohh", "-1234", 0, "EINVAL");
	SCROLLS("RRRR", "123456x", 0, "EINVAL");
}

TEST(the_longest_line_scrolls_to_its_end)
{
	char text[2049] = {};

	memset(text, '7', 2047);
	text[2047] = '3';
	SCROLLS("RRRR", text, 2046, "73 7");
}
