/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SCROLL_H
#define HPDISP_SCROLL_H

#include "state.h"

/*
 * Moves each row that is due, ends a notice that is over, and returns when either is
 * next due. Text stands still while it is dark, covered or @hidden. @now is never 0.
 */
u64 hpdisp_scroll(struct hpdisp_state *state, u64 now, bool hidden);

/* The rows that a change of mode concerns go back to their start. */
void hpdisp_scroll_set_mode(struct hpdisp_state *state, enum hpdisp_scroll_mode mode);

/* The passes that @row, or each of HPDISP_ALL_ROWS, has made. Text that fits makes one. */
unsigned int hpdisp_scroll_passes(const struct hpdisp_state *state, int row);

#endif
