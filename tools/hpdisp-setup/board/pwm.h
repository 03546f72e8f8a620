/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_PWM_H
#define SETUP_PWM_H

#include "plan.h"

/* Chooses the SoC's own PWM where the pin has one that is free, and else pwm-gpio. */
void plan_pwm(const struct board *board, const struct pin *pin, struct pwm *pwm);

#endif
