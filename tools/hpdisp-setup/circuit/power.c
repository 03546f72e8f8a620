// SPDX-License-Identifier: GPL-2.0
/* The board's header, the supplies, and the switch that VDD works */

#include "builder.h"
#include "displays.h"
#include "load.h"
#include "pinout/pinout.h"

/* Each bus has up to four pins, and each chip on it a chip select. */
#define BUS_PINS	(5 * (MAX_CHIPS + 1))
#define BULK_FARADS	(100 * UF)
#define GATE_PULL_OHMS	10000
#define BLEED_OHMS	10000
#define SWITCH_AMPS	2.5

static enum pull pull_of(int gpio)
{
	if (gpio == 2 || gpio == 3)
		return PULL_FIXED_UP;
	return gpio <= 8 ? PULL_UP : PULL_DOWN;
}

static void add_header(struct builder *b)
{
	const struct device *device = b->c->is_pi ? &pi_header.device : &unknown_header.device;
	int legs = HEADER_PINS + BUS_PINS;

	for (const struct pin *pin = b->w->pins; pin; pin = pin->next)
		legs++;
	b->header = component_add(b->c, ROLE_HEADER, device->kind, device->name, legs);
	b->header->device = device;
	b->header->rail = b->v3;
	b->header->package.places = b->c->is_pi ? HEADER_PINS : 0;

	for (int number = 1; number <= HEADER_PINS; number++) {
		const char *name = header_name(number);
		enum direction direction = same(name, "ground") ? LEG_GROUND : LEG_SOURCE;
		int gpio = header_gpio(number);

		if (b->c->is_pi && gpio >= 0)
			leg_add(b->header, number, name, LEG_TWO_WAY)->pull = pull_of(gpio);
		else if (gpio < 0 && (b->c->is_pi || !leg_find(b->header, name)))
			leg_add(b->header, b->c->is_pi ? number : 0, name, direction);
	}
}

static void feed(struct net *rail, struct leg *leg, double amps, double peak_amps)
{
	leg->amps = amps;
	leg->peak_amps = peak_amps;
	join_first(rail, leg);
}

/* Capacitors carry a short peak of twice what the header may give. */
static void feed_from_header(struct builder *b, struct net *rail, const char *name, double amps)
{
	feed(rail, leg_find(b->header, name), amps, 2 * amps);
}

void add_rails(struct builder *b)
{
	b->ground = net_add(b->c, NET_GROUND, "GND");
	b->v3 = add_rail(b->c, "3V3", LOGIC_VOLTS);
	b->v5 = add_rail(b->c, "5V", DISPLAY_VOLTS);
	b->vdd = b->v5;
	if (wired(b->w, "VDD")) {
		b->vdd = add_rail(b->c, "VDD", DISPLAY_VOLTS);
		b->vdd->switched = true;
	}

	add_header(b);
	join(b->ground, leg_find(b->header, "ground"));
	feed_from_header(b, b->v3, "3.3 V", header_of(b->header)->amps_3v3);
}

void add_supply_switch(struct builder *b)
{
	struct line line = line_from(b, wiring_group(b->w, "VDD")->pins[0], "VDD.on", b->v3);
	struct leg *collector = add_npn(b, &line, "pulls a gate low");
	struct component *pull = resistor_add(b->c, GATE_PULL_OHMS, NULL, b->v5, "turns VDD off");

	collector->component->switches_supply = true;
	b->vdd_off = wire(b, "VDD.off", collector, pull->legs);
	line_end(b, &line);
}

/* MOSFETs side by side share the current. */
static void add_mosfets(struct builder *b)
{
	double amps = rail_amps(b->vdd, false), peak = rail_amps(b->vdd, true);
	int count = 1 + peak / SWITCH_AMPS;

	for (int i = 0; i < count; i++) {
		struct component *mosfet = device_add(b->c, ROLE_TRANSISTOR, "pmos", b->v5);

		mosfet->purpose = "switches the display's supply";
		mosfet->switches_supply = true;
		join(b->vdd_off, leg_find(mosfet, "G"));
		leg_find(mosfet, "S")->amps = amps / count;
		leg_find(mosfet, "S")->peak_amps = peak / count;
		leg_find(mosfet, "D")->direction = LEG_SOURCE;
		feed(b->vdd, leg_find(mosfet, "D"), SWITCH_AMPS, SWITCH_AMPS);
	}
	resistor_add(b->c, BLEED_OHMS, b->vdd, b->ground, "empties VDD once it is off");
}

/* It has a tenth to spare, and the other grounds go to its own. */
static void add_supply(struct builder *b, struct net *rail, const char *purpose)
{
	double amps = 1 + (int)(1.1 * rail_amps(rail, true));
	struct component *part = component_add(b->c, ROLE_SUPPLY, "supply",
					       text("%g V, %g A", rail->volts, amps), 2);

	part->purpose = purpose;
	part->volts = rail->volts;
	part->amps = amps;
	feed(rail, leg_add(part, 0, "+", LEG_SOURCE), amps, amps);
	join_first(b->ground, leg_add(part, 0, "-", LEG_GROUND));
}

/* They come before any switch, which would otherwise have to charge them. */
static void add_bulk_capacitors(struct builder *b)
{
	for (int i = 0; i < b->w->modules; i++) {
		const struct component *module = b->modules[i];
		const struct display *display = module->display;
		struct component *part;

		if (display->peak_amps * (display->ics ?: 1) < 0.5)
			continue;
		part = capacitor_add(b->c, BULK_FARADS, b->v5, "carries the scan's peaks");
		if (b->vdd->switched)
			part->beside = leg_find(b->vdd->legs->component, "S");
		else
			part->beside = leg_find(module, "VDD") ?: leg_find(module, "VLED");
	}
}

void add_supplies(struct builder *b)
{
	double header_amps = header_of(b->header)->amps_5v;

	if (b->vdd->switched)
		add_mosfets(b);
	if (rail_amps(b->v5, false) > header_amps || rail_amps(b->v5, true) > 2 * header_amps)
		add_supply(b, b->v5, "for the display");
	else
		feed_from_header(b, b->v5, "5 V", header_amps);
	add_bulk_capacitors(b);

	for (struct net *net = b->c->nets; net; net = net->next) {
		if (net->kind != NET_SUPPLY || !same(net->name, "VCOL"))
			continue;
		add_supply(b, net, "for the columns");
		if (!b->w->settings[COLUMN_DRIVER].line)
			capacitor_add(b->c, 470 * UF, net, "beside the MOSFETs");
	}
	for (struct component *part = b->c->components; part; part = part->next) {
		if (part->role == ROLE_COLUMN_DRIVER) {
			join_first(b->ground, leg_find(part, "GND"));
			break;
		}
	}
}
