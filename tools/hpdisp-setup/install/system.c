// SPDX-License-Identifier: GPL-2.0
/* Installing and removing an overlay, whatever the boot loader. */
#include <errno.h>
#include <fcntl.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/message.h"
#include "system.h"

/* In the order in which they get to run. */
static const struct boot_loader * const loaders[] = {
	&raspberry_pi_loader, &extlinux_loader, &armbian_loader,
};

/* The first that is there and starts the kernel itself, unless something is in doubt before it */
static void choose_loader(struct system *sys)
{
	for (size_t i = 0; !sys->loader && !sys->obstacle && i < ARRAY_SIZE(loaders); i++)
		if (loaders[i]->recognise(sys) &&
		    (!loaders[i]->starts_kernel || loaders[i]->starts_kernel(sys)))
			sys->loader = loaders[i];
}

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

	choose_loader(sys);
	return sys;
}

const char *system_base_tree(struct system *sys)
{
	const char *trees = sys->loader ? sys->loader->trees(sys) : NULL;
	struct strings files = trees ? matching_paths(sys, trees, "*.dtb") : (struct strings){};
	struct stat status;

	/* The boot loader picks a tree for the board that it finds, so there must be no choice. */
	if (files.count == 1)
		return host_path(sys, files.at[0]);
	if (trees && !stat(host_path(sys, trees), &status) && S_ISREG(status.st_mode))
		return host_path(sys, trees);
	complain("the boot files in %s/ do not say which board this is: name its tree with --dtb",
		 sys->root);
	return NULL;
}

static bool has_string(const struct strings *list, const char *string)
{
	for (size_t i = 0; i < list->count; i++)
		if (!strcmp(list->at[i], string))
			return true;
	return false;
}

/* Plans the file of @overlay in each of its places, and its deletion from the rest. */
static void plan_copies(struct system *sys, const struct boot_loader *loader, const char *name,
			const struct installed_overlay *overlay)
{
	struct strings all = {}, wanted = {};

	loader->places(sys, NULL, &all);
	if (overlay)
		loader->places(sys, overlay, &wanted);
	for (size_t i = 0; i < all.count; i++) {
		const char *path = text("%s" OVERLAY_PREFIX "%s.dtbo", all.at[i], name);

		if (has_string(&wanted, all.at[i]))
			plan_write(sys, path, overlay->blob, overlay->size);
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

int system_install(struct system *sys, const char *file, const void *blob, const void *tree)
{
	const struct installed_overlay new = {
		.name = overlay_name(file), .file = basename(file), .board = board_of(tree),
		.blob = blob, .size = fdt_totalsize(blob),
	};
	const char *overlay = text(OVERLAY_PREFIX "%s", new.name), *why;
	bool was_installed = store_has(sys, new.name), has_new_origin;
	int lock, changed;

	if (!sys->loader)
		return leave_to_owner(sys, overlay, blob, new.size);
	if (!store_admits(sys, &new))
		return -1;

	lock = lock_system(sys);
	has_new_origin = plan_store(sys, &new);
	plan_copies(sys, sys->loader, new.name, &new);
	why = sys->loader->enable(sys, &new);
	changed = why ? -1 : commit_changes(sys);
	close(lock);
	if (why)
		complain("the overlay %s. %s", why,
			 "Reboot and run this again, or name the next boot's tree with --dtb.");
	if (changed < 0)
		return -1;

	if (!*sys->root && load_now(sys, overlay, blob, new.size, was_installed))
		printf("%s is loaded now, and will be at every boot.\n", overlay);
	else if (changed == has_new_origin)
		printf("%s is installed already, and loads at every boot.\n", overlay);
	else
		printf("%s is installed, and loads %s.\n", overlay,
		       *sys->root ? "when the image boots" : "when you reboot");
	return 0;
}

/* Another boot loader than today's may have been given it. Returns whether any is there. */
static bool plan_removal(struct system *sys, const char *name)
{
	bool found = false;

	sys->obstacle = NULL;
	for (size_t i = 0; i < ARRAY_SIZE(loaders); i++) {
		if (loaders[i]->recognise(sys)) {
			plan_copies(sys, loaders[i], name, NULL);
			loaders[i]->disable(sys, text(OVERLAY_PREFIX "%s", name));
			found = true;
		} else if (sys->obstacle && !found) {
			break;
		}
	}
	return found;
}

int system_remove(struct system *sys, const char *name)
{
	const char *overlay = text(OVERLAY_PREFIX "%s", name);
	int lock = lock_system(sys), changed = -1;

	if (plan_removal(sys, name) || !store_has(sys, name)) {
		plan_forget(sys, name);
		changed = commit_changes(sys);
		store_tidy(sys);
	} else {
		complain("cannot remove %s: %s", overlay, obstacle(sys));
	}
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
		struct installed_overlay overlay = list[i];
		const char *why;

		if (!overlay.board || !*overlay.board)
			overlay.board = booted_board(sys);
		why = misfit_under(sys, &overlay, release);
		if (why) {
			complain("%s could drive the wrong pins under kernel %s: it %s. %s",
				 overlay.name, release, why,
				 "Reboot, and then install its wiring file again.");
			status |= system_remove(sys, overlay.name);
		} else if (sys->loader) {
			plan_copies(sys, sys->loader, overlay.name, &overlay);
			if (commit_changes(sys) < 0)
				status = -1;
		}
	}
	return status;
}
