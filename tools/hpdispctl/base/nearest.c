// SPDX-License-Identifier: GPL-2.0
/* The name that a misspelt one was meant to be */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base.h"

#define MAX_SLIPS	2
#define SHORTEST_START	3

/* Whether so many letters, added, dropped, changed or swapped, turn @typed into @name */
static bool is_within(const char *typed, const char *name, int slips)
{
	while (*typed && tolower((unsigned char)*typed) == tolower((unsigned char)*name)) {
		typed++;
		name++;
	}
	if (!*typed || !*name)
		return (int)(strlen(typed) + strlen(name)) <= slips;
	if (!slips--)
		return false;
	if (typed[0] == name[1] && typed[1] == name[0] && is_within(typed + 2, name + 2, slips))
		return true;
	return is_within(typed + 1, name, slips) || is_within(typed, name + 1, slips) ||
	       is_within(typed + 1, name + 1, slips);
}

/* Keeps @name if it is nearer than all before it. The start of a name counts as far. */
void nearest_try(struct nearest *nearest, const char *name)
{
	int size = strlen(nearest->typed), slips = 0;

	while (slips <= MAX_SLIPS && !is_within(nearest->typed, name, slips))
		slips++;
	if ((slips > MAX_SLIPS || 2 * slips >= size) &&
	    (size < SHORTEST_START || strncasecmp(nearest->typed, name, size)))
		return;
	if (!nearest->name || slips < nearest->slips) {
		nearest->name = name;
		nearest->slips = slips;
	}
}
