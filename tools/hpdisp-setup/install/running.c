// SPDX-License-Identifier: GPL-2.0
/*
 * Loading an overlay into the running kernel, through the configfs folder that
 * Raspberry Pi's kernels and some of Armbian's have.
 *
 * What the boot loader applied cannot be taken out again, and a second version on
 * top of it would change the pins under a bound driver. That waits for a reboot.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

#define CONFIGFS	"/sys/kernel/config/device-tree/overlays"

/* A folder that marks an overlay as removed from the disk, but not from this boot's tree. */
static const char *lingering(struct system *sys, const char *overlay)
{
	return pool_printf(sys, "/run/%s.until-reboot", overlay);
}

bool load_now(struct system *sys, const char *overlay, const void *blob, size_t size,
	      bool was_installed)
{
	const char *folder = pool_printf(sys, CONFIGFS "/%s", overlay);
	const char *file = pool_printf(sys, "%s/dtbo", folder);
	const char *status = pool_printf(sys, "%s/status", folder);
	int fd;

	if (path_exists(sys, folder)) {
		if (file_equals(sys, file, blob, size))
			return true;
		if (rmdir(folder))
			return false;
	} else if (was_installed || path_exists(sys, lingering(sys, overlay))) {
		return false;
	}
	if (mkdir(folder, 0755))
		return false;

	/* The kernel applies it as the file closes, and tells the result only in "status". */
	fd = open(file, O_WRONLY);
	if (fd >= 0 && !write_and_close(fd, blob, size) &&
	    file_equals(sys, status, "applied\n", strlen("applied\n")))
		return true;
	warnx("the running kernel did not take the overlay, and dmesg says why");
	rmdir(folder);
	return false;
}

bool unload_now(struct system *sys, const char *overlay)
{
	if (!rmdir(pool_printf(sys, CONFIGFS "/%s", overlay)))
		return true;
	if (path_exists(sys, CONFIGFS) && mkdir(lingering(sys, overlay), 0755) && errno != EEXIST)
		warn("reboot before you install it again: %s", lingering(sys, overlay));
	return false;
}
