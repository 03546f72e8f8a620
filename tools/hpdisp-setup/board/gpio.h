/* SPDX-License-Identifier: GPL-2.0 */
/* How each kind of SoC names and numbers its pins */
#ifndef SETUP_GPIO_H
#define SETUP_GPIO_H

#include "tree.h"

#define BANK_LINES	32
#define HEADER_LINES	28	/* of a Raspberry Pi */

enum controller_kind {
	OTHER_CONTROLLER,
	BCM2835,
	RP1,
	ALLWINNER,	/* An offset is 32 for each bank of the controller, plus the pin. */
	ROCKCHIP,
};

struct gpio {
	int controller;
	int offset;
};

enum controller_kind controller_kind(const void *fdt, int controller);

/* Whether it is behind a bus or the firmware, and so out of an interrupt's reach */
bool controller_sleeps(const void *fdt, int controller);

/* The controller of a Raspberry Pi's header; negative on any other board */
int header_controller(const void *fdt);

/* The pin of that name. Any other word is a mistake on @line of the wiring file. */
struct gpio gpio_find(const void *fdt, int line, const char *name);

/* No two pins have the same. */
const char *gpio_name(const void *fdt, struct gpio gpio);

/* The pin called "PA6" or the like, if the board has it */
bool allwinner_find(const void *fdt, const char *name, struct gpio *gpio);

/* The controller of that bank, or -1 */
int rockchip_bank(const void *fdt, int bank);

#endif
