// SPDX-License-Identifier: GPL-2.0
/* Showing text, and waiting until it has been seen */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "words.h"

/* The file has one count, or one for each row. */
static long passes_of(char *counts, int row)
{
	long passes = strtol(counts, &counts, 10);

	while (row-- > 0)
		passes = strtol(counts, &counts, 10);
	return passes;
}

/* The count is read first: it is ours only if the text still is afterwards. */
static enum status wait_for_pass(const struct display *disp, const char *attr,
				 const struct text *text, int fd, int row)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };

	for (;; poll(&change, 1, LOOK_AGAIN_MS)) {
		char passes[VALUE_SIZE], now[VALUE_SIZE];
		int ret = read_anew(fd, passes);

		if (ret >= 0)
			ret = attr_read(disp, attr, now, sizeof(now));
		if (ret < 0)
			return explain(disp, attr, ret);
		if (!text_is(text, now, ret))
			return fail(FAILED, "%s: another program replaced the text", disp->name);
		if (passes_of(passes, row) > 0)
			return OK;
		if (!attr_number(disp, "scroll_step_ms"))
			return fail(UNSUPPORTED, "%s: the text does not fit, and %s", disp->name,
				    "scrolling is off; try \"hpdispctl scroll 500\"");
	}
}

static enum status show_and_wait(const struct display *disp, const struct request *req,
				 const struct text *text)
{
	int row = req->row, fd = row < 0 ? -1 : open(attr_path(disp, "line_passes"), O_RDONLY);
	enum status status;

	if (fd < 0) {
		row = 0;
		fd = open(attr_path(disp, "scroll_passes"), O_RDONLY);
	}
	if (fd < 0)
		return explain(disp, "scroll_passes", -errno);
	status = text_write(disp, req->text_attr, text);
	if (!status)
		status = wait_for_pass(disp, req->text_attr, text, fd, row);
	close(fd);
	return status;
}

static void tell_of_notice(const struct display *disp)
{
	char notice[VALUE_SIZE];
	int size = attr_read(disp, "notice", notice, sizeof(notice));

	if (size > 0 && text_trimmed(notice, size))
		complain("%s: a notice covers the display; to end it: hpdispctl -d %d notice ''",
			 disp->name, disp->number);
}

/* Only for a person: a script that goes on writing under a notice, or in the dark, means to. */
void tell_if_hidden(const struct display *disp)
{
	if (!isatty(STDERR_FILENO))
		return;
	tell_of_notice(disp);
	if (!attr_number(disp, "brightness"))
		complain("%s is dark; to light it: hpdispctl -d %d brightness max", disp->name,
			 disp->number);
}

enum status cmd_text(const struct display *disp, const struct request *req)
{
	struct text text = { };
	enum status status;

	if (!req->file && !req->count) {
		if (req->wait || req->align || req->wrap)
			return fail(USAGE, "that option needs words or --file");
		return attr_print(disp, req->text_attr);
	}

	status = text_take(disp, req, &text);
	if (status)
		return status;
	tell_if_hidden(disp);
	if (req->wait)
		return show_and_wait(disp, req, &text);
	return text_write(disp, req->text_attr, &text);
}

enum status cmd_clear(const struct display *disp, const struct request *req)
{
	tell_of_notice(disp);
	return attr_set(disp, req->text_attr, "");
}
