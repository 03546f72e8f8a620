// SPDX-License-Identifier: GPL-2.0
/* Finding displays, and choosing among them */
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "display.h"
#include "lib/memory.h"
#include "lib/word.h"

#define PREFIX		"hpdisp"

static int number_of(const char *name)
{
	int number;

	if (strncmp(name, PREFIX, strlen(PREFIX)))
		return -1;
	return parse_int(name + strlen(PREFIX), 0, INT_MAX, &number) ? number : -1;
}

static ino_t folder_of(const struct display *disp)
{
	struct stat folder;

	return stat(attr_path(disp, "."), &folder) ? 0 : folder.st_ino;
}

static void take_variable(const char *uevent, const char *name, char *value, size_t size)
{
	const char *found = strstr(uevent, name);

	if (!found)
		return;
	found += strlen(name);
	snprintf(value, size, "%.*s", (int)strcspn(found, "\n"), found);
}

/* A container hides the device tree, but the device's uevent still names the node. */
static void identify(struct display *disp)
{
	char uevent[VALUE_SIZE], device[PATH_MAX];

	attr_read(disp, "label", disp->label, sizeof(disp->label));
	disp->label[strcspn(disp->label, "\n")] = '\0';
	disp->labelled = node_has(disp, "label") || !realpath(attr_path(disp, "device"), device) ||
			 strcmp(disp->label, basename(device));

	attr_read(disp, "device/of_node/compatible", disp->compatible, sizeof(disp->compatible));
	attr_read(disp, "device/uevent", uevent, sizeof(uevent));
	take_variable(uevent, "OF_FULLNAME=", disp->node, sizeof(disp->node));
	take_variable(uevent, "OF_COMPATIBLE_0=", disp->compatible, sizeof(disp->compatible));
	disp->folder = folder_of(disp);
}

/* Fails for another driver's device, and for one that has just gone. */
static bool describe(struct display *disp, const char *name)
{
	*disp = (struct display){ .number = number_of(name) };
	if (disp->number < 0)
		return false;

	snprintf(disp->name, sizeof(disp->name), PREFIX "%d", disp->number);
	identify(disp);
	part_describe(disp, &disp->part);
	disp->draws = attr_exists(disp, "udc");
	disp->columns = attr_number(disp, "columns");
	disp->rows = attr_number(disp, "rows");
	return disp->columns > 0 && disp->rows > 0 && disp->columns <= MAX_CELLS / disp->rows;
}

/* All displays in order, for the caller to free. Returns 0 or a negative errno. */
static int scan(struct display **list, int *count)
{
	struct dirent **entries;
	char path[PATH_MAX];
	int total, error;

	snprintf(path, sizeof(path), "%s/class/auxdisplay", sysfs_root());
	total = scandir(path, &entries, NULL, versionsort);
	error = errno;
	*list = resize(NULL, total < 0 ? 0 : total, sizeof(**list));
	*count = 0;
	if (total < 0)
		return error == ENOENT ? 0 : -error;

	for (int i = 0; i < total; i++) {
		if (describe(&(*list)[*count], entries[i]->d_name))
			++*count;
		free(entries[i]);
	}
	free(entries);
	return 0;
}

/* The same in the arena */
int displays_list(struct display **list, int *count)
{
	struct display *found;
	int ret = scan(&found, count);

	*list = memcpy(allocate(*count * sizeof(*found)), found, *count * sizeof(*found));
	free(found);
	return ret;
}

/* False once it has been unbound, even if it or another now has its number */
bool display_is_there(const struct display *disp)
{
	return folder_of(disp) == disp->folder;
}

bool display_find_again(struct display *disp)
{
	struct display *list;
	bool found = false;
	int count;

	scan(&list, &count);
	for (int i = 0; i < count && !found; i++) {
		found = !strcmp(list[i].node, disp->node);
		if (found)
			*disp = list[i];
	}
	free(list);
	return found;
}

/* Of /dev/hpdispN, a link to it such as /dev/lcd, or the folder in sysfs */
static int number_at(const char *path)
{
	char real[PATH_MAX];

	return number_of(basename(realpath(path, real) ? real : path));
}

/* Leaves only the @wanted one in the list. A name or number goes before a label. */
enum status display_choose(const char *wanted, struct display *list, int *count)
{
	int number = strchr(wanted, '/') ? number_at(wanted) : number_of(wanted);
	int found = -1, labelled = 0;

	parse_int(wanted, 0, INT_MAX, &number);
	for (int i = 0; i < *count; i++) {
		if (list[i].number == number) {
			found = i;
			labelled = 0;
			break;
		}
		if (!strcmp(list[i].label, wanted)) {
			found = i;
			labelled++;
		}
	}
	if (found < 0)
		return fail(NO_DISPLAY, "no display \"%s\"; see \"hpdispctl list\"", wanted);
	if (labelled > 1)
		return fail(USAGE, "%d displays have the label \"%s\"; give a number", labelled,
			    wanted);
	list[0] = list[found];
	*count = 1;
	return OK;
}
