// SPDX-License-Identifier: GPL-2.0
/*
 * Reading and replacing a file that others may have tampered with. No link is followed.
 *
 * Replacing a file in one step takes the right to write to its folder. The group must not have
 * that in /var/lib/hpdisp, from where root copies overlays into /boot. So the default file is
 * root's own link into a folder of the group's, and that link alone is understood.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "lib/signals.h"
#include "settings.h"

#define STATE		"/var/lib/hpdisp"
#define NAME		"settings"
#define GROUP_FOLDER	"saved"
#define MAX_KIB		256

static enum status failure(const struct store *store, const char *doing)
{
	bool denied = errno == EACCES || errno == EPERM;

	return fail(denied ? NO_PERMISSION : FAILED, "cannot %s %s: %m%s", doing, store->path,
		    denied && store->shared ? "; " GROUP_ADVICE : "");
}

static const char *locate(struct store *store)
{
	const char *slash = strrchr(store->path, '/');
	const char *folder = slash ? text("%.*s/", (int)(slash - store->path), store->path) : ".";
	char real[PATH_MAX], link[PATH_MAX] = "";

	store->name = slash ? slash + 1 : store->path;
	store->shared = realpath(folder, real) && !strcmp(real, STATE) &&
			!strcmp(store->name, NAME);
	if (store->shared && readlink(store->path, link, sizeof(link) - 1) > 0 &&
	    !strcmp(link, GROUP_FOLDER "/" NAME))
		return STATE "/" GROUP_FOLDER;
	return folder;
}

static enum status read_stream(struct store *store, FILE *stream)
{
	store->bytes = file_read(stream, MAX_KIB << 10, &store->size);
	if (!store->bytes)
		return failure(store, "read");
	if (store->size > MAX_KIB << 10)
		return fail(REFUSED, "%s is larger than %d KiB", store->path, MAX_KIB);
	return OK;
}

/* O_NONBLOCK keeps a FIFO from holding up udev. */
static enum status read_file(struct store *store, bool may_be_absent)
{
	int fd = openat(store->folder, store->name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);

	if (fd < 0 && errno == ENOENT && may_be_absent)
		return OK;
	if (fd < 0 && errno != ELOOP)
		return failure(store, "read");
	if (fd >= 0 && !fstat(fd, &store->old) && S_ISREG(store->old.st_mode) &&
	    !(store->shared && store->old.st_nlink > 1))
		return read_stream(store, fdopen(fd, "r"));
	return fail(REFUSED, "%s is a link, or not a plain file; %s", store->path,
		    store->shared ? "remove it, and save again" : "name the file itself, or -");
}

enum status store_open(struct store *store, const char *path, bool change)
{
	*store = (struct store){ .path = path ? path : STATE "/" NAME, .folder = -1, .bytes = "" };
	if (!strcmp(store->path, "-")) {
		store->path = "standard input";
		return change ? OK : read_stream(store, stdin);
	}

	if (!path && change)
		mkdir(STATE, 0755);
	store->folder = open(locate(store), O_DIRECTORY | (change ? O_RDONLY : O_PATH));

	/* The lock keeps two saves from losing each other's entries. It ends with the program. */
	if (store->folder < 0 || (change && flock(store->folder, LOCK_EX)))
		return failure(store, change ? "write" : "read");
	return read_file(store, change);
}

static bool fill(const struct store *store, int fd, const char *contents)
{
	const struct stat *old = &store->old;

	if (store->shared) {
		if (fchmod(fd, 0664))
			return false;
	} else if (old->st_mode) {
		/* Only root can give a file away, and some file systems have no modes. */
		if (!fchown(fd, old->st_uid, old->st_gid) || errno == EPERM)
			fchmod(fd, old->st_mode & 0777);
	}
	return dprintf(fd, "%s", contents) >= 0 && !fsync(fd);
}

enum status store_replace(const struct store *store, const char *contents)
{
	enum status status = OK;
	const char *draft;
	int fd;

	if (store->folder < 0) {
		fputs(contents, stdout);
		return OK;
	}
	if (strlen(contents) > MAX_KIB << 10)
		return fail(REFUSED, "%s would be larger than %d KiB", store->path, MAX_KIB);

	/* Under the lock, a draft that is there is one that a power cut left. */
	draft = text(".%s.hpdisp-new", store->name);
	signals_hold();
	unlinkat(store->folder, draft, 0);
	fd = openat(store->folder, draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
	if (fd < 0 || !fill(store, fd, contents) || close(fd) ||
	    renameat(store->folder, draft, store->folder, store->name) || fsync(store->folder)) {
		status = failure(store, "write");
		unlinkat(store->folder, draft, 0);
	}
	signals_release();
	return status;
}
