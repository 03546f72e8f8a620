/* SPDX-License-Identifier: GPL-2.0 */
/* The pins and the electrical limits of all that is not a display, in volts, amperes and ohms */
#ifndef SETUP_CIRCUIT_DEVICES_H
#define SETUP_CIRCUIT_DEVICES_H

#include "lib/macros.h"

#define LOGIC_VOLTS	3.3
#define DISPLAY_VOLTS	5.0
#define MA		0.001
#define UA		0.000001
#define UF		0.000001

struct input {
	double low, high;	/* the most that reads as low, and the least that reads as high */
	double sourced;		/* The most that flows out of it while it is low... */
	double sunk;		/* ...and into it while it is high */
	bool lifts;		/* What it sources pulls the line all the way to its supply. */
	double limit;		/* what it stands, powered or not; 0 if that follows its supply */
	double pull_ohms;	/* of its own, to ground */
	bool junction;		/* A base: only a resistor limits its current. */
	double led_ohms;	/* A bare LED: with this resistor it passes @sourced. */
};

struct output {
	double high;		/* the least, at up to @source_amps */
	double source_amps;
	double low_ohms;
	double sink_amps;
	double lifted_amps;	/* what inputs may push into it from a higher supply */
	double total_amps;	/* of all the package's pins; 0 if each has only its own limit */
};

struct device {
	const char *kind;
	const char *name;
	/*
	 * By number, each followed by a space. A sign before the name gives the direction:
	 * < input, > output, = both, + supply, _ ground, * passive, . not to be connected.
	 */
	const char *pins;
	double volts;
	const struct input *input;
	const struct output *output;
	const char *tied_high;		/* Any other spare input goes to ground. */
	const char *enable;		/* of its outputs, with %d for a gate's own */
	bool enable_high;
	bool starts_high;
	const char *from, *to;		/* each gate's pins, with %d for its number */
	int gates;
	bool inverts;
	bool is_unchecked;		/* KiCad has no symbol to test its pins against. */
	const char *form;		/* how it comes, unless that is a DIP */
};

/* A board's header, and what may be drawn from it */
struct header {
	struct device device;
	double pull_least, pull_most;	/* of its pins' own pulls */
	double amps_3v3, amps_5v;
};

extern const struct header pi_header, unknown_header;

/* @kind must be in the table. */
const struct device *device_find(const char *kind);

/* Each in turn; NULL past the last */
const struct device *device_nth(int index);

#endif
