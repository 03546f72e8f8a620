// SPDX-License-Identifier: GPL-2.0
/* The bench's own checks, in terms of tests/lib */
#include "bench.h"
#include "check.h"

bool expect_number(const char *file, int line, const char *what, long long got, long long want)
{
	check_equal(file, line, what, got, want);
	return true;
}

bool expect_string(const char *file, int line, const char *what, const char *got,
		   const char *want, bool whole)
{
	(whole ? check_string : check_contains)(file, line, what, got, want);
	return true;
}
