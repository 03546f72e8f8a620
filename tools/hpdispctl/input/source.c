// SPDX-License-Identifier: GPL-2.0
/*
 * Users' text files. Every format is ASCII outside its comments and its dots,
 * so every encoding is brought down to that, with LF line ends.
 */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/memory.h"
#include "lib/unicode.h"
#include "source.h"

#define LONGEST_FOLD	3

enum status refuse(const struct source *src, int line, const char *format, ...)
{
	char why[256];
	va_list args;

	va_start(args, format);
	vsnprintf(why, sizeof(why), format, args);
	va_end(args);
	if (!line)
		line = 1;
	return fail(REFUSED, "%s: line %d: %s; nothing was changed", src->name, line, why);
}

static bool is_block(int ch)
{
	return ch == L'█' || ch == L'▓' || ch == L'■' || ch == L'●' || ch == L'⬛';
}

/* Undoes what word processors and web pages do to text. */
static char *fold(char *out, int ch)
{
	if (is_block(ch))
		return stpcpy(out, "#");

	switch (ch) {
	case DOS_END:
	case 0x200b ... 0x200f:
	case 0x2060:
	case 0xfe0e ... 0xfe0f:
	case 0xfeff:
		return out;
	case '\t':
	case '\f':
	case 0xa0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x3000:
		return stpcpy(out, " ");
	case '\n':
		return stpcpy(out, "\n");
	case 0x85:	/* an ellipsis in Windows-1252 */
	case 0x2026:
		return stpcpy(out, "...");
	case L'░':
	case L'□':
	case L'○':
	case L'·':
	case L'⬜':
		return stpcpy(out, ".");
	}
	*out = ch >= ' ' && ch <= '~' ? ch : '?';
	return out + 1;
}

enum status source_decode(struct source *src, const struct file *file)
{
	struct reader reader = { .next = file->bytes, .left = file->size };
	char *decoded = resize(NULL, file->size + 1, 2), *out;
	int line = 1;

	reader_start(&reader);
	reader_string(&reader, decoded);
	out = resize(NULL, file->size + 1, LONGEST_FOLD);
	*src = (struct source){ .name = file->name, .text = out, .next = out };

	for (const char *pos = decoded; *pos; ) {
		unsigned char latin1 = *pos;
		int ch = utf8_get(&pos);

		line += ch == '\n';
		src->has_blocks |= is_block(ch);
		out = fold(out, ch < 0 ? latin1 : ch);
	}
	*out = '\0';
	free(decoded);
	if (!reader.ended)
		return refuse(src, line, "this is not text, nor a whole font; save text as UTF-8");
	return OK;
}

/* The next line without the spaces at its end, or NULL */
char *source_any_line(struct source *src)
{
	char *line = src->next, *end = line + strcspn(line, "\n");

	if (!*line)
		return NULL;
	src->next = *end ? end + 1 : end;
	src->line++;
	while (end > line && end[-1] == ' ')
		end--;
	*end = '\0';
	return line;
}

/* The next line that is not blank, trimmed, or NULL */
char *source_line(struct source *src)
{
	char *line;

	while ((line = source_any_line(src)))
		if (*line)
			return line + strspn(line, " ");
	return NULL;
}

/* Counts the dots between the spaces of @text. Returns -1 if it has anything else. */
int source_row(const char *text, size_t size, uint8_t *row)
{
	int dots = 0;

	*row = 0;
	for (size_t i = 0; i < size; i++) {
		if (text[i] == ' ')
			continue;
		if (!strchr(LIT_DOTS DARK_DOTS, text[i]))
			return -1;
		*row = *row << 1 | (strchr(LIT_DOTS, text[i]) ? 1 : 0);
		dots++;
	}
	return dots;
}

/* What follows @keyword, in any case, if the line starts with it; else NULL */
char *source_keyword(char *line, const char *keyword)
{
	size_t length = strlen(keyword);

	if (strncasecmp(line, keyword, length) || isgraph((unsigned char)line[length]))
		return NULL;
	return line + length + strspn(line + length, " ");
}
