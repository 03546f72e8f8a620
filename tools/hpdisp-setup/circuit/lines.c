// SPDX-License-Identifier: GPL-2.0
/*
 * A line is a plain wire if its source can drive its loads, and a resistor can hold
 * them at rest. Otherwise it gets buffers, as many as the loads need.
 */

#include <sys/param.h>

#include "../board/buses.h"
#include "builder.h"
#include "levels.h"

/* More inputs than this slow the edges, which an HDSP-200x's clock cannot stand. */
#define MAX_INPUTS	16
/* The share of a package's current that plain wires may take. The rest is for pulls. */
#define DIRECT_SHARE	0.7
#define MARGIN_VOLTS	0.001
#define NO_PULL_HOLDS	(-1)

struct leg *board_leg(struct builder *b, const char *name)
{
	return leg_find(b->header, name) ?: leg_add(b->header, 0, name, LEG_TWO_WAY);
}

static struct leg *source_of(struct builder *b, const struct pin *pin)
{
	const struct chip *chip = pin->chip;
	const struct component *part = b->c->components;

	if (!chip)
		return board_leg(b, pin->name);
	while (part->chip != chip || part->index != pin->offset / chip->kind->lines + 1)
		part = part->next;
	return leg_find(part, chip_line_name(chip->kind, pin->offset % chip->kind->lines));
}

struct line line_from(struct builder *b, const struct pin *pin, const char *name, struct net *rail)
{
	return (struct line){ name, pin->line, source_of(b, pin), pin->inverted, .rail = rail };
}

struct line line_from_bus(struct builder *b, const struct bus_address *bus, const char *role,
			  struct net *rail)
{
	return (struct line){
		role, bus->line, board_leg(b, bus_pin_name(b->plan, bus, role)), .rail = rail,
	};
}

void line_add(struct line *line, struct leg *load)
{
	load->is_strobe = line->is_strobe;
	line->loads[line->count++] = load;
}

struct net *wire(struct builder *b, const char *name, struct leg *source, struct leg *load)
{
	if (!source->net)
		join(net_add(b->c, NET_SIGNAL, name), source);
	join(source->net, load);
	return source->net;
}

/* These differ in their supply, and in whether their inputs stand a high without it. */
static const char *gate_kind(const struct builder *b, const struct net *rail,
			     enum component_role role)
{
	if (rail == b->v3)
		return role == ROLE_BUFFER ? "74lvc245" : "74hc04";
	if (rail->switched)
		return role == ROLE_BUFFER ? "74ahct541" : "74ahct04";
	return role == ROLE_BUFFER ? "74hct245" : "74hct04";
}

/* The output of a gate that is still free */
static struct leg *take_gate(struct builder *b, struct net *rail, enum component_role role)
{
	const char *kind = gate_kind(b, rail, role);
	struct component *fresh;

	for (struct component *part = b->c->components; part; part = part->next) {
		for (int i = 1; same(part->kind, kind) && i <= part->device->gates; i++) {
			struct leg *output = gate_leg(part, part->device->to, i);

			if (!output->net)
				return output;
		}
	}
	fresh = device_add(b->c, role, kind, rail);
	if (role == ROLE_BUFFER)
		fresh->purpose = rail == b->v3 ? "buffer" : "level shifter and buffer";
	else
		fresh->purpose = "inverter";
	return gate_leg(fresh, fresh->device->to, 1);
}

static struct leg *input_of(const struct leg *output)
{
	return leg_find(output->component, output->follows->name);
}

static bool can_float(const struct leg *source)
{
	const struct component *part = source->component;

	if (part->role == ROLE_REGISTER)
		return part->chip->enable;
	return part->role == ROLE_HEADER ||
	       (part->role == ROLE_EXPANDER && !part->device->starts_high);
}

/* What the source has already. A pull-down must always win against the board's pull-up. */
static struct load load_before(const struct line *line)
{
	enum pull pull = line->source->pull;
	struct load load;

	if (pull != PULL_FIXED_UP && (line->is_firm || line->rest == REST_LOW))
		line->source->pull = PULL_UNKNOWN;
	load = load_on(line->source, &power_up);
	line->source->pull = pull;
	if (line->source->input) {
		load.highest.amps += line->source->input->sourced;
		load.lowest.amps -= line->source->input->sunk;
	}
	return load;
}

static struct load load_of(const struct line *line)
{
	struct load load = load_before(line);

	for (int i = 0; i < line->count; i++)
		load_add(&load, line->loads[i], &power_up);
	return load;
}

static bool rests(const struct line *line, const struct load *load)
{
	struct level level = load_level(load);

	if (line->rest == REST_LOW)
		return level.most + MARGIN_VOLTS <= load->low;
	return level.least - MARGIN_VOLTS >= load->high;
}

/* The resistor that holds the line at rest, or 0 if it needs none */
static double choose_pull(const struct line *line, const struct load *load)
{
	static const double choices[] = { 10000, 4700, 2200, 1000, 47000 };

	if (!line->rest || !can_float(line->source) || rests(line, load))
		return 0;
	for (int i = 0; i < COUNT(choices); i++) {
		struct load pulled = *load;

		load_add_pull(&pulled, choices[i], line->rest == REST_HIGH ? load->volts : 0);
		if (rests(line, &pulled) && !load_fault(line->source, &pulled))
			return choices[i];
	}
	return NO_PULL_HOLDS;
}

static bool needs_buffer(const struct builder *b, const struct line *line)
{
	const struct device *buffer = device_find(gate_kind(b, line->rail, ROLE_BUFFER));
	const struct component *from = line->source->component, *to = line->loads[0]->component;
	double total = from->device->output->total_amps * DIRECT_SHARE;
	struct load load = load_of(line), buffered = load_before(line);
	double amps = MAX(load.sourced, load.sunk), pull = choose_pull(line, &load);
	bool is_asked = b->w->settings[LEVEL_SHIFTER].line && !wired(b->w, "RD");

	if (load.inputs > MAX_INPUTS || (pull <= 0 && load_fault(line->source, &load)))
		return true;
	if (total && amps > MA && component_amps(from) + amps > total)
		return true;
	if (to->role == ROLE_DISPLAY && from->rail != to->rail && (is_asked || to->rail->switched))
		return true;

	load_add_input(&buffered, buffer->input, line->rail->volts);
	return pull == NO_PULL_HOLDS && choose_pull(line, &buffered) != NO_PULL_HOLDS;
}

/* Leaves @line with the buffers' inputs as its loads. */
static void add_buffers(struct builder *b, struct line *line)
{
	struct leg *output = NULL;
	int buffers = 0;

	for (int i = 0; i < line->count; i++) {
		struct leg *leg = line->loads[i];
		struct load load = { };

		if (output) {
			load = load_on(output, &power_up);
			load_add(&load, leg, &power_up);
		}
		if (!output || load.inputs > MAX_INPUTS || load_fault(output, &load)) {
			output = take_gate(b, line->rail, ROLE_BUFFER);
			line->loads[buffers++] = input_of(output);
		}
		wire(b, line->name, output, leg)->line = line->number;
	}
	line->count = buffers;
	line->name = text("%s.in", line->name);
}

static void deliver(struct builder *b, struct line *line)
{
	const char *name = line->name;
	struct load load;
	double ohms;

	if (needs_buffer(b, line))
		add_buffers(b, line);
	load = load_of(line);
	ohms = choose_pull(line, &load);

	for (int i = 0; i < line->count; i++)
		wire(b, line->name, line->source, line->loads[i])->line = line->number;
	if (ohms > 0)
		resistor_add(b->c, ohms, line->source->net,
			     line->rest == REST_HIGH ? line->source->component->rail : b->ground,
			     text("holds %s %s", name, line->rest == REST_HIGH ? "high" : "low"));
}

void line_end(struct builder *b, struct line *line)
{
	struct leg *source = line->source, *inverter;
	const char *name = line->name;

	if (line->inverted) {
		inverter = take_gate(b, line->rail, ROLE_INVERTER);
		line->source = inverter;
		deliver(b, line);

		line->name = text("!%s", name);
		line->source = source;
		line->loads[0] = input_of(inverter);
		line->count = 1;
		if (line->rest)
			line->rest = line->rest == REST_HIGH ? REST_LOW : REST_HIGH;
	}
	deliver(b, line);
}
