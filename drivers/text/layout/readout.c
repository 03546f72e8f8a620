// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "../input/decode.h"
#include "readout.h"
#include "row.h"

/* A cell takes a character, and at most a sign or point and a line end more. */
_Static_assert(HPDISP_MAX_CELLS * (HPDISP_UTF8_MAX + 3) <= 4096, "the rows must fit a page");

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
	const struct hpdisp_shape *shape = state->shape;
	struct hpdisp_cell cells[HPDISP_MAX_DIGITS];
	const u16 *digits = shape->part.digits;
	const char *why;
	char *out = buf;

	if (digits)
		hpdisp_row_digits(state, y, cells, &why);

	for (unsigned int x = 0; x < shape->columns; x++) {
		if (digits)
			out += print_digit(shape, &cells[x], digits[y * shape->columns + x], out);
		else
			out += hpdisp_utf8_put(out, hpdisp_substitute(&shape->charset,
								      hpdisp_row_char(state, x, y)));
		if (trim && digits && *buf == ' ')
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

size_t hpdisp_print_text(const struct hpdisp_state *state, char *buf)
{
	const struct hpdisp_message *message = state->tracks[0].message;
	size_t size = 0;

	if (message) {
		memcpy(buf, message->bytes, message->size);
		buf[message->size] = '\n';
		return message->size + 1;
	}

	for (unsigned int y = 0; y < state->shape->rows; y++)
		size += print_row(state, y, buf + size, true);
	while (size > 1 && buf[size - 2] == '\n')
		size--;
	return size;
}
