// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the text of a number into figures, one at a time, so that a long line
 * needs no memory. A field is a run of decimal digits and the marks . , and '.
 * Each is looked over once, on entry, to tell group separators from points.
 */
#include <linux/errno.h>
#include <linux/types.h>

#include "../../contract/frame.h"
#include "../font/chars.h"
#include "numeral.h"

#define GROUP_DIGITS	3
#define DIGIT_CODES	16

struct field {
	const u16 *text;
	size_t len;
	size_t last_point;	/* the last '.' or ',', or else @len */
	unsigned int dots;
	unsigned int commas;
	unsigned int apostrophes;
	bool has_long_group;	/* after a mark */
};

static struct field scan_field(const u16 *text, size_t len)
{
	struct field field = { .text = text };
	size_t pos, digits = 0;

	for (pos = 0; pos < len; pos++) {
		if (hpdisp_is_digit(text[pos])) {
			digits++;
			field.has_long_group |= digits >= GROUP_DIGITS && digits <= pos;
			continue;
		}

		if (text[pos] == '.')
			field.dots++;
		else if (text[pos] == ',')
			field.commas++;
		else if (text[pos] == '\'')
			field.apostrophes++;
		else
			break;

		if (text[pos] != '\'')
			field.last_point = pos;
		digits = 0;
	}

	field.len = pos;
	if (!field.dots && !field.commas)
		field.last_point = pos;
	return field;
}

/* Whether the field is groups of three up to @end, and has no separator later */
static bool is_grouped(const struct field *field, u16 separator, size_t end)
{
	size_t pos;

	if (!hpdisp_between(field->text[0], '1', '9'))
		return false;

	for (pos = 0; pos < field->len; pos++) {
		bool between_groups = pos < end && (end - pos) % (GROUP_DIGITS + 1) == 0;
		u16 ch = field->text[pos];

		if (pos != end && (between_groups ? ch != separator : !hpdisp_is_digit(ch)))
			return false;
	}
	return true;
}

static int enter_field(struct hpdisp_numeral *numeral, const char **why)
{
	struct field field = scan_field(numeral->text + numeral->pos, numeral->len - numeral->pos);
	size_t groups_end = field.last_point;

	numeral->field_end = numeral->pos + field.len;
	numeral->separator = 0;
	if (field.apostrophes) {
		numeral->separator = '\'';
	} else if (field.dots && field.commas) {
		numeral->separator = field.text[field.last_point] == '.' ? ',' : '.';
	} else if (field.commas > 1 && field.has_long_group) {
		numeral->separator = ',';
		groups_end = field.len;
	}

	if (numeral->separator && !is_grouped(&field, numeral->separator, groups_end)) {
		*why = "the digits are not in groups of three";
		return -EINVAL;
	}
	return 0;
}

static int make_figure(u16 ch, struct hpdisp_figure *figure, const char **why)
{
	int value = hpdisp_hex_value(ch);

	if (value >= 0) {
		figure->needs = value > 9 ? HPDISP_DIGIT_HEX :
				value == 1 ? HPDISP_DIGIT_ONE : HPDISP_DIGIT_DECIMAL;
		figure->flags = HPDISP_CELL_CODE;
		figure->code = value;
	} else if (hpdisp_between(ch, HPDISP_CHAR_RAW, HPDISP_CHAR_RAW + DIGIT_CODES - 1)) {
		figure->needs = HPDISP_DIGIT_DECIMAL;
		figure->flags = HPDISP_CELL_CODE;
		figure->code = ch - HPDISP_CHAR_RAW;
	} else if (ch == '-') {
		figure->needs = HPDISP_DIGIT_MINUS;
		figure->flags = HPDISP_CELL_MINUS;
	} else if (ch != ' ') {
		*why = "a character is no part of a number";
		return -EINVAL;
	}
	return 1;
}

int hpdisp_numeral_next(struct hpdisp_numeral *numeral, struct hpdisp_figure *figure,
			const char **why)
{
	*figure = (struct hpdisp_figure){ .needs = HPDISP_DIGIT_BLANK };

	if (numeral->minus) {
		numeral->minus = false;
		return make_figure('-', figure, why);
	}
	if (numeral->zero) {
		numeral->zero = false;
		return make_figure('0', figure, why);
	}

	for (; numeral->pos < numeral->len; numeral->pos++) {
		u16 ch = numeral->text[numeral->pos];

		if (numeral->pos >= numeral->field_end && enter_field(numeral, why))
			return -EINVAL;
		if (numeral->separator && ch == numeral->separator)
			continue;
		if (ch != '.' && ch != ',' && ch != ':') {
			numeral->pos++;
			return make_figure(ch, figure, why);
		}

		/* A blank keeps two points apart. */
		if (figure->after_point)
			return 1;
		figure->after_point = true;
	}
	return 0;
}
