/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_COMPAT_PWM_H
#define HPDISP_COMPAT_PWM_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/string.h>

static inline int hpdisp_pwm_apply(struct pwm_device *pwm, const struct pwm_state *state)
{
#ifdef HPDISP_HAS_PWM_MIGHT_SLEEP
	return pwm_apply_might_sleep(pwm, state);
#else
	return pwm_apply_state(pwm, state);
#endif
}

#if defined(HPDISP_HAS_PWMCHIP_DEVICE) && IS_ENABLED(CONFIG_PWM_GPIO)
static inline int hpdisp_pwm_remove_orphan(struct device *child, void *data)
{
	bool *in_use = data;

	if (!child->class || strcmp(child->class->name, "pwm"))
		return 0;

	if (!*in_use)
		pwmchip_remove(container_of(child, struct pwm_chip, dev));
	*in_use = false;
	return 0;
}

/*
 * In some stable kernels, 6.12.122 among them, pwm-gpio leaves its chip registered when
 * it is unbound. pwm_get() prefers that orphan to the chip of a later probe, and its
 * GPIO descriptor has been freed. So remove every chip of @dev's pwm-gpio, except the
 * youngest while it is bound.
 */
static inline void hpdisp_pwm_remove_orphans(struct device *dev)
{
	struct fwnode_handle *node = fwnode_find_reference(dev_fwnode(dev), "pwms", 0);
	struct device *provider = NULL;
	bool in_use;

	if (IS_ERR(node))
		return;
	if (fwnode_property_match_string(node, "compatible", "pwm-gpio") >= 0)
		provider = bus_find_device_by_fwnode(&platform_bus_type, node);
	fwnode_handle_put(node);
	if (!provider)
		return;

	device_lock(provider);
	in_use = provider->driver;
	device_for_each_child_reverse(provider, &in_use, hpdisp_pwm_remove_orphan);
	device_unlock(provider);
	put_device(provider);
}
#else
static inline void hpdisp_pwm_remove_orphans(struct device *dev)
{
}
#endif

static inline struct device *hpdisp_pwm_provider(struct pwm_device *pwm)
{
#ifdef HPDISP_HAS_PWMCHIP_PARENT
	return pwmchip_parent(pwm->chip);
#else
	return pwm->chip->dev;
#endif
}

#endif
