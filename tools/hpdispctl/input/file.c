// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "file.h"
#include "lib/file.h"
#include "lib/memory.h"

/* Returns whether it is standard input. */
static bool begin(struct file *file, const char *path)
{
	bool is_input = !strcmp(path, "-");

	*file = (struct file){ .name = is_input ? "standard input" : path };
	return is_input;
}

static enum status report(const struct file *file)
{
	return fail(errno == EACCES ? NO_PERMISSION : FAILED, "%s: %m", file->name);
}

enum status file_open(struct file *file, const char *path, FILE **stream)
{
	*stream = begin(file, path) ? stdin : fopen(path, "rb");
	return *stream ? OK : report(file);
}

enum status file_read_rest(struct file *file, FILE *stream, size_t limit)
{
	return stream_read(stream, limit, &file->bytes, &file->size) ? OK : report(file);
}

static enum status unpack(struct file *file, void *stream, size_t limit)
{
	do {
		size_t more = file->size ?: BUFSIZ;
		int error;

		file->bytes = resize(file->bytes, file->size + more + 1, 1);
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
