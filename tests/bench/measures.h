/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MEASURES_H
#define MEASURES_H

#include "baseline.h"

/* A board under the driver or under the baseline, and the texts to go from and to */
struct subject {
	struct board *b;
	struct baseline *baseline;
	int text;
	pid_t refresh;
	const char *first;
	const char *second;
};

/*
 * Counts and light come from the pins. Unless a row names another, the controller is
 * like a Pi's: it does not sleep, and sets one line a call. The rig's expander sets
 * many lines a transfer.
 */
double calls(struct subject *s);
double calls_a_module(struct subject *s);
double write_cycles(struct subject *s);

/* A write() returns when the pins have moved. The datasheets' limits add up their write cycles. */
double update_us(struct subject *s);
double update_ms_at_100_khz(struct subject *s);

/* Over 500 ms, in which an ordinary task keeps the CPU busy */
double slowest_hz(struct subject *s);
double unevenness(struct subject *s);

/* Over 200 ms. Its limit is a fifth, less the time to shift at 5 MHz. */
double duty(struct subject *s);
double cpu(struct subject *s);
double on_ms_under_real_time(struct subject *s);
double on_ms_behind_i2c(struct subject *s);
double irq_off_us(struct subject *s);

/* "hpdispctl clock" over 5 s, against a shell loop of date, sleep and "hpdispctl text" */
double clock_cpu(struct subject *s);
double shell_clock_cpu(struct subject *s);

/* All that the modules allocate from the probe on, with the node in /dev open */
double kib(struct subject *s);

/* Ten HDSP-211x modules against one, and 2000 bytes of text against 200 */
double time_for_modules(struct subject *s);
double memory_for_modules(struct subject *s);
double time_for_text(struct subject *s);
double memory_for_text(struct subject *s);

#endif
