/* SPDX-License-Identifier: GPL-2.0 */
/* The user's command, and its three standard streams */
#ifndef MONITOR_COMMAND_H
#define MONITOR_COMMAND_H

#include <poll.h>
#include <sys/ioctl.h>

#include "lib/macros.h"

#define COMMAND_FDS	4

void command_start(void);
/* Fills COMMAND_FDS entries for poll(), and then acts on them. */
void command_watch(struct pollfd *fds);
void command_serve(const struct pollfd *fds);

/* An empty input is the end of it. */
void command_feed(const char *data, size_t size);
void command_resize(const struct winsize *size);
/* To its whole process group */
void command_signal(int number);
/* Whether the user's shell runs a job, to which Ctrl-C has now gone */
bool command_interrupt_job(void);
/* Once it has ended, as a shell would give it; until then -1 */
int command_status(void);

#endif
