// SPDX-License-Identifier: GPL-2.0
/* Finding displays, and choosing among them */
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

/* Fails for another driver's device, and for one that has just gone. */
static bool describe(struct display *disp, const char *name)
{
	disp->number = number_of(name);
	if (disp->number < 0)
		return false;

	snprintf(disp->name, sizeof(disp->name), PREFIX "%d", disp->number);
	attr_read(disp, "label", disp->label, sizeof(disp->label));
	disp->label[strcspn(disp->label, "\n")] = '\0';
	attr_read(disp, "device/of_node/compatible", disp->compatible, sizeof(disp->compatible));
	part_describe(disp, &disp->part);
	disp->columns = attr_number(disp, "columns");
	disp->rows = attr_number(disp, "rows");
	return disp->columns > 0 && disp->rows > 0 && disp->columns <= MAX_CELLS / disp->rows;
}

/* Of /dev/hpdispN, a link to it such as /dev/lcd, or the folder in sysfs */
static int number_at(const char *path)
{
	char real[PATH_MAX];

	return number_of(basename(realpath(path, real) ? real : path));
}

/* A name or number goes before a label. */
static enum status choose(const char *wanted, struct display *list, int *count)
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

/* All displays in order, or only the @wanted one. */
enum status displays_find(const char *wanted, struct display **list, int *count)
{
	struct dirent **entries;
	char path[PATH_MAX];
	int total;

	*list = NULL;
	*count = 0;
	snprintf(path, sizeof(path), "%s/class/auxdisplay", sysfs_root());
	total = scandir(path, &entries, NULL, versionsort);
	if (total < 0 && errno == ENOENT)
		return explain_absence();
	if (total < 0)
		return fail(errno == EACCES ? NO_PERMISSION : FAILED, "%s: %m", path);

	*list = allocate((total + 1) * sizeof(**list));
	for (int i = 0; i < total; i++) {
		if (describe(&(*list)[*count], entries[i]->d_name))
			++*count;
		free(entries[i]);
	}
	free(entries);

	if (!*count)
		return explain_absence();
	return wanted ? choose(wanted, *list, count) : OK;
}
