// SPDX-License-Identifier: GPL-2.0
/*
 * Each subject is first seen to show the right thing. While time is measured the
 * rig does not log the data lines, so its controller costs about what a SoC's does.
 */

#include "../harness/load.h"
#include "measures.h"

#define ROUNDS	100
#define I2C_US	300
#define BYTE_AT_100_KHZ_US	90	/* with its acknowledge */

static void show(struct subject *s, const char *text)
{
	if (s->baseline && board_is(s->b, MODEL_200X))
		s->refresh = baseline_refresh(s->baseline, text);
	else if (s->baseline)
		baseline_show(s->baseline, text);
	else
		SEND(s->text, text);
}

static void stop_logging_data(void)
{
	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = ~0ULL });
	rig_behave((struct rig_behaviour){ RIG_CHIPS, .unlogged = ~0ULL });
}

double calls(struct subject *s)
{
	show(s, s->first);
	start_counting(s->b);
	show(s, s->second);
	SHOWS(s->b, s->second);
	CLEAN(s->b);
	return pin_counts.calls;
}

double calls_a_module(struct subject *s)
{
	return calls(s) / s->b->config.modules;
}

double write_cycles(struct subject *s)
{
	calls(s);
	return model_stats(s->b->model)->writes;
}

double update_us(struct subject *s)
{
	s64 start;

	show(s, s->second);
	SHOWS(s->b, s->second);
	CLEAN(s->b);
	stop_logging_data();
	set_real_time(BASELINE_PRIORITY);

	start = now_ns();
	for (int i = 0; i < ROUNDS; i++)
		show(s, i % 2 ? s->second : s->first);
	return (double)(now_ns() - start) / ROUNDS / US;
}

double update_ms_at_100_khz(struct subject *s)
{
	s64 start, ns;

	show(s, s->first);
	rig_behave((struct rig_behaviour){ s->b->wires->chip, .latency_us = BYTE_AT_100_KHZ_US });
	start = now_ns();
	show(s, s->second);
	ns = now_ns() - start;
	SHOWS(s->b, s->second);
	CLEAN(s->b);
	return (double)ns / MS;
}

static char *repeated(const char *unit, int length)
{
	char *text = calloc(1, length + 1);

	for (int i = 0; i < length; i++)
		text[i] = unit[i % strlen(unit)];
	return text;
}

/* The pictures are checked with the data logged, and then the driver plans anew. */
static const struct model_stats *start_refresh(struct subject *s)
{
	const char *text = repeated("HELLO, WORLD 0123", board_cells(s->b));

	show(s, text);
	SHOWS(s->b, text);
	CLEAN(s->b);
	stop_logging_data();
	if (!s->baseline) {
		board_unbind(s->b);
		CHECK_EQ(board_bind(s->b), 0);
		PUT(s->b, "text", text);
	}
	pump_for(50);
	start_counting(s->b);
	return model_stats(s->b->model);
}

static const struct model_stats *under_load(struct subject *s, int priority)
{
	const struct model_stats *stats = start_refresh(s);

	pump_for(20);
	CHECK_EQ(pump_until_exit(start_hogs(priority, 500)), 0);
	pump_for(20);
	return stats;
}

double slowest_hz(struct subject *s)
{
	return 1e9 / under_load(s, 0)->frame_max_ns;
}

double unevenness(struct subject *s)
{
	const struct model_stats *stats = under_load(s, 0);
	double least = stats->on_sum_ns[0], most = least;

	for (int column = 1; column < 5; column++) {
		double on = stats->on_sum_ns[column];

		least = on < least ? on : least;
		most = on > most ? on : most;
	}
	return 100 * (most - least) / most;
}

double duty(struct subject *s)
{
	const struct model_stats *stats = start_refresh(s);
	double on = 0;

	pump_for(200);
	for (int column = 0; column < 5; column++)
		on += stats->on_sum_ns[column];
	return 100 * on / 5 / stats->frame_sum_ns;
}

double cpu(struct subject *s)
{
	double idle = spare_rounds(490);

	start_refresh(s);
	return 100 - 100 * spare_rounds(490) / idle;
}

double on_ms_under_real_time(struct subject *s)
{
	return (double)under_load(s, 99)->on_max_ns / MS;
}

double on_ms_behind_i2c(struct subject *s)
{
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = I2C_US });
	show(s, s->first);
	pump_for(2000);
	return (double)model_stats(s->b->model)->on_max_ns / MS;
}

double irq_off_us(struct subject *s)
{
	start_refresh(s);
	rig_instruments(RIG_IRQ_LATENCY);
	pump_for(500);
	return (double)rig_readings().irq_latency_ns / US;
}

static double bytes_for(struct board *b, const char *text)
{
	u64 before = rig_readings().allocated_bytes;

	board_unbind(b);
	rig_instruments(RIG_ALLOCATIONS);
	CHECK_EQ(board_bind(b), 0);
	open_dev(b);
	PUT(b, "text", text);
	rig_instruments(0);
	return rig_readings().allocated_bytes - before;
}

double kib(struct subject *s)
{
	return bytes_for(s->b, repeated("HELLO ", 2048)) / 1024;
}

static double write_ns(struct board *b, int length)
{
	const char *odd = repeated("world", length), *even = repeated("HELLO", length);
	int fd = open(format("%s/text", b->sysfs), O_WRONLY);
	s64 start;

	stop_logging_data();
	start = now_ns();
	for (int i = 0; i < ROUNDS; i++)
		SEND(fd, i % 2 ? odd : even);
	return now_ns() - start;
}

double time_for_modules(struct subject *s)
{
	return write_ns(board("%s chip-enable=10", s->b->spec), 80) / write_ns(s->b, 8);
}

double memory_for_modules(struct subject *s)
{
	double one = bytes_for(s->b, "");

	return bytes_for(board("%s chip-enable=10", s->b->spec), "") / one;
}

double time_for_text(struct subject *s)
{
	return write_ns(s->b, 2000) / write_ns(s->b, 200);
}

double memory_for_text(struct subject *s)
{
	return bytes_for(s->b, repeated("HELLO ", 2000)) / bytes_for(s->b, repeated("HELLO ", 200));
}
