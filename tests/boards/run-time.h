/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RUN_TIME_H
#define RUN_TIME_H

#include <stdbool.h>

/* Exits with a message if the overlay, with its parameters applied, works only at boot. */
void check_run_time(const void *base, const void *overlay);

/* Whether a fragment targets a node of its own overlay; and else the node that it targets */
bool is_inner(const void *overlay, int fragment);
int target_of(const void *base, const void *overlay, int fragment);

#endif
