// SPDX-License-Identifier: GPL-2.0
/* A display's attributes and node, as a program uses them. */

#include <signal.h>

#include "harness.h"

#define READ_SIZE	65536

static int write_all(int fd, const void *data, size_t size)
{
	ssize_t written = write(fd, data, size);

	if (written < 0)
		return errno;
	CHECK_EQ(written, size);
	return 0;
}

int write_file(const char *path, const void *data, size_t size)
{
	int fd = open(path, O_WRONLY), error;

	if (fd < 0)
		return errno;
	error = write_all(fd, data, size);
	close(fd);
	return error;
}

const char *read_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	char text[READ_SIZE];
	size_t used = 0;
	ssize_t size;

	while ((size = read(fd, text + used, sizeof(text) - used)) > 0)
		used += size;
	if (size < 0)
		FAIL("cannot read %s: %m", path);
	close(fd);
	return strndup(text, used - (used && text[used - 1] == '\n'));
}

static const char *path_of(struct board *b, const char *attribute)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", b->sysfs, attribute);
	return path;
}

int try_put_bytes(struct board *b, const char *attribute, const void *data, size_t size)
{
	return write_file(path_of(b, attribute), data, size);
}

int try_put(struct board *b, const char *attribute, const char *value)
{
	return try_put_bytes(b, attribute, value, strlen(value));
}

static void on_signal(int number)
{
	(void)number;
}

/* SIGUSR1 interrupts the child without ending it. */
pid_t put_in_background(struct board *b, const char *attribute, const char *value)
{
	pid_t pid;

	signal(SIGUSR1, on_signal);
	pid = fork();
	if (!pid)
		_exit(try_put(b, attribute, value));
	return pid;
}

const char *get(struct board *b, const char *attribute)
{
	return read_file(path_of(b, attribute));
}

int get_int(struct board *b, const char *attribute)
{
	return atoi(get(b, attribute));
}

bool has(struct board *b, const char *attribute)
{
	return !access(path_of(b, attribute), F_OK);
}

void suspend(void)
{
	CHECK_EQ(write_file("/sys/power/state", "freeze", 6), 0);
}

double counter(struct board *b, const char *name)
{
	const char *all = format("\n%s", read_file(format("/sys/kernel/debug/hpdisp/%s", b->name)));
	const char *line = strstr(all, format("\n%s: ", name));

	CHECK(line);
	return atof(strchr(line, ' '));
}

int open_dev(struct board *b)
{
	int fd = open(b->dev, O_RDWR);

	CHECK_MIN(fd, 0);
	return fd;
}

int try_send(int fd, const char *text)
{
	return write_all(fd, text, strlen(text));
}

int try_dev(struct board *b, const char *text)
{
	return write_file(b->dev, text, strlen(text));
}

void define_glyph(struct board *b, int index, const u8 *rows)
{
	memcpy(b->udc[index], rows, sizeof(b->udc[index]));
	PUT(b, format("udc/%d", index),
	    format("%02x %02x %02x %02x %02x %02x %02x\n", rows[0], rows[1], rows[2], rows[3],
		   rows[4], rows[5], rows[6]));
}
