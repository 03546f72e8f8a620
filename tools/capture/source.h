/* SPDX-License-Identifier: GPL-2.0 */
/* The text of a capture, by words or by lines, and errors that name a line of it. */
#ifndef CAPTURE_SOURCE_H
#define CAPTURE_SOURCE_H

#include "capture.h"
#include "lib/unicode.h"

#define SOURCE_TEXT_SIZE	16384
#define SOURCE_HEAD_SIZE	8

struct source {
	struct capture *capture;	/* takes the error */
	struct reader reader;
	bool regular;		/* so that it has an end, and can be read in any order */
	bool broken;		/* reading has stopped before the end */
	unsigned char head[SOURCE_HEAD_SIZE];	/* the first bytes, which tell the format */
	size_t head_size;

	size_t line_length;
	int next;		/* the character that comes next, or EOF */
	unsigned long line;	/* of @next */
	unsigned long text_line;
	char text[SOURCE_TEXT_SIZE];	/* the last word or line */
};

void source_open(struct source *s, struct capture *capture, FILE *file);

/* Comes before the functions below. */
void source_start_text(struct source *s);
void source_skip_spaces(struct source *s);
/* These fill @text. They return false at the end of the file, and on an error. */
bool source_word(struct source *s);
bool source_line(struct source *s);
/* Whether the file stops before the line of @text has ended */
bool source_stops_short(const struct source *s);

/* Keeps the first error, and returns false. */
__printf(2, 3) bool source_fail(struct source *s, const char *fmt, ...);

#endif
