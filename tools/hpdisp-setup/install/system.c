// SPDX-License-Identifier: GPL-2.0
/*
 * Installing and removing an overlay, whatever the boot loader. Each overlay is
 * also kept in STORE, which no kernel update touches.
 */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/message.h"
#include "system.h"

#define STATE		"/var/lib/hpdisp"
#define STORE		STATE "/overlays"
/* A Pi 5 has failed to load a path of more than 63 characters, such as Ubuntu's can be. */
#define MAX_NAME	32

/* In the order in which they get to run. */
static const struct boot_loader * const loaders[] = {
	&raspberry_pi_loader, &extlinux_loader, &armbian_loader,
};

struct system *system_open(const char *root)
{
	char *real = realpath(root ?: "/", NULL);
	struct system *sys;
	struct stat status;

	if (!real || stat(real, &status) || !S_ISDIR(status.st_mode)) {
		complain("%s is not a folder: mount the image, and give --root its top",
			 root ?: "/");
		free(real);
		return NULL;
	}
	sys = allocate(sizeof(*sys));
	sys->root = text("%s", strcmp(real, "/") ? real : "");
	free(real);

	for (size_t i = 0; !sys->loader && i < ARRAY_SIZE(loaders); i++)
		if (loaders[i]->recognise(sys))
			sys->loader = loaders[i];
	return sys;
}

const char *system_base_tree(struct system *sys)
{
	const char *tree = sys->loader ? sys->loader->base_tree(sys) : NULL;

	if (tree && path_exists(sys, tree))
		return host_path(sys, tree);
	complain("the boot files in %s/ do not say which board this is: name its tree with --dtb",
		 sys->root);
	return NULL;
}

size_t system_overlays(struct system *sys, const struct installed_overlay **list)
{
	struct strings files = matching_paths(sys, STORE, OVERLAY_PREFIX "*.dtbo");
	struct installed_overlay *found = allocate(files.count * sizeof(*found));
	size_t count = 0;

	for (size_t i = 0; i < files.count; i++) {
		char *name = text("%s", files.at[i] + strlen(STORE "/" OVERLAY_PREFIX));

		*strrchr(name, '.') = '\0';
		found[count].name = name;
		found[count].blob = read_tree(sys, files.at[i], &found[count].size);
		if (found[count].blob)
			count++;
		else
			complain("%s%s cannot be read: install it again", sys->root, files.at[i]);
	}
	*list = found;
	return count;
}

char *overlay_name(const char *file)
{
	const char *start = basename(file);
	const char *end = strrchr(start, '.');
	char *name = allocate(strlen(start) + 1);
	size_t length = 0;

	if (!end || end == start)
		end = start + strlen(start);
	for (const char *at = start; at < end; at++) {
		if (isascii(*at) && (isalnum(*at) || *at == '_'))
			name[length++] = tolower(*at);
		else if (length && name[length - 1] != '-')
			name[length++] = '-';
	}
	if (length && name[length - 1] == '-')
		name[--length] = '\0';
	while (!strncmp(name, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX))) {
		length -= strlen(OVERLAY_PREFIX);
		memmove(name, name + strlen(OVERLAY_PREFIX), length + 1);
	}

	if (length && length <= MAX_NAME)
		return name;
	complain("%s: the overlay takes the file's name, which needs 1 to %d letters or digits",
		 file, MAX_NAME);
	return NULL;
}

/* Plans the overlay's file in each of its places, or their deletion if @blob is NULL. */
static void plan_copies(struct system *sys, const char *name, const void *blob, size_t size)
{
	const char *file = text(OVERLAY_PREFIX "%s.dtbo", name);
	struct strings places = {};

	strings_add(&places, STORE "/");
	if (sys->loader)
		sys->loader->places(sys, &places);
	for (size_t i = 0; i < places.count; i++) {
		const char *path = text("%s%s", places.at[i], file);

		if (blob)
			plan_write(sys, path, blob, size);
		else
			plan_delete(sys, path);
	}
}

static const char *obstacle(const struct system *sys)
{
	return sys->obstacle ?: "/boot has no config.txt, extlinux.conf or armbianEnv.txt";
}

static int leave_to_owner(struct system *sys, const char *overlay, const void *blob, size_t size)
{
	const char *file = text("%s.dtbo", overlay);
	int fd = open(file, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, 0644);
	int error = fd < 0 ? -errno : write_and_close(fd, blob, size);

	complain("cannot install on this system: %s", obstacle(sys));
	if (error) {
		complain("cannot write %s here either: %s", file, strerror(-error));
		if (fd >= 0)
			unlink(file);
		return -1;
	}
	printf("Wrote %s in this folder. Have your boot loader apply it, or merge it into\n"
	       "the board's tree and boot with the result:\n\n"
	       "    fdtoverlay -i BOARD.dtb -o NEW.dtb %s\n", file, file);
	return -1;
}

/* Two runs at once would each drop the other's line. Closing the result unlocks. */
static int lock_system(struct system *sys)
{
	int fd = open(host_path(sys, "/"), O_RDONLY | O_DIRECTORY);

	flock(fd, LOCK_EX);
	return fd;
}

int system_install(struct system *sys, const char *name, const void *blob, size_t size)
{
	const char *overlay = text(OVERLAY_PREFIX "%s", name);
	bool was_installed = path_exists(sys, text(STORE "/%s.dtbo", overlay));
	int lock, changed;

	if (!sys->loader)
		return leave_to_owner(sys, overlay, blob, size);
	if (sys->loader->fragile && !fits_tree(sys, blob, size))
		return -1;

	lock = lock_system(sys);
	plan_copies(sys, name, blob, size);
	sys->loader->enable(sys, overlay);
	changed = commit_changes(sys);
	close(lock);
	if (changed < 0)
		return -1;

	if (!*sys->root && load_now(sys, overlay, blob, size, was_installed))
		printf("%s is loaded now, and will be at every boot.\n", overlay);
	else if (!changed)
		printf("%s is installed already, and loads at every boot.\n", overlay);
	else
		printf("%s is installed, and loads %s.\n", overlay,
		       *sys->root ? "when the image boots" : "when you reboot");
	return 0;
}

int system_remove(struct system *sys, const char *name)
{
	const char *overlay = text(OVERLAY_PREFIX "%s", name);
	int lock, changed;

	if (!sys->loader && path_exists(sys, text(STORE "/%s.dtbo", overlay))) {
		complain("cannot remove %s: %s", overlay, obstacle(sys));
		return -1;
	}

	lock = lock_system(sys);
	plan_copies(sys, name, NULL, 0);
	if (sys->loader)
		sys->loader->disable(sys, overlay);
	changed = commit_changes(sys);
	if (!rmdir(host_path(sys, STORE)))
		rmdir(host_path(sys, STATE));
	close(lock);
	if (changed < 0)
		return -1;

	if (!changed)
		printf("%s is not installed.\n", overlay);
	else if (*sys->root || unload_now(sys, overlay))
		printf("%s is removed.\n", overlay);
	else
		printf("%s is removed, but keeps its pins until you reboot.\n", overlay);
	return 0;
}

int system_kernel_updated(struct system *sys, const char *release)
{
	const struct installed_overlay *list;
	size_t count = system_overlays(sys, &list);
	int status = 0;

	for (size_t i = 0; i < count; i++) {
		if (is_renumbered(sys, list[i].blob, release)) {
			complain("%s could drive the wrong pins under kernel %s. %s", list[i].name,
				 release, "Reboot, and then install its wiring file again.");
			status |= system_remove(sys, list[i].name);
			continue;
		}
		plan_copies(sys, list[i].name, list[i].blob, list[i].size);
		if (commit_changes(sys) < 0)
			status = -1;
	}
	return status;
}
