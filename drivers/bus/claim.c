// SPDX-License-Identifier: GPL-2.0
/* Checking the node's lists of lines, and claiming them. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../compat/kernel.h"
#include "control.h"
#include "decoder.h"
#include "dimmer.h"
#include "lines.h"
#include "supply.h"

#define NAME_SIZE	32
#define STEADY		(HPDISP_PINS_STEADY | HPDISP_PINS_IDLE_ON | HPDISP_PINS_LED_POWER)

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
	bool idle = line->group->rest & line->bit;
	struct device *dev = bus->dev;
	struct fwnode_handle *node;
	char label[NAME_SIZE];
	struct gpio_desc *desc;
	int ret;

	snprintf(label, sizeof(label), "%s:%s", dev_driver_string(dev), pins->name);
	node = hpdisp_pins_node(dev, pins);
	desc = fwnode_gpiod_get_index(node, pins->name, index,
				      idle ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW, label);
	fwnode_handle_put(node);
	if (IS_ERR(desc))
		return dev_err_probe(dev, PTR_ERR(desc), "%s-gpios: cannot claim entry %u\n",
				     pins->name, index);

	line->gpio.desc = desc;
	hpdisp_line_note(line, idle);
	ret = hpdisp_gpio_describe(&line->gpio);
	if (ret)
		return ret;

	line->always_checked = line->gpio.sleeps && pins->flags & STEADY;
	line->checked = line->always_checked;
	return hpdisp_gpio_link(dev, desc, pins->name);
}

static void hpdisp_bus_put_all(void *data)
{
	struct hpdisp_bus *bus = data;

	hpdisp_supply_put(bus);
	hpdisp_bus_disable_pwm(bus);
	for (unsigned int i = 0; i < bus->line_count; i++)
		if (bus->lines[i].gpio.desc)
			gpiod_put(bus->lines[i].gpio.desc);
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
		if (group->pins.flags & HPDISP_PINS_IDLE_ON)
			group->rest = group->wired;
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

	ret = hpdisp_decoder_read(bus) ?: hpdisp_dimmer_get(bus);
	if (ret)
		return ERR_PTR(ret);

	ret = hpdisp_supply_get(bus);
	if (!ret)
		ret = devm_add_action_or_reset(dev, hpdisp_bus_put_all, bus);
	if (!ret)
		ret = hpdisp_bus_power_on(bus);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "vdd-supply: cannot switch it on\n"));

	ret = hpdisp_bus_dim(bus, 0);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "pwms: cannot set it\n"));

	for (int g = groups - 1; g >= 0; g--) {
		for (unsigned int i = 0; i < bus->groups[g].width; i++) {
			ret = hpdisp_claim_line(bus, &pins[g], i, &bus->groups[g].lines[i]);
			if (ret)
				return ERR_PTR(ret);
		}
		hpdisp_delay(bus->decoder_ns);
	}
	return bus;
}
EXPORT_SYMBOL_NS_GPL(devm_hpdisp_bus_get, HPDISP_NS);
