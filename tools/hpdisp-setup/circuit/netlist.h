/* SPDX-License-Identifier: GPL-2.0 */
/* Components and nets are made and joined here, with no thought of what they are for. */
#ifndef SETUP_CIRCUIT_NETLIST_H
#define SETUP_CIRCUIT_NETLIST_H

#include "circuit.h"
#include "devices.h"

/* A list is of words that a space follows. It may be NULL for has_word(). */
const char *next_word(const char **list);
bool has_word(const char *list, const char *word);

/* @name gets a suffix if another net has it. */
struct net *net_add(struct circuit *c, enum net_kind kind, const char *name);
struct net *add_rail(struct circuit *c, const char *name, double volts);
void join(struct net *net, struct leg *leg);
/* Makes @leg the one that the net's other wires go to. */
void join_first(struct net *net, struct leg *leg);

/* It has room for @legs, and none yet. */
struct component *component_add(struct circuit *c, enum component_role role, const char *kind,
				const char *value, int legs);
struct leg *leg_add(struct component *part, int number, const char *name, enum direction direction);

/* A chip or a transistor of the table, with its supply pins on @rail and on ground */
struct component *device_add(struct circuit *c, enum component_role role, const char *kind,
			     struct net *rail);

/* Their nets may be NULL, to be joined later. A capacitor's first leg is its positive one. */
struct component *resistor_add(struct circuit *c, double ohms, struct net *a, struct net *b,
			       const char *purpose);
struct component *capacitor_add(struct circuit *c, double farads, struct net *net,
				const char *purpose);

/* A pin of gate @number, by one of the patterns of its device */
struct leg *gate_leg(const struct component *part, const char *pattern, int number);

/* The other leg of a resistor or a capacitor */
struct leg *far_leg(const struct leg *leg);

/* Ties every chip's spare inputs, and gives each supply pin of a package its capacitor. */
void finish_packages(struct circuit *c);

#endif
