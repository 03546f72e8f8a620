/* SPDX-License-Identifier: GPL-2.0 */
/* The wires of one display, down to the numbers of its pins. */
#ifndef PINOUT_WIRES_H
#define PINOUT_WIRES_H

#include <stdio.h>

#include "pinout.h"

#define WIRE_GROUND ((struct wire_end){ .name = "ground" })
#define WIRE_5V ((struct wire_end){ .name = "5 V" })

/* Its strings are not copied, so each must last as long as the list. */
struct wire_end {
	/* A chip, such as "io (MCP23017)". NULL is the board, or at the far end the display. */
	const char *device;
	const char *name;	/* "GPIO17", "PA6", "GPB2", "3.3 V", "5 V", "ground" */
	int pin;		/* Its number on the header or the package; 0 if not known */
	int module;		/* Of the display, from 1; 0 is all of them. */
};

struct wire {
	struct wire_end from, to;
	const char *through;	/* The parts that sit in the wire, or NULL */
};

/* Set the first three members, and leave the others zero. */
struct wire_list {
	const char *part;	/* One that pinout_of_part() knows */
	const char *board;	/* The name of a board that lacks a Pi's header, or NULL */
	int modules;		/* Packages */
	struct wire *wires;
	int count;
};

/* Adds any wire, such as one to a chip. A pin of a Pi's header is numbered by its name. */
void wires_add(struct wire_list *list, struct wire wire);

/*
 * Adds a wire to each pin of the display that has @signal. @module counts from 1, and
 * 0 is all. The signals of an over-range cell beside digits go to a device of that
 * name. A signal whose pin is not known keeps its name, and has no number.
 */
void wires_to_display(struct wire_list *list, struct wire_end from, const char *signal,
		      int module, const char *through);

/* Adds the supplies, and ties each input that no wire has reached. Call it last. */
void wires_complete(struct wire_list *list);

/* Whether this pin of the display has a wire */
bool wires_reach(const struct wire_list *list, int pin);

/* Writes "pin 3 (WR) of module 2", "SDA of io (MCP23017)" and the like, and returns @text. */
const char *wires_target(const struct wire_list *list, const struct wire *wire,
			 char *text, size_t size);

/* The pins of the over-range cell beside the digits, or NULL if no wire leads to one */
const struct pinout *wires_over_range(const struct wire_list *list);

/* Draws the list as SVG. The caller checks @out for errors. */
void wires_draw(FILE *out, const struct wire_list *list);

void wires_free(struct wire_list *list);

#endif
