// SPDX-License-Identifier: GPL-2.0
/* Memory that lasts as long as the system is open. */
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system.h"

struct allocation {
	struct allocation *next;
	max_align_t data[];
};

void *pool_alloc(struct system *sys, size_t size)
{
	struct allocation *block = calloc(1, sizeof(*block) + size);

	if (!block)
		errx(1, "out of memory");
	block->next = sys->allocations;
	sys->allocations = block;
	return block->data;
}

void pool_free(struct system *sys)
{
	while (sys->allocations) {
		struct allocation *block = sys->allocations;

		sys->allocations = block->next;
		free(block);
	}
}

char *pool_printf(struct system *sys, const char *format, ...)
{
	char *string, *kept;
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = vasprintf(&string, format, arguments);
	va_end(arguments);
	if (length < 0)
		errx(1, "out of memory");
	kept = memcpy(pool_alloc(sys, length + 1), string, length);
	free(string);
	return kept;
}

void strings_add(struct system *sys, struct strings *list, const char *string)
{
	/* The array is full whenever the count is a power of two. */
	if (!(list->count & (list->count - 1))) {
		const char **larger = pool_alloc(sys, (2 * list->count + 1) * sizeof(*larger));

		for (size_t i = 0; i < list->count; i++)
			larger[i] = list->at[i];
		list->at = larger;
	}
	list->at[list->count++] = string;
}
