// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "levels.h"
#include "netlist.h"

/* An NPN, and the MOSFET, may start to conduct at the first, and are fully on at the second. */
#define THRESHOLD_VOLTS	0.5
#define FULLY_ON_VOLTS	2.0
#define DRIVEN_LOW	0.1

struct level load_level(const struct load *load)
{
	struct level level = { 0, DISPLAY_VOLTS, !load->highest.siemens };

	if (level.is_open)
		return level;
	level.most = MIN(load->highest.amps / load->highest.siemens, DISPLAY_VOLTS);
	level.least = MIN(MAX(load->lowest.amps / load->lowest.siemens, 0), load->clamp);
	return level;
}

/* A chip's levels fall with its supply. */
static double scale(const struct component *part, const struct scene *scene)
{
	return part->rail ? rail_volts(part->rail, scene) / part->rail->volts : 1;
}

unsigned int leg_reads(const struct leg *leg, const struct scene *scene)
{
	struct level level = net_level(leg->net, scene);

	if (level.most <= leg->input->low * scale(leg->component, scene))
		return LOW;
	if (level.least >= leg->input->high * scale(leg->component, scene))
		return HIGH;
	return ANY_LEVEL;
}

const struct net *control_net(const struct leg *control)
{
	for (struct leg *leg = control->net->legs; leg; leg = leg->next)
		if (leg->component->role == ROLE_RESISTOR && far_leg(leg)->net->kind == NET_SIGNAL)
			return far_leg(leg)->net;
	return control->net;
}

static unsigned int transistor_drives(const struct leg *leg, const struct scene *scene)
{
	const struct component *part = leg->component;
	unsigned int on = part->rail ? HIGH : LOW;
	struct level level;

	if (part->switches_supply && !scene->empty)
		return scene->switched_off ? FLOATS : on;

	level = net_level(control_net(leg->follows), scene);
	if (part->rail)
		level = (struct level){ part->rail->volts - level.most,
					.most = part->rail->volts - level.least };
	if (level.is_open || level.most < THRESHOLD_VOLTS)
		return FLOATS;
	return level.least < FULLY_ON_VOLTS ? on | FLOATS : on;
}

static unsigned int display_drives(const struct leg *leg, const struct scene *scene)
{
	const struct component *part = leg->component;

	if (scene->empty)
		return FLOATS;
	if (leg->direction == LEG_OUTPUT)
		return ANY_LEVEL;
	if (leg_reads(leg_find(part, "RD"), scene) & leg_reads(leg_find(part, "CE"), scene) & LOW)
		return ANY_LEVEL | FLOATS;
	return FLOATS;
}

static unsigned int inverse(unsigned int states)
{
	return states == ANY_LEVEL ? ANY_LEVEL : states ^ ANY_LEVEL;
}

static unsigned int chip_drives(const struct leg *leg, const struct scene *scene)
{
	const struct component *part = leg->component;
	const struct device *device = part->device;
	const struct leg *turn = leg_find(part, "DIR");
	unsigned int enabled = HIGH, forward = turn ? leg_reads(turn, scene) : HIGH,
		     states = ANY_LEVEL;

	if (device->enable) {
		enabled = leg_reads(gate_leg(part, device->enable, leg->name[0] - '0'), scene);
		if (!device->enable_high)
			enabled = inverse(enabled);
	}
	if (enabled == LOW || (turn && forward == (leg->follows ? LOW : HIGH)))
		return FLOATS;

	if (leg->follows && forward == HIGH)
		states = leg_reads(leg->follows, scene);
	if (device->inverts)
		states = inverse(states);
	return enabled == ANY_LEVEL || forward == ANY_LEVEL ? states | FLOATS : states;
}

unsigned int leg_drives(const struct leg *leg, const struct scene *scene)
{
	const struct component *part = leg->component;

	if (leg->direction != LEG_OUTPUT && leg->direction != LEG_TWO_WAY)
		return FLOATS;
	if (part->role == ROLE_TRANSISTOR)
		return transistor_drives(leg, scene);
	if (!rail_volts(part->rail, scene))
		return FLOATS;

	switch (part->role) {
	case ROLE_HEADER:
	case ROLE_EXPANDER:
		if (scene->running)
			return ANY_LEVEL;
		return part->device->starts_high ? HIGH : FLOATS;
	case ROLE_COLUMN_DRIVER:
		/* It cuts off a line that stays high. */
		return scene->running ? HIGH | FLOATS : FLOATS;
	case ROLE_DISPLAY:
		return display_drives(leg, scene);
	default:
		return chip_drives(leg, scene);
	}
}

static void widen(struct level *level, double least, double most)
{
	level->least = MIN(level->least, least);
	level->most = MAX(level->most, most);
}

struct level net_level(const struct net *net, const struct scene *scene)
{
	struct level level = { .least = 2 * DISPLAY_VOLTS }, undriven;
	struct load load = load_none(0);
	bool may_float = true;

	if (!net)
		return load_level(&load);
	if (net->kind != NET_SIGNAL)
		return (struct level){ rail_volts(net, scene), .most = rail_volts(net, scene) };

	for (struct leg *leg = net->legs; leg; leg = leg->next) {
		const struct component *part = leg->component;
		unsigned int states = leg_drives(leg, scene);

		if (states & LOW)
			widen(&level, 0, DRIVEN_LOW);
		if (states & HIGH)
			widen(&level, part->device->output->high * scale(part, scene),
			      rail_volts(part->rail, scene));
		may_float &= !!(states & FLOATS);
		load_add(&load, leg, scene);
	}
	if (!may_float)
		return level;

	undriven = load_level(&load);
	level.is_open = undriven.is_open && !level.most;
	widen(&level, undriven.least, undriven.most);
	return level;
}
