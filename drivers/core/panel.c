// SPDX-License-Identifier: GPL-2.0

#include <linux/seq_file.h>

#include "../bus/control.h"
#include "panel.h"

int hpdisp_panel_prepare(struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;
	int ret;

	if (panel->ready)
		return 0;

	ret = hpdisp_bus_power_on(part->bus);
	if (!ret && part->ops->stop)
		ret = part->ops->stop(part->priv, false);
	if (ret)
		return ret;

	hpdisp_bus_rest(part->bus);
	if (part->ops->reset)
		ret = part->ops->reset(part->priv);
	if (!ret)
		ret = hpdisp_bus_error(part->bus);
	panel->ready = !ret;
	return ret;
}

/*
 * A dense frame is within the rating only if the part holds the brightness that the
 * family believes. So all that it holds is written again with checks, which go on
 * until a frame that is not dense is known to have arrived. A part that the host
 * refreshes holds nothing.
 */
static void hpdisp_panel_expect_dense(struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;

	if (!part->ops->repaint || (panel->checking && panel->ready))
		return;

	panel->checking = hpdisp_bus_check_writes(part->bus, true);
	panel->needs_repaint |= panel->checking;
}

int hpdisp_panel_show(struct hpdisp_panel *panel, const struct hpdisp_frame *frame)
{
	const struct hpdisp_part *part = panel->part;
	int ret;

	if (frame->dense)
		hpdisp_panel_expect_dense(panel);

	ret = hpdisp_panel_prepare(panel);
	if (!ret && panel->needs_repaint && part->ops->repaint) {
		hpdisp_bus_reassert(part->bus);
		ret = part->ops->repaint(part->priv);
	}
	panel->needs_repaint = false;
	if (!ret)
		ret = part->ops->show(part->priv, frame);
	if (!ret)
		ret = hpdisp_bus_error(part->bus);
	panel->ready = !ret;
	panel->frames++;

	/* A part that is dark may keep its old dots. */
	if (panel->checking && !frame->dense && frame->brightness && !ret) {
		hpdisp_bus_check_writes(part->bus, false);
		panel->checking = false;
	}
	return ret;
}

void hpdisp_panel_set_settle_ns(struct hpdisp_panel *panel, unsigned int ns)
{
	hpdisp_bus_set_settle_ns(panel->part->bus, ns);
}

bool hpdisp_panel_interrupt(struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;

	panel->ready = false;
	if (part->can & HPDISP_CAN_END_TEST)
		return !hpdisp_panel_prepare(panel);

	/* A supply that is shared, or always on, may stay on. */
	hpdisp_bus_power_off(part->bus);
	if (hpdisp_bus_is_off(part->bus))
		return true;
	hpdisp_bus_power_on(part->bus);
	return false;
}

/* A frame that fails leaves the family trying, so this follows the last one before a sleep. */
static void hpdisp_panel_give_up(struct hpdisp_panel *panel)
{
	const struct hpdisp_part *part = panel->part;

	if (part->ops->stop)
		part->ops->stop(part->priv, true);
}

int hpdisp_panel_sleep(struct hpdisp_panel *panel, const struct hpdisp_frame *dark)
{
	const struct hpdisp_part *part = panel->part;
	int ret = 0;

	if (!hpdisp_bus_is_off(part->bus))
		ret = hpdisp_panel_show(panel, dark);
	hpdisp_panel_give_up(panel);

	/* The lines went low for a supply that then stayed on, and wrote to the part. */
	if (hpdisp_bus_power_off(part->bus)) {
		panel->ready = false;
		hpdisp_panel_show(panel, dark);
		hpdisp_panel_give_up(panel);
	}
	return ret;
}

void hpdisp_panel_suspend(struct hpdisp_panel *panel)
{
	hpdisp_bus_disable_pwm(panel->part->bus);
}

/* The part and its controllers may have lost power, whatever vdd-supply did. */
void hpdisp_panel_wake(struct hpdisp_panel *panel)
{
	hpdisp_bus_forget(panel->part->bus);
	panel->ready = false;
}

void hpdisp_panel_report(struct hpdisp_panel *panel, struct seq_file *file)
{
	const struct hpdisp_part *part = panel->part;

	seq_printf(file, "transfers: %lu\n", hpdisp_bus_transfers(part->bus));
	if (part->ops->report)
		part->ops->report(part->priv, file);
	else
		seq_printf(file, "frames: %lu\n", READ_ONCE(panel->frames));
}
