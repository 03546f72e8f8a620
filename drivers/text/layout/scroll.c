// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>

#include "row.h"
#include "scroll.h"

u64 hpdisp_scroll(struct hpdisp_state *state, u64 now, bool hidden)
{
	unsigned int step_ms = hidden || !hpdisp_state_level(state) ? 0 : state->scroll_step_ms;
	u64 next = HPDISP_NEVER;

	for (unsigned int y = 0; y < state->shape->rows; y++) {
		struct hpdisp_track *track = &state->tracks[y];
		u64 due = track->moved_at + step_ms;

		if (!step_ms || !hpdisp_row_scrolls(state, y)) {
			track->moved_at = 0;
			continue;
		}

		if (!track->moved_at) {
			track->moved_at = now;
		} else if (due <= now) {
			track->position++;
			/* Keep the average rate, but do not race to catch up. */
			track->moved_at = now - due < step_ms ? due : now;
		}
		next = min(next, track->moved_at + step_ms);
	}
	return next;
}
