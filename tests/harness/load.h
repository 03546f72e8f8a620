/* SPDX-License-Identifier: GPL-2.0 */
/* Work that competes with a refresh. */
#ifndef LOAD_H
#define LOAD_H

#include <linux/types.h>
#include <sys/types.h>

/* Keeps every CPU busy for @ms, at a real-time @priority or, with 0, the usual one. */
pid_t start_hogs(int priority, int ms);

/* How many rounds of an empty loop the caller gets done in @ms */
s64 spare_rounds(int ms);

void set_real_time(int priority);

/* Opens /dev/slow: for writing it is a serial console, and for reading it has slow pages. */
int open_slow(int mode);

#endif
