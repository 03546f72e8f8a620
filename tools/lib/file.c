// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "memory.h"
#include "message.h"

bool stream_read(FILE *stream, size_t limit, char **bytes, size_t *size)
{
	do {
		size_t more = *size ?: BUFSIZ;

		*bytes = resize(*bytes, *size + more + 1, 1);
		*size += fread(*bytes + *size, 1, more, stream);
		(*bytes)[*size] = '\0';
	} while (!ferror(stream) && !feof(stream) && *size < limit);
	return !ferror(stream);
}

char *file_read(FILE *stream, size_t limit, size_t *size)
{
	char *bytes = NULL, *kept = NULL;
	int error;

	if (!stream)
		return NULL;
	*size = 0;
	if (stream_read(stream, limit + 1, &bytes, size))
		kept = memcpy(allocate(*size + 1), bytes, *size);
	error = errno;
	free(bytes);
	fclose(stream);
	errno = error;
	return kept;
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
			die("cannot write %s: %m", path);
	} else if (!write_whole(draft, "wx", data, size) || rename(draft, path)) {
		complain("cannot write %s: %m", path);
		if (errno != EEXIST)
			unlink(draft);
		exit(EXIT_FAILURE);
	}
}
