// SPDX-License-Identifier: GPL-2.0
/* The transistors that carry the current of an HDSP-200x's columns, and of bare LEDs */

#include <sys/param.h>

#include "builder.h"
#include "displays.h"

#define COLUMNS_PER_CELL	5
/* One switch, or one protective circuit, serves this many modules. */
#define BANK		4
#define MAX_BANKS	(MAX_MODULES / BANK)
#define BASE_OHMS	2200
/* With the gate's 1 nF, a column is off within the 2 µs that the driver waits. */
#define GATE_OHMS	470
#define GATE_PULL_OHMS	4700

struct leg *add_npn(struct builder *b, struct line *line, const char *purpose)
{
	struct component *npn = device_add(b->c, ROLE_TRANSISTOR, "npn", NULL);
	struct component *resistor = resistor_add(b->c, BASE_OHMS, NULL, NULL,
						  "limits the base's current");

	npn->purpose = purpose;
	wire(b, text("%s.base", npn->ref), &resistor->legs[1], leg_find(npn, "B"));
	line->rest = REST_LOW;
	line_add(line, resistor->legs);
	return leg_find(npn, "C");
}

void wire_over_range(struct builder *b, const struct group *group)
{
	const char *name = group->signal->name;
	struct leg *collector;
	struct line line;

	if (!group->count)
		return;
	line = line_from(b, group->pins[0], name, b->v3);
	collector = add_npn(b, &line, "switches LEDs");
	line_end(b, &line);

	/* Pins 2 and 3 may share a transistor, and never a resistor. */
	for (struct leg *leg = b->cell->legs; leg->name; leg++) {
		struct component *resistor;

		if (!same(leg->signal, name))
			continue;
		resistor = resistor_add(b->c, leg->input->led_ohms, NULL, NULL,
					"limits the LEDs' current");
		wire(b, text("%s.sink", name), collector, resistor->legs);
		wire(b, text("%s.led", name), &resistor->legs[1], leg);
	}
}

static void draw(struct leg *leg, double amps)
{
	leg->amps = amps;
	leg->peak_amps = amps;
}

/* Returns the drain. One column is on at a time, so each takes a fifth of @amps. */
static struct leg *add_column_switch(struct builder *b, struct line *line, struct net *supply,
				     double amps)
{
	struct component *mosfet = device_add(b->c, ROLE_TRANSISTOR, "pmos", supply), *resistor;
	const char *name = text("%s.gate", mosfet->ref);
	struct leg *gate = leg_find(mosfet, "G");

	mosfet->purpose = "switches a column";
	draw(leg_find(mosfet, "S"), amps / COLUMNS_PER_CELL);
	if (setting_or(b->w, COLUMNS_ON, 1)) {
		resistor_add(b->c, GATE_OHMS,
			     wire(b, name, add_npn(b, line, "pulls a gate low"), gate), supply,
			     "turns the column off");
		return leg_find(mosfet, "D");
	}

	if (!line->count)
		line_add(line, resistor_add(b->c, GATE_PULL_OHMS, NULL, supply,
					    "holds the column off")->legs);
	resistor = resistor_add(b->c, GATE_OHMS, NULL, NULL, "limits the gate's current");
	wire(b, name, &resistor->legs[1], gate);
	line->rest = REST_HIGH;
	line_add(line, resistor->legs);
	return leg_find(mosfet, "D");
}

static struct component *add_column_driver(struct builder *b, struct net *supply, double amps)
{
	struct component *part = device_add(b->c, ROLE_COLUMN_DRIVER, "column-driver", NULL);

	part->rail = supply;
	part->inside = column_driver_inside(part);
	draw(leg_find(part, "VCOL"), amps);
	join(supply, leg_find(part, "VCOL"));
	draw(leg_find(part, "3V3"), 5 * MA);
	join(b->v3, leg_find(part, "3V3"));
	return part;
}

void wire_columns(struct builder *b)
{
	struct net *supply = add_rail(b->c, "VCOL", LOGIC_VOLTS);
	struct component *drivers[MAX_BANKS] = { };
	const struct wiring *w = b->w;

	for (int column = 0; column < COLUMNS_PER_CELL; column++) {
		const char *name = text("COL%d", column);
		struct line line = line_from(b, wiring_group(w, "COL")->pins[column],
					     text("%s.on", name), b->v3);

		for (int first = 0; first < w->modules; first += BANK) {
			struct component **driver = &drivers[first / BANK];
			int count = MIN(w->modules - first, BANK);
			double amps = count * COLUMN_AMPS;
			struct leg *output;

			if (w->settings[COLUMN_DRIVER].line) {
				*driver = *driver ?: add_column_driver(b, supply, amps);
				line.rest = REST_LOW;
				line_add(&line, gate_leg(*driver, "IN%d", column + 1));
				output = gate_leg(*driver, "OUT%d", column + 1);
			} else {
				output = add_column_switch(b, &line, supply, amps);
			}
			for (int i = first; i < first + count; i++)
				wire(b, name, output, leg_find(b->modules[i], name));
			output->net->line = line.number;
		}
		line_end(b, &line);
	}
}
