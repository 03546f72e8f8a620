// SPDX-License-Identifier: GPL-2.0
/*
 * The phases of each column: load it, light it, and release its line.
 *
 * A column that stays on burns the part, so its light is ended in the timer's
 * interrupt if any line can do that: its own, or else the blanking line. In the
 * second case the thread switches the columns while the part is blanked.
 */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "../../compat/delay.h"
#include "../bus.h"
#include "sweep.h"

#define BURST_NS	(42 * NSEC_PER_USEC)	/* no bits are begun that would end later */
#define BREATH_NS	(6 * NSEC_PER_USEC)	/* for other interrupts, between bursts */
#define SLACK_NS	(50 * NSEC_PER_USEC)	/* lateness that does not move the grid */
#define TURN_OFF_NS	2000	/* for a column's transistor, before new bits come */
#define QUICK_RETRIES	20
#define QUICK_RETRY_NS	(200 * NSEC_PER_USEC)
#define RETRY_NS	NSEC_PER_MSEC
#define CRAWL_SLOTS	8	/* wiring this many times too slow shows no steady picture */
#define SLOWEST_PATTERN	0x55

static void hpdisp_sweep_enter(struct hpdisp_sweep *sweep, enum hpdisp_phase phase)
{
	sweep->phase = phase;
	if (sweep->gate == HPDISP_GATE_THREAD)
		sweep->pacer.sleeps = true;
	else if (phase == HPDISP_PHASE_LOAD)
		sweep->pacer.sleeps = sweep->pacer.thread;
	else
		sweep->pacer.sleeps = phase == HPDISP_PHASE_RELEASE &&
				      sweep->gate == HPDISP_GATE_BLANK;
}

static int hpdisp_sweep_column(struct hpdisp_sweep *sweep, bool on)
{
	return hpdisp_bus_put(sweep->config.bus, sweep->config.columns, sweep->column, on);
}

static int hpdisp_sweep_blank(struct hpdisp_sweep *sweep, bool on)
{
	return hpdisp_bus_put(sweep->config.bus, sweep->config.blank, 0, on);
}

static void hpdisp_sweep_fail(struct hpdisp_sweep *sweep, int error)
{
	unsigned long flags;

	sweep->frame_failed = true;
	raw_spin_lock_irqsave(&sweep->mail.lock, flags);
	sweep->mail.error = error;
	complete(&sweep->mail.news);
	raw_spin_unlock_irqrestore(&sweep->mail.lock, flags);
}

/* Needs the mailbox's lock. */
static void hpdisp_sweep_rest(struct hpdisp_sweep *sweep)
{
	sweep->frame_start = 0;
	sweep->mail.stats.frame_ns = 0;
	sweep->mail.stats.on_ns = 0;
	sweep->mail.idle = true;
	complete(&sweep->mail.news);
}

/* Takes up the newest image. Returns false if the sweep is now idle. */
static bool hpdisp_sweep_begin_frame(struct hpdisp_sweep *sweep)
{
	struct hpdisp_mailbox *mail = &sweep->mail;
	unsigned long flags;
	bool wanted;

	hpdisp_plan_settle(&sweep->plan, hpdisp_bus_settle_ns(sweep->config.bus));

	raw_spin_lock_irqsave(&mail->lock, flags);
	if (mail->fresh)
		swap(sweep->image, mail->image);
	mail->fresh = false;
	sweep->permille = mail->permille;
	wanted = mail->wanted;
	if (!wanted)
		hpdisp_sweep_rest(sweep);
	raw_spin_unlock_irqrestore(&mail->lock, flags);
	return wanted;
}

static u64 hpdisp_average(u64 average, u64 sample)
{
	return average ? average - (average >> 3) + (sample >> 3) : sample;
}

/* A frame lasts from one lighting of the first column to the next. */
static void hpdisp_sweep_count_frame(struct hpdisp_sweep *sweep)
{
	struct hpdisp_scan_stats *stats = &sweep->mail.stats;
	u64 ns = sweep->lit_at - sweep->frame_start;
	unsigned long flags;

	raw_spin_lock_irqsave(&sweep->mail.lock, flags);
	stats->frames++;
	if (sweep->frame_start) {
		stats->late_frames += ns * sweep->config.rate_hz > NSEC_PER_SEC;
		stats->frame_ns = hpdisp_average(stats->frame_ns, ns);
		stats->on_ns = hpdisp_average(stats->on_ns, sweep->last_on);
	}
	raw_spin_unlock_irqrestore(&sweep->mail.lock, flags);
	sweep->frame_start = sweep->lit_at;
}

static void hpdisp_sweep_end_frame(struct hpdisp_sweep *sweep)
{
	struct hpdisp_mailbox *mail = &sweep->mail;
	struct hpdisp_plan *plan = &sweep->plan;
	unsigned long flags;

	if (!sweep->frame_failed) {
		hpdisp_plan_review(plan, sweep->longest_load, sweep->quickest_switch);
		raw_spin_lock_irqsave(&mail->lock, flags);
		if (!mail->proven)
			complete(&mail->news);
		mail->proven = true;
		mail->error = 0;
		raw_spin_unlock_irqrestore(&mail->lock, flags);
	}
	if (!sweep->slow_slot && !plan->trials &&
	    plan->slot * sweep->columns * sweep->config.rate_hz > NSEC_PER_SEC) {
		sweep->slow_slot = plan->slot;
		schedule_work(&sweep->slow_warning);
	}

	sweep->frame_failed = false;
	sweep->longest_load = 0;
	sweep->quickest_switch = U64_MAX;
}

/* After a pause, the first column comes on as if it had the slowest pattern. */
static ktime_t hpdisp_sweep_load_from(struct hpdisp_sweep *sweep, ktime_t start)
{
	sweep->load_start = start;
	sweep->light_due = max_t(ktime_t, sweep->light_due, start + sweep->plan.load);
	return start;
}

/* A stop waits for the end of the frame, unless that has failed or is far off. */
static ktime_t hpdisp_sweep_next_column(struct hpdisp_sweep *sweep, ktime_t start)
{
	bool crawls = sweep->plan.slot > CRAWL_SLOTS * sweep->plan.wanted;
	bool cut_short = !READ_ONCE(sweep->mail.wanted) && (sweep->frame_failed || crawls);

	hpdisp_sweep_enter(sweep, HPDISP_PHASE_LOAD);
	sweep->load_start = start;
	sweep->frame_failed |= cut_short;
	if (++sweep->column == sweep->columns || cut_short) {
		sweep->column = 0;
		hpdisp_sweep_end_frame(sweep);
	}
	return start;
}

/*
 * Sends all of @bits from the thread, and one burst's worth from the timer. A
 * settle time makes more bursts, and none longer than a load without it.
 */
static int hpdisp_sweep_shift(struct hpdisp_sweep *sweep, const u8 *bits, ktime_t now)
{
	const struct hpdisp_scan_config *config = &sweep->config;
	const struct hpdisp_plan *plan = &sweep->plan;
	unsigned int all = config->bytes * 8, piece = 8;
	ktime_t end = now + BURST_NS, before;
	int ret;

	if (sweep->pacer.thread) {
		piece = all;
	} else if (plan->settle_ns) {
		piece = 1;
		end = now + min_t(u64, BURST_NS * 2 / 3, plan->work >> 1);
	}

	do {
		unsigned int from = sweep->loaded;

		sweep->loaded = min(from + piece, all);
		ret = config->shift(config->priv, bits, from, sweep->loaded, plan->settle_ns);
		if (ret || sweep->loaded == all)
			break;
		before = now;
		now = ktime_get();
	} while (now + (now - before) < end);
	return ret;
}

/* Switches the column on while the part is blanked. */
static ktime_t hpdisp_sweep_select(struct hpdisp_sweep *sweep, ktime_t now)
{
	int ret = hpdisp_sweep_column(sweep, true);

	if (ret) {
		hpdisp_sweep_fail(sweep, ret);
		hpdisp_sweep_enter(sweep, HPDISP_PHASE_RELEASE);
		return now + sweep->plan.wanted;
	}

	/* Going off will take as long again. */
	sweep->quickest_switch = min_t(u64, sweep->quickest_switch, 2 * (ktime_get() - now));
	return sweep->light_due;
}

static ktime_t hpdisp_sweep_load(struct hpdisp_sweep *sweep, ktime_t now)
{
	const struct hpdisp_scan_config *config = &sweep->config;
	struct hpdisp_plan *plan = &sweep->plan;
	ktime_t done;
	u64 took, settling;
	int ret;

	if (!sweep->loaded)
		sweep->shifting = 0;
	if (!sweep->column && !sweep->loaded && !hpdisp_sweep_begin_frame(sweep))
		return HPDISP_PACER_IDLE;

	ret = hpdisp_sweep_shift(sweep, plan->trials ? sweep->pattern :
					&sweep->image[sweep->column * config->bytes], now);
	done = ktime_get();
	sweep->shifting += done - now;
	if (!ret && sweep->loaded < config->bytes * 8)
		return done + max_t(s64, BREATH_NS, (done - now) >> 3);

	sweep->loaded = 0;
	took = done - sweep->load_start;
	if (ret) {
		hpdisp_sweep_fail(sweep, ret);
		if (!plan->trials)
			return hpdisp_sweep_next_column(sweep, done + plan->slot);
		return hpdisp_sweep_load_from(sweep, done + plan->wanted);
	}
	if (plan->trials) {
		settling = min_t(u64, config->waits * plan->settle_ns, sweep->shifting);
		hpdisp_plan_trial(plan, took, sweep->shifting - settling);
		return hpdisp_sweep_load_from(sweep, done + BREATH_NS + (took >> 1));
	}

	sweep->longest_load = max(sweep->longest_load, took);
	hpdisp_sweep_enter(sweep, HPDISP_PHASE_LIGHT);
	if (sweep->gate == HPDISP_GATE_BLANK)
		return hpdisp_sweep_select(sweep, done);

	/* A thread that has used up its time is stopped when it sleeps: let that be in the dark. */
	if (sweep->gate == HPDISP_GATE_THREAD && took > plan->wanted / 2)
		return max(sweep->light_due, done + SLACK_NS);
	return sweep->light_due;
}

/* A blanking line that sleeps is out of the interrupt's reach, and is left to scan.c. */
static bool hpdisp_sweep_can_blank(const struct hpdisp_sweep *sweep)
{
	return hpdisp_bus_width(sweep->config.bus, sweep->config.blank) &&
	       (!sweep->blank_sleeps || sweep->gate == HPDISP_GATE_THREAD);
}

static ktime_t hpdisp_sweep_light(struct hpdisp_sweep *sweep)
{
	u64 on = div_u64(sweep->plan.on * sweep->permille, 1000);
	bool by_blank = sweep->gate == HPDISP_GATE_BLANK;
	u64 switching;
	ktime_t now;
	int ret = 0;

	hpdisp_sweep_enter(sweep, by_blank ? HPDISP_PHASE_BLANK : HPDISP_PHASE_RELEASE);
	if (hpdisp_sweep_can_blank(sweep))
		ret = hpdisp_sweep_blank(sweep, false);
	now = ktime_get();
	if (!ret)
		ret = hpdisp_sweep_column(sweep, true);
	sweep->lit_at = ktime_get();

	/* A late column moves the grid, so that the next ones need not catch up. */
	sweep->light_due = max(sweep->light_due, now - SLACK_NS) + sweep->plan.slot;
	if (ret) {
		hpdisp_sweep_fail(sweep, ret);
		return now;
	}
	if (!sweep->column)
		hpdisp_sweep_count_frame(sweep);

	/* Going off takes as long as coming on, and the column is lit meanwhile. */
	switching = sweep->lit_at - now;
	if (!by_blank)
		sweep->quickest_switch = min(sweep->quickest_switch, switching);
	on -= min(switching, on);

	/* Given a fraction of its 1 us tick, a Pi Zero's timer fires early and then 15 us late. */
	return sweep->lit_at + rounddown((u32)on, (u32)NSEC_PER_USEC);
}

static ktime_t hpdisp_sweep_end_light(struct hpdisp_sweep *sweep)
{
	int ret = hpdisp_sweep_blank(sweep, true);
	ktime_t now = ktime_get();

	if (ret)
		hpdisp_sweep_fail(sweep, ret);
	sweep->last_on = now - sweep->lit_at;
	hpdisp_sweep_enter(sweep, HPDISP_PHASE_RELEASE);
	return now + sweep->plan.settle_ns;
}

/* Nothing else may happen while the column could be on. */
static ktime_t hpdisp_sweep_retry(struct hpdisp_sweep *sweep, int error)
{
	const struct hpdisp_scan_config *config = &sweep->config;
	bool blanked = hpdisp_sweep_can_blank(sweep) && !hpdisp_sweep_blank(sweep, true);
	unsigned long flags;
	bool give_up;

	hpdisp_sweep_fail(sweep, error);
	/* With zeros behind it, a column that is on lights nothing. */
	if (!blanked && !sweep->retries && sweep->pacer.sleeps)
		config->shift(config->priv, sweep->zeros, 0, config->bytes * 8,
			      sweep->plan.settle_ns);

	if (sweep->retries < QUICK_RETRIES) {
		if (++sweep->retries == QUICK_RETRIES)
			schedule_work(&sweep->stuck_warning);
		return ktime_get() + QUICK_RETRY_NS;
	}

	raw_spin_lock_irqsave(&sweep->mail.lock, flags);
	sweep->mail.stuck = true;
	complete(&sweep->mail.news);
	give_up = sweep->mail.give_up;
	if (give_up)
		hpdisp_sweep_rest(sweep);
	raw_spin_unlock_irqrestore(&sweep->mail.lock, flags);
	return give_up ? HPDISP_PACER_IDLE : ktime_get() + RETRY_NS;
}

static ktime_t hpdisp_sweep_release(struct hpdisp_sweep *sweep)
{
	int ret = hpdisp_sweep_column(sweep, false);
	ktime_t now = ktime_get();

	if (ret)
		return hpdisp_sweep_retry(sweep, ret);

	sweep->retries = 0;
	if (sweep->gate != HPDISP_GATE_BLANK) {
		sweep->last_on = now - sweep->lit_at;
		hpdisp_spin(hpdisp_spin_count(TURN_OFF_NS));
		now += TURN_OFF_NS;
	}
	return hpdisp_sweep_next_column(sweep, now + sweep->plan.settle_ns);
}

/* Does what is due and can be done in this context. */
static ktime_t hpdisp_sweep_step(struct hpdisp_pacer *pacer)
{
	struct hpdisp_sweep *sweep = container_of(pacer, struct hpdisp_sweep, pacer);
	ktime_t now = ktime_get(), due;
	bool sleeps = pacer->sleeps;

	do {
		if (READ_ONCE(sweep->mail.panicked))
			return HPDISP_PACER_IDLE;

		/* However short the on-time, one interrupt goes no further. */
		if (sweep->phase == HPDISP_PHASE_LIGHT)
			return hpdisp_sweep_light(sweep);

		if (sweep->phase == HPDISP_PHASE_LOAD)
			due = hpdisp_sweep_load(sweep, now);
		else if (sweep->phase == HPDISP_PHASE_BLANK)
			due = hpdisp_sweep_end_light(sweep);
		else
			due = hpdisp_sweep_release(sweep);
		now = ktime_get();
	} while (due <= now && pacer->sleeps == sleeps);
	return due;
}

void hpdisp_sweep_start(struct hpdisp_sweep *sweep)
{
	sweep->mail.idle = false;
	sweep->mail.proven = false;
	sweep->mail.error = 0;
	hpdisp_pacer_start(&sweep->pacer, hpdisp_sweep_load_from(sweep, ktime_get()));
}

void hpdisp_sweep_panic(struct hpdisp_sweep *sweep)
{
	WRITE_ONCE(sweep->mail.panicked, true);
	if (!sweep->blank_sleeps)
		hpdisp_sweep_blank(sweep, true);
	if (!hpdisp_bus_sleeps(sweep->config.bus, sweep->config.columns))
		hpdisp_sweep_column(sweep, false);
}

static void hpdisp_sweep_warn_slow(struct work_struct *work)
{
	struct hpdisp_sweep *sweep = container_of(work, struct hpdisp_sweep, slow_warning);

	dev_warn(sweep->dev,
		 "wiring too slow: %llu Hz instead of %u; use SPI or the SoC's own GPIO lines, or a shorter chain\n",
		 div64_u64(NSEC_PER_SEC, sweep->slow_slot * sweep->columns), sweep->config.rate_hz);
}

static void hpdisp_sweep_warn_stuck(struct work_struct *work)
{
	struct hpdisp_sweep *sweep = container_of(work, struct hpdisp_sweep, stuck_warning);

	dev_crit_ratelimited(sweep->dev, "a column may be stuck on: switch the display off\n");
}

static enum hpdisp_gate hpdisp_choose_gate(const struct hpdisp_scan_config *config)
{
	/* There a controller's lock may be one that sleeps. */
	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		return HPDISP_GATE_THREAD;
	if (!hpdisp_bus_sleeps(config->bus, config->columns))
		return HPDISP_GATE_COLUMN;
	if (hpdisp_bus_width(config->bus, config->blank) &&
	    !hpdisp_bus_sleeps(config->bus, config->blank))
		return HPDISP_GATE_BLANK;
	return HPDISP_GATE_THREAD;
}

/* The sweep is idle by now, and the supply may be off. */
static void hpdisp_sweep_destroy(void *data)
{
	struct hpdisp_sweep *sweep = data;

	hpdisp_pacer_destroy(&sweep->pacer);
	cancel_work_sync(&sweep->slow_warning);
	cancel_work_sync(&sweep->stuck_warning);
}

int devm_hpdisp_sweep_init(struct device *dev, struct hpdisp_sweep *sweep,
			   const struct hpdisp_scan_config *config)
{
	int ret = 0;

	sweep->dev = dev;
	sweep->config = *config;
	sweep->columns = hpdisp_bus_width(config->bus, config->columns);
	sweep->gate = hpdisp_choose_gate(config);
	sweep->blank_sleeps = hpdisp_bus_sleeps(config->bus, config->blank);
	sweep->quickest_switch = U64_MAX;
	sweep->mail.idle = true;
	raw_spin_lock_init(&sweep->mail.lock);
	init_completion(&sweep->mail.news);
	INIT_WORK(&sweep->slow_warning, hpdisp_sweep_warn_slow);
	INIT_WORK(&sweep->stuck_warning, hpdisp_sweep_warn_stuck);
	hpdisp_pacer_init(&sweep->pacer, hpdisp_sweep_step);
	hpdisp_plan_init(&sweep->plan, config->rate_hz, sweep->columns);

	sweep->image = devm_kcalloc(dev, sweep->columns, config->bytes, GFP_KERNEL);
	sweep->mail.image = devm_kcalloc(dev, sweep->columns, config->bytes, GFP_KERNEL);
	sweep->pattern = devm_kmalloc(dev, config->bytes, GFP_KERNEL);
	sweep->zeros = devm_kzalloc(dev, config->bytes, GFP_KERNEL);
	if (!sweep->image || !sweep->mail.image || !sweep->pattern || !sweep->zeros)
		return -ENOMEM;
	memset(sweep->pattern, SLOWEST_PATTERN, config->bytes);

	if (sweep->gate != HPDISP_GATE_COLUMN)
		ret = hpdisp_pacer_add_thread(&sweep->pacer, dev, sweep->plan.wanted);
	else if (config->shift_sleeps)
		ret = hpdisp_pacer_add_thread(&sweep->pacer, dev, 0);
	if (ret)
		return ret;

	hpdisp_sweep_enter(sweep, HPDISP_PHASE_LOAD);
	return devm_add_action_or_reset(dev, hpdisp_sweep_destroy, sweep);
}
