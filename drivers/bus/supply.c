// SPDX-License-Identifier: GPL-2.0
/*
 * Sequencing a display's lines with its supply: a high input feeds an unpowered
 * chip through its protection diodes.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../contract/log.h"
#include "control.h"
#include "dimmer.h"
#include "lines.h"
#include "supply.h"

/* Lines that light LEDs when asserted, and so must not be, even as the supply goes */
#define LIGHTS	(HPDISP_PINS_LED_POWER | HPDISP_PINS_HARMFUL)

static void hpdisp_bus_go_low(struct hpdisp_bus *bus)
{
	for (struct hpdisp_line *line = bus->lines; line < bus->lines + bus->line_count; line++) {
		u16 flags = line->group->pins.flags;
		bool low_lights;

		if (!line->gpio.desc)
			continue;

		low_lights = flags & LIGHTS && gpiod_is_active_low(line->gpio.desc);
		if (!low_lights)
			gpiod_set_raw_value_cansleep(line->gpio.desc, 0);
		hpdisp_line_forget(line);

		/* Low strobes make the part drive its two-way lines. */
		if (low_lights || flags & HPDISP_PINS_TWO_WAY)
			hpdisp_line_release(line);
	}
	hpdisp_dimmer_go_low(bus);
	hpdisp_delay(bus->settle_ns + bus->decoder_ns);
}

/*
 * Low strobes are asserted ones, and would latch zeros into a part whose supply
 * is shared or always on. So the lines go low only when it really goes off.
 */
static int hpdisp_vdd_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct hpdisp_bus *bus = container_of(notifier, struct hpdisp_bus, vdd_notifier);

	if (event & REGULATOR_EVENT_PRE_DISABLE && !READ_ONCE(bus->powered))
		hpdisp_bus_go_low(bus);
	return NOTIFY_OK;
}

int hpdisp_bus_power_off(struct hpdisp_bus *bus)
{
	int ret;

	if (!bus->powered)
		return 0;

	WRITE_ONCE(bus->powered, false);
	ret = regulator_disable(bus->vdd);
	if (ret) {
		WRITE_ONCE(bus->powered, true);
		hpdisp_log(bus->dev, "vdd-supply: cannot switch it off: %pe\n", ERR_PTR(ret));
	}
	return ret;
}

int hpdisp_bus_power_on(struct hpdisp_bus *bus)
{
	int ret;

	if (!bus->vdd || bus->powered)
		return 0;

	ret = regulator_enable(bus->vdd);
	WRITE_ONCE(bus->powered, !ret);
	return ret;
}

bool hpdisp_bus_is_off(struct hpdisp_bus *bus)
{
	return bus->vdd && !regulator_is_enabled(bus->vdd);
}

void hpdisp_supply_put(struct hpdisp_bus *bus)
{
	if (!bus->vdd)
		return;

	hpdisp_bus_power_off(bus);
	regulator_unregister_notifier(bus->vdd, &bus->vdd_notifier);

	/* Another consumer may keep the supply on, and switch it off later. */
	for (struct hpdisp_line *line = bus->lines; line < bus->lines + bus->line_count; line++)
		if (line->gpio.desc && hpdisp_line_is(line, !gpiod_is_active_low(line->gpio.desc)))
			hpdisp_line_release(line);
}

int hpdisp_supply_get(struct hpdisp_bus *bus)
{
	struct regulator *vdd = devm_regulator_get_optional(bus->dev, "vdd");

	if (PTR_ERR_OR_ZERO(vdd) == -ENODEV && !device_property_present(bus->dev, "vdd-supply"))
		return 0;
	if (IS_ERR(vdd))
		return PTR_ERR(vdd);

	bus->vdd = vdd;
	bus->vdd_notifier.notifier_call = hpdisp_vdd_event;
	return regulator_register_notifier(vdd, &bus->vdd_notifier);
}
