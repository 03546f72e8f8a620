/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_BUS_DIMMER_H
#define HPDISP_BUS_DIMMER_H

struct hpdisp_bus;

/* Claims the node's PWM, if it has one, and leaves it as it is. */
int hpdisp_dimmer_get(struct hpdisp_bus *bus);

/* For a supply that goes off: holds the pin low, whether that is lit or dark. */
void hpdisp_dimmer_go_low(struct hpdisp_bus *bus);

#endif
