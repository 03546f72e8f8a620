/* SPDX-License-Identifier: GPL-2.0 */
/* The parts whose pins the rig moves: the header and the expanders */
#ifndef BOARD_CONTROLLERS_H
#define BOARD_CONTROLLERS_H

#include "circuit.h"
#include "rig/rig-api.h"

struct controller {
	int chip;		/* the rig's number */
	struct gate *lines[RIG_HEADER_LINES];
	uint64_t levels;
	uint64_t driven;
};

void header_add(struct controller *header, const struct part *part);
void expander_add(struct controller *expander, const struct part *part);
/* Finds the header's lines that reach it, once the circuit has all its gates. */
struct rig_fitting expander_fitting(const struct controller *expander, const struct part *part,
				    const struct controller *header);

void controller_move(struct controller *controller, uint64_t levels, uint64_t driven);
/* The line from which @net has its level, or -1 */
int controller_line(const struct controller *controller, const struct net *net);

#endif
