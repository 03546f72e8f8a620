// SPDX-License-Identifier: GPL-2.0
/*
 * Changing the files that a board boots from.
 *
 * Every new file is first written beside its place, and synced. Only when all are
 * there is each renamed into place, in the order in which they were planned. A
 * full disk therefore changes nothing, and a power cut leaves each file whole.
 *
 * Deletions come before all that, so that an overlay can be removed from a full
 * disk. Every boot loader here carries on past an overlay that is missing. The
 * record of an overlay goes last, so that it outlasts any failure.
 */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/message.h"
#include "system.h"

struct change {
	struct change *next;
	const char *path;	/* on the host */
	const char *staged;
	const char *like;	/* the file whose owner and mode it takes */
	const void *data;	/* NULL to delete */
	size_t size;
	bool last;		/* for a deletion */
};

static struct change *plan(struct system *sys, const char *path, const void *data, size_t size)
{
	struct change **link = &sys->changes;

	path = host_path(sys, path);
	while (*link && strcmp((*link)->path, path))
		link = &(*link)->next;
	if (!*link)
		*link = allocate(sizeof(**link));
	(*link)->path = path;
	(*link)->staged = text("%s.hpdisp-new", path);
	(*link)->like = path;
	(*link)->data = data;
	(*link)->size = size;
	return *link;
}

void plan_write(struct system *sys, const char *path, const void *data, size_t size)
{
	if (!file_equals(sys, path, data, size))
		plan(sys, path, data, size);
}

void plan_delete(struct system *sys, const char *path)
{
	if (path_exists(sys, path))
		plan(sys, path, NULL, 0);
}

void plan_delete_last(struct system *sys, const char *path)
{
	if (path_exists(sys, path))
		plan(sys, path, NULL, 0)->last = true;
}

const char *backup_of(const char *path)
{
	return text("%s.hpdisp-backup", path);
}

/* Replaces one of the owner's files, and keeps a copy of it as it was. */
void plan_edit(struct system *sys, const char *path, const struct strings *lines)
{
	const char *content = join_lines(lines);
	size_t size;
	const char *old = file_contents(sys, path, &size);

	if (!strcmp(old ?: "", content))
		return;
	if (old)
		plan(sys, backup_of(path), old, size)->like = host_path(sys, path);
	plan(sys, path, content, strlen(content));
}

/* Replaces a file from which lines of ours were taken. The copy goes with the last of them. */
void plan_undo(struct system *sys, const char *path, const struct strings *lines)
{
	const char *content = join_lines(lines);
	size_t size;
	const char *backup = file_contents(sys, backup_of(path), &size);

	/* The file had no final line end until we appended to it. */
	if (backup && !strncmp(content, backup, size) &&
	    (!strcmp(content + size, "\n") || !strcmp(content + size, "\r\n")) &&
	    size && backup[size - 1] != '\n')
		content = backup;

	if (!strstr(content, OVERLAY_PREFIX))
		plan_delete(sys, backup_of(path));
	if (path_exists(sys, path))
		plan_write(sys, path, content, strlen(content));
}

static char *folder_of(const char *path)
{
	return dirname(text("%s", path));
}

static int make_folder(struct system *sys, const char *folder, struct strings *made)
{
	int error;

	if (!access(folder, F_OK))
		return 0;
	if (errno != ENOENT)
		return -errno;
	error = make_folder(sys, folder_of(folder), made);
	if (error)
		return error;
	if (mkdir(folder, 0755))
		return -errno;
	strings_add(made, folder);
	return 0;
}

/* FAT has neither owners nor modes, and the file is as good without them. */
static void copy_access(int fd, const char *like)
{
	struct stat old;

	if (!stat(like, &old) && !fchown(fd, old.st_uid, old.st_gid))
		fchmod(fd, old.st_mode & 07777);
}

/* This and the other steps return 0 or a negative errno. */
static int stage(struct system *sys, const struct change *change, struct strings *made)
{
	struct stat old;
	int error, fd;

	if (!*change->path)
		return -ELOOP;
	if (!stat(change->path, &old) && S_ISDIR(old.st_mode))
		return -EISDIR;
	error = make_folder(sys, folder_of(change->path), made);
	if (error)
		return error;
	fd = open(change->staged, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, 0644);
	if (fd < 0)
		return -errno;
	copy_access(fd, change->like);
	return write_and_close(fd, change->data, change->size);
}

static int publish(const struct change *change)
{
	int folder;

	if (change->data ? rename(change->staged, change->path) : unlink(change->path))
		return -errno;
	printf("%s %s\n", change->data ? "Wrote" : "Deleted", change->path);

	folder = open(folder_of(change->path), O_RDONLY);
	return folder < 0 ? -errno : write_and_close(folder, NULL, 0);
}

static const char *cure(int error)
{
	switch (error) {
	case EACCES:
	case EPERM:
		return "Run this with sudo.";
	case ENOSPC:
	case EDQUOT:
		return "Make room there, and run this again.";
	case EROFS:
		return "Mount it for writing, and run this again.";
	default:
		return "Mend that, and run this again.";
	}
}

static int give_up(struct system *sys, const struct change *failed, int error,
		   struct strings *made)
{
	complain("cannot change %s: %s. %s", failed->path, strerror(-error), cure(-error));
	for (const struct change *change = sys->changes; change; change = change->next)
		unlink(change->staged);
	while (made->count)
		rmdir(made->at[--made->count]);
	sys->changes = NULL;
	return -1;
}

/* Returns the number of files that changed, or -1. */
int commit_changes(struct system *sys)
{
	const struct change *change;
	struct strings made = {};
	int error, count = 0;

	if (sys->unreadable) {
		complain("cannot read %s. Nothing was changed.", sys->unreadable);
		return -1;
	}
	for (change = sys->changes; change; change = change->next)
		if (access(folder_of(change->path), W_OK) && errno != ENOENT)
			return give_up(sys, change, -errno, &made);
	for (change = sys->changes; change; change = change->next) {
		error = change->data || change->last ? 0 : publish(change);
		if (error)
			return give_up(sys, change, error, &made);
	}
	for (change = sys->changes; change; change = change->next) {
		error = change->data ? stage(sys, change, &made) : 0;
		if (error)
			return give_up(sys, change, error, &made);
	}
	for (change = sys->changes; change; change = change->next) {
		error = change->data || change->last ? publish(change) : 0;
		if (error)
			return give_up(sys, change, error, &made);
		count++;
	}
	sys->changes = NULL;
	return count;
}
