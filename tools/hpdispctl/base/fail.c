// SPDX-License-Identifier: GPL-2.0
/* Messages for the user */
#include <stdarg.h>
#include <stdio.h>

#include "base.h"

enum status fail(enum status status, const char *format, ...)
{
	va_list args;

	fflush(stdout);
	fputs("hpdispctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	return status;
}
