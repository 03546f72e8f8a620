// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../input/decode.h"
#include "readout.h"
#include "row.h"

/* A cell takes a character, and at most a sign, a point and a line end more. */
#if HPDISP_MAX_CELLS * (HPDISP_UTF8_MAX + 3) > 4096
#error The rows must fit a page.
#endif

static size_t print_digit(const struct hpdisp_shape *shape, const struct hpdisp_cell *cell, u16 can,
			  char *buf)
{
	bool point = cell->flags & HPDISP_CELL_POINT;
	char *out = buf;

	if (point && can & HPDISP_DIGIT_POINT_LEFT)
		*out++ = '.';

	if (cell->flags & (HPDISP_CELL_PLUS | HPDISP_CELL_MINUS))
		*out++ = cell->flags & HPDISP_CELL_PLUS ? '+' : '-';
	else if (!(cell->flags & HPDISP_CELL_CODE))
		*out++ = shape->max_brightness || can & HPDISP_DIGIT_BLANK ? ' ' : '0';

	if (cell->flags & HPDISP_CELL_CODE && (cell->code < 10 || can & HPDISP_DIGIT_HEX))
		*out++ = "0123456789ABCDEF"[cell->code % 16];
	else if (cell->flags & HPDISP_CELL_CODE)
		out += hpdisp_utf8_put(out, HPDISP_CHAR_RAW + cell->code);

	if (point && can & HPDISP_DIGIT_POINT_RIGHT)
		*out++ = '.';
	return out - buf;
}

static size_t print_row(const struct hpdisp_state *state, unsigned int y, char *buf, bool trim)
{
	struct hpdisp_viewport view = hpdisp_viewport(state, HPDISP_LAYER_TEXT, y);
	const struct hpdisp_shape *shape = state->shape;
	struct hpdisp_cell cells[HPDISP_MAX_DIGITS];
	const u16 *digits = shape->part.digits;
	const char *why;
	char *out = buf;

	if (digits)
		hpdisp_row_digits(&view, cells, &why);

	for (unsigned int x = 0; x < shape->columns; x++) {
		cond_resched();
		if (!digits) {
			u16 ch = hpdisp_row_char(&view, x);

			out += hpdisp_utf8_put(out, hpdisp_substitute(&shape->charset, ch));
			continue;
		}

		out += print_digit(shape, &cells[x], digits[y * shape->columns + x], out);
		if (trim && *buf == ' ')
			memmove(buf, buf + 1, --out - buf);
	}

	while (trim && out > buf && out[-1] == ' ')
		out--;
	*out++ = '\n';
	return out - buf;
}

size_t hpdisp_print_rows(const struct hpdisp_state *state, char *buf)
{
	size_t size = 0;

	for (unsigned int y = 0; y < state->shape->rows; y++)
		size += print_row(state, y, buf + size, false);
	return size;
}

/* The message that was written to just that row or to all, if it still stands whole */
static const struct hpdisp_message *written_to(const struct hpdisp_state *state, int row)
{
	const struct hpdisp_message *message = state->tracks[max(row, 0)].message;

	if (!message || state->shape->rows == 1)
		return message;
	if (row != HPDISP_ALL_ROWS)
		return message->for_one_row ? message : NULL;

	for (unsigned int y = 1; y < state->shape->rows; y++)
		if (state->tracks[y].message != message)
			return NULL;
	return message;
}

static size_t print_message(const struct hpdisp_message *message, char *buf)
{
	size_t size = 0;

	if (message) {
		size = message->size;
		memcpy(buf, message->bytes, size);
	}
	buf[size] = '\n';
	return size + 1;
}

size_t hpdisp_print_notice(const struct hpdisp_state *state, char *buf)
{
	return print_message(hpdisp_notice(state), buf);
}

size_t hpdisp_print_text(const struct hpdisp_state *state, int row, char *buf)
{
	const struct hpdisp_message *message = written_to(state, row);
	size_t size = 0;

	if (message)
		return print_message(message, buf);
	if (row != HPDISP_ALL_ROWS)
		return print_row(state, row, buf, true);

	for (unsigned int y = 0; y < state->shape->rows; y++)
		size += print_row(state, y, buf + size, true);
	while (size > 1 && buf[size - 2] == '\n')
		size--;
	return size;
}
