// SPDX-License-Identifier: GPL-2.0

#include "buses.h"
#include "fit.h"
#include "pinout/pinout.h"
#include "pwm.h"

static void find_pins(struct wiring *w, const void *fdt)
{
	struct pin *pin;

	for (pin = w->pins; pin; pin = pin->next) {
		struct gpio gpio;

		if (pin->chip)
			continue;
		gpio = gpio_find(fdt, pin->line, pin->name);
		pin->controller = gpio.controller;
		pin->offset = gpio.offset;
		pin->name = gpio_name(fdt, gpio);
		pin->sleeps = controller_sleeps(fdt, gpio.controller);
	}
}

static bool is_same_pin(const struct pin *a, const struct pin *b)
{
	return a->chip == b->chip && a->controller == b->controller && a->offset == b->offset;
}

static const char *cure_for_twice(const struct wiring *w, const struct pin *a, const struct pin *b)
{
	bool has_ce = starts_with(a->purpose, "CE") || starts_with(b->purpose, "CE");
	bool has_wr = starts_with(a->purpose, "WR") || starts_with(b->purpose, "WR");

	if (part_has(w, CE_MUST_RISE) && has_ce && has_wr)
		return "give each its own pin, or leave WR out if it is joined to CE";
	return "give each its own pin";
}

static void check_once(const struct plan *plan, const struct pin *pin)
{
	const struct wiring *w = plan->wiring;
	const char *name = pin->name;
	const struct bus *bus;

	if (!pin->chip && pin->controller == header_controller(plan->board->fdt) &&
	    header_pin(pin->offset))
		name = text("%s (pin%d)", name, header_pin(pin->offset));

	for (const struct pin *other = w->pins; other != pin; other = other->next)
		if (is_same_pin(other, pin))
			mistake(pin->line, "%s is used twice, for %s and, on line %d, for %s; %s",
				name, pin->purpose, other->line, other->purpose,
				cure_for_twice(w, pin, other));
	for (bus = plan->buses; bus->name; bus++)
		if (!pin->chip && gpios_have(&bus->taken, gpio_of(pin)))
			mistake(pin->line,
				"%s is used twice, for %s and, on line %d, for %s; choose a pin that the bus does not take",
				name, pin->purpose, bus->address.line, bus->name);
}

struct plan *fit(struct wiring *w, const struct board *board)
{
	const struct pin *dimmer = wiring_group(w, "PWM")->pins[0], *pin;
	struct plan *plan = allocate(sizeof(*plan));

	plan->wiring = w;
	plan->board = board;
	find_pins(w, board->fdt);
	plan_buses(plan);
	if (dimmer)
		plan_pwm(board, dimmer, &plan->pwm);

	for (pin = w->pins; pin; pin = pin->next) {
		check_once(plan, pin);
		if (!pin->chip)
			board_check_free(board, pin->line, pin->purpose, gpio_of(pin),
					 pin == dimmer ? plan->pwm.node : -1);
	}
	return plan;
}
