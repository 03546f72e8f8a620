/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_PLAN_H
#define HPDISP_PLAN_H

#include <linux/types.h>

/* How a column's slot is shared between loading it and lighting it, in ns */
struct hpdisp_plan {
	u64 wanted;		/* the slot that gives the rate asked for */
	u64 load;		/* the longest that loading takes */
	u64 work;		/* of that, what is neither a pause nor settle time */
	u64 switching;		/* how long a column's line takes to move */
	u64 tried_for;		/* the quick load that led to the last trials */
	u64 slot;
	u64 on;			/* at full brightness */
	bool by_thread;		/* a thread switches the column off, while it is lit */
	unsigned int settle_ns;
	unsigned int trials;	/* loads still to be timed before the plan holds */
	unsigned int overruns;	/* frames in a row in which a load took too long */
};

void hpdisp_plan_init(struct hpdisp_plan *plan, unsigned int rate_hz, bool by_thread);

/* Another settle time calls for new trials. */
void hpdisp_plan_settle(struct hpdisp_plan *plan, unsigned int ns);

/* A load of the slowest pattern, made while .trials is not 0, took @ns, of which @work. */
void hpdisp_plan_trial(struct hpdisp_plan *plan, u64 ns, u64 work);

/* A column's line takes @ns to move. */
void hpdisp_plan_switching(struct hpdisp_plan *plan, u64 ns);

/* In the last frame the longest load took @load, and the quickest switch @switching. */
void hpdisp_plan_review(struct hpdisp_plan *plan, u64 load, u64 switching);

#endif
