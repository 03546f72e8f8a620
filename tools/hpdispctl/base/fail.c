// SPDX-License-Identifier: GPL-2.0
/* Messages for the user, and the one failure that ends the program at once */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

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

/* As reallocarray(), but ends the program if memory has run out */
void *resize(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count ? count : 1, size);
	if (!array)
		exit(fail(FAILED, "out of memory"));
	return array;
}

/* For an array that gets one more element after @count. Its room doubles as needed. */
void *make_room(void *array, int count, size_t size)
{
	return count & (count - 1) ? array : resize(array, 2 * (size_t)count, size);
}
