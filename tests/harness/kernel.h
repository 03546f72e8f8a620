/* SPDX-License-Identifier: GPL-2.0 */
/* The guest's kernel: what kind it is, and what it has logged */
#ifndef HARNESS_KERNEL_H
#define HARNESS_KERNEL_H

#include <stdbool.h>

/* Whether one CPU counts instructions on the plain kernel, with nothing to slow the drivers */
bool at_full_speed(void);

/*
 * The same, for a case that is about to assert a rate or an upper limit on a time. Anywhere
 * else those would judge the host or the checkers, so the case counts as skipped there.
 */
bool timing_matters(void);

bool kernel_is_rt(void);

/* The kernel's messages since the last call */
const char *kernel_log(void);
int count_lines_with(const char *text, const char *part);
void check_logged(const char *file, int line, const char *part);

#define LOGGED(part)	check_logged(__FILE__, __LINE__, part)

#endif
