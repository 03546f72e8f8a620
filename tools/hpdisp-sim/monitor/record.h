/* SPDX-License-Identifier: GPL-2.0 */
/* --vcd and --png, which end on the same picture */
#ifndef MONITOR_RECORD_H
#define MONITOR_RECORD_H

/* Comes before the drivers bind, so that a recording has every edge. */
void record_start(void);
/* Keeps the present picture, once. It is quick, and record_send() does the rest. */
void record_stop(void);
void record_send(void);

#endif
