// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "message.h"

static const char *tool_name;
static int failure_status = EXIT_FAILURE;

void tool_start(const char *name, int failure)
{
	tool_name = name;
	failure_status = failure;
}

void tool_exit(int status)
{
	if ((fflush(stdout) || ferror(stdout)) && !status)
		die("cannot write the output: %m");
	exit(status);
}

void tool_version(void)
{
	printf("%s %s\n", tool_name, HPDISP_VERSION);
	tool_exit(EXIT_SUCCESS);
}

void message(const char *origin, const char *where, const char *kind, const char *format,
	     va_list args)
{
	const char *const prefixes[] = { origin, where, kind };
	int error = errno;

	fflush(stdout);
	for (int i = 0; i < COUNT(prefixes); i++)
		if (prefixes[i])
			fprintf(stderr, "%s: ", prefixes[i]);
	errno = error;
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	errno = error;
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(tool_name, NULL, NULL, format, args);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(tool_name, NULL, NULL, format, args);
	va_end(args);
	exit(failure_status);
}

int fail(int status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(tool_name, NULL, NULL, format, args);
	va_end(args);
	return status;
}

bool reject(const char *where, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(tool_name, where, NULL, format, args);
	va_end(args);
	return false;
}

void remark(const char *where, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(tool_name, where, "note", format, args);
	va_end(args);
}
