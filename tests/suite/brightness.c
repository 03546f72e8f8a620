// SPDX-License-Identifier: GPL-2.0
/* Brightness, flash, blink, the LED class device and the power guard. */

#include "../harness/samples.h"

#define BLOCK		"\u2588"
#define FOUR_BLOCKS	"\u2588\u2588\u2588\u2588"

static const struct sample guarded[] = {
	{ "211x", FULL_211X },
	{ "200x", FULL_200X },
	{ }
};

static const char *led(struct board *b, const char *file)
{
	return format("/sys/class/leds/%s::backlight/%s", b->name, file);
}

static int light_of(struct board *b)
{
	settle(b);
	settle(b);
	return cell_at(b, 0).permille;
}

TEST_ON(zero_is_dark_and_keeps_the_text, wirings)
{
	int max = get_int(b, "max_brightness");

	CHECK_EQ(max, board_wire_of(b, "DIN") ? 15 : board_wire_of(b, "A3") ? 7 : 1);
	PUT(b, "text", DIGITS);
	PUT(b, "brightness", "0");
	SHOWS(b, "");
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, "");
	CHECK_STR(get(b, "text"), OTHER_DIGITS);

	CHECK_EQ(try_put(b, "brightness", format("%d", max + 1)), EINVAL);
	LOGGED("max_brightness");
	CHECK_EQ(get_int(b, "brightness"), 0);
	PUT(b, "brightness", format("%d", max));
	SHOWS(b, OTHER_DIGITS);
}

TEST_ON(seven_levels, SAMPLES({ "full", FULL_211X "chip-enable=2" },
			      { "a4-high", BARE_211X "address=4 chip-enable=2" }))
{
	static const int percent[] = { 0, 13, 20, 27, 40, 53, 80, 100 };

	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	for (int level = 1; level <= 7; level++) {
		PUT(b, "brightness", format("%d", level));
		pump();
		CHECK_EQ(cell_at(b, 0).permille, percent[level] * 10);
		CHECK_EQ(cell_at(b, 15).permille, percent[level] * 10);
	}
}

/* CIE lightness, from 0 to 100, by search: the guest has no libm. */
static int lightness(long long light, long long full)
{
	int l = 0;

	while (l < 8 ? light * 9033 > full * (l * 10 + 5) :
	       light * 232 * 232 * 232 > full * (2 * l + 33) * (2 * l + 33) * (2 * l + 33))
		l++;
	return l;
}

TEST_ON(fifteen_even_levels_at_the_full_rate, SAMPLES({ "vb", FULL_200X }, { "bare", BARE_200X }))
{
	const struct model_stats *stats = model_stats(b->model);
	long long full = 0;

	PUT(b, "text", "LEVELS");
	for (int level = 15; level; level--) {
		PUT(b, "brightness", format("%d", level));
		SHOWS(b, "LEVELS");
		if (!timing_matters())
			continue;

		start_counting(b);
		pump_for(40);
		full = full ?: (long long)stats->on_min_ns;
		CHECK_IN(lightness(stats->on_min_ns, full) - level * 100 / 15, -2, 5);
		CHECK_IN(stats->frame_max_ns, 9 * MS, 10 * MS);
	}
}

TEST_ON(flash_and_blink, wirings)
{
	PUT(b, "text", DIGITS);
	PUT(b, "flash", "0,2-3\n");
	CHECK_STR(get(b, "flash"), "0,2-3");
	CHECK_EQ(flashing_cells(b), 0xd);

	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xf);
	PUT(b, "blink", "0");
	PUT(b, "text", OTHER_DIGITS);
	CHECK_EQ(flashing_cells(b), 0xd);

	CHECK_EQ(try_put(b, "flash", format("%d", board_cells(b))), ERANGE);
	CHECK_EQ(try_put(b, "flash", "first"), EINVAL);
	CHECK_STR(get(b, "flash"), "0,2-3");
	PUT(b, "flash", "\n");
	CHECK_STR(get(b, "flash"), "");
	CHECK_EQ(flashing_cells(b), 0);
	SHOWS(b, OTHER_DIGITS);
}

TEST_ON(the_chip_flashes_by_itself, ONE(FULL_211X "chip-enable=2"))
{
	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	PUT(b, "flash", "1,15");
	start_counting(b);
	CHECK_EQ(flashing_cells(b), 0x8002);
	CHECK_EQ(pin_counts.calls, 0);

	PUT(b, "blink", "1");
	start_counting(b);
	CHECK_EQ(flashing_cells(b), 0xffff);
	CHECK_EQ(pin_counts.calls, 0);
}

TEST_ON(modules_without_reset_blink_in_step, ONE(FULL_211X "chip-enable=2 reset=0"))
{
	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xffff);
	CHECK(!cell_at(b, 0).flashing && !cell_at(b, 15).flashing);
}

TEST_ON(software_flashes_at_2_hz, SAMPLES({ "211x", BARE_211X }, { "1414", HPDL_1414 },
					  { "200x", FULL_200X }, { "078x", RIGHT_078X },
					  { "211x-quick-clock", FULL_211X QUICK_CLOCK "~soc" }))
{
	PUT(b, "text", DIGITS);
	PUT(b, "flash", "1");
	settle(b);
	start_filming(b);
	film_until(b, 10);
	for (int i = 0; timing_matters() && i < 10; i++)
		CHECK_STR(b->film[i].text, i % 2 ? "1 34" : "1234");
	if (timing_matters())
		CHECK_IN(b->film[9].ns - b->film[1].ns, 1950 * MS, 2050 * MS);
}

TEST_ON(flash_belongs_to_the_cell, alphanumerics)
{
	PUT(b, "flash", "2");
	PUT(b, "scroll_step_ms", "70");
	PUT(b, "message", "ABCDEFGHIJKLM");
	CHECK_EQ(flashing_cells(b), 1 << 2);
}

TEST_ON(led_class_device, families)
{
	int max = get_int(b, "max_brightness");

	PUT(b, "text", DIGITS);
	CHECK_EQ(atoi(read_file(led(b, "max_brightness"))), max);
	CHECK_EQ(write_file(led(b, "brightness"), "0", 1), 0);
	while (get_int(b, "brightness"))
		pump_for(5);
	SHOWS(b, "");

	PUT(b, "brightness", format("%d", max));
	CHECK_EQ(atoi(read_file(led(b, "brightness"))), max);
	CHECK_EQ(write_file(led(b, "trigger"), "timer", 5), 0);
	CHECK_EQ(write_file(led(b, "delay_on"), "200", 3), 0);
	CHECK_EQ(write_file(led(b, "delay_off"), "200", 3), 0);
	CHECK_EQ(flashing_cells(b), 0xf);
}

TEST_ON(the_guard_dims_just_enough_and_comes_back, guarded)
{
	int max = get_int(b, "max_brightness"), full;

	PUT(b, "text", "########");
	CHECK_EQ(get_int(b, "actual_brightness"), max);
	full = light_of(b);

	/* 35 dots may have 57 % of the light; the next level up is 80 % or 69 %. */
	PUT(b, "text", FOUR_BLOCKS FOUR_BLOCKS);
	SHOWS(b, FOUR_BLOCKS FOUR_BLOCKS);
	CHECK_EQ(get_int(b, "brightness"), max);
	CHECK_EQ(get_int(b, "actual_brightness"), max == 7 ? 5 : 12);
	if (timing_matters() || max == 7)
		CHECK_IN(light_of(b) * 100 / full, 52, 57);

	PUT(b, "text", "BW@%MN8\u0428");
	CHECK_EQ(get_int(b, "actual_brightness"), max);
	if (timing_matters() || max == 7) {
		CHECK_IN(light_of(b) * 100 / full, 99, 101);
		CHECK_MAX(model_stats(b->model)->peak_load, 1000);
	}
}

TEST_ON(the_guard_judges_each_module, ONE(FULL_200X "~soc"))
{
	PUT(b, "text", "    " BLOCK BLOCK BLOCK);
	CHECK_EQ(get_int(b, "actual_brightness"), 13);
	PUT(b, "text", "  " FOUR_BLOCKS);
	CHECK_EQ(get_int(b, "actual_brightness"), 15);
	SHOWS(b, "  " FOUR_BLOCKS);
}

static int dots_of(struct board *b, int index)
{
	struct model_cell cell = cell_at(b, index);
	int dots = 0;

	for (int y = 0; y < 7; y++)
		dots += __builtin_popcount(cell.dots[y]);
	return dots;
}

/* Has glyph 0 light that many dots, and returns whether the module is then dimmed. */
static bool dims_with(struct board *b, int dots)
{
	u8 rows[7] = { };

	for (int i = 0; i < dots; i++)
		rows[i / 5] |= 1 << i % 5;
	define_glyph(b, 0, rows);
	pump();
	return cell_at(b, 2).permille < 1000;
}

/* Four blocks leave 20 dots of the rating for a code of the ROM and glyph 0. */
TEST_ON(the_guard_counts_the_dots_of_the_rom,
	SAMPLES({ "known", FULL_211X "~soc" }, { "katakana", KANA_211X "~soc" },
		{ "relative", "avago,hdsp-2531" LINES_211X "~soc" }))
{
	bool known = strstr(b->spec, "2112");

	start_counting(b);
	for (int code = 0; code < 128; code++) {
		int spare;

		context("code %#x", code);
		PUT(b, "text", format("\xef%c%c\ue000" FOUR_BLOCKS, 0x80 + code / 64,
				      0x80 + code % 64));
		pump();
		spare = 20 - dots_of(b, 0);
		CHECK(dims_with(b, spare + 1));
		if (known)
			CHECK(!dims_with(b, spare));
	}
	CHECK_MAX(model_stats(b->model)->peak_load, 1000);

	PUT(b, "text", "#B@#B@#B");
	CHECK_EQ(light_of(b), 1000);
}

TEST_ON(the_rating_holds_in_the_middle_of_an_update, ONE(FULL_211X))
{
	static const u8 all[7] = { 31, 31, 31, 31, 31, 31, 31 }, few[7] = { 1 };

	start_counting(b);
	PUT(b, "text", "    " FOUR_BLOCKS);
	PUT(b, "text", FOUR_BLOCKS);
	PUT(b, "text", "    " FOUR_BLOCKS);
	CHECK_EQ(light_of(b) ?: cell_at(b, 4).permille, 1000);

	PUT(b, "text", "\ue000\ue000\ue000\ue000\ue000\ue000\ue000\ue000");
	define_glyph(b, 0, all);
	CHECK_EQ(light_of(b), 530);
	define_glyph(b, 0, few);
	CHECK_EQ(light_of(b), 1000);
	CHECK_IN(model_stats(b->model)->peak_load, 875, 1000);
}

TEST_ON(a_heat_sink_opts_out, SAMPLES({ "211x", FULL_211X "+avago,heat-sink" },
				      { "200x", FULL_200X "+avago,heat-sink" }))
{
	PUT(b, "text", FOUR_BLOCKS FOUR_BLOCKS);
	SHOWS(b, FOUR_BLOCKS FOUR_BLOCKS);
	CHECK_EQ(get_int(b, "actual_brightness"), get_int(b, "max_brightness"));
	if (timing_matters())
		CHECK_MIN(light_of(b), 850);
}
