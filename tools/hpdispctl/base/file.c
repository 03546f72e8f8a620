// SPDX-License-Identifier: GPL-2.0
/*
 * Users' files. A path of "-" is standard input. Reading stops at the end, or once there
 * are @limit bytes or more.
 */
#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "base.h"

/* Returns whether it is standard input. */
static bool begin(struct file *file, const char *path)
{
	bool is_input = !strcmp(path, "-");

	*file = (struct file){ .name = is_input ? "standard input" : path };
	return is_input;
}

static enum status report(const struct file *file)
{
	return fail(errno == EACCES ? NO_PERMISSION : FAILED, "%s: %s", file->name,
		    strerror(errno));
}

/* Makes room for more bytes and a NUL, and returns how many. */
static size_t grow(struct file *file)
{
	size_t more = file->size ? file->size : BUFSIZ;

	file->bytes = resize(file->bytes, file->size + more + 1, 1);
	return more;
}

enum status file_open(struct file *file, const char *path, FILE **stream)
{
	*stream = begin(file, path) ? stdin : fopen(path, "rb");
	return *stream ? OK : report(file);
}

enum status file_read(struct file *file, FILE *stream, size_t limit)
{
	do {
		size_t more = grow(file);

		file->size += fread(file->bytes + file->size, 1, more, stream);
		file->bytes[file->size] = '\0';
		if (ferror(stream))
			return report(file);
	} while (!feof(stream) && file->size < limit);
	return OK;
}

static enum status unpack(struct file *file, void *stream, size_t limit)
{
	do {
		size_t more = grow(file);
		int error;

		file->size += gzfread(file->bytes + file->size, 1, more, stream);
		file->bytes[file->size] = '\0';
		gzerror(stream, &error);
		if (error == Z_ERRNO)
			return report(file);
		if (error)
			return fail(REFUSED, "%s: the file is cut off or damaged", file->name);
	} while (!gzeof(stream) && file->size < limit);
	return OK;
}

/* Opens and reads it. Fonts usually come packed with gzip, so that is undone. */
enum status file_load(struct file *file, const char *path, size_t limit)
{
	void *stream = begin(file, path) ? gzdopen(STDIN_FILENO, "rb") : gzopen(path, "rb");
	enum status status;

	if (!stream)
		return report(file);
	status = unpack(file, stream, limit);
	gzclose(stream);
	return status;
}
