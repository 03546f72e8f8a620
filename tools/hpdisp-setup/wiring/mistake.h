/* SPDX-License-Identifier: GPL-2.0 */
/* Messages about a wiring file. A run ends at its first mistake. */
#ifndef SETUP_WIRING_MISTAKE_H
#define SETUP_WIRING_MISTAKE_H

#include "lib/memory.h"
#include "lib/word.h"

void messages_about(const char *file);

/* @line is that of the wiring file, or 0 for the file as a whole. */
__printf(2, 3) noreturn void mistake(int line, const char *format, ...);
__printf(2, 3) void caution(int line, const char *format, ...);
/* Of a hazard that does not stop the work */
__printf(2, 3) void warning(int line, const char *format, ...);

#endif
