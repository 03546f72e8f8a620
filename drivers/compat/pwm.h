/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_COMPAT_PWM_H
#define HPDISP_COMPAT_PWM_H

#include <linux/pwm.h>

static inline int hpdisp_pwm_apply(struct pwm_device *pwm, const struct pwm_state *state)
{
#ifdef HPDISP_HAS_PWM_MIGHT_SLEEP
	return pwm_apply_might_sleep(pwm, state);
#else
	return pwm_apply_state(pwm, state);
#endif
}

static inline struct device *hpdisp_pwm_provider(struct pwm_device *pwm)
{
#ifdef HPDISP_HAS_PWMCHIP_PARENT
	return pwmchip_parent(pwm->chip);
#else
	return pwm->chip->dev;
#endif
}

#endif
