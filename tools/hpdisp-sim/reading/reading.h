/* SPDX-License-Identifier: GPL-2.0 */
/* What a person would read on a model */
#ifndef READING_READING_H
#define READING_READING_H

#include "model/model.h"

/* The most cells that a model has, each with a sign, two points and a line end */
#define READING_SIZE	(MODEL_MAX_MODULES * 8 * 7 + 1)

struct reading {
	int permille;			/* of the brightest cell */
	bool flashes;
	char text[READING_SIZE];	/* Rows have no trailing blanks, and '\n' between them. */
};

void reading_take(struct reading *reading, const struct model *model);

#endif
