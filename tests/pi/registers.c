// SPDX-License-Identifier: GPL-2.0
#include "registers.h"

#define GPFSEL0		0x00
#define GPFSEL3		0x0c
#define GPSET0		0x1c
#define GPCLR0		0x28
#define GPPUD		0x94
#define GPPUDCLK0	0x98

#define PINS_PER_FSEL	10
#define FSEL_OUTPUT	1
#define PUD_DOWN	1
#define PUD_UP		2

void gpio_reset(struct gpio_bank *bank)
{
	*bank = (struct gpio_bank){ .pulled_up = 0x1ff, .pulled_down = 0x0ffffe00 };
}

static void select_functions(struct gpio_bank *bank, unsigned int first, u32 value)
{
	for (unsigned int pin = first; pin < first + PINS_PER_FSEL && pin < 32; pin++) {
		bank->outputs &= ~(1u << pin);
		if ((value & 7) == FSEL_OUTPUT)
			bank->outputs |= 1u << pin;
		value >>= 3;
	}
}

static void set_pulls(struct gpio_bank *bank, u32 pins)
{
	bank->pulled_up &= ~pins;
	bank->pulled_down &= ~pins;
	if (bank->next_pull == PUD_UP)
		bank->pulled_up |= pins;
	if (bank->next_pull == PUD_DOWN)
		bank->pulled_down |= pins;
}

void gpio_write(struct gpio_bank *bank, unsigned int offset, u32 value)
{
	switch (offset) {
	case GPFSEL0 ... GPFSEL3:
		select_functions(bank, offset / 4 * PINS_PER_FSEL, value);
		break;
	case GPSET0:
		bank->latch |= value;
		break;
	case GPCLR0:
		bank->latch &= ~value;
		break;
	case GPPUD:
		bank->next_pull = value;
		break;
	case GPPUDCLK0:
		set_pulls(bank, value);
		break;
	}
}

u32 gpio_high(const struct gpio_bank *bank)
{
	return (bank->outputs & bank->latch) | (~bank->outputs & bank->pulled_up);
}

u32 gpio_floating(const struct gpio_bank *bank)
{
	return ~(bank->outputs | bank->pulled_up | bank->pulled_down);
}
