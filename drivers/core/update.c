// SPDX-License-Identifier: GPL-2.0
/*
 * From rendered cells to the part: the power guard, flashing and blanking where
 * the part has none of its own, and the timers that move text. No timer runs
 * unless something that can be seen depends on it.
 */

#include <linux/jiffies.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../bus/control.h"
#include "core.h"

#define FLASH_PHASE_MS	250

static void hpdisp_ticker_queue(struct hpdisp_ticker *ticker, unsigned long due)
{
	unsigned long now = jiffies;

	/* Keep the average rate, but do not race to catch up. */
	ticker->due = time_after(due, now) ? due : now + ticker->period;
	mod_delayed_work(system_power_efficient_wq, &ticker->work, ticker->due - now);
}

/* A period of 0 stops it, and the one that it has already changes nothing. */
static void hpdisp_ticker_set(struct hpdisp_ticker *ticker, unsigned int period_ms)
{
	unsigned long period = msecs_to_jiffies(period_ms);

	if (period == ticker->period)
		return;

	ticker->period = period;
	if (period)
		hpdisp_ticker_queue(ticker, jiffies + period);
	else
		cancel_delayed_work(&ticker->work);
}

/* Work that was waiting for the lock may have been stopped or put off since. */
static bool hpdisp_ticker_fires(struct hpdisp_ticker *ticker)
{
	if (!ticker->period || time_before(jiffies, ticker->due))
		return false;

	hpdisp_ticker_queue(ticker, ticker->due + ticker->period);
	return true;
}

/* New text gets a whole step before it moves. */
void hpdisp_restart_scrolling(struct hpdisp *disp)
{
	if (disp->scroller.period)
		hpdisp_ticker_queue(&disp->scroller, jiffies + disp->scroller.period);
}

/* The highest level, up to @level, at which no module exceeds its rating */
static unsigned int hpdisp_guard(const struct hpdisp *disp, unsigned int level)
{
	const struct hpdisp_part *part = &disp->part;

	for (unsigned int m = 0; disp->power_guard && m < part->modules; m++) {
		unsigned int dots = 0;

		for (unsigned int i = 0; i < part->module_cells; i++)
			dots += disp->frame->cells[m * part->module_cells + i].lit;
		while (dots * part->levels[level] > part->rated_dots * part->module_cells * 1000)
			level--;
	}
	return level;
}

/*
 * Flash is set for a cell through sysfs, or for a character through /dev. The
 * characters of a numeric row are not its cells, so there it takes the row.
 */
bool hpdisp_cell_flashes(struct hpdisp *disp, unsigned int cell)
{
	unsigned int x = cell % disp->columns, y = cell / disp->columns;

	if (!disp->can_flash)
		return false;
	if (test_bit(cell, disp->flash))
		return true;
	if (!disp->part.digits)
		return hpdisp_screen_at(disp->screen, x, y)->flash;

	for (x = 0; x < disp->screen->stride; x++)
		if (hpdisp_screen_at(disp->screen, x, y)->flash)
			return true;
	return false;
}

/* Returns whether the picture depends on the phase. */
static bool hpdisp_apply_flashing(struct hpdisp *disp)
{
	struct hpdisp_frame *frame = disp->frame;
	unsigned int can = disp->part.can;
	bool by_hand = false;

	frame->blink = disp->blink && can & HPDISP_CAN_BLINK;
	for (unsigned int i = 0; i < disp->cells; i++) {
		struct hpdisp_cell *cell = &frame->cells[i];
		bool flashes = hpdisp_cell_flashes(disp, i);
		bool ours;

		if (disp->blink)
			ours = !frame->blink;
		else
			ours = flashes && !(can & HPDISP_CAN_FLASH);

		if (ours && cell->flags && frame->brightness) {
			by_hand = true;
			if (disp->dark_phase)
				memset(cell, 0, sizeof(*cell));
		}
		if (flashes && can & HPDISP_CAN_FLASH)
			cell->flags |= HPDISP_CELL_FLASH;
	}
	return by_hand;
}

/* Resets a part whose state is not known. */
int hpdisp_make_ready(struct hpdisp *disp)
{
	const struct hpdisp_part *part = &disp->part;
	int ret;

	if (!disp->stale)
		return 0;

	ret = hpdisp_bus_power_on(part->bus);
	if (ret)
		return ret;

	if (part->ops->stop)
		ret = part->ops->stop(part->priv, false);
	if (ret)
		return ret;

	hpdisp_bus_rest(part->bus);
	if (part->ops->reset)
		ret = part->ops->reset(part->priv);
	ret = ret ?: hpdisp_bus_error(part->bus);
	disp->stale = ret;
	return ret;
}

static int hpdisp_show(struct hpdisp *disp)
{
	const struct hpdisp_part *part = &disp->part;
	struct hpdisp_frame *frame = disp->frame;
	int ret;

	lockdep_assert_held(&disp->lock);

	if (!frame->brightness && !part->levels)
		memset(frame->cells, 0, disp->cells * sizeof(*frame->cells));

	ret = hpdisp_make_ready(disp) ?: part->ops->show(part->priv, frame) ?: hpdisp_bus_error(part->bus);
	disp->stale = ret;
	disp->frames++;
	return ret;
}

static int hpdisp_show_lamps(struct hpdisp *disp)
{
	for (unsigned int i = 0; i < disp->cells; i++)
		disp->frame->cells[i] = disp->part.lamp_test[disp->test.lamp_step];
	disp->frame->brightness = hpdisp_guard(disp, max(disp->max_brightness, 1U));
	disp->frame->blink = false;
	return hpdisp_show(disp);
}

int hpdisp_update(struct hpdisp *disp, const char **why)
{
	bool off = disp->screen->off && disp->max_brightness;
	bool scrolls = false, flashes = false;
	int ret;

	ret = hpdisp_render(disp, why);
	if (ret < 0)
		return ret;

	/* The guard sees flashing cells lit, so that the others stay steady. */
	disp->frame->brightness = off ? 0 : hpdisp_guard(disp, disp->brightness);

	if (disp->asleep || disp->test.running) {
		/* The state is kept, and shown afterwards. */
		ret = disp->asleep || disp->part.ops->start_test ? 0 : hpdisp_show_lamps(disp);
	} else {
		scrolls = ret && disp->frame->brightness;
		flashes = hpdisp_apply_flashing(disp);
		ret = hpdisp_show(disp);
	}
	if (ret)
		return ret;

	disp->actual_brightness = disp->frame->brightness;
	disp->dark_phase &= flashes;
	hpdisp_ticker_set(&disp->scroller, scrolls ? disp->scroll_step_ms : 0);
	hpdisp_ticker_set(&disp->flasher, flashes ? FLASH_PHASE_MS : 0);
	return 0;
}

/* An update that nobody waits for. A bus that stays broken is logged once. */
void hpdisp_refresh(struct hpdisp *disp, const char *what)
{
	const char *why = NULL;
	bool broken = disp->stale;
	int ret = hpdisp_update(disp, &why);

	if (ret && (why || !broken))
		hpdisp_refuse(disp, what, why, ret, NULL, 0);
}

int hpdisp_set_brightness(struct hpdisp *disp, unsigned int brightness, const char **why)
{
	if (brightness > disp->max_brightness) {
		*why = "more than max_brightness";
		return -EINVAL;
	}
	return hpdisp_set_value(disp, &disp->brightness, brightness, why);
}

/* Changes one setting, or leaves it as it was. */
int hpdisp_set_value(struct hpdisp *disp, unsigned int *setting, unsigned int value,
		     const char **why)
{
	int ret;

	swap(*setting, value);
	ret = hpdisp_update(disp, why);
	if (ret)
		*setting = value;
	return ret;
}

static void hpdisp_scroll_work(struct work_struct *work)
{
	struct hpdisp *disp = container_of(work, struct hpdisp, scroller.work.work);

	mutex_lock(&disp->lock);
	if (hpdisp_ticker_fires(&disp->scroller)) {
		disp->scroll_step++;
		hpdisp_refresh(disp, "scrolling");
	}
	mutex_unlock(&disp->lock);
}

static void hpdisp_flash_work(struct work_struct *work)
{
	struct hpdisp *disp = container_of(work, struct hpdisp, flasher.work.work);

	mutex_lock(&disp->lock);
	if (hpdisp_ticker_fires(&disp->flasher)) {
		disp->dark_phase = !disp->dark_phase;
		hpdisp_refresh(disp, "flashing");
	}
	mutex_unlock(&disp->lock);
}

void hpdisp_update_init(struct hpdisp *disp)
{
	INIT_DELAYED_WORK(&disp->scroller.work, hpdisp_scroll_work);
	INIT_DELAYED_WORK(&disp->flasher.work, hpdisp_flash_work);
}

/* For suspend, shutdown and unbind: dark, with the supply off and nothing queued. */
void hpdisp_sleep(struct hpdisp *disp)
{
	int ret;

	mutex_lock(&disp->lock);
	disp->asleep = true;
	hpdisp_ticker_set(&disp->scroller, 0);
	hpdisp_ticker_set(&disp->flasher, 0);
	mutex_unlock(&disp->lock);

	cancel_delayed_work_sync(&disp->scroller.work);
	cancel_delayed_work_sync(&disp->flasher.work);
	hpdisp_self_test_settle(disp);

	mutex_lock(&disp->lock);
	memset(disp->frame, 0, struct_size(disp->frame, cells, disp->cells));
	ret = hpdisp_show(disp);
	if (ret)
		dev_warn(disp->dev.parent, "cannot blank the display: %pe\n", ERR_PTR(ret));
	if (disp->part.ops->stop)
		disp->part.ops->stop(disp->part.priv, true);

	/* The lines went low for a supply that then stayed on, and wrote to the part. */
	if (hpdisp_bus_power_off(disp->part.bus)) {
		disp->stale = true;
		hpdisp_show(disp);
	}
	mutex_unlock(&disp->lock);
}

int hpdisp_wake(struct hpdisp *disp)
{
	int ret;

	mutex_lock(&disp->lock);
	/* The part and its controllers may have lost power, whatever vdd-supply did. */
	hpdisp_bus_forget(disp->part.bus);
	disp->stale = true;
	disp->asleep = false;
	ret = hpdisp_update(disp, &(const char *){ NULL });
	mutex_unlock(&disp->lock);
	return ret;
}
