// SPDX-License-Identifier: GPL-2.0
/*
 * Loading an overlay into the running kernel, through the configfs folder that
 * Raspberry Pi's kernels and some of Armbian's have.
 *
 * What the boot loader applied cannot be taken out again, and a second version on
 * top of it would change the pins under a bound driver. That waits for a reboot.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../board/load.h"
#include "../board/tree.h"
#include "lib/message.h"
#include "system.h"

#define CONFIGFS	"/sys/kernel/config/device-tree/overlays"

/* A folder that marks an overlay as removed from the disk, but not from this boot's tree. */
static const char *lingering(const char *overlay)
{
	return text("/run/%s.until-reboot", overlay);
}

/* NULL on a system that shows none */
static const void *running_tree(void)
{
	return access(text("%s/compatible", live_tree()), F_OK) ? NULL : tree_load(live_tree());
}

/*
 * The kernel keeps an overlay if a later one has touched the same node, and rmdir()
 * succeeds all the same. So the running tree has the last word.
 */
static bool unload(struct system *sys, const char *folder)
{
	size_t size;
	const void *blob = read_tree(sys, text("%s/dtbo", folder), &size), *tree;
	const char *device = blob ? overlay_device(blob) : NULL;

	if (rmdir(folder))
		return false;
	tree = device ? running_tree() : NULL;
	for (int node = 0; tree && node >= 0; node = tree_next(tree, node))
		if (!strcmp(tree_name(tree, node), device))
			return false;
	return true;
}

bool unload_now(struct system *sys, const char *overlay)
{
	if (unload(sys, text(CONFIGFS "/%s", overlay)))
		return true;
	if (path_exists(sys, CONFIGFS) && mkdir(lingering(overlay), 0755) && errno != EEXIST)
		complain("reboot before you install it again: %s: %m", lingering(overlay));
	return false;
}

bool load_now(struct system *sys, const char *overlay, const void *blob, size_t size,
	      bool was_installed)
{
	const char *folder = text(CONFIGFS "/%s", overlay);
	const char *file = text("%s/dtbo", folder);
	const char *status = text("%s/status", folder);
	const void *tree;
	int fd;

	if (path_exists(sys, folder)) {
		if (file_equals(sys, file, blob, size))
			return true;
		if (!unload_now(sys, overlay))
			return false;
	} else if (was_installed || path_exists(sys, lingering(overlay))) {
		return false;
	}
	tree = running_tree();
	if ((tree && merge_harm(tree, blob, RUNNING_KERNEL)) || mkdir(folder, 0755))
		return false;

	/* The kernel applies it as the file closes, and tells the result only in "status". */
	fd = open(file, O_WRONLY);
	if (fd >= 0 && !write_and_close(fd, blob, size) &&
	    file_equals(sys, status, "applied\n", strlen("applied\n")))
		return true;
	complain("the running kernel did not take the overlay, and dmesg says why");
	rmdir(folder);
	return false;
}
