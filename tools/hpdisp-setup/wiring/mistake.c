// SPDX-License-Identifier: GPL-2.0
/* Messages about a wiring file, in the form that editors know from compilers */

#include <stdlib.h>

#include "lib/message.h"
#include "mistake.h"

static const char *file_name = "hpdisp-setup";

void messages_about(const char *file)
{
	file_name = file;
}

static const char *place(int line)
{
	return line ? text("%s:%d", file_name, line) : file_name;
}

void mistake(int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(NULL, place(line), NULL, format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void caution(int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(NULL, place(line), "note", format, args);
	va_end(args);
}

void warning(int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	message(NULL, place(line), "warning", format, args);
	va_end(args);
}
