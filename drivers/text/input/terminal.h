/* SPDX-License-Identifier: GPL-2.0 */
/* In all of these, @sequence is what followed ESC[. One of another kind does nothing. */
#ifndef HPDISP_TERMINAL_H
#define HPDISP_TERMINAL_H

#include <linux/types.h>

#include "screen.h"

/* Erases or moves as @sequence says. Returns whether it has set the cursor. */
bool hpdisp_terminal_edit(struct hpdisp_screen *screen, const char *sequence);

/* Whether text flashes after @sequence */
bool hpdisp_flash_after(const char *sequence, bool flash);

#endif
