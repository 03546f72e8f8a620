/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the core does with a bus as a whole, between the family's operations.
 * Those that move lines or the supply may sleep.
 */
#ifndef HPDISP_BUS_CONTROL_H
#define HPDISP_BUS_CONTROL_H

#include <linux/types.h>

struct hpdisp_bus;

int hpdisp_bus_power_on(struct hpdisp_bus *bus);
int hpdisp_bus_power_off(struct hpdisp_bus *bus);

/* Whether vdd-supply is really off, and not only released */
bool hpdisp_bus_is_off(struct hpdisp_bus *bus);

/* Some PWM controllers refuse to suspend while enabled. hpdisp_bus_rest() undoes this. */
void hpdisp_bus_disable_pwm(struct hpdisp_bus *bus);

/* Takes no line's level or direction for granted any more. */
void hpdisp_bus_forget(struct hpdisp_bus *bus);

/* Clears the error, and drives every line to its level at rest. */
void hpdisp_bus_rest(struct hpdisp_bus *bus);

/* Makes the pins agree with the driver again, in a way that the part cannot see. */
void hpdisp_bus_reassert(struct hpdisp_bus *bus);

/*
 * An expander's driver may hide the loss of an ordinary write. With @check, its lines
 * move one to a transfer, in a way that reports failure. Returns false if there is no
 * line to which this makes a difference.
 */
bool hpdisp_bus_check_writes(struct hpdisp_bus *bus, bool check);

/* The first error since the lines were at rest */
int hpdisp_bus_error(const struct hpdisp_bus *bus);

unsigned long hpdisp_bus_transfers(const struct hpdisp_bus *bus);

void hpdisp_bus_set_settle_ns(struct hpdisp_bus *bus, unsigned int ns);

#endif
