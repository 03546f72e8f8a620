// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a list of wires. Each thing that they start from gets a panel, with its pins
 * on the left and the far ends on the right in the same order, so that none cross.
 */
#include <string.h>

#include "draw-package.h"
#include "wires.h"

#define ROW		20
#define HEADER_ROW	(2 * ROW)

/* From left to right */
#define X_ODD		36
#define X_EVEN		68
#define X_HEADER_END	92
#define X_NAME		150
#define X_BRANCH	290
#define X_THROUGH	304
#define X_TARGET	520

static bool same(const char *a, const char *b)
{
	return a && b ? !strcmp(a, b) : a == b;
}

static bool same_source(const struct wire *a, const struct wire *b)
{
	return same(a->from.device, b->from.device) && same(a->from.name, b->from.name);
}

/* Whether no earlier wire starts from the same device, or with @pin from the same pin of it */
static bool is_first(const struct wire_list *list, const struct wire *wire, bool pin)
{
	for (const struct wire *w = list->wires; w < wire; w++)
		if (pin ? same_source(w, wire) : same(w->from.device, wire->from.device))
			return false;
	return true;
}

static const char *colour(const struct wire *wire)
{
	if (same(wire->from.name, "3.3 V"))
		return "#e65100";
	if (same(wire->from.name, "5 V"))
		return "#c62828";
	if (same(wire->from.name, "ground"))
		return "#212121";
	return wire->from.pin % 2 ? "#00695c" : "#1565c0";
}

static void draw_branch(struct svg *svg, const struct wire_list *list, const struct wire *wire)
{
	int width = X_TARGET - X_THROUGH - 14;
	char text[128];

	svg_line(svg, X_BRANCH, svg->y, X_TARGET, svg->y, colour(wire));
	if (wire->through) {
		svg_box(svg, X_THROUGH, svg->y - 8, width, 16, "#fff3e0", "#e65100");
		svg_text(svg, X_THROUGH + width / 2, svg->y, SVG_CENTRED, wire->through);
	}
	svg_dot(svg, X_TARGET, svg->y, colour(wire));
	svg_text(svg, X_TARGET + 12, svg->y, "", wires_target(list, wire, text, sizeof(text)));
}

/* Draws all the wires that start where @first does, one to a row. */
static void draw_source(struct svg *svg, const struct wire_list *list, const struct wire *first)
{
	char name[128];

	if (first->from.pin)
		snprintf(name, sizeof(name), "pin %d, %s", first->from.pin, first->from.name);
	else
		snprintf(name, sizeof(name), "%s", first->from.name);
	svg_line(svg, X_NAME, svg->y, X_BRANCH, svg->y, colour(first));
	svg_box(svg, X_NAME, svg->y - 8, 124, 16, "white", colour(first));
	svg_text(svg, X_NAME + 62, svg->y, SVG_CENTRED, name);

	for (const struct wire *w = first; w < list->wires + list->count; w++) {
		if (!same_source(w, first))
			continue;
		if (w != first) {
			svg_line(svg, X_BRANCH, svg->y - ROW, X_BRANCH, svg->y, colour(w));
			svg_dot(svg, X_BRANCH, svg->y - ROW, colour(w));
		}
		draw_branch(svg, list, w);
		svg->y += ROW;
	}
}

static const struct wire *from_header(const struct wire_list *list, int pin)
{
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++)
		if (!w->from.device && w->from.pin == pin)
			return w;
	return NULL;
}

static void draw_header_pin(struct svg *svg, const struct wire_list *list, int pin, int y)
{
	const struct wire *wire = from_header(list, pin);
	int x = pin % 2 ? X_ODD : X_EVEN;
	/* The wire of a pin on the left passes below its neighbour. */
	int exit_y = pin % 2 ? y + ROW : y;
	char number[12];

	if (wire) {
		if (svg->y < exit_y)
			svg->y = exit_y;
		svg_line(svg, x, y, x + 16, exit_y, colour(wire));
		svg_line(svg, x + 16, exit_y, X_HEADER_END, exit_y, colour(wire));
		svg_line(svg, X_HEADER_END, exit_y, X_NAME, svg->y, colour(wire));
		draw_source(svg, list, wire);
	}
	snprintf(number, sizeof(number), "%d", pin);
	svg_box(svg, x - 11, y - 11, 22, 22, wire ? colour(wire) : "white", "#757575");
	svg_text(svg, x, y, wire ? SVG_CENTRED " fill=\"white\"" : SVG_CENTRED, number);
}

static void draw_header(struct svg *svg, const struct wire_list *list)
{
	int height = HEADER_PINS / 2 * HEADER_ROW + 8;
	int top;

	svg_heading(svg, "From the Raspberry Pi's header");
	svg_paragraph(svg, "Seen from above. Pin 1 is at the SD card's end, in the inner row.");
	top = svg->y + 8;
	svg_box(svg, SVG_MARGIN, top, X_ODD + X_EVEN - 2 * SVG_MARGIN, height, "#eee", "#757575");
	for (int row = 0; row < HEADER_PINS / 2; row++) {
		draw_header_pin(svg, list, 2 * row + 2, top + ROW + row * HEADER_ROW);
		draw_header_pin(svg, list, 2 * row + 1, top + ROW + row * HEADER_ROW);
	}
	if (svg->y < top + height)
		svg->y = top + height;
}

/* Draws the wires from @device, or with NULL those from the board that are not on a header. */
static void draw_device(struct svg *svg, const struct wire_list *list, const char *device)
{
	bool begun = false;
	char title[128];

	snprintf(title, sizeof(title), "From %s", device ?: list->board ?: "other pins");
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++) {
		if (!same(w->from.device, device) || !is_first(list, w, true))
			continue;
		if (!device && !list->board && w->from.pin)
			continue;
		if (!begun) {
			svg_heading(svg, title);
			svg->y += ROW / 2;
			begun = true;
		}
		draw_source(svg, list, w);
	}
}

static void draw_notes(struct svg *svg, const struct wire_list *list, const struct pinout *pinout)
{
	char open[PINOUT_MAX_PLACES * 4 + 1] = "";
	char text[sizeof(open) + 64];

	for (int pin = 1; pin <= pinout->places; pin++)
		if (pinout->pins[pin].rest == PIN_OPEN && !wires_reach(list, pin))
			sprintf(open + strlen(open), "%s %d", *open ? "," : "", pin);

	svg->y += 12;
	if (*open) {
		snprintf(text, sizeof(text), "Leave these pins of the display open:%s.", open);
		svg_paragraph(svg, text);
	}
	svg_paragraph(svg, "Put 100 nF from each supply pin of the display to its ground.");
	svg_paragraph(svg, "If the display has a supply of its own, take the 5 V from that alone.");
	svg_paragraph(svg, "Unplug the board and every supply before you touch a wire.");
}

void wires_draw(FILE *out, const struct wire_list *list)
{
	const struct pinout *pinout = pinout_of_part(list->part);
	struct svg svg;

	svg_begin(&svg);
	draw_package(&svg, pinout);
	if (wires_over_range(list))
		draw_package(&svg, wires_over_range(list));
	if (!list->board)
		draw_header(&svg, list);
	draw_device(&svg, list, NULL);
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++)
		if (w->from.device && is_first(list, w, false))
			draw_device(&svg, list, w->from.device);
	draw_notes(&svg, list, pinout);
	svg_end(&svg, out);
}
