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

#include "lib/message.h"
#include "system.h"

#define CONFIGFS	"/sys/kernel/config/device-tree/overlays"

/* A folder that marks an overlay as removed from the disk, but not from this boot's tree. */
static const char *lingering(const char *overlay)
{
	return text("/run/%s.until-reboot", overlay);
}

bool load_now(struct system *sys, const char *overlay, const void *blob, size_t size,
	      bool was_installed)
{
	const char *folder = text(CONFIGFS "/%s", overlay);
	const char *file = text("%s/dtbo", folder);
	const char *status = text("%s/status", folder);
	int fd;

	if (path_exists(sys, folder)) {
		if (file_equals(sys, file, blob, size))
			return true;
		if (rmdir(folder))
			return false;
	} else if (was_installed || path_exists(sys, lingering(overlay))) {
		return false;
	}
	if (mkdir(folder, 0755))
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

bool unload_now(struct system *sys, const char *overlay)
{
	if (!rmdir(text(CONFIGFS "/%s", overlay)))
		return true;
	if (path_exists(sys, CONFIGFS) && mkdir(lingering(overlay), 0755) && errno != EEXIST)
		complain("reboot before you install it again: %s: %m", lingering(overlay));
	return false;
}
