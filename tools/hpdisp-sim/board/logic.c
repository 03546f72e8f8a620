// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "lib/memory.h"
#include "lib/word.h"
#include "logic.h"

#define DECODER_OUTPUTS	10

/* A part on a switched rail drives nothing while that is off. */
static struct gate powered_gate(const struct part *part)
{
	struct gate gate = { .otherwise = MODEL_FLOAT };

	gate_require(&gate, switched_rail(part), MODEL_HIGH);
	return gate;
}

/*
 * A 245 that has turned round leaves the display's side. When it turns back, its inputs still
 * hold what it has read, so it fights nothing until the board drives them again.
 */
static void add_path(const struct part *part, const json_t *path)
{
	const char *from = string_at(path, "from");
	struct net *direction = part_net(part, "DIR");
	struct gate gate = powered_gate(part);

	gate.in = part_net(part, from);
	gate.out = part_net(part, string_at(path, "to"));
	gate.inverts = json_is_true(json_object_get(path, "inverts"));
	if (same(part->role, "column-driver"))
		gate.otherwise = MODEL_LOW;

	gate.ignores_pulls = direction && !direction->is_rail;
	gate_require(&gate, direction, MODEL_HIGH);
	gate_require(&gate, part_net(part, "OE"), MODEL_LOW);
	gate_require(&gate, part_net(part, "OE1"), MODEL_LOW);
	gate_require(&gate, part_net(part, "OE2"), MODEL_LOW);
	if (strstr(part->kind, "126"))
		gate_require(&gate, part_net(part, text("%cOE", *from)), MODEL_HIGH);
	if (gate.in)
		gate_add(&gate);
}

static void add_transistor(const struct part *part)
{
	bool bipolar = part_net(part, "B"), p_type = *part->kind == 'p';
	struct gate gate = {
		.in = part_net(part, bipolar ? "E" : "S"),
		.out = part_net(part, bipolar ? "C" : "D"),
		.otherwise = MODEL_FLOAT,
	};

	gate_require(&gate, part_net(part, bipolar ? "B" : "G"), p_type ? MODEL_LOW : MODEL_HIGH);
	if (gate.in)
		gate_add(&gate);
}

/* A 74HC138 has no D, and a 74HC42 no enables. */
static void add_decoder_output(const struct part *part, int code)
{
	static const char *const inputs[] = { "A", "B", "C", "D" };
	struct gate gate = {
		.out = part_net(part, text("Y%d", code)),
		.when = MODEL_LOW,
		.otherwise = MODEL_HIGH,
	};
	struct gate supply = powered_gate(part);

	for (int bit = 0; bit < COUNT(inputs); bit++)
		gate_require(&gate, part_net(part, inputs[bit]),
			     code >> bit & 1 ? MODEL_HIGH : MODEL_LOW);
	gate_require(&gate, part_net(part, "G1"), MODEL_HIGH);
	gate_require(&gate, part_net(part, "G2A"), MODEL_LOW);
	gate_require(&gate, part_net(part, "G2B"), MODEL_LOW);

	supply.out = gate.out;
	supply.in = allocate(sizeof(*supply.in));
	gate.out = supply.in;
	gate_add(&gate);
	gate_add(&supply);
}

void logic_add(const struct part *part)
{
	const json_t *paths = json_object_get(part->json, "paths");

	if (same(part->role, "resistor"))
		resistor_add(part_net(part, "1"), part_net(part, "2"),
			     number_at(part->json, "ohms") ?: 1);
	else if (same(part->role, "transistor"))
		add_transistor(part);
	else if (same(part->role, "decoder"))
		for (int code = 0; code < DECODER_OUTPUTS; code++)
			add_decoder_output(part, code);
	else
		for (size_t i = 0; i < json_array_size(paths); i++)
			add_path(part, json_array_get(paths, i));
}
