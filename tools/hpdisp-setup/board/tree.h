/* SPDX-License-Identifier: GPL-2.0 */
/* Questions to a flattened tree. A negative node is none, and has no properties. */
#ifndef SETUP_TREE_H
#define SETUP_TREE_H

#include <libfdt.h>

#include "../wiring/mistake.h"

struct cells {
	const fdt32_t *at;
	int count;
};

/* From the root, which is 0, this leads through every node. */
int tree_next(const void *fdt, int node);

struct cells tree_cells(const void *fdt, int node, const char *name);

/* -1 past the end */
int cell_at(struct cells cells, int index);

/* The first cell, or -1 */
int tree_cell(const void *fdt, int node, const char *name);

/* The first string, or "" */
const char *tree_string(const void *fdt, int node, const char *name);
const char *tree_name(const void *fdt, int node);
const char *tree_path(const void *fdt, int node);
bool tree_has(const void *fdt, int node, const char *name);

/* Whether any of its compatibles matches a shell pattern */
bool tree_is(const void *fdt, int node, const char *pattern);

/* By its own status; and by that of all the nodes above it too */
bool tree_is_okay(const void *fdt, int node);
bool tree_is_enabled(const void *fdt, int node);

/* The node that has this alias, or else this label */
int tree_named(const void *fdt, const char *name);

/* The label that most boards would share for this node, or NULL */
const char *tree_label(const void *fdt, int node);

/* Counts, by rising address, the nodes whose names and compatibles match two patterns. */
int tree_nth(const void *fdt, const char *name, const char *compatible, int index);

/* Whether it is Raspberry Pi's own, and not mainline's */
bool tree_is_vendors(const void *fdt);

#endif
