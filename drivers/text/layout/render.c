// SPDX-License-Identifier: GPL-2.0
/*
 * State and time in, frame out: the best that the part can do for each character,
 * the power guard, and flashing and blanking where the part has none of its own.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "../font/font.h"
#include "render.h"
#include "row.h"

#define FLASH_PHASE_MS	250

static unsigned int count_dots(const struct hpdisp_glyph *glyph)
{
	u64 dots = 0;

	memcpy(&dots, glyph->rows, sizeof(glyph->rows));
	return hweight64(dots);
}

static bool render_char(const struct hpdisp_state *state, u16 ch, struct hpdisp_cell *cell)
{
	unsigned int rated = state->shape->part.rated_dots;
	const struct hpdisp_glyph *glyph;
	int code;

	if (ch == ' ')
		return true;

	code = hpdisp_charset_code(&state->shape->charset, ch);
	if (code >= 0) {
		cell->flags = HPDISP_CELL_CODE;
		cell->code = code;
		/* A ROM keeps within the rating; our own drawing is a fair guess at it. */
		glyph = rated ? hpdisp_font_glyph(ch) : NULL;
		cell->lit = glyph ? min(count_dots(glyph), rated) : rated;
		return true;
	}

	if (hpdisp_between(ch, HPDISP_CHAR_UDC, HPDISP_CHAR_UDC + HPDISP_UDCS - 1))
		glyph = &state->screen->udc[ch - HPDISP_CHAR_UDC];
	else
		glyph = hpdisp_font_glyph(ch);
	if (!glyph || !state->shape->charset.glyphs)
		return false;

	cell->glyph = *glyph;
	cell->lit = count_dots(glyph);
	cell->flags = cell->lit ? HPDISP_CELL_GLYPH : 0;
	return true;
}

static int render_row(const struct hpdisp_state *state, unsigned int y, struct hpdisp_cell *cells,
		      const char **why)
{
	struct hpdisp_course course = hpdisp_row_course(state, y);
	const struct hpdisp_shape *shape = state->shape;

	if (shape->part.digits)
		return hpdisp_row_digits(state, &course, y, cells, why);

	for (unsigned int x = 0; x < shape->columns; x++) {
		u16 ch = hpdisp_row_char(state, &course, x, y);

		if (!render_char(state, ch, &cells[x]))
			render_char(state, hpdisp_substitute(&shape->charset, ch), &cells[x]);
	}
	return 0;
}

/* The highest level, up to @level, at which no module exceeds its rating */
static unsigned int power_guard(const struct hpdisp_shape *shape, const struct hpdisp_cell *cells,
				unsigned int level)
{
	const struct hpdisp_part *part = &shape->part;

	for (unsigned int m = 0; shape->power_guard && m < part->modules; m++) {
		unsigned int dots = 0;

		for (unsigned int i = 0; i < part->module_cells; i++)
			dots += cells[m * part->module_cells + i].lit;
		while (dots * part->levels[level] > part->rated_dots * part->module_cells * 1000)
			level--;
	}
	return level;
}

/* Returns whether the picture depends on the phase. */
static bool flash(const struct hpdisp_state *state, struct hpdisp_frame *frame, bool dark_phase)
{
	const struct hpdisp_shape *shape = state->shape;
	bool by_chip = shape->part.can & HPDISP_CAN_FLASH;
	struct hpdisp_cell *cell = frame->cells;
	bool by_software = false, by_phase = false;

	frame->blink = state->blink && shape->part.can & HPDISP_CAN_BLINK;
	for (unsigned int y = 0; y < shape->rows; y++) {
		for (unsigned int x = 0; x < shape->columns; x++, cell++) {
			bool flashes = hpdisp_row_flashes(state, x, y);
			bool ours = state->blink ? !frame->blink : flashes && !by_chip;

			if (ours && cell->flags && frame->brightness) {
				by_software = true;
				if (dark_phase)
					memset(cell, 0, sizeof(*cell));
			}
			if (!ours && (flashes || state->blink) && cell->flags && frame->brightness)
				by_phase = shape->part.can & HPDISP_CAN_TAKE_PHASE;
			if (flashes && by_chip)
				cell->flags |= HPDISP_CELL_FLASH;
		}
	}
	frame->dark_phase = by_phase && dark_phase;
	return by_software || by_phase;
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
	size_t size = shape->cells * sizeof(*frame->cells);
	u32 flashed_ms = now - state->flash_since;
	bool flashing;
	int ret;

	ret = check(state, why);
	if (ret)
		return ret;

	memset(frame->cells, 0, size);
	for (unsigned int y = 0; y < shape->rows; y++) {
		ret = render_row(state, y, &frame->cells[y * shape->columns], why);
		if (ret < 0)
			return ret;
	}

	/* The guard sees flashing cells lit, so that the others stay steady. */
	frame->brightness = power_guard(shape, frame->cells, hpdisp_state_level(state));
	if (!frame->brightness && !shape->part.levels)
		memset(frame->cells, 0, size);

	flashing = flash(state, frame, flashed_ms / FLASH_PHASE_MS % 2);
	if (shape->upside_down)
		turn_over(frame->cells, &frame->cells[shape->cells - 1]);
	return flashing ? FLASH_PHASE_MS - flashed_ms % FLASH_PHASE_MS : 0;
}

void hpdisp_render_still(struct hpdisp_state *state, struct hpdisp_frame *frame)
{
	const struct hpdisp_shape *shape = state->shape;
	const char *why;

	for (unsigned int y = 0; y < shape->rows; y++)
		state->tracks[y].progress.position = 0;
	hpdisp_render(state, state->flash_since, frame, &why);

	/* A part of a number would be a wrong one. */
	for (unsigned int y = 0; shape->part.digits && y < shape->rows; y++)
		if (hpdisp_row_course(state, y).ring)
			memset(&frame->cells[y * shape->columns], 0,
			       shape->columns * sizeof(*frame->cells));
}

void hpdisp_render_lamps(const struct hpdisp_shape *shape, unsigned int step,
			 struct hpdisp_frame *frame)
{
	for (unsigned int i = 0; i < shape->cells; i++)
		frame->cells[i] = shape->part.lamp_test[step];
	frame->brightness = power_guard(shape, frame->cells, max(shape->max_brightness, 1U));
	frame->blink = false;
	frame->dark_phase = false;
}
