// SPDX-License-Identifier: GPL-2.0
/* Whether an overlay suits the trees on disk that it will be applied to. */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "../board/tree.h"
#include "lib/file.h"
#include "system.h"

#define BOOTED_TREE	"/sys/firmware/fdt"
#define MAX_TREE_BYTES	(8 << 20)

/* NULL unless the file is a sound tree or overlay. */
void *read_tree(struct system *sys, const char *path, size_t *size)
{
	void *tree = file_contents(sys, path, size);

	if (!tree || *size < sizeof(struct fdt_header) || fdt_check_full(tree, *size))
		return NULL;
	return tree;
}

const char *board_of(const void *tree)
{
	return (tree ? fdt_stringlist_get(tree, 0, "compatible", 0, NULL) : NULL) ?: "";
}

const char *booted_board(struct system *sys)
{
	const char *trees = sys->loader ? sys->loader->trees(sys) : NULL;
	size_t size;
	const void *tree = trees ? read_tree(sys, trees, &size) : NULL;

	return board_of(tree ?: read_tree(sys, BOOTED_TREE, &size));
}

/* The place of @board among the file's compatibles. A kernel's trees are too many for the arena. */
static int rank_of(struct system *sys, const char *path, const char *board)
{
	FILE *file = fopen(host_path(sys, path), "r");
	char *tree = NULL;
	size_t size = 0;
	int rank = -1;

	if (!file)
		return rank;
	if (stream_read(file, MAX_TREE_BYTES, &tree, &size) && size >= sizeof(struct fdt_header) &&
	    !fdt_check_header(tree) && fdt_totalsize(tree) <= size)
		rank = fdt_stringlist_search(tree, 0, "compatible", board);
	free(tree);
	fclose(file);
	return rank;
}

/*
 * The boot loader picks from a folder by a name that is built into it, so this gives all
 * of the board's trees. A later kernel may have put a new name for the board first.
 */
static struct strings trees_in(struct system *sys, const char *folder, const char *board)
{
	struct strings folders = matching_paths(sys, folder, "*"), own = {}, akin = {};

	strings_add(&folders, folder);
	for (size_t i = 0; i < folders.count; i++) {
		struct strings files = matching_paths(sys, folders.at[i], "*.dtb");

		for (size_t j = 0; j < files.count; j++) {
			int rank = rank_of(sys, files.at[j], board);

			if (rank >= 0)
				strings_add(rank ? &akin : &own, files.at[j]);
		}
	}
	return own.count ? own : akin;
}

static const char *misfit_of(struct system *sys, const struct installed_overlay *overlay,
			     const char *path, const struct strings *earlier)
{
	size_t size;
	const void *tree = read_tree(sys, path, &size);
	const char *why;

	/* Raspberry Pi's own trees need a number only for a node that an overlay has added. */
	if (!tree || (!earlier && tree_is_vendors(tree)))
		return NULL;
	for (size_t i = 0; earlier && i < earlier->count; i++) {
		const void *other = read_tree(sys, earlier->at[i], &size);

		tree = (other ? tree_with(tree, other) : NULL) ?: tree;
	}

	/* A Pi's firmware passes over an overlay that does not apply, where U-Boot may not boot. */
	if (sys->loader && sys->loader->merger == U_BOOT)
		why = merge_fault(tree, overlay->blob, U_BOOT);
	else
		why = merge_harm(tree, overlay->blob, sys->loader ? PI_FIRMWARE : U_BOOT);
	return why ? text("does not fit %s%s, as %s", sys->root, path, why) : NULL;
}

const char *misfit(struct system *sys, const struct installed_overlay *overlay, const char *trees,
		   const struct strings *earlier)
{
	struct strings files = trees ? trees_in(sys, trees, overlay->board) : (struct strings){};
	const char *why = NULL;
	const void *booted;
	size_t size;

	if (trees && read_tree(sys, trees, &size))
		strings_add(&files, trees);
	for (size_t i = 0; i < files.count && !why; i++)
		why = misfit_of(sys, overlay, files.at[i], earlier);
	if (files.count || !sys->loader || sys->loader->merger != U_BOOT)
		return why;

	/* This one may hold the overlay already, so its phandles prove nothing. */
	booted = read_tree(sys, BOOTED_TREE, &size);
	if (booted && !tree_with(booted, overlay->blob))
		return "does not fit the tree that this board booted with";
	return NULL;
}

const char *misfit_under(struct system *sys, const struct installed_overlay *overlay,
			 const char *release)
{
	static const char * const homes[] = {
		"/usr/lib/linux-image-", "/boot/dtb-", "/boot/dtbs/",
	};
	const char *why = NULL;
	struct strings earlier = {};

	if (sys->loader && sys->loader->owners_overlays)
		earlier = sys->loader->owners_overlays(sys);
	for (size_t i = 0; i < ARRAY_SIZE(homes) && !why; i++) {
		const char *home = text("%s%s", homes[i], release);

		if (path_exists(sys, home))
			why = misfit(sys, overlay, home, &earlier);
	}
	/* An update may have replaced this one where it lies. */
	if (!why && sys->loader)
		why = misfit(sys, overlay, sys->loader->trees(sys), &earlier);
	return why;
}
