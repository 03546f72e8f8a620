/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_OVERLAY_H
#define SETUP_OVERLAY_H

#include "../board/plan.h"

/* The flattened overlay. It depends on what the file says, and not on its name or spelling. */
void *overlay_build(const struct plan *plan);

/* The same overlay as source, which dtc compiles with no other file */
const char *overlay_source(const struct plan *plan);

#endif
