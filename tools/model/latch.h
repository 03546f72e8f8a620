/* SPDX-License-Identifier: GPL-2.0 */
/* Transparent latches on a shared bus, one strobe each: the HPDL-1414 and the HDSP-078x. */
#ifndef MODEL_LATCH_H
#define MODEL_LATCH_H

#include "chip.h"

/* A rule that the part does not have is left empty. */
struct latch_spec {
	uint32_t data;
	uint32_t address;
	struct rule width;
	struct rule data_setup;
	struct rule data_hold;
	struct rule cycle;
	struct rule address_delay;	/* to the strobe's fall */
	struct rule address_setup;	/* to its rise */
	struct rule address_hold;
	void (*load)(struct model *m, int module);	/* from the pins as they are now */
};

struct latches {
	uint8_t open[MODEL_MAX_MODULES];
	int open_count;
	uint64_t fell[MODEL_MAX_MODULES];	/* 0 if it has been low since power-up */
	uint64_t rose;
	uint64_t data_moved;
	uint64_t address_moved;
};

void model_latch_power_up(struct model *m, const struct latch_spec *spec, struct latches *l);
void model_latch_step(struct model *m, const struct latch_spec *spec, struct latches *l,
		      const struct step *step);

#endif
