// SPDX-License-Identifier: GPL-2.0
/* What the stages of the wiring check share: patterns out, answers in, and findings. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../contract/glyph.h"
#include "dialog.h"
#include "lib/signals.h"
#include "lib/unicode.h"

#define MAX_ALTERNATIVES	3

/* One character a cell */
enum status show_cells(const struct check *check, const int *chars)
{
	char text[VALUE_SIZE], *out = text;

	for (int i = 0; i < check->cells; i++) {
		if (i && i % check->columns == 0)
			*out++ = '\n';
		out = utf8_put(out, chars[i]);
	}
	*out = '\0';
	return attr_set(check->disp, "text", text);
}

enum status show_everywhere(const struct check *check, int ch)
{
	int chars[MAX_CELLS];

	for (int i = 0; i < MAX_CELLS; i++)
		chars[i] = ch;
	return show_cells(check, chars);
}

enum status show_glyph(const struct check *check, const uint8_t *rows)
{
	enum status status = udc_write(check->disp, 0, rows);

	if (status)
		return status;
	return show_everywhere(check, GLYPH_CHAR);
}

/* Unbuffered, so that no answer waits in stdio while we wait for more. */
static bool read_answer(char *line, size_t room)
{
	size_t size = 0;
	char byte;

	while (signals_wait_for_input() && read(STDIN_FILENO, &byte, 1) == 1) {
		if (byte == '\n') {
			line[size] = '\0';
			return true;
		}
		if (size < room - 1)
			line[size++] = byte;
	}
	return false;
}

enum status ask(struct check *check, const char *question)
{
	bool any_case = !check->scheme->looks || !check->scheme->looks->has_lower_case;
	char line[VALUE_SIZE];
	size_t size = 0;

	printf("%s\n> ", question);
	fflush(stdout);
	if (!read_answer(line, sizeof(line))) {
		putchar('\n');
		return fail(FAILED, "the check was not finished");
	}

	for (const char *pos = line; *pos && size < MAX_CELLS; ) {
		int ch = utf8_get(&pos);

		/* A Japanese keyboard has keys for the Katakana ROM's dash. */
		if (ch == u'ー' || ch == u'ｰ')
			ch = '-';
		if (ch < 0 || ch > '~')
			check->answer[size++] = ODD;
		else if (ch > ' ')
			check->answer[size++] = any_case ? toupper(ch) : ch;
	}
	/* Spaces alone are what a blank display looks like. */
	if (!size && line[0] == ' ')
		check->answer[size++] = BLANK;
	check->answer[size] = '\0';
	return OK;
}

/* Asks until the answer is as long as @expected, or @repeat times that. */
enum status ask_row(struct check *check, const char *question, const char *expected, int repeat)
{
	size_t wanted = strlen(expected);

	for (;;) {
		enum status status = ask(check, question);
		size_t size = strlen(check->answer);

		if (status)
			return status;
		for (size_t i = 0; i < size; i++)
			check->answer[i] = toupper(check->answer[i]);
		if (!size)
			memcpy(check->answer, expected, wanted + 1);
		if (!size || size == wanted || size == wanted * repeat)
			return OK;
		printf("Please type %zu characters, with %c for a blank.\n", wanted, BLANK);
	}
}

/* Cells that a bad address never reaches are blank, or hold anything. */
char commonest(const char *chars, int count)
{
	int votes[UCHAR_MAX + 1] = { };
	unsigned char best = BLANK;

	for (int i = 0; i < count; i++) {
		unsigned char ch = chars[i];

		if (ch != BLANK && ++votes[ch] > votes[best])
			best = ch;
	}
	return best;
}

enum status found(const char *format, ...)
{
	va_list args;

	printf("\nFault: ");
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	puts(".");
	return FAULTY;
}

static bool behave_alike(const struct suspects *all, int a, int b)
{
	for (int value = 0; value < 1 << all->bus->width; value++)
		if (suspect_apply(all->bus, &all->list[a], value) !=
		    suspect_apply(all->bus, &all->list[b], value))
			return false;
	return true;
}

/* Names the simplest explanation, and others as simple that the answers leave open. */
void name_suspects(const struct suspects *all, bool is_first_finding)
{
	int named[MAX_ALTERNATIVES], count = 0;

	for (int i = 0; i < all->count && all->list[i].count == all->list[0].count; i++) {
		bool is_new = count < MAX_ALTERNATIVES;

		for (int j = 0; is_new && j < count; j++)
			is_new = !behave_alike(all, i, named[j]) &&
				 !suspects_read_alike(&all->list[i], &all->list[named[j]]);
		if (!is_new)
			continue;
		fputs(count || !is_first_finding ? "Or else: " : "\nFault: ", stdout);
		suspect_print(all->bus, &all->list[i]);
		puts(".");
		named[count++] = i;
	}
}

enum status verdict(const struct suspects *all, const char *otherwise)
{
	if (!all->count)
		return found("no one or two faults of the %s explain that; %s", all->bus->what,
			     otherwise);
	if (!all->list[0].count)
		return OK;
	name_suspects(all, true);
	return FAULTY;
}
