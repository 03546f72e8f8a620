// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "netlist.h"

#define CHIP_AMPS	MA

const char *next_word(const char **list)
{
	int length = strcspn(*list, " ");
	const char *word = text("%.*s", length, *list);

	*list += length + 1;
	return word;
}

bool has_word(const char *list, const char *word)
{
	size_t length = strlen(word);

	for (; list && *list; list = strchr(list, ' ') + 1)
		if (!strncmp(list, word, length) && list[length] == ' ')
			return true;
	return false;
}

const char *quantity(double value, const char *unit)
{
	static const char *const prefixes[] = { "n", "µ", "m", "", "k", "M" };
	int prefix = 0;

	for (value *= 1e9; value >= 999.5 && prefix < COUNT(prefixes) - 1; value /= 1000)
		prefix++;
	return text("%.3g %s%s", value, prefixes[prefix], unit);
}

const char *leg_title(const struct leg *leg)
{
	if (leg->component->role == ROLE_TERMINAL)
		return leg->component->ref;
	if (!leg->number)
		return text("%s (%s)", leg->component->ref, leg->name);
	return text("%s pin %d (%s)", leg->component->ref, leg->number, leg->name);
}

struct leg *leg_find(const struct component *part, const char *name)
{
	for (struct leg *leg = part->legs; leg->name; leg++)
		if (!strcmp(leg->name, name) || !strcmp(leg->signal, name))
			return leg;
	return NULL;
}

struct leg *gate_leg(const struct component *part, const char *pattern, int number)
{
	return leg_find(part, text(pattern, number));
}

struct leg *far_leg(const struct leg *leg)
{
	return &leg->component->legs[leg == leg->component->legs];
}

static bool is_taken(const struct circuit *c, const char *name)
{
	for (struct net *net = c->nets; net; net = net->next)
		if (!strcmp(net->name, name))
			return true;
	return false;
}

struct net *net_add(struct circuit *c, enum net_kind kind, const char *name)
{
	struct net *net = allocate(sizeof(*net)), **link = &c->nets;

	net->kind = kind;
	net->name = name;
	for (int i = 2; is_taken(c, net->name); i++)
		net->name = text("%s.%d", name, i);

	while (*link && (*link)->kind <= kind)
		link = &(*link)->next;
	net->next = *link;
	*link = net;
	return net;
}

struct net *add_rail(struct circuit *c, const char *name, double volts)
{
	struct net *rail = net_add(c, NET_SUPPLY, name);

	rail->volts = volts;
	return rail;
}

void join(struct net *net, struct leg *leg)
{
	struct leg **link = &net->legs;

	while (*link)
		link = &(*link)->next;
	*link = leg;
	leg->net = net;
}

void join_first(struct net *net, struct leg *leg)
{
	for (struct leg **link = &net->legs; *link; link = &(*link)->next) {
		if (*link == leg) {
			*link = leg->next;
			break;
		}
	}
	leg->next = net->legs;
	net->legs = leg;
	leg->net = net;
}

static const char *prefix_of(enum component_role role)
{
	static const char *const prefixes[ROLES] = {
		[ROLE_HEADER] = "J", [ROLE_SUPPLY] = "PS", [ROLE_COLUMN_DRIVER] = "A",
		[ROLE_TRANSISTOR] = "Q", [ROLE_DISPLAY] = "DS", [ROLE_TERMINAL] = "TP",
		[ROLE_RESISTOR] = "R", [ROLE_CAPACITOR] = "C",
	};

	return prefixes[role] ?: "U";
}

struct component *component_add(struct circuit *c, enum component_role role, const char *kind,
				const char *value, int legs)
{
	struct component *part = allocate(sizeof(*part)), **link = &c->components;
	int number = 1;

	for (struct component *other = c->components; other; other = other->next)
		number += !strcmp(prefix_of(other->role), prefix_of(role));
	part->ref = text("%s%d", prefix_of(role), number);
	part->role = role;
	part->kind = kind;
	part->value = value;
	part->purpose = "";
	part->legs = allocate((legs + 1) * sizeof(*part->legs));

	while (*link && (*link)->role <= role)
		link = &(*link)->next;
	part->next = *link;
	*link = part;
	return part;
}

struct leg *leg_add(struct component *part, int number, const char *name, enum direction direction)
{
	struct leg *leg = &part->legs[part->leg_count++];

	*leg = (struct leg){ part, number, name, name, .direction = direction };
	if (part->device && (direction == LEG_INPUT || direction == LEG_TWO_WAY))
		leg->input = part->device->input;
	return leg;
}

struct component *device_add(struct circuit *c, enum component_role role, const char *kind,
			     struct net *rail)
{
	/* In the order of enum direction */
	static const char signs[] = ".<>=*+ _";
	const struct device *device = device_find(kind);
	struct component *part;
	int count = 0;

	for (const char *at = device->pins; *at; at++)
		count += *at == ' ';
	part = component_add(c, role, kind, device->name, count);
	part->device = device;
	part->rail = rail;
	if (device->volts)
		part->package.places = count;

	for (const char *list = device->pins; *list;) {
		const char *word = next_word(&list);
		int number = role == ROLE_COLUMN_DRIVER ? 0 : part->leg_count + 1;
		struct leg *leg = leg_add(part, number, word + 1, strchr(signs, *word) - signs);

		if (leg->direction == LEG_GROUND)
			join(c->nets, leg);
		if (leg->direction == LEG_POWER && rail) {
			leg->amps = CHIP_AMPS;
			leg->peak_amps = CHIP_AMPS;
			join(rail, leg);
		}
	}
	for (int i = 1; i <= device->gates; i++)
		gate_leg(part, device->to, i)->follows = gate_leg(part, device->from, i);
	return part;
}

static void add_two_legs(struct component *part, struct net *a, struct net *b, const char *purpose)
{
	struct net *const nets[] = { a, b };

	for (int i = 0; i < COUNT(nets); i++) {
		struct leg *leg = leg_add(part, i + 1, i ? "2" : "1", LEG_PASSIVE);

		if (nets[i])
			join(nets[i], leg);
	}
	part->purpose = purpose;
}

struct component *resistor_add(struct circuit *c, double ohms, struct net *a, struct net *b,
			       const char *purpose)
{
	struct component *part = component_add(c, ROLE_RESISTOR, "resistor",
					       quantity(ohms, "Ω"), 2);

	part->ohms = ohms;
	add_two_legs(part, a, b, purpose);
	return part;
}

struct component *capacitor_add(struct circuit *c, double farads, struct net *net,
				const char *purpose)
{
	struct component *part = component_add(c, ROLE_CAPACITOR, "capacitor",
					       quantity(farads, "F"), 2);

	part->farads = farads;
	add_two_legs(part, net, c->nets, purpose);
	return part;
}

static bool is_spare_input(const struct leg *leg)
{
	if (leg->net || leg->component->role == ROLE_DISPLAY)
		return false;
	if (leg->direction == LEG_TWO_WAY)
		return leg->component->role == ROLE_BUFFER && !leg->follows;
	return leg->direction == LEG_INPUT;
}

void finish_packages(struct circuit *c)
{
	for (struct component *part = c->components; part; part = part->next) {
		if (!part->package.places && part->role != ROLE_DISPLAY)
			continue;
		for (struct leg *leg = part->legs; leg->name; leg++) {
			bool is_high = has_word(part->device->tied_high, leg->name);

			if (is_spare_input(leg))
				join(is_high ? part->rail : c->nets, leg);
			if (leg->direction == LEG_POWER)
				capacitor_add(c, 0.1 * UF, leg->net, "decouples")->beside = leg;
		}
	}
}
