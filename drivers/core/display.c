// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a display: the class, registration, sleep and removal.
 *
 * An open /dev node keeps struct hpdisp alive after unbind, but not the family's
 * memory or the lines. hpdisp_lock() is what keeps such a caller from them.
 */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "core.h"

#define MAX_DISPLAYS		256
#define DEFAULT_SCROLL_STEP_MS	500
#define LOG_BURST		20	/* lines in LOG_INTERVAL */
#define LOG_INTERVAL		(5 * HZ)
#define LOG_INPUT_BYTES		24

static DEFINE_IDA(hpdisp_ida);
static dev_t hpdisp_devt;

int hpdisp_lock(struct hpdisp *disp)
{
	if (mutex_lock_killable(&disp->lock))
		return -EINTR;
	if (!disp->gone)
		return 0;

	mutex_unlock(&disp->lock);
	return -ENODEV;
}

/* Logs why a write failed: @why, or without one @error, and how @input begins. */
void hpdisp_refuse(struct hpdisp *disp, const char *what, const char *why, int error,
		   const void *input, size_t size)
{
	char quoted[LOG_INPUT_BYTES * 4 + 1] = "";

	if (error == -ENODEV || error == -EINTR || !__ratelimit(&disp->log_limit))
		return;

	string_escape_mem(input, min_t(size_t, size, LOG_INPUT_BYTES), quoted, sizeof(quoted) - 1,
			  ESCAPE_HEX | ESCAPE_NAP | ESCAPE_APPEND, "\"\\");
	if (!why)
		dev_warn(&disp->dev, "%s: failed with %pe\n", what, ERR_PTR(error));
	else if (!size)
		dev_warn(&disp->dev, "%s: %s\n", what, why);
	else
		dev_warn(&disp->dev, "%s: %s: \"%s\"%s\n", what, why, quoted,
			 size > LOG_INPUT_BYTES ? "..." : "");
}

static int hpdisp_read_node(struct hpdisp *disp, struct device *dev)
{
	const struct hpdisp_part *part = &disp->part;
	u32 width;
	int ret;

	ret = hpdisp_read_rows(dev, &disp->rows);
	if (ret)
		return ret;
	if (part->modules % disp->rows)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: expected a divisor of %u modules, found %u\n",
				     part->modules, disp->rows);
	disp->cells = part->modules * part->module_cells;
	disp->columns = disp->cells / disp->rows;

	ret = hpdisp_read_u32(dev, "display-width-chars", disp->columns, disp->columns, &width);
	if (ret)
		return ret;

	disp->label = dev_name(dev);
	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &disp->label))
		return dev_err_probe(dev, -EINVAL, "label: expected a string\n");

	disp->power_guard = part->rated_dots && !device_property_read_bool(dev, "avago,heat-sink");
	return 0;
}

/* Dark cells are all that software needs for flashing, blinking and on or off. */
static void hpdisp_set_defaults(struct hpdisp *disp)
{
	const struct hpdisp_part *part = &disp->part;

	disp->charset = (struct hpdisp_charset){ part->rom, part->can & HPDISP_CAN_GLYPHS };
	disp->screen->charset = part->digits ? NULL : &disp->charset;
	disp->can_flash = true;
	for (unsigned int i = 0; part->digits && i < disp->cells; i++)
		if (!(part->digits[i] & HPDISP_DIGIT_BLANK))
			disp->can_flash = false;

	if (part->levels)
		disp->max_brightness = part->max_brightness;
	else
		disp->max_brightness = disp->can_flash || part->can & HPDISP_CAN_BLANK_ALL;

	disp->brightness = max(disp->max_brightness, 1U);
	disp->scroll_step_ms = part->digits ? 0 : DEFAULT_SCROLL_STEP_MS;
	disp->stale = true;
}

static int hpdisp_alloc_buffers(struct hpdisp *disp)
{
	bool numeric = disp->part.digits;
	size_t size = hpdisp_screen_size(disp->columns, disp->rows, numeric);

	disp->screen = kmalloc(size, GFP_KERNEL);
	disp->undo = kmalloc(size, GFP_KERNEL);
	disp->frame = kzalloc(struct_size(disp->frame, cells, disp->cells), GFP_KERNEL);
	disp->view = kcalloc(disp->cells, sizeof(*disp->view), GFP_KERNEL);
	if (!disp->screen || !disp->undo || !disp->frame || !disp->view)
		return -ENOMEM;

	hpdisp_screen_init(disp->screen, disp->columns, disp->rows, numeric);
	disp->line = kcalloc(disp->screen->stride, sizeof(*disp->line), GFP_KERNEL);
	return disp->line ? 0 : -ENOMEM;
}

static void hpdisp_release(struct device *dev)
{
	struct hpdisp *disp = to_hpdisp(dev);

	kfree(disp->message);
	kfree(disp->screen);
	kfree(disp->undo);
	kfree(disp->frame);
	kfree(disp->view);
	kfree(disp->line);
	mutex_destroy(&disp->lock);
	kfree(disp);
}

static int hpdisp_suspend(struct device *dev)
{
	hpdisp_sleep(to_hpdisp(dev));
	return 0;
}

static int hpdisp_resume(struct device *dev)
{
	return hpdisp_wake(to_hpdisp(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(hpdisp_pm_ops, hpdisp_suspend, hpdisp_resume);

static struct class hpdisp_class = {
	.name = "auxdisplay",
	.dev_release = hpdisp_release,
	.pm = pm_sleep_ptr(&hpdisp_pm_ops),
	.shutdown_pre = hpdisp_suspend,
};

static void hpdisp_put(void *data)
{
	put_device(data);
}

static void hpdisp_stop(void *data)
{
	hpdisp_sleep(data);
}

static void hpdisp_withdraw(void *data)
{
	struct hpdisp *disp = data;

	mutex_lock(&disp->lock);
	disp->gone = true;
	mutex_unlock(&disp->lock);

	/* Removing the attributes waits for whoever is in them. */
	wake_up_all(&disp->test.over);
	cdev_device_del(&disp->cdev, &disp->dev);
}

/* Not left to the release, or an open file would change the next display's name. */
static void hpdisp_free_minor(void *data)
{
	struct hpdisp *disp = data;

	ida_free(&hpdisp_ida, MINOR(disp->dev.devt));
}

static int hpdisp_publish(struct hpdisp *disp)
{
	int id, ret;

	id = ida_alloc_max(&hpdisp_ida, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (id < 0)
		return id;
	disp->dev.devt = MKDEV(MAJOR(hpdisp_devt), id);
	ret = devm_add_action_or_reset(disp->dev.parent, hpdisp_free_minor, disp);
	if (ret)
		return ret;

	hpdisp_choose_attributes(disp);
	cdev_init(&disp->cdev, &hpdisp_fops);
	disp->cdev.owner = THIS_MODULE;
	ret = dev_set_name(&disp->dev, "hpdisp%d", id) ?: cdev_device_add(&disp->cdev, &disp->dev);
	if (ret) {
		/* The node may have been open for a moment. */
		mutex_lock(&disp->lock);
		disp->gone = true;
		mutex_unlock(&disp->lock);
		return ret;
	}
	return devm_add_action_or_reset(disp->dev.parent, hpdisp_withdraw, disp);
}

int devm_hpdisp_register(struct device *dev, const struct hpdisp_part *part)
{
	struct hpdisp *disp;
	int ret;

	if (WARN_ON(!part->modules || part->modules * part->module_cells > HPDISP_MAX_CELLS))
		return -EINVAL;

	disp = kzalloc(sizeof(*disp), GFP_KERNEL);
	if (!disp)
		return -ENOMEM;

	disp->part = *part;
	mutex_init(&disp->lock);
	ratelimit_state_init(&disp->log_limit, LOG_INTERVAL, LOG_BURST);
	hpdisp_update_init(disp);
	hpdisp_self_test_init(disp);
	device_initialize(&disp->dev);
	disp->dev.class = &hpdisp_class;
	disp->dev.parent = dev;

	ret = devm_add_action_or_reset(dev, hpdisp_put, &disp->dev) ?:
	      hpdisp_read_node(disp, dev) ?:
	      hpdisp_alloc_buffers(disp);
	if (ret)
		return ret;
	hpdisp_set_defaults(disp);

	ret = devm_add_action_or_reset(dev, hpdisp_stop, disp);
	if (ret)
		return ret;

	mutex_lock(&disp->lock);
	ret = hpdisp_update(disp, &(const char *){ NULL });
	mutex_unlock(&disp->lock);
	if (ret)
		return dev_err_probe(dev, ret, "cannot clear the display\n");

	return hpdisp_publish(disp) ?:
	       devm_hpdisp_led_register(disp) ?:
	       devm_hpdisp_debugfs_register(disp) ?:
	       devm_hpdisp_lcd_register(disp);
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_register, HPDISP_NS);

static int __init hpdisp_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&hpdisp_devt, 0, MAX_DISPLAYS, "hpdisp");
	if (ret)
		return ret;

	ret = class_register(&hpdisp_class);
	if (ret) {
		unregister_chrdev_region(hpdisp_devt, MAX_DISPLAYS);
		return ret;
	}

	hpdisp_debugfs_init();
	return 0;
}
subsys_initcall(hpdisp_init);

static void __exit hpdisp_exit(void)
{
	hpdisp_debugfs_exit();
	class_unregister(&hpdisp_class);
	unregister_chrdev_region(hpdisp_devt, MAX_DISPLAYS);
	ida_destroy(&hpdisp_ida);
}
module_exit(hpdisp_exit);

MODULE_DESCRIPTION("Core for HP/Avago LED character displays");
MODULE_LICENSE("GPL");
