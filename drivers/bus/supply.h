/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_BUS_SUPPLY_H
#define HPDISP_BUS_SUPPLY_H

struct hpdisp_bus;

/* Finds vdd-supply, if there is one, and leaves it as it is. */
int hpdisp_supply_get(struct hpdisp_bus *bus);

/* Switches it off, and leaves no line high that could outlast it. */
void hpdisp_supply_put(struct hpdisp_bus *bus);

#endif
