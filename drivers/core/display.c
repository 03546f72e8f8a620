// SPDX-License-Identifier: GPL-2.0
/*
 * The one place where a display's state changes and reaches the part. A work item
 * commits the state again whenever time alters the picture, and only then.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../text/layout/render.h"
#include "../text/layout/scroll.h"
#include "display.h"

#define LOG_BURST		20	/* lines in LOG_INTERVAL */
#define LOG_INTERVAL		(5 * HZ)
#define LOG_INPUT_BYTES		24

struct hpdisp {
	struct device *dev;
	struct hpdisp_shape shape;
	struct ratelimit_state log_limit;
	struct delayed_work work;
	wait_queue_head_t test_over;

	struct mutex lock;		/* all below, and every call into the family */
	struct hpdisp_state *state;
	struct hpdisp_state *draft;
	struct hpdisp_frame *frame;
	struct hpdisp_panel panel;
	struct hpdisp_self_test test;
	u64 due;			/* of the work */
	const char *reason;		/* for the work, in the log */
	unsigned int actual_brightness;
	bool flashing;			/* by software */
	bool asleep;
	bool retired;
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
		dev_warn(disp->dev, "%s: failed with %pe\n", what, ERR_PTR(error));
	else if (!size)
		dev_warn(disp->dev, "%s: %s\n", what, why);
	else
		dev_warn(disp->dev, "%s: %s: \"%s\"%s\n", what, why, quoted,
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
	hpdisp_state_drop_messages(disp->draft);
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

struct hpdisp_state *hpdisp_draft(struct hpdisp *disp)
{
	lockdep_assert_held(&disp->lock);

	hpdisp_state_copy(disp->draft, disp->state);
	return disp->draft;
}

static void hpdisp_schedule(struct hpdisp *disp, u64 now, u64 due)
{
	if (due == disp->due)
		return;

	disp->due = due;
	if (due == HPDISP_NEVER)
		cancel_delayed_work(&disp->work);
	else
		mod_delayed_work(system_power_efficient_wq, &disp->work,
				 msecs_to_jiffies(min_t(u64, max(due, now) - now, INT_MAX)));
}

/* During sleep and tests the state is kept, and shown afterwards. */
static int hpdisp_show(struct hpdisp *disp)
{
	if (disp->asleep || (disp->test.running && disp->shape.part.ops->start_test))
		return 0;
	if (disp->test.running)
		hpdisp_render_lamps(&disp->shape, disp->test.lamp_step, disp->frame);
	return hpdisp_panel_show(&disp->panel, disp->frame);
}

int hpdisp_commit(struct hpdisp *disp, const char **why)
{
	bool hidden = disp->asleep || disp->test.running;
	u64 now = ktime_to_ms(ktime_get()), due;
	int flash_ms, ret;

	/* Flashing starts lit. */
	if (!disp->flashing)
		disp->draft->flash_since = now;
	due = hpdisp_scroll(disp->draft, now, hidden);
	flash_ms = hpdisp_render(disp->draft, now, disp->frame, why);
	if (flash_ms < 0)
		return flash_ms;

	ret = hpdisp_show(disp);
	if (!ret) {
		swap(disp->state, disp->draft);
		disp->actual_brightness = disp->frame->brightness;
		disp->flashing = flash_ms && !hidden;
	}

	disp->reason = "scrolling";
	if (flash_ms && !hidden && now + flash_ms < due) {
		due = now + flash_ms;
		disp->reason = "flashing";
	}
	if (disp->test.running)
		due = disp->test.due;
	hpdisp_schedule(disp, now, ret ? min(due, disp->due) : due);
	return ret;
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
	struct hpdisp *disp = container_of(work, struct hpdisp, work.work);
	struct hpdisp_self_test *test = &disp->test;
	bool testing, was_ready;
	const char *reason;
	int ret;

	mutex_lock(&disp->lock);
	disp->due = HPDISP_NEVER;
	reason = disp->reason;
	testing = test->running;
	was_ready = disp->panel.ready;
	if (testing && ktime_to_ms(ktime_get()) >= test->due)
		hpdisp_test_advance(test, &disp->panel);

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

void hpdisp_sleep(struct hpdisp *disp)
{
	int ret;

	mutex_lock(&disp->lock);
	disp->asleep = true;
	if (disp->test.running)
		hpdisp_test_cut_short(&disp->test, &disp->panel);
	mutex_unlock(&disp->lock);

	wake_up_all(&disp->test_over);
	wait_event_idle(disp->test_over, !READ_ONCE(disp->test.running));
	cancel_delayed_work_sync(&disp->work);

	mutex_lock(&disp->lock);
	disp->due = HPDISP_NEVER;
	memset(disp->frame, 0, struct_size(disp->frame, cells, disp->shape.cells));
	ret = hpdisp_panel_sleep(&disp->panel, disp->frame);
	mutex_unlock(&disp->lock);
	if (ret)
		dev_warn(disp->dev->parent, "cannot blank the display: %pe\n", ERR_PTR(ret));
}

int hpdisp_wake(struct hpdisp *disp)
{
	int ret;

	mutex_lock(&disp->lock);
	if (disp->asleep)
		hpdisp_panel_wake(&disp->panel);
	disp->asleep = false;
	ret = hpdisp_refresh(disp);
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
	disp->panel.part = &disp->shape.part;
	disp->due = HPDISP_NEVER;
	ratelimit_state_init(&disp->log_limit, LOG_INTERVAL, LOG_BURST);
	INIT_DELAYED_WORK(&disp->work, hpdisp_work);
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
