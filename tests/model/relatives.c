// SPDX-License-Identifier: GPL-2.0
/* The 5x7 parts that have no full sheet, and wirings that leave out or repeat a strobe */
#include "bench.h"

/* @write puts the code on the bus into the leftmost cell. */
static void check_ascii_rom(const char *part, const char *pins, const char *write)
{
	context("on a %s", part);
	START(pins, .part = part, .modules = 2, .starts_blank = true);
	for (int code = 0; code < 128; code++) {
		play("D=%x %s +100", code, write);
		CHECK_EQ(cell(0).ch, code >= ' ' && code <= '~' ? code : 0);
		CHECK_EQ(!strcmp(dots(0), "00 00 00 00 00 00 00"), code == ' ');
	}
}

MODEL_TEST(only_ascii_is_known_of_their_roms)
{
	check_ascii_rom("dlg1414", PINS_1414, "A=3 +125 WR0=0 +375 WR0=1");
	check_ascii_rom("slo2016", PINS_2016, "A=3 +20 WR0=0 +130 WR0=1");
	check_ascii_rom("dlr3416", PINS_2416, "A=3,CE0=0 +20 WR=0 +130 WR=1");
	check_ascii_rom("hdsp-2531", PINS_211X, "A=18 +10 CE0=0,WR=0 +140 CE0=1,WR=1");
	check_ascii_rom("pdsp1880", PINS_211X, "A=18 +10 CE0=0,WR=0 +140 CE0=1,WR=1");
}

MODEL_TEST(an_slx2016_has_blanking_and_no_enable_or_cursor)
{
	static const char *const absent[] = { "CE0", "WR", "CU", "CUE" };

	START(PINS_2016, .part = "slr2016", .modules = 2, .starts_blank = true);
	for (size_t i = 0; i < ARRAY_LENGTH(absent); i++)
		CHECK_EQ(model_connect(bench.model, absent[i], MODEL_LOW), -1);
	play("D=61 WR1=0 +130 WR1=1");
	CHECK_STR(seen(), "       a");
	play("BL=0");
	CHECK_STR(seen(), "        ");
}

MODEL_TEST(a_single_2416_needs_no_ce)
{
	START("D=41 A=0 WR=1", .part = "dl2416t", .modules = 1, .starts_blank = true);
	play("WR=0 +90 WR=1");
	CHECK_STR(seen(), "   A");
}

MODEL_TEST(a_211x_obeys_only_its_own_wr)
{
	START("D=41 A=18 CE0=1 CE1=1 WR0=1 WR1=1", .part = "hdsp-2112", .modules = 2,
	      .starts_blank = true, .write_per_module = true);
	play("CE0=0,CE1=0,WR1=0 +140 CE0=1,CE1=1,WR1=1");
	CHECK_STR(seen(), "        A       ");
}
