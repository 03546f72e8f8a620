/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a display's work at a time in milliseconds. The caller serialises all calls. */
#ifndef HPDISP_ALARM_H
#define HPDISP_ALARM_H

#include <linux/hrtimer.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct hpdisp_deadline {
	u64 due;		/* or HPDISP_NEVER */
	const char *reason;	/* for the log */
	bool exact;		/* the timer wheel's slack, of a tick or more, would show */
};

struct hpdisp_alarm {
	struct delayed_work work;	/* its function sets .next.due to HPDISP_NEVER */
	struct hrtimer timer;
	struct hpdisp_deadline next;
};

void hpdisp_alarm_init(struct hpdisp_alarm *alarm, work_func_t work);
void hpdisp_alarm_set(struct hpdisp_alarm *alarm, const struct hpdisp_deadline *next, u64 now);

/* Waits for the work, and so is the one call to make without the lock that the work takes. */
void hpdisp_alarm_cancel_sync(struct hpdisp_alarm *alarm);

#endif
