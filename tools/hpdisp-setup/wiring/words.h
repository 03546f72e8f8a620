/* SPDX-License-Identifier: GPL-2.0 */
/* From a file, however it was saved, to lines of words */
#ifndef SETUP_WORDS_H
#define SETUP_WORDS_H

#include "mistake.h"

struct line {
	int number;
	const char *name;
	const char *rest;	/* all that follows the name, comment included */
	const char **values;
	int count;
	struct line *next;
};

/* Leaves out the lines that are empty or only a comment. */
struct line *lines_split(const char *data, size_t size);

/* The value of a line that takes text */
const char *text_of_line(const struct line *line);

/* The only value of a line. @example is a right one. */
const char *value_of_line(const struct line *line, const char *example);

/* A decimal, 0x or 0b number. @what is the thing that it is for. */
int number_on_line(const struct line *line, const char *what, const char *word, int min, int max);

#endif
