/* SPDX-License-Identifier: GPL-2.0 */
/* A clock's sleep, which ends at a given second or when anything makes that wrong */
#ifndef HPDISPCTL_CLOCK_ALARM_H
#define HPDISPCTL_CLOCK_ALARM_H

#include <time.h>

#include "../contract/status.h"

struct alarm {
	int timer;
	int watch;	/* -1 where the kernel has no inotify, or none to spare */
};

/* Comes before the time is first read, so that no change falls in between. */
enum status alarm_open(struct alarm *alarm);

/* Returns false if a signal came, which must be held. */
bool alarm_sleep(const struct alarm *alarm, time_t until);

#endif
