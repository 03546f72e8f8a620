/* SPDX-License-Identifier: GPL-2.0 */
/* What went wrong, by the models and by the kernel's log */
#ifndef MONITOR_VERDICT_H
#define MONITOR_VERDICT_H

#include "../board/board.h"

/* Returns the log's descriptor, for poll(). */
int kernel_open_log(void);
/* Takes the new messages, and prints the warnings: all, or only those of a fault. */
void kernel_print_log(bool all);

/* Says which rules were broken, when, and what to change. Returns whether all is well. */
bool verdict(int64_t start_ns);

#endif
