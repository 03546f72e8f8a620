// SPDX-License-Identifier: GPL-2.0
/* UTF-16 is what PowerShell's redirection writes. Every kind of line end becomes '\n'. */
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>

#include "source.h"

#define MAX_PIPED_LINE	(4 << 20)
#define BINARY		"binary data: export the capture as VCD or CSV"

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
	int unit;

	/* A device or a pipe may go on for ever. */
	if (++s->line_length > MAX_PIPED_LINE && !s->regular) {
		source_fail(s, "no line end in %d MB: this is not a capture", MAX_PIPED_LINE >> 20);
		s->broken = true;
	}
	if (s->broken)
		return EOF;

	unit = reader_unit(&s->reader);
	if (unit == EOF && ferror(s->reader.file)) {
		source_fail(s, "%m");
		s->broken = true;
	}
	return unit > 0xff ? '?' : unit;
}

static void advance(struct source *s)
{
	int c = decode(s);

	if (s->next == '\n') {
		s->line++;
		s->line_length = 0;
	}

	/* A file that a crash cut short may be filled up with zeros. */
	if (!c) {
		while (!c)
			c = decode(s);
		if (c != EOF)
			c = '\0';
	}
	s->next = c == DOS_END ? '\n' : c;
}

void source_open(struct source *s, struct capture *capture, FILE *file)
{
	struct stat status;

	*s = (struct source){ .capture = capture };
	s->regular = !fstat(fileno(file), &status) && S_ISREG(status.st_mode);
	s->head_size = fread(s->head, 1, sizeof(s->head), file);
	s->reader = (struct reader){ .next = s->head, .left = s->head_size, .file = file };
}

void source_start_text(struct source *s)
{
	reader_start(&s->reader);
	if (!memcmp(s->head, UTF8_MARK, strlen(UTF8_MARK)))
		for (size_t i = 0; i < strlen(UTF8_MARK); i++)
			reader_byte(&s->reader);
	s->line = 1;
	s->text_line = 1;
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
	return s->next == EOF && s->line == s->text_line && !s->broken;
}
