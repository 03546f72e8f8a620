// SPDX-License-Identifier: GPL-2.0
/* The words, numbers, strings and marks of a program, less the comments of most languages */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/memory.h"
#include "program.h"

#define TOO_LARGE	0x10000
#define MAX_IFS		64	/* inside each other */
#define MAX_UNCLOSED	8	/* brackets that a closing one may reach past */

/* A branch of an #if. DECIDED is one that is compiled for certain, and PAST any after that. */
enum branch { MAYBE, OTHERWISE, NEVER, DECIDED, PAST };

static const char * const blocks[][2] = {
	{ "/*", "*/" }, { "\"\"\"", "\"\"\"" }, { "'''", "'''" }, { "--[[", "]]" },
};

struct scanner {
	struct source *src;
	enum branch branches[MAX_IFS];
	int depth;
	int macro_line;
	bool has_ifs;
	/* What a search for an end has shown, so that no text is searched twice */
	bool block_has_no_end[COUNT(blocks)];
	const char *unclosed_until[2];	/* for ' and " */
};

bool is_mark(const struct token *token, const char *marks)
{
	return token->type == TOKEN_MARK && strchr(marks, *token->text);
}

bool is_word(const struct token *token, const char *word)
{
	return token->size == (int)strlen(word) && !strncmp(token->text, word, token->size);
}

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static enum branch first_branch(const char *condition)
{
	const char *word = condition + strspn(condition, " (");
	int size = strcspn(word, " )/\n");

	if (!strchr("/\n", word[size + strspn(word + size, " )")]))
		return MAYBE;
	if ((size == 1 && *word == '0') || (size == 5 && starts_with(word, "false")))
		return NEVER;
	if ((size == 1 && *word == '1') || (size == 4 && starts_with(word, "true")))
		return DECIDED;
	return MAYBE;
}

static enum branch next_branch(enum branch before, bool is_else)
{
	if (before == NEVER)
		return is_else ? DECIDED : MAYBE;
	return before == DECIDED || before == PAST ? PAST : OTHERWISE;
}

static void follow_ifs(struct scanner *scanner, const char *directive)
{
	enum branch *top = scanner->branches + scanner->depth;

	if (starts_with(directive, "if") && scanner->depth < MAX_IFS - 1)
		scanner->branches[++scanner->depth] = first_branch(directive + 2);
	else if (starts_with(directive, "endif") && scanner->depth)
		scanner->depth--;
	else if ((starts_with(directive, "else") || starts_with(directive, "elif")) &&
		 scanner->depth)
		*top = next_branch(*top, starts_with(directive, "else"));
}

static bool is_in(const struct scanner *scanner, enum branch branch)
{
	for (int i = 1; i <= scanner->depth; i++)
		if (scanner->branches[i] == branch)
			return true;
	return false;
}

/* A line that starts with # is a comment, unless it may define a list. */
static char *past_directive(struct scanner *scanner, char *text)
{
	char *directive = text + 1 + strspn(text + 1, " "), *end = text + strcspn(text, "\n");

	if (starts_with(text, "#define ") && scanner->macro_line != scanner->src->line + 1 &&
	    (memchr(text, ',', end - text) || end[-1] == '\\')) {
		scanner->macro_line = scanner->src->line + 1;
		return text + strlen("#define ");
	}
	if (scanner->has_ifs)
		follow_ifs(scanner, directive);
	return end;
}

static char *past_comment(struct scanner *scanner, char *text)
{
	if (*text == ' ' || *text == '\n' || *text == '\\')
		return text + 1;
	if (*text == '#')
		return past_directive(scanner, text);
	for (int i = 0; i < COUNT(blocks); i++) {
		char *end;

		if (scanner->block_has_no_end[i] || !starts_with(text, blocks[i][0]))
			continue;
		end = strstr(text + strlen(blocks[i][0]), blocks[i][1]);
		if (end)
			return end + strlen(blocks[i][1]);
		scanner->block_has_no_end[i] = true;
	}
	if (starts_with(text, "//") ||
	    (starts_with(text, "-- ") && (text == scanner->src->text || isspace(text[-1]))))
		return text + strcspn(text, "\n");
	return text;
}

static void advance(struct source *src, char *to)
{
	for (; src->next < to; src->next++)
		src->line += *src->next == '\n';
}

static bool read_digits(const char *text, int base, struct token *token)
{
	char *end;
	long number = strtol(text, &end, base);

	token->value = number > TOO_LARGE ? TOO_LARGE : number;
	if (base != 10)
		token->notation = base == 2 && end - text == GLYPH_COLUMNS ? DRAWN : HEX_OR_BINARY;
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
		return read_digits(word + 2, 16, token);
	if (!strncasecmp(word, "0b", 2))
		return read_digits(word + 2, 2, token);
	if (toupper(*word) == 'B')
		return read_digits(word + 1, 2, token);
	if (size == GLYPH_COLUMNS && strspn(word, "01") == size)
		return read_digits(word, 2, token);

	/* 010 is eight in C and ten elsewhere, so it is neither. */
	return read_digits(word, 10, token) && (*word != '0' || token->value < 8);
}

/* Five dots, of which the dark ones may be spaces */
static bool read_dots(const char *text, int size, uint8_t *row)
{
	char dots[GLYPH_COLUMNS];

	if (size != GLYPH_COLUMNS)
		return source_row(text, size, row) == GLYPH_COLUMNS;
	for (int x = 0; x < size; x++)
		dots[x] = text[x] == ' ' ? '.' : text[x];
	return source_row(dots, size, row) == GLYPH_COLUMNS;
}

/* A quote that its line does not close is only a mark, as in Rust's &'static. */
static bool read_string(struct scanner *scanner, struct token *token, const char *quote)
{
	const char **unclosed_until = &scanner->unclosed_until[*quote == '"'];
	const char *end = quote + 1;
	uint8_t row;

	if ((*quote != '"' && *quote != '\'') || quote < *unclosed_until)
		return false;
	while (*end && *end != '\n' && *end != *quote)
		end += *end == '\\' && end[1] ? 2 : 1;
	if (*end != *quote) {
		*unclosed_until = end;
		return false;
	}

	token->type = TOKEN_STRING;
	token->size = end + 1 - token->text;
	if (read_dots(quote + 1, end - quote - 1, &row)) {
		token->type = TOKEN_NUMBER;
		token->notation = DRAWN;
		token->value = row;
	}
	return true;
}

static void read_token(struct scanner *scanner, struct token *token)
{
	struct source *src = scanner->src;
	char *text;

	while ((text = past_comment(scanner, src->next)) != src->next)
		advance(src, text);

	*token = (struct token){ .text = text, .line = src->line + 1 };
	token->in_macro = token->line == scanner->macro_line;
	token->in_else = is_in(scanner, OTHERWISE);
	if (*text && !read_string(scanner, token, text + (*text == 'b'))) {
		while (isalnum(text[token->size]) || text[token->size] == '_')
			token->size++;
		if (token->size) {
			token->type = read_number(token) ? TOKEN_NUMBER : TOKEN_WORD;
		} else {
			token->type = TOKEN_MARK;
			token->size = 1;
		}
	}
	advance(src, text + token->size);
}

/* What was taken for a comment may have held a bracket, so those with no partner are no error. */
static void pair_brackets(struct token *token)
{
	for (struct token *open = NULL; token->type != TOKEN_END; token++) {
		struct token *outer = open;

		token->parent = open;
		if (is_mark(token, OPENING))
			open = token;
		if (!is_mark(token, CLOSING))
			continue;

		for (int i = 0; outer && i < MAX_UNCLOSED; i++, outer = outer->parent) {
			if (*outer->text == OPENING[strchr(CLOSING, *token->text) - CLOSING]) {
				outer->partner = token;
				token->partner = outer;
				open = outer->parent;
				break;
			}
		}
	}
}

struct token *tokens_read(struct source *src)
{
	struct scanner scanner = {
		.src = src,
		.has_ifs = strstr(src->text, "endif"),
		.unclosed_until = { src->text, src->text },
	};
	struct token *tokens = make_room(NULL, 0, sizeof(*tokens));
	int count = 1;

	tokens[0] = (struct token){ .text = "" };
	do {
		tokens = make_room(tokens, count, sizeof(*tokens));
		do {
			read_token(&scanner, &tokens[count]);
		} while (tokens[count].type != TOKEN_END &&
			 (is_in(&scanner, NEVER) || is_in(&scanner, PAST)));
	} while (tokens[count++].type != TOKEN_END);

	pair_brackets(tokens + 1);
	return tokens;
}
