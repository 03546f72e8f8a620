// SPDX-License-Identifier: GPL-2.0

#include <sys/param.h>

#include "load.h"
#include "netlist.h"

#define ANY_VOLTS	100
#define DIODE_VOLTS	0.5
#define RATED_EXCESS	0.3
#define BASE_VOLTS	0.7
#define FIXED_PULL_OHMS	1800
/* Supplies may be that much high, and currents with them. */
#define TOLERANCE	1.05

const struct scene power_up = { "at power-up", .board_volts = LOGIC_VOLTS };
const struct scene sagging = { "while the board's 3.3 V rises or falls", .board_volts = 2.1 };
const struct scene board_dead = { "when the board drops its 3.3 V", .board_volts = 0 };
const struct scene switched_off = { "while VDD is off", LOGIC_VOLTS, .switched_off = true };
const struct scene running = { "while the driver runs", LOGIC_VOLTS, .running = true };

double rail_volts(const struct net *rail, const struct scene *scene)
{
	if (!rail || (rail->switched && scene->switched_off))
		return 0;
	if (rail->legs && rail->legs->component->role == ROLE_HEADER &&
	    rail == rail->legs->component->rail)
		return scene->board_volts;
	return rail->volts;
}

const struct header *header_of(const struct component *part)
{
	return part->device == &pi_header.device ? &pi_header : &unknown_header;
}

struct load load_none(double volts)
{
	return (struct load){ volts, .low = ANY_VOLTS, .limit = ANY_VOLTS, .clamp = ANY_VOLTS };
}

static void tug_add(struct tug *tug, double ohms, double volts)
{
	tug->amps += volts / ohms;
	tug->siemens += 1 / ohms;
}

void load_add_pull(struct load *load, double ohms, double volts)
{
	tug_add(&load->highest, ohms, volts);
	tug_add(&load->lowest, ohms, volts);
	load->sourced += volts / ohms;
	load->sunk += MAX(load->volts - volts, 0) / ohms;
	load->lifted -= MAX(load->volts - volts, 0) / ohms;
}

static void add_levels(struct load *load, const struct input *input, double sourced, double sunk)
{
	load->low = MIN(load->low, input->low);
	load->high = MAX(load->high, input->high);
	load->sourced += sourced;
	load->sunk += sunk;
	load->highest.amps += sourced;
	load->lowest.amps -= sunk;
}

void load_add_input(struct load *load, const struct input *input, double rail)
{
	/* Without a resistor, nothing limits a base or an LED. */
	add_levels(load, input, input->led_ohms ? 1 : input->sourced * !!rail,
		   input->junction ? 1 : input->sunk);
	load->inputs++;
	load->limit = MIN(load->limit, input->limit ?: rail + RATED_EXCESS);
	if (!input->limit)
		load->clamp = MIN(load->clamp, rail + DIODE_VOLTS);
	if (input->lifts && rail > load->volts)
		load->lifted += input->sourced;
	if (input->pull_ohms)
		load_add_pull(load, input->pull_ohms, 0);
}

static void add_resistor(struct load *load, const struct leg *leg, const struct scene *scene)
{
	const struct net *far = far_leg(leg)->net;
	double ohms = leg->component->ohms;

	if (far->kind != NET_SIGNAL) {
		load_add_pull(load, ohms, rail_volts(far, scene));
		return;
	}
	for (struct leg *other = far->legs; other; other = other->next) {
		const struct input *input = other->input;

		if (!input || (scene->empty && other->component->role == ROLE_DISPLAY))
			continue;
		add_levels(load, input, input->sourced * input->led_ohms / ohms,
			   input->junction ? MAX(load->volts - BASE_VOLTS, 0) / ohms : 0);
	}
}

/* Each bound takes the pull that is worst for it. */
static void add_board_pull(struct load *load, const struct leg *leg, double rail)
{
	const struct header *header = header_of(leg->component);

	if (leg->pull == PULL_FIXED_UP) {
		load_add_pull(load, FIXED_PULL_OHMS, rail);
		return;
	}
	if (leg->pull == PULL_DOWN)
		tug_add(&load->highest, header->pull_most, 0);
	else
		tug_add(&load->highest, header->pull_least, rail);
	if (leg->pull == PULL_UP)
		tug_add(&load->lowest, header->pull_most, rail);
	else
		tug_add(&load->lowest, header->pull_least, 0);
}

void load_add(struct load *load, const struct leg *leg, const struct scene *scene)
{
	const struct component *part = leg->component;
	double rail = rail_volts(part->rail, scene);

	if (part->role == ROLE_RESISTOR)
		add_resistor(load, leg, scene);
	if (part->role == ROLE_HEADER)
		add_board_pull(load, leg, rail);
	if (leg->input && !(scene->empty && part->role == ROLE_DISPLAY))
		load_add_input(load, leg->input, rail);
}

struct load load_on(const struct leg *source, const struct scene *scene)
{
	double rail = rail_volts(source->component->rail, scene);
	struct load load = load_none(rail);

	if (source->component->role == ROLE_HEADER)
		add_board_pull(&load, source, rail);
	for (const struct leg *leg = source->net ? source->net->legs : NULL; leg; leg = leg->next)
		if (leg != source)
			load_add(&load, leg, scene);
	return load;
}

enum fault load_fault(const struct leg *source, const struct load *load)
{
	const struct output *output = source->component->device->output;

	if (load->volts > load->limit || load->lifted * TOLERANCE > output->lifted_amps)
		return ABOVE_RATING;
	if (output->sink_amps && load->sourced * TOLERANCE > output->sink_amps)
		return TOO_MUCH_CURRENT;
	if (output->source_amps && load->sunk * TOLERANCE > output->source_amps)
		return TOO_MUCH_CURRENT;
	if (output->source_amps && output->high < load->high)
		return HIGH_TOO_LOW;
	if (output->sink_amps && load->sourced * output->low_ohms > load->low)
		return LOW_TOO_HIGH;
	return NO_FAULT;
}

double component_amps(const struct component *part)
{
	double amps = 0;

	for (struct leg *leg = part->legs; leg->name; leg++) {
		struct load load;

		if (!leg->net || leg->net->kind != NET_SIGNAL || leg->net->legs != leg)
			continue;
		load = load_on(leg, &running);
		amps += MAX(load.sourced, load.sunk);
	}
	return amps;
}

double rail_amps(const struct net *rail, bool peak)
{
	double amps = 0;

	for (struct leg *leg = rail->legs; leg; leg = leg->next)
		if (leg->direction == LEG_POWER)
			amps += peak ? leg->peak_amps : leg->amps;
	return amps;
}
