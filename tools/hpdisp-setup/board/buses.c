// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "buses.h"

#define ALT0	4
#define ALT4	3

/* Mainline's trees give these no alias, and SPI no pins. The pins are the same on a Pi 5. */
static const struct pi_bus {
	const char *name;
	const char *node, *rp1_node;
	int bcm2835_function;
	const char *roles[3];
	int pins[3];
	int chip_selects[3];
	int least_selects, most_selects;
} pi_buses[] = {
	{ "I2C0", "i2c@7e205000", "i2c@40070000", ALT0, { "SDA", "SCL" }, .pins = { 0, 1 } },
	{ "I2C1", "i2c@7e804000", "i2c@40074000", ALT0, { "SDA", "SCL" }, .pins = { 2, 3 } },
	{ "SPI0", "spi@7e204000", "spi@40050000", ALT0, { "MISO", "MOSI", "SCLK" }, { 9, 10, 11 },
	  { 8, 7 }, 2, 2 },
	{ "SPI1", "spi@7e215080", "spi@40054000", ALT4, { "MISO", "MOSI", "SCLK" }, { 19, 20, 21 },
	  { 18, 17, 16 }, 1, 3 },
};

/* The display or a chip */
struct device {
	const struct bus_address *address;
	const char *name;
	bool owns_bus;
};

static const struct pi_bus *pi_bus(const void *fdt, const struct bus *bus)
{
	for (size_t i = 0; i < ARRAY_SIZE(pi_buses); i++)
		if (same(pi_buses[i].name, bus->name) && header_controller(fdt) >= 0)
			return &pi_buses[i];
	return NULL;
}

static const char *function_of(const void *fdt, int node)
{
	int group = fdt_node_offset_by_phandle(fdt, tree_cell(fdt, node, "pinctrl-0"));

	return tree_string(fdt, group, "function");
}

static int find_node(const void *fdt, const struct bus *bus)
{
	const struct pi_bus *pi = pi_bus(fdt, bus);
	int node = tree_named(fdt, lower_case(bus->name));

	if (node >= 0)
		return node;
	if (pi && controller_kind(fdt, header_controller(fdt)) == BCM2835)
		return tree_nth(fdt, pi->node, "brcm,*", 0);
	if (pi)
		return tree_nth(fdt, pi->rp1_node, "*", 0);

	/* Allwinner's are numbered by address, and followed by those of the power domain. */
	node = tree_nth(fdt, bus->address.type == I2C ? "i2c@*" : "spi@*", "allwinner,*",
			bus->address.number);
	return !*function_of(fdt, node) || same(function_of(fdt, node), bus->name) ? node : -1;
}

static void give_pi_pins(const void *fdt, struct bus *bus, const struct pi_bus *pi)
{
	struct gpio gpio = { .controller = header_controller(fdt) };
	struct gpios held = { };

	/* In mainline's trees for a Zero the controller holds pins itself, all of them in ALT0. */
	gpios_of_pinctrl(fdt, gpio.controller, &held);
	for (size_t i = 0; i < ARRAY_SIZE(pi->roles) && pi->roles[i]; i++) {
		gpio.offset = pi->pins[i];
		gpios_add(&bus->taken, gpio.controller, gpio.offset);
		if (!gpios_have(&held, gpio))
			gpios_add(&bus->group.pins, gpio.controller, gpio.offset);
		else if (pi->bcm2835_function != ALT0)
			mistake(bus->address.line,
				"this tree fixes GPIO%d to another function than %s; use spi 0.0",
				gpio.offset, bus->name);
	}
	bus->group.bcm2835_function = pi->bcm2835_function;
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

	/* The multiplexer that I2C0 may be behind sets its pins. */
	if (pi_bus(fdt, bus) && !tree_is(fdt, fdt_parent_offset(fdt, bus->node), "i2c-mux-*"))
		give_pi_pins(fdt, bus, pi_bus(fdt, bus));
	else if (tree_is(fdt, bus->node, "allwinner,*"))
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
			header_controller(fdt) < 0 || pi_bus(fdt, bus) ?
			"use another bus, or a 74HC595 on plain pins" :
			"a Pi's header has i2c=1, and SPI 0.0 and 0.1");
	if (!tree_is_enabled(fdt, fdt_parent_offset(fdt, bus->node)))
		mistake(address->line,
			"%s lies behind a device that is off; turn it on with your system's own overlay and reboot, or use another bus",
			bus->name);

	forget_own_pins(fdt, bus->node);
	find_pins(fdt, bus);
	gpios_of_property(fdt, bus->node, "cs-gpios", &bus->taken);
	return bus;
}

/* The list is written again where it is the usual one, which may be an earlier overlay's. */
static bool give_pi_selects(const void *fdt, struct bus *bus, int unit)
{
	const struct pi_bus *pi = pi_bus(fdt, bus);
	struct gpios present = { };
	int count;

	gpios_of_property(fdt, bus->node, "cs-gpios", &present);
	if (!pi || unit >= pi->most_selects || present.count > pi->most_selects)
		return false;
	for (int i = 0; i < present.count; i++)
		if (present.at[i].controller != header_controller(fdt) ||
		    present.at[i].offset != pi->chip_selects[i])
			return false;

	count = MAX(MAX(unit + 1, present.count), pi->least_selects);
	for (int i = 0; i < count; i++) {
		gpios_add(&bus->chip_selects, header_controller(fdt), pi->chip_selects[i]);
		gpios_add(&bus->taken, header_controller(fdt), pi->chip_selects[i]);
	}
	return true;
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
	fdt_for_each_subnode(child, fdt, bus->node)
		if (tree_is_okay(fdt, child) && !is_spidev(fdt, child))
			check_neighbour(bus, device, tree_path(fdt, child),
					tree_cell(fdt, child, "reg"), node_owns_bus(fdt, child));
	if (address->type == I2C)
		return;

	if (!give_pi_selects(fdt, bus, address->unit) && !has_select(fdt, bus, address->unit))
		mistake(address->line,
			"this board's tree gives %s no chip select %d; use another, such as %d.0",
			bus->name, address->unit, address->number);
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

const char *bus_pin_name(const struct plan *plan, const struct bus_address *address,
			 const char *role)
{
	const struct bus *bus = bus_at(plan, address);
	const void *fdt = plan->board->fdt;
	const struct pi_bus *pi = pi_bus(fdt, bus);

	if (same(role, "CS")) {
		if (address->unit < bus->chip_selects.count)
			return gpio_name(fdt, bus->chip_selects.at[address->unit]);
		role = text("CS%d", address->unit);
	}
	for (size_t i = 0; pi && i < ARRAY_SIZE(pi->roles) && pi->roles[i]; i++) {
		struct gpio gpio = { header_controller(fdt), pi->pins[i] };

		if (same(pi->roles[i], role) && gpios_have(&bus->taken, gpio))
			return gpio_name(fdt, gpio);
	}
	return text("%s %s", bus->name, role);
}
