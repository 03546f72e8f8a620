/* SPDX-License-Identifier: GPL-2.0 */
/* The user's terminal, while the guest draws on it */
#ifndef RELAY_TERMINAL_H
#define RELAY_TERMINAL_H

/* Every key but Ctrl-C then goes to the guest as it is typed. */
void terminal_take(void);
void terminal_restore(void);

#endif
