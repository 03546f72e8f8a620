// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

#define LOG_SIZE	(512 * 1024)

static char *vformat(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		abort();
	return text;
}

char *format(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = vformat(format, args);
	va_end(args);
	return text;
}

void note(const char *format, ...)
{
	char *text, *rest;
	va_list args;

	va_start(args, format);
	text = vformat(format, args);
	va_end(args);

	for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		printf("# %s\n", line);
	fflush(stdout);
	free(text);
}

void fail_at(const char *file, int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	note("%s:%d: %s", file, line, vformat(format, args));
	va_end(args);
	_exit(1);
}

int shell(const char *format, ...)
{
	va_list args;
	char *command;
	int status;

	va_start(args, format);
	command = vformat(format, args);
	va_end(args);

	status = system(command);
	free(command);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void check_true(const char *file, int line, const char *what, bool ok)
{
	if (!ok)
		fail_at(file, line, "not true: %s (errno is %d)", what, errno);
}

void check_range(const char *file, int line, const char *what, long long value, long long min,
		 long long max)
{
	if (value < min)
		fail_at(file, line, "%s is %lld, below %lld", what, value, min);
	if (value > max)
		fail_at(file, line, "%s is %lld, above %lld", what, value, max);
}

void check_equal(const char *file, int line, const char *what, long long value, long long want)
{
	if (value != want)
		fail_at(file, line, "%s is %lld, not %lld", what, value, want);
}

void check_string(const char *file, int line, const char *what, const char *value,
		  const char *want)
{
	if (strcmp(value, want))
		fail_at(file, line, "%s is \"%s\", not \"%s\"", what, value, want);
}

bool timing_matters(void)
{
	return getenv("TIMING_MATTERS");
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

bool option(char ***argv, const char *name)
{
	bool given = **argv && !strcmp(**argv, name);

	*argv += given;
	return given;
}

s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

unsigned int random_below(u64 *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (*seed >> 33) % limit;
}
