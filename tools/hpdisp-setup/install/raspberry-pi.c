// SPDX-License-Identifier: GPL-2.0
/*
 * The Raspberry Pi's firmware, which reads config.txt.
 *
 * Ubuntu keeps its overlays under an os_prefix, and builds that folder anew for
 * each kernel. Debian builds config.txt anew, and appends a file from /etc.
 */
#include <fnmatch.h>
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
	struct strings chances;		/* those that hold on some boards or boots */
	bool never;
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

		config->filtered = filtered_after(lines.at[i], config->filtered);
		if (*line_text(lines.at[i]) == '[')
			config->never = !strncasecmp(line_text(lines.at[i]), "[none]", 6);
		if (!config->never)
			strings_add(config->filtered ? &config->chances : &config->settings,
				    lines.at[i]);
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

/* Each value that the key has under some filter, and then that of setting() */
static struct strings all_values(struct system *sys, const char *key, const char *otherwise)
{
	struct config config = read_config(sys, boot_file(sys, "config.txt"));
	struct strings values = {};

	for (size_t i = 0; i < config.chances.count; i++)
		if (line_value(config.chances.at[i], key))
			strings_add(&values, line_value(config.chances.at[i], key));
	strings_add(&values, setting(sys, key, otherwise));
	return values;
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
	return true;
}

/* U-Boot would load a tree of its own over the firmware's. */
static bool starts_kernel(struct system *sys)
{
	bool has_default = matching_paths(sys, boot_folder(sys), "kernel*.img").count;
	struct strings kernels = all_values(sys, "kernel=", "");
	bool direct = false, through_u_boot = false;

	for (size_t i = 0; i < kernels.count; i++) {
		if (!fnmatch("*u?(-)boot*", kernels.at[i], FNM_EXTMATCH))
			through_u_boot = true;
		else if (*kernels.at[i] || has_default)
			direct = true;
	}
	if (!through_u_boot || !extlinux_loader.recognise(sys))
		return true;
	if (direct)
		sys->obstacle = "config.txt starts U-Boot under a filter; move it under [all]";
	return false;
}

static void places_for(struct system *sys, const char *overlays, struct strings *list)
{
	struct strings systems = all_values(sys, "os_prefix=", "");
	const char *usual = systems.at[systems.count - 1];
	bool two_slots = !strcmp(usual, "current/"), falls_back = false;

	if (two_slots) {
		strings_add(&systems, "new/");
		strings_add(&systems, "old/");
	}
	if (two_slots || path_exists(sys, "/etc/flash-kernel"))
		strings_add(list, UBUNTU_OVERLAYS);

	for (size_t i = 0; i < systems.count; i++) {
		const char *place = boot_file(sys, text("%s%s", systems.at[i], overlays));
		int folder_length = strrchr(place, '/') - place;

		if (path_exists(sys, text("%.*s", folder_length, place)))
			strings_add(list, place);
		/* The firmware looks under an os_prefix only if it finds a README there. */
		if (!two_slots || systems.at[i] == usual)
			falls_back |= !*systems.at[i] || !path_exists(sys, text("%sREADME", place));
	}
	if (falls_back)
		strings_add(list, boot_file(sys, overlays));
}

/* The card may be put into any board, so it serves every filter. */
static void places(struct system *sys, __always_unused const struct installed_overlay *overlay,
		   struct strings *list)
{
	struct strings prefixes = all_values(sys, "overlay_prefix=", "overlays/");

	for (size_t i = 0; i < prefixes.count; i++)
		places_for(sys, prefixes.at[i], list);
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

static const char *enable(struct system *sys, const struct installed_overlay *new)
{
	const char *overlay = text(OVERLAY_PREFIX "%s", new->name);
	const char *path = boot_file(sys, "config.txt");

	if (file_mentions(sys, path, "automatically generated") ||
	    file_mentions(sys, path, DEBIAN_LINES) || path_exists(sys, DEBIAN_LINES))
		enable_in(sys, DEBIAN_LINES, overlay);
	enable_in(sys, path, overlay);
	return misfit(sys, new, sys->loader->trees(sys), NULL);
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

static const char *trees(struct system *sys)
{
	return boot_file(sys, text("%s%s", setting(sys, "os_prefix=", ""),
				   setting(sys, "device_tree=", "")));
}

const struct boot_loader raspberry_pi_loader = {
	.merger = PI_FIRMWARE,
	.recognise = recognise,
	.starts_kernel = starts_kernel,
	.places = places,
	.enable = enable,
	.disable = disable,
	.trees = trees,
};
