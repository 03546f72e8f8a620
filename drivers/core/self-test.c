// SPDX-License-Identifier: GPL-2.0

#include <linux/ktime.h>

#include "../bus/control.h"
#include "self-test.h"

#define LAMP_STEP_MS	750

/* The present millisecond may be nearly over. */
static void hpdisp_test_wait(struct hpdisp_self_test *test, unsigned int ms)
{
	test->due = ktime_to_ms(ktime_get()) + 1 + ms;
}

static void hpdisp_test_finish(struct hpdisp_self_test *test, enum hpdisp_verdict verdict)
{
	test->running = false;
	test->verdict = verdict;
	test->finished++;
}

unsigned int hpdisp_test_ms(const struct hpdisp_part *part)
{
	return part->test_ms ?: part->lamp_steps * LAMP_STEP_MS;
}

int hpdisp_test_start(struct hpdisp_self_test *test, struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;
	int ret;

	ret = hpdisp_panel_prepare(panel);
	if (!ret && part->ops->start_test)
		ret = part->ops->start_test(part->priv);
	if (ret)
		return ret;

	/* A cycle that failed half way may start the test as it is ended. */
	test->error = hpdisp_bus_error(part->bus);
	if (test->error)
		hpdisp_bus_rest(part->bus);

	test->running = true;
	test->lamp_step = 0;
	hpdisp_test_wait(test, part->test_ms ?: LAMP_STEP_MS);
	return 0;
}

void hpdisp_test_advance(struct hpdisp_self_test *test, struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;
	int ret;

	if (!part->ops->start_test) {
		if (!test->error && ++test->lamp_step < part->lamp_steps)
			hpdisp_test_wait(test, LAMP_STEP_MS);
		else
			hpdisp_test_finish(test, HPDISP_TEST_UNVERIFIED);
		return;
	}

	ret = test->error ?: part->ops->end_test(part->priv);
	test->error = ret < 0 ? ret : hpdisp_bus_error(part->bus);
	panel->ready = false;
	hpdisp_test_finish(test, test->error ? HPDISP_TEST_UNVERIFIED : ret);
}

void hpdisp_test_cut_short(struct hpdisp_self_test *test, struct hpdisp_panel *panel)
{
	if (!panel->part->ops->start_test || hpdisp_panel_interrupt(panel))
		hpdisp_test_finish(test, HPDISP_TEST_UNVERIFIED);
}
