// SPDX-License-Identifier: GPL-2.0
/* The shapes in the parts' ROMs, against the figures in their sheets */
#include "bench.h"

/* The sheet's names, in the order of enum model_segment */
static const char *const segment_names[] = {
	"a1", "a2", "b", "c", "d2", "d1", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "DP",
};

/* From 0x20 on, four to a line */
static const char *const sheet_1414[64] = {
	"", "iDP", "fi", "bcd2d1g1g2il",
	"a1a2cd2d1fg1g2il", "a1cd1fg1g2ijlm", "a1cd2d1eg1hik", "j",
	"jk", "hm", "g1g2hijklm", "g1g2il",
	"m", "g1g2", "DP", "jm",
	"a1d2efil", "il", "a1d2eg1i", "a1d2g1il",
	"fg1il", "a1d2fg1l", "a1d2efg1l", "a1il",
	"a1d2efg1il", "a1d2fg1il", "a1d2", "a1m",
	"d2d1jm", "d2d1g1g2", "d2d1hk", "a1a2bg2l",
	"a1a2bcd2d1eg1l", "a1a2bcefg1g2", "a1a2bcd2d1g2il", "a1a2d2d1ef",
	"a1a2bcd2d1il", "a1a2d2d1efg1", "a1a2efg1", "a1a2cd2d1efg2",
	"bcefg1g2", "a1a2d2d1il", "a1a2d2eil", "efg1jk",
	"d2d1ef", "bcefhj", "bcefhk", "a1a2bcd2d1ef",
	"a1a2befg1g2", "a1a2bcd2d1efk", "a1a2befg1g2k", "a1a2cd2d1fg1g2",
	"a1a2il", "bcd2d1ef", "efjm", "bcefkm",
	"hjkm", "hjl", "a1a2d2d1jm", "a1d2ef",
	"hk", "a2bcd1", "km", "d2d1",
};

static void expect_segments(const char *pins, const char *part, const char *write)
{
	START(pins, .part = part, .modules = 2, .starts_blank = true);
	for (int code = 0x20; code < 0x60; code++) {
		char lit[32] = "";

		play("A=3,D=%x +500 %s", code, write);
		for (size_t i = 0; i < ARRAY_LENGTH(segment_names); i++) {
			if (cell(0).segments >> i & 1)
				strcat(lit, segment_names[i]);
		}
		context("%s, '%c'", part, code);
		CHECK_STR(lit, sheet_1414[code - 0x20]);
	}
}

MODEL_TEST(segment_parts_show_the_sheets_characters)
{
	static const char *const family_2416[] = { "hpdl-2416", "dl2416t", "dl3416" };

	expect_segments(PINS_1414, "hpdl-1414", "WR0=0 +500 WR0=1 +500");
	expect_segments(PINS_1414, "dl1414", "WR0=0 +500 WR0=1 +500");
	for (size_t i = 0; i < ARRAY_LENGTH(family_2416); i++)
		expect_segments(PINS_2416, family_2416[i], "CE0=0 +500 WR=0 +500 WR=1 +500 CE0=1");
}

static const char *dots_211x(int code)
{
	play("A=18,D=%x +10 CE0=0,WR=0 +140 CE0=1,WR=1 +60", code);
	return dots(0);
}

/* The hash was taken over the rows in the sheet's figure, from code 0 on. */
MODEL_TEST(the_211x_shows_the_sheets_dots)
{
	unsigned int hash = 0;

	START(PINS_211X, .part = "hdsp-2112", .modules = 2, .starts_blank = true);
	CHECK_STR(dots_211x('!'), "08 08 08 08 08 00 08");
	CHECK_STR(dots_211x('@'), "0e 11 17 15 17 10 0e");
	CHECK_STR(dots_211x('a'), "00 00 0e 12 12 12 0d");
	CHECK_STR(dots_211x(0x1f), "11 0a 04 04 0e 04 04");
	CHECK_STR(dots_211x(0x7f), "0a 15 0a 15 0a 15 0a");
	for (int code = 0; code < 128; code++) {
		dots_211x(code);
		for (int row = 0; row < 7; row++)
			hash = hash * 33 + cell(0).dots[row];
	}
	CHECK_EQ(hash, 0x45fc024b);
}
