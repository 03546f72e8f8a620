/* SPDX-License-Identifier: GPL-2.0 */
/* One model for all the display modules of a circuit, with its pins on their nets */
#ifndef BOARD_DISPLAY_H
#define BOARD_DISPLAY_H

#include "circuit.h"

struct display {
	struct model *model;
	struct model_traits traits;
	const struct part **packages;	/* in reading order */
	int package_count;
	const struct part *over_range;
	struct input *inputs;
	int input_count;
};

/* The nets must have their first levels. */
void display_add(struct display *display, const struct circuit *circuit);
/* Gives the model the levels that its pins have now. */
void display_follow(struct display *display, uint64_t ns);
/* That of the first module, or NULL */
struct net *display_net(const struct display *display, const char *signal);

#endif
