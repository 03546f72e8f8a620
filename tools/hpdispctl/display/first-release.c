// SPDX-License-Identifier: GPL-2.0
/*
 * The modules of the first release do not describe their parts, and may still be
 * loaded when the tools are upgraded. This table is frozen: it gets no new part.
 */
#include <arpa/inet.h>
#include <fnmatch.h>

#include "display.h"

#define SELF_TEST_CLOCKS	262144
#define SLOWEST_CLOCK_HZ	28000

static const struct entry {
	const char *pattern;	/* of the compatible string */
	const char *module;
	struct part part;
} entries[] = {
	{ "avago,hdsp-211[0-3]", "hdsp211x",
	  { KIND_MATRIX, ROM_ASCII, POINTS_NONE, 8, 3000, false } },
	{ "avago,hdsp-250[0-3]", "hdsp211x",
	  { KIND_MATRIX, ROM_ASCII, POINTS_NONE, 8, 3000, false } },
	{ "avago,hdsp-212[1-3]", "hdsp211x",
	  { KIND_MATRIX, ROM_KATAKANA, POINTS_NONE, 8, 3000, false } },
	{ "avago,hpdl-1414", "hpdl1414",
	  { KIND_SEGMENTS, ROM_ASCII, POINTS_NONE, 4, 2250, false } },
	{ "avago,hdsp-200[0-3]", "hdsp200x",
	  { KIND_MATRIX, ROM_NONE, POINTS_NONE, 4, 1500, true } },
	{ "infineon,hdsp-200[0-3]lp", "hdsp200x",
	  { KIND_MATRIX, ROM_NONE, POINTS_NONE, 4, 1500, true } },
	{ "avago,hdsp-0[789][89]1", "hdsp078x",
	  { KIND_DECIMAL, ROM_NONE, POINTS_RIGHT, 1, 1500, false } },
	{ "avago,hdsp-07[89]2", "hdsp078x",
	  { KIND_DECIMAL, ROM_NONE, POINTS_LEFT, 1, 1500, false } },
	{ "avago,hdsp-0[789]83", "hdsp078x",
	  { KIND_OVER_RANGE, ROM_NONE, POINTS_NONE, 1, 1500, false } },
	{ "avago,hdsp-0[789][89]4", "hdsp078x",
	  { KIND_HEXADECIMAL, ROM_NONE, POINTS_NONE, 1, 3750, false } },
	{ "*", NULL,
	  { KIND_UNKNOWN, ROM_NONE, POINTS_NONE, 1, 3000, false } },
};

static const struct entry *look_up(const char *compatible)
{
	const struct entry *entry = entries;

	while (fnmatch(entry->pattern, compatible, 0))
		entry++;
	return entry;
}

static int own_test_ms(const struct display *disp)
{
	uint32_t property[2], hz = SLOWEST_CLOCK_HZ;
	int size = node_read(disp, "clock-frequency", (char *)property, sizeof(property));

	if (size == sizeof(*property) && property[0])
		hz = ntohl(property[0]);
	return SELF_TEST_CLOCKS * 1000 / hz;
}

void first_release_describe(const struct display *disp, struct part *part)
{
	*part = look_up(disp->compatible)->part;

	/* Without its control word, a 211x has neither levels nor a test of its own. */
	if (part->kind == KIND_MATRIX && part->rom != ROM_NONE &&
	    attr_number(disp, "max_brightness") > 1)
		part->self_test_ms = own_test_ms(disp);
}

/* NULL for a part that the first release did not have */
const char *first_release_module(const char *compatible)
{
	return look_up(compatible)->module;
}
