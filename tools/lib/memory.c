// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>

#include "memory.h"
#include "message.h"

struct block {
	struct block *next;
	max_align_t data[];
};

static struct block *blocks;

static void *checked(void *memory)
{
	if (!memory)
		die("out of memory");
	return memory;
}

void *allocate(size_t size)
{
	struct block *block = checked(calloc(1, sizeof(*block) + size));

	block->next = blocks;
	blocks = block;
	return block->data;
}

void release_all(void)
{
	while (blocks) {
		struct block *next = blocks->next;

		free(blocks);
		blocks = next;
	}
}

char *vtext(const char *format, va_list args)
{
	va_list again;
	char *string;
	int size;

	va_copy(again, args);
	size = vsnprintf(NULL, 0, format, again) + 1;
	va_end(again);

	string = allocate(size);
	vsnprintf(string, size, format, args);
	return string;
}

char *text(const char *format, ...)
{
	va_list args;
	char *string;

	va_start(args, format);
	string = vtext(format, args);
	va_end(args);
	return string;
}

void strings_add(struct strings *list, const char *string)
{
	/* The array is full whenever the count is a power of two. */
	if (!(list->count & (list->count - 1))) {
		const char **larger = allocate((2 * list->count + 1) * sizeof(*larger));

		for (size_t i = 0; i < list->count; i++)
			larger[i] = list->at[i];
		list->at = larger;
	}
	list->at[list->count++] = string;
}

void *resize(void *array, size_t count, size_t size)
{
	return checked(reallocarray(array, count ?: 1, size));
}

void *make_room(void *array, int count, size_t size)
{
	return count & (count - 1) ? array : resize(array, 2 * (size_t)count, size);
}
