// SPDX-License-Identifier: GPL-2.0

#include "i2c-speed.h"

#define STANDARD_HZ	100000
#define FAST_HZ		400000
#define FAST_PLUS_HZ	1000000

static bool is_on(const struct chip *chip, const struct bus *bus)
{
	return chip->bus.type == I2C && chip->bus.number == bus->address.number;
}

/* The first chip that gives a speed, or NULL */
static const struct chip *find_setter(const struct wiring *w, const struct bus *bus)
{
	const struct chip *setter = NULL;

	for (const struct chip *chip = w->chips; chip->name; chip++) {
		if (!is_on(chip, bus) || !chip->i2c_hz)
			continue;
		if (setter && setter->i2c_hz != chip->i2c_hz)
			mistake(chip->line, "line %d sets %s to %d Hz; give a bus one speed",
				setter->line, bus->name, setter->i2c_hz);
		setter = setter ?: chip;
	}
	return setter;
}

static void check_controller(const struct board *board, const struct bus *bus, int line)
{
	const void *fdt = board->fdt;
	int hz = bus->clock_hz, now = tree_cell(fdt, bus->node, "clock-frequency");

	if (!tree_has(fdt, bus->node, "compatible") || tree_is(fdt, bus->node, "i2c-gpio"))
		mistake(line,
			"%s has no clock of its own to set; take speed= out, and set the rate in the overlay that makes the bus",
			bus->name);
	if (tree_is(fdt, bus->node, "snps,designware-i2c") && !tree_is_vendors(fdt) &&
	    hz != STANDARD_HZ && hz != FAST_HZ && hz != FAST_PLUS_HZ)
		mistake(line, "the driver of %s has no such speed; give %d, %d or %d", bus->name,
			STANDARD_HZ, FAST_HZ, FAST_PLUS_HZ);
	if (board_changed(board, CLOCKED_NODES, bus->node) && hz != now)
		mistake(line,
			"another display sets %s to %d Hz; give both the same speed, or one none",
			bus->name, now);
}

static void check_neighbours(const void *fdt, const struct bus *bus, int line)
{
	int now = tree_cell(fdt, bus->node, "clock-frequency"), child;

	fdt_for_each_subnode(child, fdt, bus->node) {
		const struct chip_kind *kind = chip_kind_of(tree_string(fdt, child, "compatible"));

		if (!tree_is_okay(fdt, child))
			continue;
		if (kind && bus->clock_hz > kind->max_i2c_hz)
			mistake(line,
				"that is too fast for %s, a %s on the same bus; give at most %d",
				tree_path(fdt, child), kind->name, kind->max_i2c_hz);
		if (!kind && bus->clock_hz > now && bus->clock_hz > STANDARD_HZ)
			caution(line, "%s is on %s too, and must be able to take that speed",
				tree_path(fdt, child), bus->name);
	}
}

void plan_i2c_speed(const struct plan *plan, struct bus *bus)
{
	const struct chip *setter = find_setter(plan->wiring, bus);
	const void *fdt = plan->board->fdt;
	int hz = setter ? setter->i2c_hz : tree_cell(fdt, bus->node, "clock-frequency");

	for (const struct chip *chip = plan->wiring->chips; chip->name; chip++) {
		if (!is_on(chip, bus))
			continue;
		if (hz > chip->kind->max_i2c_hz && setter)
			mistake(setter->line,
				"that is too fast for %s, a %s; give at most speed=%d",
				chip->name, chip->kind->name, chip->kind->max_i2c_hz);
		else if (hz > chip->kind->max_i2c_hz)
			caution(chip->line, "%s runs at %d Hz, too fast for the %s; add speed=%d",
				bus->name, hz, chip->kind->name, chip->kind->max_i2c_hz);
		else if (hz > FAST_HZ && setter)
			caution(setter->line,
				"on less than 4.5 V, the %s is rated for no more than speed=%d",
				chip->kind->name, FAST_HZ);
	}
	if (!setter)
		return;
	bus->clock_hz = hz;
	check_controller(plan->board, bus, setter->line);
	check_neighbours(fdt, bus, setter->line);
}
