// SPDX-License-Identifier: GPL-2.0
/* What all the families share: sizes, pins, the list of violations, and drawing */
#include "bench.h"

MODEL_TEST(impossible_displays_are_refused)
{
	static const struct model_config configs[] = {
		{ .modules = 1 },
		{ .part = "hdsp-211", .modules = 1 },
		{ .part = "hdsp-2112" },
		{ .part = "hdsp-2112", .modules = MODEL_MAX_MODULES + 1 },
		{ .part = "hdsp-2112", .modules = 2, .rows = 3 },
		{ .part = "hdsp-2112", .modules = 2, .rows = -1 },
		{ .part = "hpdl-1414", .modules = 1, .over_range = true },
		{ .part = "hdsp-0783", .modules = 2 },
		{ .part = "hcms-2902", .modules = 1, .ambient_c = 86 },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(configs); i++)
		CHECK(!model_new(&configs[i]));
	CHECK_STR(model_part("infineon,HDSP-2003"), "hdsp-2003lp");
}

MODEL_TEST(only_the_pins_of_the_part_connect)
{
	static const char *const absent[] = {
		"D4", "LE2", "LE", "BL", "BL0", "DPL0", "DPR0", "PLUS", "CE0", "",
	};

	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	for (size_t i = 0; i < ARRAY_LENGTH(absent); i++)
		CHECK_EQ(model_connect(bench.model, absent[i], MODEL_LOW), -1);
}

MODEL_TEST(the_largest_display_works)
{
	START("D=41 A=1f CE127=1", .part = "hdsp-2112", .modules = MODEL_MAX_MODULES, .rows = 8);
	play("CE127=0 +140 CE127=1");
	CHECK_EQ(cell(8 * MODEL_MAX_MODULES - 1).ch, 'A');
}

MODEL_TEST(initial_levels_and_repeats_are_no_edges)
{
	START("D=5 LE0=0", .part = "hdsp-0781", .modules = 1);
	play("D=5 LE0=1 D=6 LE0=0,LE0=1");
	CHECK_STR(seen(), "5");
	CHECK_EQ(stats()->edges, 3);
}

MODEL_TEST(watcher_hears_only_of_changes)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	play("LE0=0,LE1=0 +100 LE0=1,LE1=1 +50 LE0=0 +100 LE0=1");
	CHECK_EQ(bench.changes, 1);
}

MODEL_TEST(violations_are_all_counted_and_64_kept)
{
	START(PINS_078X, .part = "hdsp-0781", .modules = 2);
	for (int i = 0; i < 70; i++)
		play("~1000 LE1=0 +99 LE1=1");
	CHECK_EQ(model_violations(bench.model), 70);
	CHECK(model_violation(bench.model, 63) && !model_violation(bench.model, 64));
	CHECK_EQ(model_violation(bench.model, 0)->ns, 1099);
	CHECK_STR(model_violation(bench.model, 0)->text,
		  "module 1: the latch enable low was 99 ns, needs 100 ns");
	model_forget_violations(bench.model);
}

/* Without the spaces at the ends of its lines */
static const char *drawn(bool colour, bool animate, int lines)
{
	static const char trailing[] = { ' ', '\n', '\0' };
	static char picture[65536];
	FILE *file = fmemopen(picture, sizeof(picture), "w");

	CHECK_EQ(model_draw(bench.model, file, colour, animate), lines);
	fclose(file);
	for (char *space; (space = strstr(picture, trailing));)
		memmove(space, space + 1, strlen(space));
	return picture;
}

MODEL_TEST(draws_dots_and_points)
{
	START("D=7 DP=0 LE0=0", .part = "hdsp-0781", .modules = 1);
	CHECK_STR(drawn(false, false, 4),
		  "  ▀▀▀█\n"
		  "     █\n"
		  "     █\n"
		  "     ▀ ▀\n");
}

MODEL_TEST(draws_segments)
{
	START("D=52 A=3 WR0=0", .part = "hpdl-1414", .modules = 1, .starts_blank = true);
	CHECK_STR(drawn(false, false, 5),
		  "┌───┐\n"
		  "│   │\n"
		  "├───┘\n"
		  "│  ╲\n"
		  "╵   ╲\n");
}

MODEL_TEST(draws_narrow_digits_and_the_point_inside_its_cell)
{
	START("D=32 A=3 WR0=1", .part = "hpdl-1414", .modules = 1, .starts_blank = true);
	play("+50 WR0=0 +130 WR0=1 +50 D=21,A=2 +50 WR0=0");
	CHECK_STR(drawn(false, false, 5),
		  "╶─┐      ╷\n"
		  "  │      │\n"
		  "┌─┘      ╵\n"
		  "│\n"
		  "└─╴       •\n");
}

MODEL_TEST(a_display_that_is_upside_down_is_seen_turned)
{
	START(PINS_211X, .part = "hdsp-2112", .modules = 2, .starts_blank = true,
	      .upside_down = true);
	play("A=18,D=46 +10 CE0=0,WR=0 +140 CE0=1,WR=1 +60");
	CHECK_STR(dots(15), "01 01 01 0f 01 01 1f");
	CHECK_STR(seen(), "               \ufffd");
}

MODEL_TEST(draws_a_2416_by_its_part)
{
	START(PINS_2416, .part = "dl3416", .modules = 2, .starts_blank = true);
	play("D=52,A=3,CE0=0 +10 WR=0 +90 WR=1");
	CHECK_HAS(drawn(false, false, 5), "├───┘\n");
	START(PINS_2416, .part = "hdlg-2416", .modules = 2, .starts_blank = true);
	play("D=48,A=3,CE0=0 +10 WR=0 +90 WR=1");
	CHECK_HAS(drawn(false, false, 4), "█▄▄▄█\n");
}

MODEL_TEST(draws_shades_and_flashing_and_folds_wide_rows)
{
	START(PINS_211X, .part = "hdsp-2113", .modules = 2, .starts_blank = true);
	play("A=18,D=48 +10 CE0=0,WR=0 +140 CE0=1,WR=1 +60");
	CHECK_HAS(drawn(true, false, 8), "\033[38;2;125;255;50m");
	play("A=10,D=15 +10 CE0=0,WR=0 +140 CE0=1,WR=1");
	CHECK_HAS(drawn(true, false, 8), "\033[38;2;66;136;26m");
	CHECK_HAS(drawn(false, true, 8), "█▄▄▄█");
	play("~250000000");
	CHECK(!strstr(drawn(false, true, 8), "█"));
	CHECK_HAS(drawn(false, false, 8), "█▄▄▄█");
}
