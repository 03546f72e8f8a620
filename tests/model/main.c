// SPDX-License-Identifier: GPL-2.0
/* Tests of the models */
#include <stdarg.h>
#include <stdlib.h>

#include "bench.h"

static int cases;
static bool case_failed, any_failed;

bool expect_number(const char *file, int line, const char *what, long long got, long long want)
{
	if (got == want)
		return true;
	printf("# %s:%d: %s is %lld, not %lld\n", file, line, what, got, want);
	case_failed = true;
	return false;
}

static void quote(const char *label, const char *string)
{
	printf("#   %s \"", label);
	for (; *string; string++)
		printf(*string == '\n' ? "%c#     " : "%c", *string);
	puts("\"");
}

bool expect_string(const char *file, int line, const char *what, const char *got,
		   const char *want, bool whole)
{
	if (!strcmp(got, want) || (!whole && strstr(got, want)))
		return true;
	printf("# %s:%d: %s\n", file, line, what);
	quote("is", got);
	quote(whole ? "expected" : "expected to hold", want);
	case_failed = true;
	return false;
}

void verdict(const char *fmt, ...)
{
	va_list args;

	if (bench.model)
		EXPECT_STR(broken(), "");
	if (case_failed)
		fputs("not ", stdout);
	printf("ok %d - model: ", ++cases);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	any_failed |= case_failed;
	case_failed = false;
}

void run_case(const char *group, const char *name, void (*test)(void))
{
	char words[128];

	test();
	snprintf(words, sizeof(words), "%s", name);
	for (char *p = words; (p = strchr(p, '_'));)
		*p = ' ';
	verdict("%s: %s", group, words);
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);

	test_rules();
	test_common();
	test_211x();
	test_latches();
	test_hcms();
	test_2416();
	test_parts();
	test_upsets();
	test_200x();

	model_free(bench.model);
	printf("1..%d\n", cases);
	return any_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
