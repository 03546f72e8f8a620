/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The user's interfaces. @dev is a display's class device, whose driver data is
 * its struct hpdisp. What they make is managed by its parent.
 */
#ifndef HPDISP_UI_H
#define HPDISP_UI_H

struct device;

/* Before @dev is added: gives it its number and name. */
int devm_hpdisp_cdev_register(struct device *dev);

/* Before @dev is added: gives it its attributes. */
int devm_hpdisp_sysfs_prepare(struct device *dev);

/* Once it is added */
int devm_hpdisp_poll_register(struct device *dev);
int devm_hpdisp_led_register(struct device *dev);
int devm_hpdisp_lcd_register(struct device *dev);
int devm_hpdisp_debugfs_register(struct device *dev);

int hpdisp_cdev_init(void);
void hpdisp_cdev_exit(void);
void hpdisp_debugfs_init(void);
void hpdisp_debugfs_exit(void);

#endif
