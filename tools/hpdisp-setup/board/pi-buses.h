/* SPDX-License-Identifier: GPL-2.0 */
/* What a Raspberry Pi's tree does not say of its buses */
#ifndef SETUP_PI_BUSES_H
#define SETUP_PI_BUSES_H

#include "plan.h"

/* Each returns a negative number, or false, or does nothing, on a board that is no Pi. */
int pi_bus_node(const void *fdt, const struct bus *bus);
bool pi_give_pins(const void *fdt, struct bus *bus);
/* Whether the bus has this chip select, or has now been given it */
bool pi_give_select(const void *fdt, struct bus *bus, int unit);
/* The GPIO of "SDA", "SCL", "MISO", "MOSI" or "SCLK" */
int pi_bus_gpio(const void *fdt, const struct bus *bus, const char *role);

/* An SPI bus that does not reach the header is a mistake, and an I2C bus gets a note. */
void pi_check_reach(const void *fdt, const struct bus *bus);

#endif
