// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

#define CASE_SECONDS	600
#define REASON_SIZE	200

static char *skip_reason;	/* shared with the case's process */
static char *failure_context;
static int reported, failed;

static char *vformat(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		abort();
	return text;
}

char *format(const char *format, ...)
{
	/* On a list, so that a sanitizer takes none for a leak */
	static struct string { struct string *next; char *text; } *strings;
	struct string *string = malloc(sizeof(*string));
	va_list args;

	if (!string)
		abort();
	va_start(args, format);
	*string = (struct string){ strings, vformat(format, args) };
	va_end(args);
	strings = string;
	return string->text;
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
	if (failure_context)
		note("%s", failure_context);
	_exit(1);
}

void context(const char *format, ...)
{
	va_list args;

	free(failure_context);
	va_start(args, format);
	failure_context = vformat(format, args);
	va_end(args);
}

void skip_assertion(const char *reason)
{
	if (skip_reason)
		snprintf(skip_reason, REASON_SIZE, "%s", reason);
}

void skip(const char *reason)
{
	skip_assertion(reason);
	fflush(stdout);
	_exit(0);
}

char *case_name(const char *file, const char *name)
{
	const char *topic = strrchr(file, '/') + 1;
	char *whole = format("%.*s/%s", (int)strcspn(topic, "."), topic, name);

	for (char *c = whole; (c = strchr(c, '_'));)
		*c = '-';
	return whole;
}

bool case_run(void (*run)(const void *data), const void *data)
{
	int status;
	pid_t pid;

	if (!skip_reason)
		skip_reason = mmap(NULL, REASON_SIZE, PROT_READ | PROT_WRITE,
				   MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	CHECK(skip_reason != MAP_FAILED);
	*skip_reason = '\0';

	fflush(stdout);
	pid = fork();
	CHECK(pid >= 0);
	if (!pid) {
		setpgid(0, 0);
		alarm(CASE_SECONDS);
		run(data);
		/* Not _exit(), which would leave out a sanitizer's search for leaks */
		exit(0);
	}

	CHECK_EQ(waitpid(pid, &status, 0), pid);
	if (WIFSIGNALED(status))
		note("ended by %s", strsignal(WTERMSIG(status)));
	kill(-pid, SIGKILL);
	return !status;
}

void case_report(const char *name, bool ok)
{
	failed += !ok;
	printf("%sok %d - %s", ok ? "" : "not ", ++reported, name);
	if (ok && *skip_reason)
		printf(" # SKIP %s", skip_reason);
	putchar('\n');
	fflush(stdout);
}

int cases_finish(void)
{
	printf("1..%d\n", reported);
	return !!failed;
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
	if (!value || strcmp(value, want))
		fail_at(file, line, "%s is \"%s\", not \"%s\"", what, value ?: "(null)", want);
}

void check_contains(const char *file, int line, const char *what, const char *value,
		    const char *part)
{
	if (!value || !strstr(value, part))
		fail_at(file, line, "%s is \"%s\", without \"%s\"", what, value ?: "(null)", part);
}

bool option(char ***argv, const char *name)
{
	bool given = **argv && !strcmp(**argv, name);

	*argv += given;
	return given;
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

unsigned int random_below(unsigned long long *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (*seed >> 33) % limit;
}
