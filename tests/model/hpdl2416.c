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

static void address_0_is_rightmost_and_data_is_taken_last(void)
{
	start("hpdl-2416", 0);
	EXPECT_STR(text(), "ABCDEFG ");
	play("A=0,D=58,CE0=0,CE1=0 +20 WR=0 +99 D=59 +80");
	EXPECT_STR(text(), "ABCDEFG ");
	play("WR=1");
	EXPECT_STR(text(), "ABCYEFGY");
	EXPECT_EQ(stats()->char_writes, 10);
}

static void a_cursor_hides_its_character_while_cue_is_high(void)
{
	start("dl2416t", 0);
	put(0, 1, 0x3f);
	EXPECT_STR(text(), "ABCDEFG ");
	play("CUE=1");
	EXPECT_STR(text(), "A█CDEFG ");
	EXPECT_EQ(cell(1).segments, 0x1ffff);
	EXPECT_EQ(cell(1).permille, 1000);
	EXPECT(cell(1).cursor && stats()->peak_segments <= 10);
	EXPECT_EQ(stats()->peak_cursors, 1);
	play("BL=0");
	EXPECT_STR(text(), "        ");
	put(0, 1, 0);
	play("BL=1");
	EXPECT_STR(text(), "ABCDEFG ");

	start("hdlg-2416", 0);
	light_cursors(1);
	EXPECT_STR(dots(0), "1f 1f 1f 1f 1f 1f 1f");
	EXPECT_EQ(cell(0).permille, 500);
}

static void expect_clear(const char *part, int ns, const char *want)
{
	start(part, 0);
	light_cursors(1);
	play("CLR=0 +%d", ns - 1);
	EXPECT_EQ(cell(1).ch, 'B');
	play("+1");
	EXPECT_STR(text(), want);
	EXPECT_EQ(stats()->clears, 2);
}

static void clear_spares_the_cursors_of_some_parts(void)
{
	expect_clear("hpdl-2416", 4000000, "█       ");
	expect_clear("dl2416t", 1000, "        ");
	expect_clear("dl3416", 15000000, "█       ");
	expect_clear("hdlo-2416", 10000, "        ");
}

static void hdlx_rom_is_as_in_the_sheet(void)
{
	static char seen[128][24], all[512];

	START(PINS_2416, .part = "hdly-2416", .modules = 2, .starts_blank = true);
	for (int code = 0; code < 128; code++) {
		put(1, 7, code);
		strcat(all, text() + 7);
		sprintf(seen[code], "%s", dots(7));
		EXPECT_EQ(!strcmp(seen[code], dots(0)), code == ' ');
		for (int other = 0; other < code; other++)
			EXPECT(strcmp(seen[other], seen[code]));
	}
	EXPECT_HAS(all, "ì↑→↓←¿àØøòùÑÇêÉéè");
	EXPECT_HAS(all, "èÆæÅåÄäÖöÜü℃℉ß£¥ !\"#");
	EXPECT_HAS(all, "XYZ[\\]^_`abc");
	EXPECT_HAS(all, "xyz{¦}~▒");
}

static void hdlx_has_eight_levels_a_module(void)
{
	static const int levels[] = { 1000, 600, 400, 270, 170, 100, 70, 30 };

	start("hdls-2416", 0);
	for (int code = 0; code < 8; code++) {
		put(0, 5, code << 3);
		EXPECT_EQ(cell(7).permille, levels[code]);
		EXPECT_EQ(cell(3).permille, 1000);
		EXPECT_EQ(model_control_word(bench.model, 1), code << 3);
	}
	EXPECT_EQ(stats()->control_writes, 8);

	start("hdlu-2416", 0);
	put(0, 0, 1 << 3);
	EXPECT_EQ(cell(0).permille, 600);
	EXPECT_EQ(cell(4).permille, 270);
}

static void hdlx_cells_can_outlast_blanking(void)
{
	start("hdla-2416", 0);
	put(0, 1, 0x06);
	EXPECT_STR(text(), " B  EFGh");
	play("BL=0");
	EXPECT_STR(text(), " B      ");
	put(0, 0, 0x7c);
	EXPECT_STR(text(), "        ");
	play("BL=1");
	EXPECT_STR(text(), "ABCDEFGh");
	EXPECT_EQ(cell(0).permille, 1000);
}

static void expect_cursor_limit(const char *part, int ambient_c, int limit)
{
	start(part, ambient_c);
	light_cursors(limit);
	play(MINUTE " " MINUTE);
	EXPECT_STR(broken(), "");
	if (limit == 4)
		return;
	light_cursors(limit + 1);
	play("~59999999000 BL=0 BL=1 " MINUTE);
	EXPECT_STR(broken(), "");
	play("~1 " MINUTE " " MINUTE);
	EXPECT_STR(broken(), "cursor-time");
}

static void cursors_are_limited_by_time_and_heat(void)
{
	static const int limits[][2] = {
		{ 55, 4 }, { 56, 3 }, { 60, 3 }, { 61, 2 }, { 68, 2 }, { 69, 1 }, { 75, 1 },
		{ 76, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++)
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

static void dimming_by_bl_has_to_be_fast(void)
{
	EXPECT_STR(dimmed("hpdl-2416", 20000000), "");
	EXPECT_STR(dimmed("hpdl-2416", 50000), "f_BL");
	EXPECT_STR(dimmed("dl2416t", 400000), "");
	EXPECT_STR(dimmed("dl2416t", 400001), "f_BL");
	EXPECT_STR(dimmed("dl3416", 400001), "f_BL");
	EXPECT_STR(dimmed("hdlo-2416", 100000), "");
	EXPECT_STR(dimmed("hdlo-2416", 100001), "f_BL");
}

static void power_on_leaves_cursors_and_blanking_set(void)
{
	START("D=0 A=0 WR=1 CE0=1 CUE=0", .part = "hdlo-2416", .modules = 1);
	EXPECT(!strchr(text(), ' '));
	play("CUE=1");
	EXPECT_HAS(text(), "███");

	START(PINS_2416, .part = "hdlo-2416", .modules = 2);
	put_text("ABCDEFGH");
	EXPECT_STR(text(), " BCDE GH");
	put(0, 0, 0x38);
	model_interrupt_power(bench.model);
	EXPECT_EQ(model_control_word(bench.model, 0), 0x04);
	EXPECT(!strstr(text(), "BCD"));
}

static void a_glitch_reaches_the_registers(void)
{
	unsigned int controls = 0;

	start("hdlo-2416", 0);
	play("CUE=1");
	for (unsigned int seed = 0; seed < 32; seed++) {
		model_scramble(bench.model, seed);
		controls |= model_control_word(bench.model, 1);
	}
	EXPECT_EQ(controls, 0x7c);
	EXPECT(stats()->peak_cursors);
}

void test_2416(void)
{
	RUN("2416", address_0_is_rightmost_and_data_is_taken_last);
	RUN("2416", a_cursor_hides_its_character_while_cue_is_high);
	RUN("2416", clear_spares_the_cursors_of_some_parts);
	RUN("2416", hdlx_rom_is_as_in_the_sheet);
	RUN("2416", hdlx_has_eight_levels_a_module);
	RUN("2416", hdlx_cells_can_outlast_blanking);
	RUN("2416", cursors_are_limited_by_time_and_heat);
	RUN("2416", dimming_by_bl_has_to_be_fast);
	RUN("2416", power_on_leaves_cursors_and_blanking_set);
	RUN("2416", a_glitch_reaches_the_registers);
}
