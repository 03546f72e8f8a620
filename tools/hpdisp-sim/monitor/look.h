/* SPDX-License-Identifier: GPL-2.0 */
/* Answers hpdisp-look. */
#ifndef MONITOR_LOOK_H
#define MONITOR_LOOK_H

/* Returns the socket, for poll(). */
int look_listen(void);
void look_serve(int listener);

#endif
