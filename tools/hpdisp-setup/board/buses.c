// SPDX-License-Identifier: GPL-2.0

#include "buses.h"
#include "i2c-speed.h"
#include "pi-buses.h"

/* The display or a chip */
struct device {
	const struct bus_address *address;
	const char *name;
	bool owns_bus;
};

static const char *function_of(const void *fdt, int node)
{
	int group = fdt_node_offset_by_phandle(fdt, tree_cell(fdt, node, "pinctrl-0"));

	return tree_string(fdt, group, "function");
}

static int find_node(const void *fdt, const struct bus *bus)
{
	int node = tree_named(fdt, lower_case(bus->name));

	if (node >= 0)
		return node;
	if (header_controller(fdt) >= 0)
		return pi_bus_node(fdt, bus);

	/* Allwinner's are numbered by address, and followed by those of the power domain. */
	node = tree_nth(fdt, bus->address.type == I2C ? "i2c@*" : "spi@*", "allwinner,*",
			bus->address.number);
	return !*function_of(fdt, node) || same(function_of(fdt, node), bus->name) ? node : -1;
}

static bool is_select_group(const void *fdt, int group, int unit)
{
	return strstr(tree_name(fdt, group), text("cs%d", unit));
}

/* Where the SoC can put the bus on several sets of pins, only the owner knows which is wired. */
static void give_allwinner_pins(const void *fdt, struct bus *bus)
{
	int group, sets = 0;

	for (group = 0; group >= 0; group = tree_next(fdt, group)) {
		bool is_select = strstr(tree_name(fdt, group), "cs");

		if (!same(tree_string(fdt, group, "function"), bus->name) ||
		    (is_select && !is_select_group(fdt, group, 0)))
			continue;
		sets += !is_select;
		gpios_of_group(fdt, group, &bus->group.pins);
	}
	if (sets != 1)
		bus->group.pins.count = 0;
	bus->taken = bus->group.pins;
}

static void find_pins(const void *fdt, struct bus *bus)
{
	bus->group.function = lower_case(bus->name);
	gpios_of_pinctrl(fdt, bus->node, &bus->taken);
	if (tree_has(fdt, bus->node, "pinctrl-0"))
		return;

	if (!pi_give_pins(fdt, bus) && tree_is(fdt, bus->node, "allwinner,*"))
		give_allwinner_pins(fdt, bus);
	if (!bus->taken.count && !tree_is_okay(fdt, bus->node))
		mistake(bus->address.line,
			"this board's tree does not say which pins %s has; turn it on with your system's own overlay and reboot, or use another bus",
			bus->name);
}

/* The pins that another of our overlays gave a bus would go with that overlay. */
static void forget_own_pins(void *fdt, int node)
{
	int group = fdt_node_offset_by_phandle(fdt, tree_cell(fdt, node, "pinctrl-0"));

	if (starts_with(tree_name(fdt, group), OWN_PREFIX))
		fdt_nop_property(fdt, node, "pinctrl-0");
}

const struct bus *bus_at(const struct plan *plan, const struct bus_address *address)
{
	const struct bus *bus;

	for (bus = plan->buses; bus->name; bus++)
		if (bus->address.type == address->type && bus->address.number == address->number)
			return bus;
	return NULL;
}

static struct bus *add_bus(struct plan *plan, const struct bus_address *address)
{
	struct bus *bus = &plan->buses[plan->bus_count++];
	void *fdt = plan->board->fdt;

	bus->address = *address;
	bus->name = text("%s%d", address->type == I2C ? "I2C" : "SPI", address->number);
	bus->node = find_node(fdt, bus);
	if (bus->node < 0)
		mistake(address->line, "this board's tree has no %s; %s", bus->name,
			header_controller(fdt) < 0 || address->number < 2 ?
			"use another bus, or a 74HC595 on plain pins" :
			"a Pi's header has i2c=1, and SPI 0.0 and 0.1");
	if (!tree_is_enabled(fdt, fdt_parent_offset(fdt, bus->node)))
		mistake(address->line,
			"%s lies behind a device that is off; turn it on with your system's own overlay and reboot, or use another bus",
			bus->name);

	forget_own_pins(fdt, bus->node);
	find_pins(fdt, bus);
	gpios_of_property(fdt, bus->node, "cs-gpios", &bus->taken);
	pi_check_reach(fdt, bus);
	if (address->type == I2C)
		plan_i2c_speed(plan, bus);
	return bus;
}

static bool has_select(const void *fdt, const struct bus *bus, int unit)
{
	struct cells groups = tree_cells(fdt, bus->node, "pinctrl-0");
	struct gpios lines = { };

	gpios_of_property(fdt, bus->node, "cs-gpios", &lines);
	for (int i = 0; i < groups.count; i++)
		if (is_select_group(fdt, fdt_node_offset_by_phandle(fdt, cell_at(groups, i)), unit))
			return true;
	return unit < lines.count || (!unit && header_controller(fdt) < 0);
}

bool is_spidev(const void *fdt, int node)
{
	return starts_with(tree_name(fdt, node), "spidev") || tree_is(fdt, node, "*spidev") ||
	       tree_is(fdt, node, "rohm,dh2228fv");
}

static bool node_owns_bus(const void *fdt, int node)
{
	return tree_is(fdt, node, "*,hdsp-200*") || tree_is(fdt, node, "ti,cd4094") ||
	       tree_is(fdt, node, "ti,sn74hc164");
}

static void check_neighbour(const struct bus *bus, const struct device *device,
			    const char *other, int unit, bool other_owns_bus)
{
	const struct bus_address *address = device->address;

	if (unit == address->unit && address->type == I2C)
		mistake(address->line,
			"address 0x%x of %s is taken by %s; strap %s to another address", unit,
			bus->name, other, device->name);
	if (unit == address->unit)
		mistake(address->line,
			"chip select %d of %s is taken by %s; give %s one of its own", unit,
			bus->name, other, device->name);
	if (device->owns_bus || other_owns_bus)
		mistake(address->line,
			"%s has no true chip select, so %s cannot share %s with %s; move one of them to another bus, or to plain pins",
			device->owns_bus ? device->name : other, device->name, bus->name, other);
}

static void add_device(struct plan *plan, const struct device *device, const struct device *first)
{
	const struct bus_address *address = device->address;
	struct bus *bus = (struct bus *)bus_at(plan, address) ?: add_bus(plan, address);
	const void *fdt = plan->board->fdt;
	int child;

	for (const struct device *other = first; other < device; other++)
		if (bus_at(plan, other->address) == bus)
			check_neighbour(bus, device,
					text("%s on line %d", other->name, other->address->line),
					other->address->unit, other->owns_bus);
	fdt_for_each_subnode(child, fdt, bus->node) {
		int unit = tree_cell(fdt, child, "reg");

		if (tree_is_okay(fdt, child) && !is_spidev(fdt, child))
			check_neighbour(bus, device, tree_path(fdt, child), unit,
					node_owns_bus(fdt, child));
		else if (unit == address->unit && tree_is(fdt, child, "jedec,spi-nor"))
			caution(address->line,
				"if the board has its flash chip, %s, the display's bytes could overwrite it",
				tree_path(fdt, child));
	}
	if (address->type == I2C)
		return;

	if (!pi_give_select(fdt, bus, address->unit) && !has_select(fdt, bus, address->unit))
		mistake(address->line, "this board's tree gives %s no chip select %d; %s",
			bus->name, address->unit,
			address->unit ? text("use another, such as %d.0", address->number) :
			"use another bus, such as 0.0");
	bus->displaced |= device->owns_bus ? ~0U : BIT(address->unit);
}

void plan_buses(struct plan *plan)
{
	struct device devices[MAX_CHIPS + 1], *end = devices;
	const struct wiring *w = plan->wiring;
	const struct chip *chip;
	const struct bus *bus;

	if (w->spi.type)
		*end++ = (struct device){ &w->spi, "the display", part_has(w, MULTIPLEXED) };
	for (chip = w->chips; chip->name; chip++)
		if (chip->bus.type)
			*end++ = (struct device){
				&chip->bus, chip->name, chip->kind->flags & OWNS_BUS
			};
	for (const struct device *device = devices; device < end; device++)
		add_device(plan, device, devices);

	for (bus = plan->buses; bus->name; bus++) {
		for (int i = 0; i < bus->taken.count; i++) {
			board_check_free(plan->board, bus->address.line, bus->name,
					 bus->taken.at[i], bus->node);
			for (const struct bus *other = plan->buses; other < bus; other++)
				if (gpios_have(&other->taken, bus->taken.at[i]))
					mistake(bus->address.line,
						"%s shares pins with %s of line %d; use another bus",
						bus->name, other->name, other->address.line);
		}
	}

	bus = bus_at(plan, &w->spi);
	if (bus && part_has(w, MULTIPLEXED) &&
	    tree_is(plan->board->fdt, bus->node, "brcm,bcm2835-aux-spi"))
		mistake(w->spi.line, "%s lacks the clock phase that the %s needs; use spi 0.0",
			bus->name, w->part.name);
}

/* Such a one is a lone 0 in cs-gpios, and leaves the others' places in doubt. */
static bool has_native_select(const void *fdt, const struct bus *bus)
{
	struct cells cells = tree_cells(fdt, bus->node, "cs-gpios");

	for (int i = 0; i < cells.count; i += 3)
		if (!cell_at(cells, i))
			return true;
	return false;
}

const char *bus_pin_name(const struct plan *plan, const struct bus_address *address,
			 const char *role)
{
	const struct bus *bus = bus_at(plan, address);
	const void *fdt = plan->board->fdt;
	struct gpio gpio = { header_controller(fdt), pi_bus_gpio(fdt, bus, role) };
	struct gpios selects = bus->chip_selects;

	if (!same(role, "CS"))
		return gpio.offset < 0 ? text("%s %s", bus->name, role) : gpio_name(fdt, gpio);

	if (!selects.count && !has_native_select(fdt, bus))
		gpios_of_property(fdt, bus->node, "cs-gpios", &selects);
	if (address->unit < selects.count)
		return gpio_name(fdt, selects.at[address->unit]);
	return text("%s CS%d", bus->name, address->unit);
}
