// SPDX-License-Identifier: GPL-2.0
/* From the signals of a wiring to the wires that carry them */

#include "../board/buses.h"
#include "report.h"

#define WIRE_3V3	((struct wire_end){ .name = "3.3 V" })
#define DECODER		"the decoder"

static const char *chip_title(const struct chip *chip, int index)
{
	if (chip->registers == 1)
		return text("%s (%s)", chip->name, chip->kind->name);
	if (index < 0)
		return text("%s (every %s)", chip->name, chip->kind->name);
	return text("%s (%s no. %d)", chip->name, chip->kind->name, index + 1);
}

static struct wire_end source(const struct pin *pin)
{
	const struct chip_kind *kind;

	if (!pin->chip)
		return (struct wire_end){ .name = pin->name };
	kind = pin->chip->kind;
	return (struct wire_end){
		.device = chip_title(pin->chip, pin->offset / kind->lines),
		.name = chip_line_name(kind, pin->offset % kind->lines),
	};
}

static const char *through(const struct pin *pin)
{
	return pin && pin->inverted ? "inverter" : NULL;
}

static struct wire_end pin_of(const char *device, const char *name)
{
	return (struct wire_end){ .device = device, .name = name };
}

static void join(struct wire_list *list, struct wire_end from, const char *device,
		 const char *name, const char *via)
{
	if (name)
		wires_add(list, (struct wire){ from, pin_of(device, name), via });
}

/* From @pin, or else from the line of a bus that has that @role */
static struct wire_end driver(const struct plan *plan, const struct pin *pin,
			      const struct bus_address *bus, const char *role)
{
	if (bus->type)
		return (struct wire_end){ .name = bus_pin_name(plan, bus, role) };
	return source(pin);
}

static void list_chip(struct wire_list *list, const struct plan *plan, const struct chip *chip)
{
	const char *first = chip_title(chip, 0), *all = chip_title(chip, -1);
	const struct chip_kind *kind = chip->kind;
	const struct bus_address *bus = &chip->bus;

	if (bus->type == I2C) {
		join(list, driver(plan, NULL, bus, "SDA"), all, "SDA", NULL);
		join(list, driver(plan, NULL, bus, "SCL"), all, "SCL", NULL);
	} else {
		join(list, driver(plan, chip->data, bus, "MOSI"), first, kind->data,
		     through(chip->data));
		join(list, driver(plan, chip->clock, bus, "SCLK"), all, kind->clock,
		     through(chip->clock));
	}
	if (kind->latch)
		join(list, driver(plan, chip->latch, bus, "CS"), all, kind->latch,
		     through(chip->latch));
	if (bus->type == SPI && !(kind->flags & SHIFTS))
		join(list, driver(plan, NULL, bus, "MISO"), all, kind->data_out, NULL);
	for (int i = 1; i < chip->registers; i++)
		join(list, pin_of(chip_title(chip, i - 1), kind->data_out),
		     chip_title(chip, i), kind->data, NULL);

	if (chip->enable)
		join(list, source(chip->enable), all, kind->enable, through(chip->enable));
	else
		join(list, kind->flags & ENABLE_HIGH ? WIRE_3V3 : WIRE_GROUND, all, kind->enable,
		     NULL);
	for (int i = 0; i < 3 && !(kind->flags & SHIFTS); i++)
		join(list, chip->straps & BIT(i) ? WIRE_3V3 : WIRE_GROUND, all, text("A%d", i),
		     NULL);
	join(list, WIRE_3V3, all, kind->tied_high, NULL);
	join(list, WIRE_3V3, all, "VCC", NULL);
	join(list, WIRE_GROUND, all, "ground", NULL);
}

/* On an HDSP-211x with no WR of its own, each strobe goes to that pin too. */
static void list_strobe(struct wire_list *list, const struct wiring *w, struct wire_end from,
			int module, const char *via)
{
	wires_to_display(list, from, w->part.series->strobe, module, via);
	if (part_has(w, CE_MUST_RISE) && !wired(w, "WR"))
		wires_to_display(list, from, "WR", module, via);
}

static void list_strobes(struct wire_list *list, const struct wiring *w)
{
	const struct group *strobes = wiring_group(w, w->part.series->strobe);
	const struct group *select = wiring_group(w, "SELECT");
	const struct setting *codes = &w->settings[CODES];

	if (!select->count) {
		for (int i = 0; i < strobes->count; i++)
			list_strobe(list, w, source(strobes->pins[i]), i + 1,
				    through(strobes->pins[i]));
		if (!strobes->count)
			list_strobe(list, w, WIRE_GROUND, 0, NULL);
		return;
	}

	for (int i = 0; i < select->count; i++)
		join(list, source(select->pins[i]), DECODER, text("input %d", i),
		     through(select->pins[i]));
	if (strobes->count)
		join(list, source(strobes->pins[0]), DECODER,
		     strobes->pins[0]->inverted ? "active-high enable" : "active-low enable", NULL);
	for (int i = 0; i < codes->count; i++)
		list_strobe(list, w, pin_of(DECODER, text("output %d", codes->values[i])), i + 1,
			    NULL);
}

static void list_from_spi(struct wire_list *list, const struct plan *plan,
			  const struct group *group)
{
	const char *name = group->signal->name, *role = "MOSI";

	if (!same(name, "DIN"))
		role = same(name, "CE") ? "CS" : "SCLK";
	wires_to_display(list, driver(plan, NULL, &plan->wiring->spi, role), name, 0,
			 through(group->pins[0]));
}

static void list_group(struct wire_list *list, const struct wiring *w, const struct group *group)
{
	const struct setting *points = &w->settings[DP_DIGIT];
	const struct signal *signal = group->signal;
	bool is_point = starts_with(signal->name, "DP");

	for (int i = 0; i < group->count; i++) {
		const char *name = same(signal->name, "PWM") ? "BL" : signal->name;
		const struct pin *pin = group->pins[i];
		const char *via = through(pin);
		int module = group->count > 1 && !signal->bits ? i + 1 : 0;

		if (signal->bits)
			name = text("%s%d", name, i);
		if (same(signal->name, "D") && wired(w, "RD") && w->settings[LEVEL_SHIFTER].line)
			via = via ? "inverter, 74LVC245" : "74LVC245";

		if (same(name, "VDD"))
			join(list, source(pin), "the switch in the display's supply",
			     pin->inverted ? "active-low input" : "active-high input", NULL);
		else if (is_point && points->count && signal->flags & LIST)
			wires_to_display(list, source(pin), name, points->values[i] + 1, via);
		else if (is_point && points->count)
			for (int j = 0; j < points->count; j++)
				wires_to_display(list, source(pin), name, points->values[j] + 1,
						 via);
		else
			wires_to_display(list, source(pin), name, module, via);
	}
}

/* What the list would take straight from 5 V comes through the switch. */
static void switch_supply(struct wire_list *list)
{
	for (struct wire *wire = list->wires; wire < list->wires + list->count; wire++)
		if (!wire->from.device && same(wire->from.name, "5 V"))
			wire->from = pin_of("the switch", "5 V");
}

struct wire_list list_wires(const struct plan *plan)
{
	const struct wiring *w = plan->wiring;
	struct wire_list list = { .part = w->part.compatible, .modules = w->modules };
	const void *fdt = plan->board->fdt;
	const struct group *group;
	const struct chip *chip;

	if (header_controller(fdt) < 0)
		list.board = *tree_string(fdt, 0, "model") ? tree_string(fdt, 0, "model") : "Board";

	for (chip = w->chips; chip->name; chip++)
		list_chip(&list, plan, chip);
	for (group = w->groups; group->signal; group++) {
		if (group == wiring_group(w, w->part.series->strobe))
			list_strobes(&list, w);
		else if (w->spi.type && group->signal->flags & FROM_SPI)
			list_from_spi(&list, plan, group);
		else if (!same(group->signal->name, "SELECT"))
			list_group(&list, w, group);
	}
	for (int i = 0; i < w->hold_count; i++)
		join(&list, source(w->holds[i]), "your circuit",
		     w->holds[i]->active_low != w->holds[i]->inverted ?
		     "the held-high input" : "the held-low input",
		     through(w->holds[i]));
	if (w->settings[CLOCK_HZ].line) {
		wires_to_display(&list, WIRE_GROUND, "CLS", 0, NULL);
		wires_to_display(&list, pin_of("the oscillator", "output"), "CLK", 0, NULL);
	}

	wires_complete(&list);
	if (wired(w, "VDD"))
		switch_supply(&list);
	return list;
}
