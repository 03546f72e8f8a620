/* SPDX-License-Identifier: GPL-2.0 */
/* The displays on a terminal: live at its top, with the command in a region below */
#ifndef MONITOR_SCREEN_H
#define MONITOR_SCREEN_H

#include <sys/ioctl.h>

#include "../board/board.h"

/* Draws it once, with its name and part beside it. */
void screen_draw_board(const struct board *board, FILE *out, bool colour, bool animate);

/* Clears the terminal, and divides it. */
void screen_lay_out(const struct winsize *size);
/* What is left for the command */
struct winsize screen_room(void);
/* Returns whether a part flashes by itself, and so needs drawing again soon. */
bool screen_update(void);
/* Takes the command's output, which may have wiped the picture. */
void screen_saw(const char *data, size_t size);

#endif
