// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>

#include "row.h"
#include "scroll.h"

/* In "once" the last step moves nothing, so that the end is seen before the pass counts. */
static unsigned int steps_of_a_pass(const struct hpdisp_course *course)
{
	if (course->mode == HPDISP_SCROLL_LOOP)
		return course->ring;
	return course->mode == HPDISP_SCROLL_ONCE ? course->end + 1 : 2 * course->end;
}

static void step(struct hpdisp_progress *progress, struct hpdisp_course *course)
{
	if (course->mode == HPDISP_SCROLL_LOOP) {
		course->position = (course->position + 1) % course->ring;
	} else if (course->mode == HPDISP_SCROLL_ONCE) {
		course->position = min(course->position + 1, course->end);
	} else {
		if (!course->position || course->position == course->end)
			progress->backwards = course->position;
		course->position += progress->backwards ? -1 : 1;
	}

	progress->position = course->position;
	if (++progress->steps >= steps_of_a_pass(course)) {
		progress->steps = 0;
		progress->passes++;
	}
}

static u64 due_at(const struct hpdisp_progress *progress, const struct hpdisp_course *course,
		  unsigned int step_ms)
{
	u64 due = progress->moved_at + step_ms;

	if (course->mode == HPDISP_SCROLL_ONCE && progress->passes)
		return HPDISP_NEVER;
	return !course->position || course->position == course->end ? due + course->pause_ms : due;
}

u64 hpdisp_scroll(struct hpdisp_state *state, u64 now, bool hidden)
{
	unsigned int step_ms = hidden || !hpdisp_state_level(state) ? 0 : state->scroll_step_ms;
	u64 next = HPDISP_NEVER;

	for (unsigned int y = 0; y < state->shape->rows; y++) {
		struct hpdisp_progress *progress = &state->tracks[y].progress;
		struct hpdisp_course course = hpdisp_row_course(state, y);
		u64 due;

		progress->position = course.position;
		if (!step_ms || !course.ring) {
			progress->moved_at = 0;
			continue;
		}

		if (!progress->moved_at)
			progress->moved_at = now;
		due = due_at(progress, &course, step_ms);
		if (due <= now) {
			step(progress, &course);
			/* Keep the average rate, but do not race to catch up. */
			progress->moved_at = now - due < step_ms ? due : now;
		}
		next = min(next, due_at(progress, &course, step_ms));
	}
	return next;
}

void hpdisp_scroll_set_mode(struct hpdisp_state *state, enum hpdisp_scroll_mode mode)
{
	for (unsigned int y = 0; mode != state->scroll_mode && y < state->shape->rows; y++) {
		struct hpdisp_track *track = &state->tracks[y];

		if (track->message && !track->message->plain_ring)
			track->progress = (struct hpdisp_progress){ };
	}
	state->scroll_mode = mode;
}

unsigned int hpdisp_scroll_passes(const struct hpdisp_state *state, int row)
{
	unsigned int passes = state->writes ? 1 : 0;
	bool scrolls = false;

	for (int y = 0; y < (int)state->shape->rows; y++) {
		unsigned int made = state->tracks[y].progress.passes;

		if (row != HPDISP_ALL_ROWS && row != y)
			continue;
		if (!hpdisp_row_course(state, y).ring)
			continue;
		passes = scrolls ? min(passes, made) : made;
		scrolls = true;
	}
	return passes;
}
