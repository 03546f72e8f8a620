// SPDX-License-Identifier: GPL-2.0
/* Which way round a display goes, with a drawing of its front */

#include <string.h>

#include "../circuit/displays.h"
#include "page.h"

#define PLACE_COLUMNS	4

static const char *place_name(const struct component *part, int number)
{
	for (struct leg *leg = part->legs; leg->name; leg++)
		if (leg->number == number)
			return text("%d", number);
	return ".";
}

static void print_places(FILE *out, const struct component *part, int first, int step)
{
	fputs("    ", out);
	for (int i = 0; i < part->package.places / 2; i++)
		fprintf(out, "%*s", PLACE_COLUMNS, place_name(part, first + i * step));
	fputc('\n', out);
}

static const char *repeated(char ch, int count)
{
	return memset(allocate(count + 1), ch, count);
}

static void draw_level(FILE *out, const struct component *part)
{
	const struct package *package = &part->package;
	int width = package->places / 2 * PLACE_COLUMNS + 1;
	const char *edge = repeated('-', width), *inside = "", *face = package->face;

	face = text("%s%s", repeated(' ', (width - (int)strlen(face) + 1) / 2), face);
	if (package->mark == MARK_BEVEL)
		inside = text(" >%s", repeated('=', width - 3));
	else if (package->mark == MARK_KEY)
		inside = " (key)";

	print_places(out, part, package->places, -1);
	fprintf(out, "    +%s+\n    |%s|\n", edge, padded(face, width));
	fprintf(out, "    %c%s|\n", package->mark == MARK_CUT_CORNER ? '\\' : '|',
		padded(inside, width));
	if (package->mark == MARK_CUT_CORNER)
		fprintf(out, "     \\%s+\n", edge + 1);
	else if (package->mark == MARK_TRIANGLE)
		fprintf(out, "    +-/_\\%s+\n", edge + 4);
	else
		fprintf(out, "    +%s+\n", edge);
	print_places(out, part, 1, 1);
}

static void draw_upright(FILE *out, const struct component *part)
{
	int places = part->package.places;

	fputs("       +-------+\n", out);
	for (int i = 1; i <= places / 2; i++)
		fprintf(out, "    %2s |   %s   | %s\n", place_name(part, i),
			i == places / 4 ? part->package.face : " ",
			place_name(part, places + 1 - i));
	fputs("       +-------+\n", out);
}

static void print_package(FILE *out, const struct component *part)
{
	const struct package *package = &part->package;

	if (!package->places) {
		paragraph(out, "%s", package->mark_text);
		return;
	}
	paragraph(out, "The %s, seen from the front:\n", part->value);
	if (package->upright)
		draw_upright(out, part);
	else
		draw_level(out, part);
	paragraph(out, "%s", package->mark_text);
	if (part->leg_count < package->places)
		paragraph(out,
			  "A dot in the drawing is a place that has no pin. Those also show which way round the part is.");
}

void print_fitting(FILE *out, const struct circuit *c)
{
	const char *drawn = "", *sample = "1";

	paragraph(out,
		  "Unplug everything, take out any part that was for step 3 only, and put on the wrist strap. The part also fits the wrong way round, which can destroy it. The displays are numbered in reading order, and DS0, if there is one, goes on the left.");
	for (struct component *part = c->components; part; part = part->next) {
		if (part->display && !same(part->kind, drawn)) {
			print_package(out, part);
			drawn = part->kind;
			if (!part->display->led_amps && part->package.face)
				sample = part->package.face;
		}
	}
	paragraph(out,
		  "Power up as in step 3, and run \"sudo hpdispctl text %s\". A display may show stray characters until the driver loads. If one grows hot, or is still dark after that command, unplug everything at once.",
		  sample);
}
