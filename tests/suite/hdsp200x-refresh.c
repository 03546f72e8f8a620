// SPDX-License-Identifier: GPL-2.0
/*
 * The HDSP-200x's refresh: rate, duty and evenness, also under load and on slow
 * wiring. Times are asserted on the plain kernel, which counts instructions.
 */

#include "../harness/load.h"
#include "../harness/samples.h"

#define ONE_MODULE	FULL_200X "display-width-chars:4 "
#define EIGHT_MODULES	FULL_200X "display-width-chars:32 "
#define EIGHT_ON_SPI	SPI_200X "display-width-chars:32 spi@timed "
#define TEXT		"8B#%"
#define I2C_US		300

/* The rating: a fifth of a frame at 100 Hz */
#define LONGEST_ON	(2 * MS)

static const struct model_stats *watch(struct board *b, int ms)
{
	start_counting(b);
	pump_for(ms);
	return model_stats(b->model);
}

static int duty_permille(const struct model_stats *stats, int column)
{
	CHECK_MIN(stats->frames, 1);
	return stats->on_sum_ns[column] * 1000 / stats->frame_sum_ns;
}

static void fill(struct board *b, const char *four)
{
	char *text = "";

	for (int i = 0; i < b->config.modules; i++)
		text = format("%s%s", text, four);
	PUT(b, "text", text);
	SHOWS(b, text);
}

static void check_steady(const struct model_stats *stats, int hz)
{
	CHECK_MIN(stats->frames, 1);
	if (!timing_matters())
		return;

	CHECK_IN(stats->frame_max_ns, 950 * MS / hz, 1000 * MS / hz);
	CHECK_MIN(stats->frame_min_ns, 950 * MS / hz);
	CHECK_MAX(stats->on_max_ns, LONGEST_ON);
	for (int column = 1; column < 5; column++)
		CHECK_IN(stats->on_sum_ns[column] * 1000 / stats->on_sum_ns[0], 990, 1010);
}

static const struct sample quick[] = {
	{ "one", ONE_MODULE },
	{ "eight", EIGHT_MODULES "~soc" },
	{ "spi", EIGHT_ON_SPI "~soc" },
	{ }
};

TEST_ON(steady_with_every_cpu_busy, quick)
{
	pid_t hogs;

	fill(b, TEXT);
	start_counting(b);
	hogs = start_hogs(0, 300);
	CHECK_EQ(pump_until_exit(hogs), 0);
	/* Where two CPUs take turns, the busy one can leave the other no whole frame. */
	if (!timing_matters())
		settle(b);
	check_steady(model_stats(b->model), 100);
}

TEST_ON(the_rate_can_be_raised, ONE(ONE_MODULE "refresh-rate-hz:250 ~soc"))
{
	fill(b, TEXT);
	check_steady(watch(b, at_full_speed() ? 100 : 1000), 250);
}

TEST_ON(brightness_does_not_depend_on_the_text, quick)
{
	int sparse, dense;

	fill(b, "....");
	sparse = duty_permille(watch(b, at_full_speed() ? 50 : 1500), 2);
	fill(b, "\u2592\u2592\u2592\u2592");
	dense = duty_permille(watch(b, at_full_speed() ? 50 : 1500), 2);
	if (timing_matters())
		CHECK_IN(dense, sparse - 1, sparse + 1);
}

TEST_ON(a_real_time_task_leaves_no_column_on, quick)
{
	const struct model_stats *stats = model_stats(b->model);

	fill(b, TEXT);
	watch(b, 20);
	/* A task may happen to start in the dark between two columns. */
	for (int round = 0; round < 3; round++) {
		CHECK_EQ(pump_until_exit(start_hogs(99, round ? 30 : 300)), 0);
		pump_for(37);
	}
	if (!timing_matters())
		return;

	/* SPI has to wait for the task, in the dark, and must not rush afterwards. */
	CHECK_MAX(stats->on_max_ns, LONGEST_ON);
	CHECK_MIN(stats->on_min_ns, stats->on_max_ns * 97 / 100);
	CHECK_MIN(stats->frame_min_ns, 9500 * US);
	if (!strstr(b->spec, "spi@"))
		check_steady(stats, 100);
}

TEST_ON(a_late_column_is_not_made_up_for, ONE(EIGHT_ON_SPI "~soc"))
{
	const struct model_stats *stats = model_stats(b->model);

	PUT(b, "brightness", "6");
	fill(b, TEXT);
	watch(b, 20);
	CHECK_EQ(pump_until_exit(start_hogs(99, 30)), 0);
	pump_for(at_full_speed() ? 100 : 1500);
	CHECK_MIN(stats->frames, 2);
	if (timing_matters()) {
		/* Under PREEMPT_RT the refresh outranks the task, and is not late. */
		CHECK_EQ(stats->frame_max_ns >= 30 * MS, !kernel_is_rt());
		CHECK_EQ(counter(b, "late_frames"), !kernel_is_rt());
		CHECK_MIN(stats->frame_min_ns, 9500 * US);
	}
}

TEST_ON(interrupts_are_off_for_50_us_at_most, ONE(FULL_200X "display-width-chars:128 ~soc"))
{
	fill(b, TEXT);
	rig_instruments(RIG_STRICT_CLOCK | RIG_IRQ_LATENCY);
	pump_for(100);
	/* Under PREEMPT_RT the refresh does nothing in an interrupt. */
	CHECK_IN(rig_readings().irq_latency_ns, kernel_is_rt() ? 1 : 10 * US,
		 timing_matters() ? 50 * US : LLONG_MAX);
}

static const struct sample behind_i2c[] = {
	{ "all", ONE_MODULE "~expander" },
	{ "data", ONE_MODULE "data@expander clock@expander ~soc" },
	{ }
};

TEST_ON(slow_wiring_is_safe_and_says_so_once, behind_i2c)
{
	const struct model_stats *stats;
	const char *log;
	s64 frame_ns;

	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = I2C_US });
	fill(b, TEXT);
	stats = watch(b, 1500);
	frame_ns = stats->frame_max_ns;
	PUT(b, "text", "\n");
	fill(b, "MORE");

	log = kernel_log();
	CHECK_EQ(count_lines_with(log, "wiring too slow"), 1);
	if (!timing_matters())
		return;
	CHECK_EQ(count_lines_with(log, format("%lld Hz instead of 100; use SPI",
					      1000 * MS / frame_ns)), 1);
	CHECK_IN(stats->on_max_ns, LONGEST_ON * 9 / 10, LONGEST_ON);
}

/* Only the data line is slow, so sparse text loads far faster than planned. */
TEST_ON(a_quick_text_is_no_reason_to_plan_again, ONE(ONE_MODULE "data@expander ~soc"))
{
	const struct model_stats *stats;

	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = I2C_US });
	fill(b, ".   ");
	pump_for(500);
	stats = watch(b, 1500);
	CHECK_MIN(stats->frames, 1);
	/* A trial would move the data line 27 times. */
	CHECK_MAX(pin_counts.calls / (stats->frames + 2), 5 * (2 * 28 + 2 + 2));
}

TEST_ON(slow_columns_keep_the_rate_and_the_rating, ONE(ONE_MODULE "column=5@expander ~soc"))
{
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = I2C_US });
	fill(b, TEXT);
	check_steady(watch(b, at_full_speed() ? 100 : 1500), 100);
}

TEST_ON(a_chain_too_long_for_the_cpu_leaves_some_over,
	ONE(FULL_200X "display-width-chars:512 ~soc"))
{
	s64 idle = spare_rounds(100);

	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = 3 });
	PUT(b, "text", TEXT);
	LOGGED("wiring too slow");
	CHECK_MIN(spare_rounds(100) * 100 / idle, timing_matters() ? 33 : 1);
}

TEST_ON(the_plan_follows_a_bus_that_changes_speed, ONE(ONE_MODULE "data@plain clock@plain ~soc"))
{
	int before;

	fill(b, TEXT);
	before = duty_permille(watch(b, at_full_speed() ? 50 : 1500), 0);
	rig_behave((struct rig_behaviour){ RIG_PLAIN, .latency_us = 3 });
	pump_for(300);
	check_steady(watch(b, at_full_speed() ? 50 : 1500), 100);

	rig_behave((struct rig_behaviour){ .chip = RIG_PLAIN });
	pump_for(100);
	if (timing_matters())
		CHECK_IN(duty_permille(watch(b, 50), 0), before - 1, before + 1);
}

TEST_ON(debugfs_agrees_with_the_pins, ONE(ONE_MODULE))
{
	const struct model_stats *stats;

	fill(b, TEXT);
	stats = watch(b, at_full_speed() ? 300 : 1500);
	CHECK_MIN(counter(b, "frames"), stats->frames);
	CHECK_MIN(counter(b, "transfers"), pin_counts.calls);
	if (!timing_matters())
		return;

	CHECK_EQ(counter(b, "late_frames"), 0);
	CHECK_IN(counter(b, "refresh_hz") * stats->frame_sum_ns / stats->frames / MS, 995, 1005);
	CHECK_IN(counter(b, "duty_percent") * 10 - duty_permille(stats, 0), -1, 1);
}
