/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MODEL_HPDL2416_TIMING_H
#define MODEL_HPDL2416_TIMING_H

#include "chip.h"

enum part_kind {
	PART_HPDL,
	PART_DL2416T,
	PART_DL3416,
	PART_HDLX,
	PART_HDLU,
	PART_DLX,		/* 5x7 with no full sheet, and no control register */
	PART_SLX,		/* the same, without CE or a cursor */
};

/* A time of 0 is no rule. */
struct timing {
	struct rule address_delay;	/* to the fall of WR */
	struct rule address_setup;	/* to its rise */
	struct rule enable_setup;	/* to its rise */
	struct rule width;
	struct rule data_setup;
	struct rule data_hold;
	struct rule address_hold;
	struct rule enable_hold;
	struct rule cycle;
	struct rule clear;
	struct rule clear_disable;
	uint32_t longest_dimming_ns;	/* as a period of BL */
};

const struct timing *model_2416_timing(const struct model *m);

#endif
