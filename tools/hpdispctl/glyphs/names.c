// SPDX-License-Identifier: GPL-2.0
/* What a list is called, and whether the program hands it to its display by that name */
#include <ctype.h>
#include <string.h>

#include "lib/memory.h"
#include "program.h"

#define MAX_STEPS	16	/* back from a list to its name */
#define MAX_LEVELS	4	/* out from a list to its table */

struct dimensions {
	int count, last;
};

/* A word, or a key in quotes. B1 is a number, and a name too. */
static bool copy_name(const struct token *token, char name[NAME_SIZE])
{
	int quotes = token->type == TOKEN_STRING;

	if (token->type == TOKEN_END || token->type == TOKEN_MARK ||
	    (!isalpha(token->text[quotes]) && token->text[quotes] != '_'))
		return false;
	snprintf(name, NAME_SIZE, "%.*s", token->size - 2 * quotes, token->text + quotes);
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

	for (token = (token ? token : first) - 1; is_decoration(token); )
		token = step_back(token, dimensions);
	return copy_name(token, name);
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

/* createChar, custom_char, lcdCharDef, set_udc and their like, but not where they are defined */
static bool is_call(const struct token *token)
{
	static const char * const definers[] = { "void", "def", "fn", "func", "function" };
	char name[NAME_SIZE];

	if (token->type != TOKEN_WORD || !is_mark(token + 1, "(") || !copy_name(token, name))
		return false;
	for (int i = 0; i < COUNT(definers); i++)
		if (is_word(token - 1, definers[i]))
			return false;
	if (strcasestr(name, "cgram") || strcasestr(name, "udc"))
		return true;
	return (strcasestr(name, "char") || strcasestr(name, "glyph")) &&
	       (strcasestr(name, "create") || strcasestr(name, "custom") ||
		strcasestr(name, "def") || strcasestr(name, "load"));
}

/* A call with no argument, or just one number, hands nothing over. */
void calls_find(const struct token *tokens, struct calls *calls)
{
	*calls = (struct calls){ };
	for (const struct token *token = tokens + 1; token->type != TOKEN_END; token++) {
		const struct token *open = token + 1;

		if (!is_call(token) || open->partner == open + 1 ||
		    (open->partner == open + 2 && open[1].type == TOKEN_NUMBER))
			continue;
		calls->list = make_room(calls->list, calls->count, sizeof(*calls->list));
		calls->list[calls->count++] = (struct call){ .open = open };
	}
}

static bool names(const struct call *call, const struct declaration *declared)
{
	const struct token *close = call->open->partner;

	for (const struct token *token = call->open + 1; close && token < close; token++)
		if (is_word(token, declared->name) || is_word(token, declared->table))
			return true;
	return false;
}

/* Whether any call names the list or holds it. Those that do are then explained. */
bool calls_use(struct calls *calls, const struct list *list, const struct declaration *declared)
{
	bool used = false;

	for (struct call *call = calls->list; call < calls->list + calls->count; call++) {
		const struct token *close = call->open->partner;
		bool holds = close && list->first >= call->open && list->last <= close &&
			     (!list->indirect || list->count >= GLYPH_ROWS);

		if (holds || names(call, declared)) {
			calls->name_a_list |= !holds;
			call->explained = true;
			used = true;
		}
	}
	return used;
}

/* A call that is given a pointer or a parameter may hand over any list. */
bool calls_are_conclusive(const struct calls *calls)
{
	for (int i = 0; i < calls->count; i++)
		if (!calls->list[i].explained)
			return false;
	return calls->name_a_list;
}
