/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_I2C_SPEED_H
#define SETUP_I2C_SPEED_H

#include "plan.h"

/* Takes the bus's clock from the chips' speed=, and holds it against all that is on the bus. */
void plan_i2c_speed(const struct plan *plan, struct bus *bus);

#endif
