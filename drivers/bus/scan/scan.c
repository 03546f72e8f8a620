// SPDX-License-Identifier: GPL-2.0
/*
 * A task's side of the refresh. It only asks and waits, and the sweep ends
 * itself: a task could be preempted with a column on.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/panic_notifier.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "../../compat/kernel.h"
#include "../bus.h"
#include "scan.h"
#include "sweep.h"

struct hpdisp_scan {
	struct hpdisp_sweep sweep;
	struct notifier_block panic_notifier;
	bool started;			/* since the last stop that succeeded */
};

/* Drops the lock until the sweep has something to say. */
static void hpdisp_scan_wait(struct hpdisp_mailbox *mail)
{
	reinit_completion(&mail->news);
	raw_spin_unlock_irq(&mail->lock);
	wait_for_completion(&mail->news);
	raw_spin_lock_irq(&mail->lock);
}

int hpdisp_scan_stop(struct hpdisp_scan *scan, bool give_up)
{
	struct hpdisp_sweep *sweep = &scan->sweep;
	const struct hpdisp_scan_config *config = &sweep->config;
	struct hpdisp_mailbox *mail = &sweep->mail;
	int stuck = 0, ret;
	bool idle;

	raw_spin_lock_irq(&mail->lock);
	mail->wanted = false;
	mail->give_up = give_up;
	mail->stuck = false;
	if (mail->idle && sweep->phase == HPDISP_PHASE_RELEASE)
		hpdisp_sweep_start(sweep);
	while (!mail->idle && !mail->stuck)
		hpdisp_scan_wait(mail);
	idle = mail->idle;
	if (!idle || sweep->phase == HPDISP_PHASE_RELEASE)
		stuck = mail->error;
	raw_spin_unlock_irq(&mail->lock);

	/* While the sweep goes on trying, it owns every line that it can reach. */
	if (!idle && (sweep->gate != HPDISP_GATE_COLUMN || !sweep->blank_sleeps))
		return stuck;

	ret = hpdisp_bus_put(config->bus, config->blank, 0, true);
	if (stuck)
		return stuck;

	/* A shift register hides its failures even from a change of direction. */
	if (scan->started && hpdisp_bus_sleeps(config->bus, config->columns))
		stuck = hpdisp_bus_force_rest(config->bus, config->columns);
	scan->started = stuck;
	return stuck ?: ret;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_stop, HPDISP_NS);

int hpdisp_scan_show(struct hpdisp_scan *scan, const u8 *image, unsigned int permille)
{
	struct hpdisp_sweep *sweep = &scan->sweep;
	const struct hpdisp_scan_config *config = &sweep->config;
	struct hpdisp_mailbox *mail = &sweep->mail;
	int ret = 0;

	/* A column would stay on for a whole tick. Not known yet at an early probe. */
	if (hrtimer_resolution > NSEC_PER_USEC) {
		dev_err_once(sweep->dev, "cannot refresh without high-resolution timers\n");
		return -EOPNOTSUPP;
	}

	if (READ_ONCE(mail->error))
		ret = hpdisp_scan_stop(scan, false);
	if (!ret && sweep->gate == HPDISP_GATE_COLUMN && sweep->blank_sleeps)
		ret = hpdisp_bus_put(config->bus, config->blank, 0, false);
	if (ret)
		return ret;

	scan->started = true;
	raw_spin_lock_irq(&mail->lock);
	memcpy(mail->image, image, sweep->columns * config->bytes);
	mail->permille = permille;
	mail->fresh = true;
	mail->wanted = true;
	mail->give_up = false;
	if (mail->idle)
		hpdisp_sweep_start(sweep);
	while (!mail->proven && !mail->error)
		hpdisp_scan_wait(mail);
	ret = mail->error;
	raw_spin_unlock_irq(&mail->lock);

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
	struct hpdisp_mailbox *mail = &scan->sweep.mail;
	struct hpdisp_scan_stats stats;

	raw_spin_lock_irq(&mail->lock);
	stats = mail->stats;
	raw_spin_unlock_irq(&mail->lock);

	seq_printf(file, "frames: %lu\n", stats.frames);
	seq_printf(file, "late_frames: %lu\n", stats.late_frames);
	hpdisp_print_ratio(file, "refresh_hz", NSEC_PER_SEC, stats.frame_ns);
	hpdisp_print_ratio(file, "duty_percent", stats.on_ns * 100, stats.frame_ns);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_scan_report, HPDISP_NS);

static int hpdisp_scan_panic(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct hpdisp_scan *scan = container_of(notifier, struct hpdisp_scan, panic_notifier);

	hpdisp_sweep_panic(&scan->sweep);
	return NOTIFY_DONE;
}

static void hpdisp_scan_unregister(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

struct hpdisp_scan *devm_hpdisp_scan_create(struct device *dev,
					    const struct hpdisp_scan_config *config)
{
	struct hpdisp_scan *scan;
	int ret;

	scan = devm_kzalloc(dev, sizeof(*scan), GFP_KERNEL);
	if (!scan)
		return ERR_PTR(-ENOMEM);

	ret = devm_hpdisp_sweep_init(dev, &scan->sweep, config);
	if (ret)
		return ERR_PTR(ret);

	if (scan->sweep.gate == HPDISP_GATE_THREAD)
		dev_warn(dev, "%s: only a column driver with a time limit can protect the part\n",
			 IS_ENABLED(CONFIG_PREEMPT_RT) ? "PREEMPT_RT" :
			 "no interrupt can reach VB or the columns");

	scan->panic_notifier.notifier_call = hpdisp_scan_panic;
	scan->panic_notifier.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic_notifier);

	ret = devm_add_action_or_reset(dev, hpdisp_scan_unregister, &scan->panic_notifier);
	return ret ? ERR_PTR(ret) : scan;
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_scan_create, HPDISP_NS);
