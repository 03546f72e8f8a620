// SPDX-License-Identifier: GPL-2.0
/* Text and notices from the command line or a file, and waiting until they have been seen */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "../input/file.h"
#include "layout.h"
#include "lib/unicode.h"

#define LOOK_AGAIN_MS	250

static void join_words(const struct request *req, struct text *text)
{
	for (int i = 0; i < req->count && text->size <= MAX_WRITE; i++)
		text->size += snprintf(text->bytes + text->size, sizeof(text->bytes) - text->size,
				       "%s%c", req->args[i], i + 1 < req->count ? ' ' : '\n');
}

static enum status read_file(const char *path, struct text *text)
{
	struct file file;
	enum status status = file_load(&file, path, VALUE_SIZE);

	if (!status) {
		if (!is_utf16(file.bytes) && (!file.size || file.bytes[file.size - 1] != '\n'))
			file.bytes[file.size++] = '\n';
		text->size = file.size;
		memcpy(text->bytes, file.bytes, file.size < MAX_WRITE ? file.size : MAX_WRITE);
	}
	free(file.bytes);
	return status;
}

/* The driver drops one line end. */
static bool is_too_long(const struct text *text)
{
	if (text->size > MAX_WRITE)
		return true;
	if (is_utf16(text->bytes) || text->size <= MAX_TEXT + 1)
		return false;
	return text->size > MAX_TEXT + 2 || text->bytes[MAX_TEXT] != '\r';
}

static enum status get_text(const struct display *disp, const struct request *req,
			    struct text *text)
{
	enum status status = layout_check(disp, req);

	if (req->file && req->count)
		return fail(USAGE, "give words or --file, not both");
	if (!status && req->file)
		status = read_file(req->file, text);
	if (status)
		return status;

	join_words(req, text);
	layout_apply(disp, req, text);
	return is_too_long(text) ? explain(disp, "text", -E2BIG) : OK;
}

static enum status show(const struct display *disp, const char *attr, const struct text *text)
{
	return explain(disp, attr, attr_write(disp, attr, text->bytes, text->size));
}

/* Without the line ends, in any encoding, that the driver may drop or add */
static size_t trimmed_size(const char *bytes, size_t size)
{
	while (size && strchr("\r\n", bytes[size - 1]))
		size--;
	return size;
}

static bool is_same(const struct text *text, const char *bytes, size_t size)
{
	size = trimmed_size(bytes, size);
	return size == trimmed_size(text->bytes, text->size) && !memcmp(text->bytes, bytes, size);
}

/* Reading through @fd is what makes poll() wait for the next change. */
static int read_anew(int fd, char value[VALUE_SIZE])
{
	int size = pread(fd, value, VALUE_SIZE - 1, 0);

	if (size < 0)
		return -errno;
	value[size] = '\0';
	return size;
}

static void wait_for_change(int fd)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };

	poll(&change, 1, LOOK_AGAIN_MS);
}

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
	for (;; wait_for_change(fd)) {
		char passes[VALUE_SIZE], now[VALUE_SIZE];
		int ret = read_anew(fd, passes);

		if (ret >= 0)
			ret = attr_read(disp, attr, now, sizeof(now));
		if (ret < 0)
			return explain(disp, attr, ret);
		if (!is_same(text, now, ret))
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
	status = show(disp, req->text_attr, text);
	if (!status)
		status = wait_for_pass(disp, req->text_attr, text, fd, row);
	close(fd);
	return status;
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

	status = get_text(disp, req, &text);
	if (status)
		return status;
	return req->wait ? show_and_wait(disp, req, &text) : show(disp, req->text_attr, &text);
}

enum status cmd_clear(const struct display *disp, const struct request *req)
{
	return attr_set(disp, req->text_attr, "");
}

/* Until there is no notice. If @ours is given, no other may take its place. */
static enum status wait_for_no_notice(const struct display *disp, int fd, const struct text *ours)
{
	for (;; wait_for_change(fd)) {
		char now[VALUE_SIZE];
		int size = read_anew(fd, now);

		if (size < 0)
			return explain(disp, "notice", size);
		if (!trimmed_size(now, size))
			return OK;
		if (ours && !is_same(ours, now, size))
			return fail(FAILED, "%s: another program replaced the notice", disp->name);
	}
}

/* The lock is the queue. A notice that was written without it is waited for too. */
static enum status take_turn(const struct display *disp, int fd, const struct text *text)
{
	enum status status;

	if (flock(fd, LOCK_EX))
		return explain(disp, "notice", -errno);
	status = wait_for_no_notice(disp, fd, NULL);
	if (!status)
		status = show(disp, "notice", text);
	return status ? status : wait_for_no_notice(disp, fd, text);
}

enum status cmd_notice(const struct display *disp, const struct request *req)
{
	struct text text = { };
	enum status status;
	int fd;

	if (!req->file && !req->count)
		return attr_print(disp, "notice");
	status = get_text(disp, req, &text);
	if (status)
		return status;
	if (!trimmed_size(text.bytes, text.size))
		return attr_set(disp, "notice", "");

	/* For writing too, so that a user who may not is told before the wait */
	fd = open(attr_path(disp, "notice"), O_RDWR);
	if (fd < 0)
		return explain(disp, "notice", -errno);
	status = take_turn(disp, fd, &text);
	close(fd);
	return status;
}
