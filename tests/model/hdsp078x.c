// SPDX-License-Identifier: GPL-2.0
/* What an HDSP-078x stores and shows */
#include "bench.h"

static void put_digit(int digit, int code)
{
	play("D=%x LE%d=0 +100 LE%d=1 +50", code, digit, digit);
}

static void expect_codes(const char *part, const char *want)
{
	char got[64] = "";

	START("D=0 LE0=1", .part = part, .modules = 1);
	for (int code = 0; code < 16; code++) {
		put_digit(0, code);
		strcat(got, seen());
		CHECK_EQ(cell(0).code, code);
	}
	CHECK_STR(got, want);
}

MODEL_TEST(decodes_all_16_codes)
{
	expect_codes("hdsp-0781", "0123456789█  -  ");
	expect_codes("5082-7300", "0123456789█  -  ");
	expect_codes("5082-7340", "0123456789ABCDEF");
	expect_codes("til311", "0123456789ABCDEF");
	expect_codes("hdsp-0784", "0123456789ABCDEF");
	CHECK_STR(dots(0), "1e 10 10 1c 10 10 10");
}

MODEL_TEST(latches_the_point_on_its_side)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	play("DP=0");
	put_digit(0, 4);
	play("DP=1");
	put_digit(1, 2);
	CHECK_STR(seen(), "4.2");

	START(PINS_078X, .part = "hdsp-0792", .modules = 2, .dp_unwired = 2);
	play("DP=0");
	put_digit(0, 4);
	put_digit(1, 2);
	CHECK_STR(seen(), ".42");
}

MODEL_TEST(is_transparent_while_le_is_low)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	play("LE0=0,LE1=0 +100 LE0=1 +50 D=7");
	CHECK_STR(seen(), "07");
}

MODEL_TEST(blanking_keeps_the_digit)
{
	START("D=0 LE0=1 LE1=1 BL=0 BL1=0", .part = "hdsp-0884", .modules = 2);
	put_digit(0, 0xa);
	play("BL1=1");
	put_digit(1, 0xb);
	CHECK_STR(seen(), "A ");
	CHECK_STR(dots(1), "00 00 00 00 00 00 00");
	play("BL=1,BL1=0");
	CHECK_STR(seen(), "  ");
	play("BL=0");
	CHECK_STR(seen(), "AB");
}

MODEL_TEST(til311_points_are_neither_latched_nor_blanked)
{
	START("D=0 LE0=1 LE1=1 BL=0 DPL0=1 DPR0=1 DPR1=1", .part = "til311", .modules = 2);
	put_digit(0, 0xa);
	put_digit(1, 0xb);
	play("DPR0=0");
	CHECK_STR(seen(), "A.B");
	play("DPR0=z,DPL0=0,DPR1=0,BL=1");
	CHECK_STR(seen(), ".  .");
	CHECK_EQ(cell(0).permille, 1000);
	CHECK_EQ(model_connect(bench.model, "DP", MODEL_HIGH), -1);
}

MODEL_TEST(over_range_cell_leads_the_digits)
{
	START(PINS_078X " PLUS=0 MINUS=0 ONE=0 ODP=0", .part = "hdsp-0781", .modules = 2,
	      .over_range = true);
	put_digit(0, 9);
	put_digit(1, 8);
	CHECK_STR(seen(), " 98");
	play("MINUS=1,ONE=1,ODP=1");
	CHECK_STR(seen(), "-1.98");
	play("PLUS=1");
	CHECK_STR(seen(), "+1.98");
	play("MINUS=0,ODP=z");
	CHECK_STR(seen(), "|198");
}

MODEL_TEST(over_range_part_is_one_cell_with_no_inputs)
{
	START("ONE=0 VDD=0", .part = "hdsp-0983", .modules = 1);
	play("ONE=1");
	CHECK_STR(seen(), " ");
	play("VDD=1");
	CHECK_STR(seen(), "1");
	CHECK_EQ(model_connect(bench.model, "LE0", MODEL_HIGH), -1);
}
