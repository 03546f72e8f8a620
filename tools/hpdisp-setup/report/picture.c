// SPDX-License-Identifier: GPL-2.0
/*
 * The circuit as one picture. Each leg carries the name of its net, in place of a
 * drawn wire, so that ten modules are as easy to read as one.
 */
#include "draw-component.h"
#include "report.h"

/* Each section has the roles that come after those of the one before it. */
static const struct section {
	enum component_role last;
	const char *heading;
	const char *words;
} sections[] = {
	{ ROLE_SUPPLY, "The board and the supplies", "A header is seen from above." },
	{ ROLE_GATE, "Chips", "Each is seen from above, with its notch at the top." },
	{ ROLE_TRANSISTOR, "Switches",
	  "These boxes are not the parts' shapes. The sheet says which leg is which." },
	{ ROLE_DISPLAY, "The display",
	  "It is seen from the front. From the solder side, left and right change places." },
	{ ROLE_TERMINAL, "Terminals", "Your own circuit goes on from these." },
	{ ROLE_RESISTOR, "Resistors", "They go in either way round." },
	{ ROLE_CAPACITOR, "Capacitors", "Put each close to its package, and mind any +." },
};

static const struct section *section_of(const struct component *part)
{
	const struct section *section = sections;

	while (section->last < part->role)
		section++;
	return section;
}

static void draw_sections(struct svg *svg, const struct circuit *circuit)
{
	const struct section *section = NULL;
	const char *mark = NULL;

	for (const struct component *part = circuit->components; part; part = part->next) {
		if (section != section_of(part)) {
			section = section_of(part);
			svg_heading(svg, section->heading);
			svg_paragraph(svg, section->words);
		}
		if (part->package.mark_text && part->package.mark_text != mark) {
			mark = part->package.mark_text;
			svg_paragraph(svg, mark);
		}
		draw_component(svg, part);
	}
}

static void draw_inside(struct svg *svg, const struct component *owner)
{
	svg_heading(svg, text("Inside %s", owner->ref));
	svg_paragraph(svg, "These labels join only the legs of this section.");
	for (const struct component *part = owner->inside->components; part; part = part->next)
		draw_component(svg, part);
}

const char *picture_of(const struct circuit *circuit)
{
	struct svg svg;

	svg_begin(&svg);
	svg_heading(&svg, circuit->title);
	svg_paragraph(&svg, "Join all the legs that have the same label. Pin 1 is yellow.");
	svg_paragraph(&svg, "Build from the sheet, which has the warnings and what to measure.");
	draw_sections(&svg, circuit);
	for (const struct component *part = circuit->components; part; part = part->next)
		if (part->inside)
			draw_inside(&svg, part);
	return svg_end(&svg);
}
