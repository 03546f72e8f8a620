// SPDX-License-Identifier: GPL-2.0
/*
 * Claiming a display's lines, and sequencing them with its supply: a high input
 * feeds an unpowered chip through its protection diodes.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../compat/kernel.h"
#include "bus.h"

#define NAME_SIZE	32

static struct fwnode_handle *hpdisp_pins_node(struct device *dev, const struct hpdisp_pins *pins)
{
	if (pins->child)
		return device_get_named_child_node(dev, pins->child);
	return fwnode_handle_get(dev_fwnode(dev));
}

/* gpiod_count() takes only a device. */
static int hpdisp_count_in_child(struct fwnode_handle *node, const char *property)
{
	struct fwnode_reference_args args;
	int count = 0;

	while (!fwnode_property_get_reference_args(node, property, "#gpio-cells", 0, count,
						   &args)) {
		fwnode_handle_put(args.fwnode);
		count++;
	}
	return count;
}

static int hpdisp_count_lines(struct device *dev, const struct hpdisp_pins *pins)
{
	struct fwnode_handle *node;
	char property[NAME_SIZE];
	bool present;
	int count = 0;

	if (!pins->name)
		return 0;

	snprintf(property, sizeof(property), "%s-gpios", pins->name);
	node = hpdisp_pins_node(dev, pins);
	present = fwnode_property_present(node, property);
	if (present && pins->child)
		count = hpdisp_count_in_child(node, property);
	else if (present)
		count = max(gpiod_count(dev, pins->name), 0);
	fwnode_handle_put(node);

	if (!present && (pins->flags & HPDISP_PINS_OPTIONAL || !pins->max))
		return 0;
	if (!pins->max)
		return dev_err_probe(dev, -EINVAL, "%s: not expected on this part or bus\n",
				     property);
	if (count >= pins->min && count <= pins->max)
		return count;
	if (pins->min == pins->max)
		return dev_err_probe(dev, -EINVAL, "%s: expected %u line%s, found %d\n", property,
				     pins->min, pins->min == 1 ? "" : "s", count);
	return dev_err_probe(dev, -EINVAL, "%s: expected %u to %u lines, found %d\n", property,
			     pins->min, pins->max, count);
}

static int hpdisp_claim_line(struct hpdisp_bus *bus, const struct hpdisp_pins *pins,
			     unsigned int index, struct hpdisp_line *line)
{
	bool idle = pins->flags & HPDISP_PINS_IDLE_ON;
	struct device *dev = bus->dev;
	struct fwnode_handle *node;
	char label[NAME_SIZE];
	struct gpio_chip *chip;
	struct gpio_desc *desc;
	bool single_ended;

	snprintf(label, sizeof(label), "%s:%s", dev_driver_string(dev), pins->name);
	node = hpdisp_pins_node(dev, pins);
	desc = fwnode_gpiod_get_index(node, pins->name, index,
				      idle ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW, label);
	fwnode_handle_put(node);
	if (IS_ERR(desc))
		return dev_err_probe(dev, PTR_ERR(desc), "%s-gpios: cannot claim entry %u\n",
				     pins->name, index);

	chip = gpiod_to_chip(desc);
	line->desc = desc;
	hpdisp_line_note(line, idle);
	if (!chip)
		return -ENODEV;

	line->chip = chip;
	line->offset = desc_to_gpio(desc) - chip->base;

	/* gpiolib moves these by changing direction, which may sleep, and one at a time. */
	single_ended = gpiochip_line_is_open_drain(chip, line->offset) ||
		       gpiochip_line_is_open_source(chip, line->offset);
	line->sleeps = gpiod_cansleep(desc) || single_ended;
	line->sets_multiple = hpdisp_gpiochip_sets_multiple(chip) && !single_ended;
	/* On a shift register gpiod_direction_input() succeeds and changes nothing. */
	line->can_input = chip->direction_input;

	/* The display must go dark before its controller goes away. */
	if (chip->parent && chip->parent->driver &&
	    !device_link_add(dev, chip->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "%s-gpios: cannot link to %s\n", pins->name,
				     dev_name(chip->parent));
	return 0;
}

/* Leaves a line to the board's pull resistor, if its controller can. */
static void hpdisp_let_go(struct hpdisp_line *line)
{
	if (line->can_input)
		gpiod_direction_input(line->desc);
	hpdisp_line_forget(line);
}

static void hpdisp_bus_go_low(struct hpdisp_bus *bus)
{
	for (unsigned int g = 0; g < bus->group_count; g++) {
		struct hpdisp_group *group = &bus->groups[g];

		for (unsigned int i = 0; i < group->width; i++) {
			struct hpdisp_line *line = &group->lines[i];
			bool low_lights;

			if (!line->desc)
				continue;

			low_lights = group->pins.flags & HPDISP_PINS_LED_POWER &&
				     gpiod_is_active_low(line->desc);
			if (!low_lights)
				gpiod_set_raw_value_cansleep(line->desc, 0);
			hpdisp_line_forget(line);

			/* Low strobes make the part drive its two-way lines. */
			if (low_lights || group->pins.flags & HPDISP_PINS_TWO_WAY)
				hpdisp_let_go(line);
		}
	}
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
		dev_warn(bus->dev, "vdd-supply: cannot switch it off: %pe\n", ERR_PTR(ret));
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

static void hpdisp_bus_put_all(void *data)
{
	struct hpdisp_bus *bus = data;

	hpdisp_bus_power_off(bus);
	if (bus->vdd)
		regulator_unregister_notifier(bus->vdd, &bus->vdd_notifier);

	for (unsigned int i = 0; i < bus->line_count; i++) {
		struct hpdisp_line *line = &bus->lines[i];

		if (!line->desc)
			continue;
		/* Another consumer keeps the supply on, and may switch it off later. */
		if (bus->vdd && hpdisp_line_is(line, !gpiod_is_active_low(line->desc)))
			hpdisp_let_go(line);
		gpiod_put(line->desc);
	}
}

static int hpdisp_get_vdd(struct hpdisp_bus *bus)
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

static struct hpdisp_bus *hpdisp_bus_alloc(struct device *dev, const struct hpdisp_pins *pins,
					   unsigned int groups)
{
	struct hpdisp_line *next;
	struct hpdisp_bus *bus;
	unsigned int lines = 0;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	for (unsigned int g = 0; g < groups; g++) {
		int count = hpdisp_count_lines(dev, &pins[g]);

		if (count < 0)
			return ERR_PTR(count);
		bus->groups[g].pins = pins[g];
		bus->groups[g].width = count;
		lines += count;
	}

	bus->dev = dev;
	bus->group_count = groups;
	bus->line_count = lines;
	bus->lines = devm_kcalloc(dev, lines, sizeof(*bus->lines), GFP_KERNEL);
	bus->moves = devm_kcalloc(dev, lines, sizeof(*bus->moves), GFP_KERNEL);
	bus->batch = devm_kcalloc(dev, lines, sizeof(*bus->batch), GFP_KERNEL);
	bus->batch_values = devm_bitmap_zalloc(dev, lines, GFP_KERNEL);
	if (!bus->lines || !bus->moves || !bus->batch || !bus->batch_values)
		return ERR_PTR(-ENOMEM);

	next = bus->lines;
	for (struct hpdisp_group *group = bus->groups; group < &bus->groups[groups]; group++) {
		group->lines = next;
		for (unsigned int i = 0; i < group->width; i++) {
			*next++ = (struct hpdisp_line){ .group = group, .bit = BIT_ULL(i) };
			group->wired |= BIT_ULL(i);
		}
	}
	return bus;
}

struct hpdisp_bus *devm_hpdisp_bus_get(struct device *dev, const struct hpdisp_pins *pins,
				       unsigned int groups)
{
	struct hpdisp_bus *bus;
	int ret;

	if (WARN_ON(groups > HPDISP_MAX_GROUPS))
		return ERR_PTR(-EINVAL);

	bus = hpdisp_bus_alloc(dev, pins, groups);
	if (IS_ERR(bus))
		return bus;

	ret = hpdisp_get_vdd(bus) ?:
	      devm_add_action_or_reset(dev, hpdisp_bus_put_all, bus) ?:
	      hpdisp_bus_power_on(bus);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "vdd-supply: cannot switch it on\n"));

	for (int g = groups - 1; g >= 0; g--) {
		for (unsigned int i = 0; i < bus->groups[g].width; i++) {
			ret = hpdisp_claim_line(bus, &pins[g], i, &bus->groups[g].lines[i]);
			if (ret)
				return ERR_PTR(ret);
		}
	}
	return bus;
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_bus_get, HPDISP_NS);
