// SPDX-License-Identifier: GPL-2.0
/* The stages of the wiring check in their order, and what to do after them */
#include <stdio.h>

#include "check.h"
#include "stages.h"

#define FIRST_SETTLE_NS	2000

typedef enum status (*stage)(struct check *check);

/* Each relies on those before it. */
static const stage parallel_stages[] = {
	check_data, check_modules, check_addresses, check_glyph, check_flash, check_points,
	check_over_range, NULL
};

/* With no lines to tell apart, a glyph is the first sign that the data arrives. */
static const stage serial_stages[] = { check_glyph, check_modules, NULL };
static const stage over_range_stages[] = { check_over_range, NULL };

/* Slow edges look like any other fault, or like none while the patterns change little. */
static void suggest_settle_time(const struct display *disp)
{
	int ns = attr_number(disp, "settle_ns");

	if (ns < 0)
		return;
	puts("\nIf the wires are right and text is still garbled, their edges may be too slow.");
	if (ns >= MAX_SETTLE_NS) {
		puts("settle_ns is at its limit: shorten the wires, or use a faster shifter.");
		return;
	}
	printf("Raise settle_ns, which is %d, with \"hpdispctl -d %d settle %d\".\n", ns,
	       disp->number, ns < FIRST_SETTLE_NS ? FIRST_SETTLE_NS : MAX_SETTLE_NS);
	puts("If that helps, keep it as settle_ns in the wiring file, or on the dtoverlay line.");
}

enum status check_wiring(const struct display *disp)
{
	const stage *stages = parallel_stages;
	enum status status = OK;
	struct scheme scheme;
	struct check check = {
		.disp = disp,
		.scheme = &scheme,
		.columns = disp->columns - has_over_range(disp),
		.glyphs = attr_exists(disp, "udc"),
	};

	if (!scheme_choose(disp, &scheme))
		return fail(UNSUPPORTED, "%s: there are no patterns for this part", disp->name);
	check.cells = check.columns * disp->rows;
	if (!check.cells)
		stages = over_range_stages;
	else if (!scheme.data.width)
		stages = serial_stages;

	printf("Checking the wiring of %s (%s).\n", disp->name, disp->compatible);
	puts("Press Enter if a pattern looks as described. If not, type what you see:");
	printf("%c for a blank cell, and %c for a shape that you cannot type. Ctrl-C stops.\n",
	       BLANK, ODD);
	for (; *stages && !status; stages++)
		status = (*stages)(&check);

	if (status == FAULTY)
		puts("Switch off, mend that, and run the check again: one fault can hide another.");
	else if (!status)
		puts("\nNo wiring fault found.");
	else
		return status;
	suggest_settle_time(disp);
	return status;
}
