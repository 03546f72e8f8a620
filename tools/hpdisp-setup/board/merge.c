// SPDX-License-Identifier: GPL-2.0
/*
 * The phandles are judged by walking each fragment beside its target. The result of
 * libfdt's merge would not do, as this machine's version need not be the boot loader's.
 */

#include <stdlib.h>

#include "merge.h"
#include "tree.h"

struct merge {
	const void *fdt, *overlay;
	enum merger merger;
};

void *tree_with(const void *fdt, const void *overlay)
{
	/* The labels of an overlay grow by the paths of their targets. */
	int size = fdt_totalsize(fdt) + 4 * fdt_totalsize(overlay);
	void *copy = memcpy(allocate(fdt_totalsize(overlay)), overlay, fdt_totalsize(overlay));
	void *merged = allocate(size);

	return fdt_open_into(fdt, merged, size) || fdt_overlay_apply(merged, copy) ? NULL : merged;
}

static int target_of(const struct merge *m, int fragment)
{
	const char *place = text("%s:target:0", tree_path(m->overlay, fragment));
	int fixups = fdt_path_offset(m->overlay, "/__fixups__"), property;
	const char *path = tree_string(m->overlay, fragment, "target-path");

	fdt_for_each_property_offset(property, m->overlay, fixups) {
		const char *label, *places;
		int size;

		places = fdt_getprop_by_offset(m->overlay, property, &label, &size);
		if (places && fdt_stringlist_contains(places, size, place))
			path = tree_string(m->fdt, fdt_path_offset(m->fdt, "/__symbols__"), label);
	}
	return *path == '/' ? fdt_path_offset(m->fdt, path) : -FDT_ERR_NOTFOUND;
}

/* The overlay's @node, at @depth below __overlay__, is merged into the tree's @target. */
static const char *harm_below(const struct merge *m, int node, int target, int depth)
{
	bool dropped = m->merger == RUNNING_KERNEL || (m->merger == PI_FIRMWARE && !depth);
	const char *harm = NULL;
	int child;

	if (fdt_get_phandle(m->overlay, node) && dropped)
		return text("its references to %s would lead nowhere", tree_path(m->fdt, target));
	if (fdt_get_phandle(m->overlay, node) && fdt_get_phandle(m->fdt, target))
		return text("it would take %s from the devices that use it",
			    tree_path(m->fdt, target));

	fdt_for_each_subnode(child, m->overlay, node) {
		const char *name = tree_name(m->overlay, child);
		int twin = fdt_subnode_offset(m->fdt, target, name);

		if (twin >= 0)
			harm = harm_below(m, child, twin, depth + 1);
		else if (fdt_get_phandle(m->overlay, child) && !starts_with(name, OWN_PREFIX))
			harm = text("%s has no %s", tree_path(m->fdt, target), name);
		if (harm)
			break;
	}
	return harm;
}

static const char *renumbered(const void *fdt, const void *overlay)
{
	for (int i = 0; i + 1 < fdt_stringlist_count(overlay, 0, TREE_PHANDLES); i += 2) {
		const char *path = fdt_stringlist_get(overlay, 0, TREE_PHANDLES, i, NULL);
		const char *number = fdt_stringlist_get(overlay, 0, TREE_PHANDLES, i + 1, NULL);
		int node = fdt_path_offset(fdt, path);

		if (node < 0 || fdt_get_phandle(fdt, node) != strtoul(number, NULL, 10))
			return text("the number %s is not that of %s", number, path);
	}
	return NULL;
}

const char *merge_harm(const void *fdt, const void *overlay, enum merger merger)
{
	const struct merge m = { fdt, overlay, merger };
	const char *harm = renumbered(fdt, overlay);
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		int target = target_of(&m, fragment);

		if (!harm && body >= 0 && target >= 0)
			harm = harm_below(&m, body, target, 0);
	}
	return harm;
}

const char *merge_fault(const void *fdt, const void *overlay, enum merger merger)
{
	if (!tree_with(fdt, overlay))
		return "the tree lacks a label or a node that it needs";
	return merge_harm(fdt, overlay, merger);
}
