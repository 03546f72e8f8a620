// SPDX-License-Identifier: GPL-2.0
/* What an HPDL-1414 and an HDSP-078x store and show */
#include "bench.h"

static void put_char(int module, int address, int code)
{
	play("A=%x,D=%x +20 WR%d=0 +130 WR%d=1 +50", address, code, module, module);
}

static void put_digit(int digit, int code)
{
	play("D=%x LE%d=0 +100 LE%d=1 +50", code, digit, digit);
}

static void address_0_is_rightmost(void)
{
	START(PINS_1414, .part = "hpdl-1414", .modules = 2, .rows = 2);
	EXPECT(!strchr(text(), ' '));
	EXPECT_EQ(stats()->peak_segments, 0);
	for (int i = 0; i < 8; i++)
		put_char(i / 4, i % 4, 'A' + i);
	EXPECT_STR(text(), "DCBA\nHGFE");
	EXPECT_EQ(stats()->char_writes, 8);
}

static void has_64_distinct_characters_within_10_segments(void)
{
	unsigned int seen[128];

	START(PINS_1414, .part = "hpdl-1414", .modules = 2);
	for (int code = 0; code < 128; code++) {
		bool lit = code > 0x20 && code < 0x60;

		put_char(0, 3, code);
		seen[code] = cell(0).segments;
		EXPECT_EQ(cell(0).ch, lit ? code : ' ');
		EXPECT_EQ(cell(0).code, code);
		EXPECT_EQ(!!seen[code], lit);
		for (int other = 0; lit && other < code; other++)
			EXPECT(seen[other] != seen[code]);
	}
	EXPECT_EQ(stats()->peak_segments, 10);
}

static void is_transparent_while_wr_is_low(void)
{
	START(PINS_1414, .part = "hpdl-1414", .modules = 2);
	play("D=41 WR1=0");
	EXPECT_EQ(cell(7).ch, 'A');
	play("+50 D=42");
	EXPECT_EQ(cell(7).ch, 'B');
	play("+80 WR1=1 +50 D=43");
	EXPECT_EQ(cell(7).ch, 'B');
}

static void expect_codes(const char *part, const char *want)
{
	char got[64] = "";

	START("D=0 LE0=1", .part = part, .modules = 1);
	for (int code = 0; code < 16; code++) {
		put_digit(0, code);
		strcat(got, text());
		EXPECT_EQ(cell(0).code, code);
	}
	EXPECT_STR(got, want);
}

static void decodes_all_16_codes(void)
{
	expect_codes("hdsp-0781", "0123456789█  -  ");
	expect_codes("5082-7300", "0123456789█  -  ");
	expect_codes("5082-7340", "0123456789ABCDEF");
	expect_codes("til311", "0123456789ABCDEF");
	expect_codes("hdsp-0784", "0123456789ABCDEF");
	EXPECT_STR(dots(0), "1e 10 10 1c 10 10 10");
}

static void latches_the_point_on_its_side(void)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	play("DP=0");
	put_digit(0, 4);
	play("DP=1");
	put_digit(1, 2);
	EXPECT_STR(text(), "4.2");

	START(PINS_078X, .part = "hdsp-0792", .modules = 2, .dp_unwired = 2);
	play("DP=0");
	put_digit(0, 4);
	put_digit(1, 2);
	EXPECT_STR(text(), ".42");
}

static void is_transparent_while_le_is_low(void)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	play("LE0=0,LE1=0 +100 LE0=1 +50 D=7");
	EXPECT_STR(text(), "07");
}

static void blanking_keeps_the_digit(void)
{
	START("D=0 LE0=1 LE1=1 BL=0 BL1=0", .part = "hdsp-0884", .modules = 2);
	put_digit(0, 0xa);
	play("BL1=1");
	put_digit(1, 0xb);
	EXPECT_STR(text(), "A ");
	EXPECT_STR(dots(1), "00 00 00 00 00 00 00");
	play("BL=1,BL1=0");
	EXPECT_STR(text(), "  ");
	play("BL=0");
	EXPECT_STR(text(), "AB");
}

static void til311_points_are_neither_latched_nor_blanked(void)
{
	START("D=0 LE0=1 LE1=1 BL=0 DPL0=1 DPR0=1 DPR1=1", .part = "til311", .modules = 2);
	put_digit(0, 0xa);
	put_digit(1, 0xb);
	play("DPR0=0");
	EXPECT_STR(text(), "A.B");
	play("DPR0=z,DPL0=0,DPR1=0,BL=1");
	EXPECT_STR(text(), ".  .");
	EXPECT_EQ(cell(0).permille, 1000);
	EXPECT_EQ(model_connect(bench.model, "DP", MODEL_HIGH), -1);
}

static void over_range_cell_leads_the_digits(void)
{
	START(PINS_078X " PLUS=0 MINUS=0 ONE=0 ODP=0", .part = "hdsp-0781", .modules = 2,
	      .over_range = true);
	put_digit(0, 9);
	put_digit(1, 8);
	EXPECT_STR(text(), " 98");
	play("MINUS=1,ONE=1,ODP=1");
	EXPECT_STR(text(), "-1.98");
	play("PLUS=1");
	EXPECT_STR(text(), "+1.98");
	play("MINUS=0,ODP=z");
	EXPECT_STR(text(), "|198");
}

static void over_range_part_is_one_cell_with_no_inputs(void)
{
	START("ONE=0 VDD=0", .part = "hdsp-0983", .modules = 1);
	play("ONE=1");
	EXPECT_STR(text(), " ");
	play("VDD=1");
	EXPECT_STR(text(), "1");
	EXPECT_EQ(model_connect(bench.model, "LE0", MODEL_HIGH), -1);
}

void test_latches(void)
{
	RUN("1414", address_0_is_rightmost);
	RUN("1414", has_64_distinct_characters_within_10_segments);
	RUN("1414", is_transparent_while_wr_is_low);
	RUN("078x", decodes_all_16_codes);
	RUN("078x", latches_the_point_on_its_side);
	RUN("078x", is_transparent_while_le_is_low);
	RUN("078x", blanking_keeps_the_digit);
	RUN("078x", til311_points_are_neither_latched_nor_blanked);
	RUN("078x", over_range_cell_leads_the_digits);
	RUN("078x", over_range_part_is_one_cell_with_no_inputs);
}
