// SPDX-License-Identifier: GPL-2.0
/*
 * The class, and the life of a display in it.
 *
 * An open /dev node keeps the class device and struct hpdisp alive after unbind,
 * but not the family's memory or the lines.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "board.h"
#include "compat/kernel.h"
#include "core/display.h"
#include "ui/ui.h"

struct hpdisp_device {
	struct device dev;
	bool retain;		/* the text at shutdown */
};

static void hpdisp_release(struct device *dev)
{
	if (dev_get_drvdata(dev))
		hpdisp_destroy(dev_get_drvdata(dev));
	kfree(container_of(dev, struct hpdisp_device, dev));
}

static int hpdisp_suspend(struct device *dev)
{
	hpdisp_sleep(dev_get_drvdata(dev));
	return 0;
}

static int hpdisp_resume(struct device *dev)
{
	return hpdisp_wake(dev_get_drvdata(dev));
}

static int hpdisp_shutdown(struct device *dev)
{
	struct hpdisp_device *hdev = container_of(dev, struct hpdisp_device, dev);

	hpdisp_shut_down(dev_get_drvdata(dev), hdev->retain);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hpdisp_pm_ops, hpdisp_suspend, hpdisp_resume);

static struct class hpdisp_class = {
	.name = "auxdisplay",
	.dev_release = hpdisp_release,
	.pm = pm_sleep_ptr(&hpdisp_pm_ops),
	.shutdown_pre = hpdisp_shutdown,
};

static void hpdisp_put(void *data)
{
	struct device *dev = data;
	struct hpdisp *disp = dev_get_drvdata(dev);

	if (disp)
		hpdisp_detach(disp);
	put_device(dev);
}

static void hpdisp_withdraw(void *data)
{
	/* Removing the attributes waits for whoever is in them. */
	hpdisp_retire(dev_get_drvdata(data));
	device_del(data);
}

static int hpdisp_publish(struct device *dev)
{
	int ret;

	ret = devm_hpdisp_sysfs_prepare(dev);
	if (!ret)
		ret = devm_hpdisp_cdev_register(dev);
	if (!ret)
		ret = device_add(dev);
	if (!ret)
		ret = devm_add_action_or_reset(dev->parent, hpdisp_withdraw, dev);
	if (!ret)
		ret = devm_hpdisp_poll_register(dev);
	if (!ret)
		ret = devm_hpdisp_led_register(dev);
	if (!ret)
		ret = devm_hpdisp_debugfs_register(dev);
	if (!ret)
		ret = devm_hpdisp_lcd_register(dev);
	return ret;
}

int devm_hpdisp_register(struct device *parent, const struct hpdisp_part *part)
{
	unsigned int cells = part->modules * part->module_cells;
	struct hpdisp_device *hdev;
	struct hpdisp_board board;
	struct hpdisp *disp;
	int ret;

	if (WARN_ON(!cells || cells > (part->digits ? HPDISP_MAX_DIGITS : HPDISP_MAX_CELLS)))
		return -EINVAL;

	ret = hpdisp_board_read(parent, part, &board);
	if (ret)
		return ret;

	hdev = kzalloc(sizeof(*hdev), GFP_KERNEL);
	if (!hdev)
		return -ENOMEM;

	device_initialize(&hdev->dev);
	hdev->dev.class = &hpdisp_class;
	hdev->dev.parent = parent;
	hdev->retain = board.retain;
	disp = hpdisp_create(&hdev->dev, &board.shape);
	dev_set_drvdata(&hdev->dev, disp);
	ret = devm_add_action_or_reset(parent, hpdisp_put, &hdev->dev);
	if (ret || !disp)
		return -ENOMEM;

	ret = hpdisp_board_apply(parent, &board, disp);
	if (ret)
		return ret;

	return hpdisp_publish(&hdev->dev);
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_register, HPDISP_NS);

static int __init hpdisp_init(void)
{
	int ret;

	ret = hpdisp_cdev_init();
	if (ret)
		return ret;

	ret = class_register(&hpdisp_class);
	if (ret) {
		hpdisp_cdev_exit();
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
	hpdisp_cdev_exit();
}
module_exit(hpdisp_exit);

MODULE_DESCRIPTION("Core for HP/Avago LED character displays");
MODULE_LICENSE("GPL");
