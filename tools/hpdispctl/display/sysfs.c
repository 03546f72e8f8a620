// SPDX-License-Identifier: GPL-2.0
/* A display's attributes. Each value goes in one write(), which is one update. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "lib/memory.h"
#include "lib/word.h"

const char *sysfs_root(void)
{
	const char *root = getenv("HPDISP_SYSFS");

	return root && *root ? root : "/sys";
}

/* The rest of the system is found beside sys/, so that a mock has its own. */
const char *system_path(const char *path)
{
	return text("%s/..%s", sysfs_root(), path);
}

/* Returns the length, and adds a NUL. */
int sysfs_read(const char *path, char *buf, size_t size)
{
	int fd = open(path, O_RDONLY), ret;

	buf[0] = '\0';
	if (fd < 0)
		return -errno;
	ret = read(fd, buf, size - 1);
	if (ret < 0)
		ret = -errno;
	else
		buf[ret] = '\0';
	close(fd);
	return ret;
}

/* Valid until the next call */
const char *attr_path(const struct display *disp, const char *attr)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/class/auxdisplay/%s/%s", sysfs_root(), disp->name, attr);
	return path;
}

bool attr_exists(const struct display *disp, const char *attr)
{
	return !access(attr_path(disp, attr), F_OK);
}

int attr_read(const struct display *disp, const char *attr, char *buf, size_t size)
{
	return sysfs_read(attr_path(disp, attr), buf, size);
}

int attr_write(const struct display *disp, const char *attr, const char *value, size_t size)
{
	int fd = open(attr_path(disp, attr), O_WRONLY | O_TRUNC), ret;
	ssize_t written;

	if (fd < 0)
		return -errno;
	written = write(fd, value, size);
	if (written < 0)
		ret = -errno;
	else
		ret = (size_t)written == size ? 0 : -EIO;
	close(fd);
	return ret;
}

int attr_write_number(const struct display *disp, const char *attr, int number)
{
	char line[16];

	return attr_write(disp, attr, line, snprintf(line, sizeof(line), "%d\n", number));
}

int attr_number(const struct display *disp, const char *attr)
{
	char text[32];
	int ret = attr_read(disp, attr, text, sizeof(text));

	if (ret < 0)
		return ret;
	return parse_int(text, 0, INT_MAX, &ret) ? ret : -EBADMSG;
}

bool node_has(const struct display *disp, const char *property)
{
	char attr[64];

	snprintf(attr, sizeof(attr), "device/of_node/%s", property);
	return attr_exists(disp, attr);
}

int node_read(const struct display *disp, const char *property, char *buf, size_t size)
{
	char attr[64];

	snprintf(attr, sizeof(attr), "device/of_node/%s", property);
	return attr_read(disp, attr, buf, size);
}

bool node_is_disabled(const char *path)
{
	char file[PATH_MAX + sizeof("/status")], status[16];

	snprintf(file, sizeof(file), "%s/status", path);
	return sysfs_read(file, status, sizeof(status)) > 0 && strncmp(status, "ok", 2);
}
