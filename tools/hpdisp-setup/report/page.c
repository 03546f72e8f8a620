// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../wiring/pins.h"
#include "page.h"

#define PAGE_COLUMNS	80

static bool starts_character(char byte)
{
	return (byte & 0xc0) != 0x80;
}

int columns_of(const char *string)
{
	int columns = 0;

	while (*string)
		columns += starts_character(*string++);
	return columns;
}

const char *padded(const char *string, int width)
{
	int spaces = width - columns_of(string);

	return text("%s%*s", string, spaces > 0 ? spaces : 1, "");
}

/* A number stays with its unit, and a pin with its number. */
static bool can_break(const char *start, const char *space)
{
	if (*space != ' ' || space == start)
		return false;
	if (space - start > 3 && !strncmp(space - 4, " pin", 4))
		return !strchr("123456789", space[1]);
	return !strchr("0123456789", space[-1]) || strcspn(space + 1, " ,.;:)") > 3;
}

void hang(FILE *out, const char *lead, const char *words)
{
	int indent = columns_of(lead), room = PAGE_COLUMNS - indent;

	if (room < PAGE_COLUMNS / 4) {
		hang(out, "  ", text("%s%s", lead + strspn(lead, " "), words));
		return;
	}
	do {
		const char *end = words, *space = NULL;

		for (int used = 0; *end && (used < room || !starts_character(*end)); end++) {
			used += starts_character(*end);
			space = can_break(words, end + 1) ? end + 1 : space;
		}
		if (*end && space)
			end = space;
		fprintf(out, "%s%.*s\n", lead, (int)(end - words), words);
		lead = text("%*s", indent, "");
		words = end + strspn(end, " ");
	} while (*words);
}

void paragraph(FILE *out, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputc('\n', out);
	hang(out, "", vtext(format, args));
	va_end(args);
}

void item(FILE *out, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	hang(out, "  - ", vtext(format, args));
	va_end(args);
}

void heading(FILE *out, const char *words)
{
	fprintf(out, "\n\n%s\n", words);
	for (int i = columns_of(words); i; i--)
		fputc('=', out);
	fputc('\n', out);
}

static bool is_next(const char *ref, const char *next)
{
	int number;
	const char *stem = split_number(ref, &number);

	return same(text("%s%d", stem, number + 1), next);
}

const char *ref_list(const struct strings *refs)
{
	const char *list = "";

	for (size_t first = 0, last; first < refs->count; first = last + 1) {
		last = first;
		while (last + 1 < refs->count && is_next(refs->at[last], refs->at[last + 1]))
			last++;
		list = text("%s%s%s", list, first ? ", " : "", refs->at[first]);
		if (last > first)
			list = text("%s%s%s", list, last > first + 1 ? " to " : ", ",
				    refs->at[last]);
	}
	return list;
}
