// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "memory.h"
#include "word.h"

#define MAX_SPELT	40
#define MAX_SLIPS	2
#define SHORTEST_START	3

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

void nearest_try(struct nearest *nearest, const char *name)
{
	int slips = edit_distance(lower_case(nearest->typed), lower_case(name));
	int size = strlen(nearest->typed);

	/* The start of a name is likely too, but ranks behind every slip. */
	if (nearest->only_likely && (slips > MAX_SLIPS || 2 * slips >= size)) {
		if (size < SHORTEST_START || !starts_with(name, nearest->typed))
			return;
		slips = MIN(slips, MAX_SLIPS + 1);
	}
	if (!nearest->name || slips < nearest->slips) {
		nearest->name = name;
		nearest->slips = slips;
	}
}

bool same(const char *a, const char *b)
{
	return !strcasecmp(a, b);
}

bool starts_with(const char *string, const char *prefix)
{
	return !strncasecmp(string, prefix, strlen(prefix));
}

char *lower_case(const char *string)
{
	char *copy = text("%s", string);

	for (char *c = copy; *c; c++)
		*c = tolower((unsigned char)*c);
	return copy;
}

bool parse_int(const char *string, int min, int max, int *value)
{
	long number;
	char *end;

	errno = 0;
	number = strtol(string, &end, 10);
	if (errno || end == string || number < min || number > max)
		return false;
	while (isspace((unsigned char)*end))
		end++;
	if (*end)
		return false;
	*value = number;
	return true;
}

int decimal(const char *string)
{
	size_t digits = strspn(string, "0123456789");

	return digits && digits <= 9 && !string[digits] ? atoi(string) : -1;
}
