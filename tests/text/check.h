/* SPDX-License-Identifier: GPL-2.0 */
/*
 * TEST(name) { ... } defines a case and registers it. A failed check marks the
 * case, prints where and why, and evaluates to false; the case goes on.
 */
#ifndef HOST_CHECK_H
#define HOST_CHECK_H

#include <stdbool.h>

struct test {
	const char *file;
	const char *name;
	void (*run)(void);
	struct test *next;
};

void test_register(struct test *test);

#define TEST(id) \
	static void test_##id(void); \
	static void __attribute__((__constructor__)) register_##id(void) \
	{ \
		static struct test test = { __FILE__, #id, test_##id, NULL }; \
		test_register(&test); \
	} \
	static void test_##id(void)

/* Prints a TAP diagnostic */
void note(const char *format, ...);

bool check_true(const char *file, int line, const char *what, bool holds);
bool check_int(const char *file, int line, const char *what, long got, long want);
bool check_str(const char *file, int line, const char *what, const char *got, const char *want);

#define CHECK(holds)		check_true(__FILE__, __LINE__, #holds, holds)
#define CHECK_INT(got, want)	check_int(__FILE__, __LINE__, #got, got, want)
#define CHECK_STR(got, want)	check_str(__FILE__, __LINE__, #got, got, want)

#endif
