/* SPDX-License-Identifier: GPL-2.0 */
/* For the driver of a GPIO controller, whose setters return a status only on newer kernels */
#ifndef HPDISP_COMPAT_GPIO_CHIP_H
#define HPDISP_COMPAT_GPIO_CHIP_H

#include <linux/gpio/driver.h>

#include "gpio.h"

#if defined(HPDISP_HAS_GPIO_SET_RV)
#define HPDISP_DEFINE_GPIO_SETTERS(...)
#define HPDISP_GPIO_SETTERS(one, many)	.set_rv = (one), .set_multiple_rv = (many)
#elif defined(HPDISP_HAS_GPIO_SET_STATUS)
#define HPDISP_DEFINE_GPIO_SETTERS(...)
#define HPDISP_GPIO_SETTERS(one, many)	.set = (one), .set_multiple = (many)
#else
#define HPDISP_DEFINE_GPIO_SETTERS(one, many)						\
static void one##_void(struct gpio_chip *chip, unsigned int offset, int value)		\
{											\
	one(chip, offset, value);							\
}											\
											\
static void many##_void(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits) \
{											\
	many(chip, mask, bits);								\
}

#define HPDISP_GPIO_SETTERS(one, many)	.set = one##_void, .set_multiple = many##_void
#endif

#endif
