// SPDX-License-Identifier: GPL-2.0
/* What an HDSP-211x stores and shows */
#include "bench.h"

#define UDC_ADDRESS	0x00
#define UDC_ROW		0x08
#define CONTROL		0x10
#define CHARS		0x18

static void start(const char *part, uint64_t failing)
{
	START(PINS_211X, .part = part, .modules = 2, .failing = failing);
	play("RST=0 +300 RST=1 ~110000");
}

static void put(int module, int address, int data)
{
	play("A=%x,D=%x +10 CE%d=0,WR=0 +140 CE%d=1,WR=1 +60", address, data, module, module);
}

static void put_flash(int module, int index)
{
	play("FL=0");
	put(module, index, 1);
	play("FL=1");
}

static void put_udc(int slot, const char *rows)
{
	put(0, UDC_ADDRESS, slot);
	for (int row = 0; row < 7; row++)
		put(0, UDC_ROW + row, rows[row]);
}

MODEL_TEST(address_0_is_leftmost)
{
	start("hdsp-2112", 0);
	put(0, CHARS, 'a');
	put(1, CHARS + 7, 'Z');
	CHECK_STR(seen(), "a              Z");
	CHECK_EQ(cell(15).code, 'Z');
	CHECK_EQ(stats()->char_writes, 2);
	CHECK_EQ(stats()->resets, 1);
}

MODEL_TEST(data_is_taken_as_the_write_ends)
{
	start("hdsp-2112", 0);
	play("A=18,D=41 +10 CE0=0,CE1=0,WR=0 +140 D=42 +50");
	CHECK_EQ(cell(0).ch, ' ');
	play("WR=1 +20 D=43 CE0=1,CE1=1");
	CHECK_STR(seen(), "B       B       ");
	CHECK_EQ(stats()->writes, 2);
}

/* Returns all of its characters. They have to differ, and to be within 20 dots. */
static const char *read_rom(const char *part)
{
	static char each[128][24], all[512];

	start(part, 0);
	*all = '\0';
	for (int code = 0; code < 128; code++) {
		int count = 0;

		put(0, CHARS, code);
		for (int row = 0; row < 7; row++)
			count += __builtin_popcount(cell(0).dots[row]);
		CHECK(count <= 20 && !count == (cell(0).ch == ' '));
		sprintf(each[code], "%s", dots(0));
		for (int other = 0; count && other < code; other++)
			CHECK(strcmp(each[other], each[code]));
		strncat(all, seen(), strlen(seen()) - 15);
	}
	return all;
}

MODEL_TEST(rom_is_distinct_and_within_20_dots)
{
	const char *all = read_rom("hdsp-2502");

	CHECK_HAS(all, "◀¿\ufffdÑñαβδΔηθλμπσΣτΦ");
	CHECK_HAS(all, "ΦΩÅåÄäÖöÜü→√²£¥ !\"#");
	CHECK_HAS(all, "XYZ[\\]↑_`abc");
	CHECK_HAS(all, "xyz{¦}~▒");
	CHECK(strchr(all, ' ') == strrchr(all, ' '));
	put(0, CHARS, 'F');
	CHECK_STR(dots(0), "1f 10 10 1e 10 10 10");
}

MODEL_TEST(katakana_rom_is_as_in_the_sheet)
{
	read_rom("hdsp-2122");
	for (int code = 0; code < 0x7c; code++) {
		put(0, CHARS, code);
		if (code < 0x20)
			CHECK_EQ(cell(0).ch, code + 0x20);
		else if (code == 0x20)
			CHECK_EQ(cell(0).ch, ' ');
		else if (code < 0x60)
			CHECK_EQ(cell(0).ch, code - 0x21 + 0xff61);
		else
			CHECK_EQ(cell(0).ch, code - 0x20);
	}
	for (int i = 0; i < 4; i++)
		put(0, CHARS + i, 0x7c + i);
	CHECK_HAS(seen(), "¥]↑_");
	CHECK_STR(dots(0), "11 0a 1f 04 1f 04 04");
}

MODEL_TEST(udcs_show_and_change_at_once)
{
	start("hdsp-2112", 0);
	put_udc(0xf5, "\xff\x10\x10\x1e\x10\x10\x10");
	put(0, CHARS + 2, 0xa5);
	CHECK_STR(dots(2), "1f 10 10 1e 10 10 10");
	CHECK_EQ(cell(2).udc, 5);
	CHECK_EQ(cell(2).ch, 0);
	CHECK_EQ(stats()->udc_writes_on_show, 0);

	put_udc(5, "\x1f\x10\x10\x1e\x10\x10\x1f");
	CHECK_STR(dots(2), "1f 10 10 1e 10 10 1f");
	CHECK_EQ(stats()->udc_row_writes, 14);
	CHECK_EQ(stats()->udc_writes_on_show, 1);
}

MODEL_TEST(brightness_has_seven_levels_and_dark)
{
	static const int levels[] = { 1000, 800, 530, 400, 270, 200, 130, 0 };

	start("hdsp-2112", 0);
	put(0, CHARS, 'A');
	for (int code = 0; code < 8; code++) {
		put(0, CONTROL, code);
		CHECK_EQ(cell(0).permille, levels[code]);
		CHECK_EQ(cell(0).ch, code == 7 ? ' ' : 'A');
	}
	CHECK_STR(dots(0), "00 00 00 00 00 00 00");
	CHECK_EQ(cell(8).permille, 1000);
}

MODEL_TEST(flash_needs_its_enable_and_blink_overrides)
{
	start("hdsp-2112", 0);
	put_flash(0, CHARS + 3);
	CHECK(!cell(3).flashing && cell(3).code == ' ');
	put(0, CONTROL, 0x08);
	CHECK(cell(3).flashing && !cell(2).flashing);
	put(0, CONTROL, 0x10);
	CHECK(cell(3).flashing && cell(2).flashing && !cell(8).flashing);
}

MODEL_TEST(clear_and_reset_spare_the_udcs)
{
	start("hdsp-2112", 0);
	put_udc(1, "\1\2\3\4\5\6\7");
	put(0, CHARS, 'A');
	put_flash(0, 0);
	put(0, CONTROL, 0x8a);
	CHECK(cell(0).ch == ' ' && !cell(0).flashing);
	CHECK_EQ(model_control_word(bench.model, 0), 0x0a);
	CHECK_EQ(stats()->clears, 1);

	play("RST=0 +300 RST=1 ~110000");
	CHECK_EQ(model_control_word(bench.model, 0), 0);
	put(0, UDC_ROW, 0x1f);
	put(0, CHARS, 0x81);
	CHECK_STR(dots(0), "1f 02 03 04 05 06 07");
}

MODEL_TEST(a_write_while_busy_is_lost)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 0x80);
	put(0, CHARS, 'A');
	CHECK_STR(broken(), "busy-clear");
	CHECK_EQ(cell(0).ch, ' ');
}

MODEL_TEST(self_test_shows_patterns_and_leaves_its_result)
{
	start("hdsp-2112", 2);
	put(0, CHARS, 'A');
	put(0, CONTROL, 0x5b);
	put(1, CONTROL, 0x60);
	play("~3000000000");
	CHECK_STR(dots(7), "15 0a 15 0a 15 0a 15");
	play("~4000000000");
	CHECK_STR(dots(8), "0a 15 0a 15 0a 15 0a");
	CHECK_EQ(model_control_word(bench.model, 0), 0x20);
	play("~2400000000");
	CHECK_STR(seen(), "                ");
	CHECK_EQ(model_control_word(bench.model, 0), 0x20);
	CHECK_EQ(model_control_word(bench.model, 1), 0);
	CHECK_EQ(stats()->self_tests, 2);

	put(0, UDC_ROW, 0x11);
	put(0, CHARS, 0x8f);
	CHECK_EQ(cell(0).dots[0], 0x11);
	put(0, CONTROL, 0x01);
	put(1, CONTROL, 0x21);
	CHECK_EQ(model_control_word(bench.model, 0), 0x21);
	CHECK_EQ(model_control_word(bench.model, 1), 0x01);
}

MODEL_TEST(reset_ends_a_self_test)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 0x40);
	play("~3000000000 RST=0 +300 RST=1 ~110000");
	put(0, CHARS, 'A');
	play("~9000000000");
	CHECK_STR(seen(), "A               ");
	CHECK_EQ(model_control_word(bench.model, 0), 0);
}

MODEL_TEST(load_is_dots_times_brightness)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 3);
	put_udc(0, "\x1f\x1f\x1f\x1f\x1f\x1f\x1f");
	for (int i = 0; i < 8; i++)
		put(0, CHARS + i, 0x80);
	CHECK_EQ(stats()->peak_load, 700);
	put(0, CONTROL, 0);
	put(0, CONTROL, 5);
	CHECK_EQ(stats()->peak_load, 1750);
	model_reset_stats(bench.model);
	CHECK_EQ(stats()->peak_load, 350);
}

MODEL_TEST(powers_up_with_garbage)
{
	START(PINS_211X, .part = "hdsp-2112", .modules = 2);
	CHECK(!strchr(seen(), ' '));
	CHECK(model_control_word(bench.model, 1));
	put(0, CONTROL, 0);
	CHECK_EQ(stats()->peak_load, 0);
	put(0, CHARS, 0x83);
	CHECK(!strstr(dots(0), "00"));
}

MODEL_TEST(absent_pins_are_tied)
{
	START("D0=0 D1=0 D2=0 D3=0 D4=0 D5=0 D6=0 A0=0 A1=0 A2=0 CE0=1",
	      .part = "hdsp-2112", .modules = 1);
	play("A=2,D=c1 +10 CE0=0 +140 CE0=1");
	CHECK_EQ(cell(2).ch, 'A');
	CHECK_EQ(cell(2).permille, 1000);
}

MODEL_TEST(loses_its_ram_with_the_supply)
{
	START(PINS_211X " VDD=1", .part = "hdsp-2112", .modules = 2);
	put_udc(0, "\0\0\0\0\0\0\0");
	play("CE0=z,CE1=z,WR=z,RD=z,FL=z,RST=z,D=z,A=z VDD=0");
	CHECK_STR(seen(), "                ");
	play("VDD=1");
	put(0, CHARS, 0x80);
	CHECK(!strstr(dots(0), "00"));
}
