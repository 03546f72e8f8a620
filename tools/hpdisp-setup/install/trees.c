// SPDX-License-Identifier: GPL-2.0
/* Whether an overlay suits the tree that it will be applied to. */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "lib/message.h"
#include "system.h"

/* Pairs of a node's path and its phandle, in an overlay for a tree that has no labels. */
#define PHANDLES	"hpdisp,tree-phandles"

/* NULL unless the file is a sound tree or overlay. */
void *read_tree(struct system *sys, const char *path, size_t *size)
{
	void *tree = file_contents(sys, path, size);

	if (!tree || *size < sizeof(struct fdt_header) || fdt_check_full(tree, *size))
		return NULL;
	return tree;
}

static const char *board_tree(struct system *sys)
{
	return (sys->loader ? sys->loader->base_tree(sys) : NULL) ?: "/sys/firmware/fdt";
}

/* Tries the overlay on the board's tree, where that is known. */
bool fits_tree(struct system *sys, const void *blob, size_t size)
{
	const char *path = board_tree(sys);
	size_t room;
	const void *base = read_tree(sys, path, &room);
	void *tree;
	int error;

	if (!base)
		return true;
	room += 4 * size + 4096;
	tree = allocate(room);
	error = fdt_open_into(base, tree, room);
	if (!error)
		error = fdt_overlay_apply(tree, memcpy(allocate(size), blob, size));
	if (error)
		complain("the overlay does not fit %s%s (%s), and %s", sys->root, path,
			 fdt_strerror(error), "could stop the board from booting");
	return !error;
}

static bool same_phandles(const void *blob, const void *tree)
{
	for (int i = 0; i + 1 < fdt_stringlist_count(blob, 0, PHANDLES); i += 2) {
		int node = fdt_path_offset(tree, fdt_stringlist_get(blob, 0, PHANDLES, i, NULL));
		const char *number = fdt_stringlist_get(blob, 0, PHANDLES, i + 1, NULL);

		if (node < 0 || fdt_get_phandle(tree, node) != strtoul(number, NULL, 10))
			return false;
	}
	return true;
}

static const char *board_of(const void *tree)
{
	return (tree ? fdt_stringlist_get(tree, 0, "compatible", 0, NULL) : NULL) ?: "";
}

/* A kernel has hundreds of trees, so each is read into memory of its own. */
static bool renumbered_in(struct system *sys, const char *folder, const char *board,
			  const void *blob)
{
	struct strings files = matching_paths(sys, folder, "*.dtb");
	bool renumbered = false;

	for (size_t i = 0; i < files.count && !renumbered; i++) {
		struct system scratch = { .root = sys->root };
		size_t size;
		const void *tree = read_tree(&scratch, files.at[i], &size);

		renumbered = tree && !strcmp(board_of(tree), board) && !same_phandles(blob, tree);
	}
	return renumbered;
}

/* Whether the overlay's phandles would lead to other nodes in that kernel's tree. */
bool is_renumbered(struct system *sys, const void *blob, const char *release)
{
	static const char * const homes[] = {
		"/usr/lib/linux-image-", "/boot/dtb-", "/boot/dtbs/",
	};
	const char *board;
	size_t size;

	if (!fdt_getprop(blob, 0, PHANDLES, NULL))
		return false;
	board = board_of(read_tree(sys, board_tree(sys), &size));

	for (size_t i = 0; i < ARRAY_SIZE(homes); i++) {
		const char *home = text("%s%s", homes[i], release);
		struct strings folders = matching_paths(sys, home, "*");

		strings_add(&folders, home);
		for (size_t j = 0; j < folders.count; j++)
			if (renumbered_in(sys, folders.at[j], board, blob))
				return true;
	}
	return false;
}
