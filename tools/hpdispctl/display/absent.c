// SPDX-License-Identifier: GPL-2.0
/* Why there is no display: compare the live device tree with the loaded drivers. */
#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

#define OPEN_DIRECTORIES	16
#define OVERLAY_NODE		"display-"

/* nftw() passes no context. */
static int nodes;

static bool has_driver(const char *bus, const char *driver)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/bus/%s/drivers/%s", sysfs_root(), bus, driver);
	return !access(path, F_OK);
}

static void explain_node(const char *node, const char *compatible, const char *module)
{
	const char *name = basename(node);

	if (node_is_disabled(node))
		fail(NO_DISPLAY, "node %s (%s) is disabled in the device tree", name, compatible);
	else if (!module)
		fail(NO_DISPLAY, "no module is installed for node %s (%s): %s", name, compatible,
		     "if that is one of hpdisp's parts, install hpdisp for this kernel");
	else if (!has_driver("platform", module) && !has_driver("spi", module))
		fail(NO_DISPLAY, "no module loaded for node %s (%s): run \"sudo modprobe %s\"; %s",
		     name, compatible, module, "if it is not found, install it for this kernel");
	else
		fail(NO_DISPLAY, "the overlay is there, but the probe of node %s (%s) failed %s%s",
		     name, compatible, "or waits for a GPIO or PWM; run dmesg and look for ",
		     module);
}

/* With no module to ask, a display is known by the name that the overlays give it. */
static bool may_be_display(const char *node)
{
	char pattern[PATH_MAX + sizeof("/*-gpios")];
	glob_t lines;

	if (strncmp(basename(node), OVERLAY_NODE, strlen(OVERLAY_NODE)))
		return false;
	snprintf(pattern, sizeof(pattern), "%s/*-gpios", node);
	if (glob(pattern, 0, NULL, &lines))
		return false;
	globfree(&lines);
	return true;
}

static int visit(const char *path, const struct stat *st, int type, struct FTW *where)
{
	char compatible[64], node[PATH_MAX];
	const char *module;

	(void)st;
	if (type != FTW_F || strcmp(path + where->base, "compatible") ||
	    strstr(path, "/over-range/"))
		return 0;

	sysfs_read(path, compatible, sizeof(compatible));
	snprintf(node, sizeof(node), "%.*s", where->base - 1, path);
	module = module_for(compatible);
	if (module || may_be_display(node)) {
		explain_node(node, compatible, module);
		nodes++;
	}
	return 0;
}

enum status explain_absence(void)
{
	char path[PATH_MAX];

	modules_read();
	snprintf(path, sizeof(path), "%s/firmware/devicetree/base", sysfs_root());
	if (nftw(path, visit, OPEN_DIRECTORIES, FTW_PHYS))
		fail(NO_DISPLAY, "no overlay: this system has no device tree to put a display in");
	else if (!nodes)
		fail(NO_DISPLAY, "no overlay: the device tree has no display; %s, %s",
		     "list its wires for hpdisp-setup, starting from \"hpdisp-setup --new PART\"",
		     "or add a shipped overlay's dtoverlay= line to config.txt and reboot");

	snprintf(path, sizeof(path), "%s/class/auxdisplay", sysfs_root());
	if (!nodes && access(path, F_OK))
		fail(NO_DISPLAY, "no module loaded either; once installed, it follows the overlay");
	return NO_DISPLAY;
}
