// SPDX-License-Identifier: GPL-2.0
/* Why a display is missing: compare the live device tree with the drivers, lines and log. */
#include <errno.h>
#include <string.h>

#include "lib/word.h"
#include "system.h"

static const char *cause_in_lines(const struct node *node)
{
	for (const struct line *line = lines_of(node->path); line; line = line->next) {
		if (line->error == -ENODEV)
			return text("%s waits for %s, which has no driver or does not answer",
				    line->property, line->controller);
		if (line->owner)
			return text("%s needs %s, which is taken by %s", line->property,
				    line_place(line), line->owner);
	}
	return NULL;
}

/* The driver's last words, and not the driver core's after them */
static const char *cause_in_log(const struct node *node)
{
	const char *prefix = text(" %s %s: ", node->module, node->device ? node->device : "");
	struct strings log;

	log_read(&log);
	while (log.count--) {
		const char *words = strstr(log.at[log.count], prefix);

		if (!words || strstr(words, "probe with driver"))
			continue;

		/* dev_err_probe() starts with "error -EINVAL: ". */
		words += strlen(prefix);
		if (starts_with(words, "error ") && strstr(words, ": "))
			words = strstr(words, ": ") + 2;
		return words;
	}
	return NULL;
}

static const char *explain_node(const struct node *node)
{
	const char *what = text("node %s (%s)", basename(node->path), node->compatible), *cause;

	if (node_is_disabled(node->path))
		return text("%s is disabled in the device tree", what);
	if (!node->module)
		return text("no module is installed for %s: %s", what,
			    "if that is one of hpdisp's parts, install hpdisp for this kernel");
	if (!paths_like("%s/bus/{platform,spi}/drivers/%s", sysfs_root(), node->module).count)
		return text("no module loaded for %s: run \"sudo modprobe %s\"; %s", what,
			    node->module, "if it is not found, install it for this kernel");

	cause = cause_in_lines(node) ?: cause_in_log(node);
	if (cause)
		return text("the probe of %s failed: %s", what, cause);
	return text("the overlay is there, but the probe of %s failed %s; %s", what,
		    "or waits for a bus, PWM or supply", "\"sudo hpdispctl report\" may say more");
}

void absences_find(const struct node *nodes, bool any_display, struct strings *causes)
{
	/* Beside a display that works, a disabled one is taken to be meant. */
	for (const struct node *node = nodes; node; node = node->next)
		if (!node->display && !(any_display && node_is_disabled(node->path)))
			strings_add(causes, explain_node(node));
	if (nodes || any_display)
		return;

	if (!*path_behind(sysfs_root(), DEVICE_TREE))
		strings_add(causes,
			    "no overlay: this system has no device tree to put a display in");
	else
		strings_add(causes, text("no overlay: the device tree has no display; %s %s, %s",
					 "list its wires for hpdisp-setup, starting from",
					 "\"hpdisp-setup --new PART\"",
					 "or add a shipped overlay's dtoverlay= line and reboot"));
	if (!*path_behind(sysfs_root(), "class/auxdisplay"))
		strings_add(causes,
			    "no module loaded either; once installed, it follows the overlay");
}
