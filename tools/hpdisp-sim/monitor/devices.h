/* SPDX-License-Identifier: GPL-2.0 */
/* The displays as the guest's kernel has them */
#ifndef MONITOR_DEVICES_H
#define MONITOR_DEVICES_H

#include "../board/board.h"

/* Binds them in the order of the boards, and makes the links that udev would. */
void devices_start(void);
const char *device_label(const struct board *board);

#endif
