/* SPDX-License-Identifier: GPL-2.0 */
/* The words and numbers that users type, whatever their case and locale */
#ifndef LIB_WORD_H
#define LIB_WORD_H

#include "macros.h"

/* The search for the name that was meant. Set @typed, and try each name that there is. */
struct nearest {
	const char *typed;
	bool only_likely;	/* @name stays NULL unless one is a slip or two away */
	const char *name;
	int slips;
};

void nearest_try(struct nearest *nearest, const char *name);

bool same(const char *a, const char *b);
bool starts_with(const char *string, const char *prefix);
/* A copy in the arena */
char *lower_case(const char *string);

/* Spaces may stand around the number. */
bool parse_int(const char *string, int min, int max, int *value);
/* A number of up to nine decimal digits, or -1 if @string is anything else */
int decimal(const char *string);

#endif
