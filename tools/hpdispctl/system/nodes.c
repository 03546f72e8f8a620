// SPDX-License-Identifier: GPL-2.0
/* The nodes of the live device tree that are displays, or are meant to be */
#include <string.h>

#include "lib/word.h"
#include "system.h"

static bool has_lines(const char *node)
{
	return paths_like("%s/*-gpios", node).count;
}

/* As the shipped overlays and hpdisp-setup name a display. The latter names its chips so too. */
static bool has_our_name(const char *node)
{
	const char *name = basename(node);

	return (starts_with(name, "display-") || starts_with(name, "hpdisp-")) &&
	       !paths_like("%s/gpio-controller", node).count;
}

static bool is_display(struct node *node, const char *device)
{
	if (device && *path_behind(device, "driver")) {
		struct strings displays = paths_like("%s/auxdisplay/hpdisp*", device);

		node->display = displays.count ? basename(displays.at[0]) : NULL;
		return node->display;
	}

	/* This spares most systems the reading of depmod's lists. */
	if (!has_lines(node->path) && !first_release_module(node->compatible))
		return false;

	/* With no module to ask, a display is known by its name. */
	node->module = module_for(node->compatible);
	return node->module || has_our_name(node->path);
}

struct node *nodes_find(void)
{
	struct strings devices = paths_like("%s/bus/{platform,spi}/devices/*", sysfs_root());
	struct strings paths = tree_nodes_with("compatible"), their_nodes = { };
	struct node *nodes = NULL, **end = &nodes;

	for (size_t i = 0; i < devices.count; i++)
		strings_add(&their_nodes, path_behind(devices.at[i], "of_node"));

	for (size_t i = 0; i < paths.count; i++) {
		struct node *node = allocate(sizeof(*node));
		const char *device = NULL;

		for (size_t j = 0; j < devices.count; j++)
			if (!strcmp(their_nodes.at[j], paths.at[i]))
				device = devices.at[j];
		node->path = paths.at[i];
		node->compatible = first_line(node->path, "compatible");
		node->device = device ? basename(device) : NULL;
		if (strcmp(basename(node->path), "over-range") && is_display(node, device)) {
			*end = node;
			end = &node->next;
		}
	}
	return nodes;
}
