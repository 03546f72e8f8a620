/* SPDX-License-Identifier: GPL-2.0 */
/* What move.c takes from the kernel's headers and from compat/, beyond tools/lib/kernel */
#ifndef BUS_KERNEL_H
#define BUS_KERNEL_H

#include <errno.h>
#include <linux/types.h>

#define READ_ONCE(value)		(value)
#define WRITE_ONCE(place, value)	((place) = (value))
#define unlikely(condition)		(condition)
#define BIT_ULL(n)			(1ULL << (n))
#define __ffs64(mask)			__builtin_ctzll(mask)
#define ndelay(ns)			((void)(ns))

/* No line here is in a batch, or is read. */
#define __assign_bit(...)			((void)0)
#define gpiod_set_array_value_cansleep(...)	(-EIO)
#define gpiod_get_value_cansleep(...)		(-EIO)
#define gpiod_direction_input(...)		(-EIO)

#define HPDISP_COMPAT_H
#define HPDISP_COMPAT_GPIO_H

struct notifier_block {
};

struct hpdisp_gpio {
	struct gpio_desc *desc;
	const void *chip;
	u16 offset;
	bool sleeps;
	bool sets_multiple;
	bool can_input;
};

int hpdisp_gpio_set(const struct hpdisp_gpio *gpio, bool value);

#endif
