// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's entry point, linked once with each of the host tests' properties */
#include <stdio.h>
#include <stdlib.h>

#include "../text/property.h"

int fuzz_one(const u8 *data, size_t len) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t len)
{
	const char *broken = property(data, len);

	if (broken) {
		fprintf(stderr, "broken property: %s\n", broken);
		abort();
	}
	return 0;
}
