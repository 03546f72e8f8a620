/* SPDX-License-Identifier: GPL-2.0 */
/* The levels that a circuit's nets can have in a scene, followed through its gates and switches */
#ifndef SETUP_CIRCUIT_LEVELS_H
#define SETUP_CIRCUIT_LEVELS_H

#include "load.h"

/* A set of these is all that a pin may do, or may read. */
enum state {
	FLOATS	= BIT(0),
	LOW	= BIT(1),
	HIGH	= BIT(2),
	ANY_LEVEL = LOW | HIGH,
};

struct level {
	double least, most;	/* in volts */
	bool is_open;		/* Nothing at all holds it. */
};

/* Where a load settles that nothing drives */
struct level load_level(const struct load *load);

/* A base or a gate has the level of the line before its series resistor. */
const struct net *control_net(const struct leg *control);

struct level net_level(const struct net *net, const struct scene *scene);
unsigned int leg_drives(const struct leg *leg, const struct scene *scene);
unsigned int leg_reads(const struct leg *leg, const struct scene *scene);

#endif
