/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_FAULTS_H
#define HPDISPCTL_FAULTS_H

#include <stdbool.h>

#define MAX_WIDTH	8

struct bus {
	const char *what;	/* "data lines" */
	int width;
	const char *pins[MAX_WIDTH];
	const char *stuck[2];	/* "low", "high" */
};

/* Up to two faults on a bus, or none */
struct suspect {
	struct fault {
		unsigned char type, a, b;
	} faults[2];
	int count;
};

/* Whether a suspect explains what the user saw */
typedef bool (*suspect_test)(const struct suspect *suspect, const void *context);

struct suspects {
	const struct bus *bus;
	struct suspect *list;	/* those with fewest faults first */
	int count;
};

/* The caller frees .list. */
void suspects_init(struct suspects *all, const struct bus *bus);
void suspects_keep(struct suspects *all, suspect_test test, const void *context);
int suspect_apply(const struct bus *bus, const struct suspect *suspect, int value);
bool suspects_read_alike(const struct suspect *a, const struct suspect *b);
void suspect_print(const struct bus *bus, const struct suspect *suspect);

#endif
