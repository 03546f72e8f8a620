// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/check.h"
#include "kernel.h"

#define LOG_SIZE	(512 * 1024)

bool at_full_speed(void)
{
	return getenv("FULL_SPEED");
}

bool timing_matters(void)
{
	if (!at_full_speed())
		skip_assertion("it ran without its limits on time, as the drivers are slowed here");
	return at_full_speed();
}

bool kernel_is_rt(void)
{
	return !shell("uname -v | grep -q PREEMPT_RT");
}

/* Each process has its own place in the log, from its first call on. */
const char *kernel_log(void)
{
	static char text[LOG_SIZE];
	static pid_t owner;
	static int fd;
	char record[2048];
	size_t used = 0;
	ssize_t size;

	if (owner != getpid()) {
		owner = getpid();
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
		CHECK(fd >= 0 && lseek(fd, 0, SEEK_END) >= 0);
	}

	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		char *message;

		if (size < 0)
			continue;
		record[size] = '\0';
		message = strchr(record, ';') + 1;
		size = strcspn(message, "\n") + 1;
		if (used + size < sizeof(text)) {
			memcpy(text + used, message, size);
			used += size;
		}
	}
	text[used] = '\0';
	return text;
}

int count_lines_with(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text += strcspn(text, "\n"))
		count++;
	return count;
}

void check_logged(const char *file, int line, const char *part)
{
	/* Some messages come from a work item. */
	for (int tries = 0; !strstr(kernel_log(), part); tries++) {
		if (tries == 100)
			fail_at(file, line, "the kernel did not log \"%s\"", part);
		usleep(20000);
	}
}
