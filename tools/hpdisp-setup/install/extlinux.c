// SPDX-License-Identifier: GPL-2.0
/*
 * U-Boot's extlinux.conf, which has an "fdtoverlays" line in each entry.
 *
 * Where Debian's u-boot-menu writes the file, it is edited all the same, and the
 * overlay is put where u-boot-update will find it when it next writes the file. But
 * u-boot-update gives an overlay to every kernel, so one that fits only some is kept
 * out of its sight, and drops out of the file when that is next written.
 */
#include <string.h>
#include <sys/stat.h>

#include "lib/message.h"
#include "lib/word.h"
#include "system.h"

#define FOLDER		"/boot/extlinux"
#define CONF		FOLDER "/extlinux.conf"
#define UNSEEN_FOLDER	"some-kernels/"
#define MENU_SETTINGS	"/etc/u-boot-menu/conf.d"

/* The lines of one entry, by their indices. 0 stands for none, as "label" comes first. */
struct entry {
	const char *label;
	size_t kernel, tree, overlays;
	bool rescue;
};

/* What follows a keyword, each of which has two names. */
static const char *either(const char *line, const char *a, const char *b)
{
	return line_value(line, a) ?: line_value(line, b);
}

static const char *kernel_in(const char *line)
{
	return either(line, "linux", "kernel");
}

static const char *tree_in(const char *line)
{
	return either(line, "fdt", "devicetree");
}

static const char *tree_folder_in(const char *line)
{
	return either(line, "fdtdir", "devicetreedir");
}

static const char *overlays_in(const char *line)
{
	return either(line, "fdtoverlays", "devicetree-overlay");
}

/* Reads the first entry with a kernel from line @at on, and moves @at past it. */
static bool next_entry(const struct strings *lines, size_t *at,
		       struct entry *entry)
{
	*entry = (struct entry){};
	for (; *at < lines->count; ++*at) {
		const char *line = lines->at[*at];
		const char *label = line_value(line, "label");

		if (label && entry->kernel)
			break;
		if (label)
			*entry = (struct entry){ .label = label };
		else if (!entry->label)
			continue;
		else if (kernel_in(line))
			entry->kernel = *at;
		else if (tree_in(line) || tree_folder_in(line))
			entry->tree = *at;
		else if (overlays_in(line))
			entry->overlays = *at;
		else if (line_value(line, "append"))
			entry->rescue = find_word(line, "single");
	}
	return entry->kernel;
}

static struct entry default_entry(const struct strings *lines)
{
	struct entry entry, chosen = {};
	const char *label = "";
	size_t at = 0;

	for (size_t i = 0; i < lines->count; i++)
		label = line_value(lines->at[i], "default") ?: label;
	while (next_entry(lines, &at, &entry))
		if (!chosen.kernel || !strcmp(entry.label, label))
			chosen = entry;
	return chosen;
}

static const char *default_kernel(struct system *sys)
{
	struct strings lines = read_lines(sys, CONF);
	struct entry entry = default_entry(&lines);

	return entry.kernel ? kernel_in(lines.at[entry.kernel]) : NULL;
}

static bool recognise(struct system *sys)
{
	return default_kernel(sys);
}

/* U-Boot's paths start at the top of the partition that has extlinux.conf. */
static bool boot_is_a_partition(struct system *sys)
{
	const char *kernel = default_kernel(sys);
	struct stat root, boot;

	if (*kernel == '/' && path_exists(sys, text("/boot%s", kernel)))
		return true;
	if (!strncmp(kernel, "/boot/", 6))
		return false;
	return !stat(host_path(sys, "/"), &root) && !stat(host_path(sys, "/boot"), &boot) &&
	       root.st_dev != boot.st_dev;
}

static const char *from_u_boot(struct system *sys, const char *path)
{
	if (*path != '/')
		return text(FOLDER "/%s", path);
	return boot_is_a_partition(sys) ? text("/boot%s", path) : path;
}

static bool has_menu(struct system *sys)
{
	return path_exists(sys, "/usr/sbin/u-boot-update") ||
	       file_mentions(sys, CONF, "u-boot-update");
}

/* The folder that one of u-boot-menu's files of shell variables sets, or else @folder. */
static const char *menu_folder_in(struct system *sys, const char *path, const char *folder)
{
	struct strings lines = read_lines(sys, path);

	for (size_t i = 0; i < lines.count; i++) {
		const char *value = line_value(lines.at[i], "U_BOOT_FDT_OVERLAYS_DIR=");

		if (!value)
			continue;
		value += strspn(value, "\"'");
		folder = text("%.*s", (int)strcspn(value, "\"' \t"), value);
	}
	return folder;
}

static const char *menu_folder(struct system *sys)
{
	static const char * const sources[] = { "/usr/share/u-boot-menu/conf.d", MENU_SETTINGS };
	const char *folder = menu_folder_in(sys, "/etc/default/u-boot", "");

	for (size_t i = 0; i < ARRAY_SIZE(sources); i++) {
		struct strings files = matching_paths(sys, sources[i], "*.conf");

		for (size_t j = 0; j < files.count; j++)
			folder = menu_folder_in(sys, files.at[j], folder);
	}
	if (strpbrk(folder, "$`"))
		sys->unreadable = "U_BOOT_FDT_OVERLAYS_DIR, which is not a plain path";
	return *folder ? folder : "/boot/dtbo";
}

/* As U-Boot names it, with a final slash. */
static const char *overlay_folder(struct system *sys)
{
	const char *folder;

	if (!has_menu(sys)) {
		if (*default_kernel(sys) != '/')
			return "../dtbo/";
		return boot_is_a_partition(sys) ? "/dtbo/" : "/boot/dtbo/";
	}
	folder = menu_folder(sys);
	return folder[strlen(folder) - 1] == '/' ? folder : text("%s/", folder);
}

static const char *trees_of(struct system *sys, const struct strings *lines,
			    const struct entry *entry)
{
	const char *line = lines->at[entry->tree];

	if (!entry->tree)
		return NULL;
	return from_u_boot(sys, tree_in(line) ?: tree_folder_in(line));
}

static struct strings owners_overlays_of(struct system *sys, const struct strings *lines,
					 const struct entry *entry)
{
	char *rest = text("%s", entry->overlays ? overlays_in(lines->at[entry->overlays]) : "");
	struct strings files = {};
	const char *word;

	while ((word = strtok_r(rest, " \t", &rest)))
		if (!starts_with(basename(word), OVERLAY_PREFIX))
			strings_add(&files, from_u_boot(sys, word));
	return files;
}

static const char *misfit_in(struct system *sys, const struct strings *lines,
			     const struct entry *entry, const struct installed_overlay *overlay)
{
	struct strings earlier = owners_overlays_of(sys, lines, entry);

	return misfit(sys, overlay, trees_of(sys, lines, entry), &earlier);
}

static bool must_hide(struct system *sys, const struct installed_overlay *overlay)
{
	struct strings lines = read_lines(sys, CONF);
	bool fits = false, misfits = false;
	struct entry entry;
	size_t at = 0;

	while (has_menu(sys) && next_entry(&lines, &at, &entry)) {
		if (entry.rescue)
			continue;
		if (misfit_in(sys, &lines, &entry, overlay))
			misfits = true;
		else
			fits = true;
	}
	return fits && misfits;
}

static void places(struct system *sys, const struct installed_overlay *overlay,
		   struct strings *list)
{
	struct strings kernels = matching_paths(sys, "/boot", "vmlinu[xz]-*");
	bool hide = overlay && must_hide(sys, overlay);

	if (hide || !overlay)
		strings_add(list, from_u_boot(sys, text("%s" UNSEEN_FOLDER, overlay_folder(sys))));
	if (hide) {
		complain("%s fits only some kernels, so u-boot-update will drop it. %s",
			 overlay->name, "Install it again after each run of that.");
		return;
	}
	strings_add(list, from_u_boot(sys, overlay_folder(sys)));

	/* From 4.2.4, u-boot-menu prefers a folder whose name ends in the kernel's release. */
	for (size_t i = 0; has_menu(sys) && i < kernels.count; i++) {
		const char *folder = text("%s%s/", from_u_boot(sys, menu_folder(sys)),
					  strchr(kernels.at[i], '-') + 1);

		if (path_exists(sys, folder))
			strings_add(list, folder);
	}
}

static const char *menu_file(const char *overlay)
{
	return text(MENU_SETTINGS "/zz-%s.conf", overlay);
}

static void enable_in_menu(struct system *sys, const char *overlay)
{
	const char *content = text("%s\n%s %s.dtbo}\"\n",
				   "# Added by hpdisp-setup. An empty list already stands for every overlay.",
				   "U_BOOT_FDT_OVERLAYS=\"${U_BOOT_FDT_OVERLAYS:+$U_BOOT_FDT_OVERLAYS",
				   overlay);

	plan_write(sys, menu_file(overlay), content, strlen(content));
}

static void drop_from(struct strings *lines, size_t at, const char *file)
{
	if (!overlays_in(lines->at[at]) || !find_word(lines->at[at], file))
		return;
	lines->at[at] = drop_word(lines->at[at], file);
	if (!*overlays_in(lines->at[at]))
		lines->at[at] = "";
}

static bool is_hidden(const char *words, const char *path)
{
	return find_word(words, text(UNSEEN_FOLDER "%s", basename(path)));
}

static void enable_in_entry(struct strings *lines, const struct entry *entry, const char *path)
{
	size_t after = entry->tree ?: entry->kernel;
	const char *line = lines->at[entry->overlays ?: after];

	if (!entry->tree)
		complain("U-Boot may skip the overlays of entry '%s', %s",
			 entry->label, "which has no fdt or fdtdir line");
	if (!entry->overlays)
		insert_line(lines, after, text("%.*sfdtoverlays %s",
					       (int)strspn(line, " \t"), line, path));
	else if (!find_word(line, basename(path)) || is_hidden(line, path) != is_hidden(path, path))
		lines->at[entry->overlays] = add_word(drop_word(line, basename(path)), path);
}

static const char *enable(struct system *sys, const struct installed_overlay *overlay)
{
	const char *file = text(OVERLAY_PREFIX "%s.dtbo", overlay->name), *why = NULL;
	const char *path = text("%s%s%s", overlay_folder(sys),
				must_hide(sys, overlay) ? UNSEEN_FOLDER : "", file);
	struct strings lines = read_lines(sys, CONF);
	bool fits_any = false;
	struct entry entry;
	size_t at = 0;

	if (has_menu(sys))
		enable_in_menu(sys, text(OVERLAY_PREFIX "%s", overlay->name));
	while (next_entry(&lines, &at, &entry)) {
		/* A rescue entry stays as a way to boot without the overlay. */
		if (entry.rescue)
			continue;
		why = misfit_in(sys, &lines, &entry, overlay);
		fits_any |= !why;
		if (why) {
			complain("entry '%s' boots without the display: the overlay %s",
				 entry.label, why);
			drop_from(&lines, entry.overlays, file);
		} else {
			enable_in_entry(&lines, &entry, path);
		}
	}
	plan_edit(sys, CONF, &lines);
	return fits_any ? NULL : why;
}

static void disable(struct system *sys, const char *overlay)
{
	const char *file = text("%s.dtbo", overlay);
	struct strings lines = read_lines(sys, CONF);

	for (size_t i = 0; i < lines.count; i++)
		drop_from(&lines, i, file);
	plan_undo(sys, CONF, &lines);
	plan_delete(sys, menu_file(overlay));
}

static const char *trees(struct system *sys)
{
	struct strings lines = read_lines(sys, CONF);
	struct entry entry = default_entry(&lines);

	return trees_of(sys, &lines, &entry);
}

static struct strings owners_overlays(struct system *sys)
{
	struct strings lines = read_lines(sys, CONF);
	struct entry entry = default_entry(&lines);

	return owners_overlays_of(sys, &lines, &entry);
}

const struct boot_loader extlinux_loader = {
	.merger = U_BOOT,
	.recognise = recognise,
	.places = places,
	.enable = enable,
	.disable = disable,
	.trees = trees,
	.owners_overlays = owners_overlays,
};
