/* SPDX-License-Identifier: GPL-2.0 */
/* Holds back the signals that would end the program while it has something to undo. */
#ifndef LIB_SIGNALS_H
#define LIB_SIGNALS_H

#include <poll.h>

#include "macros.h"

void signals_hold(void);
/* As poll(), but returns -1 if a signal has come. */
int signals_poll(struct pollfd *fds, int count, int ms);
/* Returns false if a signal came first. */
bool signals_wait_for_input(void);
/* Does not return if a signal came. */
void signals_release(void);

#endif
