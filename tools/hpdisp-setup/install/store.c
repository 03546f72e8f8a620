// SPDX-License-Identifier: GPL-2.0
/*
 * The record of what is installed, which no kernel update touches. It has a copy of each
 * overlay and, beside it, the names of its wiring file and its board. Release 0.3.0 kept
 * only the copy.
 */
#include <ctype.h>
#include <libfdt.h>
#include <string.h>
#include <unistd.h>

#include "../board/tree.h"
#include "lib/message.h"
#include "system.h"

#define STATE		"/var/lib/hpdisp"
#define STORE		STATE "/overlays"
/* A Pi 5 has failed to load a path of more than 63 characters, such as Ubuntu's can be. */
#define MAX_NAME	32

static const char *copy_of(const char *name)
{
	return text(STORE "/" OVERLAY_PREFIX "%s.dtbo", name);
}

static const char *origin_of(const char *name)
{
	return text(STORE "/" OVERLAY_PREFIX "%s.origin", name);
}

bool store_has(struct system *sys, const char *name)
{
	return path_exists(sys, copy_of(name));
}

/* The origin has the board on its first line, and the file as the rest. */
static struct installed_overlay store_read(struct system *sys, const char *name)
{
	struct installed_overlay overlay = { .name = name };
	size_t size;
	char *origin = file_contents(sys, origin_of(name), &size);

	overlay.blob = read_tree(sys, copy_of(name), &overlay.size);
	if (origin && size && origin[size - 1] == '\n') {
		origin[size - 1] = '\0';
		overlay.board = strsep(&origin, "\n");
		overlay.file = origin;
	}
	return overlay;
}

size_t system_overlays(struct system *sys, const struct installed_overlay **list)
{
	struct strings files = matching_paths(sys, STORE, OVERLAY_PREFIX "*.dtbo");
	struct installed_overlay *found = allocate(files.count * sizeof(*found));
	size_t count = 0;

	for (size_t i = 0; i < files.count; i++) {
		char *name = text("%s", files.at[i] + strlen(STORE "/" OVERLAY_PREFIX));

		*strrchr(name, '.') = '\0';
		found[count] = store_read(sys, name);
		if (found[count].blob)
			count++;
		else
			complain("%s%s cannot be read: install it again", sys->root, files.at[i]);
	}
	*list = found;
	return count;
}

bool plan_store(struct system *sys, const struct installed_overlay *overlay)
{
	const char *origin = text("%s\n%s\n", overlay->board, overlay->file);
	bool is_new = !file_equals(sys, origin_of(overlay->name), origin, strlen(origin));

	plan_write(sys, copy_of(overlay->name), overlay->blob, overlay->size);
	plan_write(sys, origin_of(overlay->name), origin, strlen(origin));
	return is_new;
}

void plan_forget(struct system *sys, const char *name)
{
	plan_delete_last(sys, copy_of(name));
	plan_delete_last(sys, origin_of(name));
}

void store_tidy(struct system *sys)
{
	if (!rmdir(host_path(sys, STORE)))
		rmdir(host_path(sys, STATE));
}

char *overlay_name(const char *file)
{
	const char *start = basename(file);
	const char *end = strrchr(start, '.');
	char *name = allocate(strlen(start) + 1);
	size_t length = 0;

	if (!end || end == start)
		end = start + strlen(start);
	for (const char *at = start; at < end; at++) {
		if (isascii(*at) && (isalnum(*at) || *at == '_'))
			name[length++] = tolower(*at);
		else if (length && name[length - 1] != '-')
			name[length++] = '-';
	}
	if (length && name[length - 1] == '-')
		name[--length] = '\0';
	while (!strncmp(name, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX))) {
		length -= strlen(OVERLAY_PREFIX);
		memmove(name, name + strlen(OVERLAY_PREFIX), length + 1);
	}

	if (length && length <= MAX_NAME)
		return name;
	complain("%s: the overlay takes the file's name, which needs 1 to %d letters or digits",
		 file, MAX_NAME);
	return NULL;
}

static const char *stem(const char *file)
{
	const char *name = basename(file), *dot = strrchr(name, '.');

	return dot && same(dot, ".wiring") ? text("%.*s", (int)(dot - name), name) : name;
}

static void name_is_taken(const char *file, const char *name, const char *owner)
{
	reject(file,
	       "its name would be \"%s\", which %s has; rename it, or first run \"hpdisp-setup %s --remove\"",
	       name, owner, name);
}

char *system_name(struct system *sys, const char *file, bool removing)
{
	char *name = overlay_name(file);
	const char *owner = name && store_has(sys, name) ? store_read(sys, name).file : NULL;
	const char *base = basename(file);

	if (!owner || !strcmp(stem(owner), stem(file)))
		return name;
	if (!removing) {
		name_is_taken(file, name, text("the display of %s", owner));
		return NULL;
	}
	if (same(base, name) || same(base, text(OVERLAY_PREFIX "%s", name)) ||
	    same(base, basename(copy_of(name))))
		return name;
	reject(file,
	       "it is not installed, and \"%s\" is the display of %s; to remove that, give its name",
	       name, owner);
	return NULL;
}

const char *overlay_device(const void *blob)
{
	for (int node = 0; node >= 0; node = tree_next(blob, node))
		if (tree_has(blob, node, "compatible") && !tree_has(blob, node, "gpio-controller"))
			return tree_name(blob, node);
	return "";
}

static const char *label_in(const void *blob)
{
	int node = 0;

	while (node >= 0 && !tree_has(blob, node, "label"))
		node = tree_next(blob, node);
	return tree_string(blob, node, "label");
}

bool store_admits(struct system *sys, const struct installed_overlay *overlay)
{
	struct installed_overlay old = store_read(sys, overlay->name);
	const char *label = label_in(overlay->blob);

	if (!old.blob || old.file || same(stem(overlay->file), overlay->name))
		return true;
	/* No record says whose it is, and the name may be that of several files. */
	if (*label && *label_in(old.blob) ? !strcmp(label, label_in(old.blob)) :
	    !strcmp(overlay_device(overlay->blob), overlay_device(old.blob)))
		return true;
	name_is_taken(overlay->file, overlay->name, "what seems to be another display");
	return false;
}
