// SPDX-License-Identifier: GPL-2.0
/* Editing a boot loader's settings so that every other byte stays as it was. */
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "system.h"

#define BLANKS	" \t"

/* A missing file has no lines. Any other failure stops the changes from being made. */
struct strings read_lines(struct system *sys, const char *path)
{
	struct strings lines = {};
	size_t size;
	const char *content = file_contents(sys, path, &size);

	if (!content && errno != ENOENT)
		sys->unreadable = text("%s%s: %s", sys->root, path, strerror(errno));
	if (content && strlen(content) != size)
		sys->unreadable = text("%s%s: it is not plain text", sys->root, path);

	while (content && *content) {
		int length = strcspn(content, "\n");

		length += content[length] == '\n';
		strings_add(&lines, text("%.*s", length, content));
		content += length;
	}
	return lines;
}

const char *join_lines(const struct strings *lines)
{
	size_t size = 1;
	char *content, *end;

	for (size_t i = 0; i < lines->count; i++)
		size += strlen(lines->at[i]);
	content = allocate(size);
	end = content;
	for (size_t i = 0; i < lines->count; i++)
		end = stpcpy(end, lines->at[i]);
	return content;
}

/* The new line shares the entry of the line before it, so that no index moves. */
void insert_line(struct strings *lines, size_t after, const char *content)
{
	const char *end = strstr(lines->at[0], "\r\n") ? "\r\n" : "\n";
	const char *before = lines->at[after];
	bool unended = *before && before[strlen(before) - 1] != '\n';

	lines->at[after] = text("%s%s%s%s", before, unended ? end : "", content, end);
}

void append_line(struct strings *lines, const char *content)
{
	if (!lines->count)
		strings_add(lines, "");
	insert_line(lines, lines->count - 1, content);
}

static int trimmed_length(const char *line)
{
	int length = strlen(line);

	while (length && isspace((unsigned char)line[length - 1]))
		length--;
	return length;
}

/* The line without its indentation and its end. */
const char *line_text(const char *line)
{
	line += strspn(line, BLANKS);
	return text("%.*s", trimmed_length(line), line);
}

/* What follows @key in the line, or NULL. A key that does not end in '=' is a whole word. */
const char *line_value(const char *line, const char *key)
{
	size_t length = strlen(key);

	line += strspn(line, BLANKS);
	if (strncasecmp(line, key, length))
		return NULL;
	if (key[length - 1] != '=' && line[length] && !isspace((unsigned char)line[length]))
		return NULL;
	return line_text(line + length);
}

/* Where a word of the line starts that is @word, or a path that ends in it. */
const char *find_word(const char *line, const char *word)
{
	size_t wanted = strlen(word);

	while (*line) {
		size_t length = strcspn(line, BLANKS "=\r\n");

		if (length >= wanted && !strncmp(line + length - wanted, word, wanted) &&
		    (length == wanted || line[length - wanted - 1] == '/'))
			return line;
		line += length ?: 1;
	}
	return NULL;
}

const char *add_word(const char *line, const char *word)
{
	int length = trimmed_length(line);

	return text("%.*s%s%s%s", length, line, line[length - 1] == '=' ? "" : " ",
		    word, line + length);
}

const char *drop_word(const char *line, const char *word)
{
	const char *start, *end;

	while ((start = find_word(line, word))) {
		end = start + strcspn(start, BLANKS "\r\n");
		if (start > line && strchr(BLANKS, start[-1]))
			start--;
		else
			end += strspn(end, BLANKS);
		line = text("%.*s%s", (int)(start - line), line, end);
	}
	return line;
}
