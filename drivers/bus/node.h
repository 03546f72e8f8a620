/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a display's node. What is wrong is logged under its property's name. */
#ifndef HPDISP_BUS_NODE_H
#define HPDISP_BUS_NODE_H

#include <linux/types.h>

#define HPDISP_MAX_ROWS		64

struct device;

/* Reads an optional property of one cell, leaving @value alone if it is absent. */
int hpdisp_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

/* Reads display-height-chars. */
int hpdisp_read_rows(struct device *dev, u32 *rows);

/*
 * Returns the cells of a chain, whose length no lines tell. @width and @rows are
 * the defaults, and a @width of 0 makes display-width-chars required.
 */
int hpdisp_read_chain(struct device *dev, u32 package_width, u32 width, u32 *rows);

#endif
