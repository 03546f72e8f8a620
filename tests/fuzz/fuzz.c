// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's entry point, built once for each PROPERTY of the host tests */
#include <stdio.h>
#include <stdlib.h>

#include "../text/property.h"

int fuzz_one(const u8 *data, size_t len) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t len)
{
	const char *broken = PROPERTY(data, len);

	if (broken) {
		fprintf(stderr, "broken property: %s\n", broken);
		abort();
	}
	return 0;
}
