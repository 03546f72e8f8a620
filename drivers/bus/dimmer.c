// SPDX-License-Identifier: GPL-2.0
/*
 * Dimming by a PWM on the part's blanking input. The PWM stays enabled while the
 * display is dark, since one that is disabled may leave its pin at either level.
 * Only a suspend, an unbind and the loss of the supply disable it.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "../compat/kernel.h"
#include "../compat/pwm.h"
#include "../contract/log.h"
#include "control.h"
#include "dimmer.h"
#include "lines.h"

#define FULL		1000
#define MIN_PERIOD_NS	1000	/* of which the dimmest level is 7 ns */

/*
 * pwm-gpio takes a timer interrupt for each edge, and accepts a period so short that
 * the CPU does nothing else. Every part allows this one.
 */
#define MIN_SOFTWARE_PERIOD_NS	100000

const u16 hpdisp_even_levels[HPDISP_EVEN_LEVELS + 1] = {
	0, 7, 16, 30, 50, 77, 113, 158, 213, 281, 362, 457, 567, 693, 837, FULL,
};
EXPORT_SYMBOL_NS_GPL(hpdisp_even_levels, HPDISP_NS);

static int hpdisp_dimmer_apply(struct hpdisp_bus *bus, enum pwm_polarity polarity,
			       unsigned int per_mille)
{
	struct pwm_state old, state = {
		.period = bus->pwm_period_ns,
		.polarity = polarity,
		.enabled = true,
	};
	unsigned int period_us;
	int ret;

	pwm_get_state(bus->pwm, &old);
	pwm_set_relative_duty_cycle(&state, per_mille, FULL);
	if (old.enabled && old.duty_cycle == state.duty_cycle && old.period == state.period &&
	    old.polarity == state.polarity)
		return 0;

	ret = hpdisp_pwm_apply(bus->pwm, &state);
	if (ret)
		return ret;

	/* A controller ends the period that it has begun. */
	period_us = DIV_ROUND_UP((u32)state.period, NSEC_PER_USEC);
	usleep_range(period_us, period_us + period_us / 4);
	return 0;
}

bool hpdisp_bus_dims(const struct hpdisp_bus *bus)
{
	return bus->pwm;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_dims, HPDISP_NS);

int hpdisp_bus_dim(struct hpdisp_bus *bus, unsigned int level)
{
	struct pwm_args args;

	if (!bus->pwm)
		return 0;

	/* What a failure has left in the part is not for showing. */
	pwm_get_args(bus->pwm, &args);
	return hpdisp_dimmer_apply(bus, args.polarity, bus->error ? 0 : hpdisp_even_levels[level]);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_dim, HPDISP_NS);

/*
 * Most controllers then hold the inactive level, or the last. At a duty of 0 those
 * are the same.
 */
void hpdisp_bus_disable_pwm(struct hpdisp_bus *bus)
{
	struct pwm_state state;

	if (!bus->pwm)
		return;

	pwm_get_state(bus->pwm, &state);
	state.enabled = false;
	hpdisp_pwm_apply(bus->pwm, &state);
}

void hpdisp_dimmer_go_low(struct hpdisp_bus *bus)
{
	if (!bus->pwm)
		return;

	/* Low is to be the inactive level, but a few controllers can only invert. */
	if (hpdisp_dimmer_apply(bus, PWM_POLARITY_NORMAL, 0))
		hpdisp_dimmer_apply(bus, PWM_POLARITY_INVERSED, FULL);
	else
		hpdisp_bus_disable_pwm(bus);
}

static bool hpdisp_pwm_is_software(struct pwm_device *pwm)
{
	struct device *provider = hpdisp_pwm_provider(pwm);

	return device_property_match_string(provider, "compatible", "pwm-gpio") >= 0;
}

int hpdisp_dimmer_get(struct hpdisp_bus *bus)
{
	const struct hpdisp_group *blank = NULL;
	struct device *dev = bus->dev;
	struct pwm_device *pwm;
	struct pwm_args args;

	if (!device_property_present(dev, "pwms"))
		return 0;

	for (unsigned int g = 0; g < bus->group_count; g++)
		if (bus->groups[g].pins.pwm_period_ns)
			blank = &bus->groups[g];
	if (!blank)
		return dev_err_probe(dev, -EINVAL, "pwms: not expected on this part\n");
	if (blank->width)
		return dev_err_probe(dev, -EINVAL, "pwms: not expected with %s-gpios\n",
				     blank->pins.name);

	hpdisp_pwm_remove_orphans(dev);
	pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "pwms: cannot claim it\n");

	pwm_get_args(pwm, &args);
	if (args.period < MIN_PERIOD_NS || args.period > blank->pins.pwm_period_ns)
		return dev_err_probe(dev, -EINVAL,
				     "pwms: expected a period of %u to %u ns, found %llu\n",
				     MIN_PERIOD_NS, blank->pins.pwm_period_ns, args.period);

	bus->pwm = pwm;
	bus->pwm_period_ns = args.period;
	if (args.period < MIN_SOFTWARE_PERIOD_NS && hpdisp_pwm_is_software(pwm)) {
		bus->pwm_period_ns = MIN_SOFTWARE_PERIOD_NS;
		hpdisp_log(dev, "pwms: pwm-gpio cannot keep a period of %llu ns, and gets %u\n",
			   args.period, bus->pwm_period_ns);
	}
	return 0;
}
