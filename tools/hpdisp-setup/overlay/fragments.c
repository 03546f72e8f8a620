// SPDX-License-Identifier: GPL-2.0
/*
 * A node of the board's is named by its label where the tree has symbols. Without
 * them a target is named by its path, and a reference holds the node's present
 * phandle. A node that has none is given one, from a fragment that targets its parent,
 * since a Pi's firmware drops the phandle of a fragment itself.
 */

#include <ctype.h>

#include "../fdt/source.h"
#include "fragments.h"

#define UNRESOLVED	0xffffffff

struct fragment {
	int target;
	const char *title;	/* its target, in source */
	struct node *body;
	struct fragment *next;
};

struct overlay *overlay_begin(const struct board *board, const char *name)
{
	struct overlay *overlay = allocate(sizeof(*overlay));

	overlay->board = board;
	overlay->name = name;
	overlay->root = node_root();
	overlay->fixups = node_root();
	overlay->local_fixups = node_root();
	return overlay;
}

static void refer_to_label(struct overlay *overlay, struct node *node, const char *name,
			   const char *label)
{
	node_string(overlay->fixups, label,
		    text("%s:%s:%zu", node_path(node), name, node_property(node, name)->size));
	node_reference(node, name, UNRESOLVED, label);
}

struct node *overlay_target(struct overlay *overlay, int board_node)
{
	const char *label = board_node ? tree_label(overlay->board->fdt, board_node) : NULL;
	const char *path = tree_path(overlay->board->fdt, board_node);
	struct fragment **link = &overlay->fragments;
	struct node *node;
	int index = 0;

	for (; *link; link = &(*link)->next, index++)
		if ((*link)->target == board_node)
			return (*link)->body;

	node = node_child(overlay->root, text("fragment@%d", index));
	if (label)
		refer_to_label(overlay, node, "target", label);
	else
		node_string(node, "target-path", path);

	*link = allocate(sizeof(**link));
	(*link)->target = board_node;
	(*link)->title = label ? text("&%s", label) : text("&{%s}", path);
	(*link)->body = node_child(node, "__overlay__");
	return (*link)->body;
}

static bool lists(struct node *node, const char *name, const char *string)
{
	const struct property *list = node_property(node, name);

	return fdt_stringlist_contains(list->data, list->size, string);
}

static void note_change(struct overlay *overlay, const char *list, int board_node)
{
	struct node *notes = node_child(overlay_target(overlay, 0),
					text("%s-changes", overlay->name));
	const char *path = tree_path(overlay->board->fdt, board_node);

	if (!lists(notes, list, path))
		node_string(notes, list, path);
}

struct node *overlay_enable(struct overlay *overlay, int board_node)
{
	struct node *body = overlay_target(overlay, board_node);

	/* One that is on now may owe that to a setting that the owner will take away. */
	if (tree_has(overlay->board->fdt, board_node, "status"))
		node_string(body, "status", "okay");
	if (!tree_is_okay(overlay->board->fdt, board_node) ||
	    board_changed(overlay->board, ENABLED_NODES, board_node))
		note_change(overlay, ENABLED_NODES, board_node);
	return body;
}

void overlay_set_clock(struct overlay *overlay, int board_node, int hz)
{
	node_cell(overlay_target(overlay, board_node), "clock-frequency", hz);
	note_change(overlay, CLOCKED_NODES, board_node);
}

/* The node at the same path below __local_fixups__ */
static struct node *mirror(struct overlay *overlay, const struct node *node)
{
	if (!node->parent)
		return overlay->local_fixups;
	return node_child(mirror(overlay, node->parent), node->name);
}

/* The number keeps it apart from a name that differs only in its punctuation. */
static const char *label_for(const struct node *node, int phandle)
{
	char *label = text("%s%s_%d", starts_with(node->name, OWN_PREFIX) ? "" : OWN_PREFIX,
			   node->name, phandle);

	for (char *c = label; *c; c++)
		if (!isalnum((unsigned char)*c))
			*c = '_';
	return label;
}

void refer_to_own(struct overlay *overlay, struct node *node, const char *name,
		  struct node *target)
{
	const struct property *phandle = node_property(target, "phandle");

	if (!phandle->size) {
		node_cell(target, "phandle", ++overlay->phandles);
		target->label = label_for(target, overlay->phandles);
	}
	node_cell(mirror(overlay, node), name, node_property(node, name)->size);
	node_reference(node, name, fdt32_ld((const fdt32_t *)phandle->data), target->label);
}

void refer_to_board(struct overlay *overlay, struct node *node, const char *name, int board_node)
{
	const void *fdt = overlay->board->fdt;
	const char *label = tree_label(fdt, board_node), *path = tree_path(fdt, board_node);
	uint32_t phandle = fdt_get_phandle(fdt, board_node);

	if (label) {
		refer_to_label(overlay, node, name, label);
	} else if (board_changed(overlay->board, NUMBERED_NODES, board_node)) {
		mistake(0,
			"another display uses %s, and on a tree without symbols only one can; use the pins of another bank, or a tree that was built with \"dtc -@\"",
			path);
	} else if (!phandle) {
		struct node *parent = overlay_target(overlay, fdt_parent_offset(fdt, board_node));

		refer_to_own(overlay, node, name, node_child(parent, tree_name(fdt, board_node)));
		note_change(overlay, NUMBERED_NODES, board_node);
	} else {
		node_reference(node, name, phandle, NULL);
		if (!lists(overlay->root, TREE_PHANDLES, path)) {
			node_string(overlay->root, TREE_PHANDLES, path);
			node_string(overlay->root, TREE_PHANDLES, text("%u", phandle));
		}
	}
}

static void attach(struct overlay *overlay, const char *name, const struct node *contents)
{
	struct node *node;

	if (!contents->properties && !contents->children)
		return;
	node = node_child(overlay->root, name);
	node->properties = contents->properties;
	node->children = contents->children;
}

void *overlay_flatten(struct overlay *overlay)
{
	const void *fdt = overlay->board->fdt;
	const char *fault;
	void *blob;

	attach(overlay, "__fixups__", overlay->fixups);
	attach(overlay, "__local_fixups__", overlay->local_fixups);
	blob = node_flatten(overlay->root);
	/* Either may be what boots the board. */
	fault = merge_fault(fdt, blob, U_BOOT) ?: merge_harm(fdt, blob, PI_FIRMWARE);
	if (fault)
		mistake(0,
			"the overlay does not fit this board's tree, as %s; check the tree with dtc",
			fault);
	return blob;
}

const char *overlay_as_source(const struct overlay *overlay)
{
	const char *source = "// Written by hpdisp-setup, for dtc -@\n\n/dts-v1/;\n/plugin/;\n";
	const struct node root = { .properties = overlay->root->properties };

	if (root.properties)
		source = text("%s\n%s", source, node_source(&root, "/"));
	for (const struct fragment *f = overlay->fragments; f; f = f->next)
		source = text("%s\n%s", source, node_source(f->body, f->title));
	return source;
}

bool overlay_fits_one_tree(const void *blob)
{
	for (int node = 0; node >= 0; node = tree_next(blob, node))
		if (tree_has(blob, node, TREE_PHANDLES) || tree_has(blob, node, NUMBERED_NODES))
			return true;
	return false;
}
