/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_RENDER_H
#define HPDISP_RENDER_H

#include "state.h"

/*
 * Fills @frame with what @state looks like at the time @now. Returns for how many
 * milliseconds software's flashing leaves that so, or 0 if nothing flashes. If the
 * state cannot be shown, returns a negative errno with the cause in @why.
 */
int hpdisp_render(const struct hpdisp_state *state, u64 now, struct hpdisp_frame *frame,
		  const char **why);

/* A picture to leave for good: text from its start, lit, and no notice. Spoils @state. */
void hpdisp_render_still(struct hpdisp_state *state, struct hpdisp_frame *frame);

/* One step of the part's lamp test */
void hpdisp_render_lamps(const struct hpdisp_shape *shape, unsigned int step,
			 struct hpdisp_frame *frame);

#endif
