// SPDX-License-Identifier: GPL-2.0
/*
 * How long to light a column. Loading takes longer the more often the data
 * line moves, so the dark part of a slot is sized for the slowest pattern, and
 * neither brightness nor rate depends on the text.
 */

#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "config.h"
#include "plan.h"

#define TRIALS		3
#define OVERRUN_FRAMES	16
#define LATENCY_NS	(15 * NSEC_PER_USEC)	/* the shortest wait of a Pi Zero's timer */

static u64 hpdisp_plan_dark(const struct hpdisp_plan *plan, u64 load)
{
	return load + (load >> 5) + plan->switching + LATENCY_NS;
}

/* Slow wiring gets two thirds of a CPU or bus at most, and a lower rate. */
static u64 hpdisp_plan_slot(const struct hpdisp_plan *plan, u64 dark)
{
	return max(plan->wanted, dark + (dark >> 1));
}

static void hpdisp_plan_update(struct hpdisp_plan *plan)
{
	u64 dark = hpdisp_plan_dark(plan, plan->load);

	plan->slot = hpdisp_plan_slot(plan, dark);
	/* Its columns stay on no longer for that, */
	plan->on = min(plan->slot - dark, plan->wanted);

	/* nor longer than they would without a settle time. */
	if (plan->settle_ns) {
		dark = hpdisp_plan_dark(plan, plan->work + (plan->work >> 2));
		plan->on = min(plan->on, hpdisp_plan_slot(plan, dark) - dark);
	}

	/*
	 * Switching off is work too, and on a bit-banged shift register it is the CPU's.
	 * SCHED_DEADLINE would throttle a thread that got no rest, with the column on.
	 */
	if (plan->by_thread)
		plan->slot = hpdisp_plan_slot(plan, hpdisp_plan_dark(plan, plan->load) +
						    plan->switching);
}

void hpdisp_plan_init(struct hpdisp_plan *plan, unsigned int rate_hz, bool by_thread)
{
	/* 2 % fast, so that a frame whose timer is a little late still makes the rate */
	plan->wanted = NSEC_PER_SEC / 100 * 98 / (rate_hz * HPDISP_SCAN_COLUMNS);
	plan->by_thread = by_thread;
	plan->tried_for = U64_MAX;
	plan->trials = TRIALS;
}

void hpdisp_plan_settle(struct hpdisp_plan *plan, unsigned int ns)
{
	if (ns != plan->settle_ns)
		plan->trials = TRIALS;
	plan->settle_ns = ns;
}

void hpdisp_plan_trial(struct hpdisp_plan *plan, u64 ns, u64 work)
{
	/* The quickest trial is the one that nothing disturbed. */
	plan->load = plan->trials == TRIALS ? ns : min(plan->load, ns);
	plan->work = plan->trials == TRIALS ? work : min(plan->work, work);
	plan->trials--;
	hpdisp_plan_update(plan);
}

void hpdisp_plan_switching(struct hpdisp_plan *plan, u64 ns)
{
	plan->switching = ns;
	hpdisp_plan_update(plan);
}

/* CPUs change their speed, and buses get busy or quiet. */
void hpdisp_plan_review(struct hpdisp_plan *plan, u64 load, u64 switching)
{
	bool overran = load + plan->switching + plan->on > plan->slot;

	plan->overruns = overran ? plan->overruns + 1 : 0;

	/*
	 * A load twice as fast as planned suggests a faster bus. It may as well be
	 * the text, if only the data line is slow, so one such gain gets one trial.
	 */
	if (load * 2 >= plan->load)
		plan->tried_for = U64_MAX;

	if (plan->overruns == OVERRUN_FRAMES || load * 2 < min(plan->load, plan->tried_for)) {
		plan->tried_for = load;
		plan->overruns = 0;
		plan->trials = TRIALS;
	}
	hpdisp_plan_switching(plan, switching);
}
