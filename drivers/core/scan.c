// SPDX-License-Identifier: GPL-2.0
/*
 * The refresh of a multiplexed display. Each column goes through three phases:
 * load, light, darken. An hrtimer says when the next is due.
 *
 * A column that stays on burns the part, so whatever does not sleep is done in
 * the timer's interrupt, which no task can hold up, and in short bursts. A
 * thread does the rest. The two hand over to each other and never work at once.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/panic_notifier.h>
#include <linux/sched.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/wait.h>
#include <linux/workqueue.h>
#include <uapi/linux/sched/types.h>

#include "../compat/kernel.h"
#include "bus.h"
#include "scan.h"
#include "scan-plan.h"

#define BURST_NS	(30 * NSEC_PER_USEC)	/* no byte is begun after this */
#define BREATH_NS	(6 * NSEC_PER_USEC)	/* for other interrupts, between bursts */
#define SLACK_NS	(50 * NSEC_PER_USEC)	/* lateness that does not move the grid */
#define RETRY_NS	(200 * NSEC_PER_USEC)
#define STOP_RETRIES	20
#define SLOWEST_PATTERN	0x55
#define IDLE		KTIME_MAX

enum hpdisp_phase { PHASE_LOAD, PHASE_LIGHT, PHASE_DARKEN };

struct hpdisp_scan {
	struct device *dev;
	struct hpdisp_scan_config config;
	unsigned int columns;
	bool columns_sleep;		/* so the thread has to switch them */
	bool may_be_lit;		/* no stop has succeeded since the start */
	struct hrtimer timer;
	struct task_struct *thread;
	bool threads_turn;
	bool panicked;
	wait_queue_head_t wait;		/* for all under .lock */
	struct notifier_block panic_notifier;
	struct work_struct complaint;

	/* These belong to whichever of timer and thread has the turn. */
	struct hpdisp_plan plan;
	enum hpdisp_phase phase;
	unsigned int column;
	unsigned int loaded;		/* bytes */
	unsigned int retries;
	u8 *image;
	u8 *pattern;
	unsigned int permille;
	ktime_t load_start;
	ktime_t light_due;
	ktime_t lit_at;
	ktime_t frame_start;		/* 0 if no frame went before */
	u64 longest_load;		/* these three are of the current frame */
	u64 quickest_switch;
	bool frame_failed;
	u64 last_on;
	u64 slow_slot;			/* the one complained of */

	spinlock_t lock;		/* all below */
	u8 *next_image;
	unsigned int next_permille;
	bool fresh;			/* .next_image is newer than .image */
	bool wanted;
	bool idle;
	bool proven;			/* a whole frame has gone well since the start */
	int error;			/* since the last such frame */
	struct hpdisp_scan_stats stats;
};

static void hpdisp_scan_fail(struct hpdisp_scan *scan, int error)
{
	unsigned long flags;

	scan->frame_failed = true;
	spin_lock_irqsave(&scan->lock, flags);
	scan->error = error;
	wake_up(&scan->wait);
	spin_unlock_irqrestore(&scan->lock, flags);
}

/* Takes up the newest image. Returns false if the refresh has now stopped. */
static bool hpdisp_scan_begin_frame(struct hpdisp_scan *scan)
{
	unsigned long flags;
	bool wanted;

	spin_lock_irqsave(&scan->lock, flags);
	if (scan->fresh)
		swap(scan->image, scan->next_image);
	scan->fresh = false;
	scan->permille = scan->next_permille;
	wanted = scan->wanted;
	if (!wanted) {
		scan->frame_start = 0;
		scan->stats.frame_ns = 0;
		scan->stats.on_ns = 0;
		scan->idle = true;
		wake_up(&scan->wait);
	}
	spin_unlock_irqrestore(&scan->lock, flags);
	return wanted;
}

static u64 hpdisp_average(u64 average, u64 sample)
{
	return average ? average - (average >> 3) + (sample >> 3) : sample;
}

/* A frame lasts from one lighting of the first column to the next. */
static void hpdisp_scan_count_frame(struct hpdisp_scan *scan)
{
	u64 ns = scan->lit_at - scan->frame_start;
	unsigned long flags;

	spin_lock_irqsave(&scan->lock, flags);
	scan->stats.frames++;
	if (scan->frame_start) {
		scan->stats.late_frames += ns * scan->config.rate_hz > NSEC_PER_SEC;
		scan->stats.frame_ns = hpdisp_average(scan->stats.frame_ns, ns);
		scan->stats.on_ns = hpdisp_average(scan->stats.on_ns, scan->last_on);
	}
	spin_unlock_irqrestore(&scan->lock, flags);
	scan->frame_start = scan->lit_at;
}

static void hpdisp_scan_end_frame(struct hpdisp_scan *scan)
{
	struct hpdisp_plan *plan = &scan->plan;
	unsigned long flags;

	if (!scan->frame_failed) {
		hpdisp_plan_review(plan, scan->longest_load, scan->quickest_switch);
		spin_lock_irqsave(&scan->lock, flags);
		if (!scan->proven)
			wake_up(&scan->wait);
		scan->proven = true;
		scan->error = 0;
		spin_unlock_irqrestore(&scan->lock, flags);
	}
	if (!scan->slow_slot && !plan->trials &&
	    plan->slot * scan->columns * scan->config.rate_hz > NSEC_PER_SEC) {
		scan->slow_slot = plan->slot;
		schedule_work(&scan->complaint);
	}

	scan->frame_failed = false;
	scan->longest_load = 0;
	scan->quickest_switch = U64_MAX;
}

static void hpdisp_scan_complain(struct work_struct *work)
{
	struct hpdisp_scan *scan = container_of(work, struct hpdisp_scan, complaint);

	dev_warn(scan->dev,
		 "wiring too slow: %llu Hz instead of %u; use SPI or the SoC's own GPIO lines, or a shorter chain\n",
		 div64_u64(NSEC_PER_SEC, scan->slow_slot * scan->columns), scan->config.rate_hz);
}

/* After a pause, the first column comes on as if it had the slowest pattern. */
static ktime_t hpdisp_scan_load_from(struct hpdisp_scan *scan, ktime_t start)
{
	scan->load_start = start;
	scan->light_due = max_t(ktime_t, scan->light_due, start + scan->plan.load);
	return start;
}

static ktime_t hpdisp_scan_next_column(struct hpdisp_scan *scan, ktime_t start)
{
	scan->phase = PHASE_LOAD;
	scan->load_start = start;
	if (++scan->column == scan->columns) {
		scan->column = 0;
		hpdisp_scan_end_frame(scan);
	}
	return start;
}

/* Sends all of @bits from the thread, and one burst's worth from the timer. */
static int hpdisp_scan_shift(struct hpdisp_scan *scan, const u8 *bits, ktime_t now)
{
	const struct hpdisp_scan_config *config = &scan->config;
	int ret;

	do {
		unsigned int from = scan->loaded;

		scan->loaded = scan->thread ? config->bytes : from + 1;
		ret = config->shift(config->priv, bits, from, scan->loaded);
	} while (!ret && scan->loaded < config->bytes && ktime_get() - now < BURST_NS);
	return ret;
}

static ktime_t hpdisp_scan_load(struct hpdisp_scan *scan, ktime_t now)
{
	const struct hpdisp_scan_config *config = &scan->config;
	struct hpdisp_plan *plan = &scan->plan;
	ktime_t done;
	u64 took;
	int ret;

	if (!scan->column && !scan->loaded && !hpdisp_scan_begin_frame(scan))
		return IDLE;

	ret = hpdisp_scan_shift(scan, plan->trials ? scan->pattern :
				      &scan->image[scan->column * config->bytes], now);
	done = ktime_get();
	if (!ret && scan->loaded < config->bytes)
		return done + max_t(s64, BREATH_NS, (done - now) >> 3);

	scan->loaded = 0;
	took = done - scan->load_start;
	if (ret) {
		hpdisp_scan_fail(scan, ret);
		if (!plan->trials)
			return hpdisp_scan_next_column(scan, done + plan->slot);
		return hpdisp_scan_load_from(scan, done + plan->wanted);
	}
	if (plan->trials) {
		hpdisp_plan_trial(plan, took);
		return hpdisp_scan_load_from(scan, done + BREATH_NS + (took >> 1));
	}

	scan->longest_load = max(scan->longest_load, took);
	scan->phase = PHASE_LIGHT;
	return scan->light_due;
}

static ktime_t hpdisp_scan_light(struct hpdisp_scan *scan)
{
	const struct hpdisp_scan_config *config = &scan->config;
	u64 on = div_u64(scan->plan.on * scan->permille, 1000);
	u64 switching;
	ktime_t now;
	int ret;

	scan->phase = PHASE_DARKEN;
	ret = hpdisp_bus_put(config->bus, config->blank, 0, false);
	now = ktime_get();
	ret = ret ?: hpdisp_bus_put(config->bus, config->columns, scan->column, true);
	scan->lit_at = ktime_get();

	/* A late column moves the grid, so that the next ones need not catch up. */
	scan->light_due = max(scan->light_due, now - SLACK_NS) + scan->plan.slot;
	if (ret) {
		hpdisp_scan_fail(scan, ret);
		return now;
	}
	if (!scan->column)
		hpdisp_scan_count_frame(scan);

	/* Going off takes as long as coming on, and the column is lit meanwhile. */
	switching = scan->lit_at - now;
	scan->quickest_switch = min(scan->quickest_switch, switching);
	return scan->lit_at + on - min(switching, on);
}

static ktime_t hpdisp_scan_darken(struct hpdisp_scan *scan)
{
	const struct hpdisp_scan_config *config = &scan->config;
	ktime_t now;
	int ret;

	ret = hpdisp_bus_put(config->bus, config->columns, scan->column, false);
	now = ktime_get();
	if (!ret) {
		scan->retries = 0;
		scan->last_on = now - scan->lit_at;
		return hpdisp_scan_next_column(scan, now);
	}

	/* Nothing else may happen while the column could be on. */
	hpdisp_scan_fail(scan, ret);
	hpdisp_bus_put(config->bus, config->blank, 0, true);
	if (++scan->retries > STOP_RETRIES && !hpdisp_scan_begin_frame(scan))
		return IDLE;
	return now + RETRY_NS;
}

static bool hpdisp_scan_needs_thread(const struct hpdisp_scan *scan)
{
	return scan->columns_sleep || (scan->phase == PHASE_LOAD && scan->thread);
}

/* Does what is due and can be done here. Returns when more is, or IDLE. */
static ktime_t hpdisp_scan_run(struct hpdisp_scan *scan)
{
	bool in_thread = hpdisp_scan_needs_thread(scan);
	ktime_t now = ktime_get(), due;

	do {
		if (READ_ONCE(scan->panicked))
			return IDLE;

		/* However short the on-time, one interrupt goes no further. */
		if (scan->phase == PHASE_LIGHT)
			return hpdisp_scan_light(scan);

		due = scan->phase == PHASE_LOAD ? hpdisp_scan_load(scan, now) :
						  hpdisp_scan_darken(scan);
		now = ktime_get();
	} while (due <= now && hpdisp_scan_needs_thread(scan) == in_thread);
	return due;
}

static enum hrtimer_restart hpdisp_scan_timer(struct hrtimer *timer)
{
	struct hpdisp_scan *scan = container_of(timer, struct hpdisp_scan, timer);
	ktime_t due = 0;

	if (!hpdisp_scan_needs_thread(scan))
		due = hpdisp_scan_run(scan);
	if (due == IDLE)
		return HRTIMER_NORESTART;

	if (hpdisp_scan_needs_thread(scan) && due <= ktime_get()) {
		/* Hands the state over; pairs with the thread's acquire. */
		smp_store_release(&scan->threads_turn, true);
		wake_up_process(scan->thread);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, due);
	return HRTIMER_RESTART;
}

static int hpdisp_scan_thread(void *data)
{
	struct hpdisp_scan *scan = data;
	ktime_t due;

	for (;;) {
		set_current_state(TASK_IDLE);
		if (kthread_should_stop())
			break;

		/* Takes the state over; pairs with the timer's release. */
		if (!smp_load_acquire(&scan->threads_turn)) {
			schedule();
			continue;
		}

		__set_current_state(TASK_RUNNING);
		WRITE_ONCE(scan->threads_turn, false);
		due = hpdisp_scan_run(scan);
		if (due != IDLE)
			hrtimer_start(&scan->timer, due, HRTIMER_MODE_ABS_HARD);
	}
	__set_current_state(TASK_RUNNING);
	return 0;
}

int hpdisp_scan_show(struct hpdisp_scan *scan, const u8 *image, unsigned int permille)
{
	int ret;

	/* A column would stay on for a whole tick. Not known yet at an early probe. */
	if (hrtimer_resolution > NSEC_PER_USEC) {
		dev_err_once(scan->dev, "cannot refresh without high-resolution timers\n");
		return -EOPNOTSUPP;
	}

	if (READ_ONCE(scan->error))
		hpdisp_scan_stop(scan);

	scan->may_be_lit = true;
	spin_lock_irq(&scan->lock);
	memcpy(scan->next_image, image, scan->columns * scan->config.bytes);
	scan->next_permille = permille;
	scan->fresh = true;
	scan->wanted = true;
	if (scan->idle) {
		scan->idle = false;
		scan->proven = false;
		scan->error = 0;
		hpdisp_scan_load_from(scan, ktime_get());
		hrtimer_start(&scan->timer, scan->load_start, HRTIMER_MODE_ABS_HARD);
	}
	wait_event_lock_irq(scan->wait, scan->proven || scan->error, scan->lock);
	ret = scan->error;
	spin_unlock_irq(&scan->lock);

	if (ret)
		hpdisp_scan_stop(scan);
	return ret;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_show, HPDISP_NS);

int hpdisp_scan_stop(struct hpdisp_scan *scan)
{
	const struct hpdisp_scan_config *config = &scan->config;
	int stuck, ret;

	/* The refresh ends itself: this task could be preempted with a column on. */
	spin_lock_irq(&scan->lock);
	scan->wanted = false;
	wait_event_lock_irq(scan->wait, scan->idle, scan->lock);
	spin_unlock_irq(&scan->lock);

	ret = hpdisp_bus_put(config->bus, config->blank, 0, true);
	if (!scan->may_be_lit)
		return ret;

	/* On an expander, a write that was to end a column may have failed unreported. */
	if (hpdisp_bus_sleeps(config->bus, config->columns))
		stuck = hpdisp_bus_force_rest(config->bus, config->columns);
	else
		stuck = hpdisp_bus_put(config->bus, config->columns, scan->column, false);
	scan->may_be_lit = stuck;
	return stuck ?: ret;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_stop, HPDISP_NS);

bool hpdisp_scan_may_be_lit(const struct hpdisp_scan *scan)
{
	return scan->may_be_lit;
}

void hpdisp_scan_get_stats(struct hpdisp_scan *scan, struct hpdisp_scan_stats *stats)
{
	spin_lock_irq(&scan->lock);
	*stats = scan->stats;
	spin_unlock_irq(&scan->lock);
}

static int hpdisp_scan_panic(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct hpdisp_scan *scan = container_of(notifier, struct hpdisp_scan, panic_notifier);
	const struct hpdisp_scan_config *config = &scan->config;

	WRITE_ONCE(scan->panicked, true);
	if (!hpdisp_bus_sleeps(config->bus, config->blank))
		hpdisp_bus_put(config->bus, config->blank, 0, true);
	if (!hpdisp_bus_sleeps(config->bus, config->columns))
		hpdisp_bus_put(config->bus, config->columns, scan->column, false);
	return NOTIFY_DONE;
}

/*
 * A thread that ends a column's on-time must outrank every real-time task,
 * which only a deadline task does. It reserves little and reclaims the rest.
 */
static void hpdisp_scan_set_priority(struct hpdisp_scan *scan)
{
	const struct sched_attr attr = {
		.size = sizeof(attr),
		.sched_policy = SCHED_DEADLINE,
		.sched_flags = SCHED_FLAG_RECLAIM,
		.sched_runtime = scan->plan.wanted >> 3,
		.sched_deadline = scan->plan.wanted,
	};

	if (scan->columns_sleep && !sched_setattr_nocheck(scan->thread, &attr))
		return;
	if (scan->columns_sleep)
		dev_warn(scan->dev,
			 "no deadline bandwidth left: a real-time task could keep a column on\n");
	sched_set_fifo(scan->thread);
}

/* The core has stopped the refresh by now, and may have switched the supply off. */
static void hpdisp_scan_destroy(void *data)
{
	struct hpdisp_scan *scan = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &scan->panic_notifier);
	if (scan->thread)
		kthread_stop(scan->thread);
	hrtimer_cancel(&scan->timer);
	cancel_work_sync(&scan->complaint);
}

struct hpdisp_scan *devm_hpdisp_scan_create(struct device *dev,
					    const struct hpdisp_scan_config *config)
{
	struct hpdisp_scan *scan;
	int ret;

	scan = devm_kzalloc(dev, sizeof(*scan), GFP_KERNEL);
	if (!scan)
		return ERR_PTR(-ENOMEM);

	scan->dev = dev;
	scan->config = *config;
	scan->columns = hpdisp_bus_width(config->bus, config->columns);
	/* With PREEMPT_RT a controller's lock, like ours, may be one that sleeps. */
	scan->columns_sleep = IS_ENABLED(CONFIG_PREEMPT_RT) ||
			      hpdisp_bus_sleeps(config->bus, config->columns) ||
			      hpdisp_bus_sleeps(config->bus, config->blank);
	scan->quickest_switch = U64_MAX;
	scan->idle = true;
	spin_lock_init(&scan->lock);
	init_waitqueue_head(&scan->wait);
	INIT_WORK(&scan->complaint, hpdisp_scan_complain);
	hrtimer_setup(&scan->timer, hpdisp_scan_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	hpdisp_plan_init(&scan->plan, config->rate_hz, scan->columns);

	scan->image = devm_kcalloc(dev, scan->columns, config->bytes, GFP_KERNEL);
	scan->next_image = devm_kcalloc(dev, scan->columns, config->bytes, GFP_KERNEL);
	scan->pattern = devm_kmalloc(dev, config->bytes, GFP_KERNEL);
	if (!scan->image || !scan->next_image || !scan->pattern)
		return ERR_PTR(-ENOMEM);
	memset(scan->pattern, SLOWEST_PATTERN, config->bytes);

	if (config->shift_sleeps || scan->columns_sleep) {
		scan->thread = kthread_run(hpdisp_scan_thread, scan, "hpdisp/%s", dev_name(dev));
		if (IS_ERR(scan->thread))
			return ERR_CAST(scan->thread);
		hpdisp_scan_set_priority(scan);
	}

	scan->panic_notifier.notifier_call = hpdisp_scan_panic;
	scan->panic_notifier.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic_notifier);

	ret = devm_add_action_or_reset(dev, hpdisp_scan_destroy, scan);
	return ret ? ERR_PTR(ret) : scan;
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_scan_create, HPDISP_NS);
