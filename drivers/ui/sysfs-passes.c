// SPDX-License-Identifier: GPL-2.0
/* The attributes that count how often the text has scrolled by, and can be polled. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "../text/layout/scroll.h"
#include "sysfs-groups.h"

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
