/* SPDX-License-Identifier: GPL-2.0 */
/* What the pins and resistors of a net add up to, and whether an output can drive that */
#ifndef SETUP_CIRCUIT_LOAD_H
#define SETUP_CIRCUIT_LOAD_H

#include "circuit.h"
#include "devices.h"

/* A state of the supplies and of the software */
struct scene {
	const char *when;	/* in words */
	double board_volts;	/* of its 3.3 V */
	bool running;		/* The drivers hold their lines, each at either level. */
	bool switched_off;	/* the supply that VDD switches */
	bool empty;		/* No display is in its socket. */
};

extern const struct scene power_up, sagging, board_dead, switched_off, running;

/* A Norton equivalent: left alone, the net settles at amps / siemens. */
struct tug {
	double amps, siemens;
};

struct load {
	double volts;		/* of the output that is to drive it */
	double low, high, limit;
	double sourced, sunk;
	double lifted;		/* what flows into a high output, less what pull-downs take */
	int inputs;
	struct tug highest, lowest;
	double clamp;		/* Above this, a pin's diode may conduct. */
};

enum fault {
	NO_FAULT,
	ABOVE_RATING,
	HIGH_TOO_LOW,
	LOW_TOO_HIGH,
	TOO_MUCH_CURRENT,
};

double rail_volts(const struct net *rail, const struct scene *scene);

/* The header that @part is, with its limits */
const struct header *header_of(const struct component *part);

struct load load_none(double volts);
void load_add_input(struct load *load, const struct input *input, double rail);
void load_add_pull(struct load *load, double ohms, double volts);
void load_add(struct load *load, const struct leg *leg, const struct scene *scene);

/* The load of the net of @source, which need not have one yet */
struct load load_on(const struct leg *source, const struct scene *scene);

enum fault load_fault(const struct leg *source, const struct load *load);

/* What all the outputs of @part carry together */
double component_amps(const struct component *part);

/* What all that hangs on a supply takes */
double rail_amps(const struct net *rail, bool peak);

#endif
