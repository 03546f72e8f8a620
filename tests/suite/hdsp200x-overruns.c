// SPDX-License-Identifier: GPL-2.0
/* What the multiplexer does about a light that it could not end on time */

#include <signal.h>

#include "../harness/lights.h"
#include "../harness/load.h"
#include "../harness/samples.h"

#define ONE_200X	FULL_200X "display-width-chars:4 "
#define BY_THREAD	ONE_200X "blank=0 column=5@expander ~soc "
#define DENSE		"\u2588\u2588\u2588\u2588"
#define OVERRUN		"a column was lit for"

static void slow_down(int us)
{
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = us });
}

/* The driver may err on the long side, by @excess. */
static void check_counters(const struct lights *lights, s64 excess)
{
	s64 longest = counter(lights->b, "longest_light_us") * US;

	if (!timing_matters())
		return;
	CHECK_IN(longest, lights->longest - 10 * US, lights->longest + excess);
	CHECK_IN(counter(lights->b, "overruns"), lights->overruns,
		 excess < 100 * US ? lights->overruns : lights->count);
}

static void finish(struct lights *lights)
{
	PUT(lights->b, "text", "\n");
	stop_lights(lights);
}

TEST_ON(a_sound_wiring_has_none,
	SAMPLES({ "soc", ONE_200X "~soc" },
		{ "sim", ONE_200X "~sim" },
		{ "spi", SPI_200X "spi@timed ~soc" },
		{ "1000-hz", BY_THREAD "refresh-rate-hz:1000" },
		{ "vb-on-the-soc", ONE_200X "column=5@expander ~soc" },
		{ "columns-on-an-expander", BY_THREAD },
		{ "all-on-an-expander", ONE_200X "~expander" },
		{ "mcp23017", ONE_200X "~mcp23017" },
		{ "pca9555", BY_THREAD "column=5@pca9555" },
		{ "74hc595", BY_THREAD "column=5@chain.0 chain/enable" }))
{
	struct lights *lights = record_lights(b);

	slow_down(300);
	PUT(b, "text", "8888");
	pump_for(50);
	finish(lights);

	if (!timing_matters())
		return;
	CHECK_MIN(lights->count, 5);
	CHECK_EQ(lights->overruns, 0);
	check_counters(lights, 30 * US);
	CHECK_EQ(count_lines_with(kernel_log(), OVERRUN), 0);
}

/* Each character keeps interrupts off for 87 us, and a line has 16 more than its text. */
static void print_on_the_console(int length)
{
	const char *line = format("<4>%.*s\n", length, format("%0100d", 0));

	CHECK_EQ(write_file("/dev/kmsg", line, strlen(line)), 0);
}

TEST_ON(a_serial_console_is_paid_for_in_darkness,
	SAMPLES({ "column", ONE_200X "~soc" }, { "vb", ONE_200X "column=5@expander ~soc" },
		{ "thread", BY_THREAD }))
{
	bool by_thread = !board_wire_of(b, "VB");
	struct lights *lights;
	const char *log;

	if (kernel_is_rt())
		skip("no console keeps interrupts off here");
	open_slow(O_WRONLY);
	lights = record_lights(b);
	PUT(b, "text", "8888");
	for (int i = 0; i < 6; i++) {
		print_on_the_console(20 + 15 * i);
		pump_for(61);
	}
	SHOWS(b, "8888");
	finish(lights);

	CHECK_MIN(lights->overruns, timing_matters() ? 3 : 1);
	check_paid_for(lights, RATED_DOTS);
	check_counters(lights, 30 * US);
	log = kernel_log();
	CHECK_EQ(count_lines_with(log, OVERRUN), 1);
	CHECK_HAS(log, by_thread ? "put VB on" : "such as a serial console");
}

TEST_ON(a_dense_picture_needs_more_darkness, ONE(BY_THREAD))
{
	struct lights *lights = record_lights(b);

	slow_down(3000);
	PUT(b, "text", DENSE);
	pump_for(400);
	finish(lights);
	check_paid_for(lights, 35);
}

/* At this rate a light of 1.5 ms is no overrun, but eight times its share. */
TEST_ON(shorter_lights_are_paid_for_too, ONE(ONE_200X "refresh-rate-hz:1000 ~soc"))
{
	struct lights *lights;

	if (kernel_is_rt())
		skip("no console keeps interrupts off here");
	open_slow(O_WRONLY);
	lights = record_lights(b);
	PUT(b, "text", "8888");
	for (int i = 0; i < 6; i++) {
		print_on_the_console(1);
		pump_for(9);
	}
	finish(lights);

	if (timing_matters())
		CHECK_IN(lights->longest, MS, LONGEST_LIGHT);
	check_paid_for(lights, RATED_DOTS);
	check_counters(lights, 30 * US);
}

TEST_ON(an_expander_lights_a_column_for_as_long_as_a_write_takes, ONE(BY_THREAD))
{
	struct lights *lights = record_lights(b);

	slow_down(3000);
	PUT(b, "text", "8888");
	SHOWS(b, "8888");
	finish(lights);

	CHECK_EQ(lights->overruns, lights->count);
	CHECK_IN(lights->longest, 3000 * US, timing_matters() ? 3100 * US : LLONG_MAX);
	check_paid_for(lights, RATED_DOTS);
	check_counters(lights, 30 * US);
}

TEST_ON(a_preempted_button_poller_is_paid_for, ONE(BY_THREAD "column=5@mcp23017"))
{
	pid_t button = poll_a_button(RIG_MCP23017, 15);
	struct lights *lights = record_lights(b);

	PUT(b, "text", "8888");
	for (int i = 0; i < 12; i++) {
		pump_for(43 + i);
		CHECK_EQ(pump_until_exit(start_hogs(99, 8)), 0);
	}
	kill(button, SIGKILL);
	CHECK_EQ(pump_until_exit(button), -1);
	SHOWS(b, "8888");
	finish(lights);

	if (timing_matters() && !kernel_is_rt())
		CHECK_MIN(lights->overruns, 1);
	check_paid_for(lights, RATED_DOTS);
	check_counters(lights, 10 * MS);
}

TEST_ON(its_message_lengthens_no_light, ONE(BY_THREAD))
{
	struct board *other = board(ONE_200X "~soc2");

	open_slow(O_WRONLY);
	PUT(other, "text", "8888");
	start_counting(other);
	slow_down(3000);
	PUT(b, "text", "8888");
	LOGGED(OVERRUN);
	SHOWS(other, "8888");
	if (timing_matters())
		CHECK_MAX(model_stats(other->model)->on_max_ns, LONGEST_LIGHT);
}

/* One write of that length lights a column once. Returns when it has gone off. */
static void overrun_once(struct board *b, int ms)
{
	const struct model_stats *stats = model_stats(b->model);

	PUT(b, "text", "8888");
	while (!model_columns_on(b->model))
		pump_for(1);
	slow_down(ms * 1000);
	pump_for(4);
	slow_down(0);
	while (model_columns_on(b->model) || !stats->on_max_ns)
		pump_for(10);
	CHECK_MIN(stats->on_max_ns, ms * MS);
}

static s64 time_until_lit(struct board *b, s64 start)
{
	start_counting(b);
	while (!model_stats(b->model)->on_max_ns) {
		CHECK_MAX(now_ns() - start, 30000 * MS);
		pump_for(20);
	}
	return now_ns() - start;
}

TEST_ON(the_darkness_outlasts_a_new_text_and_holds_up_no_writer, ONE(BY_THREAD))
{
	s64 start;

	overrun_once(b, 500);
	start = now_ns();
	PUT(b, "text", "\n");
	PUT(b, "text", "NEXT");
	CHECK_MAX(now_ns() - start, (timing_matters() ? 20 : 1000) * MS);
	CHECK_IN(time_until_lit(b, start), at_full_speed() ? 1980 * MS : 1000 * MS,
		 timing_matters() ? 2050 * MS : LLONG_MAX);
	SHOWS(b, "NEXT");
}

TEST_ON(the_darkness_ends_after_ten_seconds, ONE(BY_THREAD))
{
	overrun_once(b, 4000);
	CHECK_IN(time_until_lit(b, now_ns()), 9000 * MS, timing_matters() ? 10050 * MS : LLONG_MAX);
	SHOWS(b, "8888");
}

TEST_ON(a_stuck_column_that_lights_nothing_is_none,
	SAMPLES({ "vb", ONE_200X "column=5@expander ~soc" }, { "zeros", BY_THREAD }))
{
	PUT(b, "brightness", "12");
	PUT(b, "text", "8888");
	break_while_lit(b, (struct rig_behaviour){ RIG_EXPANDER, .failures = INT_MAX });
	slow_down(0);
	SHOWS(b, "8888");
	if (timing_matters())
		CHECK_EQ(counter(b, "overruns"), 0);
	model_forget_violations(b->model);
}
