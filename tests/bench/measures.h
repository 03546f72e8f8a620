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

double calls(struct subject *s);
double calls_a_module(struct subject *s);
double write_cycles(struct subject *s);
double update_us(struct subject *s);
double update_ms_at_100_khz(struct subject *s);
double slowest_hz(struct subject *s);
double unevenness(struct subject *s);
double duty(struct subject *s);
double cpu(struct subject *s);
double on_ms_under_real_time(struct subject *s);
double on_ms_behind_i2c(struct subject *s);
double irq_off_us(struct subject *s);
double clock_cpu(struct subject *s);
double shell_clock_cpu(struct subject *s);
double kib(struct subject *s);
double time_for_modules(struct subject *s);
double memory_for_modules(struct subject *s);
double time_for_text(struct subject *s);
double memory_for_text(struct subject *s);

#endif
