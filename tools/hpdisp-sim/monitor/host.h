/* SPDX-License-Identifier: GPL-2.0 */
/* The monitor's end of the link */
#ifndef MONITOR_HOST_H
#define MONITOR_HOST_H

#include <stdio.h>

#include "../link/link.h"

/* Returns its descriptor. From then on stderr is the host's, and a failure is reported there. */
int host_open(void);
void host_send(enum link_kind kind, int index, const void *data, size_t size);
FILE *host_stream(enum link_stream stream);
noreturn void host_exit(int status);

#endif
