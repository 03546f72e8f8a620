// SPDX-License-Identifier: GPL-2.0
/* main() for a program of cases on the host. It prints TAP; arguments pick cases by name. */
#include <stdlib.h>
#include <string.h>

#include "check.h"

#define MAX_CASES	2048

static struct {
	const char *name;
	void (*run)(const void *data);
	const void *data;
} cases[MAX_CASES];
static int case_count;

void test_add(const char *file, const char *name, void (*run)(const void *data), const void *data)
{
	CHECK(case_count < MAX_CASES);
	cases[case_count].name = case_name(file, name);
	cases[case_count].run = run;
	cases[case_count++].data = data;
}

static bool is_chosen(const char *name, char **words)
{
	for (char **word = words; *word; word++)
		if (strstr(name, *word))
			return true;
	return !*words;
}

int main(int argc, char **argv)
{
	int chosen = 0;

	(void)argc;
	for (int i = 0; i < case_count; i++) {
		if (!is_chosen(cases[i].name, argv + 1))
			continue;
		case_report(cases[i].name, case_run(cases[i].run, cases[i].data));
		chosen++;
	}
	return cases_finish() || !chosen;
}
