// SPDX-License-Identifier: GPL-2.0
/*
 * Unbinds a display in the middle of a suspend, as a kernel thread could, though no
 * program can. The PM core takes hold of a device, waits for its consumers, and then
 * calls it without looking again. This is such a consumer. It serves once a boot.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/pm.h>
#include <linux/pm_domain.h>

#include "rig.h"

/* For the PM core to come to the display */
#define HEAD_START_MS	500

static struct device *display;

static int rig_unbind(struct device *dev)
{
	msleep(HEAD_START_MS);
	if (display->power.is_suspended)
		return -ETIME;

	device_release_driver(display->parent);
	return 0;
}

/*
 * Before a resume the core does look, a few instructions ahead of the call. Nothing
 * can hold it up there, so this makes the call that it would then make.
 */
static int rig_resume_anyway(struct device *dev)
{
	int ret;

	device_lock(display);
	ret = display->class->pm->resume(display);
	device_unlock(display);
	WARN_ON(ret);
	return ret;
}

static struct dev_pm_domain unbinder_domain = {
	.ops = { .suspend = rig_unbind, .resume = rig_resume_anyway },
};

int rig_unbind_in_suspend(const char *name)
{
	struct device *parent = bus_find_device_by_name(&platform_bus_type, NULL, name);
	struct platform_device *unbinder;

	display = parent ? device_find_any_child(parent) : NULL;
	if (!display || !display->class || !display->class->pm)
		return -ENODEV;

	unbinder = platform_device_register_simple("rig-unbinder", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(unbinder))
		return PTR_ERR(unbinder);

	dev_pm_domain_set(&unbinder->dev, &unbinder_domain);
	device_enable_async_suspend(&unbinder->dev);
	return device_link_add(&unbinder->dev, display, DL_FLAG_STATELESS) ? 0 : -EINVAL;
}
