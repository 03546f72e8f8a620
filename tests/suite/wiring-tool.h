/* SPDX-License-Identifier: GPL-2.0 */
/* hpdisp-setup in the guest, where the rig's "soc" stands for a Pi's header */
#ifndef SUITE_WIRING_TOOL_H
#define SUITE_WIRING_TOOL_H

#include "../harness/harness.h"

/* Returns whether the tool accepts the file. A refusal must name its line. */
bool set_up(const char *file);
const char *tool_messages(void);

/* Each of these goes by the last overlay that set_up() has made. */
/* Wires a model, and binds the driver. */
struct board *bind_overlay(const char *spec);
/* A property of the display's node, or NULL */
const void *made_property(const struct board *b, const char *name, int *size);
/* The board's tree with the overlay in it */
void save_merged(const char *path);

/* Sets a property in the running tree, by an overlay whose number it returns. */
int overlay_property(const char *path, const char *name, const void *value, size_t size);

#endif
