/* SPDX-License-Identifier: GPL-2.0 */
/* Every time for which a column of an HDSP-200x was lit, as its pins tell */
#ifndef HARNESS_LIGHTS_H
#define HARNESS_LIGHTS_H

#include "harness.h"

/* The rated fifth of a frame at 100 Hz, and 5 % */
#define LONGEST_LIGHT	(2100 * US)
#define RATED_DOTS	20

struct light {
	int column;
	s64 start;
	s64 ns;
};

struct lights {
	struct board *b;
	FILE *file;
	char *vcd;
	size_t size;

	/* Known after stop_lights() */
	struct light *all;
	int count;
	int overruns;
	s64 longest;
};

struct lights *record_lights(struct board *b);
void stop_lights(struct lights *lights);

/*
 * With that many dots in each cell, no column was lit again before its average was
 * within the rating, and after an overrun no other column was either.
 */
void check_paid_for(const struct lights *lights, int dots);

#endif
