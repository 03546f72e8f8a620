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

static void address_0_is_leftmost(void)
{
	start("hdsp-2112", 0);
	put(0, CHARS, 'a');
	put(1, CHARS + 7, 'Z');
	EXPECT_STR(text(), "a              Z");
	EXPECT_EQ(cell(15).code, 'Z');
	EXPECT_EQ(stats()->char_writes, 2);
	EXPECT_EQ(stats()->resets, 1);
}

static void data_is_taken_as_the_write_ends(void)
{
	start("hdsp-2112", 0);
	play("A=18,D=41 +10 CE0=0,CE1=0,WR=0 +140 D=42 +50");
	EXPECT_EQ(cell(0).ch, ' ');
	play("WR=1 +20 D=43 CE0=1,CE1=1");
	EXPECT_STR(text(), "B       B       ");
	EXPECT_EQ(stats()->writes, 2);
}

/* Returns all of its characters. They have to differ, and to be within 20 dots. */
static const char *read_rom(const char *part)
{
	static char seen[128][24], all[512];

	start(part, 0);
	*all = '\0';
	for (int code = 0; code < 128; code++) {
		int count = 0;

		put(0, CHARS, code);
		for (int row = 0; row < 7; row++)
			count += __builtin_popcount(cell(0).dots[row]);
		EXPECT(count <= 20 && !count == (cell(0).ch == ' '));
		sprintf(seen[code], "%s", dots(0));
		for (int other = 0; count && other < code; other++)
			EXPECT(strcmp(seen[other], seen[code]));
		strncat(all, text(), strlen(text()) - 15);
	}
	return all;
}

static void rom_is_distinct_and_within_20_dots(void)
{
	const char *all = read_rom("hdsp-2502");

	EXPECT_HAS(all, "◀¿\ufffdÑñαβδΔηθλμπσΣτΦ");
	EXPECT_HAS(all, "ΦΩÅåÄäÖöÜü→√²£¥ !\"#");
	EXPECT_HAS(all, "XYZ[\\]↑_`abc");
	EXPECT_HAS(all, "xyz{¦}~▒");
	EXPECT(strchr(all, ' ') == strrchr(all, ' '));
	put(0, CHARS, 'F');
	EXPECT_STR(dots(0), "1f 10 10 1e 10 10 10");
}

static void katakana_rom_is_as_in_the_sheet(void)
{
	read_rom("hdsp-2122");
	for (int code = 0; code < 0x7c; code++) {
		put(0, CHARS, code);
		if (code < 0x20)
			EXPECT_EQ(cell(0).ch, code + 0x20);
		else if (code == 0x20)
			EXPECT_EQ(cell(0).ch, ' ');
		else if (code < 0x60)
			EXPECT_EQ(cell(0).ch, code - 0x21 + 0xff61);
		else
			EXPECT_EQ(cell(0).ch, code - 0x20);
	}
	for (int i = 0; i < 4; i++)
		put(0, CHARS + i, 0x7c + i);
	EXPECT_HAS(text(), "¥]↑_");
	EXPECT_STR(dots(0), "11 0a 1f 04 1f 04 04");
}

static void udcs_show_and_change_at_once(void)
{
	start("hdsp-2112", 0);
	put_udc(0xf5, "\xff\x10\x10\x1e\x10\x10\x10");
	put(0, CHARS + 2, 0xa5);
	EXPECT_STR(dots(2), "1f 10 10 1e 10 10 10");
	EXPECT_EQ(cell(2).udc, 5);
	EXPECT_EQ(cell(2).ch, 0);
	EXPECT_EQ(stats()->udc_writes_on_show, 0);

	put_udc(5, "\x1f\x10\x10\x1e\x10\x10\x1f");
	EXPECT_STR(dots(2), "1f 10 10 1e 10 10 1f");
	EXPECT_EQ(stats()->udc_row_writes, 14);
	EXPECT_EQ(stats()->udc_writes_on_show, 1);
}

static void brightness_has_seven_levels_and_dark(void)
{
	static const int levels[] = { 1000, 800, 530, 400, 270, 200, 130, 0 };

	start("hdsp-2112", 0);
	put(0, CHARS, 'A');
	for (int code = 0; code < 8; code++) {
		put(0, CONTROL, code);
		EXPECT_EQ(cell(0).permille, levels[code]);
		EXPECT_EQ(cell(0).ch, code == 7 ? ' ' : 'A');
	}
	EXPECT_STR(dots(0), "00 00 00 00 00 00 00");
	EXPECT_EQ(cell(8).permille, 1000);
}

static void flash_needs_its_enable_and_blink_overrides(void)
{
	start("hdsp-2112", 0);
	put_flash(0, CHARS + 3);
	EXPECT(!cell(3).flashing && cell(3).code == ' ');
	put(0, CONTROL, 0x08);
	EXPECT(cell(3).flashing && !cell(2).flashing);
	put(0, CONTROL, 0x10);
	EXPECT(cell(3).flashing && cell(2).flashing && !cell(8).flashing);
}

static void clear_and_reset_spare_the_udcs(void)
{
	start("hdsp-2112", 0);
	put_udc(1, "\1\2\3\4\5\6\7");
	put(0, CHARS, 'A');
	put_flash(0, 0);
	put(0, CONTROL, 0x8a);
	EXPECT(cell(0).ch == ' ' && !cell(0).flashing);
	EXPECT_EQ(model_control_word(bench.model, 0), 0x0a);
	EXPECT_EQ(stats()->clears, 1);

	play("RST=0 +300 RST=1 ~110000");
	EXPECT_EQ(model_control_word(bench.model, 0), 0);
	put(0, UDC_ROW, 0x1f);
	put(0, CHARS, 0x81);
	EXPECT_STR(dots(0), "1f 02 03 04 05 06 07");
}

static void a_write_while_busy_is_lost(void)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 0x80);
	put(0, CHARS, 'A');
	EXPECT_STR(broken(), "busy-clear");
	EXPECT_EQ(cell(0).ch, ' ');
}

static void self_test_shows_patterns_and_leaves_its_result(void)
{
	start("hdsp-2112", 2);
	put(0, CHARS, 'A');
	put(0, CONTROL, 0x5b);
	put(1, CONTROL, 0x60);
	play("~3000000000");
	EXPECT_STR(dots(7), "15 0a 15 0a 15 0a 15");
	play("~4000000000");
	EXPECT_STR(dots(8), "0a 15 0a 15 0a 15 0a");
	EXPECT_EQ(model_control_word(bench.model, 0), 0x20);
	play("~2400000000");
	EXPECT_STR(text(), "                ");
	EXPECT_EQ(model_control_word(bench.model, 0), 0x20);
	EXPECT_EQ(model_control_word(bench.model, 1), 0);
	EXPECT_EQ(stats()->self_tests, 2);

	put(0, UDC_ROW, 0x11);
	put(0, CHARS, 0x8f);
	EXPECT_EQ(cell(0).dots[0], 0x11);
	put(0, CONTROL, 0x01);
	put(1, CONTROL, 0x21);
	EXPECT_EQ(model_control_word(bench.model, 0), 0x21);
	EXPECT_EQ(model_control_word(bench.model, 1), 0x01);
}

static void reset_ends_a_self_test(void)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 0x40);
	play("~3000000000 RST=0 +300 RST=1 ~110000");
	put(0, CHARS, 'A');
	play("~9000000000");
	EXPECT_STR(text(), "A               ");
	EXPECT_EQ(model_control_word(bench.model, 0), 0);
}

static void load_is_dots_times_brightness(void)
{
	start("hdsp-2112", 0);
	put(0, CONTROL, 3);
	put_udc(0, "\x1f\x1f\x1f\x1f\x1f\x1f\x1f");
	for (int i = 0; i < 8; i++)
		put(0, CHARS + i, 0x80);
	EXPECT_EQ(stats()->peak_load, 700);
	put(0, CONTROL, 0);
	put(0, CONTROL, 5);
	EXPECT_EQ(stats()->peak_load, 1750);
	model_reset_stats(bench.model);
	EXPECT_EQ(stats()->peak_load, 350);
}

static void powers_up_with_garbage(void)
{
	START(PINS_211X, .part = "hdsp-2112", .modules = 2);
	EXPECT(!strchr(text(), ' '));
	EXPECT(model_control_word(bench.model, 1));
	put(0, CONTROL, 0);
	EXPECT_EQ(stats()->peak_load, 0);
	put(0, CHARS, 0x83);
	EXPECT(!strstr(dots(0), "00"));
}

static void absent_pins_are_tied(void)
{
	START("D0=0 D1=0 D2=0 D3=0 D4=0 D5=0 D6=0 A0=0 A1=0 A2=0 CE0=1",
	      .part = "hdsp-2112", .modules = 1);
	play("A=2,D=c1 +10 CE0=0 +140 CE0=1");
	EXPECT_EQ(cell(2).ch, 'A');
	EXPECT_EQ(cell(2).permille, 1000);
}

static void loses_its_ram_with_the_supply(void)
{
	START(PINS_211X " VDD=1", .part = "hdsp-2112", .modules = 2);
	put_udc(0, "\0\0\0\0\0\0\0");
	play("CE0=z,CE1=z,WR=z,RD=z,FL=z,RST=z,D=z,A=z VDD=0");
	EXPECT_STR(text(), "                ");
	play("VDD=1");
	put(0, CHARS, 0x80);
	EXPECT(!strstr(dots(0), "00"));
}

void test_211x(void)
{
	RUN("211x", address_0_is_leftmost);
	RUN("211x", data_is_taken_as_the_write_ends);
	RUN("211x", rom_is_distinct_and_within_20_dots);
	RUN("211x", katakana_rom_is_as_in_the_sheet);
	RUN("211x", udcs_show_and_change_at_once);
	RUN("211x", brightness_has_seven_levels_and_dark);
	RUN("211x", flash_needs_its_enable_and_blink_overrides);
	RUN("211x", clear_and_reset_spare_the_udcs);
	RUN("211x", a_write_while_busy_is_lost);
	RUN("211x", self_test_shows_patterns_and_leaves_its_result);
	RUN("211x", reset_ends_a_self_test);
	RUN("211x", load_is_dots_times_brightness);
	RUN("211x", powers_up_with_garbage);
	RUN("211x", absent_pins_are_tied);
	RUN("211x", loses_its_ram_with_the_supply);
}
