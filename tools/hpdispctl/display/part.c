// SPDX-License-Identifier: GPL-2.0
/* What a display is made of, as its driver and its device-tree node tell it */
#include <stdio.h>
#include <string.h>

#include "display.h"

#define OVER_RANGE_NODE	"device/of_node/over-range"

static const char * const kinds[] = {
	[KIND_UNKNOWN] = "",
	[KIND_MATRIX] = "matrix",
	[KIND_SEGMENTS] = "segments",
	[KIND_DECIMAL] = "decimal",
	[KIND_HEXADECIMAL] = "hexadecimal",
	[KIND_OVER_RANGE] = "over-range",
};

static const char * const roms[] = {
	[ROM_NONE] = "none",
	[ROM_ASCII] = "ascii",
	[ROM_KATAKANA] = "katakana",
};

static const char * const points[] = {
	[POINTS_NONE] = "none",
	[POINTS_LEFT] = "left",
	[POINTS_RIGHT] = "right",
};

/* A word that a later driver has added counts as the first. */
static int read_choice(const struct display *disp, const char *attr, const char * const *words,
		       int count)
{
	char word[32];

	attr_read(disp, attr, word, sizeof(word));
	word[strcspn(word, "\n")] = '\0';
	for (int i = 0; i < count; i++)
		if (!strcmp(word, words[i]))
			return i;
	return 0;
}

void part_describe(const struct display *disp, struct part *part)
{
	if (!attr_exists(disp, "kind")) {
		first_release_describe(disp, part);
		return;
	}

	part->kind = read_choice(disp, "kind", kinds, COUNT(kinds));
	part->rom = read_choice(disp, "rom", roms, COUNT(roms));
	part->points = read_choice(disp, "points", points, COUNT(points));
	part->module_chars = attr_number(disp, "module_chars");
	part->self_test_ms = attr_number(disp, "self_test_ms");
	part->multiplexed = node_has(disp, "column-gpios");
}

bool part_is_numeric(const struct part *part)
{
	return part->kind >= KIND_DECIMAL;
}

const char *part_shows(const struct part *part)
{
	return part_is_numeric(part) ? kinds[part->kind] : "text";
}

/* Hexadecimal digits that cannot each go dark, and so cannot flash either */
bool pads_with_zeros(const struct display *disp)
{
	return disp->part.kind == KIND_HEXADECIMAL && !attr_exists(disp, "flash");
}

/* Whether the first cell is a sign and a 1, and no full digit */
bool has_over_range(const struct display *disp)
{
	if (disp->part.kind == KIND_OVER_RANGE)
		return true;
	return attr_exists(disp, OVER_RANGE_NODE) &&
	       !node_is_disabled(attr_path(disp, OVER_RANGE_NODE));
}

bool over_range_has(const struct display *disp, const char *property)
{
	char path[64];

	if (disp->part.kind == KIND_OVER_RANGE)
		return node_has(disp, property);
	snprintf(path, sizeof(path), OVER_RANGE_NODE "/%s", property);
	return has_over_range(disp) && attr_exists(disp, path);
}
