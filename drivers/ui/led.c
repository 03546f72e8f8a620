// SPDX-License-Identifier: GPL-2.0
/* A display's brightness as an LED, for the kernel's triggers and for brightnessctl. */

#include <linux/device.h>
#include <linux/leds.h>

#include "../core/display.h"
#include "ui.h"

struct hpdisp_led {
	struct led_classdev led;
	struct hpdisp *disp;
};

static int hpdisp_led_set(struct led_classdev *led, enum led_brightness value)
{
	struct hpdisp *disp = container_of(led, struct hpdisp_led, led)->disp;
	const char *why;
	int ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	hpdisp_draft(disp)->brightness = value;
	ret = hpdisp_commit(disp, &why);
	hpdisp_unlock(disp);
	return ret;
}

static enum led_brightness hpdisp_led_get(struct led_classdev *led)
{
	struct hpdisp *disp = container_of(led, struct hpdisp_led, led)->disp;
	unsigned int brightness;

	if (hpdisp_lock(disp))
		return led->brightness;
	brightness = hpdisp_state(disp)->brightness;
	hpdisp_unlock(disp);
	return brightness;
}

int devm_hpdisp_led_register(struct device *dev)
{
	struct hpdisp *disp = dev_get_drvdata(dev);
	struct led_classdev *led;
	struct hpdisp_led *ours;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !hpdisp_shape(disp)->max_brightness)
		return 0;

	ours = devm_kzalloc(dev->parent, sizeof(*ours), GFP_KERNEL);
	if (!ours)
		return -ENOMEM;

	ours->disp = disp;
	led = &ours->led;
	led->name = devm_kasprintf(dev->parent, GFP_KERNEL, "%s::backlight", dev_name(dev));
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = hpdisp_shape(disp)->max_brightness;
	led->brightness_set_blocking = hpdisp_led_set;
	led->brightness_get = hpdisp_led_get;
	led->flags = LED_RETAIN_AT_SHUTDOWN | LED_HW_PLUGGABLE;
	return devm_led_classdev_register(dev->parent, led);
}
