// SPDX-License-Identifier: GPL-2.0
/* The attributes that describe a display, and never change. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "sysfs-groups.h"

static const char *label_of(struct device *dev)
{
	const char *label = dev_name(dev->parent);

	device_property_read_string(dev->parent, "label", &label);
	return label;
}

/* What any of the cells can do, but for an over-range cell before others */
static u16 digits_of(const struct hpdisp_shape *shape)
{
	u16 can = 0;

	for (unsigned int i = 0; shape->part.digits && i < shape->cells; i++)
		if (shape->cells == 1 || !(shape->part.digits[i] & HPDISP_DIGIT_OVER_RANGE))
			can |= shape->part.digits[i];
	return can;
}

static const char *kind_of(const struct hpdisp_shape *shape)
{
	u16 can = digits_of(shape);

	if (!can)
		return shape->part.segments ? "segments" : "matrix";
	if (can & HPDISP_DIGIT_OVER_RANGE)
		return "over-range";
	return can & HPDISP_DIGIT_HEX ? "hexadecimal" : "decimal";
}

static const char *points_of(const struct hpdisp_shape *shape)
{
	u16 can = digits_of(shape);

	if (can & HPDISP_DIGIT_POINT_RIGHT)
		return "right";
	return can & HPDISP_DIGIT_POINT_LEFT ? "left" : "none";
}

#define FACT(name, format, value) \
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{ \
	const struct hpdisp_shape *shape __maybe_unused = hpdisp_shape(dev_get_drvdata(dev)); \
	return sysfs_emit(buf, format "\n", value); \
} \
static DEVICE_ATTR_RO(name)

FACT(label, "%s", label_of(dev));
FACT(num_chars, "%u", shape->cells);
FACT(columns, "%u", shape->columns);
FACT(rows, "%u", shape->rows);
FACT(module_chars, "%u", shape->part.module_cells);
FACT(max_brightness, "%u", shape->max_brightness);
FACT(self_test_ms, "%u", hpdisp_test_ms(&shape->part));
FACT(kind, "%s", kind_of(shape));
FACT(points, "%s", points_of(shape));
FACT(rom, "%s", shape->charset.rom ? shape->charset.rom->name : "none");

static struct attribute *hpdisp_facts[] = {
	&dev_attr_label.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_module_chars.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_self_test_ms.attr,
	&dev_attr_kind.attr,
	&dev_attr_points.attr,
	&dev_attr_rom.attr,
	NULL
};

static umode_t hpdisp_fact_mode(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct hpdisp_shape *shape = hpdisp_shape(dev_get_drvdata(kobj_to_dev(kobj)));

	return attr == &dev_attr_max_brightness.attr && !shape->max_brightness ? 0 : attr->mode;
}

const struct attribute_group hpdisp_facts_group = {
	.attrs = hpdisp_facts,
	.is_visible = hpdisp_fact_mode,
};
