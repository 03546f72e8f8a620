// SPDX-License-Identifier: GPL-2.0
/*
 * Standard input, a line at a time. The driver decodes the text, so all that
 * matters here is where lines end. Each line of UTF-16 gets the byte-order mark.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "layout.h"
#include "lib/unicode.h"

#define BYTE_ORDER_MARK	0xfeff

struct input {
	char line[MAX_TEXT + 2];
	size_t size;		/* more than MAX_TEXT if the line was cut */
	size_t mark;		/* bytes of the mark at the start of the line */
	struct reader reader;
};

static void append(struct input *in, int unit)
{
	if (in->size >= sizeof(in->line))
		return;
	if (in->reader.encoding == UTF16_BE)
		in->line[in->size++] = unit >> 8;
	in->line[in->size++] = unit;
	if (in->reader.encoding == UTF16_LE)
		in->line[in->size++] = unit >> 8;
}

static bool read_line(struct input *in)
{
	int unit;

	in->size = 0;
	if (in->reader.encoding != BYTES)
		append(in, BYTE_ORDER_MARK);
	in->mark = in->size;
	while ((unit = reader_unit(&in->reader)) != EOF && unit != '\n')
		append(in, unit);
	return unit != EOF || in->size > in->mark;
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
	struct input in = { .reader.file = stdin };

	if (result)
		return result;
	if (req->decimals >= 0 && (req->wrap || req->align == ALIGN_LEFT ||
				   req->align == ALIGN_CENTER))
		return fail(USAGE, "with --decimals, each line is a number, at the right");

	reader_start(&in.reader);
	for (unsigned long number = 1; read_line(&in); number++) {
		enum status status = show(disp, req, &in);

		if (status == REFUSED)
			result = fail(REFUSED, "line %lu was not shown", number);
		else if (status)
			return status;
	}
	if (ferror(stdin))
		return fail(FAILED, "cannot read standard input");
	return result;
}
