// SPDX-License-Identifier: GPL-2.0
/*
 * Between a task and the sweep, which the pacer runs. A task only gives orders and
 * waits for news. It moves no line, since it could be preempted with a column on.
 */

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/panic_notifier.h>
#include <linux/ratelimit.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../../compat/kernel.h"
#include "../../contract/log.h"
#include "pacer.h"
#include "scan.h"
#include "sweep.h"

#define SLOWEST_PATTERN	0x55

struct hpdisp_scan {
	struct device *dev;
	struct hpdisp_sweep sweep;	/* the pacer's, unless it is idle */
	struct hpdisp_pacer pacer;
	struct notifier_block panic_notifier;
	bool panicked;
	struct work_struct slow_warning;
	u64 slow_slot;			/* the one warned of */
	struct work_struct overrun_warning;
	u64 first_overrun;		/* likewise */
	struct work_struct stuck_warning;
	struct ratelimit_state stuck_limit;

	struct completion news;
	raw_spinlock_t lock;		/* all below, and writes of the sweep's order */
	struct hpdisp_sweep_status status;	/* as last reported */
	u8 *image;
	unsigned int permille;
	unsigned int density;
	bool fresh;			/* .image is newer than the sweep's */
};

/* Whether a task that has started the refresh need wait no longer */
static bool hpdisp_scan_has_begun(const struct hpdisp_sweep_status *status)
{
	return status->proven || status->error || status->state == HPDISP_SWEEP_COOL;
}

/* Once it has reported that it is idle, the sweep may be started again at any moment. */
static void hpdisp_scan_take_report(struct hpdisp_scan *scan)
{
	struct hpdisp_sweep *sweep = &scan->sweep;
	enum hpdisp_sweep_state state = sweep->status.state;
	unsigned long flags;

	if (state == HPDISP_SWEEP_STUCK && scan->status.state != HPDISP_SWEEP_STUCK)
		schedule_work(&scan->stuck_warning);
	if (!scan->slow_slot && sweep->status.proven && !sweep->plan.trials &&
	    sweep->plan.slot * HPDISP_SCAN_COLUMNS * sweep->config.rate_hz > NSEC_PER_SEC) {
		scan->slow_slot = sweep->plan.slot;
		schedule_work(&scan->slow_warning);
	}
	if (!scan->first_overrun && sweep->status.overruns) {
		scan->first_overrun = sweep->status.longest_light;
		schedule_work(&scan->overrun_warning);
	}

	raw_spin_lock_irqsave(&scan->lock, flags);
	if (state == HPDISP_SWEEP_FRAME) {
		if (scan->fresh)
			swap(sweep->image, scan->image);
		scan->fresh = false;
		sweep->permille = scan->permille;
		sweep->density = scan->density;
		sweep->has_rivals = hpdisp_pacer_has_rivals(&scan->pacer);
	}
	scan->status = sweep->status;
	/* To wake the task sooner would slow the trials, and so dim the display. */
	if (hpdisp_scan_has_begun(&scan->status) || hpdisp_sweep_is_idle(state))
		complete(&scan->news);
	raw_spin_unlock_irqrestore(&scan->lock, flags);
}

/* Takes the steps that are due and can be taken in this context. */
static ktime_t hpdisp_scan_run(struct hpdisp_pacer *pacer)
{
	struct hpdisp_scan *scan = container_of(pacer, struct hpdisp_scan, pacer);
	struct hpdisp_sweep *sweep = &scan->sweep;
	ktime_t now = ktime_get(), due;
	bool sleeps = pacer->sleeps;

	do {
		enum hpdisp_sweep_state before = sweep->status.state;

		if (READ_ONCE(scan->panicked))
			return HPDISP_PACER_IDLE;
		if (before == HPDISP_SWEEP_FRAME)
			hpdisp_scan_take_report(scan);
		if (before == HPDISP_SWEEP_FRAME && sweep->columns_sleep)
			hpdisp_pacer_reserve(pacer, hpdisp_sweep_period(sweep),
					     hpdisp_sweep_is_busy(sweep));

		due = hpdisp_sweep_step(sweep, now);
		pacer->sleeps = hpdisp_sweep_sleeps(sweep);
		if (hpdisp_sweep_is_idle(sweep->status.state)) {
			hpdisp_scan_take_report(scan);
			return HPDISP_PACER_IDLE;
		}
		if (sweep->status.error || sweep->status.state == HPDISP_SWEEP_COOL)
			hpdisp_scan_take_report(scan);
		if (sweep->status.state == HPDISP_SWEEP_LOAD && !sleeps && !pacer->sleeps)
			due = hpdisp_pacer_take_turn(due, hpdisp_sweep_burst_ns(sweep));

		/* However short the on-time, one interrupt goes no further. */
		if (before == HPDISP_SWEEP_LIGHT)
			break;
		now = ktime_get();
	} while (due <= now && pacer->sleeps == sleeps);
	return due;
}

/* These two need the lock. */
static void hpdisp_scan_start(struct hpdisp_scan *scan)
{
	ktime_t due = hpdisp_sweep_start(&scan->sweep, ktime_get());

	scan->status = scan->sweep.status;
	scan->pacer.sleeps = hpdisp_sweep_sleeps(&scan->sweep);
	hpdisp_pacer_start(&scan->pacer, due);
}

static void hpdisp_scan_wait(struct hpdisp_scan *scan)
{
	reinit_completion(&scan->news);
	raw_spin_unlock_irq(&scan->lock);
	wait_for_completion(&scan->news);
	raw_spin_lock_irq(&scan->lock);
}

int hpdisp_scan_stop(struct hpdisp_scan *scan, bool give_up)
{
	const struct hpdisp_sweep_status *status = &scan->status;
	int ret = 0;

	raw_spin_lock_irq(&scan->lock);
	WRITE_ONCE(scan->sweep.order, give_up ? HPDISP_ORDER_ABANDON : HPDISP_ORDER_STOP);
	if (status->state == HPDISP_SWEEP_ABANDONED)
		hpdisp_scan_start(scan);

	while (!hpdisp_sweep_is_idle(status->state)) {
		hpdisp_scan_wait(scan);
		ret = status->error;
		if (status->state == HPDISP_SWEEP_STUCK && !give_up)
			break;
	}
	raw_spin_unlock_irq(&scan->lock);
	return ret;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_stop, HPDISP_NS);

int hpdisp_scan_show(struct hpdisp_scan *scan, const u8 *image, unsigned int permille,
		     unsigned int density)
{
	const struct hpdisp_sweep_status *status = &scan->status;
	struct hpdisp_sweep *sweep = &scan->sweep;
	int ret;

	/* A column would stay on for a whole tick. Not known yet at an early probe. */
	if (hrtimer_resolution > NSEC_PER_USEC) {
		dev_err_once(scan->dev, "cannot refresh without high-resolution timers\n");
		return -EOPNOTSUPP;
	}

	if (READ_ONCE(status->error)) {
		ret = hpdisp_scan_stop(scan, false);
		if (ret)
			return ret;
	}

	raw_spin_lock_irq(&scan->lock);
	memcpy(scan->image, image, HPDISP_SCAN_COLUMNS * sweep->config.bytes);
	scan->permille = permille;
	scan->density = density;
	scan->fresh = true;
	WRITE_ONCE(sweep->order, HPDISP_ORDER_RUN);
	if (hpdisp_sweep_is_idle(status->state))
		hpdisp_scan_start(scan);
	while (!hpdisp_scan_has_begun(status))
		hpdisp_scan_wait(scan);
	ret = status->error;
	raw_spin_unlock_irq(&scan->lock);

	if (ret)
		hpdisp_scan_stop(scan, false);
	return ret;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_show, HPDISP_NS);

static void hpdisp_print_ratio(struct seq_file *file, const char *name, u64 dividend, u64 divisor)
{
	u32 hundredths = divisor ? div64_u64(dividend * 100, divisor) : 0;

	seq_printf(file, "%s: %u.%02u\n", name, hundredths / 100, hundredths % 100);
}

void hpdisp_scan_report(struct hpdisp_scan *scan, struct seq_file *file)
{
	struct hpdisp_sweep_status status;

	raw_spin_lock_irq(&scan->lock);
	status = scan->status;
	raw_spin_unlock_irq(&scan->lock);

	seq_printf(file, "frames: %lu\n", status.frames);
	seq_printf(file, "late_frames: %lu\n", status.late_frames);
	hpdisp_print_ratio(file, "refresh_hz", NSEC_PER_SEC, status.frame_ns);
	hpdisp_print_ratio(file, "duty_percent", status.on_ns * 100, status.frame_ns);
	seq_printf(file, "overruns: %lu\n", status.overruns);
	seq_printf(file, "longest_light_us: %llu\n", div_u64(status.longest_light, NSEC_PER_USEC));
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_report, HPDISP_NS);

static void hpdisp_scan_warn_slow(struct work_struct *work)
{
	struct hpdisp_scan *scan = container_of(work, struct hpdisp_scan, slow_warning);

	hpdisp_log(scan->dev,
		   "wiring too slow: %llu Hz instead of %u; use SPI or the SoC's own GPIO lines, or a shorter chain\n",
		   div64_u64(NSEC_PER_SEC, scan->slow_slot * HPDISP_SCAN_COLUMNS),
		   scan->sweep.config.rate_hz);
}

static void hpdisp_scan_warn_overrun(struct work_struct *work)
{
	struct hpdisp_scan *scan = container_of(work, struct hpdisp_scan, overrun_warning);
	const char *cure = "put VB on one of the SoC's own GPIO lines";

	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		cure = "use a kernel without PREEMPT_RT";
	else if (scan->sweep.gate != HPDISP_GATE_THREAD)
		cure = "stop what keeps interrupts off, such as a serial console";

	hpdisp_log(scan->dev,
		   "a column was lit for %llu us, which is too long: %s, or fit a column driver with a time limit\n",
		   div_u64(scan->first_overrun, NSEC_PER_USEC), cure);
}

/* This one is worth a console's time, since only a person can act on it. */
static void hpdisp_scan_warn_stuck(struct work_struct *work)
{
	struct hpdisp_scan *scan = container_of(work, struct hpdisp_scan, stuck_warning);

	if (__ratelimit(&scan->stuck_limit))
		dev_crit(scan->dev, "a column may be stuck on: switch the display off\n");
}

static int hpdisp_scan_panic(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct hpdisp_scan *scan = container_of(notifier, struct hpdisp_scan, panic_notifier);

	WRITE_ONCE(scan->panicked, true);
	hpdisp_sweep_panic(&scan->sweep);
	return NOTIFY_DONE;
}

/* The sweep is idle by now, and the supply may be off. */
static void hpdisp_scan_destroy(void *data)
{
	struct hpdisp_scan *scan = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &scan->panic_notifier);
	hpdisp_pacer_destroy(&scan->pacer);
	flush_work(&scan->slow_warning);
	flush_work(&scan->overrun_warning);
	flush_work(&scan->stuck_warning);
}

static int hpdisp_scan_alloc_bits(struct hpdisp_scan *scan)
{
	struct hpdisp_sweep *sweep = &scan->sweep;
	unsigned int bytes = sweep->config.bytes;
	u8 *slowest;

	scan->image = devm_kcalloc(scan->dev, HPDISP_SCAN_COLUMNS, bytes, GFP_KERNEL);
	sweep->image = devm_kcalloc(scan->dev, HPDISP_SCAN_COLUMNS, bytes, GFP_KERNEL);
	sweep->zeros = devm_kzalloc(scan->dev, bytes, GFP_KERNEL);
	slowest = devm_kmalloc(scan->dev, bytes, GFP_KERNEL);
	if (!scan->image || !sweep->image || !sweep->zeros || !slowest)
		return -ENOMEM;

	sweep->slowest = memset(slowest, SLOWEST_PATTERN, bytes);
	return 0;
}

struct hpdisp_scan *devm_hpdisp_scan_create(struct device *dev,
					    const struct hpdisp_scan_config *config)
{
	struct hpdisp_sweep *sweep;
	struct hpdisp_scan *scan;
	u32 deadline_ns;
	int ret;

	scan = devm_kzalloc(dev, sizeof(*scan), GFP_KERNEL);
	if (!scan)
		return ERR_PTR(-ENOMEM);

	sweep = &scan->sweep;
	scan->dev = dev;
	hpdisp_sweep_init(sweep, config);
	raw_spin_lock_init(&scan->lock);
	init_completion(&scan->news);
	INIT_WORK(&scan->slow_warning, hpdisp_scan_warn_slow);
	INIT_WORK(&scan->overrun_warning, hpdisp_scan_warn_overrun);
	INIT_WORK(&scan->stuck_warning, hpdisp_scan_warn_stuck);
	ratelimit_state_init(&scan->stuck_limit, DEFAULT_RATELIMIT_INTERVAL,
			     DEFAULT_RATELIMIT_BURST);
	ratelimit_set_flags(&scan->stuck_limit, RATELIMIT_MSG_ON_RELEASE);

	ret = hpdisp_scan_alloc_bits(scan);
	if (ret)
		return ERR_PTR(ret);

	/* A thread that never switches a column only makes the display darker by being late. */
	deadline_ns = sweep->gate == HPDISP_GATE_COLUMN ? 0 : sweep->plan.wanted;
	hpdisp_pacer_init(&scan->pacer, hpdisp_scan_run);
	if (hpdisp_sweep_needs_thread(sweep))
		ret = hpdisp_pacer_add_thread(&scan->pacer, dev, deadline_ns);
	if (ret) {
		hpdisp_pacer_destroy(&scan->pacer);
		return ERR_PTR(ret);
	}

	if (sweep->gate == HPDISP_GATE_THREAD)
		dev_warn(dev, "%s: only a column driver with a time limit can protect the part\n",
			 IS_ENABLED(CONFIG_PREEMPT_RT) ? "PREEMPT_RT" :
			 "no interrupt can reach VB or the columns");

	scan->panic_notifier.notifier_call = hpdisp_scan_panic;
	scan->panic_notifier.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic_notifier);

	ret = devm_add_action_or_reset(dev, hpdisp_scan_destroy, scan);
	return ret ? ERR_PTR(ret) : scan;
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_scan_create, HPDISP_NS);
