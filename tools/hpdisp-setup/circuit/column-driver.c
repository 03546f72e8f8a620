// SPDX-License-Identifier: GPL-2.0
/*
 * The protective column driver. Each line's average is compared with 27 % of the board's
 * 3.3 V, and one that passes that turns all five switches off. tests/circuit simulates it.
 */

#include "builder.h"

#define CHANNELS	5
#define PER_PACKAGE	4

struct driver {
	struct circuit *c;
	struct component *edge, *nands[2], *comparators[2];
	struct net *ground, *supply, *v3, *reference, *enable;
};

static struct net *signal_at(struct circuit *c, const char *name, int channel, struct leg *leg)
{
	struct net *net = net_add(c, NET_SIGNAL, text("%s%d", name, channel));

	join(net, leg);
	return net;
}

static void add_channel(struct driver *d, int channel)
{
	const struct component *nand = d->nands[(channel - 1) / PER_PACKAGE];
	const struct component *comparator = d->comparators[(channel - 1) / PER_PACKAGE];
	struct component *mosfet = device_add(d->c, ROLE_TRANSISTOR, "pmos", d->supply);
	int unit = (channel - 1) % PER_PACKAGE + 1;
	struct net *line = signal_at(d->c, "LINE", channel, gate_leg(d->edge, "IN%d", channel));
	struct net *input = signal_at(d->c, "INPUT", channel, gate_leg(nand, "%dA", unit));
	struct net *drive = signal_at(d->c, "DRIVE", channel, gate_leg(nand, "%dY", unit));
	struct net *gate = signal_at(d->c, "GATE", channel, leg_find(mosfet, "G"));
	struct net *average = signal_at(d->c, "AVERAGE", channel,
					gate_leg(comparator, "%dIN-", unit));
	struct component *timer;

	mosfet->purpose = "switches a column";
	join(signal_at(d->c, "COLUMN", channel, leg_find(mosfet, "D")),
	     gate_leg(d->edge, "OUT%d", channel));
	join(d->enable, gate_leg(comparator, "%dOUT", unit));
	join(d->enable, gate_leg(nand, "%dB", unit));
	join(d->reference, gate_leg(comparator, "%dIN+", unit));

	resistor_add(d->c, 3300, line, d->ground, "holds the line low");
	resistor_add(d->c, 1000, line, input, "limits the line's current");
	resistor_add(d->c, 150, drive, gate, "limits the gate's current");
	resistor_add(d->c, 10000, gate, d->supply, "holds the column off");
	resistor_add(d->c, 47000, line, average, "averages the line");
	timer = capacitor_add(d->c, 0.47 * UF, average, "sets the time limit");
	timer->value = "470 nF 10 % film";
}

struct circuit *column_driver_inside(const struct component *driver)
{
	struct driver d = { .c = allocate(sizeof(*d.c)) };

	d.c->title = "the protective column driver";
	d.c->board = "";
	d.edge = component_add(d.c, ROLE_HEADER, "header", "its connector", driver->leg_count);
	for (struct leg *leg = driver->legs; leg->name; leg++)
		leg_add(d.edge, 0, leg->name, LEG_PASSIVE);
	d.ground = net_add(d.c, NET_GROUND, "GND");
	d.supply = add_rail(d.c, "VCOL", LOGIC_VOLTS);
	d.v3 = add_rail(d.c, "3V3", LOGIC_VOLTS);
	for (struct net *net = d.c->nets; net; net = net->next)
		join(net, leg_find(d.edge, net->name));
	d.reference = net_add(d.c, NET_SIGNAL, "REFERENCE");
	d.enable = net_add(d.c, NET_SIGNAL, "ENABLE");

	for (int i = 0; i < COUNT(d.nands); i++) {
		d.nands[i] = device_add(d.c, ROLE_GATE, "74hc132", d.supply);
		d.nands[i]->purpose = "not the 74HCT132, which needs 5 V";
	}
	for (int i = 0; i < COUNT(d.comparators); i++) {
		d.comparators[i] = device_add(d.c, ROLE_GATE, "lm339", d.v3);
		d.comparators[i]->purpose = "its supply pins are in the middle of its rows";
	}
	for (int channel = 1; channel <= CHANNELS; channel++)
		add_channel(&d, channel);

	resistor_add(d.c, 27000, d.reference, d.v3, "sets the limit");
	resistor_add(d.c, 10000, d.reference, d.ground, "sets the limit");
	resistor_add(d.c, 47000, d.enable, d.v3, "holds ENABLE high");
	capacitor_add(d.c, 0.1 * UF, d.enable, "slows the return of ENABLE");
	capacitor_add(d.c, 470 * UF, d.supply,
		      "beside the MOSFETs; the grounds meet at its negative end");
	finish_packages(d.c);
	for (struct component *part = d.c->components; part; part = part->next) {
		part->ref = part == d.edge ? driver->ref : text("%s.%s", driver->ref, part->ref);
		if (part->role == ROLE_RESISTOR)
			part->value = text("%s 1 %%", part->value);
	}
	return d.c;
}
