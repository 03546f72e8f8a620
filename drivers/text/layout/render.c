// SPDX-License-Identifier: GPL-2.0
/*
 * State and time in, frame out: what is in view, the power guard, and flashing and
 * blanking where the part has none of its own.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "draw.h"
#include "render.h"
#include "row.h"

#define FLASH_PHASE_MS	250

static int render_layer(const struct hpdisp_state *state, enum hpdisp_layer layer,
			struct hpdisp_cell *cells, const char **why)
{
	const struct hpdisp_shape *shape = state->shape;

	memset(cells, 0, shape->cells * sizeof(*cells));
	if (layer == HPDISP_LAYER_TEXT && state->picture) {
		hpdisp_draw_picture(state->picture, cells);
		return 0;
	}

	for (unsigned int y = 0; y < shape->rows; y++, cells += shape->columns) {
		struct hpdisp_viewport view = hpdisp_viewport(state, layer, y);
		int ret = 0;

		if (shape->part.digits)
			ret = hpdisp_row_digits(&view, cells, why);
		else
			hpdisp_draw_row(&view, cells);
		if (ret < 0)
			return ret;
		cond_resched();
	}
	return 0;
}

/* Gives the frame the highest brightness, up to @level, at which no module exceeds its rating. */
static void power_guard(const struct hpdisp_shape *shape, struct hpdisp_frame *frame,
			unsigned int level)
{
	const struct hpdisp_part *part = &shape->part;
	unsigned int rating = part->rated_dots * part->module_cells;

	frame->dense = false;
	for (unsigned int m = 0; shape->power_guard && m < part->modules; m++) {
		unsigned int dots = 0;

		for (unsigned int i = 0; i < part->module_cells; i++)
			dots += frame->cells[m * part->module_cells + i].lit;
		frame->dense |= dots > rating;
		while (dots * part->levels[level] > rating * 1000)
			level--;
	}
	frame->brightness = level;
}

/* The cell goes on and off. Returns whether the frames have to time that. */
static bool flash_cell(const struct hpdisp_part *part, struct hpdisp_frame *frame,
		       struct hpdisp_cell *cell, bool by_chip, bool dark_phase)
{
	if (!cell->flags || !frame->brightness)
		return false;

	if (!by_chip) {
		if (dark_phase)
			memset(cell, 0, sizeof(*cell));
		return true;
	}
	if (part->can & HPDISP_CAN_TAKE_PHASE) {
		frame->dark_phase = dark_phase;
		return true;
	}
	return false;
}

/* Returns whether the picture depends on the phase. */
static bool flash(const struct hpdisp_state *state, struct hpdisp_frame *frame, bool dark_phase)
{
	const struct hpdisp_shape *shape = state->shape;
	const struct hpdisp_part *part = &shape->part;
	bool by_chip = part->can & (state->blink ? HPDISP_CAN_BLINK : HPDISP_CAN_FLASH);
	/* The cells were chosen for what the notice covers. */
	bool any = hpdisp_may_flash(state) && !hpdisp_notice(state);
	bool timed = false;

	frame->blink = state->blink && by_chip;
	frame->dark_phase = false;
	for (unsigned int i = 0; (any || state->blink) && i < shape->cells; i++) {
		bool flashes = any && hpdisp_cell_flashes(state, i);

		if (flashes || state->blink)
			timed |= flash_cell(part, frame, &frame->cells[i], by_chip, dark_phase);
		if (flashes && part->can & HPDISP_CAN_FLASH)
			frame->cells[i].flags |= HPDISP_CELL_FLASH;
	}
	return timed;
}

static struct hpdisp_cell turned(struct hpdisp_cell cell)
{
	struct hpdisp_glyph glyph = { };

	for (unsigned int y = 0; y < HPDISP_GLYPH_ROWS; y++)
		for (unsigned int x = 0; x < HPDISP_GLYPH_COLUMNS; x++)
			if (cell.glyph.rows[y] & BIT(x))
				glyph.rows[HPDISP_GLYPH_ROWS - 1 - y] |=
					BIT(HPDISP_GLYPH_COLUMNS - 1 - x);
	cell.glyph = glyph;
	return cell;
}

static void turn_over(struct hpdisp_cell *first, struct hpdisp_cell *last)
{
	for (; first <= last; first++, last--) {
		struct hpdisp_cell cell = turned(*first);

		*first = turned(*last);
		*last = cell;
		cond_resched();
	}
}

static int check(const struct hpdisp_state *state, const char **why)
{
	if (state->brightness > max(state->shape->max_brightness, 1U))
		*why = "more than max_brightness";
	else if (state->scroll_gap > HPDISP_MAX_GAP)
		*why = "expected 0 to " __stringify(HPDISP_MAX_GAP) " cells";
	else if (state->settle_ns > HPDISP_MAX_SETTLE_NS)
		*why = "expected 0 to " __stringify(HPDISP_MAX_SETTLE_NS) " ns";
	else
		return 0;
	return -EINVAL;
}

int hpdisp_render(const struct hpdisp_state *state, u64 now, struct hpdisp_frame *frame,
		  const char **why)
{
	const struct hpdisp_shape *shape = state->shape;
	u32 flashed_ms = now - state->flash_since;
	bool flashing;
	int ret;

	ret = check(state, why);
	/* A number is checked by being laid out, even if it is then covered. */
	if (!ret && (!hpdisp_notice(state) || shape->part.digits))
		ret = render_layer(state, HPDISP_LAYER_TEXT, frame->cells, why);
	if (!ret && hpdisp_notice(state))
		ret = render_layer(state, HPDISP_LAYER_NOTICE, frame->cells, why);
	if (ret)
		return ret;

	/* The guard sees flashing cells lit, so that the others stay steady. */
	power_guard(shape, frame, hpdisp_state_level(state));
	if (!frame->brightness && !shape->part.levels)
		memset(frame->cells, 0, shape->cells * sizeof(*frame->cells));

	flashing = flash(state, frame, flashed_ms / FLASH_PHASE_MS % 2);
	if (shape->upside_down)
		turn_over(frame->cells, &frame->cells[shape->cells - 1]);
	return flashing ? FLASH_PHASE_MS - flashed_ms % FLASH_PHASE_MS : 0;
}

void hpdisp_render_still(struct hpdisp_state *state, struct hpdisp_frame *frame)
{
	const struct hpdisp_shape *shape = state->shape;
	const char *why;

	hpdisp_state_clear(state, HPDISP_LAYER_NOTICE);
	state->scroll_smooth = false;
	for (unsigned int y = 0; y < shape->rows; y++)
		state->tracks[y].progress.position = 0;
	hpdisp_render(state, state->flash_since, frame, &why);

	/* A part of a number would be a wrong one. */
	for (unsigned int y = 0; shape->part.digits && y < shape->rows; y++)
		if (hpdisp_viewport(state, HPDISP_LAYER_TEXT, y).ring)
			memset(&frame->cells[y * shape->columns], 0,
			       shape->columns * sizeof(*frame->cells));
}

void hpdisp_render_lamps(const struct hpdisp_shape *shape, unsigned int step,
			 struct hpdisp_frame *frame)
{
	for (unsigned int i = 0; i < shape->cells; i++)
		frame->cells[i] = shape->part.lamp_test[step];
	power_guard(shape, frame, max(shape->max_brightness, 1U));
	frame->blink = false;
	frame->dark_phase = false;
}
