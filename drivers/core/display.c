// SPDX-License-Identifier: GPL-2.0
/*
 * The one place where a display's state changes and reaches the part. A work item
 * commits the state again whenever time alters the picture, and only then.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../contract/log.h"
#include "../text/layout/render.h"
#include "../text/layout/scroll.h"
#include "alarm.h"
#include "display.h"

#define LOG_BURST		20	/* lines in LOG_INTERVAL */
#define LOG_INTERVAL		(5 * HZ)
#define LOG_INPUT_BYTES		24
#define RETRY_MS		1000

struct hpdisp {
	struct device *dev;
	struct hpdisp_shape shape;
	struct ratelimit_state log_limit;
	wait_queue_head_t test_over;

	struct mutex lock;		/* all below, and every call into the family */
	struct hpdisp_state *state;
	struct hpdisp_state *draft;
	struct hpdisp_frame *frame;
	struct hpdisp_panel panel;
	struct hpdisp_self_test test;
	struct hpdisp_alarm alarm;
	u64 repainted_at;
	void (*watcher)(void *data, unsigned int events);
	void *watcher_data;
	unsigned int actual_brightness;
	bool flashing;			/* by software */
	bool asleep;
	bool retired;
	bool detached;			/* from the family, which may be gone */
};

void hpdisp_refuse(struct hpdisp *disp, const char *what, const char *why, int error,
		   const void *input, size_t size)
{
	char quoted[LOG_INPUT_BYTES * 4 + 1] = "";

	if (error == -ENODEV || error == -EINTR || !__ratelimit(&disp->log_limit))
		return;

	string_escape_mem(input, min_t(size_t, size, LOG_INPUT_BYTES), quoted, sizeof(quoted) - 1,
			  ESCAPE_HEX | ESCAPE_NAP | ESCAPE_APPEND, "\"\\");
	if (!why)
		hpdisp_log(disp->dev, "%s: failed with %pe\n", what, ERR_PTR(error));
	else if (!size)
		hpdisp_log(disp->dev, "%s: %s\n", what, why);
	else
		hpdisp_log(disp->dev, "%s: %s: \"%s\"%s\n", what, why, quoted,
			   size > LOG_INPUT_BYTES ? "..." : "");
}

int hpdisp_lock(struct hpdisp *disp)
{
	if (mutex_lock_killable(&disp->lock))
		return -EINTR;
	if (!disp->retired)
		return 0;

	mutex_unlock(&disp->lock);
	return -ENODEV;
}

void hpdisp_unlock(struct hpdisp *disp)
{
	hpdisp_state_release(disp->draft);
	mutex_unlock(&disp->lock);
}

const struct hpdisp_shape *hpdisp_shape(const struct hpdisp *disp)
{
	return &disp->shape;
}

const struct hpdisp_state *hpdisp_state(const struct hpdisp *disp)
{
	return disp->state;
}

unsigned int hpdisp_actual_brightness(const struct hpdisp *disp)
{
	return disp->actual_brightness;
}

const struct hpdisp_self_test *hpdisp_self_test(const struct hpdisp *disp)
{
	return &disp->test;
}

void hpdisp_report(struct hpdisp *disp, struct seq_file *file)
{
	hpdisp_panel_report(&disp->panel, file);
}

void hpdisp_watch(struct hpdisp *disp, void (*changed)(void *data, unsigned int events),
		  void *data)
{
	mutex_lock(&disp->lock);
	disp->watcher = changed;
	disp->watcher_data = data;
	mutex_unlock(&disp->lock);
}

struct hpdisp_state *hpdisp_draft(struct hpdisp *disp)
{
	lockdep_assert_held(&disp->lock);

	hpdisp_state_copy(disp->draft, disp->state);
	return disp->draft;
}

static void hpdisp_need_by(struct hpdisp_deadline *next, u64 due, const char *reason)
{
	if (due < next->due) {
		next->due = due;
		next->reason = reason;
	}
}

static bool hpdisp_hidden(const struct hpdisp *disp)
{
	return disp->asleep || disp->test.running;
}

static u64 hpdisp_repaint_due(const struct hpdisp *disp)
{
	if (hpdisp_hidden(disp) || !disp->state->repaint_ms)
		return HPDISP_NEVER;
	return disp->repainted_at + disp->state->repaint_ms;
}

/* During sleep and tests the state is kept, and shown afterwards. */
static int hpdisp_show(struct hpdisp *disp)
{
	bool repaints = disp->panel.needs_repaint;
	int ret;

	if (disp->asleep || (disp->test.running && disp->shape.part.ops->start_test))
		return 0;
	if (disp->test.running)
		hpdisp_render_lamps(&disp->shape, disp->test.lamp_step, disp->frame);

	hpdisp_panel_set_settle_ns(&disp->panel, disp->draft->settle_ns);
	ret = hpdisp_panel_show(&disp->panel, disp->frame);
	if (ret)
		hpdisp_panel_set_settle_ns(&disp->panel, disp->state->settle_ns);
	if (repaints)
		disp->repainted_at = hpdisp_now();
	return ret;
}

static unsigned int hpdisp_events(const struct hpdisp_state *old, const struct hpdisp_state *new)
{
	bool passes = old->writes != new->writes || old->scroll_mode != new->scroll_mode;
	unsigned int events = hpdisp_notice(old) != hpdisp_notice(new) ? HPDISP_EVENT_NOTICE : 0;

	for (unsigned int y = 0; !passes && y < new->shape->rows; y++)
		passes = old->tracks[y].progress.passes != new->tracks[y].progress.passes ||
			 old->tracks[y].unseen != new->tracks[y].unseen;
	return passes ? events | HPDISP_EVENT_PASSES : events;
}

static void hpdisp_adopt(struct hpdisp *disp)
{
	unsigned int events = hpdisp_events(disp->state, disp->draft);

	swap(disp->state, disp->draft);
	disp->actual_brightness = disp->frame->brightness;
	if (events && disp->watcher)
		disp->watcher(disp->watcher_data, events);
}

enum hpdisp_commit_mode { HPDISP_COMMIT_SYNC, HPDISP_COMMIT_REPAINT, HPDISP_COMMIT_DEFERRED };

static int hpdisp_apply(struct hpdisp *disp, enum hpdisp_commit_mode mode, const char **why)
{
	struct hpdisp_deadline next = { .reason = "scrolling" };
	struct hpdisp_state *draft = disp->draft;
	bool new_notice = hpdisp_notice(draft) && !draft->notice_since;
	bool hidden = hpdisp_hidden(disp);
	u64 now = hpdisp_now();
	int flash_ms, ret;

	/* Flashing starts lit. */
	if (!disp->flashing)
		draft->flash_since = now;
	next.due = hpdisp_scroll(draft, now, hidden || new_notice);
	flash_ms = hpdisp_render(draft, now, disp->frame, why);
	if (flash_ms < 0)
		return flash_ms;

	disp->panel.needs_repaint |= mode == HPDISP_COMMIT_REPAINT && !hidden;
	ret = mode == HPDISP_COMMIT_DEFERRED ? 0 : hpdisp_show(disp);

	/* A notice's time starts once it is on the pins. */
	if (new_notice)
		next.due = hpdisp_scroll(draft, hpdisp_now(), hidden);
	next.exact = next.due != HPDISP_NEVER && (draft->scroll_smooth || hpdisp_notice(draft));

	if (ret) {
		/* The old state goes on, and comes back when the bus does. */
		hpdisp_need_by(&next, disp->alarm.next.due, disp->alarm.next.reason);
		hpdisp_need_by(&next, now + RETRY_MS, "repainting");
	} else {
		hpdisp_adopt(disp);
		disp->flashing = flash_ms && !hidden;
	}

	if (flash_ms && !hidden)
		hpdisp_need_by(&next, now + flash_ms, "flashing");
	if (mode == HPDISP_COMMIT_DEFERRED && !hidden)
		hpdisp_need_by(&next, now, "write");
	if (disp->test.running)
		hpdisp_need_by(&next, disp->test.due, "self_test");
	hpdisp_need_by(&next, hpdisp_repaint_due(disp), "repainting");
	hpdisp_alarm_set(&disp->alarm, &next, now);
	return ret;
}

int hpdisp_commit(struct hpdisp *disp, const char **why)
{
	return hpdisp_apply(disp, HPDISP_COMMIT_SYNC, why);
}

int hpdisp_commit_repaint(struct hpdisp *disp, const char **why)
{
	return hpdisp_apply(disp, HPDISP_COMMIT_REPAINT, why);
}

int hpdisp_commit_later(struct hpdisp *disp, const char **why)
{
	return hpdisp_apply(disp, HPDISP_COMMIT_DEFERRED, why);
}

/* Shows the state as it is now. That was accepted once, so only the hardware can fail. */
static int hpdisp_refresh(struct hpdisp *disp)
{
	const char *why;

	hpdisp_draft(disp);
	return hpdisp_commit(disp, &why);
}

static void hpdisp_work(struct work_struct *work)
{
	struct hpdisp *disp = container_of(work, struct hpdisp, alarm.work.work);
	struct hpdisp_self_test *test = &disp->test;
	bool testing, was_ready;
	const char *reason;
	int ret;

	mutex_lock(&disp->lock);
	disp->alarm.next.due = HPDISP_NEVER;
	reason = disp->alarm.next.reason;
	testing = test->running;
	was_ready = disp->panel.ready;
	if (testing && hpdisp_now() >= test->due)
		hpdisp_test_advance(test, &disp->panel);
	if (hpdisp_now() >= hpdisp_repaint_due(disp))
		disp->panel.needs_repaint = true;

	ret = hpdisp_refresh(disp);
	if (testing) {
		test->error = test->error ?: ret;
		wake_up_all(&disp->test_over);
	} else if (ret && was_ready) {
		/* A bus that stays broken is logged once. */
		hpdisp_refuse(disp, reason, NULL, ret, NULL, 0);
	}
	hpdisp_unlock(disp);
}

/* A test belongs to the display: it runs to its end in the work, and callers only wait. */
int hpdisp_run_self_test(struct hpdisp *disp)
{
	struct hpdisp_self_test *test = &disp->test;
	unsigned int finished = test->finished;
	int ret;

	if (!test->running) {
		ret = disp->asleep ? -EBUSY : hpdisp_test_start(test, &disp->panel);
		if (ret)
			return ret;
		ret = hpdisp_refresh(disp);
		test->error = test->error ?: ret;
	}

	mutex_unlock(&disp->lock);
	ret = wait_event_interruptible(disp->test_over, READ_ONCE(test->finished) != finished ||
				       READ_ONCE(disp->retired));
	mutex_lock(&disp->lock);

	if (ret)
		return -EINTR;
	return disp->retired ? -ENODEV : test->error;
}

/* Returns with the lock, once no test runs and no work is left. */
static void hpdisp_halt(struct hpdisp *disp)
{
	mutex_lock(&disp->lock);
	disp->asleep = true;
	if (disp->test.running)
		hpdisp_test_cut_short(&disp->test, &disp->panel);
	mutex_unlock(&disp->lock);

	wake_up_all(&disp->test_over);
	wait_event_idle(disp->test_over, !READ_ONCE(disp->test.running));
	hpdisp_alarm_cancel_sync(&disp->alarm);

	mutex_lock(&disp->lock);
	disp->alarm.next.due = HPDISP_NEVER;
}

static void hpdisp_go_dark(struct hpdisp *disp)
{
	int ret;

	memset(disp->frame, 0, struct_size(disp->frame, cells, disp->shape.cells));
	ret = hpdisp_panel_sleep(&disp->panel, disp->frame);
	if (ret)
		hpdisp_log(disp->dev->parent, "cannot blank the display: %pe\n", ERR_PTR(ret));
}

void hpdisp_sleep(struct hpdisp *disp)
{
	hpdisp_halt(disp);
	if (!disp->detached) {
		hpdisp_go_dark(disp);
		hpdisp_panel_suspend(&disp->panel);
	}
	hpdisp_unlock(disp);
}

static void hpdisp_leave_lit(struct hpdisp *disp)
{
	hpdisp_render_still(hpdisp_draft(disp), disp->frame);
	hpdisp_panel_show(&disp->panel, disp->frame);
}

void hpdisp_shut_down(struct hpdisp *disp, bool retain)
{
	hpdisp_halt(disp);
	if (!disp->detached && retain)
		hpdisp_leave_lit(disp);
	else if (!disp->detached)
		hpdisp_go_dark(disp);
	hpdisp_unlock(disp);
}

int hpdisp_wake(struct hpdisp *disp)
{
	int ret = 0;

	mutex_lock(&disp->lock);
	if (!disp->retired) {
		if (disp->asleep)
			hpdisp_panel_wake(&disp->panel);
		disp->asleep = false;
		disp->repainted_at = hpdisp_now();
		ret = hpdisp_refresh(disp);
	}
	hpdisp_unlock(disp);
	return ret;
}

void hpdisp_retire(struct hpdisp *disp)
{
	mutex_lock(&disp->lock);
	disp->retired = true;
	mutex_unlock(&disp->lock);
	wake_up_all(&disp->test_over);
}

void hpdisp_detach(struct hpdisp *disp)
{
	hpdisp_retire(disp);
	hpdisp_halt(disp);
	hpdisp_go_dark(disp);
	disp->detached = true;
	hpdisp_unlock(disp);
}

void hpdisp_destroy(struct hpdisp *disp)
{
	hpdisp_state_free(disp->state);
	hpdisp_state_free(disp->draft);
	kfree(disp->frame);
	mutex_destroy(&disp->lock);
	kfree(disp);
}

struct hpdisp *hpdisp_create(struct device *dev, const struct hpdisp_shape *shape)
{
	struct hpdisp *disp = kzalloc(sizeof(*disp), GFP_KERNEL);

	if (!disp)
		return NULL;

	disp->dev = dev;
	disp->shape = *shape;
	disp->repainted_at = hpdisp_now();
	disp->panel.part = &disp->shape.part;
	ratelimit_state_init(&disp->log_limit, LOG_INTERVAL, LOG_BURST);
	/* Its own report of what it held back would be a warning. */
	ratelimit_set_flags(&disp->log_limit, RATELIMIT_MSG_ON_RELEASE);
	hpdisp_alarm_init(&disp->alarm, hpdisp_work);
	init_waitqueue_head(&disp->test_over);
	mutex_init(&disp->lock);

	disp->state = hpdisp_state_new(&disp->shape);
	disp->draft = hpdisp_state_new(&disp->shape);
	disp->frame = kzalloc(struct_size(disp->frame, cells, shape->cells), GFP_KERNEL);
	if (disp->state && disp->draft && disp->frame)
		return disp;

	hpdisp_destroy(disp);
	return NULL;
}
