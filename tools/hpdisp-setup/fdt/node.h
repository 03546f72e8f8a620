/* SPDX-License-Identifier: GPL-2.0 */
/* A device tree that is built up in any order, and then flattened */
#ifndef SETUP_NODE_H
#define SETUP_NODE_H

#include <stddef.h>
#include <stdint.h>

/* A cell that holds a phandle */
struct reference {
	size_t offset;
	const char *label;	/* NULL if its node has none */
	struct reference *next;
};

struct property {
	const char *name;
	enum { BYTES_ONLY, CELLS, STRINGS } type;
	struct reference *references;
	char *data;
	size_t size;
	struct property *next;
};

struct node {
	const char *name;
	const char *label;	/* or NULL */
	struct node *parent, *children, *next;
	struct property *properties;
};

struct node *node_root(void);

/* Each finds the one of that name, or adds it at the end. */
struct node *node_child(struct node *parent, const char *name);
struct property *node_property(struct node *node, const char *name);

/* Each appends to the property, and adds it if need be. */
void node_bytes(struct node *node, const char *name, const void *data, size_t size);
void node_cell(struct node *node, const char *name, uint32_t value);
void node_string(struct node *node, const char *name, const char *value);
void node_reference(struct node *node, const char *name, uint32_t phandle, const char *label);

/* "" for the root */
const char *node_path(const struct node *node);

void *node_flatten(const struct node *root);

#endif
