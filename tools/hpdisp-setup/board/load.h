/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_LOAD_H
#define SETUP_LOAD_H

/* Reads a .dtb file, or a folder such as /proc/device-tree. A failure ends the program. */
void *tree_load(const char *path);

/* The folder that has the running board's tree, if this is a board */
const char *live_tree(void);

/* The header and the buses that every Raspberry Pi has, with no pin taken */
void *tree_of_any_pi(void);

#endif
