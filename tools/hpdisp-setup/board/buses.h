/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_BUSES_H
#define SETUP_BUSES_H

#include "plan.h"

/* Finds the bus of the display and of each chip, and checks that there is room on it. */
void plan_buses(struct plan *plan);

const struct bus *bus_at(const struct plan *plan, const struct bus_address *address);

/* The board's pin for "SDA", "SCL", "MISO", "MOSI", "SCLK" or "CS", in words if it is not known */
const char *bus_pin_name(const struct plan *plan, const struct bus_address *address,
			 const char *role);

bool is_spidev(const void *fdt, int node);

#endif
