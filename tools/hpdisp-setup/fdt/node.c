// SPDX-License-Identifier: GPL-2.0

#include <libfdt.h>
#include <stdlib.h>

#include "lib/memory.h"
#include "lib/message.h"
#include "node.h"

struct node *node_root(void)
{
	struct node *root = allocate(sizeof(*root));

	root->name = "";
	return root;
}

struct node *node_child(struct node *parent, const char *name)
{
	struct node **link = &parent->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
		(*link)->parent = parent;
	}
	return *link;
}

struct property *node_property(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
		(*link)->data = allocate(0);
	}
	return *link;
}

void node_bytes(struct node *node, const char *name, const void *data, size_t size)
{
	struct property *property = node_property(node, name);
	char *joined = allocate(property->size + size);

	memcpy(mempcpy(joined, property->data, property->size), data, size);
	property->data = joined;
	property->size += size;
}

void node_cell(struct node *node, const char *name, uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	node_bytes(node, name, &cell, sizeof(cell));
	node_property(node, name)->type = CELLS;
}

void node_string(struct node *node, const char *name, const char *value)
{
	node_bytes(node, name, value, strlen(value) + 1);
	node_property(node, name)->type = STRINGS;
}

void node_reference(struct node *node, const char *name, uint32_t phandle, const char *label)
{
	struct property *property = node_property(node, name);
	struct reference **link = &property->references;

	while (*link)
		link = &(*link)->next;
	*link = allocate(sizeof(**link));
	(*link)->offset = property->size;
	(*link)->label = label;
	node_cell(node, name, phandle);
}

const char *node_path(const struct node *node)
{
	return node->parent ? text("%s/%s", node_path(node->parent), node->name) : "";
}

static int flatten(void *fdt, const struct node *node)
{
	int ret = fdt_begin_node(fdt, node->name);

	for (const struct property *p = node->properties; p && !ret; p = p->next)
		ret = fdt_property(fdt, p->name, p->data, p->size);
	for (const struct node *child = node->children; child && !ret; child = child->next)
		ret = flatten(fdt, child);
	return ret ?: fdt_end_node(fdt);
}

void *node_flatten(const struct node *root)
{
	for (int size = 8192; ; size *= 2) {
		void *fdt = allocate(size);
		int ret = fdt_create(fdt, size);

		ret = ret ?: fdt_finish_reservemap(fdt);
		ret = ret ?: flatten(fdt, root);
		ret = ret ?: fdt_finish(fdt);
		if (!ret)
			return fdt;
		if (ret != -FDT_ERR_NOSPACE)
			die("cannot build a device tree: %s", fdt_strerror(ret));
	}
}
