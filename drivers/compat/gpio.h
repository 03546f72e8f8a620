/* SPDX-License-Identifier: GPL-2.0 */
/* What gpiolib's consumer interface does not tell, or not on every kernel */
#ifndef HPDISP_COMPAT_GPIO_H
#define HPDISP_COMPAT_GPIO_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/types.h>

struct hpdisp_gpio {
	struct gpio_desc *desc;
	const void *chip;		/* to tell controllers apart; never followed */
	u16 offset;
	bool sleeps;
	bool active_low;
	bool sets_multiple;
	bool can_input;
};

static inline bool hpdisp_gpiochip_sets_multiple(const struct gpio_chip *chip)
{
#ifdef HPDISP_HAS_GPIO_SET_RV
	return chip->set_multiple || chip->set_multiple_rv;
#else
	return chip->set_multiple;
#endif
}

/* Fills in all that follows from .desc. */
static inline int hpdisp_gpio_describe(struct hpdisp_gpio *gpio)
{
	struct gpio_chip *chip = gpiod_to_chip(gpio->desc);
	bool single_ended;

	if (!chip)
		return -ENODEV;

	gpio->chip = chip;
	gpio->offset = desc_to_gpio(gpio->desc) - chip->base;

	/* gpiolib moves these by changing direction, which may sleep, and one at a time. */
	single_ended = gpiochip_line_is_open_drain(chip, gpio->offset) ||
		       gpiochip_line_is_open_source(chip, gpio->offset);
	gpio->sleeps = gpiod_cansleep(gpio->desc) || single_ended;
	gpio->active_low = gpiod_is_active_low(gpio->desc);
	gpio->sets_multiple = hpdisp_gpiochip_sets_multiple(chip) && !single_ended;
	/* On a shift register gpiod_direction_input() succeeds and changes nothing. */
	gpio->can_input = chip->direction_input;
	return 0;
}

/*
 * Has @dev unbound before the line's controller is, while it can still put its lights
 * out. gpiolib makes no such link, and fw_devlink may be off.
 */
static inline int hpdisp_gpio_link(struct device *dev, struct gpio_desc *desc, const char *name)
{
	struct gpio_chip *chip = gpiod_to_chip(desc);
	struct device *provider = chip ? chip->parent : NULL;

	if (provider && provider->driver &&
	    !device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "%s-gpios: cannot link to %s\n", name,
				     dev_name(provider));
	return 0;
}

/* For a line that does not sleep. That is push-pull, so it can take the shorter, raw way. */
static inline int hpdisp_gpio_set_atomic(const struct hpdisp_gpio *gpio, bool value)
{
#ifdef HPDISP_HAS_GPIO_SET_STATUS
	return gpiod_set_raw_value(gpio->desc, value != gpio->active_low);
#else
	gpiod_set_raw_value(gpio->desc, value != gpio->active_low);
	return 0;
#endif
}

static inline int hpdisp_gpiod_set_cansleep(struct gpio_desc *desc, bool value)
{
#ifdef HPDISP_HAS_GPIO_SET_STATUS
	return gpiod_set_value_cansleep(desc, value);
#else
	gpiod_set_value_cansleep(desc, value);
	return 0;
#endif
}

static inline int hpdisp_gpio_set(const struct hpdisp_gpio *gpio, bool value)
{
	if (!gpio->sleeps)
		return hpdisp_gpio_set_atomic(gpio, value);
	return hpdisp_gpiod_set_cansleep(gpio->desc, value);
}

#endif
