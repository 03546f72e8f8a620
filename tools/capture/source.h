/* SPDX-License-Identifier: GPL-2.0 */
/* The text of a capture, by words or by lines, and errors that name a line of it. */
#ifndef CAPTURE_SOURCE_H
#define CAPTURE_SOURCE_H

#include "capture.h"

#define SOURCE_TEXT_SIZE	16384

enum source_encoding {
	SOURCE_BYTES,
	SOURCE_UTF16_LE,
	SOURCE_UTF16_BE,
};

struct source {
	struct capture *capture;	/* takes the error */
	FILE *file;
	enum source_encoding encoding;
	int next;		/* the character that comes next, or EOF */
	bool after_cr;
	unsigned long line;	/* of @next */
	unsigned long text_line;
	char text[SOURCE_TEXT_SIZE];	/* the last word or line */
};

void source_open(struct source *s, struct capture *capture, FILE *file);
void source_skip_spaces(struct source *s);
/* These fill @text. They return false at the end of the file, and on an error. */
bool source_word(struct source *s);
bool source_line(struct source *s);
/* Whether the file stops before the line of @text has ended */
bool source_stops_short(const struct source *s);

/* Keeps the first error, and returns false. */
__printf(2, 3) bool source_fail(struct source *s, const char *fmt, ...);

#endif
