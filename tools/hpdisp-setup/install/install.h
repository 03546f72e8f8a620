/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The system that an overlay is installed on: this one, or a mounted image.
 *
 * Nothing here knows of wires or displays. An overlay is a blob with a name, and
 * becomes the file hpdisp-NAME.dtbo. A function that returns an int returns 0, or
 * -1 once it has printed the cause and the cure with complain().
 */
#ifndef INSTALL_H
#define INSTALL_H

#include <stdbool.h>
#include <stddef.h>

struct system;

struct installed_overlay {
	const char *name;
	const char *file;	/* without its folder; NULL if it was not recorded */
	const char *board;	/* the first compatible of its tree; likewise */
	const void *blob;	/* has passed fdt_check_full() */
	size_t size;
};

enum driver_state {
	DRIVER_UNKNOWN,		/* there is no kernel to ask */
	DRIVER_MISSING,
	DRIVER_PRESENT,		/* built in, or an installed module */
};

/*
 * Reads the boot files under @root, which is NULL for the running system. Changes
 * nothing, and needs no privilege. A system that is not recognised opens too.
 * Returns NULL, with a message, if @root is no directory.
 */
struct system *system_open(const char *root);

/*
 * The file of the device tree that an image boots with. Returns
 * NULL, with a message that asks for --dtb, if the boot files do not settle it.
 */
const char *system_base_tree(struct system *sys);

/* @module is a name such as "pinctrl-mcp23s08_i2c", in which '-' and '_' are alike. */
enum driver_state system_driver(struct system *sys, const char *module);

/* Whether the kernel, or any of an image's, has PREEMPT_RT. False if that is not known. */
bool system_is_realtime(struct system *sys);

/* Points @list at what system_install() has installed, and counts it. */
size_t system_overlays(struct system *sys, const struct installed_overlay **list);

/*
 * The name under which a wiring file is installed: "~/My Desk.wiring" gives
 * "my-desk". A name, with or without "hpdisp-", gives itself.
 * Returns NULL, with a message, if that leaves no name, too long a one, or that of a
 * display which was installed from a file of another name.
 */
char *system_name(struct system *sys, const char *file, bool removing);

/*
 * Makes @blob, which was made for @tree from a @file that system_name() accepts, load
 * at every boot, and now where the running kernel can. Tells the user, on standard
 * output, what changed and whether to reboot. On a system that is not recognised it
 * writes ./hpdisp-NAME.dtbo, says what to do with it, and returns -1.
 */
int system_install(struct system *sys, const char *file, const void *blob, const void *tree);

/* Undoes system_install(). It is no error if there is nothing to undo. */
int system_remove(struct system *sys, const char *name);

/*
 * For the kernel's update hook. Puts back the overlays' files where the update has
 * dropped them, and removes any that does not fit the new tree.
 */
int system_kernel_updated(struct system *sys, const char *release);

#endif
