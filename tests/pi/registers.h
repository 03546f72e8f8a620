/* SPDX-License-Identifier: GPL-2.0 */
/* The BCM2835's first 32 pins, as the writes to its GPIO registers leave them. */
#ifndef REGISTERS_H
#define REGISTERS_H

#include <stdint.h>

/* Each mask has a bit for each GPIO. */
struct gpio_bank {
	uint32_t outputs;
	uint32_t latch;		/* what a pin drives once it is an output */
	uint32_t pulled_up;
	uint32_t pulled_down;
	uint32_t next_pull;	/* GPPUD */
};

void gpio_reset(struct gpio_bank *bank);
void gpio_write(struct gpio_bank *bank, unsigned int offset, uint32_t value);
uint32_t gpio_high(const struct gpio_bank *bank);
uint32_t gpio_floating(const struct gpio_bank *bank);

#endif
