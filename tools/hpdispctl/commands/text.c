// SPDX-License-Identifier: GPL-2.0
/* Text from the command line or a file, and waiting until it has scrolled past */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"

#define LOOK_AGAIN_MS	250

static enum status show_words(const struct display *disp, const struct request *req)
{
	char text[VALUE_SIZE];
	size_t size = 0;

	for (int i = 0; i < req->count && size <= MAX_TEXT; i++)
		size += snprintf(text + size, sizeof(text) - size, "%s%s", i ? " " : "",
				 req->args[i]);
	if (size > MAX_TEXT)
		return explain(disp, req->text_attr, -E2BIG);
	return attr_set(disp, req->text_attr, text);
}

/* The driver decodes the text, and drops one line end. */
static int write_file(const struct display *disp, const char *attr, struct file *file)
{
	size_t longest = MAX_TEXT;

	if (is_utf16(file->bytes)) {
		longest += 2 * strlen("\r\n");
	} else {
		if (!file->size || file->bytes[file->size - 1] != '\n')
			file->bytes[file->size++] = '\n';
		longest += file->size > 1 && file->bytes[file->size - 2] == '\r' ? 2 : 1;
	}
	if (file->size > longest)
		return -E2BIG;
	return attr_write(disp, attr, file->bytes, file->size);
}

static enum status show_file(const struct display *disp, const struct request *req)
{
	struct file file;
	enum status status = file_load(&file, req->file, VALUE_SIZE);

	if (!status)
		status = explain(disp, req->text_attr, write_file(disp, req->text_attr, &file));
	free(file.bytes);
	return status;
}

/* The file has one count, or one for each row. */
static long passes_of(char *counts, int row)
{
	long passes = strtol(counts, &counts, 10);

	while (row-- > 0)
		passes = strtol(counts, &counts, 10);
	return passes;
}

/* Besides the pass, looks for the two things that would keep it from ever coming. */
static enum status watch(const struct display *disp, const char *attr, int fd, int row)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	char ours[VALUE_SIZE], now[VALUE_SIZE];
	enum status status = attr_get(disp, attr, ours);

	while (!status) {
		char passes[VALUE_SIZE] = "";

		if (pread(fd, passes, sizeof(passes) - 1, 0) < 0)
			return explain(disp, "scroll_passes", -errno);
		status = attr_get(disp, attr, now);
		if (status || passes_of(passes, row) > 0)
			break;
		if (strcmp(now, ours))
			return fail(FAILED, "%s: another program replaced the text", disp->name);
		if (!attr_number(disp, "scroll_step_ms"))
			return fail(UNSUPPORTED, "%s: the text does not fit, and %s", disp->name,
				    "scrolling is off; try \"hpdispctl scroll 500\"");
		poll(&change, 1, LOOK_AGAIN_MS);
	}
	return status;
}

static enum status show(const struct display *disp, const struct request *req)
{
	return req->file ? show_file(disp, req) : show_words(disp, req);
}

static enum status show_and_wait(const struct display *disp, const struct request *req)
{
	int row = req->row, fd = row < 0 ? -1 : open(attr_path(disp, "line_passes"), O_RDONLY);
	enum status status;

	if (fd < 0) {
		row = 0;
		fd = open(attr_path(disp, "scroll_passes"), O_RDONLY);
	}
	if (fd < 0)
		return explain(disp, "scroll_passes", -errno);
	status = show(disp, req);
	if (!status)
		status = watch(disp, req->text_attr, fd, row);
	close(fd);
	return status;
}

enum status cmd_text(const struct display *disp, const struct request *req)
{
	if (req->file && req->count)
		return fail(USAGE, "text takes words or --file, not both");
	if (req->file || req->count)
		return req->wait ? show_and_wait(disp, req) : show(disp, req);
	if (req->wait)
		return fail(USAGE, "--wait needs words or --file");
	return attr_print(disp, req->text_attr);
}

enum status cmd_clear(const struct display *disp, const struct request *req)
{
	return attr_set(disp, req->text_attr, "");
}
