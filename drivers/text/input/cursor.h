/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_CURSOR_H
#define HPDISP_CURSOR_H

#include <linux/types.h>

#include "screen.h"

/* Whether the row has no room for another character */
bool hpdisp_cursor_at_end(const struct hpdisp_screen *screen);

/* The character to the left of the cursor, or 0 */
u16 hpdisp_cursor_preceding(const struct hpdisp_screen *screen);

/* Returns the cell filled, or NULL if the cursor was off the screen. */
struct hpdisp_screen_cell *hpdisp_cursor_print(struct hpdisp_screen *screen, u16 ch, bool flash);

void hpdisp_cursor_left(struct hpdisp_screen *screen);
void hpdisp_cursor_right(struct hpdisp_screen *screen);
void hpdisp_cursor_backspace(struct hpdisp_screen *screen);
void hpdisp_cursor_kill_line(struct hpdisp_screen *screen);
void hpdisp_cursor_return(struct hpdisp_screen *screen);
void hpdisp_cursor_line_feed(struct hpdisp_screen *screen);

#endif
