// SPDX-License-Identifier: GPL-2.0
/*
 * The drivers' own text logic and ROMs are linked in, so no rule about characters or
 * numbers is repeated here. This file only tells that logic what the display is.
 */
#include <arpa/inet.h>
#include <fnmatch.h>
#include <string.h>

#include "cells.h"

#undef BIT
#include "../../../drivers/parts/hdlx2416-rom.h"
#include "../../../drivers/parts/hdsp211x-roms.h"
#include "../../../drivers/parts/plain-ascii.h"
#include "../../../drivers/parts/segments.h"
#include "../../../drivers/text/font/charset.h"
#include "../../../drivers/text/input/decode.h"
#include "../../../drivers/text/layout/number.h"

struct decoded {
	u16 chars[VALUE_SIZE];
	int length, lines;
};

/* The attribute "rom" calls four of them "ascii". */
static const struct hpdisp_rom *rom_of(const struct display *disp)
{
	if (disp->part.rom == ROM_NONE)
		return NULL;
	if (disp->part.rom == ROM_KATAKANA)
		return &hdsp211x_katakana;
	if (disp->part.kind == KIND_SEGMENTS)
		return &hpdisp_segments_rom;
	if (!fnmatch("avago,hdl?-2416", disp->compatible, 0))
		return &hdlx2416_rom;
	if (!fnmatch("avago,hdsp-2[15][01]?", disp->compatible, 0))
		return &hdsp211x_ascii;
	return &hpdisp_plain_ascii_rom;
}

/* Returns why the driver would refuse the bytes, which then count as no text, or NULL. */
static const char *decode(struct decoded *out, const char *bytes, size_t size)
{
	const char *why = "it is too long";
	int length = -1;

	if (size <= ARRAY_SIZE(out->chars))
		length = hpdisp_text_decode((const u8 *)bytes, size, out->chars, &why);
	out->length = length < 0 ? 0 : length;
	while (out->length && out->chars[out->length - 1] == '\n')
		out->length--;
	out->lines = 1;
	for (int i = 0; i < out->length; i++)
		out->lines += out->chars[i] == '\n';
	return length < 0 ? why : NULL;
}

static int line_length(const struct decoded *text, int start)
{
	int end = start;

	while (end < text->length && text->chars[end] != '\n')
		end++;
	return end - start;
}

static int spell(const struct display *disp, const u16 *chars, int length)
{
	const struct hpdisp_charset charset = { rom_of(disp), disp->draws };

	return hpdisp_spell(&charset, chars, length, NULL);
}

int cells_count(const struct display *disp, const char *bytes, size_t size)
{
	struct decoded text;

	decode(&text, bytes, size);
	return spell(disp, text.chars, text.length);
}

static bool is_within(const struct display *disp, const u16 *chars, int length, int cells)
{
	while (length && chars[length - 1] == ' ')
		length--;
	return spell(disp, chars, length) <= cells;
}

bool cells_hold(const struct display *disp, const char *bytes, size_t size)
{
	struct decoded text;

	decode(&text, bytes, size);
	if (text.lines == 1 || text.lines > disp->rows)
		return is_within(disp, text.chars, text.length, disp->columns * disp->rows);

	for (int start = 0, length; start < text.length; start += length + 1) {
		length = line_length(&text, start);
		if (!is_within(disp, &text.chars[start], length, disp->columns))
			return false;
	}
	return true;
}

static u16 describe_over_range(const struct display *disp)
{
	u16 can = HPDISP_DIGIT_OVER_RANGE | HPDISP_DIGIT_BLANK;

	if (over_range_has(disp, "minus-gpios"))
		can |= HPDISP_DIGIT_MINUS;
	if (over_range_has(disp, "minus-gpios") && over_range_has(disp, "plus-gpios"))
		can |= HPDISP_DIGIT_PLUS;
	if (over_range_has(disp, "one-gpios"))
		can |= HPDISP_DIGIT_ONE;
	if (over_range_has(disp, "dp-gpios"))
		can |= HPDISP_DIGIT_POINT_RIGHT;
	return can;
}

static void describe_digits(const struct display *disp, u16 can[MAX_CELLS])
{
	u32 wired[HPDISP_MAX_DIGITS];
	int size = node_read(disp, "avago,dp-digits", (char *)wired, sizeof(wired));
	int first = has_over_range(disp), digits = disp->columns * disp->rows - first;
	u16 kind = HPDISP_DIGIT_DECIMAL | HPDISP_DIGIT_MINUS, point = 0;

	if (disp->part.kind == KIND_HEXADECIMAL)
		kind = HPDISP_DIGIT_HEX;
	if (!pads_with_zeros(disp))
		kind |= HPDISP_DIGIT_BLANK;
	if (disp->part.points == POINTS_LEFT)
		point = HPDISP_DIGIT_POINT_LEFT;
	if (disp->part.points == POINTS_RIGHT)
		point = HPDISP_DIGIT_POINT_RIGHT;

	if (first)
		can[0] = describe_over_range(disp);
	for (int i = 0; i < digits; i++)
		can[first + i] = size > 0 ? kind : kind | point;
	for (int i = 0; i < size / (int)sizeof(*wired); i++)
		if (ntohl(wired[i]) < (u32)digits)
			can[first + ntohl(wired[i])] |= point;
}

const char *digits_refusal(const struct display *disp, int row, const char *string,
			   bool may_scroll)
{
	struct hpdisp_number_row place = { .columns = disp->columns, .may_scroll = may_scroll };
	struct hpdisp_cell cells[MAX_CELLS];
	struct hpdisp_numeral numeral;
	struct decoded text;
	struct hpdisp_figure figures[ARRAY_SIZE(text.chars)];
	const char *why = decode(&text, string, strlen(string));
	u16 can[MAX_CELLS];

	if (why)
		return why;
	if (text.lines > (row < 0 ? disp->rows : 1))
		return "there are more lines than rows";

	describe_digits(disp, can);
	place.can = &can[row < 0 ? 0 : row * disp->columns];
	for (int start = 0, length; start < text.length; start += length + 1) {
		length = line_length(&text, start);
		hpdisp_numeral_read(&numeral, &text.chars[start], length,
				    disp->part.kind == KIND_HEXADECIMAL, figures);
		if (hpdisp_number_format(&place, &numeral, cells, &why) < 0)
			return why;
		place.can += disp->columns;
	}
	return NULL;
}
