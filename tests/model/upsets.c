// SPDX-License-Identifier: GPL-2.0
/* Glitches and dips of the supply, which the host does not see */
#include "bench.h"

static void write_211x(int address, int data)
{
	play("A=%x,D=%x +10 CE0=0,WR=0 +140 CE0=1,WR=1 +60", address, data);
}

MODEL_TEST(a_glitch_reaches_all_of_a_211x)
{
	unsigned int controls = 0, slots = 0, rows = 0;
	bool flashed = false;

	START(PINS_211X, .part = "hdsp-2112", .modules = 2, .starts_blank = true);
	for (unsigned int seed = 0; seed < 200; seed++) {
		model_scramble(bench.model, seed);
		controls |= model_control_word(bench.model, 1);
		write_211x(0x10, 0x08);
		flashed |= cell(0).flashing;

		/* Only the slot that the address register names takes the row. */
		write_211x(0x08, 0x1f);
		write_211x(0x09, 0x00);
		write_211x(0x0a, 0x15);
		for (int slot = 0; slot < 16; slot++) {
			write_211x(0x18, 0x80 | slot);
			slots |= !strncmp(dots(0), "1f 00 15", 8) << slot;
			rows |= 1U << cell(0).dots[6];
		}
	}
	CHECK_EQ(controls, 0x1f);
	CHECK_EQ(slots, 0xffff);
	CHECK_EQ(rows, 0xffffffff);
	CHECK(flashed);
	CHECK_EQ(stats()->self_tests + stats()->clears, 0);
}

MODEL_TEST(a_glitch_follows_its_seed_and_moves_no_pin)
{
	static const char *const parts[] = { "hdsp-2112", "hpdl-1414", "hdsp-0781", "dl3416" };
	char first[512];

	for (size_t i = 0; i < ARRAY_LENGTH(parts); i++) {
		START("D=0", .part = parts[i], .modules = 8, .starts_blank = true);
		model_scramble(bench.model, 1);
		snprintf(first, sizeof(first), "%s", seen());
		model_scramble(bench.model, 2);
		CHECK(strcmp(seen(), first));
		model_scramble(bench.model, 1);
		CHECK_STR(seen(), first);
		CHECK_EQ(bench.changes, 3);
		CHECK_EQ(stats()->edges + stats()->peak_load + stats()->peak_segments, 0);
	}
}

MODEL_TEST(an_open_latch_outlasts_a_glitch)
{
	START("D=7 LE0=0", .part = "hdsp-0784", .modules = 1);
	model_scramble(bench.model, 1);
	CHECK_STR(seen(), "7");
}

MODEL_TEST(a_dip_brings_back_the_garbage_of_power_on)
{
	char garbage[64];

	START(PINS_211X " VDD=1", .part = "hdsp-2112", .modules = 2);
	snprintf(garbage, sizeof(garbage), "%s", seen());
	write_211x(0x10, 0x00);
	write_211x(0x18, ' ');
	bench.changes = 0;
	model_interrupt_power(bench.model);
	CHECK_STR(seen(), garbage);
	CHECK_EQ(model_control_word(bench.model, 0), 0x0b);
	CHECK_EQ(bench.changes, 1);
	write_211x(0x18, 'A');
	CHECK_EQ(cell(0).ch, 'A');
}

MODEL_TEST(a_chip_without_power_stays_dark)
{
	START("D=0 VDD=0", .part = "hpdl-1414", .modules = 1);
	model_interrupt_power(bench.model);
	model_scramble(bench.model, 1);
	CHECK_STR(seen(), "    ");
}
