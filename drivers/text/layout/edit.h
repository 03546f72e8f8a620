/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Changes to a copy of the state that take more than an assignment. One that is
 * refused returns a negative errno, with the cause in @why, and spoils the copy.
 */
#ifndef HPDISP_EDIT_H
#define HPDISP_EDIT_H

#include "state.h"

/* Where a text goes, and whether it scrolls as the line-display ABI says */
struct hpdisp_target {
	int row;		/* or HPDISP_ALL_ROWS */
	bool plain_ring;
	enum hpdisp_layer layer;
};

int hpdisp_set_text(struct hpdisp_state *state, struct hpdisp_target target, const u8 *bytes,
		    size_t size, u64 now, const char **why);

/* Five bytes a cell, in place of the text */
int hpdisp_set_picture(struct hpdisp_state *state, const u8 *bytes, size_t size, const char **why);

/* Before the screen is edited: it takes over what @shown has in view, and scrolling ends. */
void hpdisp_take_over(struct hpdisp_state *state, const struct hpdisp_state *shown);

#endif
