/* SPDX-License-Identifier: GPL-2.0 */
/* What each display's datasheet says of its currents, its levels and its package */
#ifndef SETUP_CIRCUIT_DISPLAYS_H
#define SETUP_CIRCUIT_DISPLAYS_H

#include "circuit.h"
#include "devices.h"

#define COLUMN_AMPS	(520 * MA)

struct display {
	const char *parts;		/* shell patterns, each followed by a space */
	double amps, peak_amps;		/* from 5 V, at most */
	const struct input *input;
	const char *special;		/* the signals that have @special_input instead */
	const struct input *special_input;
	const char *row_spacing;	/* NULL if it is not known */
	enum mark mark;
	const char *mark_text;
	const char *unconfirmed;	/* sentences on what no datasheet gave us */
	int ics;			/* of an HCMS, which the figures above are for one of */
	double led_amps;		/* of each LED of an over-range cell */
	double led_ohms[3];		/* for its pins of one, three and two strings */
};

/* The outputs of every display */
extern const struct device display_logic;

const struct display *display_find(const char *part);

/* The name under which the table has the over-range cell that matches these digits */
const char *display_over_range(const char *digits);

/* @number is that of the pin, and @signal its name in a wiring file. */
const struct input *display_input(const struct display *display, int number, const char *signal);

#endif
