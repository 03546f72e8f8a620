// SPDX-License-Identifier: GPL-2.0
/* Armbian's boot script, which takes its settings from armbianEnv.txt. */
#include <string.h>

#include "lib/word.h"
#include "system.h"

#define SETTINGS	"/boot/armbianEnv.txt"
#define FOLDER		"/boot/overlay-user/"
#define KEY		"user_overlays="

/* Of several lines with one key, the last counts. Returns -1 if there is none. */
static int last_line(const struct strings *lines, const char *key)
{
	int i = lines->count - 1;

	while (i >= 0 && !line_value(lines->at[i], key))
		i--;
	return i;
}

static bool recognise(struct system *sys)
{
	struct strings scripts = matching_paths(sys, "/boot", "boot.*");

	if (!path_exists(sys, SETTINGS))
		return false;
	for (size_t i = 0; i < scripts.count; i++)
		if (file_mentions(sys, scripts.at[i], "user_overlays"))
			return true;
	sys->obstacle = "this board's boot script does not read Armbian's user_overlays";
	return false;
}

static void places(__always_unused struct system *sys,
		   __always_unused const struct installed_overlay *overlay, struct strings *list)
{
	strings_add(list, FOLDER);
}

static struct strings owners_overlays(struct system *sys)
{
	struct strings lines = read_lines(sys, SETTINGS), files = {};
	int at = last_line(&lines, KEY);
	char *rest = text("%s", at < 0 ? "" : line_value(lines.at[at], KEY));
	const char *word;

	while ((word = strtok_r(rest, " \t", &rest)))
		if (!starts_with(word, OVERLAY_PREFIX))
			strings_add(&files, text(FOLDER "%s.dtbo", word));
	return files;
}

static const char *enable(struct system *sys, const struct installed_overlay *new)
{
	const char *overlay = text(OVERLAY_PREFIX "%s", new->name);
	struct strings lines = read_lines(sys, SETTINGS), earlier = owners_overlays(sys);
	int at = last_line(&lines, KEY);

	if (at < 0)
		append_line(&lines, text(KEY "%s", overlay));
	else if (!find_word(lines.at[at], overlay))
		lines.at[at] = add_word(lines.at[at], overlay);
	plan_edit(sys, SETTINGS, &lines);
	/* If one overlay fails, the script drops them all, the owner's too. */
	return misfit(sys, new, sys->loader->trees(sys), &earlier);
}

static void disable(struct system *sys, const char *overlay)
{
	struct strings lines = read_lines(sys, SETTINGS);
	struct strings before = read_lines(sys, backup_of(SETTINGS));
	int was = last_line(&before, KEY);
	bool was_empty = was >= 0 && !*line_value(before.at[was], KEY);
	bool first = true;

	for (size_t i = 0; i < lines.count; i++) {
		if (!line_value(lines.at[i], KEY))
			continue;
		if (find_word(lines.at[i], overlay)) {
			lines.at[i] = drop_word(lines.at[i], overlay);
			/* Without a later line, an earlier one would count again. */
			if (first && !was_empty && !*line_value(lines.at[i], KEY))
				lines.at[i] = "";
		}
		first = false;
	}
	plan_undo(sys, SETTINGS, &lines);
}

/* Some scripts put the vendor's folder before fdtfile, and some expect it there. */
static const char *trees(struct system *sys)
{
	struct strings lines = read_lines(sys, SETTINGS);
	struct strings folders = matching_paths(sys, "/boot/dtb", "*");
	int at = last_line(&lines, "fdtfile=");

	strings_add(&folders, "/boot/dtb");
	while (at >= 0 && folders.count) {
		const char *path = text("%s/%s", folders.at[--folders.count],
					line_value(lines.at[at], "fdtfile="));

		if (path_exists(sys, path))
			return path;
	}
	return NULL;
}

const struct boot_loader armbian_loader = {
	.merger = U_BOOT,
	.recognise = recognise,
	.places = places,
	.enable = enable,
	.disable = disable,
	.trees = trees,
	.owners_overlays = owners_overlays,
};
