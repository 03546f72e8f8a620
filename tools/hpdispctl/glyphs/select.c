// SPDX-License-Identifier: GPL-2.0
/*
 * Which candidates become which glyphs. Without --pick a single doubt refuses the file,
 * since to take or skip the wrong one would move all after it to the wrong numbers.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formats.h"
#include "lib/memory.h"
#include "lib/word.h"

#define MAX_LISTED	24
#define CURSOR_LINE	"the eighth, an LCD's cursor line, is not blank; --crop drops it"
#define BIT_7		"if bit 7 is the top dot, use --flip; if it is the bottom, --crop drops it"

struct selection {
	const struct candidate **list;
	int count;
};

static void add(struct selection *selection, const struct candidate *candidate)
{
	selection->list = make_room(selection->list, selection->count, sizeof(*selection->list));
	selection->list[selection->count++] = candidate;
}

static void print_heading(FILE *out, const struct candidate *candidate)
{
	fprintf(out, "%3d  %s", candidate->number, candidate_label(candidate));
	if (candidate->line)
		fprintf(out, ", line %d", candidate->line);
	if (candidate->unused)
		fputs(": no call such as createChar() names it", out);
	else if (candidate->state != SURE)
		fprintf(out, ": %s", candidate->why);
	fputc('\n', out);
}

/* Follows the message of a refusal. */
static enum status offer(const struct candidates *found)
{
	for (int i = 0; i < found->count && i < MAX_LISTED; i++)
		print_heading(stderr, &found->list[i]);
	if (found->count > MAX_LISTED)
		fprintf(stderr, "     and %d more\n", found->count - MAX_LISTED);
	return fail(REFUSED, "draw these with --preview, and choose with --pick, %s",
		    "by names, numbers or ranges");
}

static enum status refuse_one(const struct candidates *found, const struct candidate *candidate,
			      const char *why)
{
	char where[32] = "";

	if (candidate->why_line)
		snprintf(where, sizeof(where), "line %d: ", candidate->why_line);
	return fail(REFUSED, "%s: %s%s %s; nothing was changed", found->file, where,
		    candidate_label(candidate), why);
}

static enum status pick_name(const struct candidates *found, const char *name,
			     struct selection *selection)
{
	int before = selection->count;

	for (int i = 0; i < found->count; i++)
		if (!strcmp(found->list[i].name, name) || !strcmp(found->list[i].table, name))
			add(selection, &found->list[i]);
	if (selection->count > before)
		return OK;
	fail(REFUSED, "%s has nothing named \"%s\"", found->file, name);
	return offer(found);
}

/* Only a glyph file has numbers that are not the places in the list. */
static const struct candidate *with_number(const struct candidates *found, int number)
{
	if (number < found->count && found->list[number].number == number)
		return &found->list[number];
	for (int i = 0; i < found->count; i++)
		if (found->list[i].number == number)
			return &found->list[i];
	return NULL;
}

static enum status pick_range(const struct candidates *found, char *range,
			      struct selection *selection)
{
	const char *start = strsep(&range, "-");
	int first, last;

	if (!parse_int(start, 0, INT_MAX, &first) ||
	    !parse_int(range ? range : start, first, INT_MAX, &last))
		return fail(USAGE, "--pick takes names, numbers, and ranges that rise, as in 2-5");

	for (int number = first; number <= last; number++) {
		const struct candidate *candidate = with_number(found, number);

		if (!candidate) {
			fail(REFUSED, "%s has no number %d", found->file, number);
			return offer(found);
		}
		add(selection, candidate);
	}
	return OK;
}

static enum status pick_each(const struct candidates *found, const char *items,
			     struct selection *selection)
{
	enum status status = OK;

	for (items += strspn(items, ", "); !status && *items; items += strspn(items, ", ")) {
		int size = strcspn(items, ", ");
		char item[2 * NAME_SIZE];

		snprintf(item, sizeof(item), "%.*s", size, items);
		items += size;
		if (isdigit((unsigned char)*item))
			status = pick_range(found, item, selection);
		else
			status = pick_name(found, item, selection);
	}
	if (!status && !selection->count)
		return fail(USAGE, "--pick is empty");
	return status;
}

static bool any_can_be_picked(const struct candidates *found)
{
	for (int i = 0; i < found->count; i++)
		if (found->list[i].state != UNREADABLE)
			return true;
	return false;
}

static enum status take_all(const struct candidates *found, struct selection *selection)
{
	for (int i = 0; i < found->count; i++) {
		const struct candidate *candidate = &found->list[i];

		if (candidate->unused)
			continue;
		/* A font is mostly too large to list, and --chars is the way on. */
		if (candidate->state == SURE || found->from_font) {
			add(selection, candidate);
			continue;
		}
		refuse_one(found, candidate, candidate->why);
		return any_can_be_picked(found) ? offer(found) : REFUSED;
	}
	if (selection->count)
		return OK;
	fail(REFUSED, "%s: what its calls name is no glyph; nothing was changed", found->file);
	return offer(found);
}

static enum status refuse_count(const struct candidates *found, const struct choice *choice,
				int count, int room)
{
	if (choice->pick || choice->chars)
		return fail(USAGE, "--%s runs past the last glyph, %d",
			    choice->pick ? "pick" : "chars", GLYPHS - 1);
	if (found->from_font)
		return fail(REFUSED, "%s: the font has %d characters and %d fit; %s", found->file,
			    count, room, "choose some with --chars");
	fail(REFUSED, "%s: there are %d glyphs, more than the %d that fit; nothing was changed",
	     found->file, count, room);
	return offer(found);
}

static enum status place(const struct candidates *found, const struct choice *choice,
			 const struct selection *selection, struct glyph_set *set)
{
	int first = choice->first < 0 ? 0 : choice->first;

	if (selection->count > GLYPHS - first)
		return refuse_count(found, choice, selection->count, GLYPHS - first);

	for (int i = 0; i < selection->count; i++) {
		const struct candidate *candidate = selection->list[i];
		int slot = candidate->slot >= 0 && choice->first < 0 ? candidate->slot : first + i;

		if (candidate->state == UNREADABLE)
			return refuse_one(found, candidate, candidate->why);
		if (candidate->rows[GLYPH_ROWS] && !choice->crop && choice->columns)
			return refuse_one(found, candidate, "has more than 7 rows: " BIT_7);
		if (candidate->rows[GLYPH_ROWS] && !choice->crop)
			return refuse_one(found, candidate, "has more than 7 rows: " CURSOR_LINE);
		if (set->from[slot])
			return refuse_one(found, candidate, "is defined twice");
		set->from[slot] = candidate;
		memcpy(set->rows[slot], candidate->rows, GLYPH_ROWS);
	}
	return OK;
}

enum status glyphs_select(const struct candidates *found, const struct choice *choice,
			  struct glyph_set *set)
{
	struct selection selection = { };
	enum status status;

	if (choice->pick)
		status = pick_each(found, choice->pick, &selection);
	else
		status = take_all(found, &selection);
	if (!status)
		status = place(found, choice, &selection, set);
	free(selection.list);
	return status;
}

static void draw(const struct candidate *candidate, bool crop)
{
	bool has_eighth = candidate->rows[GLYPH_ROWS] && !crop;

	print_heading(stdout, candidate);
	if (candidate->state != UNREADABLE)
		glyph_print(candidate->rows, has_eighth ? LCD_ROWS : GLYPH_ROWS, "     ");
	if (candidate->state != UNREADABLE && has_eighth)
		puts("     The eighth row does not fit; --crop drops it.");
}

enum status glyphs_preview(const struct candidates *found, const struct choice *choice)
{
	struct selection selection = { };
	enum status status = choice->pick ? pick_each(found, choice->pick, &selection) : OK;

	for (int i = 0; !choice->pick && i < found->count; i++)
		add(&selection, &found->list[i]);
	for (int i = 0; !status && i < selection.count; i++) {
		if (i)
			putchar('\n');
		draw(selection.list[i], choice->crop);
	}
	free(selection.list);
	return status;
}
