/* SPDX-License-Identifier: GPL-2.0 */
/* The baseline's refresh of an HDSP-200x. It needs no rig, so it runs on a Pi too. */
#ifndef MULTIPLEX_H
#define MULTIPLEX_H

#include <sys/types.h>

#include "../harness/lines.h"

#define BASELINE_PRIORITY	90
#define MAX_CELLS		512

/* Runs in a child, until that is killed. @bus is the data line and then the clock. */
pid_t multiplex(struct line_request *bus, struct line_request *columns, const char *text);

#endif
