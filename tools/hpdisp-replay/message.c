// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>

#include "message.h"

static void say(const char *where, const char *kind, const char *fmt, va_list args)
{
	fprintf(stderr, "hpdisp-replay: %s: %s", where, kind);
	vfprintf(stderr, fmt, args);
	fputc('\n', stderr);
}

bool fail(const char *where, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(where, "", fmt, args);
	va_end(args);
	return false;
}

void remark(const char *where, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(where, "note: ", fmt, args);
	va_end(args);
}
