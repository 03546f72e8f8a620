/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the supported kernels. The Makefile finds the
 * HPDISP_HAS_* features in the kernel's headers. The host build needs none of it.
 */
#if !defined(HPDISP_COMPAT_H) && defined(__KERNEL__)
#define HPDISP_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#ifdef HPDISP_HAS_HEX_H
#include <linux/hex.h>
#endif

#ifdef HPDISP_HAS_QUOTED_NAMESPACE
#define HPDISP_NS "HPDISP"
#else
#define HPDISP_NS HPDISP
#endif

#ifdef HPDISP_HAS_CONST_BIN_ATTR
#define HPDISP_BIN_CONST const
#else
#define HPDISP_BIN_CONST
#endif

#ifdef HPDISP_HAS_CHARLCD_DRVDATA
#define hpdisp_charlcd_alloc() charlcd_alloc(0)
#else
#define hpdisp_charlcd_alloc() charlcd_alloc()
#endif

#ifndef HPDISP_HAS_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

static inline int hpdisp_gpiod_set(struct gpio_desc *desc, bool value, bool sleeps)
{
#ifdef HPDISP_HAS_GPIO_SET_STATUS
	return sleeps ? gpiod_set_value_cansleep(desc, value) : gpiod_set_value(desc, value);
#else
	sleeps ? gpiod_set_value_cansleep(desc, value) : gpiod_set_value(desc, value);
	return 0;
#endif
}

static inline bool hpdisp_gpiochip_sets_multiple(const struct gpio_chip *chip)
{
#ifdef HPDISP_HAS_GPIO_SET_RV
	return chip->set_multiple || chip->set_multiple_rv;
#else
	return chip->set_multiple;
#endif
}

#endif
