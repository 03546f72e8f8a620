/* SPDX-License-Identifier: GPL-2.0 */
/* A wiring, fitted to a board: the controllers that it needs, and what each must be given */
#ifndef SETUP_PLAN_H
#define SETUP_PLAN_H

#include "../wiring/wiring.h"
#include "board.h"
#include "gpio-list.h"

/* Pins that a peripheral needs, and that the tree does not give it. It may be empty. */
struct pin_group {
	struct gpios pins;
	const char *function;
	int bcm2835_function;
};

struct bus {
	struct bus_address address;	/* of its first device */
	const char *name;		/* "SPI0" */
	int node;
	struct pin_group group;
	struct gpios chip_selects;	/* to be written as "cs-gpios" */
	struct gpios taken;		/* all its pins */
	unsigned int displaced;		/* the chip selects whose spidev must go */
	int clock_hz;			/* 0 to leave the tree's */
};

struct pwm {
	int node;			/* negative for pwm-gpio */
	int channel;
	struct pin_group group;
};

struct plan {
	const struct wiring *wiring;
	const struct board *board;
	struct bus buses[MAX_CHIPS + 2];	/* up to one that has no name */
	int bus_count;
	struct pwm pwm;
};

static inline struct gpio gpio_of(const struct pin *pin)
{
	return (struct gpio){ pin->controller, pin->offset };
}

#endif
