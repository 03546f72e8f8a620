/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Cases and checks, on the host and in the guest. Each case runs in a process of
 * its own, which a failed check ends.
 */
#ifndef CHECK_H
#define CHECK_H

#include <limits.h>
#include <stdbool.h>
#include <stdnoreturn.h>

#define ARRAY_LENGTH(array)	(sizeof(array) / sizeof(*(array)))
#define ATTRIBUTE(what)		__attribute__(what)
#define PRINTF(string, first)	ATTRIBUTE((__format__(__printf__, string, first)))

#define US	1000LL
#define MS	1000000LL

/* Is the runner's own. Case "a_b" of "folder/topic.c" is called "topic/a-b". */
void test_add(const char *file, const char *name, void (*run)(const void *data), const void *data);

#define AT_START(id)	static void __attribute__((__constructor__)) id(void)

#define TEST(id) \
	static void case_##id(void); \
	static void run_##id(const void *data) { (void)data; case_##id(); } \
	AT_START(add_##id) { test_add(__FILE__, #id, run_##id, NULL); } \
	static void case_##id(void)

/* For runners: a case's name, its process, its line of TAP, and the plan with the exit status */
char *case_name(const char *file, const char *name);
bool case_run(void (*run)(const void *data), const void *data);
void case_report(const char *name, bool ok);
int cases_finish(void);

/* Ends the case, which counts as skipped. */
noreturn void skip(const char *reason);

/* The case goes on without an assertion that it is there for. It can fail, but not pass. */
void skip_assertion(const char *reason);

/* What a failure from now on is also to print, such as the input of a loop's round */
PRINTF(1, 2) void context(const char *format, ...);

PRINTF(1, 2) void note(const char *format, ...);
PRINTF(3, 4) noreturn void fail_at(const char *file, int line, const char *format, ...);
void check_true(const char *file, int line, const char *what, bool ok);
void check_range(const char *file, int line, const char *what, long long value, long long min,
		 long long max);
void check_equal(const char *file, int line, const char *what, long long value, long long want);
void check_string(const char *file, int line, const char *what, const char *value,
		  const char *want);
void check_contains(const char *file, int line, const char *what, const char *value,
		    const char *part);

#define FAIL(...)			fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(ok)			check_true(__FILE__, __LINE__, #ok, ok)
#define CHECK_EQ(value, want)		check_equal(__FILE__, __LINE__, #value, value, want)
#define CHECK_IN(value, min, max)	check_range(__FILE__, __LINE__, #value, value, min, max)
#define CHECK_MIN(value, min)		CHECK_IN(value, min, LLONG_MAX)
#define CHECK_MAX(value, max)		CHECK_IN(value, LLONG_MIN, max)
#define CHECK_STR(value, want)		check_string(__FILE__, __LINE__, #value, value, want)
#define CHECK_HAS(value, part)		check_contains(__FILE__, __LINE__, #value, value, part)

/* A string that lasts until the process ends */
PRINTF(1, 2) char *format(const char *format, ...);

/* A shell command's exit status */
PRINTF(1, 2) int shell(const char *format, ...);

/* Steps past the next argument if it is @name. */
bool option(char ***argv, const char *name);

long long now_ns(void);

/* The same numbers on every run */
unsigned int random_below(unsigned long long *seed, unsigned int limit);

#endif
