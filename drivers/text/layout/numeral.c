// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the text of a number into figures, so that any part of a long line can be
 * shown without reading it again. A field is a run of decimal digits and the
 * marks . , and '. Each is looked over once, on entry, to tell group separators
 * from points.
 */
#include <linux/types.h>

#include "../../contract/frame.h"
#include "../font/chars.h"
#include "numeral.h"

#define GROUP_DIGITS	3
#define DIGIT_CODES	16

struct span {
	const u16 *text;
	size_t len;
};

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

/* Finds the mark between the field's groups of digits, or 0. Fails if it stands elsewhere. */
static bool find_separator(const struct field *field, u16 *separator)
{
	size_t groups_end = field->last_point;

	*separator = 0;
	if (field->apostrophes) {
		*separator = '\'';
	} else if (field->dots && field->commas) {
		*separator = field->text[field->last_point] == '.' ? ',' : '.';
	} else if (field->commas > 1 && field->has_long_group) {
		*separator = ',';
		groups_end = field->len;
	}
	return !*separator || is_grouped(field, *separator, groups_end);
}

/* It needs nothing if @ch is no figure. */
static struct hpdisp_figure figure_of(u16 ch)
{
	struct hpdisp_figure figure = { };
	int value = hpdisp_hex_value(ch);

	if (value >= 0) {
		figure.needs = value > 9 ? HPDISP_DIGIT_HEX :
			       value == 1 ? HPDISP_DIGIT_ONE : HPDISP_DIGIT_DECIMAL;
		figure.code = value;
	} else if (hpdisp_between(ch, HPDISP_CHAR_RAW, HPDISP_CHAR_RAW + DIGIT_CODES - 1)) {
		figure.needs = HPDISP_DIGIT_DECIMAL;
		figure.code = ch - HPDISP_CHAR_RAW;
	} else if (ch == '-') {
		figure.needs = HPDISP_DIGIT_MINUS;
	} else if (ch == ' ') {
		figure.needs = HPDISP_DIGIT_BLANK;
	}
	return figure;
}

/* Returns why the text is no number, or NULL. */
static const char *read_figures(struct hpdisp_numeral *numeral, struct span span,
				struct hpdisp_figure *figures)
{
	bool after_point = false;
	size_t field_end = 0;
	u16 separator = 0;

	for (size_t pos = 0; pos < span.len; pos++) {
		u16 ch = span.text[pos];
		bool point = ch == '.' || ch == ',' || ch == ':';
		struct hpdisp_figure figure;

		if (pos >= field_end) {
			struct field field = scan_field(span.text + pos, span.len - pos);

			if (!find_separator(&field, &separator))
				return "the digits are not in groups of three";
			field_end = pos + field.len;
		}
		if (separator && ch == separator)
			continue;

		/* A blank keeps two points apart. */
		if (!point || after_point) {
			figure = figure_of(point ? ' ' : ch);
			if (!figure.needs)
				return "a character is no part of a number";
			figure.after_point = after_point;
			figures[numeral->count++] = figure;
			numeral->needs |= figure.needs;
		}
		numeral->has_point |= point;
		after_point = point;
	}
	numeral->ends_with_point = after_point;
	return NULL;
}

static bool starts_with(const struct span *span, u16 ch)
{
	return span->len && span->text[0] == ch;
}

static bool skip(struct span *span, u16 ch)
{
	if (!starts_with(span, ch))
		return false;
	span->text++;
	span->len--;
	return true;
}

static unsigned int skip_spaces(struct span *span)
{
	unsigned int spaces = 0;

	while (skip(span, ' '))
		spaces++;
	return spaces;
}

static bool take_plus(struct span *span)
{
	struct span rest = *span;

	if (!skip(&rest, '+'))
		return false;

	/* The plus of "+-1" stays in the text, to be refused. */
	skip_spaces(&rest);
	if (starts_with(&rest, '-'))
		return false;
	*span = rest;
	return true;
}

static void take_hex_prefix(struct span *span)
{
	struct span rest = *span;

	if (skip(&rest, '0') && (skip(&rest, 'x') || skip(&rest, 'X')) &&
	    (!rest.len || hpdisp_hex_value(rest.text[0]) >= 0))
		*span = rest;
}

static bool is_bare_fraction(struct span rest)
{
	return (skip(&rest, '.') || skip(&rest, ',')) && rest.len && hpdisp_is_digit(rest.text[0]);
}

void hpdisp_numeral_read(struct hpdisp_numeral *numeral, const u16 *text, size_t len, bool hex,
			 struct hpdisp_figure *figures)
{
	struct span span = { text, len };

	while (span.len && text[span.len - 1] == ' ')
		span.len--;
	skip_spaces(&span);

	*numeral = (struct hpdisp_numeral){ .figures = figures };
	numeral->minus = skip(&span, '-');
	numeral->plus = !numeral->minus && take_plus(&span);
	if (hex)
		take_hex_prefix(&span);
	numeral->zero = is_bare_fraction(span);
	numeral->why = read_figures(numeral, span, figures);
	numeral->spaces = skip_spaces(&span);
}

struct hpdisp_figure hpdisp_numeral_figure(const struct hpdisp_numeral *numeral,
					   unsigned int index)
{
	struct hpdisp_figure blank = figure_of(' ');

	if (numeral->minus && !index--)
		return figure_of('-');
	if (numeral->zero && !index--)
		return figure_of('0');
	if (index < numeral->count)
		return numeral->figures[index];

	blank.after_point = index == numeral->count && numeral->ends_with_point;
	return blank;
}
