/* SPDX-License-Identifier: GPL-2.0 */
/* What the benchmarks on an emulated Pi share */
#ifndef BENCH_PI_COMMON_H
#define BENCH_PI_COMMON_H

#include "../../lib/check.h"

#define DISPLAY		"/sys/class/auxdisplay/hpdisp0"

/* A round of a busy loop: about 4 us */
static inline void pass_time(void)
{
	for (int i = 0; i < 16; i++)
		asm volatile(".rept 256\nnop\n.endr");
}

/* For pi-judge */
static inline void mark(const char *subject, const char *verb)
{
	CHECK_EQ(shell("echo '<2>@%s %s' >/dev/kmsg", subject, verb), 0);
}

void finish_booting(void);

#endif
