// SPDX-License-Identifier: GPL-2.0
/* Users' files, read whole. Fonts usually come packed with gzip, so that is undone. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "base.h"

static enum status read_all(struct file *file, void *stream, size_t limit)
{
	for (size_t room = BUFSIZ; ; room *= 2) {
		char *larger = realloc(file->bytes, room + 1);
		int error;

		if (!larger)
			return fail(FAILED, "out of memory");
		file->bytes = larger;
		file->size += gzfread(larger + file->size, 1, room - file->size, stream);
		larger[file->size] = '\0';

		gzerror(stream, &error);
		if (error == Z_ERRNO)
			return fail(FAILED, "%s: %s", file->name, strerror(errno));
		if (error)
			return fail(REFUSED, "%s: the file is cut off or damaged", file->name);
		if (file->size < room || file->size >= limit)
			return OK;
	}
}

/* "-" is standard input. Stops once it has @limit bytes or more. */
enum status file_load(struct file *file, const char *path, size_t limit)
{
	enum status status;
	void *stream;

	memset(file, 0, sizeof(*file));
	if (strcmp(path, "-")) {
		file->name = path;
		stream = gzopen(path, "rb");
	} else {
		file->name = "standard input";
		stream = gzdopen(STDIN_FILENO, "rb");
	}
	if (!stream)
		return fail(errno == EACCES ? NO_PERMISSION : FAILED, "%s: %s", file->name,
			    strerror(errno));

	status = read_all(file, stream, limit);
	gzclose(stream);
	return status;
}
