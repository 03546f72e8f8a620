// SPDX-License-Identifier: GPL-2.0

#include "lib/memory.h"
#include "nets.h"

int nets_clashing;

static void gate_update(struct gate *gate);

enum model_level net_level(const struct net *net)
{
	return net ? net->level : MODEL_FLOAT;
}

/* An output beats any resistor, and a smaller resistor beats a larger one. */
static void net_resolve(struct net *net)
{
	struct gate *winner = NULL;
	enum model_level level;
	bool clashes = false;
	int ohms;

	for (struct gate *gate = net->drivers; gate; gate = gate->next) {
		if (gate->level == MODEL_FLOAT)
			continue;
		if (!winner || gate->total_ohms < winner->total_ohms)
			winner = gate;
		else if (!gate->total_ohms && gate->level != winner->level)
			clashes = true;
	}
	nets_clashing += clashes - net->clashes;
	net->clashes = clashes;

	level = winner ? winner->level : MODEL_FLOAT;
	ohms = winner ? winner->total_ohms : 0;
	if (winner == net->winner && level == net->level && ohms == net->ohms)
		return;
	net->winner = winner;
	net->level = level;
	net->ohms = ohms;
	for (int i = 0; i < net->reader_count; i++)
		gate_update(net->readers[i]);
}

static enum model_level gate_output(const struct gate *gate)
{
	for (int i = 0; i < gate->condition_count; i++)
		if (gate->conditions[i].net->level != gate->conditions[i].level)
			return gate->otherwise;
	if (!gate->in)
		return gate->when;
	if (gate->in->level == MODEL_FLOAT || (gate->twin && gate->in->winner == gate->twin))
		return gate->otherwise;
	if (gate->ignores_pulls && gate->in->ohms)
		return gate->otherwise;
	return (gate->in->level == MODEL_HIGH) != gate->inverts ? MODEL_HIGH : MODEL_LOW;
}

static void gate_update(struct gate *gate)
{
	enum model_level level = gate_output(gate);
	int ohms = gate->ohms + (gate->twin ? gate->in->ohms : 0);

	if (level == gate->level && (ohms == gate->total_ohms || level == MODEL_FLOAT))
		return;
	gate->level = level;
	gate->total_ohms = ohms;
	net_resolve(gate->out);
}

static void add_reader(struct net *net, struct gate *gate)
{
	net->readers = make_room(net->readers, net->reader_count, sizeof(*net->readers));
	net->readers[net->reader_count++] = gate;
}

void gate_require(struct gate *gate, struct net *net, enum model_level level)
{
	if (net && gate->condition_count < MAX_CONDITIONS)
		gate->conditions[gate->condition_count++] = (struct condition){ net, level };
}

static struct gate *gate_connect(const struct gate *model)
{
	struct gate *gate = allocate(sizeof(*gate));

	*gate = *model;
	gate->level = MODEL_FLOAT;
	gate->next = gate->out->drivers;
	gate->out->drivers = gate;
	if (gate->in)
		add_reader(gate->in, gate);
	for (int i = 0; i < gate->condition_count; i++)
		add_reader(gate->conditions[i].net, gate);
	return gate;
}

struct gate *gate_add(const struct gate *model)
{
	struct gate *gate = model->out ? gate_connect(model) : NULL;

	if (gate)
		gate_update(gate);
	return gate;
}

struct gate *source_add(struct net *net, enum model_level level, int ohms)
{
	struct gate source = { .out = net, .when = level, .ohms = ohms };

	return gate_add(&source);
}

void gate_drive(struct gate *source, enum model_level level)
{
	if (!source)
		return;
	source->when = level;
	gate_update(source);
}

/* It passes a level either way, but moves no rail. */
void resistor_add(struct net *a, struct net *b, int ohms)
{
	struct gate forth = { .in = a, .out = b, .otherwise = MODEL_FLOAT, .ohms = ohms };
	struct gate back = { .in = b, .out = a, .otherwise = MODEL_FLOAT, .ohms = ohms };
	struct gate *there, *here;

	if (!a || !b || (a->is_rail && b->is_rail))
		return;
	if (a->is_rail || b->is_rail) {
		gate_add(a->is_rail ? &forth : &back);
		return;
	}
	there = gate_connect(&forth);
	here = gate_connect(&back);
	there->twin = here;
	here->twin = there;
	gate_update(there);
	gate_update(here);
}

static const struct net *origin_from(const struct net *net, const struct gate *came_by)
{
	for (const struct gate *gate = net->drivers; gate; gate = gate->next) {
		const struct net *origin;

		if (!gate->in && !gate->ohms)
			return net;
		if (!gate->in || gate->in->is_rail || gate == came_by)
			continue;
		origin = origin_from(gate->in, gate->twin);
		if (origin)
			return origin;
	}
	return NULL;
}

const struct net *net_origin(const struct net *net)
{
	return net ? origin_from(net, NULL) ?: net : NULL;
}
