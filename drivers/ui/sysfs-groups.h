/* SPDX-License-Identifier: GPL-2.0 */
/* The groups of attributes in /sys/class/auxdisplay/hpdispN */
#ifndef HPDISP_SYSFS_GROUPS_H
#define HPDISP_SYSFS_GROUPS_H

#include <linux/sysfs.h>

extern const struct attribute_group hpdisp_dots_group;
extern const struct attribute_group hpdisp_facts_group;
extern const struct attribute_group hpdisp_passes_group;
extern const struct attribute_group hpdisp_settings_group;
extern const struct attribute_group hpdisp_udc_group;

/* These depend on the number of rows. */
struct hpdisp_text_groups {
	struct attribute_group whole;
	struct attribute_group lines;
};

/* Returns NULL for want of memory. */
const struct hpdisp_text_groups *devm_hpdisp_text_groups(struct device *dev);

#endif
