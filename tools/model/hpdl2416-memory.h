/* SPDX-License-Identifier: GPL-2.0 */
/* The memory of one module of the 2416 family, behind its bus. */
#ifndef MODEL_HPDL2416_MEMORY_H
#define MODEL_HPDL2416_MEMORY_H

#include "hpdl2416-timing.h"

#define CELLS	4
#define DATA	0x7f

enum {
	PIN_A0 = 8,
	PIN_CU = 10,
	PIN_WR,
	PIN_CUE,
	PIN_CLR,
	PIN_BL,
};

/* Cells are counted from the left. */
struct memory {
	uint8_t chars[CELLS];
	uint8_t attributes[CELLS];
	uint8_t control;
	uint8_t defined;	/* cells that no longer hold garbage */
	int cursors;		/* that are lit */
	uint64_t hot_until;	/* when too many will have been lit too long; 0 if they are not */
};

bool model_2416_has_control(const struct model *m);
void model_2416_load_rom(struct model *m);
void model_2416_power_up(struct model *m, struct memory *memory, int module);
void model_2416_scramble(struct memory *memory, unsigned int seed);
void model_2416_clear(struct model *m, struct memory *memory);
void model_2416_write(struct memory *memory, uint32_t pins);
/* Brings the picture, the peaks and @hot_until up to date, and judges the cursors. */
void model_2416_show(struct model *m, struct memory *memory, int module);

#endif
