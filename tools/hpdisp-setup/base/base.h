/* SPDX-License-Identifier: GPL-2.0 */
/* Memory, strings and messages. A run ends at its first mistake, and frees nothing before. */
#ifndef SETUP_BASE_H
#define SETUP_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))
#define ATTRIBUTE(what)		__attribute__(what)
#define FORMAT(string, first)	ATTRIBUTE((__format__(__printf__, string, first)))

/* Zeroed memory, which lasts until release_all() */
void *allocate(size_t size);
void release_all(void);

FORMAT(1, 2) char *text(const char *format, ...);
char *lower_case(const char *string);

/* Both ignore case. */
bool same(const char *a, const char *b);
bool starts_with(const char *string, const char *prefix);

/* A number of up to nine decimal digits, or -1 if @string is anything else */
int decimal(const char *string);

/* Finds the known word that a wrong one is most like. Set .wrong, and offer each word. */
struct spelling {
	const char *wrong;
	const char *nearest;
	int distance;
};

void spelling_offer(struct spelling *spelling, const char *word);

/* messages.c. @line is that of the wiring file, or 0 for the file as a whole. */
void messages_about(const char *file);
FORMAT(2, 3) noreturn void mistake(int line, const char *format, ...);
FORMAT(2, 3) void caution(int line, const char *format, ...);

#endif
