// SPDX-License-Identifier: GPL-2.0

#include "../wiring/wiring.h"
#include "levels.h"
#include "netlist.h"
#include "rules.h"

#define STARTS_LOW	"a pin of the board that starts low, such as a Pi's GPIO9 to GPIO27"

static const struct hazard safe;

static __printf(3, 4) struct hazard broken(enum rule broke, const struct net *net,
					   const char *format, ...)
{
	struct hazard hazard = { broke, .line = net ? net->line : 0 };
	va_list args;

	va_start(args, format);
	hazard.text = vtext(format, args);
	va_end(args);
	return hazard;
}

static int times_listed(const struct leg *leg)
{
	int count = 0;

	for (struct leg *other = leg->net->legs; other; other = other->next)
		count += other == leg;
	return count;
}

static struct hazard check_membership(const struct circuit *c)
{
	for (struct net *net = c->nets; net; net = net->next)
		for (struct leg *leg = net->legs; leg; leg = leg->next)
			if (leg->net != net || times_listed(leg) != 1)
				return broken(RULE_ONE_NET, net,
					      "%s is on two nets; give each its own pin",
					      leg_title(leg));
	return safe;
}

static bool meets_supply(const struct leg *leg)
{
	const struct leg *first = leg->net->legs;

	if (leg->direction == LEG_SOURCE)
		return first->direction != LEG_SOURCE || leg->net->kind != NET_SUPPLY ||
		       leg->component->role != first->component->role;
	if (leg->direction == LEG_GROUND)
		return leg->net->kind != NET_GROUND;
	return leg->net->kind != NET_SIGNAL && leg_drives(leg, &running) != FLOATS;
}

static bool is_fed(const struct leg *input)
{
	if (!input->net)
		return false;
	if (input->net->kind == NET_GROUND)
		return input->direction != LEG_POWER;
	for (struct leg *leg = input->net->legs; leg; leg = leg->next)
		if (leg != input && leg->direction != LEG_INPUT && leg->direction != LEG_POWER &&
		    leg->component->role != ROLE_CAPACITOR &&
		    (leg->direction != LEG_TWO_WAY || leg_drives(leg, &running) != FLOATS))
			return true;
	return false;
}

static bool needs_feed(const struct leg *leg)
{
	enum component_role role = leg->component->role;

	if (leg->direction == LEG_TWO_WAY)
		return role == ROLE_DISPLAY || (role == ROLE_BUFFER && !leg->follows);
	return leg->direction == LEG_INPUT || leg->direction == LEG_POWER ||
	       (leg->direction == LEG_GROUND && role != ROLE_HEADER);
}

static struct hazard check_pins(const struct circuit *c)
{
	for (struct component *part = c->components; part; part = part->next)
		for (struct leg *leg = part->legs; leg->name; leg++)
			if (needs_feed(leg) && !is_fed(leg))
				return broken(RULE_OPEN, leg->net,
					      "%s is left open; tie it, or give it a pin",
					      leg_title(leg));
	for (struct component *part = c->components; part; part = part->next)
		for (struct leg *leg = part->legs; leg->name; leg++)
			if (leg->net && (leg->direction == LEG_UNUSED || meets_supply(leg)))
				return broken(RULE_SUPPLY, leg->net,
					      "%s must not meet %s; take that wire out",
					      leg_title(leg), leg->net->name);
	return safe;
}

static struct hazard check_output(const struct leg *leg)
{
	static const struct {
		enum rule rule;
		const char *words;
	} faults[] = {
		[ABOVE_RATING] = { RULE_RATING, "takes a pin above its rating" },
		[HIGH_TOO_LOW] = { RULE_LEVEL, "cannot give a high enough level" },
		[LOW_TOO_HIGH] = { RULE_LEVEL, "cannot give a low enough level" },
		[TOO_MUCH_CURRENT] = { RULE_PIN_CURRENT, "carries more current than it may" },
	};
	struct load load = load_on(leg, &running);
	enum fault fault = load_fault(leg, &load);

	if (!fault)
		return safe;
	return broken(faults[fault].rule, leg->net,
		      "on %s, the %s's %s %s; use another pin, or split the display in two",
		      leg->net->name, leg->component->value, leg->name, faults[fault].words);
}

/* A bare LED has one resistor, to itself, of at least its datasheet's value. */
static bool is_unlimited(const struct leg *led)
{
	for (struct leg *leg = led->net->legs; leg; leg = leg->next)
		if (leg != led && (leg->component->ohms < led->input->led_ohms ||
				   far_leg(leg)->net->kind == NET_SUPPLY))
			return true;
	return false;
}

static struct hazard check_input(const struct leg *leg)
{
	struct level level;

	if (leg->input->led_ohms && is_unlimited(leg))
		return broken(RULE_PIN_CURRENT, leg->net, "%s is a bare LED; give it %s of its own",
			      leg_title(leg), quantity(leg->input->led_ohms, "Ω"));
	if (leg->net->kind == NET_SIGNAL && (leg->input->limit || !leg->component->rail ||
					     !leg->component->rail->switched))
		return safe;

	level = net_level(leg->net, &switched_off);
	if (!level.is_open &&
	    level.most >
		    (leg->input->limit ?: rail_volts(leg->component->rail, &switched_off) + 0.3))
		return broken(RULE_RATING, leg->net,
			      "%s can be taken above its rating; feed it from the part's own supply",
			      leg_title(leg));
	return safe;
}

static struct hazard check_loads(const struct circuit *c)
{
	struct hazard hazard = safe;

	for (struct net *net = c->nets; net; net = net->next) {
		for (struct leg *leg = net->legs; leg; leg = leg->next) {
			if (net->kind == NET_SIGNAL && leg_drives(leg, &running) != FLOATS)
				hazard = check_output(leg);
			if (!hazard.rule && leg->input)
				hazard = check_input(leg);
			if (hazard.rule)
				return hazard;
		}
	}
	return safe;
}

static struct hazard check_totals(const struct circuit *c)
{
	for (struct component *part = c->components; part; part = part->next) {
		double limit = part->device ? part->device->output->total_amps : 0;

		if (limit && component_amps(part) > limit)
			return broken(RULE_PACKAGE_CURRENT, NULL,
				      "the pins of %s carry over %s together; move some lines to a chip",
				      part->value, quantity(limit, "A"));
	}
	for (struct net *net = c->nets; net; net = net->next) {
		double amps = 0, peak = 0;

		for (struct leg *leg = net->legs; leg; leg = leg->next) {
			amps += leg->direction == LEG_SOURCE ? leg->amps : 0;
			peak += leg->direction == LEG_SOURCE ? leg->peak_amps : 0;
		}
		if (rail_amps(net, false) > amps || rail_amps(net, true) > peak)
			return broken(RULE_SUPPLY_CURRENT, NULL,
				      "the circuit takes %s from %s, which may give %s; use fewer modules",
				      quantity(rail_amps(net, true), "A"), net->name,
				      quantity(amps, "A"));
	}
	return safe;
}

/* Follows a line back to its source, and says why its level cannot be relied on. */
static const char *blame(const struct net *net)
{
	const struct leg *source = net->legs;
	const struct component *part = source->component;

	if (part->role == ROLE_INVERTER)
		return "it is behind an inverter, which turns a dead pin's low into a high";
	if (source->follows)
		return blame(control_net(source->follows));
	if (part->chip && part->role == ROLE_REGISTER)
		return text("the outputs of %s can be random", part->chip->name);
	if (part->chip)
		return text("the pins of %s can be high", part->chip->name);
	if (source->pull == PULL_FIXED_UP)
		return text("the board has 1.8 kΩ from %s to 3.3 V", source->name);
	return text("no resistor can hold %s", source->name);
}

static struct hazard check_dark(const struct component *part, const struct scene *scene)
{
	const struct leg *vb = leg_find(part, "VB");

	if (!vb || leg_reads(vb, scene) == LOW)
		return safe;
	for (struct leg *leg = part->legs; leg->name; leg++) {
		const struct net *cause = vb->net->kind == NET_SIGNAL ? vb->net : leg->net;

		if (!starts_with(leg->signal, "COL") || leg_drives(leg->net->legs, scene) == FLOATS)
			continue;
		return broken(RULE_DARK, cause,
			      "%s, %s can be on with VB high, which can destroy the part, because %s; put VB straight on %s",
			      scene->when, leg->signal, blame(cause), STARTS_LOW);
	}
	return safe;
}

static struct hazard check_cue(const struct component *part, const struct scene *scene)
{
	const struct leg *cue = leg_find(part, "CUE");

	if (!cue || leg_reads(cue, scene) == LOW)
		return safe;
	return broken(RULE_CUE, cue->net,
		      "%s, CUE can be high and light cursors for longer than the part allows, because %s; tie CUE low, or put it straight on %s",
		      scene->when, blame(cue->net), STARTS_LOW);
}

/* Whether @a is a transceiver that lets go just when the display of @b drives */
static bool turns_with(const struct leg *a, const struct leg *b)
{
	const struct leg *turn = leg_find(a->component, "DIR"),
			 *read = leg_find(b->component, "RD");

	return turn && read && turn->net == read->net;
}

/* A running driver turns its own lines round, and reads one module at a time. */
static bool can_fight(const struct leg *leg, const struct scene *scene)
{
	enum component_role role = leg->component->role;

	if (leg->direction == LEG_TWO_WAY && (role == ROLE_HEADER || role == ROLE_EXPANDER))
		return false;
	return leg_drives(leg, scene) != FLOATS;
}

static struct hazard check_fights(const struct net *net, const struct scene *scene)
{
	for (struct leg *a = net->legs; a; a = a->next) {
		if (!can_fight(a, scene))
			continue;
		for (const struct leg *b = a->next; b; b = b->next) {
			bool are_modules = a->component->display && b->component->display;

			if ((scene->running && are_modules && a->direction == LEG_TWO_WAY) ||
			    !can_fight(b, scene) || turns_with(a, b) || turns_with(b, a))
				continue;
			return broken(RULE_FIGHT, net,
				      "%s, the %s and the %s can drive %s against each other; tie RD high, or put RD and the data straight on the board's pins",
				      scene->when, a->component->value, b->component->value,
				      net->name);
		}
	}
	return safe;
}

static bool is_adrift(const struct leg *input)
{
	for (struct leg *leg = input->net->legs; leg; leg = leg->next) {
		if (leg_drives(leg, &power_up) == FLOATS)
			continue;
		return leg->follows && is_adrift(leg->follows);
	}
	return leg_reads(input, &power_up) == ANY_LEVEL;
}

static struct hazard check_without_driver(const struct circuit *c)
{
	static const struct scene *const scenes[] = { &power_up, &board_dead, &running };
	struct hazard hazard = safe;

	for (struct component *part = c->components; part; part = part->next) {
		for (int i = 0; part->display && !scenes[i]->running && !hazard.rule; i++) {
			hazard = check_dark(part, scenes[i]);
			if (!hazard.rule)
				hazard = check_cue(part, scenes[i]);
		}
		if (part->display && !hazard.rule)
			hazard = check_dark(part, &sagging);
	}
	for (struct net *net = c->nets; net; net = net->next)
		for (int i = 0; i < COUNT(scenes) && net->kind == NET_SIGNAL && !hazard.rule; i++)
			hazard = check_fights(net, scenes[i]);
	if (hazard.rule)
		return hazard;

	for (struct component *part = c->components; part; part = part->next)
		for (struct leg *leg = part->legs; leg->name; leg++)
			if (leg->is_strobe && is_adrift(leg))
				return broken(RULE_STROBE, leg->net,
					      "%s floats until the driver loads, because %s; use another pin",
					      leg->net->name, blame(leg->net));
	return safe;
}

struct hazard circuit_judge(const struct circuit *c)
{
	static struct hazard (*const checks[])(const struct circuit *c) = {
		check_membership, check_pins, check_loads, check_totals, check_without_driver,
	};
	struct hazard hazard = safe;

	for (int i = 0; i < COUNT(checks) && !hazard.rule; i++)
		hazard = checks[i](c);
	hazard.line = hazard.line ?: c->wiring->part_line;
	return hazard;
}
