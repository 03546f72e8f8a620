// SPDX-License-Identifier: GPL-2.0
/* What the 2416 family stores and shows, and the limits on its cursors and on BL */
#include "bench.h"

#define MINUTE	"~60000000000"

static void put(int cu, int index, int data)
{
	play("CU=%d,A=%x,D=%x,CE%d=0 +20 WR=0 +130 WR=1 +50 CE%d=1", cu, 3 - index % 4, data,
	     index / 4, index / 4);
}

static void put_text(const char *string)
{
	for (int i = 0; string[i]; i++)
		put(1, i, string[i]);
}

static void start(const char *part, int ambient_c)
{
	START(PINS_2416, .part = part, .modules = 2, .starts_blank = true, .ambient_c = ambient_c);
	put_text("ABCDEFGh");
}

static void light_cursors(int count)
{
	for (int i = 0; i < count; i++)
		put(0, i, 1);
	play("CUE=1");
}

MODEL_TEST(address_0_is_rightmost_and_data_is_taken_last)
{
	start("hpdl-2416", 0);
	CHECK_STR(seen(), "ABCDEFG ");
	play("A=0,D=58,CE0=0,CE1=0 +20 WR=0 +99 D=59 +80");
	CHECK_STR(seen(), "ABCDEFG ");
	play("WR=1");
	CHECK_STR(seen(), "ABCYEFGY");
	CHECK_EQ(stats()->char_writes, 10);
}

MODEL_TEST(a_cursor_hides_its_character_while_cue_is_high)
{
	start("dl2416t", 0);
	put(0, 1, 0x3f);
	CHECK_STR(seen(), "ABCDEFG ");
	play("CUE=1");
	CHECK_STR(seen(), "A█CDEFG ");
	CHECK_EQ(cell(1).segments, 0x1ffff);
	CHECK_EQ(cell(1).permille, 1000);
	CHECK(cell(1).cursor && stats()->peak_segments <= 10);
	CHECK_EQ(stats()->peak_cursors, 1);
	play("BL=0");
	CHECK_STR(seen(), "        ");
	put(0, 1, 0);
	play("BL=1");
	CHECK_STR(seen(), "ABCDEFG ");

	start("hdlg-2416", 0);
	light_cursors(1);
	CHECK_STR(dots(0), "1f 1f 1f 1f 1f 1f 1f");
	CHECK_EQ(cell(0).permille, 500);
}

static void expect_clear(const char *part, int ns, const char *want)
{
	start(part, 0);
	light_cursors(1);
	play("CLR=0 +%d", ns - 1);
	CHECK_EQ(cell(1).ch, 'B');
	play("+1");
	CHECK_STR(seen(), want);
	CHECK_EQ(stats()->clears, 2);
}

MODEL_TEST(clear_spares_the_cursors_of_some_parts)
{
	expect_clear("hpdl-2416", 4000000, "█       ");
	expect_clear("dl2416t", 1000, "        ");
	expect_clear("dl3416", 15000000, "█       ");
	expect_clear("hdlo-2416", 10000, "        ");
}

MODEL_TEST(hdlx_rom_is_as_in_the_sheet)
{
	static char each[128][24], all[512];

	START(PINS_2416, .part = "hdly-2416", .modules = 2, .starts_blank = true);
	for (int code = 0; code < 128; code++) {
		put(1, 7, code);
		strcat(all, seen() + 7);
		sprintf(each[code], "%s", dots(7));
		CHECK_EQ(!strcmp(each[code], dots(0)), code == ' ');
		for (int other = 0; other < code; other++)
			CHECK(strcmp(each[other], each[code]));
	}
	CHECK_HAS(all, "ì↑→↓←¿àØøòùÑÇêÉéè");
	CHECK_HAS(all, "èÆæÅåÄäÖöÜü℃℉ß£¥ !\"#");
	CHECK_HAS(all, "XYZ[\\]^_`abc");
	CHECK_HAS(all, "xyz{¦}~▒");
}

MODEL_TEST(hdlx_has_eight_levels_a_module)
{
	static const int levels[] = { 1000, 600, 400, 270, 170, 100, 70, 30 };

	start("hdls-2416", 0);
	for (int code = 0; code < 8; code++) {
		put(0, 5, code << 3);
		CHECK_EQ(cell(7).permille, levels[code]);
		CHECK_EQ(cell(3).permille, 1000);
		CHECK_EQ(model_control_word(bench.model, 1), code << 3);
	}
	CHECK_EQ(stats()->control_writes, 8);

	start("hdlu-2416", 0);
	put(0, 0, 1 << 3);
	CHECK_EQ(cell(0).permille, 600);
	CHECK_EQ(cell(4).permille, 270);
}

MODEL_TEST(hdlx_cells_can_outlast_blanking)
{
	start("hdla-2416", 0);
	put(0, 1, 0x06);
	CHECK_STR(seen(), " B  EFGh");
	play("BL=0");
	CHECK_STR(seen(), " B      ");
	put(0, 0, 0x7c);
	CHECK_STR(seen(), "        ");
	play("BL=1");
	CHECK_STR(seen(), "ABCDEFGh");
	CHECK_EQ(cell(0).permille, 1000);
}

static void expect_cursor_limit(const char *part, int ambient_c, int limit)
{
	start(part, ambient_c);
	light_cursors(limit);
	play(MINUTE " " MINUTE);
	CHECK_STR(broken(), "");
	if (limit == 4)
		return;
	light_cursors(limit + 1);
	play("~59999999000 BL=0 BL=1 " MINUTE);
	CHECK_STR(broken(), "");
	play("~1 " MINUTE " " MINUTE);
	CHECK_STR(broken(), "cursor-time");
}

MODEL_TEST(cursors_are_limited_by_time_and_heat)
{
	static const int limits[][2] = {
		{ 55, 4 }, { 56, 3 }, { 60, 3 }, { 61, 2 }, { 68, 2 }, { 69, 1 }, { 75, 1 },
		{ 76, 0 },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(limits); i++)
		expect_cursor_limit("hpdl-2416", limits[i][0], limits[i][1]);
	expect_cursor_limit("dl2416t", 0, 3);
	expect_cursor_limit("dl3416", 0, 3);
	expect_cursor_limit("hdlo-2416", 85, 4);
}

static const char *dimmed(const char *part, int period_ns)
{
	start(part, 0);
	for (int i = 0; i < 200; i++)
		play("BL=0 ~%d BL=1 ~1000", period_ns - 1000);
	return broken();
}

MODEL_TEST(dimming_by_bl_has_to_be_fast)
{
	CHECK_STR(dimmed("hpdl-2416", 20000000), "");
	CHECK_STR(dimmed("hpdl-2416", 50000), "f_BL");
	CHECK_STR(dimmed("dl2416t", 400000), "");
	CHECK_STR(dimmed("dl2416t", 400001), "f_BL");
	CHECK_STR(dimmed("dl3416", 400001), "f_BL");
	CHECK_STR(dimmed("hdlo-2416", 100000), "");
	CHECK_STR(dimmed("hdlo-2416", 100001), "f_BL");
}

MODEL_TEST(power_on_leaves_cursors_and_blanking_set)
{
	START("D=0 A=0 WR=1 CE0=1 CUE=0", .part = "hdlo-2416", .modules = 1);
	CHECK(!strchr(seen(), ' '));
	play("CUE=1");
	CHECK_HAS(seen(), "███");

	START(PINS_2416, .part = "hdlo-2416", .modules = 2);
	put_text("ABCDEFGH");
	CHECK_STR(seen(), " BCDE GH");
	put(0, 0, 0x38);
	model_interrupt_power(bench.model);
	CHECK_EQ(model_control_word(bench.model, 0), 0x04);
	CHECK(!strstr(seen(), "BCD"));
}

MODEL_TEST(a_glitch_reaches_the_registers)
{
	unsigned int controls = 0;

	start("hdlo-2416", 0);
	play("CUE=1");
	for (unsigned int seed = 0; seed < 32; seed++) {
		model_scramble(bench.model, seed);
		controls |= model_control_word(bench.model, 1);
	}
	CHECK_EQ(controls, 0x7c);
	CHECK(stats()->peak_cursors);
}
