// SPDX-License-Identifier: GPL-2.0
/* The lines that give a display's signals their pins */

#include <stdlib.h>
#include <string.h>

#include "pins.h"
#include "statements.h"

static bool is_tied(const struct pin *pin)
{
	return pin->kind == TIED_HIGH || pin->kind == TIED_LOW;
}

static void check_tie(const struct signal *signal, int bit, const struct pin *pin)
{
	unsigned int allowed = bit < signal->required_bits ? 0 : signal->flags;

	if (allowed & (pin->kind == TIED_HIGH ? TIES_HIGH : TIES_LOW))
		return;
	if (allowed & (TIES_HIGH | TIES_LOW))
		mistake(pin->line, "%s must not be tied %s; tie it %s, or give it a pin",
			pin->purpose, pin->name, allowed & TIES_HIGH ? "high" : "low");
	mistake(pin->line, "%s cannot be tied; give it a pin%s", pin->purpose,
		signal->flags & REQUIRED ? "" : ", or leave it out");
}

static void assign(struct group *group, int index, struct pin *pin)
{
	const struct signal *signal = group->signal;

	if (is_tied(pin))
		check_tie(signal, index, pin);
	if (pin->kind == SPI_PIN && !(signal->flags & FROM_SPI))
		mistake(pin->line, "an SPI controller cannot drive %s; give it a pin",
			pin->purpose);
	pin->active_low = !!(signal->flags & ACTIVE_LOW) != pin->inverted;
	group->pins[index] = pin;
	group->count += pin_is_driven(pin);
	group->line = pin->line;
}

static void parse_bus(struct wiring *w, const struct line *line, struct group *group, int from,
		      int to)
{
	const struct signal *signal = group->signal;
	int width = abs(to - from) + 1, count;
	struct pin *pins[MAX_LIST];

	if (from < 0 || to < 0 || from >= signal->bits || to >= signal->bits)
		mistake(line->number, "the %s has no %s; its lines are %s0..%s%d", w->part.name,
			line->name, signal->name, signal->name, signal->bits - 1);

	count = pins_parse(w, line->number, line->values, line->count, pins);
	if (count == 1 && is_tied(pins[0]))
		for (; count < width; count++)
			pins[count] = memcpy(allocate(sizeof(**pins)), pins[0], sizeof(**pins));
	if (count != width)
		mistake(line->number, "%s needs %d pin%s, and has %d; give one for each signal",
			line->name, width, width == 1 ? "" : "s", count);

	for (int i = 0; i < width; i++) {
		int bit = from < to ? from + i : from - i;

		pins[i]->purpose = text("%s%d", signal->name, bit);
		if (group->pins[bit])
			mistake(line->number, "%s is already on line %d; keep one of them",
				pins[i]->purpose, group->pins[bit]->line);
		assign(group, bit, pins[i]);
	}
}

static void parse_list(struct wiring *w, const struct line *line, struct group *group)
{
	const struct signal *signal = group->signal;
	struct pin *pins[MAX_LIST];
	int count;

	if (!same(line->name, signal->name))
		mistake(line->number, "%s takes no number; write \"%s\"%s", signal->name,
			signal->name,
			signal->flags & LIST ? ", and list all its pins after it" : "");
	if (group->line)
		mistake(line->number, "%s is already on line %d; %s", signal->name, group->line,
			signal->flags & LIST ? "list all its pins there" : "keep one of them");

	count = pins_parse(w, line->number, line->values, line->count, pins);
	if (count > 1 && !(signal->flags & LIST))
		mistake(line->number, "%s takes one pin, and has %d; join it across the modules",
			signal->name, count);
	for (int i = 0; i < count; i++) {
		pins[i]->purpose = signal->name;
		if (count > 1)
			pins[i]->purpose = text("%s (%d of %d)", signal->name, i + 1, count);
		if (count > 1 && is_tied(pins[i]))
			mistake(line->number,
				"a list cannot have a level in it; give each %s a pin",
				signal->name);
		assign(group, i, pins[i]);
	}
}

bool parse_signal(struct wiring *w, const struct line *line, struct nearest *spelling)
{
	const char *dots = strstr(line->name, "..");
	const char *first = dots ? text("%.*s", (int)(dots - line->name), line->name) : line->name;
	int from, to;
	const char *stem = split_number(first, &from);
	const char *last_stem = split_number(dots ? dots + 2 : first, &to);
	struct group *group;

	for (group = w->groups; group->signal; group++) {
		const struct signal *signal = group->signal;
		const char *name = signal->name;

		if (same(stem, name) && (!*last_stem || same(last_stem, name))) {
			if (signal->bits)
				parse_bus(w, line, group, from, to);
			else
				parse_list(w, line, group);
			return true;
		}
		if (signal->bits)
			name = text("%s0..%s%d", name, name, signal->bits - 1);
		nearest_try(spelling, name);
	}
	return false;
}

void parse_hold(struct wiring *w, const struct line *line)
{
	const char *level = line->count ? lower_case(line->values[0]) : "";
	struct pin *pins[MAX_LIST];
	int count;

	if (!same(level, "high") && !same(level, "low"))
		mistake(line->number,
			"hold needs a level; write it as \"hold high GPIO17\" or \"hold low GPIO17\"");
	count = pins_parse(w, line->number, line->values + 1, line->count - 1, pins);
	for (int i = 0; i < count; i++) {
		if (!pin_is_driven(pins[i]))
			mistake(line->number, "\"%s\" is no pin; give each level a line of its own",
				pins[i]->name);
		if (w->hold_count == MAX_LIST)
			mistake(line->number, "at most %d pins can be held; tie the others",
				MAX_LIST);
		pins[i]->purpose = text("a pin held %s", level);
		pins[i]->active_low = same(level, "high") != pins[i]->inverted;
		w->holds[w->hold_count++] = pins[i];
	}
}
