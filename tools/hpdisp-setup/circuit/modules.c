// SPDX-License-Identifier: GPL-2.0
/* The displays' own packages, and the pins of theirs that no line reaches */

#include <ctype.h>
#include <string.h>

#include "builder.h"
#include "displays.h"
#include "pinout/pinout.h"

#define NO_MARK	"We have not seen how this package marks pin 1, so look that up in its datasheet."
#define HCMS_LOGIC_AMPS	(5 * MA)

/* A part of two rows is two of eight characters, whose pins are in places that we do not know. */
static const struct pinout *pins_of(const char *part)
{
	const struct pinout *pinout = pinout_of_part(part);

	return pinout->places ? pinout : pinout_of_part("hcms-2912");
}

static enum direction direction_of(const struct builder *b, const struct package_pin *pin)
{
	if (same(pin->label, "NC"))
		return LEG_UNUSED;
	if (same(pin->label, "GND"))
		return LEG_GROUND;
	if (!pin->signal && (pin->label[0] == 'V' || strstr(pin->label, "supply")))
		return LEG_POWER;
	if (pin->rest == PIN_OPEN && !pin->signal)
		return LEG_OUTPUT;
	if (pin->rest == PIN_OPEN && same(pin->signal, "CLK"))
		return b->w->settings[CLOCK_HZ].line ? LEG_INPUT : LEG_OUTPUT;
	if (pin->rest == PIN_OPEN)
		return LEG_PASSIVE;
	if (part_has(b->w, CE_MUST_RISE) && pin->label[0] == 'D')
		return LEG_TWO_WAY;
	return LEG_INPUT;
}

static const char *upper_case(const char *string)
{
	char *copy = text("%s", string);

	for (char *c = copy; *c; c++)
		*c = toupper((unsigned char)*c);
	return copy;
}

/* @variant is the part's name in the table of displays. */
static struct component *add_module(struct builder *b, const char *variant)
{
	const char *name = text("%.*s", (int)strcspn(variant, "/"), variant);
	const struct pinout *pinout = pins_of(name);
	const struct display *display = display_find(variant);
	struct component *part = component_add(b->c, ROLE_DISPLAY, name, upper_case(name),
					       pinout->places);

	part->device = &display_logic;
	part->display = display;
	part->rail = b->logic;
	part->package = (struct package){
		pinout_of_part(name)->places, pinout->upright, display->mark,
		display->mark_text ?: NO_MARK, pinout->face,
	};

	for (int number = 1; number <= pinout->places; number++) {
		const struct package_pin *pin = &pinout->pins[number];
		struct leg *leg;

		if (pin->rest == PIN_ABSENT)
			continue;
		leg = leg_add(part, number, pin->label, direction_of(b, pin));
		leg->signal = pin->signal ?: pin->label;
		if (leg->direction == LEG_INPUT || leg->direction == LEG_TWO_WAY ||
		    leg->direction == LEG_PASSIVE)
			leg->input = display_input(display, number, leg->signal);
	}
	if (!part->package.places) {
		leg_add(part, 0, "DIN2", LEG_INPUT)->input = leg_find(part, "DIN")->input;
		leg_add(part, 0, "DOUT2", LEG_OUTPUT);
	}
	return part;
}

void add_modules(struct builder *b)
{
	const struct wiring *w = b->w;

	b->logic = display_find(w->part.name)->ics ? b->v3 : b->vdd;
	for (int i = 0; i < w->modules; i++) {
		b->modules[i] = add_module(b, w->part.name);
		b->modules[i]->index = i + 1;
	}

	if (b->modules[0]->display->led_amps)
		b->cell = b->modules[0];
	for (const struct group *group = w->groups; group->signal && !b->cell; group++) {
		if (group->count && group->signal->flags & OVER_RANGE) {
			b->cell = add_module(b, display_over_range(w->part.name));
			b->cell->ref = "DS0";
			b->cell->purpose = "over-range cell";
		}
	}
}

/* A package's current is shared among the pins that take it. */
static void share_current(const struct builder *b, struct component *part)
{
	const struct display *display = part->display;
	int ics = display->ics ?: 1, pins = 0;

	for (struct leg *leg = part->legs; leg->name; leg++)
		pins += leg->direction == LEG_POWER && leg->net == b->vdd;
	for (struct leg *leg = part->legs; leg->name; leg++) {
		if (leg->direction != LEG_POWER)
			continue;
		leg->amps = ics * (leg->net == b->vdd ? display->amps / pins : HCMS_LOGIC_AMPS);
		leg->peak_amps = leg->net == b->vdd ? ics * display->peak_amps / pins : leg->amps;
	}
}

void tie_modules(struct builder *b)
{
	struct net *const rails[] = {
		[PIN_GROUND] = b->ground, [PIN_3V3] = b->v3, [PIN_5V] = b->vdd,
	};

	for (struct component *part = b->c->components; part; part = part->next) {
		if (part->role != ROLE_DISPLAY)
			continue;
		for (struct leg *leg = part->legs; leg->name; leg++) {
			struct net *rail = rails[pins_of(part->kind)->pins[leg->number].rest];

			if (rail && !leg->net)
				join(rail, leg);
			if (!part->package.places)
				leg->number = 0;
		}
		share_current(b, part);
	}
}
