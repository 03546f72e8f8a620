/* SPDX-License-Identifier: GPL-2.0 */
/* The shift registers of a circuit, each package by itself */
#ifndef BOARD_REGISTERS_H
#define BOARD_REGISTERS_H

#include "circuit.h"
#include "model/shift-register.h"

struct shifter {
	const struct part *part;
	struct shift_register model;
	struct net *inputs[SHIFT_PINS];
	struct gate *outputs[8];
	struct gate *serial_output;
	uint64_t broken_ns;	/* when model.broken was set */
	struct shifter *next;
};

/* The nets of its inputs must have their first levels. */
void shifter_add(struct shifter **list, const struct part *part);
/* Lets all of them follow their inputs, and each other, until they rest. */
void shifters_follow(struct shifter *list, uint64_t ns);

#endif
