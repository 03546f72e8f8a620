// SPDX-License-Identifier: GPL-2.0
/* Usage: write-random FOLDER COUNT [SEED]. Writes 0.wiring, 1.wiring and so on. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "../lib/check.h"
#include "random-wiring.h"

int main(int argc, char **argv)
{
	unsigned long long seed = argc > 3 ? atoi(argv[3]) : 1;

	if (argc < 3)
		errx(2, "usage: write-random FOLDER COUNT [SEED]");
	for (int i = 0; i < atoi(argv[2]); i++) {
		const char *path = format("%s/%d.wiring", argv[1], i);
		FILE *file = fopen(path, "w");

		if (!file || fputs(random_wiring(&seed, i).file, file) < 0 || fclose(file))
			err(1, "%s", path);
	}
	return 0;
}
