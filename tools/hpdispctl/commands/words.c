// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../input/file.h"
#include "lib/unicode.h"
#include "words.h"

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

enum status text_take(const struct display *disp, const struct request *req, struct text *text)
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

enum status text_write(const struct display *disp, const char *attr, const struct text *text)
{
	return explain(disp, attr, attr_write(disp, attr, text->bytes, text->size));
}

/* Without the line ends, in any encoding, that the driver may drop or add */
size_t text_trimmed(const char *bytes, size_t size)
{
	while (size && strchr("\r\n", bytes[size - 1]))
		size--;
	return size;
}

bool text_is(const struct text *text, const char *bytes, size_t size)
{
	size = text_trimmed(bytes, size);
	return size == text_trimmed(text->bytes, text->size) && !memcmp(text->bytes, bytes, size);
}

/* Reading through @fd is what makes poll() wait for the next change. */
int read_anew(int fd, char value[VALUE_SIZE])
{
	int size = pread(fd, value, VALUE_SIZE - 1, 0);

	if (size < 0)
		return -errno;
	value[size] = '\0';
	return size;
}
