// SPDX-License-Identifier: GPL-2.0
/* What a list is called */
#include <ctype.h>
#include <search.h>
#include <string.h>
#include <sys/param.h>

#include "lib/memory.h"
#include "program.h"

#define MAX_STEPS	16	/* back from a list to its name */
#define MAX_LEVELS	4	/* out from a list to its table */

struct dimensions {
	int count, last;
};

/* A word, or a key in quotes. B1 is a number, and a name too. */
bool token_name(const struct token *token, char name[NAME_SIZE])
{
	int quotes = token->type == TOKEN_STRING;

	if (token->type == TOKEN_END || token->type == TOKEN_MARK ||
	    (!isalpha(token->text[quotes]) && token->text[quotes] != '_'))
		return false;
	snprintf(name, NAME_SIZE, "%.*s", MIN(token->size - 2 * quotes, NAME_SIZE - 1),
		 token->text + quotes);
	return true;
}

/* The token before @token, or before the brackets that it closes */
static const struct token *step_back(const struct token *token, struct dimensions *dimensions)
{
	if (!is_mark(token, ")]") || !token->partner)
		return token - 1;
	if (*token->text == ']' && !dimensions->count++ && token[-1].type == TOKEN_NUMBER &&
	    (token->partner == token - 2 || is_mark(token - 2, ";")))
		dimensions->last = token[-1].value;
	return token->partner - 1;
}

/* Past a type or a wrapper, as in "= new byte[] {" and "= bytes([" */
static const struct token *find_assignment(const struct token *first, struct dimensions *dimensions)
{
	const struct token *token = first - 1;

	for (int i = 0; i < MAX_STEPS && !is_mark(token, "=:"); i++) {
		if (token->type != TOKEN_WORD && !is_mark(token, "()]&!.<>*-"))
			return NULL;
		if (token->line != token[1].line && token + 1 != first && !is_mark(token, "("))
			return NULL;
		/* The end of the statement before, where there are no semicolons */
		if (token->partner && token->partner < token - 2 && token->line != first->line)
			return NULL;
		token = step_back(token, dimensions);
	}
	return is_mark(token, "=:") ? token : NULL;
}

/* In "flag: [u8; 8] =" and "flag :=" the name is before the colon. */
static const struct token *find_colon(const struct token *equals, struct dimensions *dimensions)
{
	const struct token *token = equals - 1;

	for (int i = 0; i < MAX_STEPS && token->line == equals->line; i++) {
		if (is_mark(token, ":"))
			return is_mark(token - 1, ":") ? equals : token;
		if (is_mark(token, ",;=" OPENING))
			break;
		token = step_back(token, dimensions);
	}
	return equals;
}

static bool is_decoration(const struct token *token)
{
	return is_mark(token, ")]") || is_word(token, "PROGMEM") || is_word(token, "__attribute__");
}

static bool read_name(const struct token *first, char *name, struct dimensions *dimensions)
{
	struct dimensions passed = { };
	const struct token *token = find_assignment(first, &passed);

	*dimensions = token ? passed : (struct dimensions){ };
	if (token && *token->text == '=') {
		token = find_colon(token, &passed);
		if (*token->text == ':')
			*dimensions = passed;
	}
	/* "flag[8] {" and "#define FLAG {" have no sign. A function's body has no name. */
	if (!token && (*first->text != '{' || is_mark(first - 1, ")")))
		return false;

	token = (token ? token : first) - 1;
	for (int i = 0; i < MAX_STEPS && is_decoration(token); i++)
		token = step_back(token, dimensions);
	return token_name(token, name);
}

void declaration_read(const struct list *list, struct declaration *declared)
{
	const struct token *outer = list->first->parent;
	struct dimensions own, table = { };

	*declared = (struct declaration){ };
	read_name(list->first, declared->name, &own);
	for (int i = 0; outer && i < MAX_LEVELS; i++, outer = outer->parent)
		if (outer->partner && *outer->text != '(' &&
		    read_name(outer, declared->table, &table))
			break;

	if (*declared->name)
		declared->size = own.last;
	else if (table.count > 1)
		declared->size = table.last;
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(a, b);
}

/* The entry of a tsearch() tree that starts with @name, or NULL */
void *name_find(void * const *tree, const char *name)
{
	void **node = tfind(name, tree, compare_names);

	return node ? *node : NULL;
}

/* If there is none, this makes one of @size bytes, with zeros after the name. */
void *name_add(void **tree, const char *name, size_t size)
{
	char *entry = name_find(tree, name);

	if (entry)
		return entry;
	entry = memset(resize(NULL, size, 1), 0, size);
	memcpy(entry, name, strlen(name));
	if (!tsearch(entry, tree, compare_names))
		die("out of memory");
	return entry;
}
