// SPDX-License-Identifier: GPL-2.0
/* The words, numbers and strings of a program in C, Arduino's C++ or Python */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"

#define TOO_LARGE	0x10000

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Just past @end, or else at the end of the text */
static char *past(char *text, const char *end)
{
	char *found = strstr(text, end);

	return found ? found + strlen(end) : text + strlen(text);
}

/* A directive or a docstring counts as a comment. */
static char *past_comment(char *text)
{
	if (*text == ' ' || *text == '\n' || *text == '\\')
		return text + 1;
	if (*text == '#' || starts_with(text, "//"))
		return past(text, "\n");
	if (starts_with(text, "/*"))
		return past(text + 2, "*/");
	if (starts_with(text, "\"\"\""))
		return past(text + 3, "\"\"\"");
	if (starts_with(text, "'''"))
		return past(text + 3, "'''");
	return text;
}

static void advance(struct source *src, char *to)
{
	for (; src->next < to; src->next++)
		src->line += *src->next == '\n';
}

static bool read_digits(const char *text, int base, int *value)
{
	char *end;
	long number = strtol(text, &end, base);

	*value = number > TOO_LARGE ? TOO_LARGE : number;
	return isxdigit((unsigned char)*text) && end > text && !end[strspn(end, "uUlL")];
}

static bool read_number(struct token *token)
{
	char word[40] = "";
	size_t size = 0;

	for (int i = 0; i < token->size && size < sizeof(word) - 1; i++)
		if (token->text[i] != '_' || !i)
			word[size++] = token->text[i];

	if (!strncasecmp(word, "0x", 2))
		return read_digits(word + 2, 16, &token->value);
	if (!strncasecmp(word, "0b", 2))
		return read_digits(word + 2, 2, &token->value);
	if (toupper(*word) == 'B')
		return read_digits(word + 1, 2, &token->value);
	if (size == GLYPH_COLUMNS && strspn(word, "01") == size)
		return read_digits(word, 2, &token->value);

	/* 010 is eight in C and ten elsewhere, so it is neither. */
	token->decimal = true;
	return read_digits(word, 10, &token->value) && (*word != '0' || token->value < 8);
}

/* A string is a row of dots, bytes such as "\x04\x0e", or of no interest. */
static void read_string(struct token *token, const char *quote)
{
	const char *end = quote + 1;
	uint8_t row;

	while (*end && *end != '\n' && *end != *quote)
		end += *end == '\\' && end[1] ? 2 : 1;
	token->size = end + (*end == *quote) - token->text;

	if (quote > token->text && quote[1] == '\\') {
		token->type = TOKEN_BYTES;
	} else if (source_row(quote + 1, end - quote - 1, &row) == GLYPH_COLUMNS) {
		token->type = TOKEN_NUMBER;
		token->value = row;
	}
}

static bool is_quote(char ch)
{
	return ch == '"' || ch == '\'';
}

void token_next(struct source *src, struct token *token)
{
	char *text;

	while ((text = past_comment(src->next)) != src->next)
		advance(src, text);

	memset(token, 0, sizeof(*token));
	token->text = text;
	token->line = src->line + 1;
	if (!*text)
		return;

	token->type = TOKEN_WORD;
	if (is_quote(*text)) {
		read_string(token, text);
	} else if (*text == 'b' && is_quote(text[1])) {
		read_string(token, text + 1);
	} else if (isalnum((unsigned char)*text) || *text == '_') {
		while (isalnum((unsigned char)text[token->size]) || text[token->size] == '_')
			token->size++;
		if (read_number(token))
			token->type = TOKEN_NUMBER;
	} else {
		token->type = TOKEN_MARK;
		token->size = 1;
	}
	advance(src, text + token->size);
}
