/* SPDX-License-Identifier: GPL-2.0 */
/* A tool's name and version, its messages, and its end */
#ifndef LIB_MESSAGE_H
#define LIB_MESSAGE_H

#include <stdarg.h>

#include "macros.h"

/*
 * Comes first in main(). @failure is the exit status of die(), and of a run that
 * would have succeeded but could not write its standard output.
 */
void tool_start(const char *name, int failure);

/* Every exit goes through this, so that no failed write to standard output is missed. */
noreturn void tool_exit(int status);
noreturn void tool_version(void);

/* Each prints one line on standard error, after the tool's name. %m is errno's text. */
__printf(1, 2) void complain(const char *format, ...);
__printf(1, 2) noreturn void die(const char *format, ...);
/* Returns @status. */
__printf(2, 3) int fail(int status, const char *format, ...);
/* @where is a file or an option. reject() returns false. */
__printf(2, 3) bool reject(const char *where, const char *format, ...);
__printf(2, 3) void remark(const char *where, const char *format, ...);

/* Prints "ORIGIN: WHERE: KIND: text", without those that are NULL. */
__printf(4, 0) void message(const char *origin, const char *where, const char *kind,
			    const char *format, va_list args);

#endif
