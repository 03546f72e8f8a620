/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The user's interfaces. @dev is a display's class device, whose driver data is
 * its struct hpdisp. What they make is managed by its parent.
 */
#ifndef HPDISP_UI_H
#define HPDISP_UI_H

struct attribute_group;
struct device;

/* Before @dev is added: gives it its number and name. */
int devm_hpdisp_cdev_register(struct device *dev);

/* Its attributes. The function fills in two @groups. */
int devm_hpdisp_text_groups(struct device *dev, const struct attribute_group **groups);
extern const struct attribute_group hpdisp_facts_group;
extern const struct attribute_group hpdisp_passes_group;
extern const struct attribute_group hpdisp_udc_group;
extern const struct attribute_group hpdisp_settings_group;

/* Once it is added */
int devm_hpdisp_passes_register(struct device *dev);
int devm_hpdisp_led_register(struct device *dev);
int devm_hpdisp_lcd_register(struct device *dev);
int devm_hpdisp_debugfs_register(struct device *dev);

int hpdisp_cdev_init(void);
void hpdisp_cdev_exit(void);
void hpdisp_debugfs_init(void);
void hpdisp_debugfs_exit(void);

#endif
