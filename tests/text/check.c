// SPDX-License-Identifier: GPL-2.0
/* Runs the registered cases and prints TAP. An argument picks cases by name. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "check.h"

static struct test *tests, **last = &tests;
static bool failed;

void test_register(struct test *test)
{
	*last = test;
	last = &test->next;
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	printf("# ");
	vprintf(format, args);
	printf("\n");
	va_end(args);
}

bool check_true(const char *file, int line, const char *what, bool holds)
{
	if (!holds) {
		note("%s:%d: failed: %s", file, line, what);
		failed = true;
	}
	return holds;
}

bool check_int(const char *file, int line, const char *what, long got, long want)
{
	if (check_true(file, line, what, got == want))
		return true;
	note("  got %ld, want %ld", got, want);
	return false;
}

bool check_str(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (check_true(file, line, what, got && !strcmp(got, want)))
		return true;
	note("  got \"%s\", want \"%s\"", got ?: "(null)", want);
	return false;
}

/* Case a_b in dir/topic.c is called "topic: a b". */
static void describe(const struct test *test, char *name, size_t size)
{
	const char *slash = strrchr(test->file, '/');
	const char *topic = slash ? slash + 1 : test->file;

	snprintf(name, size, "%.*s: %s", (int)strcspn(topic, "."), topic, test->name);
	while ((name = strchr(name, '_')))
		*name = ' ';
}

int main(int argc, char **argv)
{
	unsigned int count = 0;
	bool any_failed = false;
	char name[160];

	setvbuf(stdout, NULL, _IOLBF, 0);
	for (const struct test *test = tests; test; test = test->next) {
		describe(test, name, sizeof(name));
		if (argc > 1 && !strstr(name, argv[1]))
			continue;
		failed = false;
		test->run();
		printf("%s %u - %s\n", failed ? "not ok" : "ok", ++count, name);
		any_failed |= failed;
	}
	printf("1..%u\n", count);
	return any_failed || !count;
}
