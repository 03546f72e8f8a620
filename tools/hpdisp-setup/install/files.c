// SPDX-License-Identifier: GPL-2.0
/* Finding and reading the system's files. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "system.h"

#define MAX_LINKS	40
#define MAX_FILE_SIZE	(16 << 20)

/*
 * The path for a system call. Links are followed here, because the kernel would
 * follow an absolute one out of the image and into the host's own /boot.
 */
const char *host_path(struct system *sys, const char *path)
{
	char *rest = text("%s", path);
	const char *done = "";
	int links = 0;

	while (rest) {
		const char *name = strsep(&rest, "/");
		char target[PATH_MAX] = "";
		const char *next;

		if (!*name || !strcmp(name, "."))
			continue;
		if (!strcmp(name, "..")) {
			int parent = (strrchr(done, '/') ?: done) - done;

			done = text("%.*s", parent, done);
			continue;
		}
		next = text("%s/%s", done, name);
		if (readlink(text("%s%s", sys->root, next), target, PATH_MAX - 1) < 0) {
			done = next;
			continue;
		}
		if (++links > MAX_LINKS)
			return "";	/* names no file */
		if (*target == '/')
			done = "";
		rest = text("%s/%s", target, rest ?: "");
	}
	return text("%s%s", sys->root, *done ? done : "/");
}

bool path_exists(struct system *sys, const char *path)
{
	return !access(host_path(sys, path), F_OK);
}

/* The entries of @folder whose names match @pattern, in alphabetical order. */
struct strings matching_paths(struct system *sys, const char *folder, const char *pattern)
{
	struct dirent **entries = NULL;
	struct strings paths = {};
	int count = scandir(host_path(sys, folder), &entries, NULL, alphasort);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;

		if (!fnmatch(pattern, name, FNM_PERIOD))
			strings_add(&paths, text("%s/%s", folder, name));
		free(entries[i]);
	}
	free(entries);
	return paths;
}

/* The bytes and then a NUL, or NULL with errno set. */
char *file_contents(struct system *sys, const char *path, size_t *size)
{
	int fd = open(host_path(sys, path), O_RDONLY | O_NONBLOCK);
	char *data = fd < 0 ? NULL : file_read(fdopen(fd, "r"), MAX_FILE_SIZE, size);

	if (data && *size > MAX_FILE_SIZE) {
		errno = EFBIG;
		return NULL;
	}
	return data;
}

bool file_mentions(struct system *sys, const char *path, const char *words)
{
	size_t size;
	const char *data = file_contents(sys, path, &size);

	return data && memmem(data, size, words, strlen(words));
}

bool file_equals(struct system *sys, const char *path, const void *data, size_t size)
{
	size_t old_size;
	const char *old = file_contents(sys, path, &old_size);

	return old && old_size == size && !memcmp(old, data, size);
}

/* Returns 0 once the data is on the disk, or a negative errno. */
int write_and_close(int fd, const void *data, size_t size)
{
	int error = 0;

	for (size_t done = 0; done < size && !error;) {
		ssize_t written = write(fd, (const char *)data + done, size - done);

		if (written < 0)
			error = -errno;
		done += written;
	}
	/* EINVAL is from a file that is on no disk. */
	if (!error && fsync(fd) && errno != EINVAL)
		error = -errno;
	if (close(fd) && !error)
		error = -errno;
	return error;
}
