// SPDX-License-Identifier: GPL-2.0
/*
 * For LD_PRELOAD: makes a plain folder behave as the overlays' folder in configfs,
 * which no mainline kernel has. A new folder there comes with its files, and can
 * be removed with them. Its status is $ANSWER.
 */
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CONFIGFS	"/sys/kernel/config/device-tree/overlays/"

static const char *inside(const char *folder, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return path;
}

int mkdir(const char *path, mode_t mode)
{
	int status;

	if (mkdirat(AT_FDCWD, path, mode))
		return -1;
	if (!strstr(path, CONFIGFS))
		return 0;
	close(creat(inside(path, "dtbo"), 0644));
	status = creat(inside(path, "status"), 0444);
	dprintf(status, "%s\n", getenv("ANSWER"));
	return close(status);
}

int rmdir(const char *path)
{
	if (strstr(path, CONFIGFS)) {
		unlink(inside(path, "dtbo"));
		unlink(inside(path, "status"));
	}
	return unlinkat(AT_FDCWD, path, AT_REMOVEDIR);
}
