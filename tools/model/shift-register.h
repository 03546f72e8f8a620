/* SPDX-License-Identifier: GPL-2.0 */
/* A pin-level model of a chain of 74HC595, CD4094B or 74HC164 */
#ifndef MODEL_SHIFT_REGISTER_H
#define MODEL_SHIFT_REGISTER_H

#include "model.h"

enum shift_kind { SHIFT_595, SHIFT_4094, SHIFT_164 };

enum shift_pin { SHIFT_DATA, SHIFT_CLOCK, SHIFT_LATCH, SHIFT_ENABLE, SHIFT_PINS };

/* Bit 0 is the first output of the register nearest the host. */
struct shift_register {
	enum shift_kind kind;
	uint64_t outputs;		/* their levels */
	uint64_t driven;
	long latches;		/* rising edges of the latch pin */
	const char *broken;	/* the first time of the sheet's that was not kept, or NULL */

	uint64_t mask;
	uint64_t shifted;
	enum model_level levels[SHIFT_PINS];
	uint64_t moved[SHIFT_PINS];	/* the time plus 1, so that 0 means never */
	uint64_t clock_rose;
};

/* Powers it up, with arbitrary contents. An enable that floats is pulled inactive. */
void shift_register_init(struct shift_register *sr, enum shift_kind kind, int registers,
			 const enum model_level *levels);
/* @levels has one for each pin. */
void shift_register_step(struct shift_register *sr, uint64_t ns, const enum model_level *levels);

enum model_level shift_enable_level(enum shift_kind kind);
/* The longest that the outputs take to follow */
int shift_output_ns(enum shift_kind kind);

#endif
