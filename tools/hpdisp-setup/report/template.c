// SPDX-License-Identifier: GPL-2.0

#include "report.h"

void print_template(FILE *out, struct part part)
{
	const struct series *series = part.series;

	fprintf(out, "hpdisp-wiring 1\n"
		"# The default wiring for a Raspberry Pi. Change it to match yours.\n"
		"# GPIO17 is a GPIO's number, and pin11 is a place on the header.\n"
		"# \"hpdisp-setup FILE\" checks this file, and prints its build sheet.\n\n"
		"part    %s\n", part.name);
	if (series->flags & CHAINED)
		fprintf(out, "columns %-7d # the characters in a row\n", series->columns);
	fprintf(out, "\n%s", series->default_wiring);
}
