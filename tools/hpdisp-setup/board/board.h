/* SPDX-License-Identifier: GPL-2.0 */
/* A board as it will be at the next boot, less this display: its tree, and who has which pin */
#ifndef SETUP_BOARD_H
#define SETUP_BOARD_H

#include "gpio.h"
#include "merge.h"

/*
 * An overlay lists, under these names in a node of its own, the paths of the board's
 * nodes that it has changed. The running tree can then be taken back to the board's.
 */
#define ENABLED_NODES	"enabled-nodes"
#define NUMBERED_NODES	"numbered-nodes"
#define CLOCKED_NODES	"clocked-nodes"

struct claim {
	const char *pin;
	const char *path;
	const char *owner;	/* in words */
	bool passing;		/* It ends at the next boot. */
	struct claim *next;
};

struct board {
	void *fdt;
	struct claim *claims;
};

struct board *board_new(void *fdt);

/*
 * Takes what earlier overlays added out of a running system's tree, for the installed
 * ones to be added again. @replacing says that one of them may be this display's own.
 */
struct board *board_new_live(void *fdt, bool replacing);

void board_add_installed(struct board *board, const char *name, const void *overlay);

/* Whether an overlay of this program's has @node on its list of that name */
bool board_changed(const struct board *board, const char *list, int node);

/* It is a mistake on @line if any node but @user has the pin. @purpose is the wiring's own. */
void board_check_free(const struct board *board, int line, const char *purpose, struct gpio gpio,
		      int user);

#endif
