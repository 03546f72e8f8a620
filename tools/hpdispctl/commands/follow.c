// SPDX-License-Identifier: GPL-2.0
/*
 * Standard input, a line at a time. The driver decodes the text, so all that
 * matters here is where lines end. Each line of UTF-16 gets the byte-order mark.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "layout.h"
#include "lib/signals.h"
#include "lib/unicode.h"

#define BYTE_ORDER_MARK	0xfeff

struct input {
	char line[MAX_TEXT + 2];
	size_t size;		/* more than MAX_TEXT if the line was cut */
	size_t mark;		/* bytes of the mark at the start of the line */
	struct reader reader;
};

/* With --expire: when the line on show goes stale */
struct expiry {
	const struct display *disp;
	const struct request *req;
	long long due_ms;	/* 0 once it has */
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void renew(struct expiry *expiry)
{
	expiry->due_ms = now_ms() + expiry->req->expire_ms;
}

/* Waits until @fd has input, or with -1 until the line has expired. A signal expires it too. */
static void watch(struct expiry *expiry, int fd)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	long long left = expiry->due_ms - now_ms();

	if (!expiry->due_ms)
		return;
	signals_hold();
	if (left <= 0 || signals_poll(&input, 1, left) <= 0) {
		number_show(expiry->disp, expiry->req, "nan");
		expiry->due_ms = 0;
	}
	signals_release();
}

/* The wait lies under stdio's buffer, so that neither that nor half a line misleads it. */
static ssize_t read_watching(void *expiry, char *buf, size_t size)
{
	watch(expiry, STDIN_FILENO);
	return read(STDIN_FILENO, buf, size);
}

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

static enum status show_lines(struct input *in, struct expiry *expiry)
{
	enum status result = OK;

	reader_start(&in->reader);
	for (unsigned long number = 1; read_line(in); number++) {
		enum status status = show(expiry->disp, expiry->req, in);

		if (!status)
			renew(expiry);
		else if (status == REFUSED)
			result = fail(REFUSED, "line %lu was not shown", number);
		else
			return status;
	}
	if (ferror(in->reader.file))
		return fail(FAILED, "cannot read standard input");
	return result;
}

enum status cmd_follow(const struct display *disp, const struct request *req)
{
	static const cookie_io_functions_t watching = { .read = read_watching };
	struct expiry expiry = { .disp = disp, .req = req };
	enum status result = layout_check(disp, req);
	struct input in = { .reader.file = stdin };

	if (result)
		return result;
	if (req->decimals >= 0 && (req->wrap || req->align == ALIGN_LEFT ||
				   req->align == ALIGN_CENTER))
		return fail(USAGE, "with --decimals, each line is a number, at the right");

	if (req->expire_ms) {
		in.reader.file = fopencookie(&expiry, "r", watching);
		if (!in.reader.file)
			die("out of memory");
		renew(&expiry);
	}
	result = show_lines(&in, &expiry);
	if (req->expire_ms && (!result || result == REFUSED))
		watch(&expiry, -1);
	fclose(in.reader.file);
	return result;
}
