// SPDX-License-Identifier: GPL-2.0
/* Messages about a wiring file, in the form that editors know from compilers */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base.h"

static const char *file_name = "hpdisp-setup";

void messages_about(const char *file)
{
	file_name = file;
}

static FORMAT(3, 0) void print(int line, const char *kind, const char *format, va_list args)
{
	fflush(stdout);
	fputs(file_name, stderr);
	if (line)
		fprintf(stderr, ":%d", line);
	fprintf(stderr, ": %s", kind);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void mistake(int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(line, "", format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void caution(int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(line, "note: ", format, args);
	va_end(args);
}
