// SPDX-License-Identifier: GPL-2.0
/* The walk over a program's tokens, from list to list */
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "program.h"

#define MAX_PROGRAM_MIB	2

struct walk {
	const struct choice *choice;
	struct candidates *found;
	struct calls calls;
	void *bitmaps;		/* a tsearch() tree of the names of XBM arrays */
	int index;		/* of the last candidate in its table */
	int columns_line;	/* of the first list that --columns would read */
	int names_line;		/* of the first that may have names for rows */
	int stray_rows;		/* such as B01110, that are in no list */
	int stray_line;
};

/* Names the candidates from @first on, which are those of one list. */
static void name_candidates(struct walk *walk, const struct evidence *evidence, int first)
{
	const struct declaration *declared = &evidence->declared;
	struct candidates *found = walk->found;
	bool is_table = *declared->name && found->count > first + 1;
	const char *table = is_table ? declared->name : declared->table;

	if (is_table || !first || strcmp(found->list[first - 1].table, table))
		walk->index = 0;
	for (int i = first; i < found->count; i++, walk->index++) {
		struct candidate *candidate = &found->list[i];

		candidate->unused = !evidence->called;
		snprintf(candidate->table, NAME_SIZE, "%s", table);
		if (*declared->name && !is_table)
			snprintf(candidate->name, NAME_SIZE, "%s", declared->name);
		else if (*table)
			snprintf(candidate->name, NAME_SIZE, "%.48s[%d]", table, walk->index);
	}
}

/* An X bitmap has its left dot in bit 0, and only its own reader knows its size. */
static void find_bitmaps(struct walk *walk, const char *pos)
{
	char name[NAME_SIZE];

	while ((pos = strstr(pos, "#define "))) {
		int stem;

		pos += strlen("#define ");
		stem = (int)strcspn(pos, "\n ") - (int)strlen("_width");
		if (stem < 1 || strncmp(pos + stem, "_width", strlen("_width")))
			continue;
		snprintf(name, sizeof(name), "%.*s_bits", stem, pos);
		name_add(&walk->bitmaps, name, sizeof(name));
	}
}

/* An index, a setting or a table of pointers explains no call. */
static bool may_explain_a_call(const struct walk *walk, const struct evidence *evidence)
{
	const struct list *list = evidence->list;

	if (list->count >= SURELY_DATA || list->repeated || list_is_short(evidence))
		return true;
	return list_has_names_for_rows(list) && list_repeats_a_word(list) &&
	       calls_take_whole(&walk->calls, &evidence->declared);
}

/* Returns whether the list gave candidates. */
static bool take_list(struct walk *walk, struct list *list)
{
	struct evidence evidence = { .list = list };
	struct candidates *found = walk->found;
	const char *name = evidence.declared.name;
	int first = found->count;

	declaration_read(list, &evidence.declared);
	if (may_explain_a_call(walk, &evidence))
		evidence.called = calls_use(&walk->calls, list, &evidence.declared);
	list_classify(&evidence, walk->choice, found);
	name_candidates(walk, &evidence, first);

	for (int i = first; i < found->count && name_find(&walk->bitmaps, name); i++)
		candidate_reject(&found->list[i], found->list[i].line,
				 "is an XBM image; give it a file of its own");
	if (!walk->columns_line && list_suggests_columns(&evidence))
		walk->columns_line = list->first->line;
	if (!walk->names_line && list_has_names_for_rows(list))
		walk->names_line = list->stranger->line;
	return found->count > first;
}

/* Rows that are set one at a time. Without its prefix, 10000 is more likely a delay. */
static const struct token *count_strays(struct walk *walk, const struct list *list)
{
	for (const struct token *token = list->first; token <= list->last; token++)
		if (token->type == TOKEN_NUMBER && token->notation == DRAWN &&
		    strchr("Bb", token->text[*token->text == '0']) && !walk->stray_rows++)
			walk->stray_line = token->line;
	return list->last;
}

/* Returns the last token that has been dealt with. */
static const struct token *visit(struct walk *walk, const struct token *token)
{
	const struct token *last = token;
	struct list list;

	if (list_read(token, !walk->choice->columns, &list)) {
		if (take_list(walk, &list))
			last = list.last;
		else if (token->type == TOKEN_NUMBER)
			last = count_strays(walk, &list);
		else if (!list.has_inner && !list.indirect)
			last = list.last;
	}
	free(list.numbers);
	return last;
}

static enum status conclude(struct walk *walk, const struct source *src)
{
	struct candidates *found = walk->found;
	bool by_calls = calls_are_conclusive(&walk->calls);

	for (int i = 0; !by_calls && i < found->count; i++)
		found->list[i].unused = false;
	reject_single_dots(found);
	if (!by_calls && walk->stray_rows >= GLYPH_ROWS)
		candidate_reject(candidate_add(found, walk->stray_line), walk->stray_line,
				 "has rows that are in no list; put them in an array");

	if (found->count)
		return OK;
	if (walk->choice->columns)
		return refuse(src, 1, "the file has no list of five columns to a glyph");
	if (walk->columns_line)
		return refuse(src, walk->columns_line, "the list is not rows of five dots; %s",
			      TRY_COLUMNS);
	if (walk->names_line)
		return refuse(src, walk->names_line, "the list has names; %s", USE_NUMBERS);
	return refuse(src, 1, "the file has no glyph: expected %s",
		      "a drawing, an image, a list of 7 or 8 numbers, or a bitmap font");
}

enum status program_read(struct source *src, const struct choice *choice, struct candidates *found)
{
	struct walk walk = { .choice = choice, .found = found };
	struct token *tokens;
	enum status status;

	if (strlen(src->text) > MAX_PROGRAM_MIB << 20)
		return fail(REFUSED, "%s: a program may have %d MiB", src->name, MAX_PROGRAM_MIB);

	find_bitmaps(&walk, src->text);
	tokens = tokens_read(src);
	calls_find(tokens, &walk.calls);
	for (const struct token *token = tokens + 1; token->type != TOKEN_END; token++)
		token = visit(&walk, token);
	status = conclude(&walk, src);
	tdestroy(walk.bitmaps, free);
	calls_free(&walk.calls);
	free(tokens);
	return status;
}
