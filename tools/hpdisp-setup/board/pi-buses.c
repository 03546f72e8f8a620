// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "pi-buses.h"

#define ALT0	4
#define ALT3	7
#define ALT4	3
#define ALT5	2

/* A bus's pins follow each other in this order. */
static const char *const roles[][4] = {
	[I2C] = { "SDA", "SCL" },
	[SPI] = { "MISO", "MOSI", "SCLK" },
};

/* Mainline's trees give these no alias, and most no pins. Only SPI0 ever has chip selects. */
static const struct pi_bus {
	enum controller_kind kind;
	const char *name, *node;
	int first_pin, bcm2835_function;
	int selects[3];
	int least_selects, most_selects;
} pi_buses[] = {
	{ BCM2835, "I2C0", "i2c@7e205000", 0, ALT0, .selects = { } },
	{ BCM2835, "I2C1", "i2c@7e804000", 2, ALT0, .selects = { } },
	{ BCM2835, "I2C3", "i2c@7e205600", 4, ALT5, .selects = { } },
	{ BCM2835, "I2C4", "i2c@7e205800", 8, ALT5, .selects = { } },
	{ BCM2835, "I2C5", "i2c@7e205a00", 12, ALT5, .selects = { } },
	{ BCM2835, "I2C6", "i2c@7e205c00", 22, ALT5, .selects = { } },
	{ BCM2835, "SPI0", "spi@7e204000", 9, ALT0, { 8, 7 }, 2, 2 },
	{ BCM2835, "SPI1", "spi@7e215080", 19, ALT4, { 18, 17, 16 }, 1, 3 },
	{ BCM2835, "SPI3", "spi@7e204600", 1, ALT3, { 0, 24 }, 1, 2 },
	{ BCM2835, "SPI4", "spi@7e204800", 5, ALT3, { 4, 25 }, 1, 2 },
	{ BCM2835, "SPI5", "spi@7e204a00", 13, ALT3, { 12, 26 }, 1, 2 },
	{ BCM2835, "SPI6", "spi@7e204c00", 19, ALT3, { 18, 27 }, 1, 2 },
	{ RP1, "I2C0", "i2c@40070000", .first_pin = 0 },
	{ RP1, "I2C1", "i2c@40074000", .first_pin = 2 },
	{ RP1, "I2C2", "i2c@40078000", .first_pin = 4 },
	{ RP1, "I2C3", "i2c@4007c000", .first_pin = 6 },
	{ RP1, "SPI0", "spi@40050000", 9, 0, { 8, 7 }, 2, 2 },
	{ RP1, "SPI1", "spi@40054000", 19, 0, { 18, 17, 16 }, 1, 3 },
	{ RP1, "SPI2", "spi@40058000", 1, 0, { 0, 24 }, 1, 2 },
	{ RP1, "SPI3", "spi@4005c000", 5, 0, { 4, 25 }, 1, 2 },
	{ RP1, "SPI5", "spi@40064000", 13, 0, { 12, 26 }, 1, 2 },
};

static const struct pi_bus *named(const void *fdt, const struct bus *bus)
{
	enum controller_kind kind = controller_kind(fdt, header_controller(fdt));

	for (const struct pi_bus *pi = pi_buses; pi < pi_buses + ARRAY_SIZE(pi_buses); pi++)
		if (pi->kind == kind && same(pi->name, bus->name))
			return pi;
	return NULL;
}

int pi_bus_node(const void *fdt, const struct bus *bus)
{
	const struct pi_bus *pi = named(fdt, bus);

	return pi ? tree_nth(fdt, pi->node, "*", 0) : -FDT_ERR_NOTFOUND;
}

static bool is_channel(const void *fdt, const struct bus *bus)
{
	return tree_is(fdt, fdt_parent_offset(fdt, bus->node), "i2c-mux-pinctrl");
}

/* An overlay may give the name to a bus of its own, such as one made of plain pins. */
static const struct pi_bus *pi_bus(const void *fdt, const struct bus *bus)
{
	if (tree_is(fdt, bus->node, "brcm,*") || tree_is(fdt, bus->node, "snps,*") ||
	    is_channel(fdt, bus))
		return named(fdt, bus);
	return NULL;
}

bool pi_give_pins(const void *fdt, struct bus *bus)
{
	struct gpio gpio = { .controller = header_controller(fdt) };
	const struct pi_bus *pi = pi_bus(fdt, bus);
	struct gpios held = { };

	/* The multiplexer that I2C0 may be behind sets its pins. */
	if (!pi || is_channel(fdt, bus))
		return false;

	/* In mainline's trees for a Zero the controller holds pins itself, all of them in ALT0. */
	gpios_of_pinctrl(fdt, gpio.controller, &held);
	for (int i = 0; roles[bus->address.type][i]; i++) {
		gpio.offset = pi->first_pin + i;
		gpios_add(&bus->taken, gpio.controller, gpio.offset);
		if (!gpios_have(&held, gpio))
			gpios_add(&bus->group.pins, gpio.controller, gpio.offset);
		else if (pi->bcm2835_function != ALT0)
			mistake(bus->address.line,
				"this tree fixes GPIO%d to another function than %s; use spi 0.0",
				gpio.offset, bus->name);
	}
	bus->group.bcm2835_function = pi->bcm2835_function;
	return true;
}

/* Raspberry Pi's trees bring SPI0's chip selects, and config.txt may change them at any boot. */
static bool select_is_the_trees(const void *fdt, const struct bus *bus, struct gpio select)
{
	struct gpios held = { };

	gpios_of_pinctrl(fdt, bus->node, &held);
	return tree_is_vendors(fdt) && !bus->address.number && gpios_have(&held, select);
}

/* The list is written again where it is the usual one, which may be an earlier overlay's. */
bool pi_give_select(const void *fdt, struct bus *bus, int unit)
{
	const struct pi_bus *pi = pi_bus(fdt, bus);
	int header = header_controller(fdt), count;
	struct gpios present = { };

	gpios_of_property(fdt, bus->node, "cs-gpios", &present);
	if (!pi || unit >= pi->most_selects || present.count > pi->most_selects)
		return false;
	for (int i = 0; i < present.count; i++)
		if (present.at[i].controller != header || present.at[i].offset != pi->selects[i])
			return false;
	if (unit < present.count && select_is_the_trees(fdt, bus, present.at[unit]))
		return true;

	count = MAX(unit + 1, present.count ?: pi->least_selects);
	for (int i = 0; i < count; i++) {
		gpios_add(&bus->chip_selects, header, pi->selects[i]);
		gpios_add(&bus->taken, header, pi->selects[i]);
	}
	return true;
}

/* With those that a multiplexer sets for it */
static struct gpios all_pins(const void *fdt, const struct bus *bus)
{
	const char *state = text("pinctrl-%d", tree_cell(fdt, bus->node, "reg"));
	int group = tree_cell(fdt, fdt_parent_offset(fdt, bus->node), state);
	struct gpios pins = bus->taken;

	if (is_channel(fdt, bus))
		gpios_of_group(fdt, fdt_node_offset_by_phandle(fdt, group), &pins);
	return pins;
}

int pi_bus_gpio(const void *fdt, const struct bus *bus, const char *role)
{
	struct gpios pins = all_pins(fdt, bus);
	const struct pi_bus *pi = pi_bus(fdt, bus);

	for (int i = 0; pi && roles[bus->address.type][i]; i++) {
		struct gpio gpio = { header_controller(fdt), pi->first_pin + i };

		/* The tree may have moved an I2C bus to another pair, whose SDA is even too. */
		if (bus->address.type == I2C && pins.count == 2)
			gpio.offset = MIN(pins.at[0].offset, pins.at[1].offset) + i;
		if (same(roles[bus->address.type][i], role) && gpios_have(&pins, gpio))
			return gpio.offset;
	}
	return -1;
}

static bool serves_hdmi(const void *fdt, int bus)
{
	int phandle = fdt_get_phandle(fdt, bus), node = 0;

	while (node >= 0 && tree_cell(fdt, node, "ddc") != phandle)
		node = tree_next(fdt, node);
	return node >= 0;
}

/* NULL if the bus is on the header, as far as the tree says */
static const char *leads_to(const void *fdt, const struct bus *bus)
{
	bool is_module = tree_is(fdt, 0, "raspberrypi,*compute-module*");
	bool is_pi4 = tree_is(fdt, 0, "brcm,bcm2711");
	struct gpios pins = all_pins(fdt, bus);
	int header = header_controller(fdt);

	if (serves_hdmi(fdt, bus->node))
		return "the HDMI connector";
	/* The Pi 5's header has only the RP1's buses. */
	if (controller_kind(fdt, header) == RP1 && tree_is(fdt, bus->node, "brcm,*"))
		return bus->address.type == SPI ? "the boot flash" : "the board's own chips";

	for (int i = 0; i < pins.count; i++) {
		if (pins.at[i].controller != header || pins.at[i].offset < HEADER_LINES)
			continue;
		if (bus->address.type == I2C)
			return "a camera or display connector";
		if (is_pi4)
			return "the boot flash";
		if (!is_module)
			return "the board's own chips";
	}
	return NULL;
}

void pi_check_reach(const void *fdt, const struct bus *bus)
{
	const char *end = header_controller(fdt) >= 0 ? leads_to(fdt, bus) : NULL;

	if (end && bus->address.type == SPI)
		mistake(bus->address.line,
			"%s leads to %s, which the display's bytes could overwrite; use a bus of the header, such as 0.0",
			bus->name, end);
	if (end)
		caution(bus->address.line, "%s leads to %s, and not to the header, which has i2c=1",
			bus->name, end);
}
