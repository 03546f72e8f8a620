// SPDX-License-Identifier: GPL-2.0
/*
 * The data lines, or a 200x's columns. Every cell gets the same value, so that
 * addresses do not matter. One bit changes at a time; if that shows a fault,
 * further values are chosen to tell the remaining suspects apart.
 *
 * On a part with a ROM the value is a raw code, and the user types the character.
 * On a 200x it is a set of columns, the left one in bit 0, and the user counts them.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../contract/glyph.h"
#include "stages.h"

#define MAX_FOLLOW_UPS	8
#define MAX_VALUES	128
#define BAR_ROWS	4	/* 20 dots, even if a fault lights every column */

struct sighting {
	const struct scheme *scheme;
	int sent, seen;
};

static enum status try_columns(struct check *check, struct sighting *sighting)
{
	uint8_t rows[GLYPH_ROWS] = { };
	enum status status;

	printf("\nEach cell should show a bar in its top half, in column");
	for (int x = 0; x < GLYPH_COLUMNS; x++) {
		if (!(sighting->sent & 1 << x))
			continue;
		printf(" %d", x + 1);
		rows[0] |= 1 << (GLYPH_COLUMNS - 1 - x);
	}
	puts(" of 5, from the left.");
	memset(rows, rows[0], BAR_ROWS);

	status = show_glyph(check, rows);
	while (!status) {
		status = ask(check, "Which columns are lit? (1 to 5, or _ for none)");
		if (!check->answer[strspn(check->answer, "012345,_")])
			break;
	}

	sighting->seen = *check->answer ? 0 : sighting->sent;
	for (int x = 0; x < GLYPH_COLUMNS; x++)
		if (strchr(check->answer, '1' + x))
			sighting->seen |= 1 << x;
	return status;
}

static enum status try_code(struct check *check, struct sighting *sighting)
{
	int expected = look_of(check->scheme->looks, sighting->sent);
	enum status status;

	if (expected == ODD)
		puts("\nEach cell should be blank.");
	else
		printf("\nEach cell should show: %c\n", expected);
	if (check->disp->part.kind == KIND_DECIMAL && !sighting->sent)
		puts("(Type # for a cell with all of its dots lit.)");

	status = show_everywhere(check, RAW_CHAR + sighting->sent);
	if (status)
		return status;
	status = ask(check, "What do you see? (one character; ignore cells that do not change)");

	sighting->seen = expected;
	if (*check->answer)
		sighting->seen = typable(commonest(check->answer, strlen(check->answer)));
	return status;
}

/* Whether a part that gets @value may be described as @seen */
static bool fits(const struct scheme *scheme, int value, int seen)
{
	return scheme->looks ? may_be_taken_for(scheme->looks, value, seen) : value == seen;
}

static bool explains(const struct suspect *suspect, const void *context)
{
	const struct sighting *sighting = context;
	const struct scheme *scheme = sighting->scheme;

	return fits(scheme, suspect_apply(&scheme->data, suspect, sighting->sent), sighting->seen);
}

/* How many suspects are ruled out if @value is sent, and the likeliest is right */
static int count_dissent(const struct scheme *scheme, const struct suspects *all, int value)
{
	int likeliest = suspect_apply(all->bus, all->list, value), dissent = 0;
	int seen = scheme->looks ? look_of(scheme->looks, likeliest) : likeliest;

	for (int i = 1; i < all->count; i++)
		dissent += !fits(scheme, suspect_apply(all->bus, &all->list[i], value), seen);
	return dissent;
}

/* The value, of those not yet @sent, with the most dissent; or -1 */
static int best_follow_up(const struct scheme *scheme, const struct suspects *all, const bool *sent)
{
	const struct looks *looks = scheme->looks;
	int best = -1, most = 0;

	if (!all->count || !all->list[0].count)
		return -1;

	for (int value = 0; value < (looks ? looks->codes : 1 << GLYPH_COLUMNS); value++) {
		bool can_ask = looks ? can_be_asked_for(looks, value) : value != 0;
		int dissent = can_ask && !sent[value] ? count_dissent(scheme, all, value) : 0;

		if (dissent > most) {
			most = dissent;
			best = value;
		}
	}
	return best;
}

static enum status walk(struct check *check, struct suspects *all)
{
	const struct scheme *scheme = check->scheme;
	struct sighting sighting = { .scheme = scheme };
	const struct looks *looks = scheme->looks;
	int steps = looks ? looks->steps : GLYPH_COLUMNS;
	bool changed = false, sent[MAX_VALUES] = { };

	for (int step = 0; step < steps + MAX_FOLLOW_UPS; step++) {
		int before = sighting.seen;
		enum status status;

		if (step < steps)
			sighting.sent = looks ? looks->walk[step] : 1 << step;
		else if (changed)
			sighting.sent = best_follow_up(scheme, all, sent);
		else
			return found("the display does not follow at all: check its supply, %s%s",
				     scheme->if_dark, scheme->also_if_dark);
		if (sighting.sent < 0)
			break;

		sent[sighting.sent] = true;
		status = looks ? try_code(check, &sighting) : try_columns(check, &sighting);
		if (status)
			return status;
		changed |= step && sighting.seen != before;
		suspects_keep(all, explains, &sighting);

		if (check->disp->part.multiplexed && sighting.seen & (sighting.seen - 1) &&
		    sighting.seen & ~sighting.sent)
			puts("A column stuck on can burn the part: switch off if it gets hot.");
	}
	return verdict(all, "check your answers, loose wires and the ground");
}

enum status check_data(struct check *check)
{
	struct suspects all;
	enum status status;

	suspects_init(&all, &check->scheme->data);
	status = walk(check, &all);
	free(all.list);
	return status;
}
