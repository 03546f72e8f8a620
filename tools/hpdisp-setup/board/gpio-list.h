/* SPDX-License-Identifier: GPL-2.0 */
/* The pins that a node of a tree names */
#ifndef SETUP_GPIO_LIST_H
#define SETUP_GPIO_LIST_H

#include "gpio.h"

#define MAX_GPIOS	256

struct gpios {
	struct gpio at[MAX_GPIOS];
	int count;
};

/* Each adds to @list: the pins of a group, of "pinctrl-0", or of a property such as "cs-gpios" */
void gpios_of_group(const void *fdt, int group, struct gpios *list);
void gpios_of_pinctrl(const void *fdt, int node, struct gpios *list);
void gpios_of_property(const void *fdt, int node, const char *name, struct gpios *list);
/* and the pins that interrupt it */
void gpios_of_interrupts(const void *fdt, int node, struct gpios *list);

void gpios_add(struct gpios *list, int controller, int offset);
bool gpios_have(const struct gpios *list, struct gpio gpio);

#endif
