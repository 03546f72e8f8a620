/* SPDX-License-Identifier: GPL-2.0 */
/* The frame of an overlay: its fragments, and its references to the board's nodes and its own */
#ifndef SETUP_FRAGMENTS_H
#define SETUP_FRAGMENTS_H

#include "../board/board.h"
#include "../fdt/node.h"

struct fragment;

struct overlay {
	const struct board *board;
	const char *name;		/* which no other display on the board has */
	struct node *root;
	struct node *fixups, *local_fixups;
	struct fragment *fragments;
	int phandles;
};

struct overlay *overlay_begin(const struct board *board, const char *name);

/* What is to be merged into one of the board's nodes */
struct node *overlay_target(struct overlay *overlay, int board_node);

/* Turns one of the board's nodes on, and returns overlay_target(). */
struct node *overlay_enable(struct overlay *overlay, int board_node);

void overlay_set_clock(struct overlay *overlay, int board_node, int hz);

/* Each appends a phandle to a property. */
void refer_to_own(struct overlay *overlay, struct node *node, const char *name,
		  struct node *target);
void refer_to_board(struct overlay *overlay, struct node *node, const char *name, int board_node);

/* Makes sure too that it fits the board's tree. */
void *overlay_flatten(struct overlay *overlay);
const char *overlay_as_source(const struct overlay *overlay);

/* Whether a flattened overlay relies on how the board's nodes are numbered */
bool overlay_fits_one_tree(const void *blob);

#endif
