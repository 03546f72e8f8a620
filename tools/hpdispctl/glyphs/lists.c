// SPDX-License-Identifier: GPL-2.0
/* The three forms of a list of numbers: between brackets, bare, and as a string of bytes */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "program.h"

static void add(struct list *list, int value, int line, enum notation notation)
{
	list->numbers = make_room(list->numbers, list->count, sizeof(*list->numbers));
	list->numbers[list->count++] = (struct number){ value, line };
	if (notation > list->notation)
		list->notation = notation;
}

static void note_stranger(struct list *list, const struct token *token)
{
	if (!list->stranger)
		list->stranger = token;
}

/* With no commas, "04 10 15" may as well be hexadecimal. */
static void add_token(struct list *list, const struct token *token)
{
	if (list->count && token->notation == DECIMAL && token[-1].type == TOKEN_NUMBER)
		note_stranger(list, token);
	add(list, token->value, token->line, token->notation);
}

/* A row such as [0, 1, 1, 1, 0], or else -1 */
static int read_dots(const struct token *open)
{
	int row = 0, dots = 0;

	for (const struct token *token = open + 1; token < open->partner; token++) {
		if (is_mark(token, ","))
			continue;
		if (token->type != TOKEN_NUMBER || token->value > 1 || dots++ == GLYPH_COLUMNS)
			return -1;
		row = row << 1 | token->value;
	}
	return dots == GLYPH_COLUMNS ? row : -1;
}

static bool is_cast(const struct token *open)
{
	return *open->text == '(' && open[1].type == TOKEN_WORD &&
	       open->partner[1].type == TOKEN_NUMBER;
}

static void add_inner(struct list *list, const struct token *open, bool may_be_dots)
{
	int row = may_be_dots ? read_dots(open) : -1;

	if (row >= 0) {
		add(list, row, open->line, DRAWN);
	} else if (!is_cast(open)) {
		note_stranger(list, open);
		list->has_inner = true;
	}
}

/* Whether @token follows a name or a subscript, as a call's or a subscript's bracket does */
static bool follows_name(const struct token *token)
{
	return (token[-1].type == TOKEN_WORD || is_mark(token - 1, "]")) &&
	       token[-1].line == token->line;
}

static bool is_small(const struct token *token)
{
	return token->type == TOKEN_NUMBER && token->value > 1 && token->value <= LCD_ROWS;
}

/* Returns false for code. */
static bool read_bracketed(const struct token *open, bool may_be_dots, struct list *list)
{
	const struct token *close = open->partner;

	list->last = close;
	list->indirect = open->in_macro || (*open->text != '{' && follows_name(open));
	list->repeated = *open->text == '[' && is_mark(close + 1, "*") && is_small(close + 2);
	if (*open->text == '[' && close == open + 4 && is_mark(open + 2, ";") &&
	    is_small(open + 3)) {
		list->repeated = true;
		close = open + 2;
	}

	for (const struct token *token = open + 1; token < close; token++) {
		list->items += is_mark(token - 1, ",") || token - 1 == open;
		if (is_mark(token, ";=:"))
			return false;
		if (token->type == TOKEN_NUMBER) {
			add_token(list, token);
		} else if (token->partner > token) {
			add_inner(list, token, may_be_dots);
			token = token->partner;
		} else if (!is_mark(token, ",")) {
			note_stranger(list, token);
			list->has_inner |= token->type == TOKEN_STRING;
		}
	}
	return true;
}

/* YAML puts one before each item. */
static bool is_bullet(const struct token *token)
{
	return is_mark(token, "-") && token[-1].line != token->line &&
	       token->text[1] == ' ' && token[1].type == TOKEN_NUMBER;
}

/* It is sure to be meant as a list if it has bullets, or is all that the file has. */
static bool read_bare(const struct token *first, struct list *list)
{
	bool has_bullets = is_bullet(first - 1);
	const struct token *token = first;

	while (token->type == TOKEN_NUMBER) {
		add_token(list, token);
		list->last = token++;
		token += has_bullets ? is_bullet(token) : is_mark(token, ",");
	}
	list->indirect = !has_bullets && (first[-1].type != TOKEN_END || token->type != TOKEN_END);
	return true;
}

/* One byte of a string, as C and Python write it */
static int read_byte(const char **text)
{
	static const char letters[] = "abtnvfr", bytes[] = "\a\b\t\n\v\f\r";
	char digits[4] = "", *end;
	bool is_hex;
	int value;

	if (*(*text)++ != '\\')
		return (*text)[-1];
	if (strchr(letters, **text))
		return bytes[strchr(letters, *(*text)++) - letters];

	is_hex = **text == 'x';
	*text += is_hex;
	strncat(digits, *text, is_hex ? 2 : 3);
	value = isxdigit(*digits) ? strtol(digits, &end, is_hex ? 16 : 8) : 0;
	if (!isxdigit(*digits) || end == digits)
		return is_hex ? 'x' : *(*text)++;
	*text += end - digits;
	return value;
}

/* As in "10 1c 1f 1c 10 10 10" */
static bool read_hex_pairs(const char *text, const char *end, struct list *list)
{
	for (; text < end; text += 2 + (text[2] == ' ')) {
		const char pair[] = { text[0], text[1], '\0' };

		if (!isxdigit(text[0]) || !isxdigit(text[1]))
			return false;
		add(list, strtol(pair, NULL, 16), list->first->line, DECIMAL);
	}
	return true;
}

/* Python's b"\x04\x0e" is a list. Other strings are mostly text. */
static bool read_string(const struct token *token, struct list *list)
{
	const char *text = token->text + 1 + (*token->text == 'b');
	const char *end = token->text + token->size - 1;

	list->indirect = *token->text != 'b' || *text != '\\';
	if (*text != '\\' && isxdigit(*text))
		return end - text <= 3 * LCD_ROWS && read_hex_pairs(text, end, list);
	if (!memchr(text, '\\', end - text))
		return false;
	while (text < end)
		add(list, read_byte(&text), token->line, DECIMAL);
	return true;
}

/* Returns false if no list starts at @first. */
bool list_read(const struct token *first, bool may_be_dots, struct list *list)
{
	bool found = false;

	*list = (struct list){ .first = first, .last = first };
	if (first->partner > first)
		found = read_bracketed(first, may_be_dots, list);
	else if (first->type == TOKEN_NUMBER)
		found = read_bare(first, list);
	else if (first->type == TOKEN_STRING)
		found = read_string(first, list);

	if (list->items < list->count)
		list->items = list->count;
	return found;
}

/* As many items as a glyph has rows, each a single word or number */
bool list_has_names_for_rows(const struct list *list)
{
	return (list->items == GLYPH_ROWS || list->items == LCD_ROWS) && !list->indirect &&
	       list->stranger && list->stranger->type == TOKEN_WORD &&
	       list->last - list->first <= 2 * list->items + 1;
}

/* For a list as short as those */
bool list_repeats_a_word(const struct list *list)
{
	for (const struct token *a = list->first; a < list->last; a++)
		for (const struct token *b = a + 1; a->type == TOKEN_WORD && b < list->last; b++)
			if (a->size == b->size && !memcmp(a->text, b->text, a->size))
				return true;
	return false;
}
