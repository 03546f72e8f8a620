// SPDX-License-Identifier: GPL-2.0
/* /dev/rig, overlays, waking up, and last words. The rig stays until the guest ends. */

#include <linux/fs.h>
#include <linux/io.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_address.h>
#include <linux/of_platform.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/suspend.h>
#include <linux/uaccess.h>

#include "rig.h"

#define MAX_OVERLAYS	64

DEFINE_RAW_SPINLOCK(rig_lock);
struct rig_readings rig_readings;
struct rig_behaviour rig_behaviours[RIG_MAX_CHIPS];
static struct rig_last_levels last_levels;
static void __iomem *uart;
static DECLARE_BITMAP(overlays, MAX_OVERLAYS);

static int rig_apply(const struct rig_overlay *overlay)
{
	void *blob = memdup_user(u64_to_user_ptr(overlay->blob), overlay->size);
	int id = 0, ret;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

#ifdef RIG_HAS_OVERLAY_BASE
	ret = of_overlay_fdt_apply(blob, overlay->size, &id, NULL);
#else
	ret = of_overlay_fdt_apply(blob, overlay->size, &id);
#endif
	kfree(blob);
	if (id > 0 && id < MAX_OVERLAYS)
		set_bit(id, overlays);
	return ret ?: id;
}

static int rig_remove(int id)
{
	if (id <= 0 || id >= MAX_OVERLAYS || !test_and_clear_bit(id, overlays))
		return -ENOENT;
	return of_overlay_remove(&id);
}

static int rig_reset(void)
{
	int ret = 0;

	rig_set_instruments(0);
	rig_count_calls(NULL);
	raw_spin_lock_irq(&rig_lock);
	memset(rig_behaviours, 0, sizeof(rig_behaviours));
	raw_spin_unlock_irq(&rig_lock);

	/* of_overlay_remove_all() leaves its list in disorder. */
	for (int id = MAX_OVERLAYS - 1; id && !ret; id--)
		if (test_bit(id, overlays))
			ret = rig_remove(id);
	rig_gpio_free_hogs();

	raw_spin_lock_irq(&rig_lock);
	memset(&rig_readings, 0, sizeof(rig_readings));
	rig_log_clear();
	rig_gpio_reset();
	raw_spin_unlock_irq(&rig_lock);
	return ret;
}

static int rig_behave(const struct rig_behaviour *behaviour)
{
	if (behaviour->chip > RIG_CHIPS)
		return -EINVAL;

	raw_spin_lock_irq(&rig_lock);
	rig_behaviours[behaviour->chip] = *behaviour;
	raw_spin_unlock_irq(&rig_lock);
	return 0;
}

/* Debian's kernels take no overlays, so the simulator's boards wait in the tree. */
static int rig_start(const char *path)
{
	struct device_node *node = of_find_node_by_path(path);
	int ret = node ? of_platform_populate(node, NULL, NULL, NULL) : -ENODEV;

	of_node_put(node);
	wait_for_device_probe();
	return ret;
}

static long rig_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	void __user *pointer = (void __user *)argument;
	union {
		struct rig_overlay overlay;
		struct rig_behaviour behaviour;
		struct rig_answer answer;
		struct rig_last_levels last_levels;
		struct rig_fitting fitting;
		struct rig_symbol symbol;
		struct rig_readings readings;
	} u;

	if (_IOC_SIZE(command) > sizeof(u))
		return -ENOTTY;
	if (_IOC_DIR(command) == _IOC_WRITE && copy_from_user(&u, pointer, _IOC_SIZE(command)))
		return -EFAULT;

	switch (command) {
	case RIG_RESET:
		return rig_reset();
	case RIG_APPLY:
		return rig_apply(&u.overlay);
	case RIG_REMOVE:
		return rig_remove(argument);
	case RIG_BEHAVE:
		return rig_behave(&u.behaviour);
	case RIG_ANSWER:
		return rig_gpio_answer(&u.answer);
	case RIG_LAST_LEVELS:
		last_levels = u.last_levels;
		last_levels.chip %= RIG_CHIPS;
		return 0;
	case RIG_INSTRUMENTS:
		rig_set_instruments(argument);
		return 0;
	case RIG_COUNT_CALLS:
		return rig_count_calls(u.symbol.name);
	case RIG_RESET_EXPANDERS:
		rig_reset_expanders();
		return 0;
	case RIG_UNBIND_IN_SUSPEND:
		return rig_unbind_in_suspend(u.symbol.name);
	case RIG_FIT:
		return rig_expander_fit(&u.fitting);
	case RIG_START:
		return rig_start(u.symbol.name);
	case RIG_GATHER:
		rig_gather_ms = argument;
		return 0;
	case RIG_READINGS:
		u.readings = rig_readings;
		return copy_to_user(pointer, &u.readings, sizeof(u.readings)) ? -EFAULT : 0;
	default:
		return -ENOTTY;
	}
}

static const struct file_operations rig_fops = {
	.owner = THIS_MODULE,
	.read = rig_log_read,
	.poll = rig_log_poll,
	.unlocked_ioctl = rig_ioctl,
};

static struct miscdevice rig_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "rig",
	.fops = &rig_fops,
};

/* Under PREEMPT_RT the log reaches the console through a thread, which no longer runs. */
static void rig_say(const char *text)
{
	while (*text)
		writel(*text++, uart);
}

/* Runs just before the firmware is asked to stop the machine, after a panic too. */
static int rig_last_words(struct sys_off_data *data)
{
	u64 levels = rig_gpio_levels(last_levels.chip) & last_levels.mask;

	if (last_levels.by_ns && ktime_get_ns() > last_levels.by_ns)
		rig_say("rig: the machine stops too late\n");
	else if (last_levels.mask)
		rig_say(levels == last_levels.levels ? "rig: last levels are right\n" :
						       "rig: last levels are wrong\n");
	return NOTIFY_DONE;
}

static struct hrtimer alarm_clock;

static enum hrtimer_restart rig_ring(struct hrtimer *timer)
{
	pm_system_wakeup();
	return HRTIMER_NORESTART;
}

/* Ends a suspend to idle a second after the displays have gone to sleep. */
static int rig_set_alarm(struct device *dev)
{
	hrtimer_start(&alarm_clock, NSEC_PER_SEC, HRTIMER_MODE_REL_HARD);
	return 0;
}

static const struct dev_pm_ops rig_pm_ops = { .suspend_late = rig_set_alarm };

static int __init rig_init(void)
{
	static const enum sys_off_mode modes[] = { SYS_OFF_MODE_POWER_OFF, SYS_OFF_MODE_RESTART };

	uart = of_iomap(of_find_compatible_node(NULL, NULL, "arm,pl011"), 0);
	if (!uart)
		return -ENODEV;

	for (unsigned int i = 0; i < ARRAY_SIZE(modes); i++)
		if (IS_ERR(register_sys_off_handler(modes[i], SYS_OFF_PRIO_FIRMWARE + 1,
						    rig_last_words, NULL)))
			return -ENOMEM;

	rig_timer_setup(&alarm_clock, rig_ring);
	rig_spi_driver.driver.pm = &rig_pm_ops;

	return rig_log_init() ?: rig_probes_init() ?:
	       platform_driver_register(&rig_gpio_driver) ?:
	       platform_driver_register(&rig_i2c_driver) ?:
	       platform_driver_register(&rig_spi_driver) ?:
	       platform_driver_register(&rig_spi_expanders_driver) ?:
	       platform_driver_register(&rig_spi_header_driver) ?:
	       platform_driver_register(&rig_supply_driver) ?:
	       misc_register(&rig_device);
}
module_init(rig_init);

MODULE_DESCRIPTION("Controllers that log their lines, for hpdisp-sim and the tests");
MODULE_LICENSE("GPL");
