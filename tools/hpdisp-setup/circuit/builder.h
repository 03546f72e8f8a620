/* SPDX-License-Identifier: GPL-2.0 */
/* The steps that make a circuit from a wiring, which build.c takes in order */
#ifndef SETUP_CIRCUIT_BUILDER_H
#define SETUP_CIRCUIT_BUILDER_H

#include "../board/plan.h"
#include "netlist.h"

#define MAX_MODULES	(MAX_CELLS / 4)

struct builder {
	struct circuit *c;
	const struct plan *plan;
	const struct wiring *w;
	struct net *ground, *v3, *v5;
	struct net *vdd;		/* what feeds the displays: 5 V, or its switch */
	struct net *logic;		/* the supply of their logic */
	struct net *vdd_off;		/* high while that switch is off; NULL without one */
	struct component *header;
	struct component *modules[MAX_MODULES];
	struct component *cell;		/* the over-range cell, which may be modules[0] */
};

/* The level that a line is to have while nothing drives it */
enum rest {
	REST_ANY,
	REST_LOW,
	REST_HIGH,
};

/* From an output to the pins that read it */
struct line {
	const char *name;
	int number;			/* in the wiring file */
	struct leg *source;
	bool inverted;
	struct net *rail;		/* for an inverter or a buffer: that of the loads */
	enum rest rest;			/* at the loads */
	bool is_strobe;
	bool is_firm;			/* Its rest may not depend on the board's own pull. */
	struct leg *loads[2 * MAX_MODULES];
	int count;
};

/* lines.c */
struct leg *board_leg(struct builder *b, const char *name);
struct line line_from(struct builder *b, const struct pin *pin, const char *name, struct net *rail);
struct line line_from_bus(struct builder *b, const struct bus_address *bus, const char *role,
			  struct net *rail);
void line_add(struct line *line, struct leg *load);
/* Makes its nets, with any inverter, buffers and pull resistor that it needs. */
void line_end(struct builder *b, struct line *line);
/* Joins @source and @load, which need nothing between them. */
struct net *wire(struct builder *b, const char *name, struct leg *source, struct leg *load);

/* helpers.c */
void add_chips(struct builder *b);
void wire_chips(struct builder *b);
/* Gives each module's output in @outputs. */
void add_decoder(struct builder *b, struct leg **outputs);

/* modules.c */
void add_modules(struct builder *b);
void tie_modules(struct builder *b);

/* signals.c */
void wire_signals(struct builder *b);

/* switches.c */
/* Returns the collector of an NPN that @line turns on. */
struct leg *add_npn(struct builder *b, struct line *line, const char *purpose);
void wire_columns(struct builder *b);
void wire_over_range(struct builder *b, const struct group *group);

/* column-driver.c */
struct circuit *column_driver_inside(const struct component *driver);

/* power.c */
void add_rails(struct builder *b);
void add_supply_switch(struct builder *b);
void add_supplies(struct builder *b);

/* advice.c */
void add_advice(struct builder *b);

#endif
