// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>

#include "tree.h"

int tree_next(const void *fdt, int node)
{
	return fdt_next_node(fdt, node, NULL);
}

struct cells tree_cells(const void *fdt, int node, const char *name)
{
	int size;
	const fdt32_t *at = fdt_getprop(fdt, node, name, &size);

	return (struct cells){ at, at ? size / 4 : 0 };
}

int cell_at(struct cells cells, int index)
{
	return index >= 0 && index < cells.count ? (int)fdt32_ld(&cells.at[index]) : -1;
}

int tree_cell(const void *fdt, int node, const char *name)
{
	return cell_at(tree_cells(fdt, node, name), 0);
}

const char *tree_string(const void *fdt, int node, const char *name)
{
	return fdt_stringlist_get(fdt, node, name, 0, NULL) ?: "";
}

const char *tree_name(const void *fdt, int node)
{
	return fdt_get_name(fdt, node, NULL) ?: "";
}

const char *tree_path(const void *fdt, int node)
{
	char path[PATH_MAX];

	return fdt_get_path(fdt, node, path, sizeof(path)) ? "" : text("%s", path);
}

bool tree_has(const void *fdt, int node, const char *name)
{
	return fdt_getprop(fdt, node, name, NULL);
}

bool tree_is(const void *fdt, int node, const char *pattern)
{
	const char *compatible;

	for (int i = 0; (compatible = fdt_stringlist_get(fdt, node, "compatible", i, NULL)); i++)
		if (!fnmatch(pattern, compatible, 0))
			return true;
	return false;
}

bool tree_is_okay(const void *fdt, int node)
{
	return !tree_has(fdt, node, "status") ||
	       starts_with(tree_string(fdt, node, "status"), "ok");
}

bool tree_is_enabled(const void *fdt, int node)
{
	while (node > 0 && tree_is_okay(fdt, node))
		node = fdt_parent_offset(fdt, node);
	return !node;
}

int tree_named(const void *fdt, const char *name)
{
	const char *path = tree_string(fdt, fdt_path_offset(fdt, "/aliases"), name);

	if (*path != '/')
		path = tree_string(fdt, fdt_path_offset(fdt, "/__symbols__"), name);
	return *path == '/' ? fdt_path_offset(fdt, path) : -FDT_ERR_NOTFOUND;
}

/* Raspberry Pi's trees have both "spi" and "spi0" up to the Pi 4, and then only "spi0". */
static bool is_better_label(const char *label, const char *best)
{
	if (!best || !strcmp(label, "spi0") || !strcmp(best, "spi0"))
		return !best || strcmp(best, "spi0");
	if (strlen(label) != strlen(best))
		return strlen(label) < strlen(best);
	return strcmp(label, best) < 0;
}

const char *tree_label(const void *fdt, int node)
{
	const char *path = tree_path(fdt, node), *best = NULL;
	int symbols = fdt_path_offset(fdt, "/__symbols__"), property;

	if (!fdt_get_phandle(fdt, node))
		return NULL;
	fdt_for_each_property_offset(property, fdt, symbols) {
		const char *label, *value;
		int size;

		value = fdt_getprop_by_offset(fdt, property, &label, &size);
		if (value && fdt_stringlist_contains(value, size, path) &&
		    is_better_label(label, best))
			best = label;
	}
	return best;
}

static unsigned long long address_of(const void *fdt, int node)
{
	const char *at = strchr(tree_name(fdt, node), '@');

	return at ? strtoull(at + 1, NULL, 16) : 0;
}

int tree_nth(const void *fdt, const char *name, const char *compatible, int index)
{
	int found, node;
	unsigned long long least = 0;

	do {
		found = -FDT_ERR_NOTFOUND;
		for (node = 0; node >= 0; node = tree_next(fdt, node)) {
			if (fnmatch(name, tree_name(fdt, node), 0) ||
			    !tree_is(fdt, node, compatible) || address_of(fdt, node) < least)
				continue;
			if (found < 0 || address_of(fdt, node) < address_of(fdt, found))
				found = node;
		}
		least = address_of(fdt, found) + 1;
	} while (found >= 0 && index--);
	return found;
}

bool tree_is_vendors(const void *fdt)
{
	return fdt_path_offset(fdt, "/__overrides__") >= 0;
}
