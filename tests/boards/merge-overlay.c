// SPDX-License-Identifier: GPL-2.0
/*
 * Applies a Raspberry Pi overlay, with parameters, to a device tree. It stands
 * in for Raspberry Pi's dtmerge, which Debian lacks, and takes its arguments.
 *
 * The order is dtmerge's: resolve the base tree's labels, apply the parameters,
 * then merge. libfdt does the merging and passes over dormant fragments.
 *
 * With --run-time it also refuses what only works at boot, and not through the
 * dtoverlay command.
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "parameter.h"
#include "run-time.h"

#define TREE_BYTES	0x100000

static fdt64_t base[TREE_BYTES / sizeof(fdt64_t)], overlay[TREE_BYTES / sizeof(fdt64_t)];

static void load(void *tree, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(1, "%s", path);
	must(fdt_check_full(tree, fread(tree, 1, TREE_BYTES, file)), path);
	must(fdt_open_into(tree, tree, TREE_BYTES), path);
	fclose(file);
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

static uint32_t base_phandle(const char *label)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "labels of the base tree");
	const char *path = fdt_getprop(base, symbols, label, NULL);

	if (!path)
		errx(1, "the base tree has no label '%s'", label);
	return fdt_get_phandle(base, must(fdt_path_offset(base, path), path));
}

static void resolve(const char *place, uint32_t phandle)
{
	fdt32_t cell = cpu_to_fdt32(phandle);
	char path[256], property[256];
	unsigned int offset;
	int node;

	if (sscanf(place, "%255[^:]:%255[^:]:%u", path, property, &offset) != 3)
		errx(1, "malformed fixup '%s'", place);
	node = must(fdt_path_offset(overlay, path), place);
	must(fdt_setprop_inplace_namelen_partial(overlay, node, property, strlen(property),
						 offset, &cell, sizeof(cell)), place);
}

/* Fixups name their places by path, so they go before any node is renamed. */
static void resolve_labels(void)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__");
	int property;

	if (fixups < 0)
		return;
	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label, *places, *place;
		int size;

		places = fdt_getprop_by_offset(overlay, property, &label, &size);
		for (place = places; place < places + size; place += strlen(place) + 1)
			resolve(place, base_phandle(label));
	}
	must(fdt_del_node(overlay, fixups), "__fixups__");
}

static void drop_phandle(int node)
{
	fdt_nop_property(overlay, node, "phandle");
	fdt_nop_property(overlay, node, "linux,phandle");
}

/* The running kernel changes the phandle of no node that it has. */
static void drop_phandles_below(int node, int target)
{
	int child;

	fdt_for_each_subnode(child, overlay, node) {
		int twin = fdt_subnode_offset(base, target, fdt_get_name(overlay, child, NULL));

		if (twin >= 0) {
			drop_phandle(child);
			drop_phandles_below(child, twin);
		}
	}
}

/*
 * An overlay's labels serve only its parameters. libfdt would export them, and would
 * give a target the phandle of a fragment's body. dtmerge drops that phandle, and
 * leaves the references to it leading nowhere.
 */
static void drop_labels(bool run_time)
{
	int symbols = fdt_path_offset(overlay, "/__symbols__");
	int fragment;

	if (symbols >= 0)
		must(fdt_del_node(overlay, symbols), "__symbols__");
	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (body < 0)
			continue;
		drop_phandle(body);
		if (run_time && !is_inner(overlay, fragment))
			drop_phandles_below(body, target_of(base, overlay, fragment));
	}
}

int main(int argc, char **argv)
{
	bool run_time = argc > 1 && !strcmp(argv[1], "--run-time");

	argc -= run_time;
	argv += run_time;
	if (argc < 4)
		errx(2, "usage: merge-overlay [--run-time] BASE MERGED OVERLAY [NAME[=VALUE]]...");

	load(base, argv[1]);
	load(overlay, argv[3]);
	resolve_labels();
	for (int i = 4; i < argc; i++) {
		char *value = argv[i];
		const char *name = strsep(&value, "=");

		apply_parameter(overlay, name, value ?: "true");
	}
	if (run_time)
		check_run_time(base, overlay);
	drop_labels(run_time);
	must(fdt_overlay_apply(base, overlay), argv[3]);
	save(base, argv[2]);
	return 0;
}
