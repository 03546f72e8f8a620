// SPDX-License-Identifier: GPL-2.0
/*
 * The part's own self-test, or else a lamp test. A test belongs to the display
 * and not to whoever asked for it: it runs to its end in a work item, and
 * callers only wait. Meanwhile hpdisp_update() keeps new content off the part.
 */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../bus/control.h"
#include "core.h"

#define LAMP_STEP_MS	750

static void hpdisp_test_queue(struct hpdisp_self_test *test, unsigned int ms)
{
	mod_delayed_work(system_power_efficient_wq, &test->work, msecs_to_jiffies(ms));
}

static void hpdisp_test_finish(struct hpdisp *disp, enum hpdisp_verdict verdict)
{
	struct hpdisp_self_test *test = &disp->test;
	int ret;

	test->running = false;
	ret = hpdisp_update(disp, &(const char *){ NULL });
	test->error = test->error ?: ret;
	test->verdict = verdict;
	test->finished++;
	wake_up_all(&test->over);
}

static void hpdisp_test_next_lamp(struct hpdisp *disp)
{
	struct hpdisp_self_test *test = &disp->test;

	if (!disp->asleep && !test->error && ++test->lamp_step < disp->part.lamp_steps) {
		test->error = hpdisp_update(disp, &(const char *){ NULL });
		hpdisp_test_queue(test, LAMP_STEP_MS);
		return;
	}
	hpdisp_test_finish(disp, HPDISP_TEST_UNVERIFIED);
}

static void hpdisp_test_collect(struct hpdisp *disp)
{
	const struct hpdisp_part *part = &disp->part;
	struct hpdisp_self_test *test = &disp->test;
	ktime_t left = ktime_sub(test->quiet_until, ktime_get());
	int ret = test->error;

	if (left > 0) {
		hpdisp_test_queue(test, ktime_to_ms(left) + 1);
		return;
	}

	ret = ret ?: part->ops->end_test(part->priv);
	test->error = ret < 0 ? ret : hpdisp_bus_error(part->bus);
	disp->stale = true;
	hpdisp_test_finish(disp, test->error ? HPDISP_TEST_UNVERIFIED : ret);
}

static void hpdisp_test_work(struct work_struct *work)
{
	struct hpdisp *disp = container_of(work, struct hpdisp, test.work.work);

	mutex_lock(&disp->lock);
	if (disp->test.running && disp->part.ops->start_test)
		hpdisp_test_collect(disp);
	else if (disp->test.running)
		hpdisp_test_next_lamp(disp);
	mutex_unlock(&disp->lock);
}

static int hpdisp_test_start(struct hpdisp *disp)
{
	const struct hpdisp_part *part = &disp->part;
	struct hpdisp_self_test *test = &disp->test;
	int ms = LAMP_STEP_MS, ret;

	if (disp->asleep)
		return -EBUSY;

	ret = hpdisp_make_ready(disp);
	if (ret)
		return ret;

	if (part->ops->start_test)
		ms = part->ops->start_test(part->priv);
	if (ms < 0)
		return ms;

	/* A cycle that failed half way may start the test as it is ended. */
	ret = hpdisp_bus_error(part->bus);
	if (ret)
		hpdisp_bus_rest(part->bus);

	test->running = true;
	test->lamp_step = 0;
	test->quiet_until = ktime_add_ms(ktime_get(), ms);
	test->error = hpdisp_update(disp, &(const char *){ NULL }) ?: ret;
	hpdisp_test_queue(test, ms);
	return 0;
}

/* Starts a test or joins the one that runs, and drops the lock until it is over. */
int hpdisp_self_test_run(struct hpdisp *disp)
{
	struct hpdisp_self_test *test = &disp->test;
	unsigned int finished = test->finished;
	int ret;

	ret = test->running ? 0 : hpdisp_test_start(disp);
	if (ret)
		return ret;

	mutex_unlock(&disp->lock);
	ret = wait_event_interruptible(test->over, READ_ONCE(test->finished) != finished ||
				       READ_ONCE(disp->gone));
	mutex_lock(&disp->lock);

	if (ret)
		return -EINTR;
	return disp->gone ? -ENODEV : test->error;
}

/* Once the display is asleep: cuts a lamp test short, and sits out the part's own. */
void hpdisp_self_test_settle(struct hpdisp *disp)
{
	hpdisp_test_queue(&disp->test, 0);
	wait_event_idle(disp->test.over, !READ_ONCE(disp->test.running));
	cancel_delayed_work_sync(&disp->test.work);
}

void hpdisp_self_test_init(struct hpdisp *disp)
{
	INIT_DELAYED_WORK(&disp->test.work, hpdisp_test_work);
	init_waitqueue_head(&disp->test.over);
}
