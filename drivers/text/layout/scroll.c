// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <linux/sched.h>

#include "row.h"
#include "scroll.h"

/* Smooth scrolling makes up for any delay that is shorter. */
#define STALL_MS	10000

/* In "once" the last step moves nothing, so that the end is seen before the pass counts. */
static bool is_last_step(const struct hpdisp_viewport *view)
{
	return view->mode == HPDISP_SCROLL_ONCE && view->position == view->end;
}

static unsigned int steps_of_a_pass(const struct hpdisp_viewport *view)
{
	if (view->mode == HPDISP_SCROLL_LOOP)
		return view->ring;
	return view->mode == HPDISP_SCROLL_ONCE ? view->end + 1 : 2 * view->end;
}

static bool moves_by_dots(const struct hpdisp_viewport *view)
{
	return view->smooth && !is_last_step(view);
}

/* Moves by a dot or by a cell. */
static void move(struct hpdisp_progress *progress, struct hpdisp_viewport *view)
{
	progress->backwards = view->backwards;
	if (moves_by_dots(view) && ++view->dots < HPDISP_CELL_PITCH)
		return;

	view->dots = 0;
	if (view->backwards)
		view->position--;
	else if (!is_last_step(view))
		view->position = (view->position + 1) % view->ring;

	if (view->mode == HPDISP_SCROLL_BOUNCE && (!view->position || view->position == view->end))
		view->backwards = view->position;
	if (++progress->steps >= steps_of_a_pass(view)) {
		progress->steps = 0;
		progress->passes++;
	}
}

/* How far into a step that many dots have gone by */
static unsigned int dots_ms(unsigned int dots, unsigned int step_ms)
{
	return step_ms / HPDISP_CELL_PITCH * dots +
	       step_ms % HPDISP_CELL_PITCH * dots / HPDISP_CELL_PITCH;
}

static u64 due_at(const struct hpdisp_progress *progress, const struct hpdisp_viewport *view,
		  unsigned int step_ms)
{
	u64 due = progress->moved_at;

	if (view->mode == HPDISP_SCROLL_ONCE && progress->passes)
		return HPDISP_NEVER;
	if (!view->dots && (!view->position || view->position == view->end))
		due += view->pause_ms;
	if (!moves_by_dots(view))
		return due + step_ms;
	return due + dots_ms(view->dots + 1, step_ms) - dots_ms(view->dots, step_ms);
}

/* Every cell is to be seen, so this keeps the average rate but does not race to catch up. */
static void advance_by_cell(struct hpdisp_progress *progress, struct hpdisp_viewport *view,
			    unsigned int step_ms, u64 now)
{
	u64 due = due_at(progress, view, step_ms);

	if (due > now)
		return;
	move(progress, view);
	progress->moved_at = now - due < step_ms ? due : now;
}

/* Dots that there was no time to show are skipped. */
static void advance_by_dots(struct hpdisp_progress *progress, struct hpdisp_viewport *view,
			    unsigned int step_ms, u64 now)
{
	u64 due = due_at(progress, view, step_ms);

	/* A move that only a new setting has made overdue is not late. */
	if (due < now && (due != progress->due || now - due > STALL_MS))
		due = now;

	for (; due <= now; due = due_at(progress, view, step_ms)) {
		move(progress, view);
		/* The end gets its whole time, however late it came into view. */
		progress->moved_at = is_last_step(view) ? now : due;
	}
}

/* A @step_ms of 0 holds the row still. Returns when it is next due. */
static u64 scroll_row(struct hpdisp_state *state, enum hpdisp_layer layer, unsigned int y,
		      unsigned int step_ms, u64 now)
{
	struct hpdisp_progress *progress = &hpdisp_track(state, layer, y)->progress;
	struct hpdisp_viewport view = hpdisp_viewport(state, layer, y);

	if (!step_ms || !view.ring) {
		progress->moved_at = 0;
		progress->due = HPDISP_NEVER;
	} else {
		progress->moved_at = progress->moved_at ?: now;
		if (view.smooth)
			advance_by_dots(progress, &view, step_ms, now);
		else
			advance_by_cell(progress, &view, step_ms, now);
		progress->due = due_at(progress, &view, step_ms);
	}

	progress->position = view.position;
	progress->dots = view.dots;
	return progress->due;
}

static bool notice_row_is_over(const struct hpdisp_state *state, unsigned int y)
{
	struct hpdisp_viewport view = hpdisp_viewport(state, HPDISP_LAYER_NOTICE, y);
	const struct hpdisp_progress *progress = &view.track->progress;

	/* A number loops, and need not come round to its start again. */
	return progress->due == HPDISP_NEVER || progress->passes || progress->steps > view.end;
}

/* Returns when the notice next moves or ends. Its time starts once it is not hidden. */
static u64 run_notice(struct hpdisp_state *state, unsigned int step_ms, u64 now, bool hidden)
{
	u64 next = HPDISP_NEVER, end;
	bool over = true;

	for (unsigned int y = 0; y < state->shape->rows; y++) {
		next = min(next, scroll_row(state, HPDISP_LAYER_NOTICE, y, step_ms, now));
		over &= notice_row_is_over(state, y);
		cond_resched();
	}

	state->notice_since = hidden ? 0 : state->notice_since ?: now;
	if (hidden || !over)
		return next;

	/* The first millisecond is not a whole one. Even 0 so gets it rendered, and checked. */
	end = state->notice_since + 1 + state->notice_ms;
	if (now < end)
		return min(next, end);

	hpdisp_state_clear(state, HPDISP_LAYER_NOTICE);
	return HPDISP_NEVER;
}

u64 hpdisp_scroll(struct hpdisp_state *state, u64 now, bool hidden)
{
	unsigned int step_ms = hidden || !hpdisp_state_level(state) ? 0 : state->scroll_step_ms;
	u64 next = hpdisp_notice(state) ? run_notice(state, step_ms, now, hidden) : HPDISP_NEVER;
	bool covered = hpdisp_notice(state);

	if (covered)
		step_ms = 0;
	for (unsigned int y = 0; y < state->shape->rows; y++) {
		next = min(next, scroll_row(state, HPDISP_LAYER_TEXT, y, step_ms, now));
		state->tracks[y].unseen &= covered;
		cond_resched();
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
		if (state->tracks[y].unseen)
			return 0;
		if (!hpdisp_viewport(state, HPDISP_LAYER_TEXT, y).ring)
			continue;
		passes = scrolls ? min(passes, made) : made;
		scrolls = true;
	}
	return passes;
}
