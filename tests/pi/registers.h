/* SPDX-License-Identifier: GPL-2.0 */
/* The BCM2835's first 32 pins, as the writes to its GPIO registers leave them. */
#ifndef REGISTERS_H
#define REGISTERS_H

#include <linux/types.h>

/* Each mask has a bit for each GPIO. */
struct gpio_bank {
	u32 outputs;
	u32 latch;		/* what a pin drives once it is an output */
	u32 pulled_up;
	u32 pulled_down;
	u32 next_pull;	/* GPPUD */
};

void gpio_reset(struct gpio_bank *bank);
void gpio_write(struct gpio_bank *bank, unsigned int offset, u32 value);
u32 gpio_high(const struct gpio_bank *bank);
u32 gpio_floating(const struct gpio_bank *bank);

#endif
