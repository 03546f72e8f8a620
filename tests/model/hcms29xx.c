// SPDX-License-Identifier: GPL-2.0
/* What a chain of HCMS-29xx stores, shows and dissipates */
#include "bench.h"

#define DARK	"00 00 00 00 00 00 00"
#define FULL	"1f 1f 1f 1f 1f 1f 1f"

/* Each bit's data is set up @setup_ns before the clock rises. */
static void shift_byte(int byte, int setup_ns)
{
	for (int bit = 7; bit >= 0; bit--)
		play("DIN=%d +%d CLK=1 +125 CLK=0", byte >> bit & 1, setup_ns);
}

static void send(int rs, int byte, int count)
{
	play("RS=%d +10 CE=0 +10", rs);
	while (count--)
		shift_byte(byte, 2000);
	play("CE=1");
}

static void send_control(int byte, int count)
{
	send(1, byte, count);
}

static void send_dots(int column, int count)
{
	send(0, column, count);
}

static void reset(void)
{
	play("RST=0 +50 RST=1");
}

static void start_awake(const char *part, int ics)
{
	START(PINS_HCMS, .part = part, .modules = ics);
	reset();
	send_dots(0, 20 * ics);
	send_control(0x4f, ics);
}

static int word_0(int ic)
{
	return model_control_word(bench.model, ic);
}

MODEL_TEST(the_first_byte_ends_leftmost_with_bit_0_on_top)
{
	start_awake("hcms-2912", 2);
	play("RS=0 +10 CE=0 +10");
	shift_byte(0x81, 125);
	for (int i = 0; i < 38; i++)
		shift_byte(0x80, 125);
	shift_byte(0x40, 125);
	CHECK_STR(seen(), "        ");
	play("CE=1");
	CHECK_STR(seen(), "\ufffd      \ufffd");
	CHECK_STR(dots(0), "10 00 00 00 00 00 00");
	CHECK_STR(dots(7), "00 00 00 00 00 00 01");

	send_dots(0, 5);
	CHECK_STR(seen(), "      \ufffd ");
	CHECK_EQ(stats()->writes, 4);
	CHECK_EQ(stats()->control_writes, 1);
	CHECK_EQ(stats()->char_writes, 17);
}

MODEL_TEST(latches_once_ce_is_high_and_clk_low)
{
	start_awake("hcms-3902", 1);
	play("RS=0 DIN=1 +10 CE=0 +125 RS=1 CLK=1 +20 CE=1 +105");
	CHECK_STR(dots(3), DARK);
	play("CLK=0");
	CHECK_STR(dots(3), "01 00 00 00 00 00 00");
}

MODEL_TEST(one_byte_in_serial_mode_reaches_one_ic)
{
	start_awake("hcms-2902", 3);
	send_control(0x41, 1);
	send_control(0x42, 1);
	CHECK_EQ(word_0(0), 0x4f);
	CHECK_EQ(word_0(1), 0x41);
	CHECK_EQ(word_0(2), 0x42);
}

MODEL_TEST(simultaneous_mode_spreads_an_ic_at_a_time)
{
	start_awake("hcms-2902", 3);
	send_control(0x81, 1);
	CHECK(model_is_simultaneous(bench.model, 2) && !model_is_simultaneous(bench.model, 1));
	send_control(0x81, 1);
	send_control(0x43, 1);
	CHECK_EQ(word_0(0), 0x43);
	send_dots(0x7f, 20);
	CHECK_STR(dots(7), DARK);
	CHECK_STR(dots(8), FULL);
}

MODEL_TEST(a_copy_per_ic_reaches_all_in_any_mode)
{
	for (unsigned int seed = 0; seed < 8; seed++) {
		START(PINS_HCMS, .part = "hcms-2902", .modules = 16);
		model_scramble(bench.model, seed);
		send_control(0x15, 16);
		for (int ic = 0; ic < 16; ic++)
			CHECK_EQ(word_0(ic), 0x15);
	}
}

MODEL_TEST(a_simultaneous_chain_delays_the_bit)
{
	START(PINS_HCMS, .part = "hcms-2902", .modules = 16, .starts_simultaneous = true);
	play("RS=1 +10 CE=0 +10");
	shift_byte(0x01, 15 * 30 + 10);
	CHECK_STR(broken(), "");
	shift_byte(0x80, 15 * 30 + 9);
	CHECK_STR(broken(), "t_DOUTP");

	/* Behind a serial IC, the delay runs from the clock. */
	start_awake("hcms-2902", 16);
	play("RS=1 +10 CE=0 +10");
	for (int ic = 0; ic < 16; ic++)
		shift_byte(ic < 15 ? 0x81 : 0x80, 125);
	play("CE=1 +125 CE=0 +475 CLK=1 +125 CLK=0 +370 CLK=1 +125 CLK=0");
	CHECK_STR(broken(), "");
	play("+369 CLK=1");
	CHECK_STR(broken(), "t_DOUTP");
}

MODEL_TEST(bad_control_writes_are_reported)
{
	start_awake("hcms-2902", 1);
	send_control(0x83, 1);
	CHECK_STR(broken(), "");
	send_control(0x84, 1);
	CHECK_STR(broken(), "reserved-bits");
	send_control(0xc0, 1);
	CHECK_STR(broken(), "reserved-bits");
}

MODEL_TEST(brightness_is_pwm_times_current)
{
	static const int words[][2] = {
		{ 0x7f, 1000 }, { 0x4f, 730 }, { 0x5f, 500 }, { 0x6f, 310 }, { 0x4d, 438 },
		{ 0x7a, 300 }, { 0x61, 5 }, { 0x70, 0 }, { 0x3f, 0 },
	};

	start_awake("hcms-2902", 1);
	send_dots(0x01, 20);
	for (size_t i = 0; i < ARRAY_LENGTH(words); i++) {
		send_control(words[i][0], 1);
		CHECK_EQ(cell(0).permille, words[i][1]);
		CHECK_EQ(cell(0).dots[0], words[i][1] ? 0x1f : 0);
	}
}

MODEL_TEST(blanking_and_reset_keep_the_dots)
{
	start_awake("hcms-2902", 1);
	send_dots(0x7f, 20);
	send_control(0x81, 1);
	play("BL=1");
	CHECK_STR(dots(0), DARK);
	play("BL=0");
	CHECK_STR(dots(0), FULL);
	reset();
	CHECK_STR(dots(0), DARK);
	CHECK(!word_0(0) && !model_is_simultaneous(bench.model, 0));
	send_control(0x41, 1);
	CHECK_STR(dots(0), FULL);
}

MODEL_TEST(waking_before_loading_shows_random_dots)
{
	START(PINS_HCMS, .part = "hcms-2912", .modules = 2);
	CHECK_STR(seen(), "        ");
	send_dots(0, 20);
	send_control(0x4f, 2);
	CHECK_STR(seen(), "\ufffd\ufffd\ufffd\ufffd    ");
	CHECK_EQ(stats()->random_shown, 1);
	CHECK_EQ(stats()->peak_load, 0);

	START(PINS_HCMS, .part = "hcms-2902", .modules = 1, .starts_awake = true);
	CHECK(!strchr(seen(), ' '));
	CHECK_EQ(stats()->random_shown, 0);
}

/* With all 140 dots lit at the longest pulse */
static void expect_load(const struct model_config *config, int word, int load)
{
	bench_start(PINS_HCMS, config);
	send_dots(0x7f, 20);
	send_control(word, 1);
	CHECK_EQ(stats()->peak_load, load);
	CHECK_STR(broken(), load > 1000 ? "over-power" : "");
	model_reset_stats(bench.model);
	CHECK_EQ(stats()->peak_load, load);
}

MODEL_TEST(the_load_is_held_against_the_rating)
{
	struct model_config config = { .part = "hcms-2902", .modules = 1 };

	expect_load(&config, 0x7f, 1309);	/* 1.570 W of 1.2 */
	expect_load(&config, 0x4f, 962);	/* 1.154 W */
	config.ambient_c = 85;
	expect_load(&config, 0x4f, 1776);	/* of 0.65 */
	config.ambient_c = 25;
	config.part = "hcms-3906";
	expect_load(&config, 0x4f, 1507);	/* of 0.766 */
	config.supply_mv = 3300;
	expect_load(&config, 0x4f, 904);	/* 0.692 W */
}

MODEL_TEST(an_upset_is_not_blamed_on_the_host)
{
	unsigned int words = 0;

	start_awake("hcms-3902", 1);
	for (unsigned int seed = 0; seed < 32; seed++) {
		model_scramble(bench.model, seed);
		words |= word_0(0);
		send_dots(0x7f, 20);
	}
	CHECK_EQ(words, 0x7f);
	CHECK_EQ(stats()->peak_load + stats()->random_shown, 0);

	send_control(0x41, 1);
	model_interrupt_power(bench.model);
	CHECK_STR(seen(), "    ");
	send_control(0x41, 1);
	CHECK(strcmp(dots(0), FULL) && strcmp(dots(0), DARK));
}
