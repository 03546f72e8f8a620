// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs as programs keep them: lists of numbers, a row each. A whole sketch may be
 * given, so code, calls and subscripts are passed over. Every other list of numbers
 * must be glyphs, since skipping one would move those after it to the wrong numbers.
 */
#include <stdio.h>
#include <string.h>

#include "formats.h"

#define MAX_DEPTH	32
#define MAX_NUMBERS	(GLYPHS * LCD_ROWS)
#define SURELY_DATA	4	/* numbers in a list that also has something else */
#define OPENING		"([{"
#define CLOSING		")]}"

/* What stands between two brackets, or outside all of them */
struct list {
	char bracket;
	int line;
	bool is_code;
	struct token stranger;	/* the first that is no number and no comma */
	int count;
	int values[MAX_NUMBERS];
	int lines[MAX_NUMBERS];
};

struct reader {
	struct source *src;
	struct glyph_set *set;
	int first, slot;
	struct list lists[MAX_DEPTH];
	struct list *list;	/* the innermost that is open */
};

static void add(struct list *list, int value, int line)
{
	if (list->count < MAX_NUMBERS) {
		list->values[list->count] = value;
		list->lines[list->count] = line;
	}
	list->count++;
}

static bool is_dots(const struct list *list, int rows)
{
	if (list->count != rows * GLYPH_COLUMNS)
		return false;
	for (int i = 0; i < list->count; i++)
		if (list->values[i] > 1)
			return false;
	return true;
}

/* Makes a row of every five dots. */
static void join_dots(struct list *list)
{
	list->count /= GLYPH_COLUMNS;
	for (int y = 0; y < list->count; y++) {
		int row = 0;

		for (int x = 0; x < GLYPH_COLUMNS; x++)
			row = row << 1 | list->values[y * GLYPH_COLUMNS + x];
		list->values[y] = row;
		list->lines[y] = list->lines[y * GLYPH_COLUMNS];
	}
}

static enum status take_rows(struct reader *reader, const struct list *list)
{
	int rows = list->count % LCD_ROWS ? GLYPH_ROWS : LCD_ROWS;
	const struct source *src = reader->src;

	if (list->count % rows)
		return refuse(src, list->line, "the list has %d numbers, and a glyph %s",
			      list->count, "has 7 or 8 rows; remove lists that are not glyphs");
	if (list->count / rows > GLYPHS - reader->slot)
		return refuse(src, list->line, "there are more glyphs than the %d that fit",
			      GLYPHS - reader->first);

	for (int i = 0; i < list->count; i++) {
		int slot = reader->slot + i / rows, y = i % rows;

		if (list->values[i] >> GLYPH_COLUMNS)
			return refuse(src, list->lines[i], "row %d of glyph %d is over %s", y + 1,
				      slot, "five dots wide");
		if (y < GLYPH_ROWS)
			reader->set->rows[slot][y] = list->values[i];
		else if (list->values[i])
			return refuse(src, list->lines[i], "glyph %d has more than %d rows: %s",
				      slot, GLYPH_ROWS, CURSOR_LINE);
		reader->set->defined[slot] = true;
	}
	reader->slot += list->count / rows;
	return OK;
}

/* @outer is the list around it, if any. */
static enum status end_list(struct reader *reader, struct list *list, struct list *outer)
{
	const struct token *stranger = &list->stranger;

	if (list->is_code || !list->count)
		return OK;
	if (list->count < SURELY_DATA && (stranger->text || list->bracket == '('))
		return OK;
	if (stranger->text)
		return refuse(reader->src, stranger->line, "\"%.*s\" is not %s",
			      stranger->size < 20 ? stranger->size : 20, stranger->text,
			      "a row such as B01110, 0b01110, 0x0e or 14, with a comma after it");

	if (outer && outer->bracket && is_dots(list, 1)) {
		join_dots(list);
		add(outer, list->values[0], list->line);
		return OK;
	}
	if (is_dots(list, GLYPH_ROWS) || is_dots(list, LCD_ROWS))
		join_dots(list);
	return take_rows(reader, list);
}

/* One escape, as Python prints it. Returns its length, or 0. */
static int read_byte(const char *text, unsigned int *value)
{
	static const char letters[] = "tnr", bytes[] = "\t\n\r";
	int size = 0;

	if (text[0] == '\\' && text[1] && strchr(letters, text[1])) {
		*value = bytes[strchr(letters, text[1]) - letters];
		return 2;
	}
	sscanf(text, "\\x%2x%n", value, &size);
	return size;
}

/* Python's b"\x04\x0e" */
static enum status take_bytes(struct reader *reader, const struct token *token)
{
	struct list list = { .line = token->line };
	const char *text = token->text + 2;
	unsigned int value;
	int size;

	for (; (size = read_byte(text, &value)); text += size)
		add(&list, value & 0xff, token->line);
	if (text != token->text + token->size - 1)
		return refuse(reader->src, token->line, "write each byte of the string as \\xNN");
	return list.count < SURELY_DATA ? OK : take_rows(reader, &list);
}

static enum status open_list(struct reader *reader, const struct token *token,
			     const struct token *before)
{
	bool after_name = before->type == TOKEN_WORD || *before->text == ']';
	struct list *list = reader->list + 1;

	if (list == reader->lists + MAX_DEPTH)
		return refuse(reader->src, token->line, "the brackets are nested too deeply");

	memset(list, 0, sizeof(*list));
	list->bracket = *token->text;
	list->line = token->line;
	list->is_code = list->bracket != '{' && after_name && before->line == token->line;
	reader->list = list;
	return OK;
}

static enum status close_list(struct reader *reader, const struct token *token)
{
	struct list *list = reader->list;

	if (list->bracket != OPENING[strchr(CLOSING, *token->text) - CLOSING])
		return refuse(reader->src, token->line, "this %c closes nothing", *token->text);
	reader->list--;
	return end_list(reader, list, reader->list);
}

static enum status take_token(struct reader *reader, const struct token *token,
			      const struct token *before)
{
	bool is_number = token->type == TOKEN_NUMBER, is_strange;
	struct list *list = reader->list;
	char ch = *token->text;

	if (token->type == TOKEN_BYTES)
		return take_bytes(reader, token);
	if (strchr(OPENING, ch))
		return open_list(reader, token, before);
	if (strchr(CLOSING, ch))
		return close_list(reader, token);

	/* With no commas, "04 10 15" may as well be hexadecimal. */
	if (is_number)
		is_strange = token->decimal && before->type == TOKEN_NUMBER;
	else
		is_strange = ch != ',';
	if (is_strange && !list->stranger.text)
		list->stranger = *token;
	if (is_number)
		add(list, token->value, token->line);
	if (strchr(";=:", ch))
		list->is_code = true;
	return OK;
}

enum status array_read(struct source *src, int first, struct glyph_set *set)
{
	static struct reader reader;
	struct token token, before = { .text = "" };
	enum status status;

	reader.src = src;
	reader.set = set;
	reader.first = first < 0 ? 0 : first;
	reader.slot = reader.first;
	reader.list = reader.lists;

	for (token_next(src, &token); token.type != TOKEN_END; token_next(src, &token)) {
		status = take_token(&reader, &token, &before);
		if (status)
			return status;
		before = token;
	}
	if (reader.list->bracket)
		return refuse(src, reader.list->line, "this %c is never closed",
			      reader.list->bracket);

	status = end_list(&reader, reader.list, NULL);
	if (!status && reader.slot == reader.first)
		return refuse(src, 1, "the file has no glyph: expected %s",
			      "a picture, a list of 7 or 8 numbers, or a bitmap font");
	return status;
}
