/* SPDX-License-Identifier: GPL-2.0 */
/* The parts and nets that "hpdisp-setup --json" prints */
#ifndef BOARD_CIRCUIT_H
#define BOARD_CIRCUIT_H

#include <jansson.h>

#include "nets.h"

struct pin {
	const char *name;	/* the datasheet's */
	const char *signal;	/* of a display, as a wiring file calls it; else empty */
	struct net *net;
};

struct part {
	const char *ref;
	const char *kind;
	const char *role;
	json_t *json;
	struct pin *pins;	/* those that are on a net */
	int pin_count;
};

struct circuit {
	json_t *json;
	struct part *parts;
	int part_count;
	struct net *nets;
	int net_count;
};

/* The rails have their levels, and the other nets float. */
void circuit_load(struct circuit *circuit, const char *path);
/* NULL if that pin is on none */
struct net *part_net(const struct part *part, const char *pin);
/* The one that feeds @part, or NULL */
struct net *switched_rail(const struct part *part);
/* These give "" and 0 for a key that is not there. */
const char *string_at(const json_t *object, const char *key);
int number_at(const json_t *object, const char *key);

#endif
