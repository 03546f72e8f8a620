// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base.h"
#include "file.h"

char *file_read(const char *path, size_t limit, size_t *size)
{
	FILE *file = fopen(path, "r");
	char *buffer, *data = NULL;
	int error;

	if (!file)
		return NULL;
	buffer = malloc(limit + 1);
	if (buffer) {
		*size = fread(buffer, 1, limit + 1, file);
		if (!ferror(file))
			data = memcpy(allocate(*size), buffer, *size);
	}
	error = errno;
	free(buffer);
	fclose(file);
	errno = error;
	return data;
}

static bool write_whole(const char *path, const char *mode, const void *data, size_t size)
{
	FILE *file = fopen(path, mode);
	bool written;

	if (!file)
		return false;
	written = fwrite(data, 1, size, file) == size;
	return !fclose(file) && written;
}

void file_write(const char *path, const void *data, size_t size)
{
	const char *draft = text("%s.%d", path, getpid());
	struct stat status;

	if (!lstat(path, &status) && !S_ISREG(status.st_mode)) {
		if (!write_whole(path, "w", data, size))
			err(EXIT_FAILURE, "cannot write %s", path);
	} else if (!write_whole(draft, "wx", data, size) || rename(draft, path)) {
		warn("cannot write %s", path);
		if (errno != EEXIST)
			unlink(draft);
		exit(EXIT_FAILURE);
	}
}
