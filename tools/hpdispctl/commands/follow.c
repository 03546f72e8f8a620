// SPDX-License-Identifier: GPL-2.0
/*
 * Standard input, a line at a time. The driver decodes the text, so all that
 * matters here is where lines end. Each line of UTF-16 gets the byte-order mark.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "layout.h"

struct input {
	char line[MAX_TEXT + 2];
	size_t size;		/* more than MAX_TEXT if the line was cut */
	size_t mark;		/* bytes of the mark at the start of the line */
	bool started;
	bool after_cr;
};

static void append(struct input *in, int byte)
{
	if (in->size < sizeof(in->line))
		in->line[in->size++] = byte;
}

static void detect_mark(struct input *in)
{
	int first = getchar(), second;

	in->started = true;
	if (first != 0xff && first != 0xfe) {
		ungetc(first, stdin);
		return;
	}

	append(in, first);
	second = getchar();
	if (second != (first ^ 1)) {
		ungetc(second, stdin);
		return;
	}
	append(in, second);
	in->mark = in->size;
}

static bool read_line(struct input *in)
{
	in->size = in->mark;
	if (!in->started)
		detect_mark(in);

	for (;;) {
		int first = getchar(), second = in->mark ? getchar() : 0;
		bool big_endian = in->mark && in->line[0] == '\xfe';
		int unit = big_endian ? first * 256 + second : second * 256 + first;
		bool crlf = in->after_cr && unit == '\n';

		if (first == EOF || second == EOF)
			return in->size > in->mark;
		in->after_cr = unit == '\r';
		if (crlf)
			continue;
		if (unit == '\r' || unit == '\n')
			return true;

		append(in, first);
		if (in->mark)
			append(in, second);
	}
}

static int write_line(const struct display *disp, const struct request *req,
		      const struct input *in)
{
	struct text text = { .size = in->size };

	if (in->size > MAX_TEXT)
		return -E2BIG;
	memcpy(text.bytes, in->line, in->size);
	if (!in->mark)
		text.bytes[text.size++] = '\n';
	layout_apply(disp, req, &text);
	if (text.size > MAX_TEXT + 1)
		return -E2BIG;
	return attr_write(disp, req->text_attr, text.bytes, text.size);
}

/* On digits, a refused line must not leave the last reading on show. */
static enum status show(const struct display *disp, const struct request *req,
			const struct input *in)
{
	bool digits = part_is_numeric(&disp->part);
	char string[2 * sizeof(in->line) + 1];
	int ret;

	text_to_string(in->line, in->size, string);
	if (req->decimals >= 0 || (digits && number_would_be_refused(disp, string)))
		return number_show(disp, req, string);

	ret = write_line(disp, req, in);
	if (digits && (ret == -EINVAL || ret == -ERANGE || ret == -E2BIG))
		return number_show(disp, req, string);
	return explain(disp, req->text_attr, ret);
}

enum status cmd_follow(const struct display *disp, const struct request *req)
{
	enum status result = layout_check(disp, req);
	struct input in = { };

	if (result)
		return result;
	if (req->decimals >= 0 && (req->wrap || req->align == ALIGN_LEFT ||
				   req->align == ALIGN_CENTER))
		return fail(USAGE, "with --decimals, each line is a number, at the right");

	for (unsigned long number = 1; read_line(&in); number++) {
		enum status status = show(disp, req, &in);

		if (status == REFUSED)
			result = fail(REFUSED, "line %lu was not shown", number);
		else if (status)
			return status;
	}
	return ferror(stdin) ? fail(FAILED, "cannot read standard input") : result;
}
