// SPDX-License-Identifier: GPL-2.0
/*
 * What a list of numbers is: glyphs; something that looks like a glyph and cannot be read,
 * which the user must hear of; or something else, which is passed over in silence.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "program.h"

#define MAX_ROW		((1 << GLYPH_COLUMNS) - 1)
#define DOTS_RUN	3	/* lists of only 0 and 1 in a row; fewer may be glyphs */

static int count_up_to(const struct list *list, int max)
{
	int count = 0;

	for (int i = 0; i < list->count; i++)
		count += list->numbers[i].value <= max;
	return count;
}

static bool is_all_up_to(const struct list *list, int max)
{
	return !list->stranger && !list->repeated && count_up_to(list, max) == list->count;
}

static bool divides_into_rows(int count)
{
	return count && (count % GLYPH_ROWS == 0 || count % LCD_ROWS == 0);
}

/* Nearly every glyph has some row twice, and no list of pins has a pin twice. */
static bool has_repeats(const struct list *list)
{
	bool seen[UCHAR_MAX + 1] = { };

	for (int i = 0; i < list->count; i++) {
		int value = list->numbers[i].value;

		if (value > UCHAR_MAX)
			continue;
		if (seen[value])
			return true;
		seen[value] = true;
	}
	return false;
}

static bool could_be_pins(const struct list *list)
{
	return list->notation == DECIMAL && !has_repeats(list);
}

/* As ledPin and datapins have "pin", and spinner has not */
static bool has_word(const char *name, const char *word)
{
	for (const char *pos = name; (pos = strcasestr(pos, word)); pos++)
		if (pos == name || !isalpha(pos[-1]) || (isupper(*pos) && islower(pos[-1])) ||
		    !strcasecmp(pos + strlen(word), "s"))
			return true;
	return false;
}

/*
 * By its name; or else it spares pins 0 and 1, a serial port's, and either mostly counts
 * up or down, or has an eighth row that is lit.
 */
static bool looks_like_pins(const struct evidence *evidence)
{
	static const char * const words[] = {
		"pin", "gpio", "port", "led", "seg", "button", "relay", "channel",
	};
	const struct list *list = evidence->list;
	int steps = 0;

	if (!could_be_pins(list) || list->first->type == TOKEN_STRING)
		return false;
	for (int i = 0; i < COUNT(words); i++)
		if (has_word(evidence->declared.name, words[i]))
			return true;
	for (int i = 1; i < list->count; i++)
		steps += abs(list->numbers[i].value - list->numbers[i - 1].value) == 1;
	return !count_up_to(list, 1) && (2 * steps > list->count || list->count == LCD_ROWS);
}

/* How many numbers stand together each time, on a line or between blank lines; or 0 */
static int group_size(const struct list *list)
{
	const struct number *numbers = list->numbers;
	int gap = list->count > 1 && numbers[1].line != numbers[0].line, size = 0;

	for (int i = 1; i < list->count; i++) {
		bool starts = numbers[i].line - numbers[i - 1].line > gap;

		if (starts && !size)
			size = i;
		if (size && starts != (i % size == 0))
			return 0;
	}
	return size;
}

/* The rows of a glyph as the declaration or the layout has them, or 0 */
static int suggested_rows(const struct evidence *evidence)
{
	int size = evidence->declared.size;

	if (size != GLYPH_ROWS && size != LCD_ROWS)
		size = group_size(evidence->list);
	if (size && size % LCD_ROWS == 0)
		return LCD_ROWS;
	return size && size % GLYPH_ROWS == 0 ? GLYPH_ROWS : 0;
}

static bool has_lit_eighth(const struct list *list)
{
	for (int i = GLYPH_ROWS; i < list->count; i += LCD_ROWS)
		if (list->numbers[i].value)
			return true;
	return false;
}

/* Returns 0 if that is in doubt. */
static int rows_of(const struct evidence *evidence, const struct choice *choice)
{
	const struct list *list = evidence->list;
	int rows = list->count % LCD_ROWS ? GLYPH_ROWS : LCD_ROWS, suggested;

	if (choice->rows && list->count % choice->rows == 0)
		return choice->rows;
	if (list->count <= LCD_ROWS)
		return rows;

	suggested = suggested_rows(evidence);
	if (suggested)
		return suggested == rows ? rows : 0;
	if (list->count % GLYPH_COLUMNS == 0 && group_size(list) == GLYPH_COLUMNS)
		return 0;
	return list->count % (GLYPH_ROWS * LCD_ROWS) == 0 && has_lit_eighth(list) ? 0 : rows;
}

/* Makes a row of every five numbers, if they are the dots of one glyph and not in columns. */
static void join_dots(const struct evidence *evidence)
{
	struct list *list = evidence->list;

	if (suggested_rows(evidence))
		return;
	if (!is_all_up_to(list, 1) || (list->count != GLYPH_ROWS * GLYPH_COLUMNS &&
				       list->count != LCD_ROWS * GLYPH_COLUMNS))
		return;

	list->count /= GLYPH_COLUMNS;
	list->items = list->count;
	list->notation = DRAWN;
	for (int y = 0; y < list->count; y++) {
		struct number row = { 0, list->numbers[y * GLYPH_COLUMNS].line };

		for (int x = 0; x < GLYPH_COLUMNS; x++)
			row.value = row.value << 1 | list->numbers[y * GLYPH_COLUMNS + x].value;
		list->numbers[y] = row;
	}
}

/* Why a list that reads as glyphs may not be meant as such, or NULL */
static const char *find_doubt(const struct evidence *evidence, bool follows_another)
{
	const struct list *list = evidence->list;

	if (list->first->in_else && follows_another)
		return "is in an #else, and so may stand in place of another";
	if (evidence->called)
		return NULL;
	if (looks_like_pins(evidence))
		return "may be a list of pins";
	if (list->indirect)
		return "looks like a glyph, but is not written as an array";
	if (list->count < SURELY_DATA || (list->count > LCD_ROWS && is_all_up_to(list, 0)))
		return "is empty or nearly so, and may be a buffer";
	return NULL;
}

static void draw_column(struct candidate *glyph, int x, int dots)
{
	for (int y = 0; x < GLYPH_COLUMNS && y < LCD_ROWS; y++)
		glyph->rows[y] |= (dots >> y & 1) << (GLYPH_COLUMNS - 1 - x);
}

/* A list that is itself handed to the display is a glyph. */
static bool may_be_single_dots(const struct evidence *evidence)
{
	const struct list *list = evidence->list;
	const struct token *parent = list->first->parent;

	if (evidence->called && list->count <= LCD_ROWS &&
	    (*evidence->declared.name || (parent && *parent->text == '(')))
		return false;
	return list->notation == DECIMAL && is_all_up_to(list, 1);
}

/* Takes @size numbers, or the rest, for each glyph. */
static void add_glyphs(const struct evidence *evidence, int size, bool as_columns,
		       struct candidates *found)
{
	const char *doubt = find_doubt(evidence, found->count);
	const struct list *list = evidence->list;
	bool only_0_and_1 = may_be_single_dots(evidence);
	int start = 0;

	do {
		bool is_part = list->count > size;
		struct candidate *glyph = candidate_add(found, is_part ? list->numbers[start].line :
								     list->first->line);

		for (int i = 0; i < size && start + i < list->count; i++) {
			const struct number *number = &list->numbers[start + i];

			if (as_columns)
				draw_column(glyph, i, number->value);
			else
				glyph->rows[i] = number->value;
			if (i == GLYPH_ROWS && !doubt)
				glyph->why_line = number->line;
		}
		glyph->only_0_and_1 = only_0_and_1;
		if (doubt) {
			glyph->state = DOUBTFUL;
			snprintf(glyph->why, sizeof(glyph->why), "%s", doubt);
		}
		start += size;
	} while (start < list->count);
}

static bool list_may_be_columns(const struct list *list)
{
	return list->count && list->count % GLYPH_COLUMNS == 0 && is_all_up_to(list, UCHAR_MAX) &&
	       !(list->indirect && list->notation == DECIMAL);
}

/* Not where it is laid out in sevens or eights, as the rows of a wider font are */
bool list_suggests_columns(const struct evidence *evidence)
{
	return list_may_be_columns(evidence->list) && !suggested_rows(evidence);
}

/* As r_XX___ does */
static bool ends_in_dots(const struct token *word)
{
	return word->size >= GLYPH_COLUMNS &&
	       strspn(word->text + word->size - GLYPH_COLUMNS, "XxOo_01") == GLYPH_COLUMNS;
}

static void add_unreadable(const struct evidence *evidence, int max, struct candidates *found)
{
	bool has_hint = max == MAX_ROW && list_suggests_columns(evidence);
	const char *hint = has_hint ? "; " TRY_COLUMNS : "";
	const struct list *list = evidence->list;
	struct candidate *glyph = candidate_add(found, list->first->line);
	const struct token *stranger = list->stranger;
	int wide = 0;

	while (wide < list->count && list->numbers[wide].value <= max)
		wide++;

	if (stranger)
		candidate_reject(glyph, stranger->line, "has \"%.*s\", which is not a row; %s",
				 stranger->size < 20 ? stranger->size : 20, stranger->text,
				 USE_NUMBERS);
	else if (list->repeated)
		candidate_reject(glyph, glyph->line, "repeats its rows; write out each one");
	else if (wide < list->count)
		candidate_reject(glyph, list->numbers[wide].line, "is too wide in number %d%s",
				 wide + 1, hint);
	else
		candidate_reject(glyph, glyph->line, "has %d numbers, and a glyph has %s%s",
				 list->count, max == MAX_ROW ? "7 or 8 rows" : "5 columns", hint);
}

/* Of a list that cannot be read as rows */
static bool looks_like_rows(const struct evidence *evidence)
{
	const struct list *list = evidence->list;
	int items = list->items, narrow = count_up_to(list, MAX_ROW);

	if (list->repeated)
		return !list->indirect && narrow && narrow == items;
	if (list_has_names_for_rows(list) && (evidence->called || ends_in_dots(list->stranger)))
		return true;
	if (list->count < SURELY_DATA)
		return false;
	if (evidence->called || (list->notation == DRAWN && 2 * narrow >= items))
		return true;
	if (list->indirect || looks_like_pins(evidence))
		return false;
	/* A record with a name, unless the rest of it is a glyph's rows */
	if (list->stranger && list->stranger->type == TOKEN_STRING && list->notation == DECIMAL)
		return narrow == GLYPH_ROWS || narrow == LCD_ROWS;

	if (items == GLYPH_ROWS || items == LCD_ROWS)
		return 2 * narrow > items || (list->notation != DECIMAL && has_repeats(list) &&
					      is_all_up_to(list, UCHAR_MAX));
	if (items < GLYPH_ROWS - 1 || 4 * narrow < 3 * items)
		return false;
	return items <= LCD_ROWS + 1 || divides_into_rows(items) || list->notation != DECIMAL;
}

/* C fills the rest with zeros. */
bool list_is_short(const struct evidence *evidence)
{
	const struct list *list = evidence->list;
	int size = evidence->declared.size;

	return *list->first->text == '{' && (size == GLYPH_ROWS || size == LCD_ROWS) &&
	       list->count < size && !list->stranger;
}

static void classify_rows(const struct evidence *evidence, const struct choice *choice,
			  struct candidates *found)
{
	struct list *list = evidence->list;
	int rows;

	join_dots(evidence);
	if (!is_all_up_to(list, MAX_ROW) ||
	    !(divides_into_rows(list->count) || list_is_short(evidence))) {
		if (looks_like_rows(evidence))
			add_unreadable(evidence, MAX_ROW, found);
		return;
	}
	if (!evidence->called && (!list->count || (list->indirect && could_be_pins(list))))
		return;

	rows = rows_of(evidence, choice);
	if (rows)
		add_glyphs(evidence, rows, false, found);
	else
		candidate_reject(candidate_add(found, list->first->line), list->first->line,
				 "has %d numbers, which can be read in more than one way; %s%s",
				 list->count, "say --rows 7 or --rows 8",
				 list->count % GLYPH_COLUMNS ? "" : ", or --columns");
}

/* Some fonts follow each character with a blank column. */
static bool has_spacers(const struct list *list, int group)
{
	const int size = GLYPH_COLUMNS + 1;

	if ((list->count != size && group != size) || list->count % size)
		return false;
	for (int i = GLYPH_COLUMNS; i < list->count; i += size)
		if (list->numbers[i].value)
			return false;
	return !list->indirect && is_all_up_to(list, UCHAR_MAX);
}

static void classify_columns(const struct evidence *evidence, struct candidates *found)
{
	const struct list *list = evidence->list;
	int group = group_size(list);

	if (has_spacers(list, group))
		add_glyphs(evidence, GLYPH_COLUMNS + 1, true, found);
	else if (list_may_be_columns(list) && group > GLYPH_COLUMNS && group < LCD_ROWS)
		candidate_reject(candidate_add(found, list->first->line), list->first->line,
				 "has %d numbers to a line, and a glyph has 5 columns", group);
	else if (list_may_be_columns(list))
		add_glyphs(evidence, GLYPH_COLUMNS, true, found);
	else if (!list->indirect && list->notation == HEX_OR_BINARY && list->count >= SURELY_DATA &&
		 list->items != GLYPH_ROWS && list->items != LCD_ROWS)
		add_unreadable(evidence, UCHAR_MAX, found);
}

/* Adds the list's candidates, if it has any, without their names. */
void list_classify(const struct evidence *evidence, const struct choice *choice,
		   struct candidates *found)
{
	if (choice->columns)
		classify_columns(evidence, found);
	else
		classify_rows(evidence, choice, found);
}

static bool is_blank(const struct candidate *glyph)
{
	static const uint8_t blank[LCD_ROWS];

	return !memcmp(glyph->rows, blank, LCD_ROWS);
}

/* A matrix with a number for each dot would read as glyphs that have just one column. */
void reject_single_dots(struct candidates *found)
{
	struct candidate *list = found->list;

	for (int first = 0, end; first < found->count; first = end + 1) {
		bool has_dot = false;

		for (end = first; end < found->count && list[end].only_0_and_1; end++)
			has_dot |= !is_blank(&list[end]);
		for (int i = first; has_dot && end - first >= DOTS_RUN && i < end; i++)
			candidate_reject(&list[i], list[i].line, "has only 0 and 1, %s",
					 "which may be single dots; write each row as in 0b01110");
	}
}
