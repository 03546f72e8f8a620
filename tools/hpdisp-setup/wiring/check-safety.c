// SPDX-License-Identifier: GPL-2.0
/*
 * The wirings that get no overlay, though a driver would accept it. Any other hazard is
 * for the circuit's rules to find, and costs a wiring only its sheet.
 */

#include "check.h"

static bool ripples(const struct pin *pin)
{
	return pin && pin->chip && pin->chip->kind->flags & RIPPLES;
}

static bool is_latched(const struct wiring *w, const struct pin *pin)
{
	const struct group *group;

	for (group = w->groups; group->signal; group++) {
		/* A decoder that is always enabled passes its inputs straight on to CE. */
		if (group == wiring_group(w, "SELECT") && part_has(w, CE_MUST_RISE) &&
		    !wired(w, "CE"))
			continue;
		for (int i = 0; i < group->count; i++)
			if (group->pins[i] == pin && group->signal->flags & LATCHED)
				return true;
	}
	return false;
}

static void check_ripple(const struct wiring *w)
{
	const struct pin *pin;

	for (pin = w->pins; pin; pin = pin->next)
		if (ripples(pin) && !is_latched(w, pin))
			mistake(pin->line,
				"%s is on a %s, whose outputs ripple as it is loaded; move it to one of the board's pins, or use a 74HC595",
				pin->purpose, pin->chip->kind->name);
}

/* @lit_when_active says which of its two states must not be the one at power-on. */
static void check_start(const struct group *group, bool lit_when_active, const char *cure)
{
	for (int i = 0; i < group->count; i++) {
		const struct pin *pin = group->pins[i];

		if (pin->chip && pin->chip->kind->flags & STARTS_HIGH &&
		    pin->active_low != lit_when_active)
			mistake(pin->line,
				"%s is on a %s, whose pins start high, which can light the part for longer than it may; %s",
				pin->purpose, pin->chip->kind->name, cure);
	}
}

static bool interrupt_reaches(const struct group *group)
{
	for (int i = 0; i < group->count; i++)
		if (group->pins[i]->sleeps)
			return false;
	return group->count;
}

static void check_columns(const struct wiring *w, bool real_time_kernel)
{
	const struct group *columns = wiring_group(w, "COL"), *vb = wiring_group(w, "VB");
	const struct setting *fitted = &w->settings[COLUMN_DRIVER], *on = &w->settings[COLUMNS_ON];

	if (!on->values[0] && fitted->line)
		mistake(on->line,
			"the protective column driver of line %d turns a column on with a high level; write \"columns-on high\"",
			fitted->line);
	if (!on->values[0] && !vb->count)
		mistake(on->line,
			"a board that is off or starting can leave these columns low, and so lit; give VB a pin, or use switches that a high level turns on");
	if (fitted->line)
		return;

	if (!interrupt_reaches(vb) && !interrupt_reaches(columns))
		mistake(columns->line,
			"no interrupt can end a column's light, which can destroy the part; put VB or all five columns on the board's own pins, or build the protective column driver and add \"fitted column-driver\"");
	check_start(columns, true, "move the columns to the board's own pins");
	check_start(vb, false, "move it to one of the board's own pins");
	if (real_time_kernel)
		mistake(columns->line,
			"on this real-time kernel no interrupt can end a column's light, which can destroy the part; use an ordinary kernel, or build the protective column driver and add \"fitted column-driver\"");
}

static void check_read(const struct wiring *w)
{
	const struct group *data = wiring_group(w, "D");
	int line = wiring_group(w, "RD")->line;
	const struct pin *on_expander = NULL;

	for (int i = 0; i < data->count; i++) {
		const struct pin *pin = data->pins[i];

		if (pin->chip && pin->chip->kind->flags & SHIFTS)
			mistake(line,
				"with RD low the display drives %s against the output %s, which cannot be read; tie RD high",
				pin->purpose, pin->name);
		if (w->settings[LEVEL_SHIFTER].line)
			continue;
		if (!pin->chip)
			mistake(line,
				"with RD low the display drives 5 V into %s, which can destroy the board; tie RD high, or pass the data through a 74LVC245 and add \"fitted level-shifter\"",
				pin->name);
		on_expander = pin;
	}
	if (on_expander)
		caution(line,
			"with RD low the display drives 5 V into %s; the data must pass through a 74LVC245, as the build sheet shows",
			on_expander->chip->name);
}

void check_safety(const struct wiring *w, bool real_time_kernel)
{
	const struct pin *clock = wiring_group(w, "CLK")->pins[0];

	check_ripple(w);
	check_start(wiring_group(w, "CUE"), true, "tie it low");
	if (wired(w, "RD"))
		check_read(w);
	if (!part_has(w, MULTIPLEXED))
		return;

	check_columns(w, real_time_kernel);
	if (clock && clock->chip && clock->chip->bus.type == I2C)
		caution(clock->line,
			"an I2C expander is too slow to give this part a steady picture; move DIN and CLK to the board's pins");
}
