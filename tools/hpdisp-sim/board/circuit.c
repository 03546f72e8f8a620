// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "circuit.h"
#include "lib/memory.h"
#include "lib/message.h"

/* What is left of a rail that is switched off sinks through its load. */
#define LOAD_OHMS	100

const char *string_at(const json_t *object, const char *key)
{
	return json_string_value(json_object_get(object, key)) ?: "";
}

int number_at(const json_t *object, const char *key)
{
	return json_number_value(json_object_get(object, key));
}

struct net *part_net(const struct part *part, const char *pin)
{
	for (int i = 0; i < part->pin_count; i++)
		if (!strcmp(part->pins[i].name, pin))
			return part->pins[i].net;
	return NULL;
}

struct net *switched_rail(const struct part *part)
{
	for (int i = 0; i < part->pin_count; i++)
		if (part->pins[i].net->is_switched)
			return part->pins[i].net;
	return NULL;
}

static void add_pin(struct circuit *circuit, struct net *net, const json_t *json)
{
	struct part *part = circuit->parts;

	while (strcmp(part->ref, string_at(json, "ref")))
		if (++part == circuit->parts + circuit->part_count)
			die("the circuit has a pin of no part on %s", net->name);
	part->pins = make_room(part->pins, part->pin_count, sizeof(*part->pins));
	part->pins[part->pin_count++] = (struct pin){
		string_at(json, "name"), string_at(json, "signal"), net,
	};
}

static void load_net(struct circuit *circuit, struct net *net, const json_t *json)
{
	const char *kind = string_at(json, "kind");
	const json_t *pins = json_object_get(json, "pins");

	net->name = string_at(json, "name");
	net->level = MODEL_FLOAT;
	net->is_rail = strcmp(kind, "signal");
	net->is_switched = json_is_true(json_object_get(json, "switched"));
	if (net->is_switched)
		source_add(net, MODEL_LOW, LOAD_OHMS);
	else if (net->is_rail)
		source_add(net, strcmp(kind, "ground") ? MODEL_HIGH : MODEL_LOW, 0);

	for (size_t i = 0; i < json_array_size(pins); i++)
		add_pin(circuit, net, json_array_get(pins, i));
}

void circuit_load(struct circuit *circuit, const char *path)
{
	json_t *parts, *nets;
	json_error_t error;

	circuit->json = json_load_file(path, 0, &error);
	if (!circuit->json)
		die("cannot read the circuit: %s", error.text);
	parts = json_object_get(circuit->json, "parts");
	nets = json_object_get(circuit->json, "nets");
	circuit->part_count = json_array_size(parts);
	circuit->net_count = json_array_size(nets);
	if (number_at(circuit->json, "hpdisp-circuit") != 1 || !circuit->part_count)
		die("%s is no circuit", path);

	circuit->parts = allocate(circuit->part_count * sizeof(*circuit->parts));
	for (int i = 0; i < circuit->part_count; i++) {
		struct part *part = &circuit->parts[i];

		part->json = json_array_get(parts, i);
		part->ref = string_at(part->json, "ref");
		part->kind = string_at(part->json, "kind");
		part->role = string_at(part->json, "role");
	}
	circuit->nets = allocate(circuit->net_count * sizeof(*circuit->nets));
	for (int i = 0; i < circuit->net_count; i++)
		load_net(circuit, &circuit->nets[i], json_array_get(nets, i));
}
