// SPDX-License-Identifier: GPL-2.0
/*
 * The one owner of a multiplexed part's columns and of VB, its blanking line.
 *
 * A column that stays on burns the part, so its light is ended in the timer's
 * interrupt if any line can do that: its own, or else VB. In the second case
 * the thread switches the columns while the part is blanked, and only then are
 * SELECT and BLANK used. A column can be on only in the states marked *.
 *
 *   State      Its step                            Next            On a failure
 *   STOPPED    none, until it is started           FRAME
 *   PREPARE    mends expanders, lets a slow VB up  FRAME           FRAME
 *   FRAME      takes the order, and the image      LOAD, PARK, or
 *                                                  at times PREPARE
 *   LOAD       shifts in a burst of bits           LOAD, SELECT    the next column
 *   SELECT   * switches the column on              LIGHT           RELEASE
 *   LIGHT    * starts the light                    BLANK           BLANK
 *   BLANK    * pulls VB low                        RELEASE         RELEASE
 *   RELEASE  * switches the column off             the next column RETRY
 *   RETRY    * hides the light, and tries again    the next column RETRY, then STUCK
 *   STUCK    * the same, less often                the next column STUCK, or if
 *                                                                  told ABANDONED
 *   ABANDONED* none, until it is started           STUCK
 *   COOL       waits in the dark after an overrun  COOL, LOAD, or  COOL
 *                                                  for a stop FRAME
 *   PARK       pulls VB low, repeats every "off"   EMPTY           EMPTY
 *   EMPTY      shifts in a burst of zeros          EMPTY, STOPPED  STOPPED
 *
 * The next column is LOAD, and after the last one FRAME. So every way from a
 * column that is on leads through a write of "off" that has succeeded. Every
 * way to LOAD leads through COOL while the meter asks for darkness.
 *
 * Nothing here locks, waits or logs, and it builds on the host for its tests.
 */

#include <linux/compiler.h>
#include <linux/kconfig.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../../compat/delay.h"
#include "../bus.h"
#include "sweep.h"

#define BURST_NS	(42 * NSEC_PER_USEC)	/* no bits are begun that would end later */
#define PAUSE_NS	(6 * NSEC_PER_USEC)	/* between bursts, for other interrupts */
#define THREAD_PAUSE_NS	(20 * NSEC_PER_USEC)	/* and for other threads */
#define SLACK_NS	(50 * NSEC_PER_USEC)	/* lateness that does not move the grid */
#define TURN_OFF_NS	2000	/* for a column's transistor, before new bits come */
#define QUICK_RETRIES	20
#define QUICK_RETRY_NS	(200 * NSEC_PER_USEC)
#define RETRY_NS	NSEC_PER_MSEC
#define HIDING_NS	(500 * NSEC_PER_USEC)	/* for zeros, between two tries */
#define COOL_POLL_NS	(5 * NSEC_PER_MSEC)	/* for an order to stop */
#define PREPARE_NS	(10LL * NSEC_PER_SEC)
#define CRAWL_SLOTS	8	/* wiring this many times too slow shows no steady picture */

bool hpdisp_sweep_needs_thread(const struct hpdisp_sweep *sweep)
{
	return sweep->gate != HPDISP_GATE_COLUMN || sweep->config.shift_sleeps ||
	       sweep->blank_sleeps;
}

bool hpdisp_sweep_sleeps(const struct hpdisp_sweep *sweep)
{
	switch (sweep->status.state) {
	case HPDISP_SWEEP_LIGHT:
	case HPDISP_SWEEP_BLANK:
		return sweep->gate == HPDISP_GATE_THREAD;
	case HPDISP_SWEEP_RELEASE:
	case HPDISP_SWEEP_RETRY:
		return sweep->gate != HPDISP_GATE_COLUMN;
	case HPDISP_SWEEP_FRAME:
	case HPDISP_SWEEP_COOL:
	case HPDISP_SWEEP_LOAD:
		return sweep->gate != HPDISP_GATE_COLUMN || sweep->config.shift_sleeps;
	default:
		return hpdisp_sweep_needs_thread(sweep);
	}
}

/* Until the first frame has shown better, it is taken to be the longest that is of use. */
static u32 hpdisp_sweep_switching(const struct hpdisp_sweep *sweep)
{
	if (!sweep->status.proven)
		return HPDISP_LONGEST_LIGHT_NS;
	return min_t(u64, sweep->plan.switching, HPDISP_LONGEST_LIGHT_NS);
}

/*
 * SCHED_DEADLINE throttles a thread that has used up its budget until the period ends,
 * so a short period is best. But both writes of a light must fit in one budget, and on
 * a bit-banged shift register they take milliseconds of the CPU. The later deadline
 * also lets the threads of other displays preempt such a write.
 */
u32 hpdisp_sweep_period(const struct hpdisp_sweep *sweep)
{
	return max_t(u32, sweep->plan.wanted, 4 * hpdisp_sweep_switching(sweep));
}

bool hpdisp_sweep_is_busy(const struct hpdisp_sweep *sweep)
{
	return 3 * (sweep->plan.load + 2 * hpdisp_sweep_switching(sweep)) > sweep->plan.slot;
}

/* A settle time makes more bursts, and none longer than a load without it. */
u32 hpdisp_sweep_burst_ns(const struct hpdisp_sweep *sweep)
{
	if (sweep->plan.settle_ns)
		return min_t(u64, BURST_NS * 2 / 3, sweep->plan.work >> 1);
	return BURST_NS;
}

static ktime_t hpdisp_sweep_enter(struct hpdisp_sweep *sweep, enum hpdisp_sweep_state state,
				  ktime_t due)
{
	sweep->status.state = state;
	return due;
}

static int hpdisp_sweep_check(struct hpdisp_sweep *sweep, int error)
{
	if (error) {
		sweep->status.error = error;
		sweep->frame_spoilt = true;
	}
	return error;
}

static int hpdisp_sweep_set_column(struct hpdisp_sweep *sweep, bool on)
{
	const struct hpdisp_scan_config *config = &sweep->config;

	return hpdisp_sweep_check(sweep, hpdisp_bus_put(config->bus, config->columns,
							sweep->column, on));
}

static int hpdisp_sweep_set_blank(struct hpdisp_sweep *sweep, bool blank)
{
	const struct hpdisp_scan_config *config = &sweep->config;

	return hpdisp_sweep_check(sweep, hpdisp_bus_put(config->bus, config->blank, 0, blank));
}

static bool hpdisp_sweep_reaches_blank(const struct hpdisp_sweep *sweep)
{
	return sweep->has_blank && (!sweep->blank_sleeps || hpdisp_sweep_sleeps(sweep));
}

static bool hpdisp_sweep_is_loaded(const struct hpdisp_sweep *sweep)
{
	return sweep->loaded == sweep->config.bytes * 8;
}

/*
 * Sends more of @bits. A thread may take @thread_ns for that, unless it has rivals,
 * and an interrupt one burst.
 */
static int hpdisp_sweep_shift(struct hpdisp_sweep *sweep, const u8 *bits, ktime_t now,
			      ktime_t thread_ns)
{
	const struct hpdisp_scan_config *config = &sweep->config;
	const struct hpdisp_plan *plan = &sweep->plan;
	unsigned int all = config->bytes * 8, piece = 8;
	unsigned int from, to = sweep->loaded;
	ktime_t end = now + hpdisp_sweep_burst_ns(sweep), before;
	int ret;

	if (config->whole_columns) {
		piece = all;
	} else if (hpdisp_sweep_sleeps(sweep) && !sweep->has_rivals) {
		piece = thread_ns ? 1 : all;
		end = now + thread_ns;
	} else if (plan->settle_ns || config->shift_sleeps) {
		piece = 1;
	}

	do {
		from = to;
		to = min(from + piece, all);
		ret = config->shift(config->priv, bits, from, to, plan->settle_ns);
		if (ret || to == all)
			break;
		before = now;
		now = ktime_get();
	} while (now + (now - before) < end);

	sweep->loaded = ret ? 0 : to;
	return ret;
}

static ktime_t hpdisp_sweep_pause(const struct hpdisp_sweep *sweep, ktime_t began, ktime_t done)
{
	if (hpdisp_sweep_sleeps(sweep))
		return done + THREAD_PAUSE_NS;
	return done + max_t(s64, PAUSE_NS, (done - began) >> 3);
}

/* Given a fraction of its 1 us tick, a Pi Zero's timer fires early and then 15 us late. */
static u64 hpdisp_whole_us(u64 ns)
{
	return div_u64(ns, NSEC_PER_USEC) * NSEC_PER_USEC;
}

static u64 hpdisp_average(u64 average, u64 sample)
{
	return average ? average - (average >> 3) + (sample >> 3) : sample;
}

/* A frame lasts from one lighting of the first column to the next. */
static void hpdisp_sweep_count_frame(struct hpdisp_sweep *sweep, ktime_t lit_at)
{
	struct hpdisp_sweep_status *status = &sweep->status;
	u64 ns = lit_at - sweep->frame_start;

	status->frames++;
	if (sweep->frame_start) {
		status->late_frames += ns * sweep->config.rate_hz > NSEC_PER_SEC;
		status->frame_ns = hpdisp_average(status->frame_ns, ns);
		status->on_ns = hpdisp_average(status->on_ns, sweep->last_on);
	}
	sweep->frame_start = lit_at;
}

/* A write that began at @before has ended the light, if there was one. Returns the time. */
static ktime_t hpdisp_sweep_went_dark(struct hpdisp_sweep *sweep, ktime_t before)
{
	struct hpdisp_sweep_status *status = &sweep->status;
	ktime_t now = ktime_get();
	u64 light;

	if (!sweep->meter.lit)
		return now;

	light = hpdisp_meter_stop(&sweep->meter, before, now);
	hpdisp_meter_charge(&sweep->meter, sweep->column, light, sweep->density, now);
	status->overruns += light > HPDISP_LONGEST_LIGHT_NS;
	status->longest_light = max(status->longest_light, light);
	sweep->last_on = light;
	return now;
}

static void hpdisp_sweep_end_frame(struct hpdisp_sweep *sweep)
{
	if (!sweep->frame_spoilt) {
		hpdisp_plan_review(&sweep->plan, sweep->longest_load, sweep->quickest_switch);
		sweep->status.proven = true;
		sweep->status.error = 0;
	}
	sweep->column = 0;
	sweep->frame_spoilt = false;
	sweep->longest_load = 0;
	sweep->quickest_switch = U64_MAX;
}

static ktime_t hpdisp_sweep_load_or_cool(struct hpdisp_sweep *sweep, ktime_t start)
{
	if (start < sweep->meter.dark_until)
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_COOL, start);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_LOAD, start);
}

/* A stop waits for the end of the frame, unless that is spoilt or far off. */
static ktime_t hpdisp_sweep_next_column(struct hpdisp_sweep *sweep, ktime_t start)
{
	bool crawls = sweep->plan.slot > CRAWL_SLOTS * sweep->plan.wanted;
	bool stopping = READ_ONCE(sweep->order) != HPDISP_ORDER_RUN;
	bool cut_short = stopping && (sweep->frame_spoilt || crawls);

	sweep->loaded = 0;
	sweep->load_start = start;
	if (++sweep->column < HPDISP_SCAN_COLUMNS && !cut_short)
		return hpdisp_sweep_load_or_cool(sweep, start);

	sweep->frame_spoilt |= cut_short;
	hpdisp_sweep_end_frame(sweep);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_FRAME, start);
}

/* After a gap, the first column comes on as if it had the slowest pattern. */
static void hpdisp_sweep_end_gap(struct hpdisp_sweep *sweep, ktime_t start)
{
	sweep->loaded = 0;
	sweep->load_start = start;
	sweep->light_due = max_t(ktime_t, sweep->light_due, start + sweep->plan.load);
}

static ktime_t hpdisp_sweep_begin_anew(struct hpdisp_sweep *sweep, ktime_t start)
{
	hpdisp_sweep_end_gap(sweep, start);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_FRAME, start);
}

static ktime_t hpdisp_sweep_prepare(struct hpdisp_sweep *sweep)
{
	int ret = hpdisp_sweep_check(sweep, hpdisp_bus_resend(sweep->config.bus));
	ktime_t now;

	if (!ret && sweep->blank_sleeps)
		ret = hpdisp_sweep_set_blank(sweep, false);

	now = ktime_get();
	sweep->prepare_due = now + (ret ? sweep->plan.wanted * HPDISP_SCAN_COLUMNS : PREPARE_NS);
	return hpdisp_sweep_begin_anew(sweep, now);
}

static ktime_t hpdisp_sweep_frame(struct hpdisp_sweep *sweep, ktime_t now)
{
	if (READ_ONCE(sweep->order) != HPDISP_ORDER_RUN)
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_PARK, now);

	/* Only these can be on an expander, and moved unseen. */
	if (now >= sweep->prepare_due &&
	    (sweep->blank_sleeps || (sweep->config.shift_sleeps && !sweep->config.whole_columns)))
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_PREPARE, now);

	hpdisp_plan_settle(&sweep->plan, hpdisp_bus_settle_ns(sweep->config.bus));
	return hpdisp_sweep_load_or_cool(sweep, now);
}

static ktime_t hpdisp_sweep_cool(struct hpdisp_sweep *sweep, ktime_t now)
{
	if (READ_ONCE(sweep->order) != HPDISP_ORDER_RUN) {
		sweep->frame_spoilt = true;
		return hpdisp_sweep_next_column(sweep, now);
	}
	if (now >= sweep->meter.dark_until) {
		hpdisp_sweep_end_gap(sweep, now);
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_LOAD, now);
	}

	/* The last "off" may have been lost unreported, and no next column makes up for it. */
	if (sweep->gate == HPDISP_GATE_THREAD && !hpdisp_sweep_is_loaded(sweep) &&
	    !hpdisp_sweep_shift(sweep, sweep->zeros, now, HIDING_NS))
		return hpdisp_sweep_pause(sweep, now, ktime_get());
	return min_t(ktime_t, sweep->meter.dark_until, now + COOL_POLL_NS);
}

/* While the plan wants trials, this loads the slowest pattern and lights nothing. */
static ktime_t hpdisp_sweep_load(struct hpdisp_sweep *sweep, ktime_t now)
{
	const u8 *bits = &sweep->image[sweep->column * sweep->config.bytes];
	struct hpdisp_plan *plan = &sweep->plan;
	u64 took, settling;
	ktime_t done, earliest;
	int ret;

	if (!sweep->loaded)
		sweep->shifting = 0;
	ret = hpdisp_sweep_shift(sweep, plan->trials ? sweep->slowest : bits, now, 0);
	done = ktime_get();
	sweep->shifting += done - now;

	if (hpdisp_sweep_check(sweep, ret) && plan->trials)
		return hpdisp_sweep_begin_anew(sweep, done + plan->wanted);
	if (ret)
		return hpdisp_sweep_next_column(sweep, done + plan->slot);
	if (!hpdisp_sweep_is_loaded(sweep))
		return hpdisp_sweep_pause(sweep, now, done);

	took = done - sweep->load_start;
	if (plan->trials) {
		settling = min_t(u64, sweep->config.waits * plan->settle_ns, sweep->shifting);
		hpdisp_plan_trial(plan, took, sweep->shifting - settling);
		return hpdisp_sweep_begin_anew(sweep, done + PAUSE_NS + hpdisp_whole_us(took >> 1));
	}

	sweep->longest_load = max(sweep->longest_load, took);
	earliest = hpdisp_meter_earliest(&sweep->meter, sweep->column);
	sweep->light_due = max(sweep->light_due, earliest);
	if (sweep->gate == HPDISP_GATE_BLANK)
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_SELECT, done);

	/*
	 * SCHED_DEADLINE throttles a thread that has overrun when it next sleeps, so
	 * sleep once before the column is lit.
	 */
	if (sweep->gate == HPDISP_GATE_THREAD && took > plan->wanted / 2)
		sweep->light_due = max_t(ktime_t, sweep->light_due, done + SLACK_NS);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_LIGHT, sweep->light_due);
}

static ktime_t hpdisp_sweep_select(struct hpdisp_sweep *sweep, ktime_t now)
{
	/* VB is low already, unless the last try at that failed. */
	if (hpdisp_sweep_set_blank(sweep, true) || hpdisp_sweep_set_column(sweep, true))
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_RELEASE, now + sweep->plan.wanted);

	/* Going off will take as long again. */
	sweep->quickest_switch = min_t(u64, sweep->quickest_switch, 2 * (ktime_get() - now));
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_LIGHT, sweep->light_due);
}

static ktime_t hpdisp_sweep_light(struct hpdisp_sweep *sweep, ktime_t now)
{
	bool by_blank = sweep->gate == HPDISP_GATE_BLANK;
	enum hpdisp_sweep_state next = by_blank ? HPDISP_SWEEP_BLANK : HPDISP_SWEEP_RELEASE;
	u64 on = div_u64(sweep->plan.on * sweep->permille, 1000);
	ktime_t lit_at;
	u64 switching;
	int ret = 0;

	if (hpdisp_sweep_reaches_blank(sweep)) {
		ret = hpdisp_sweep_set_blank(sweep, false);
		now = ktime_get();
	}
	if (!ret)
		ret = hpdisp_sweep_set_column(sweep, true);
	lit_at = ktime_get();
	switching = lit_at - now;
	hpdisp_meter_start(&sweep->meter, now, lit_at);

	/* The first frame must leave the thread its rest too. */
	if (!ret && sweep->gate == HPDISP_GATE_THREAD && !sweep->plan.switching)
		hpdisp_plan_switching(&sweep->plan, switching);

	/* A late column moves the grid, so that the next ones need not catch up. */
	sweep->light_due = max_t(ktime_t, sweep->light_due, now - SLACK_NS) + sweep->plan.slot;
	if (ret)
		return hpdisp_sweep_enter(sweep, next, now);
	if (!sweep->column)
		hpdisp_sweep_count_frame(sweep, lit_at);

	/* Going off takes as long as coming on, and the column is lit meanwhile. */
	if (!by_blank)
		sweep->quickest_switch = min(sweep->quickest_switch, switching);
	on -= min(switching, on);
	return hpdisp_sweep_enter(sweep, next, lit_at + hpdisp_whole_us(on));
}

static ktime_t hpdisp_sweep_blank(struct hpdisp_sweep *sweep, ktime_t now)
{
	if (!hpdisp_sweep_set_blank(sweep, true))
		now = hpdisp_sweep_went_dark(sweep, now);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_RELEASE, now + sweep->plan.settle_ns);
}

static ktime_t hpdisp_sweep_released(struct hpdisp_sweep *sweep, ktime_t before)
{
	ktime_t now = hpdisp_sweep_went_dark(sweep, before);

	if (sweep->gate != HPDISP_GATE_BLANK) {
		hpdisp_spin(hpdisp_spin_count(TURN_OFF_NS));
		now += TURN_OFF_NS;
	}
	return hpdisp_sweep_next_column(sweep, now + sweep->plan.settle_ns);
}

static ktime_t hpdisp_sweep_release(struct hpdisp_sweep *sweep, ktime_t now)
{
	if (!hpdisp_sweep_set_column(sweep, false))
		return hpdisp_sweep_released(sweep, now);

	sweep->loaded = 0;
	sweep->retries = 0;
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_RETRY, now);
}

/* With VB low, or else with zeros behind it, a column that is on lights nothing. */
static bool hpdisp_sweep_hide(struct hpdisp_sweep *sweep, ktime_t now)
{
	bool reaches_data = !sweep->config.shift_sleeps || hpdisp_sweep_sleeps(sweep);

	if (hpdisp_sweep_reaches_blank(sweep) && !hpdisp_sweep_set_blank(sweep, true))
		return true;

	if (reaches_data && !hpdisp_sweep_is_loaded(sweep))
		hpdisp_sweep_shift(sweep, sweep->zeros, now, HIDING_NS);
	return hpdisp_sweep_is_loaded(sweep);
}

/*
 * An expander's driver takes the failed "off" for the pin's level, and would not send
 * it again. So each try writes "on" first, which is what the column may be anyway.
 */
static ktime_t hpdisp_sweep_retry(struct hpdisp_sweep *sweep, ktime_t now)
{
	bool was_stuck = sweep->status.state == HPDISP_SWEEP_STUCK;

	if (hpdisp_sweep_hide(sweep, now))
		hpdisp_sweep_went_dark(sweep, now);
	if (sweep->columns_sleep)
		hpdisp_sweep_set_column(sweep, true);
	if (!hpdisp_sweep_set_column(sweep, false)) {
		/* A VB that only the thread reaches has to be let up again. */
		sweep->prepare_due = 0;
		return hpdisp_sweep_released(sweep, now);
	}

	now = ktime_get();
	if (was_stuck && READ_ONCE(sweep->order) == HPDISP_ORDER_ABANDON)
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_ABANDONED, now);
	if (was_stuck || ++sweep->retries == QUICK_RETRIES)
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_STUCK, now + RETRY_NS);
	return now + QUICK_RETRY_NS;
}

/*
 * Some controllers report no failure, so the last "off" may have been lost, with no
 * next column to make up for it. One that does report had no such loss, and it does
 * not matter if these writes fail.
 */
static ktime_t hpdisp_sweep_park(struct hpdisp_sweep *sweep, ktime_t now)
{
	const struct hpdisp_scan_config *config = &sweep->config;

	sweep->status.error = hpdisp_bus_put(config->bus, config->blank, 0, true);
	sweep->status.frame_ns = 0;
	sweep->status.on_ns = 0;
	if (sweep->columns_sleep)
		hpdisp_bus_force_rest(config->bus, config->columns);

	if (sweep->columns_sleep && (!sweep->has_blank || sweep->blank_sleeps))
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_EMPTY, now);
	return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_STOPPED, now);
}

/* In case even those writes were lost, and VB's too */
static ktime_t hpdisp_sweep_empty(struct hpdisp_sweep *sweep, ktime_t now)
{
	if (hpdisp_sweep_shift(sweep, sweep->zeros, now, 0) || hpdisp_sweep_is_loaded(sweep))
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_STOPPED, now);
	return hpdisp_sweep_pause(sweep, now, ktime_get());
}

ktime_t hpdisp_sweep_step(struct hpdisp_sweep *sweep, ktime_t now)
{
	switch (sweep->status.state) {
	case HPDISP_SWEEP_PREPARE:
		return hpdisp_sweep_prepare(sweep);
	case HPDISP_SWEEP_FRAME:
		return hpdisp_sweep_frame(sweep, now);
	case HPDISP_SWEEP_LOAD:
		return hpdisp_sweep_load(sweep, now);
	case HPDISP_SWEEP_SELECT:
		return hpdisp_sweep_select(sweep, now);
	case HPDISP_SWEEP_LIGHT:
		return hpdisp_sweep_light(sweep, now);
	case HPDISP_SWEEP_BLANK:
		return hpdisp_sweep_blank(sweep, now);
	case HPDISP_SWEEP_RELEASE:
		return hpdisp_sweep_release(sweep, now);
	case HPDISP_SWEEP_RETRY:
	case HPDISP_SWEEP_STUCK:
		return hpdisp_sweep_retry(sweep, now);
	case HPDISP_SWEEP_COOL:
		return hpdisp_sweep_cool(sweep, now);
	case HPDISP_SWEEP_PARK:
		return hpdisp_sweep_park(sweep, now);
	case HPDISP_SWEEP_EMPTY:
		return hpdisp_sweep_empty(sweep, now);
	case HPDISP_SWEEP_STOPPED:
	case HPDISP_SWEEP_ABANDONED:
		break;
	}
	return KTIME_MAX;
}

ktime_t hpdisp_sweep_start(struct hpdisp_sweep *sweep, ktime_t now)
{
	sweep->status.proven = false;
	sweep->frame_start = 0;
	sweep->prepare_due = 0;
	if (sweep->status.state == HPDISP_SWEEP_ABANDONED) {
		/* The part may have been without power since. */
		sweep->loaded = 0;
		return hpdisp_sweep_enter(sweep, HPDISP_SWEEP_STUCK, now);
	}

	sweep->status.error = 0;
	sweep->frame_spoilt = false;

	/* What the thread reserves for its first frame holds only from its next period. */
	if (sweep->gate == HPDISP_GATE_THREAD && sweep->columns_sleep)
		sweep->light_due = max_t(ktime_t, sweep->light_due, now + sweep->plan.wanted);
	return hpdisp_sweep_begin_anew(sweep, now);
}

void hpdisp_sweep_panic(struct hpdisp_sweep *sweep)
{
	if (!sweep->blank_sleeps)
		hpdisp_sweep_set_blank(sweep, true);
	if (!sweep->columns_sleep)
		hpdisp_sweep_set_column(sweep, false);
}

static enum hpdisp_gate hpdisp_choose_gate(const struct hpdisp_sweep *sweep)
{
	/* There a controller's lock may be one that sleeps. */
	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		return HPDISP_GATE_THREAD;
	if (!sweep->columns_sleep)
		return HPDISP_GATE_COLUMN;
	if (sweep->has_blank && !sweep->blank_sleeps)
		return HPDISP_GATE_BLANK;
	return HPDISP_GATE_THREAD;
}

void hpdisp_sweep_init(struct hpdisp_sweep *sweep, const struct hpdisp_scan_config *config)
{
	sweep->config = *config;
	sweep->columns_sleep = hpdisp_bus_sleeps(config->bus, config->columns);
	sweep->has_blank = hpdisp_bus_width(config->bus, config->blank);
	sweep->blank_sleeps = hpdisp_bus_sleeps(config->bus, config->blank);
	sweep->gate = hpdisp_choose_gate(sweep);
	sweep->quickest_switch = U64_MAX;
	hpdisp_plan_init(&sweep->plan, config->rate_hz, sweep->gate == HPDISP_GATE_THREAD);
}
