// SPDX-License-Identifier: GPL-2.0
/* The 211x's own test, and lamp tests. The models object to any access while busy. */

#include <signal.h>

#include "../harness/samples.h"

#define THREE_211X	FULL_211X "chip-enable=3 "

static const u8 arch[7] = { 0x0e, 0x11, 0x11, 0x00, 0x11, 0x00, 0x11 };

static int run_test(struct board *b)
{
	return pump_until_exit(put_in_background(b, "self_test", "1\n"));
}

static pid_t start_test(struct board *b)
{
	pid_t pid = put_in_background(b, "self_test", "1");

	while (strcmp(get(b, "self_test"), "running"))
		pump_for(1);
	return pid;
}

TEST_ON(every_module_passes,
	SAMPLES({ "", THREE_211X QUICK_CLOCK },
		{ "inverted", THREE_211X QUICK_CLOCK "~inverted ~soc" },
		{ "expander", THREE_211X QUICK_CLOCK "~expander" },
		{ "no-rst", THREE_211X QUICK_CLOCK "reset=0 ~sim" },
		{ "seven-bits", THREE_211X QUICK_CLOCK "data=7 address=4 ~sim" }))
{
	PUT(b, "text", "BEFORE");
	CHECK_EQ(run_test(b), 0);
	CHECK_STR(get(b, "self_test"), "pass");
	CHECK_EQ(model_stats(b->model)->self_tests, 3);
	CHECK_EQ(model_stats(b->model)->reads, 3);
	CHECK_EQ(model_stats(b->model)->control_reads, 3);
	CHECK_EQ(pin_counts.samples, 3);
	SHOWS(b, "BEFORE");
}

TEST_ON(one_module_fails_and_is_named, ONE(THREE_211X QUICK_CLOCK "~failing=2"))
{
	const char *log;

	CHECK_EQ(run_test(b), 0);
	CHECK_STR(get(b, "self_test"), "fail");
	log = kernel_log();
	CHECK_EQ(count_lines_with(log, "failed its self-test"), 1);
	CHECK_EQ(count_lines_with(log, "module 1 failed"), 1);
}

TEST_ON(unverified_if_the_bus_cannot_be_read,
	SAMPLES({ "no-rd", FULL_211X QUICK_CLOCK "read=0" },
		{ "data-behind-a-595", FULL_211X QUICK_CLOCK "data=8@shifter ~soc" }))
{
	CHECK_EQ(run_test(b), 0);
	CHECK_STR(get(b, "self_test"), "unverified");
	CHECK_EQ(model_stats(b->model)->self_tests, 1);
	CHECK_EQ(model_stats(b->model)->reads, 0);
}

TEST_ON(all_modules_at_once_for_the_slowest_clock, ONE(THREE_211X "~sim"))
{
	s64 start = now_ns();

	CHECK_EQ(run_test(b), 0);
	CHECK_IN(now_ns() - start, 9362 * MS, 15000 * MS);
	CHECK_STR(get(b, "self_test"), "pass");
}

TEST_ON(an_external_clock_may_be_6_percent_slow, ONE(FULL_211X "clock-frequency:200000 ~soc"))
{
	start_counting(b);
	CHECK_EQ(run_test(b), 0);
	CHECK_MIN(pin_counts.longest_quiet_ns, 262144 * 1000 * MS / 188000);
}

TEST_ON(everything_comes_back, wirings)
{
	bool glyphs = has(b, "udc");
	int light;

	if (glyphs)
		define_glyph(b, 2, arch);
	PUT(b, "text", glyphs ? "12\ue002Ж" : DIGITS);
	PUT(b, "brightness", get_int(b, "max_brightness") > 1 ? "5" : "1");
	settle(b);
	settle(b);
	light = cell_at(b, 0).permille;
	PUT(b, "flash", "1");

	start_counting(b);
	CHECK_EQ(run_test(b), 0);
	CHECK_STR(get(b, "self_test"), board_wire_of(b, "RD") ? "pass" : "unverified");
	CHECK_EQ(model_stats(b->model)->resets, !!board_wire_of(b, "RST"));
	CHECK_EQ(flashing_cells(b), 1 << 1);
	PUT(b, "flash", "\n");
	SHOWS(b, glyphs ? "12\ue002Ж" : DIGITS);
	if (timing_matters())
		CHECK_IN(cell_at(b, 0).permille, light - 2, light + 2);
}

TEST_ON(writes_meanwhile_are_kept, SAMPLES({ "211x", FULL_211X "clock-frequency:200000" },
					   { "1414", HPDL_1414 }, { "200x", FULL_200X },
					   { "078x", RIGHT_078X }))
{
	pid_t first, second;

	PUT(b, "scroll_step_ms", "30");
	PUT(b, "text", "1234567890");
	first = start_test(b);
	second = put_in_background(b, "self_test", "1");
	PUT(b, "text", DIGITS);
	DEV(b, OTHER_DIGITS);
	CHECK_STR(get(b, "text"), OTHER_DIGITS);
	settle(b);
	CHECK(strcmp(seen(b), OTHER_DIGITS));

	CHECK_EQ(pump_until_exit(first), 0);
	CHECK_EQ(pump_until_exit(second), 0);
	CHECK_MAX(model_stats(b->model)->self_tests, 1);
	SHOWS(b, OTHER_DIGITS);
}

TEST_ON(a_signal_ends_the_wait_and_not_the_test, ONE(FULL_211X "clock-frequency:200000"))
{
	pid_t pid = start_test(b);

	kill(pid, SIGUSR1);
	CHECK_EQ(pump_until_exit(pid), EINTR);
	CHECK_STR(get(b, "self_test"), "running");
	PUT(b, "text", "AFTER");
	while (!strcmp(get(b, "self_test"), "running"))
		pump_for(20);
	CHECK_STR(get(b, "self_test"), "pass");
	SHOWS(b, "AFTER");
}

TEST_ON(unbind_wakes_the_caller_and_sits_out_the_test,
	SAMPLES({ "211x", FULL_211X "clock-frequency:200000" }, { "1414", HPDL_1414 },
		{ "200x", FULL_200X }))
{
	pid_t pid = start_test(b);

	pump();
	board_unbind(b);
	CHECK_EQ(pump_until_exit(pid), ENODEV);
	CHECK_EQ(board_bind(b), 0);
	PUT(b, "text", "AGAIN");
	SHOWS(b, "AGAIN");
}

TEST_ON(zero_starts_nothing, ONE(FULL_211X "~sim"))
{
	start_counting(b);
	PUT(b, "self_test", "0");
	CHECK_EQ(try_put(b, "self_test", "2"), EINVAL);
	CHECK_STR(get(b, "self_test"), "none");
	pump();
	CHECK_EQ(pin_counts.calls, 0);
}

static const struct sample lamps[] = {
	{ "211x-bare", BARE_211X },
	{ "1414", HPDL_1414 },
	{ "200x", FULL_200X },
	{ "200x-bare", BARE_200X },
	{ "078x", RIGHT_078X OVER_RANGE },
	{ "078x-left", LEFT_078X },
	{ "hex", HEX_078X "blank" },
	{ "hex-bare", HEX_078X },
	{ "212x-bare", KANA_211X "address=3 ~soc" },
	{ "2416", FULL_2416 "~soc" },
	{ "hdlx", FULL_HDLX "~soc" },
	{ }
};

TEST_ON(a_lamp_test_lights_everything_within_the_ratings, lamps)
{
	struct model_cell lit[8] = { };
	pid_t pid;

	if (has(b, "brightness"))
		PUT(b, "brightness", "0");
	start_counting(b);
	pid = start_test(b);
	do {
		pump_for(20);
		for (int i = 0; i < board_cells(b); i++) {
			struct model_cell cell = cell_at(b, i);

			for (int row = 0; row < 7; row++)
				lit[i].dots[row] |= cell.dots[row];
			lit[i].segments |= cell.segments;
			lit[i].point_left |= cell.point_left || cell.point_right;
			lit[i].sign = cell.sign ?: lit[i].sign;
		}
	} while (!strcmp(get(b, "self_test"), "running"));
	CHECK_EQ(pump_until_exit(pid), 0);
	CHECK_STR(get(b, "self_test"), "unverified");

	for (int i = 0; i < board_cells(b); i++) {
		if (has_segments(b))
			CHECK_EQ(lit[i].segments, 2 * SEG_DP - 1);
		else if (model_is_over_range(b->model, i))
			CHECK_EQ(lit[i].sign, '+');
		for (int row = 0; row < 7 && !has_segments(b); row++)
			CHECK_EQ(lit[i].dots[row], model_fitted_dots(b->model, i, row));
		CHECK_EQ(lit[i].point_left, !!board_wire_of(b, "DP"));
	}
	CHECK_MAX(model_stats(b->model)->peak_segments, 10);
	if (timing_matters())
		CHECK_MAX(model_stats(b->model)->peak_load, 1000);
}
