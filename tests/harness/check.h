/* SPDX-License-Identifier: GPL-2.0 */
/* Cases and checks. Each case runs in a process of its own, which a failed check ends. */
#ifndef CHECK_H
#define CHECK_H

#include <limits.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdnoreturn.h>

#define ARRAY_LENGTH(array)	(sizeof(array) / sizeof(*(array)))
#define ATTRIBUTE(what)		__attribute__(what)
#define PRINTF(string, first)	ATTRIBUTE((__format__(__printf__, string, first)))

#define US	1000LL
#define MS	1000000LL

struct board;

/* A named board for board(). A list of them ends with an empty one. */
struct sample {
	const char *name;
	const char *spec;
};

struct test {
	const char *file;
	const char *name;
	void (*alone)(void);
	void (*on_board)(struct board *b);
	const struct sample *samples;
	void (*with_data)(const void *data);
	const void *data;
	bool finale;
};

void test_add(const struct test *test);

#define TEST_ADD(id, ...) \
	static void __attribute__((__constructor__)) add_##id(void) \
	{ \
		test_add(&(struct test){ __FILE__, #id, __VA_ARGS__ }); \
	}

/* A case that makes its own boards */
#define TEST(id) \
	static void case_##id(void); \
	TEST_ADD(id, .alone = case_##id) \
	static void case_##id(void)

/*
 * One case for each sample, which it gets as @b. A sample that names no
 * controller runs twice: on gpio-sim, and on one that does not sleep.
 */
#define TEST_ON(id, list) \
	static void case_##id(struct board *b); \
	TEST_ADD(id, .on_board = case_##id, .samples = list) \
	static void case_##id(struct board *b)

/* As TEST_ON(), for cases that end the guest. Each gets a boot of its own. */
#define FINALE_ON(id, list) \
	static void case_##id(struct board *b); \
	TEST_ADD(id, .on_board = case_##id, .samples = list, .finale = true) \
	static void case_##id(struct board *b)

PRINTF(1, 2) void note(const char *format, ...);
PRINTF(3, 4) noreturn void fail_at(const char *file, int line, const char *format, ...);
void check_true(const char *file, int line, const char *what, bool ok);
void check_range(const char *file, int line, const char *what, long long value, long long min,
		 long long max);
void check_equal(const char *file, int line, const char *what, long long value, long long want);
void check_string(const char *file, int line, const char *what, const char *value,
		  const char *want);

#define FAIL(...)			fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(ok)			check_true(__FILE__, __LINE__, #ok, ok)
#define CHECK_EQ(value, want)		check_equal(__FILE__, __LINE__, #value, value, want)
#define CHECK_IN(value, min, max)	check_range(__FILE__, __LINE__, #value, value, min, max)
#define CHECK_MIN(value, min)		CHECK_IN(value, min, LLONG_MAX)
#define CHECK_MAX(value, max)		CHECK_IN(value, LLONG_MIN, max)
#define CHECK_STR(value, want)		check_string(__FILE__, __LINE__, #value, value, want)

/*
 * Whether one CPU counts instructions on the plain kernel. Only then does a rate or an
 * upper limit on a time say something about the drivers, and not the host or the checkers.
 */
bool timing_matters(void);

bool kernel_is_rt(void);

/* The kernel's messages since the last call */
const char *kernel_log(void);
int count_lines_with(const char *text, const char *part);
void check_logged(const char *file, int line, const char *part);

#define LOGGED(part)	check_logged(__FILE__, __LINE__, part)

/* A string that lasts until the process ends */
PRINTF(1, 2) char *format(const char *format, ...);

/* A shell command's exit status */
PRINTF(1, 2) int shell(const char *format, ...);

/* Steps past the next argument if it is @name. */
bool option(char ***argv, const char *name);

s64 now_ns(void);

/* The same numbers on every run */
unsigned int random_below(u64 *seed, unsigned int limit);

#endif
