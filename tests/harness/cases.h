/* SPDX-License-Identifier: GPL-2.0 */
/* Cases that are run once for each of several boards */
#ifndef HARNESS_CASES_H
#define HARNESS_CASES_H

#include "../lib/check.h"

struct board;

/* A named board for board(). A list of them ends with an empty one. */
struct sample {
	const char *name;
	const char *spec;
};

void test_add_on(const char *file, const char *name, void (*run)(struct board *b),
		 const struct sample *samples, bool finale);

#define CASES_ON(id, list, finale) \
	static void case_##id(struct board *b); \
	AT_START(add_##id) { test_add_on(__FILE__, #id, case_##id, list, finale); } \
	static void case_##id(struct board *b)

/*
 * One case for each sample, which it gets as @b. A sample that names no
 * controller runs twice: on gpio-sim, and on one that does not sleep.
 */
#define TEST_ON(id, list)	CASES_ON(id, list, false)

/* As TEST_ON(), for cases that end the guest. Each gets a boot of its own. */
#define FINALE_ON(id, list)	CASES_ON(id, list, true)

#endif
