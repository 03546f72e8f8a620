/* SPDX-License-Identifier: GPL-2.0 */
/* A tree as source text, for dtc */
#ifndef SETUP_SOURCE_H
#define SETUP_SOURCE_H

#include "node.h"

/* @node's properties and children, in braces after @title. A phandle is left to its label. */
const char *node_source(const struct node *node, const char *title);

#endif
