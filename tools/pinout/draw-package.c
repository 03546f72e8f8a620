// SPDX-License-Identifier: GPL-2.0
/* Draws a package as it lies in its socket. */
#include "draw-package.h"

#define PIN_SIZE	22
#define PITCH_ALONG	50	/* From pin to pin, with room for a label */
#define PITCH_DOWN	26
#define ROW_SPACING	100

static void draw_place(struct svg *svg, const struct pinout *pinout, int pin, int x, int y)
{
	const char *style = SVG_CENTRED " fill=\"#9e9e9e\"";
	char number[12];

	if (pinout->pins[pin].rest != PIN_ABSENT) {
		svg_box(svg, x - PIN_SIZE / 2, y - PIN_SIZE / 2, PIN_SIZE, PIN_SIZE,
			pin == 1 ? "#ffd54f" : "white", "#757575");
		style = SVG_CENTRED;
	}
	snprintf(number, sizeof(number), "%d", pin);
	svg_text(svg, x, y, style, number);
}

static void draw_body(struct svg *svg, const struct pinout *pinout, int y, int width, int height)
{
	svg_box(svg, (SVG_WIDTH - width) / 2, y, width, height, "#37474f", "none");
	svg_text(svg, SVG_WIDTH / 2, y + height / 2 + 8,
		 SVG_CENTRED " font-family=\"monospace\" font-size=\"34\" fill=\"#ff8a65\"",
		 pinout->face);
}

static const char *label(const struct pinout *pinout, int pin)
{
	return pinout->pins[pin].label ?: "";
}

/* Pin 1 is at the left of the lower row. */
static void draw_lying(struct svg *svg, const struct pinout *pinout)
{
	int count = pinout->places / 2;
	int pitch = count > 6 ? PITCH_ALONG : PITCH_ALONG + 16;
	int top = svg->y + 48, bottom = top + ROW_SPACING;

	draw_body(svg, pinout, top - PIN_SIZE + 4, count * pitch, ROW_SPACING + 2 * PIN_SIZE - 8);
	for (int i = 0; i < count; i++) {
		int x = (SVG_WIDTH - (count - 1) * pitch) / 2 + i * pitch;

		draw_place(svg, pinout, i + 1, x, bottom);
		svg_text(svg, x, bottom + 30, SVG_CENTRED, label(pinout, i + 1));
		draw_place(svg, pinout, pinout->places - i, x, top);
		svg_text(svg, x, top - 30, SVG_CENTRED, label(pinout, pinout->places - i));
	}
	svg->y = bottom + 48;
}

/* Pin 1 is at the top of the left row. */
static void draw_upright(struct svg *svg, const struct pinout *pinout)
{
	int count = pinout->places / 2;
	int left = (SVG_WIDTH - ROW_SPACING) / 2, right = left + ROW_SPACING;
	int top = svg->y + 12;

	draw_body(svg, pinout, top, ROW_SPACING + 2 * PIN_SIZE - 8, count * PITCH_DOWN + 12);
	for (int i = 0; i < count; i++) {
		int y = top + 6 + PITCH_DOWN / 2 + i * PITCH_DOWN;

		draw_place(svg, pinout, i + 1, left, y);
		svg_text(svg, left - 26, y, SVG_RIGHT, label(pinout, i + 1));
		draw_place(svg, pinout, pinout->places - i, right, y);
		svg_text(svg, right + 26, y, "", label(pinout, pinout->places - i));
	}
	svg->y = top + count * PITCH_DOWN + 24;
}

void draw_package(struct svg *svg, const struct pinout *pinout)
{
	svg_heading(svg, pinout->title);
	if (pinout->places) {
		svg_paragraph(svg, "Seen from the front, with its pins pointing away from you.");
		svg_paragraph(svg, "From the solder side, left and right change places.");
		if (pinout->upright)
			draw_upright(svg, pinout);
		else
			draw_lying(svg, pinout);
	}
	if (pinout->note)
		svg_paragraph(svg, pinout->note);
}
