/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What lies around the displays: the device tree's nodes, bound or not, their GPIO lines, and
 * the kernel's log. Nothing here prints or changes anything. Results are in the arena.
 */
#ifndef HPDISPCTL_SYSTEM_H
#define HPDISPCTL_SYSTEM_H

#include "../display/display.h"
#include "lib/memory.h"

#define DEVICE_TREE	"/firmware/devicetree/base"

struct node {
	const char *path;	/* its folder in sysfs */
	const char *compatible;
	const char *module;	/* NULL if it is bound, or if none is installed */
	const char *device;	/* its name on its bus and in the log, or NULL */
	const char *display;	/* hpdispN, or NULL if it is not bound */
	struct node *next;
};

struct line {
	const char *property;
	int index;
	const char *controller;	/* its label, or else its node's name */
	int offset;
	const char *name;	/* such as GPIO17, or empty */
	bool active_low;
	const char *owner;	/* NULL if the line is free, or if there is an @error */
	int error;		/* -ENODEV if the controller has no driver */
	struct line *next;
};

/* Each file below uses only those before it. */

/* tree.c */
/* The paths that match, in order */
__printf(1, 2) struct strings paths_like(const char *format, ...);
/* Where a link leads, or an empty string */
const char *path_behind(const char *folder, const char *link);
/* Up to its first NUL or line end; empty if there is no such file */
const char *first_line(const char *folder, const char *name);
/* The live tree's nodes that have the property */
struct strings tree_nodes_with(const char *property);
/* Returns the number of cells, or -1 if there is no such property. */
int tree_cells(const char *node, const char *property, uint32_t **cells);

/* log.c: the drivers' lines, without the text that they quote. Returns 0 or -errno. */
int log_read(struct strings *lines);

/* lines.c */
struct line *lines_of(const char *node);
const char *line_place(const struct line *line);

/* modules.c: NULL if none is known */
const char *module_for(const char *compatible);

/* nodes.c */
struct node *nodes_find(void);

/* absent.c: adds a sentence for each display that is missing, with the cause. */
void absences_find(const struct node *nodes, bool any_display, struct strings *causes);

#endif
