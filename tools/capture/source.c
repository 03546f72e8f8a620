// SPDX-License-Identifier: GPL-2.0
/* UTF-16 is what PowerShell's redirection writes. Every kind of line end becomes '\n'. */
#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "source.h"

#define DOS_EOF	0x1a
#define BINARY	"binary data: export the capture as VCD or CSV"

bool source_fail(struct source *s, const char *fmt, ...)
{
	va_list args;

	if (*s->capture->error)
		return false;
	va_start(args, fmt);
	vsnprintf(s->capture->error, sizeof(s->capture->error), fmt, args);
	va_end(args);
	s->capture->error_line = s->text_line;
	return false;
}

static int decode(struct source *s)
{
	int first = getc_unlocked(s->file), second, unit;

	if (s->encoding == SOURCE_BYTES || first == EOF)
		return first;
	second = getc_unlocked(s->file);
	if (second == EOF)
		return EOF;
	unit = s->encoding == SOURCE_UTF16_LE ? first | second << 8 : first << 8 | second;
	return unit > 0xff ? '?' : unit;
}

static void advance(struct source *s)
{
	int c = decode(s);

	if (s->next == '\n')
		s->line++;
	if (c == '\n' && s->after_cr)
		c = decode(s);
	s->after_cr = c == '\r';

	/* A file that a crash cut short may be filled up with zeros. */
	if (!c) {
		while (!c)
			c = decode(s);
		if (c != EOF)
			c = '\0';
	}
	if (c == EOF && ferror(s->file))
		source_fail(s, "%s", strerror(errno));
	s->next = c == '\r' || c == DOS_EOF ? '\n' : c;
}

void source_open(struct source *s, struct capture *capture, FILE *file)
{
	int first = getc(file);

	*s = (struct source){ .capture = capture, .file = file, .line = 1, .text_line = 1 };
	if (first == 0xef) {
		if (getc(file) != 0xbb || getc(file) != 0xbf)
			source_fail(s, BINARY);
	} else if (first == 0xff || first == 0xfe) {
		s->encoding = first == 0xff ? SOURCE_UTF16_LE : SOURCE_UTF16_BE;
		if (getc(file) != (first ^ 1))
			source_fail(s, BINARY);
	} else {
		ungetc(first, file);
	}
	advance(s);
}

static bool is_space(int c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

void source_skip_spaces(struct source *s)
{
	while (is_space(s->next))
		advance(s);
}

/* Only a comment or a vast vector has a word that is too long. Its start is kept. */
bool source_word(struct source *s)
{
	size_t length = 0;

	source_skip_spaces(s);
	if (s->next == EOF)
		return false;

	s->text_line = s->line;
	for (; s->next != EOF && !is_space(s->next); advance(s)) {
		if (s->next < ' ')
			return source_fail(s, BINARY);
		if (length < sizeof(s->text) - 1)
			s->text[length++] = s->next;
	}
	s->text[length] = '\0';
	return !*s->capture->error;
}

bool source_line(struct source *s)
{
	size_t length = 0;

	if (s->next == EOF)
		return false;

	s->text_line = s->line;
	for (; s->next != EOF && s->next != '\n'; advance(s)) {
		if (s->next < ' ' && !is_space(s->next))
			return source_fail(s, BINARY);
		if (length == sizeof(s->text) - 1)
			return source_fail(s, "the line is too long");
		s->text[length++] = s->next;
	}
	s->text[length] = '\0';
	if (s->next == '\n')
		advance(s);
	return !*s->capture->error;
}

bool source_stops_short(const struct source *s)
{
	return s->next == EOF && s->line == s->text_line && !ferror(s->file);
}
