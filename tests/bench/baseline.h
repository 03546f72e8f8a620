/* SPDX-License-Identifier: GPL-2.0 */
/* What a careful programmer would write in userspace, on libgpiod, for the same boards. */
#ifndef BASELINE_H
#define BASELINE_H

#include "../harness/harness.h"
#include "multiplex.h"

struct baseline;

/* Claims the lines of a board that is wired but not applied. */
struct baseline *baseline_open(struct board *b);

/* For latched parts. Writes only the cells that differ; numbers fill the display. */
void baseline_show(struct baseline *baseline, const char *text);

/* Multiplexes an HDSP-200x in a child, until that is killed. */
pid_t baseline_refresh(struct baseline *baseline, const char *text);

#endif
