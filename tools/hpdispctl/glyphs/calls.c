// SPDX-License-Identifier: GPL-2.0
/* Whether a program hands a list to its display. Each word in a call is looked up by name. */
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "program.h"

/* A word, and the calls that it stands in */
struct argument {
	char name[NAME_SIZE];	/* comes first, as the key */
	int *calls;
	int count;
	bool is_whole;		/* somewhere, with no subscript */
	bool is_used;		/* so its calls are explained */
};

/* createChar, custom_char, lcdCharDef, set_udc and their like, but not where they are defined */
static bool is_call(const struct token *token)
{
	static const char * const definers[] = { "void", "def", "fn", "func", "function" };
	char name[NAME_SIZE];

	if (token->type != TOKEN_WORD || !is_mark(token + 1, "(") || !token_name(token, name))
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
static bool opens_call(const struct token *open)
{
	return is_call(open - 1) && open->partner != open + 1 &&
	       !(open->partner == open + 2 && open[1].type == TOKEN_NUMBER);
}

static void add_argument(struct calls *calls, const struct token *token)
{
	struct argument *argument;
	char name[NAME_SIZE];

	if (token->type == TOKEN_STRING || !token_name(token, name))
		return;
	argument = name_add(&calls->arguments, name, sizeof(*argument));
	argument->calls = make_room(argument->calls, argument->count, sizeof(*argument->calls));
	argument->calls[argument->count++] = token->call;
	argument->is_whole |= !is_mark(token + 1, "[");
}

/* Sets each token's .call too. A call that is never closed holds nothing. */
void calls_find(struct token *tokens, struct calls *calls)
{
	int inner = -1;

	*calls = (struct calls){ };
	for (struct token *token = tokens + 1; token->type != TOKEN_END; token++) {
		if (opens_call(token)) {
			calls->list = make_room(calls->list, calls->count, sizeof(*calls->list));
			calls->list[calls->count++] = (struct call){ token, inner, false };
			if (token->partner)
				inner = calls->count - 1;
		}
		token->call = inner;
		if (inner >= 0)
			add_argument(calls, token);
		if (inner >= 0 && token == calls->list[inner].open->partner)
			inner = calls->list[inner].outer;
	}
}

static void free_argument(void *argument)
{
	free(((struct argument *)argument)->calls);
	free(argument);
}

void calls_free(struct calls *calls)
{
	tdestroy(calls->arguments, free_argument);
	free(calls->list);
}

static void explain(struct calls *calls, int call)
{
	for (; call >= 0 && !calls->list[call].explained; call = calls->list[call].outer)
		calls->list[call].explained = true;
}

/* @holder is the call that the list stands in, where its name is no more than a keyword. */
static bool use_name(struct calls *calls, const char *name, int holder)
{
	struct argument *argument = name_find(&calls->arguments, name);

	if (!argument)
		return false;
	for (int i = 0; !argument->is_used && i < argument->count; i++)
		explain(calls, argument->calls[i]);
	argument->is_used = true;
	calls->name_a_list |= argument->calls[0] != holder ||
			      argument->calls[argument->count - 1] != holder;
	return true;
}

/* Whether any call names the list or holds it. Those that do are then explained. */
bool calls_use(struct calls *calls, const struct list *list, const struct declaration *declared)
{
	int holder = !list->indirect || list->count >= GLYPH_ROWS ? list->first->call : -1;
	bool by_name = use_name(calls, declared->name, holder);
	bool by_table = use_name(calls, declared->table, holder);

	explain(calls, holder);
	return holder >= 0 || by_name || by_table;
}

/* As against one item of it at a time, which makes it a table of pointers */
bool calls_take_whole(const struct calls *calls, const struct declaration *declared)
{
	const struct argument *argument = name_find(&calls->arguments, declared->name);

	if (argument)
		return argument->is_whole;
	return name_find(&calls->arguments, declared->table);
}

/* A call that is given a pointer or a parameter may hand over any list. */
bool calls_are_conclusive(const struct calls *calls)
{
	for (int i = 0; i < calls->count; i++)
		if (!calls->list[i].explained)
			return false;
	return calls->name_a_list;
}
