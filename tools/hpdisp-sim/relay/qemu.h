/* SPDX-License-Identifier: GPL-2.0 */
/* The emulator's process, which cannot outlive this one */
#ifndef RELAY_QEMU_H
#define RELAY_QEMU_H

/* Returns a socket, of whose other end @command has the descriptor 3. */
int qemu_start(char **command);
void qemu_stop(void);
/* The last of what QEMU and the guest's console have said, on standard error */
void qemu_print_console(void);

#endif
