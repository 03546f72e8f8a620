// SPDX-License-Identifier: GPL-2.0
/* The attributes that count how often the text has scrolled by, and can be polled. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "../text/layout/scroll.h"
#include "ui.h"

struct hpdisp_passes {
	struct hpdisp *disp;
	struct kernfs_node *of_text;
	struct kernfs_node *of_lines;	/* NULL with a single row */
};

static ssize_t scroll_passes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hpdisp *disp = dev_get_drvdata(dev);
	unsigned int passes;
	int ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	passes = hpdisp_scroll_passes(hpdisp_state(disp), hpdisp_state(disp)->last_row);
	hpdisp_unlock(disp);
	return sysfs_emit(buf, "%u\n", passes);
}
static DEVICE_ATTR_RO(scroll_passes);

static ssize_t line_passes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hpdisp *disp = dev_get_drvdata(dev);
	int size = 0, ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	for (unsigned int y = 0; y < hpdisp_shape(disp)->rows; y++)
		size += sysfs_emit_at(buf, size, "%u ",
				      hpdisp_scroll_passes(hpdisp_state(disp), y));
	hpdisp_unlock(disp);
	buf[size - 1] = '\n';
	return size;
}
static DEVICE_ATTR_RO(line_passes);

static struct attribute *hpdisp_passes_attrs[] = {
	&dev_attr_scroll_passes.attr,
	&dev_attr_line_passes.attr,
	NULL
};

static umode_t hpdisp_passes_mode(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct hpdisp_shape *shape = hpdisp_shape(dev_get_drvdata(kobj_to_dev(kobj)));

	return attr == &dev_attr_line_passes.attr && shape->rows == 1 ? 0 : attr->mode;
}

const struct attribute_group hpdisp_passes_group = {
	.attrs = hpdisp_passes_attrs,
	.is_visible = hpdisp_passes_mode,
};

static void hpdisp_notify(void *data)
{
	struct hpdisp_passes *passes = data;

	if (passes->of_text)
		sysfs_notify_dirent(passes->of_text);
	if (passes->of_lines)
		sysfs_notify_dirent(passes->of_lines);
}

static void hpdisp_unwatch(void *data)
{
	struct hpdisp_passes *passes = data;

	hpdisp_watch_passes(passes->disp, NULL, NULL);
	sysfs_put(passes->of_text);
	sysfs_put(passes->of_lines);
}

int devm_hpdisp_passes_register(struct device *dev)
{
	struct hpdisp_passes *passes = devm_kzalloc(dev->parent, sizeof(*passes), GFP_KERNEL);

	if (!passes)
		return -ENOMEM;

	passes->disp = dev_get_drvdata(dev);
	passes->of_text = sysfs_get_dirent(dev->kobj.sd, "scroll_passes");
	passes->of_lines = sysfs_get_dirent(dev->kobj.sd, "line_passes");
	hpdisp_watch_passes(passes->disp, hpdisp_notify, passes);
	return devm_add_action_or_reset(dev->parent, hpdisp_unwatch, passes);
}
