// SPDX-License-Identifier: GPL-2.0
/* Most deadlines go on the timer wheel, where they can share a wakeup with others. */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../compat/kernel.h"
#include "../text/layout/state.h"
#include "alarm.h"

static enum hrtimer_restart hpdisp_alarm_expired(struct hrtimer *timer)
{
	struct hpdisp_alarm *alarm = container_of(timer, struct hpdisp_alarm, timer);

	mod_delayed_work(system_power_efficient_wq, &alarm->work, 0);
	return HRTIMER_NORESTART;
}

void hpdisp_alarm_init(struct hpdisp_alarm *alarm, work_func_t work)
{
	INIT_DELAYED_WORK(&alarm->work, work);
	hrtimer_setup(&alarm->timer, hpdisp_alarm_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	alarm->next.due = HPDISP_NEVER;
}

/* Cancelling may come too late, which is harmless: the work then finds nothing due. */
void hpdisp_alarm_set(struct hpdisp_alarm *alarm, const struct hpdisp_deadline *next, u64 now)
{
	u64 ms = max(next->due, now) - now;

	if (next->due == alarm->next.due && next->exact == alarm->next.exact)
		return;

	if (alarm->next.exact)
		hrtimer_try_to_cancel(&alarm->timer);
	alarm->next = *next;

	if (next->due == HPDISP_NEVER) {
		cancel_delayed_work(&alarm->work);
	} else if (next->exact) {
		cancel_delayed_work(&alarm->work);
		hrtimer_start(&alarm->timer, ms_to_ktime(next->due), HRTIMER_MODE_ABS);
	} else {
		mod_delayed_work(system_power_efficient_wq, &alarm->work,
				 msecs_to_jiffies(min_t(u64, ms, INT_MAX)));
	}
}

void hpdisp_alarm_cancel_sync(struct hpdisp_alarm *alarm)
{
	hrtimer_cancel(&alarm->timer);
	cancel_delayed_work_sync(&alarm->work);
}
