// SPDX-License-Identifier: GPL-2.0
/*
 * Draws one picture of the manual.
 * Usage: draw-picture PART SIGNAL=GPIO..., or draw-picture SHIFTER
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../draw-package.h"
#include "../wires.h"

#define PIN(label) { label, NULL, PIN_DRIVEN, NULL }

static const struct pinout shifters[] = {
	{
		.parts = "74hct245",
		.title = "74HCT245 or 74AHCT245, for eight lines to the display",
		.note = "The notch is at the top. A line goes in at A, and out at B of the same\n"
			"number. Ground every spare A pin, and leave the spare B pins open.\n"
			"Put 100 nF from pin 20 to pin 10. Never leave DIR or OE open.",
		.face = "→",
		.places = 20,
		.upright = true,
		.pins = {
			[1] = PIN("DIR, to 5 V"),
			PIN("A1, from the Pi"), PIN("A2"), PIN("A3"), PIN("A4"),
			PIN("A5"), PIN("A6"), PIN("A7"), PIN("A8"),
			[10] = PIN("GND, to ground"),
			PIN("B8"), PIN("B7"), PIN("B6"), PIN("B5"),
			PIN("B4"), PIN("B3"), PIN("B2"), PIN("B1, to the display"),
			[19] = PIN("OE, to ground"),
			[20] = PIN("VCC, to the display's 5 V"),
		},
	}, {
		.parts = "74lvc245",
		.title = "74LVC245, for the data lines of an HDSP-211x whose RD is wired",
		.note = "The notch is at the top. Put 100 nF from pin 20 to pin 10.",
		.face = "↔",
		.places = 20,
		.upright = true,
		.pins = {
			[1] = PIN("DIR, to the GPIO of RD"),
			PIN("A1, to the GPIO of D0"), PIN("A2"), PIN("A3"), PIN("A4"),
			PIN("A5"), PIN("A6"), PIN("A7"), PIN("A8, to the GPIO of D7"),
			[10] = PIN("GND, to ground"),
			PIN("B8, to the display's D7"), PIN("B7"), PIN("B6"), PIN("B5"),
			PIN("B4"), PIN("B3"), PIN("B2"), PIN("B1, to the display's D0"),
			[19] = PIN("OE, to ground"),
			[20] = PIN("VCC, to 3.3 V, and never to 5 V"),
		},
	}, {
		.parts = NULL,
	},
};

static void draw_shifter(const char *name)
{
	const struct pinout *shifter = shifters;
	struct svg svg;

	while (shifter->parts && strcmp(shifter->parts, name))
		shifter++;
	if (!shifter->parts)
		errx(EXIT_FAILURE, "%s is neither a display nor a level shifter", name);
	svg_begin(&svg);
	draw_package(&svg, shifter);
	svg_end(&svg, stdout);
}

static void add_line(struct wire_list *list, char *line)
{
	const char *signal = strsep(&line, "=");
	int pin = line ? header_find(line) : 0;

	if (header_gpio(pin) < 0)
		errx(EXIT_FAILURE, "%s is not on a GPIO of the header", signal);
	if (!pinout_find(pinout_of_part(list->part), signal, 0))
		errx(EXIT_FAILURE, "%s has no pin for %s", list->part, signal);
	wires_to_display(list, (struct wire_end){ .name = line }, signal, 0, NULL);
}

static void draw_display(const char *part, char **lines)
{
	const struct pinout *pinout = pinout_of_part(part);
	struct wire_list list = { .part = part, .modules = 1 };

	for (; *lines; lines++)
		add_line(&list, *lines);
	for (int pin = 1; pin <= pinout->places; pin++)
		if (pinout->pins[pin].rest == PIN_DRIVEN && !wires_reach(&list, pin))
			errx(EXIT_FAILURE, "%s needs %s", part, pinout->pins[pin].signal);
	wires_complete(&list);
	wires_draw(stdout, &list);
	wires_free(&list);
}

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(EXIT_FAILURE, "name a part");
	if (pinout_of_part(argv[1]))
		draw_display(argv[1], argv + 2);
	else
		draw_shifter(argv[1]);
	if (fclose(stdout))
		err(EXIT_FAILURE, "cannot write the picture");
	return EXIT_SUCCESS;
}
