/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Glyphs in a program, read without knowing its language. The text becomes tokens, lists
 * of numbers are found among them, and each is classified by its look and by the words around
 * it. Whatever is in no such list is let be. Each file uses only those before it.
 */
#ifndef HPDISPCTL_PROGRAM_H
#define HPDISPCTL_PROGRAM_H

#include "formats.h"

#define OPENING		"([{"
#define CLOSING		")]}"
#define SURELY_DATA	4	/* numbers; fewer may be any setting */
#define USE_NUMBERS	"rows must be numbers, such as B01110, 0x0e or 14, with a comma after each"
#define TRY_COLUMNS	"if each number is a column, use --columns, " \
			"with --flip if bit 0 is the bottom dot"

enum token_type { TOKEN_END, TOKEN_NUMBER, TOKEN_STRING, TOKEN_WORD, TOKEN_MARK };

/* How a number is written. DRAWN is as five dots: B01110, or ".###.". */
enum notation { DECIMAL, HEX_OR_BINARY, DRAWN };

struct token {
	enum token_type type;
	const char *text;
	int size;
	int line;
	int value;		/* of a number */
	enum notation notation;
	bool in_macro;		/* on the line of a #define */
	bool in_else;		/* of an #if that may go either way */
	struct token *partner;	/* of a bracket that is closed */
	struct token *parent;	/* the bracket that is open around it */
	int call;		/* the innermost of struct calls that holds it, or -1 */
};

struct number {
	int value, line;
};

struct list {
	const struct token *first, *last;
	struct number *numbers;
	int count;
	int items;			/* the numbers, and what stands in place of one */
	const struct token *stranger;	/* the first that does not belong */
	enum notation notation;		/* the highest of any number */
	bool has_inner;			/* brackets, which may be lists themselves */
	bool indirect;			/* in a form that is more often something else */
	bool repeated;			/* as in [31] * 8 */
};

/* What the words before a list say of it */
struct declaration {
	char name[NAME_SIZE], table[NAME_SIZE];
	int size;		/* the last of its dimensions, or 0 */
};

/* The calls of functions such as createChar() */
struct calls {
	struct call {
		const struct token *open;
		int outer;	/* the call that holds this one, or -1 */
		bool explained;	/* by a list that it names or holds */
	} *list;
	int count;
	void *arguments;	/* a tsearch() tree of the words in them */
	bool name_a_list;
};

/* tokens.c; the array, which the caller frees, has a TOKEN_END at both ends */
struct token *tokens_read(struct source *src);
bool is_mark(const struct token *token, const char *marks);
bool is_word(const struct token *token, const char *word);

/* lists.c; the caller frees .numbers in any case */
bool list_read(const struct token *first, bool may_be_dots, struct list *list);
bool list_has_names_for_rows(const struct list *list);
bool list_repeats_a_word(const struct list *list);

/* names.c */
bool token_name(const struct token *token, char name[NAME_SIZE]);
void declaration_read(const struct list *list, struct declaration *declared);
void *name_find(void * const *tree, const char *name);
void *name_add(void **tree, const char *name, size_t size);

/* calls.c */
void calls_find(struct token *tokens, struct calls *calls);
void calls_free(struct calls *calls);
bool calls_use(struct calls *calls, const struct list *list, const struct declaration *declared);
bool calls_take_whole(const struct calls *calls, const struct declaration *declared);
bool calls_are_conclusive(const struct calls *calls);

/* classify.c */
struct evidence {
	struct list *list;
	struct declaration declared;
	bool called;
};

void list_classify(const struct evidence *evidence, const struct choice *choice,
		   struct candidates *found);
bool list_is_short(const struct evidence *evidence);
bool list_suggests_columns(const struct evidence *evidence);
void reject_single_dots(struct candidates *found);

#endif
