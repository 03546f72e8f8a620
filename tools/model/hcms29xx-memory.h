/* SPDX-License-Identifier: GPL-2.0 */
/* The registers and latches of a chain of HCMS-29xx, behind its serial interface. */
#ifndef MODEL_HCMS29XX_MEMORY_H
#define MODEL_HCMS29XX_MEMORY_H

#include "chip.h"

#define CELLS		4
#define BITS_PER_CELL	40
#define SIMULTANEOUS	0x01	/* in word 1 */

struct ic {
	uint8_t shift;		/* the control shift register */
	uint8_t word[2];
	uint8_t dots[CELLS][7];	/* the latches */
	int host_dots;		/* those that are set, and not by chance */
	bool random_dots;	/* some are set by chance */
	bool random_word;	/* word 0 is as it came up */
	bool shows_random;
	int load;
};

/* @ic[0] is the leftmost, which is the farthest from DIN. */
struct chain {
	struct ic ic[MODEL_MAX_MODULES];
	uint8_t ring[MODEL_MAX_MODULES * CELLS * BITS_PER_CELL];
	int oldest;
	int rated_mw;		/* of one IC at 25 °C */
	bool blanked;
};

void model_hcms_power_up(struct model *m, struct chain *chain);
void model_hcms_scramble(struct model *m, struct chain *chain, unsigned int seed);
void model_hcms_reset(struct model *m, struct chain *chain);
void model_hcms_shift_dot(struct model *m, struct chain *chain, bool bit);
void model_hcms_shift_control(struct model *m, struct chain *chain, bool bit);
void model_hcms_latch_dots(struct model *m, struct chain *chain);
void model_hcms_latch_control(struct model *m, struct chain *chain);
/* Brings the picture and the load up to date after any of the above. */
void model_hcms_show(struct model *m, struct chain *chain);

#endif
