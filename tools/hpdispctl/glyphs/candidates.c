// SPDX-License-Identifier: GPL-2.0
/* The list of what may be glyphs in a file */
#include <stdarg.h>

#include "formats.h"
#include "lib/memory.h"

/* A blank one that is sure. Earlier ones may move. One too many replaces the last. */
struct candidate *candidate_add(struct candidates *found, int line)
{
	int number;

	found->too_many |= found->count == MAX_CANDIDATES;
	number = found->too_many ? found->count - 1 : found->count++;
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

/* As when bit 7 of a column is the top dot, or eight rows are stored bottom first */
static bool is_blank_row_first(const struct candidates *found)
{
	int first = 0, eighth = 0;

	for (int i = 0; i < found->count; i++) {
		if (found->list[i].state == SURE && !found->list[i].unused) {
			first |= found->list[i].rows[0];
			eighth |= found->list[i].rows[GLYPH_ROWS];
		}
	}
	return eighth && !first;
}

static void flip(uint8_t *rows, int count)
{
	for (int top = 0, bottom = count - 1; top < bottom; top++, bottom--) {
		uint8_t row = rows[top];

		rows[top] = rows[bottom];
		rows[bottom] = row;
	}
}

static uint8_t mirrored(uint8_t row)
{
	uint8_t result = 0;

	for (int x = 0; x < GLYPH_COLUMNS; x++)
		result = result << 1 | (row >> x & 1);
	return result;
}

/* --flip turns the seven rows that would load, or all eight if only then they fit. */
void candidates_turn(struct candidates *found, const struct choice *choice)
{
	int count = !choice->crop && is_blank_row_first(found) ? LCD_ROWS : GLYPH_ROWS;

	for (int i = 0; i < found->count; i++) {
		uint8_t *rows = found->list[i].rows;

		if (choice->flip)
			flip(rows, count);
		for (int y = 0; choice->mirror && y < LCD_ROWS; y++)
			rows[y] = mirrored(rows[y]);
	}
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
