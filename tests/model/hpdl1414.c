// SPDX-License-Identifier: GPL-2.0
/* What an HPDL-1414 stores and shows */
#include "bench.h"

static void put_char(int module, int address, int code)
{
	play("A=%x,D=%x +20 WR%d=0 +130 WR%d=1 +50", address, code, module, module);
}

MODEL_TEST(address_0_is_rightmost)
{
	START(PINS_1414, .part = "hpdl-1414", .modules = 2, .rows = 2);
	CHECK(!strchr(seen(), ' '));
	CHECK_EQ(stats()->peak_segments, 0);
	for (int i = 0; i < 8; i++)
		put_char(i / 4, i % 4, 'A' + i);
	CHECK_STR(seen(), "DCBA\nHGFE");
	CHECK_EQ(stats()->char_writes, 8);
}

MODEL_TEST(has_64_distinct_characters_within_10_segments)
{
	unsigned int seen[128];

	START(PINS_1414, .part = "hpdl-1414", .modules = 2);
	for (int code = 0; code < 128; code++) {
		bool lit = code > 0x20 && code < 0x60;

		put_char(0, 3, code);
		seen[code] = cell(0).segments;
		CHECK_EQ(cell(0).ch, lit ? code : ' ');
		CHECK_EQ(cell(0).code, code);
		CHECK_EQ(!!seen[code], lit);
		for (int other = 0; lit && other < code; other++)
			CHECK(seen[other] != seen[code]);
	}
	CHECK_EQ(stats()->peak_segments, 10);
}

MODEL_TEST(is_transparent_while_wr_is_low)
{
	START(PINS_1414, .part = "hpdl-1414", .modules = 2);
	play("D=41 WR1=0");
	CHECK_EQ(cell(7).ch, 'A');
	play("+50 D=42");
	CHECK_EQ(cell(7).ch, 'B');
	play("+80 WR1=1 +50 D=43");
	CHECK_EQ(cell(7).ch, 'B');
}
