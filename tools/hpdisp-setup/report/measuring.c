// SPDX-License-Identifier: GPL-2.0
/* What a meter must read in the empty sockets. The readings come from the circuit's levels. */

#include "../circuit/displays.h"
#include "../circuit/levels.h"
#include "../circuit/netlist.h"
#include "page.h"

#define READING_COLUMNS	19
#define LIGHT_ALL_COLUMNS \
	"run \"sudo hpdispctl brightness 100%\" and \"sudo hpdispctl text 8888\", "

static const char *within_5_percent(double volts)
{
	return volts > 4 ? "4.75 to 5.25 V" : "3.15 to 3.45 V";
}

static bool is_column(const struct leg *leg)
{
	return starts_with(leg->signal, "COL");
}

/* The most that the line of a display's pin can carry */
static double top_volts(const struct leg *leg)
{
	const struct component *source = control_net(leg)->legs->component;

	if (source->role == ROLE_TRANSISTOR && !source->rail)
		return 0.5;
	return source->rail && source->rail->volts < 4 ? 3.45 : 5.25;
}

static const char *signal_reading(const struct leg *leg, unsigned int states)
{
	if (states == LOW)
		return text("under %g V", leg->input->low);
	if (states == HIGH)
		return text("%g to %g V", leg->input->high, top_volts(leg));
	return text("under %g V", top_volts(leg));
}

static const char *without_driver(const struct leg *leg, const struct scene *scene, bool is_known)
{
	if (leg->net->kind == NET_SUPPLY && (is_known || !leg->net->switched))
		return rail_volts(leg->net, scene) ? within_5_percent(leg->net->volts) :
						     "under 0.3 V";
	if (leg->net->kind == NET_SUPPLY)
		return "under 5.25 V";
	if (is_column(leg))
		return leg_drives(leg->net->legs, scene) == FLOATS ? "under 0.1 V" : "under 3.45 V";
	if (leg->input->led_ohms || !is_known)
		return signal_reading(leg, ANY_LEVEL);
	if (!rail_volts(leg->component->rail, scene))
		return signal_reading(leg, LOW);
	/* The other lines may be at either level, as a bus that is on may leave them. */
	if (!leg->is_strobe && !has_word("VB CUE RST ", leg->signal))
		return signal_reading(leg, ANY_LEVEL);
	return signal_reading(leg, leg_reads(leg, scene));
}

static const char *with_driver(const struct leg *leg)
{
	if (leg->net->kind == NET_SUPPLY)
		return within_5_percent(leg->net->volts);
	/* A fifth of the column supply, or less where the driver limits the power */
	if (is_column(leg))
		return "0.1 to 0.7 V";
	if (leg->is_strobe || has_word("RST CLR ", leg->signal))
		return signal_reading(leg, HIGH);
	return signal_reading(leg, same(leg->signal, "CUE") ? LOW : ANY_LEVEL);
}

static const char *table_row(const struct leg *leg, const struct scene *scene, bool is_known)
{
	const char *pin = leg->number ? text("%2d  %s", leg->number, leg->name) : leg->name;
	const char *before = "0 V", *after = "0 V";

	/* With no display in a socket, nothing drives a chain from one to the next. */
	if (leg->net && leg->net->kind != NET_GROUND && !leg->net->legs->component->display) {
		before = without_driver(leg, scene, is_known);
		after = with_driver(leg);
	}
	return text("  %s%s%s\n", padded(pin, READING_COLUMNS), padded(before, READING_COLUMNS),
		    after);
}

static const char *table_of(const struct component *part, const struct scene *scene, bool is_known)
{
	const char *table = "";

	for (struct leg *leg = part->legs; leg->name; leg++)
		table = text("%s%s", table, table_row(leg, scene, is_known));
	return table;
}

static void print_tables(FILE *out, const struct circuit *c)
{
	struct scene scene = power_up;
	struct strings refs = { };
	bool is_known = true;

	scene.empty = true;
	for (struct component *part = c->components; part; part = part->next) {
		if (part->switches_supply && !part->rail) {
			is_known = leg_drives(leg_find(part, "C"), &scene) == FLOATS;
			scene.switched_off = true;
		}
	}

	for (struct component *part = c->components; part; part = part->next) {
		const struct component *next = part->next;
		const char *table;

		if (!part->display)
			continue;
		table = table_of(part, &scene, is_known);
		strings_add(&refs, part->ref);
		if (next && next->display && same(table, table_of(next, &scene, is_known)))
			continue;
		fprintf(out, "\n  %s%s%s\n%s", padded(ref_list(&refs), READING_COLUMNS),
			padded("No driver", READING_COLUMNS), "With the driver", table);
		refs = (struct strings){ };
	}
}

/* The resistors that a display's pin relies on: those of bare LEDs, and those that hold it low */
static void print_resistances(FILE *out, const struct circuit *c)
{
	for (struct component *part = c->components; part; part = part->next) {
		for (int end = 0; part->role == ROLE_RESISTOR && end < 2; end++) {
			const struct net *far = part->legs[!end].net;
			const struct leg *pin = part->legs[end].net->legs;

			while (pin && !pin->component->display)
				pin = pin->next;
			if (!pin || pin->net->kind != NET_SIGNAL || far->kind == NET_SUPPLY)
				continue;
			item(out, "From %s to %s there must be %s%s.", leg_title(pin),
			     leg_title(far->legs), part->value,
			     far->kind == NET_GROUND ? ", or somewhat less" : "");
		}
	}
}

static void print_unplugged(FILE *out, const struct circuit *c)
{
	const char *rails = "";

	for (struct net *net = c->nets; net; net = net->next)
		if (net->kind != NET_SIGNAL)
			rails = text("%s%s%s at %s", rails, *rails ? ", " : "", net->name,
				     leg_title(net->legs));

	paragraph(out, "With everything unplugged:\n");
	item(out,
	     "Each wire must read, from end to end, within 1 Ω of what the probes read when they touch, and no pin of a socket may be joined to its neighbour unless the list joins them.");
	item(out,
	     "No two of these may be joined: %s. Once the capacitors have charged, expect over 100 Ω.",
	     rails);
	item(out,
	     "Each GPIO that has a wire must read over 100 Ω to each of those. 5 V on such a pin destroys the board as soon as it is powered.");
	print_resistances(out, c);
	for (struct component *part = c->components; part; part = part->next)
		if (part->role == ROLE_SUPPLY)
			item(out,
			     "Take both wires off %s, and turn it on by itself. With the black probe on its (-), its (+) must read %s, with no minus sign. Turn it off, and put the wires back.",
			     part->ref, within_5_percent(part->volts));
}

static void print_driver_test(FILE *out, const struct component *driver)
{
	paragraph(out,
		  "Test %s with the wires taken off its IN pins, and with a red LED and 220 Ω from each OUT pin to ground, the LED's short leg towards ground. Do not skip this: with a broken wire it can work, and protect nothing.\n",
		  driver->ref);
	item(out,
	     "Turn on the column supply with the board unplugged, and then boot the board. All five LEDs must stay dark.");
	item(out,
	     "Touch each IN pin with a wire from the board's 3.3 V. Its LED must give one short flash, and then stay dark for as long as you hold the wire there.");
	item(out, "Unplug everything, take the LEDs out, and put those wires back.");
}

static void print_column_test(FILE *out, const struct component *module)
{
	const struct leg *column = leg_find(module, "COL0");
	const struct leg *supply = column->net->legs->component->rail->legs;
	bool stays_off = leg_drives(column->net->legs, &board_dead) == FLOATS;

	paragraph(out,
		  "Put 1 kΩ from each of pins 1 to 5 to pin 11 of the socket that you measure, until step 4. Then turn on only %s, with the board unplugged, and put the black probe on pin 11:\n",
		  supply->component->ref);
	item(out, "The switches' supply, at %s, must read %s. 5 V there burns the part.",
	     leg_title(supply->next), within_5_percent(supply->net->volts));
	item(out, stays_off ? "Pins 1 to 5 must each read under 0.1 V." :
			      "Pin 8 (VB) must read under 0.8 V, since the columns may be on.");
}

void print_measuring(FILE *out, const struct circuit *c)
{
	const struct component *module = c->components;
	bool has_columns, board_last = false;

	while (!module->display)
		module = module->next;
	has_columns = leg_find(module, "COL0");

	print_unplugged(out, c);
	for (struct component *part = c->components; part; part = part->next) {
		/* An HCMS's logic is on the board's own 3.3 V, so its inputs never lead it. */
		board_last |= part->role == ROLE_SUPPLY && !module->display->ics;
		if (part->inside)
			print_driver_test(out, part);
	}
	if (has_columns)
		print_column_test(out, module);

	paragraph(out,
		  "Power up with the chips in place%s, and measure each socket, with the black probe on its own ground pin%s. Do so first with no driver. Then run \"sudo hpdisp-setup FILE --install\", reboot, %sand measure again. Take up to 0.1 V as 0 V, since a meter wanders on an open pin. If a reading differs, stop and find the cause.",
		  board_last ? ", turning the board on last" : "",
		  leg_find(module, "GND") ? "" : ", or else on the board's",
		  has_columns ? LIGHT_ALL_COLUMNS : "");
	print_tables(out, c);
	if (has_columns)
		paragraph(out,
			  "A column is on for a fifth of the time, so it reads a fifth of its supply. More than 0.7 V with the driver means that it stays on, as with the wrong polarity, or that the supply is too high.");
}
