// SPDX-License-Identifier: GPL-2.0
/* The wires, the resistors and the capacitors, by the pins at both their ends */

#include <stdlib.h>
#include <string.h>

#include "../circuit/devices.h"
#include "page.h"

#define NAME_COLUMNS	11
#define FROM_COLUMNS	25

static bool is_passive(const struct leg *leg)
{
	return leg->component->role >= ROLE_RESISTOR;
}

static const struct leg *first_pin(const struct net *net)
{
	const struct leg *leg = net->legs;

	while (is_passive(leg))
		leg = leg->next;
	return leg;
}

static bool is_alike(const struct leg *a, const struct leg *b)
{
	return a->number == b->number && same(a->name, b->name) &&
	       same(a->component->kind, b->component->kind);
}

/* That pin of all the packages of its kind, or NULL if an earlier leg has stood for it */
static const char *all_alike(const struct leg *pin, const struct leg *from)
{
	struct strings refs = { };

	for (const struct leg *leg = from->next; leg; leg = leg->next) {
		if (!is_alike(leg, pin))
			continue;
		if (!refs.count && leg != pin)
			return NULL;
		if (!refs.count || !same(refs.at[refs.count - 1], leg->component->ref))
			strings_add(&refs, leg->component->ref);
	}
	return text("%s%s", ref_list(&refs), leg_title(pin) + strlen(pin->component->ref));
}

static void print_net(FILE *out, const struct net *net)
{
	const struct leg *from = first_pin(net);
	const char *lead = text("%s%s", padded(net->name, NAME_COLUMNS),
				padded(leg_title(from), FROM_COLUMNS));

	for (const struct leg *leg = from->next; leg; leg = leg->next) {
		const char *to = is_passive(leg) ? NULL : all_alike(leg, from);

		if (!to)
			continue;
		hang(out, text("  %s->  ", lead), to);
		lead = padded("", NAME_COLUMNS + FROM_COLUMNS);
	}
}

static const struct leg *nearest_ground(const struct leg *pin)
{
	const struct leg *best = NULL;

	for (struct leg *leg = pin->component->legs; leg->name; leg++)
		if (leg->direction == LEG_GROUND &&
		    (!best || abs(leg->number - pin->number) < abs(best->number - pin->number)))
			best = leg;
	return best;
}

static void print_passive(FILE *out, const struct component *part, int width)
{
	const struct leg *a = part->beside ?: first_pin(part->legs[0].net);
	const struct leg *b = part->beside ? nearest_ground(a) : NULL;
	const char *ends;

	b = b ?: first_pin(part->legs[1].net);
	if (part->farads > UF)
		ends = text("+ at %s, - at %s", leg_title(a), leg_title(b));
	else
		ends = text("%s to %s", leg_title(a), leg_title(b));
	hang(out, text("  %s%s", padded(part->ref, 8), padded(part->value, width)),
	     part->beside ? ends : text("%s; %s", ends, part->purpose));
}

static const char *open_pins(const struct component *part)
{
	const char *pins = "";

	for (struct leg *leg = part->legs; leg->name; leg++)
		if (!leg->net && part->role != ROLE_HEADER)
			pins = text("%s%s%s", pins, *pins ? ", " : "",
				    leg->number ? text("%d", leg->number) : leg->name);
	return pins;
}

static void print_open_pins(FILE *out, const struct circuit *c)
{
	struct strings refs = { };
	bool any = false;

	for (struct component *part = c->components; part; part = part->next) {
		const char *pins = open_pins(part);

		if (!*pins)
			continue;
		if (!any)
			paragraph(out, "Leave these pins open:\n");
		any = true;
		strings_add(&refs, part->ref);
		if (part->next && same(open_pins(part->next), pins))
			continue;
		hang(out, text("  %s: ", ref_list(&refs)), pins);
		refs = (struct strings){ };
	}
}

static void print_connections(FILE *out, const struct circuit *c)
{
	for (struct net *net = c->nets; net; net = net->next)
		print_net(out, net);

	paragraph(out,
		  "Put each of these between its two pins, and each capacitor close to its package.\n");
	for (struct component *part = c->components; part; part = part->next)
		if (part->role >= ROLE_RESISTOR)
			print_passive(out, part, c->wiring ? 9 : 13);
	print_open_pins(out, c);
}

void print_wiring(FILE *out, const struct circuit *c)
{
	const char *header = c->is_pi ?
		"J1 is the Pi's header, which is not counted like a chip: its odd pins are in one row, and its even pins in the other. Pin 1 has the square pad, seen from below, and pin 2 is across from it."
		: "J1 is the board, whose manual says where each pin is.";

	paragraph(out,
		  "Join the pin on the left to each pin on its right. %s Wire sockets in place of the displays, and count their pins as step 4 draws them: from the front, since the solder side mirrors them. A chip's pins count anticlockwise from its notch, seen from above.\n",
		  header);
	print_connections(out, c);

	for (struct component *part = c->components; part; part = part->next) {
		if (!part->inside)
			continue;
		paragraph(out, "Build %s, %s, like this:\n", part->ref, part->inside->title);
		print_connections(out, part->inside);
	}
}
