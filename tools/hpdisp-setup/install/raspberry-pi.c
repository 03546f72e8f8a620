// SPDX-License-Identifier: GPL-2.0
/*
 * The Raspberry Pi's firmware, which reads config.txt.
 *
 * Ubuntu keeps its overlays under an os_prefix, and builds that folder anew for
 * each kernel. Debian builds config.txt anew, and appends a file from /etc.
 */
#include <string.h>

#include "system.h"

#define HEADING		"# Added by hpdisp-setup"
#define DEBIAN_LINES	"/etc/default/raspi-firmware-custom"
#define UBUNTU_OVERLAYS	"/etc/flash-kernel/dtbs/overlays/"
#define MAX_FILES	16

/* config.txt with the files that it includes. */
struct config {
	struct strings files;
	struct strings settings;	/* the lines that no filter governs */
	struct strings os_prefixes;	/* under any filter */
	bool filtered;
};

static const char *boot_folder(struct system *sys)
{
	return path_exists(sys, "/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
}

static const char *boot_file(struct system *sys, const char *name)
{
	return text("%s/%s", boot_folder(sys), name);
}

/* Whether a filter such as [pi4] governs the lines after this one. */
static bool filtered_after(const char *line, bool filtered)
{
	line = line_text(line);
	return *line == '[' ? strncasecmp(line, "[all]", 5) : filtered;
}

static void read_file(struct system *sys, struct config *config, const char *path)
{
	struct strings lines = read_lines(sys, path);

	strings_add(&config->files, path);
	for (size_t i = 0; i < lines.count; i++) {
		const char *include = line_value(lines.at[i], "include");
		const char *prefix = line_value(lines.at[i], "os_prefix=");

		config->filtered = filtered_after(lines.at[i], config->filtered);
		if (!config->filtered)
			strings_add(&config->settings, lines.at[i]);
		if (prefix)
			strings_add(&config->os_prefixes, prefix);
		if (include && *include && config->files.count < MAX_FILES) {
			bool filtered = config->filtered;

			read_file(sys, config, boot_file(sys, include));
			config->filtered |= filtered;
		}
	}
}

static struct config read_config(struct system *sys, const char *path)
{
	struct config config = {};

	read_file(sys, &config, path);
	return config;
}

static const char *setting(struct system *sys, const char *key, const char *value)
{
	struct config config = read_config(sys, boot_file(sys, "config.txt"));

	for (size_t i = 0; i < config.settings.count; i++)
		value = line_value(config.settings.at[i], key) ?: value;
	return value;
}

static bool recognise(struct system *sys)
{
	const char *path = boot_file(sys, "config.txt");

	if (!path_exists(sys, path))
		return false;
	if (!strcmp(path, "/boot/config.txt") && file_mentions(sys, path, "moved to")) {
		sys->obstacle = "/boot/firmware is not mounted";
		return false;
	}
	/* U-Boot then loads a tree of its own over the firmware's. */
	return !(file_mentions(sys, path, "kernel=u-boot") && extlinux_loader.recognise(sys));
}

static void places(struct system *sys, struct strings *list)
{
	struct config config = read_config(sys, boot_file(sys, "config.txt"));
	const char *overlays = setting(sys, "overlay_prefix=", "overlays/");
	const char *os = setting(sys, "os_prefix=", "");
	bool two_slots = !strcmp(os, "current/");

	if (two_slots) {
		strings_add(&config.os_prefixes, "new/");
		strings_add(&config.os_prefixes, "old/");
	}
	if (two_slots || path_exists(sys, "/etc/flash-kernel"))
		strings_add(list, UBUNTU_OVERLAYS);

	for (size_t i = 0; i < config.os_prefixes.count; i++) {
		const char *prefix = boot_file(sys, config.os_prefixes.at[i]);
		const char *place = text("%s%s", prefix, overlays);
		int folder_length = strrchr(place, '/') - place;

		if (path_exists(sys, text("%.*s", folder_length, place)))
			strings_add(list, place);
	}
	/* The firmware looks under the os_prefix only if it finds a README there. */
	if (!*os || !path_exists(sys, boot_file(sys, text("%s%sREADME", os, overlays))))
		strings_add(list, boot_file(sys, overlays));
}

static bool loads(const char *line, const char *overlay)
{
	const char *value = line_value(line, "dtoverlay=");
	size_t length = strlen(overlay);

	return value && strcspn(value, ",: \t") == length && !strncmp(value, overlay, length);
}

/* Whether deleting the [all] at @at would put a later setting under an earlier filter. */
static bool ends_a_filter(const struct strings *lines, size_t at)
{
	bool filtered = false;

	for (size_t i = 0; i < at; i++)
		filtered = filtered_after(lines->at[i], filtered) ||
			   line_value(lines->at[i], "include");
	for (size_t i = at + 1; filtered && i < lines->count; i++) {
		const char *text = line_text(lines->at[i]);

		filtered = filtered_after(text, true);
		if (filtered && *text && *text != '#')
			return true;
	}
	return false;
}

static struct strings lines_without(struct system *sys, const char *path, const char *overlay)
{
	struct strings lines = read_lines(sys, path);

	for (size_t i = 0; i < lines.count; i++) {
		if (!loads(lines.at[i], overlay))
			continue;
		lines.at[i] = "";
		if (i < 2 || strcmp(line_text(lines.at[i - 2]), HEADING) ||
		    strcmp(line_text(lines.at[i - 1]), "[all]"))
			continue;
		lines.at[i - 2] = "";
		if (!ends_a_filter(&lines, i - 1))
			lines.at[i - 1] = "";
	}
	return lines;
}

static void enable_in(struct system *sys, const char *path, const char *overlay)
{
	struct config config = read_config(sys, path);

	for (size_t i = 0; i < config.settings.count; i++)
		if (loads(config.settings.at[i], overlay))
			return;

	/* A line that is left under a filter could load the overlay a second time. */
	for (size_t i = 0; i < config.files.count; i++) {
		struct strings lines = lines_without(sys, config.files.at[i], overlay);

		if (!strcmp(config.files.at[i], path)) {
			append_line(&lines, HEADING);
			append_line(&lines, "[all]");
			append_line(&lines, text("dtoverlay=%s", overlay));
		}
		plan_edit(sys, config.files.at[i], &lines);
	}
}

static void enable(struct system *sys, const char *overlay)
{
	const char *path = boot_file(sys, "config.txt");

	if (file_mentions(sys, path, "automatically generated") ||
	    file_mentions(sys, path, DEBIAN_LINES) || path_exists(sys, DEBIAN_LINES))
		enable_in(sys, DEBIAN_LINES, overlay);
	enable_in(sys, path, overlay);
}

static void disable(struct system *sys, const char *overlay)
{
	struct config config = read_config(sys, boot_file(sys, "config.txt"));
	struct strings lines = lines_without(sys, DEBIAN_LINES, overlay);

	plan_undo(sys, DEBIAN_LINES, &lines);
	if (lines.count && !*join_lines(&lines))
		plan_delete(sys, DEBIAN_LINES);

	for (size_t i = 0; i < config.files.count; i++) {
		lines = lines_without(sys, config.files.at[i], overlay);
		plan_undo(sys, config.files.at[i], &lines);
	}
}

/* The firmware picks a tree for the board that it finds, so an image must leave no choice. */
static const char *base_tree(struct system *sys)
{
	const char *folder = boot_file(sys, setting(sys, "os_prefix=", ""));
	const char *name = setting(sys, "device_tree=", "");
	struct strings trees = matching_paths(sys, folder, *name ? name : "*.dtb");

	return trees.count == 1 ? trees.at[0] : NULL;
}

const struct boot_loader raspberry_pi_loader = {
	.recognise = recognise,
	.places = places,
	.enable = enable,
	.disable = disable,
	.base_tree = base_tree,
};
