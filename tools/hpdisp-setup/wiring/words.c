// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/unicode.h"
#include "words.h"

#define SEPARATORS	" ,="
#define NO_BREAK_SPACE	"\xc2\xa0"

static char *to_utf8(const char *data, size_t size)
{
	struct reader reader = { .next = data, .left = size };
	char *utf8 = allocate(2 * size + 1), *end;

	reader_start(&reader);
	end = reader_string(&reader, utf8);
	if (reader.damaged)
		mistake(0, "this cannot be read as UTF-16; save it as UTF-8");
	if (end > utf8 && end[-1] == DOS_END)
		*--end = '\0';
	if (!reader.ended)
		mistake(0, "this is not a text file; give a wiring file, saved as plain text");
	return utf8;
}

/* Leaves one kind of space. */
static void unify(char *out)
{
	for (const char *in = out; *in; in++) {
		if (starts_with(in, UTF8_MARK)) {
			in += strlen(UTF8_MARK) - 1;
		} else if (starts_with(in, NO_BREAK_SPACE)) {
			in += strlen(NO_BREAK_SPACE) - 1;
			*out++ = ' ';
		} else if (*in == '\t' || *in == '\f') {
			*out++ = ' ';
		} else {
			*out++ = *in;
		}
	}
	*out = '\0';
}

/* Drops the comment, and the spaces around ".." and after "!". */
static char *tighten(const char *in)
{
	char *tight = allocate(strlen(in) + 1), *out = tight;

	while (*in && *in != '#') {
		size_t spaces = strspn(in, " ");
		bool after_sign = out > tight && out[-1] == '!';
		bool after_dots = out > tight + 1 && starts_with(out - 2, "..");

		if (!spaces || !(after_sign || after_dots || starts_with(in + spaces, "..")))
			*out++ = *in;
		in += spaces ?: 1;
	}
	return tight;
}

static struct line *split_words(const char *whole, int number)
{
	char *rest = tighten(whole), *word;
	struct line *line;

	if (!rest[strspn(rest, SEPARATORS)])
		return NULL;
	for (const char *c = rest; *c; c++)
		if (iscntrl((unsigned char)*c))
			mistake(number, "there is a control character, 0x%02x; take it out", *c);

	line = allocate(sizeof(*line));
	line->number = number;
	line->values = allocate((strlen(rest) / 2 + 1) * sizeof(*line->values));
	line->name = strtok_r(rest, SEPARATORS, &rest);
	while ((word = strtok_r(NULL, SEPARATORS, &rest)))
		line->values[line->count++] = word;

	whole += strspn(whole, SEPARATORS);
	line->rest = whole + strcspn(whole, SEPARATORS "#");
	return line;
}

struct line *lines_split(const char *data, size_t size)
{
	struct line *first = NULL, **last = &first;
	char *rest = to_utf8(data, size);

	unify(rest);
	for (int number = 1; rest; number++) {
		*last = split_words(strsep(&rest, "\n"), number);
		if (*last)
			last = &(*last)->next;
	}
	return first;
}

static bool is_utf8(const char *string)
{
	while (*string)
		if (utf8_get(&string) < 0)
			return false;
	return true;
}

/* The quote that only a comment follows */
static const char *closing_quote(const char *string)
{
	for (const char *c = strchr(string, '"'); c; c = strchr(c + 1, '"'))
		if (strchr("#", c[1 + strspn(c + 1, " ")]))
			return c;
	return NULL;
}

const char *text_of_line(const struct line *line)
{
	const char *start = line->rest + strspn(line->rest, " "), *end, *string;

	if (*start == '=' || *start == ',')
		start += 1 + strspn(start + 1, " ");

	end = *start == '"' ? closing_quote(start + 1) : NULL;
	if (end) {
		start++;
	} else {
		end = strchr(start, '\0');
		while (end > start && end[-1] == ' ')
			end--;
	}

	string = text("%.*s", (int)(end - start), start);
	if (!*string)
		mistake(line->number, "%s has no text; add some, or take the line out", line->name);
	for (const char *c = string; *c; c++)
		if (iscntrl((unsigned char)*c))
			mistake(line->number, "there is a control character, 0x%02x; take it out",
				*c);
	if (!is_utf8(string))
		mistake(line->number, "this text is not UTF-8; save the file as UTF-8");
	return string;
}

const char *value_of_line(const struct line *line, const char *example)
{
	if (line->count != 1)
		mistake(line->number, "%s takes one value, and has %d; write it as \"%s %s\"",
			line->name, line->count, line->name, example);
	return line->values[0];
}

int number_on_line(const struct line *line, const char *what, const char *word, int min, int max)
{
	const char *digits = word, *hint = "";
	long long value;
	int base = 10;
	char *end;

	if (starts_with(word, "0x") || starts_with(word, "0b")) {
		base = starts_with(word, "0x") ? 16 : 2;
		digits += 2;
	} else if (word[0] == '0' && isdigit((unsigned char)word[1])) {
		mistake(line->number,
			"%s could be decimal, octal or binary; drop the zero, or write 0b%s", word,
			word);
	}

	value = strtoll(digits, &end, base);
	if (*end || !isxdigit((unsigned char)*digits))
		hint = "; write the number alone, with no unit";
	if (*hint || value < min || value > max)
		mistake(line->number, "%s must be a number from %d to %d, and not \"%s\"%s",
			what, min, max, word, hint);
	return value;
}
