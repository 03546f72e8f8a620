// SPDX-License-Identifier: GPL-2.0
/*
 * What Raspberry Pi's dtoverlay command cannot apply to a running system.
 *
 * It folds each inner fragment, which is one that targets a node of the same
 * overlay, into that node. It moves the fixups of the fragment's properties
 * along, but not those of its children. The kernel then looks up every other
 * target before it adds anything, and lets only one fragment add a node.
 */
#include <err.h>
#include <libfdt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "parameter.h"
#include "run-time.h"

static int body_of(const void *overlay, int fragment)
{
	return fdt_subnode_offset(overlay, fragment, "__overlay__");
}

bool is_inner(const void *overlay, int fragment)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/__local_fixups__/%s", fdt_get_name(overlay, fragment, NULL));
	return fdt_getprop(overlay, fdt_path_offset(overlay, path), "target", NULL);
}

/* Is a property below @body, and not of @body itself, a list of lines? */
static bool has_lines_in_child(const void *overlay, int body)
{
	int child, property;

	fdt_for_each_subnode(child, overlay, body) {
		fdt_for_each_property_offset(property, overlay, child) {
			const char *name;

			fdt_getprop_by_offset(overlay, property, &name, NULL);
			if (strstr(name, "gpios"))
				return true;
		}
		if (has_lines_in_child(overlay, child))
			return true;
	}
	return false;
}

int target_of(const void *base, const void *overlay, int fragment)
{
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	const char *name = fdt_get_name(overlay, fragment, NULL);

	if (phandle)
		return must(fdt_node_offset_by_phandle(base, fdt32_ld(phandle)), name);
	return must(path ? fdt_path_offset(base, path) : -FDT_ERR_BADOVERLAY, name);
}

static void check_added_once(const void *base, const void *overlay, int fragment, int other)
{
	int target = target_of(base, overlay, fragment);
	int child;

	if (target != target_of(base, overlay, other))
		return;
	fdt_for_each_subnode(child, overlay, body_of(overlay, fragment)) {
		const char *name = fdt_get_name(overlay, child, NULL);

		if (fdt_subnode_offset(overlay, body_of(overlay, other), name) >= 0 &&
		    fdt_subnode_offset(base, target, name) < 0)
			errx(1, "at run time, only one fragment can add %s", name);
	}
}

void check_run_time(const void *base, const void *overlay)
{
	int fragment, other;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = body_of(overlay, fragment);

		if (body < 0)
			continue;
		if (is_inner(overlay, fragment)) {
			if (has_lines_in_child(overlay, body))
				errx(1, "at run time, the lines in a child of %s stay unresolved",
				     fdt_get_name(overlay, fragment, NULL));
			continue;
		}
		target_of(base, overlay, fragment);
		fdt_for_each_subnode(other, overlay, 0)
			if (other < fragment && body_of(overlay, other) >= 0 &&
			    !is_inner(overlay, other))
				check_added_once(base, overlay, fragment, other);
	}
}
