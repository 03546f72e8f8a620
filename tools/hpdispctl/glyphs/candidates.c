// SPDX-License-Identifier: GPL-2.0
/* The list of what may be glyphs in a file */
#include <stdarg.h>
#include <stdlib.h>

#include "formats.h"
#include "lib/memory.h"

#define MAX_CANDIDATES	100000

/* A blank one that is sure. Earlier ones may move. */
struct candidate *candidate_add(struct candidates *found, int line)
{
	int number = found->count++;

	if (number == MAX_CANDIDATES)
		exit(fail(REFUSED, "%s has more than %d glyphs", found->file, MAX_CANDIDATES));
	found->list = make_room(found->list, number, sizeof(*found->list));
	found->list[number] = (struct candidate){
		.number = number, .slot = -1, .line = line, .why_line = line,
	};
	return &found->list[number];
}

/* The reason is a phrase that follows the candidate's name. */
void candidate_reject(struct candidate *candidate, int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(candidate->why, sizeof(candidate->why), format, args);
	va_end(args);
	candidate->why_line = line;
	candidate->state = UNREADABLE;
}

/* Valid until the next call */
const char *candidate_label(const struct candidate *candidate)
{
	static char label[NAME_SIZE];

	if (*candidate->name)
		return candidate->name;
	snprintf(label, sizeof(label), "glyph %d", candidate->number);
	return label;
}
