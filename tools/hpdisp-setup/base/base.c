// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base.h"

#define MAX_SPELT	40

struct block {
	struct block *next;
	max_align_t data[];
};

static struct block *blocks;

void *allocate(size_t size)
{
	struct block *block = calloc(1, sizeof(*block) + size);

	if (!block)
		err(EXIT_FAILURE, NULL);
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

char *text(const char *format, ...)
{
	va_list args;
	char *string;
	int size;

	va_start(args, format);
	size = vsnprintf(NULL, 0, format, args) + 1;
	va_end(args);

	string = allocate(size);
	va_start(args, format);
	vsnprintf(string, size, format, args);
	va_end(args);
	return string;
}

char *lower_case(const char *string)
{
	char *copy = text("%s", string);

	for (char *c = copy; *c; c++)
		*c = tolower((unsigned char)*c);
	return copy;
}

bool same(const char *a, const char *b)
{
	return !strcasecmp(a, b);
}

bool starts_with(const char *string, const char *prefix)
{
	return !strncasecmp(string, prefix, strlen(prefix));
}

int decimal(const char *string)
{
	size_t digits = strspn(string, "0123456789");

	return digits && digits <= 9 && !string[digits] ? atoi(string) : -1;
}

/* Counts the characters that are added, lost, changed, or swapped with a neighbour. */
static int edit_distance(const char *a, const char *b)
{
	int rows = strnlen(a, MAX_SPELT), columns = strnlen(b, MAX_SPELT);
	int d[MAX_SPELT + 1][MAX_SPELT + 1];

	for (int i = 0; i <= rows; i++) {
		for (int j = 0; j <= columns; j++) {
			d[i][j] = i + j;
			if (!i || !j)
				continue;
			d[i][j] = MIN(d[i - 1][j], d[i][j - 1]) + 1;
			d[i][j] = MIN(d[i][j], d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
		}
	}
	return d[rows][columns];
}

void spelling_offer(struct spelling *spelling, const char *word)
{
	int distance = edit_distance(lower_case(spelling->wrong), lower_case(word));

	if (!spelling->nearest || distance < spelling->distance) {
		spelling->nearest = word;
		spelling->distance = distance;
	}
}
