// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the lit cells back into text, and compares that with what was written.
 * The reading of the written text shares nothing with the driver's: it works on
 * strings, and knows grouped digits by regular expressions.
 */
#include <ctype.h>
#include <errno.h>
#include <regex.h>
#include <stdio.h>
#include <string.h>

#include <linux/kernel.h>

#include "property.h"
#include "rig.h"

#define TEXT_MAX	96
#define RAW		0x80	/* plus n: the byte that stands for raw code n */

struct written {
	char sign[2];
	char body[2 * TEXT_MAX + 1];	/* every point is a '.' */
	bool bare_fraction;
};

/* The separator of a run of digits and marks, 0 if it has none, or -1 if it is malformed */
static int separator_of(const char *field)
{
	static const struct {
		const char *pattern;
		int separator;
	} forms[] = {
		{ "^[1-9][0-9]{0,2}('[0-9]{3})+([.,][0-9]*)?$", '\'' },
		{ "^[1-9][0-9]{0,2}(,[0-9]{3})+(,[0-9]{3}|\\.[0-9]*)$", ',' },
		{ "^[1-9][0-9]{0,2}(\\.[0-9]{3})+,[0-9]*$", '.' },
		{ "^([0-9.]*|[0-9]*,[0-9]*|[0-9]*(,[0-9]{0,2})*)$", 0 },
	};
	static regex_t compiled[ARRAY_SIZE(forms)];
	static size_t ready;

	for (; ready < ARRAY_SIZE(forms); ready++)
		regcomp(&compiled[ready], forms[ready].pattern, REG_EXTENDED | REG_NOSUB);
	for (size_t i = 0; i < ARRAY_SIZE(forms); i++)
		if (!regexec(&compiled[i], field, 0, NULL, 0))
			return forms[i].separator;
	return -1;
}

static void append(char *body, char ch)
{
	char *end = strchr(body, '\0');

	if (ch == ',' || ch == ':')
		ch = '.';
	if (ch == '.' && end > body && end[-1] == '.')
		*end++ = ' ';
	sprintf(end, ch >= RAW ? "%X" : "%c", ch >= RAW ? ch - RAW : toupper(ch));
}

static bool read_body(const char *text, char *body)
{
	char field[TEXT_MAX + 1];

	while (*text) {
		int len = strspn(text, "0123456789.,'"), separator;

		if (!len) {
			if (!isxdigit(*text) && !strchr(" -:", *text) && (*text & 0xf0) != RAW)
				return false;
			append(body, *text++);
			continue;
		}

		sprintf(field, "%.*s", len, text);
		separator = separator_of(field);
		if (separator < 0)
			return false;
		for (; len--; text++)
			if (*text != separator)
				append(body, *text);
	}
	return true;
}

static char *strip(char *text)
{
	for (size_t len = strlen(text); len && text[len - 1] == ' '; len--)
		text[len - 1] = '\0';
	return text + strspn(text, " ");
}

static bool read_written(char *text, bool hex, struct written *written)
{
	text = strip(text);
	if (*text == '+' || *text == '-')
		written->sign[0] = *text++;
	if (written->sign[0] == '+') {
		text = strip(text);
		if (*text == '-')
			return false;
	}
	if (hex && !strncasecmp(text, "0x", 2) && (!text[2] || isxdigit(text[2])))
		text += 2;
	written->bare_fraction = (*text == '.' || *text == ',') && isdigit(text[1]);
	return read_body(text, written->body);
}

static bool cell_is_possible(u16 can, const struct hpdisp_cell *cell)
{
	u8 body = cell->flags & ~HPDISP_CELL_POINT;
	u16 needs = body ? 0 : HPDISP_DIGIT_BLANK;

	if (body & HPDISP_CELL_MINUS)
		needs |= HPDISP_DIGIT_MINUS;
	if (body & HPDISP_CELL_PLUS)
		needs |= HPDISP_DIGIT_PLUS;
	if (cell->flags != body && !(can & HPDISP_DIGIT_POINT_LEFT))
		needs |= HPDISP_DIGIT_POINT_RIGHT;
	if (needs & ~can)
		return false;
	if (can & HPDISP_DIGIT_OVER_RANGE)
		return !(body & HPDISP_CELL_CODE) || cell->code == 1;
	return !body || body == HPDISP_CELL_CODE || body == HPDISP_CELL_MINUS;
}

static bool row_is_possible(const struct hpdisp_number_row *row, const struct hpdisp_cell *cells)
{
	bool possible = true, dark = true;

	for (unsigned int x = 0; x < row->columns; x++) {
		possible &= cell_is_possible(row->can[x], &cells[x]);
		dark &= !cells[x].flags;
	}
	return possible || dark;
}

/* The sign, blanks, zeros, and then the body as written */
static bool shows(const struct hpdisp_number_row *row, const struct hpdisp_cell *cells,
		  struct written *written)
{
	char reading[RIG_READING_MAX], *shown, *body = strip(written->body);
	bool plus = row->can[0] & HPDISP_DIGIT_PLUS;
	size_t zeros;

	read_digits(reading, row, cells);
	shown = strip(reading);
	if (written->sign[0] == '-' || (written->sign[0] == '+' && plus)) {
		if (*shown != written->sign[0])
			return false;
		shown = strip(shown + 1);
	}

	if (strlen(shown) < strlen(body))
		return false;
	zeros = strlen(shown) - strlen(body);
	return !strcmp(shown + zeros, body) && strspn(shown, "0") >= zeros &&
	       (!zeros || isxdigit(*body) || written->bare_fraction);
}

/* Each step moves the cells left, and the whole number passes the last of them. */
static bool scrolls(struct hpdisp_number_row row, const u16 *chars, size_t len,
		    const struct written *written)
{
	unsigned int first = !!(row.can[0] & HPDISP_DIGIT_OVER_RANGE), last = row.columns - 1;
	struct hpdisp_cell cells[RIG_DIGITS_MAX], before[RIG_DIGITS_MAX];
	char passed[10 * TEXT_MAX], *end = passed, want[3 * TEXT_MAX];
	const char *gap = " ", *why;

	for (unsigned int x = first; x <= last; x++)
		if (!(row.can[x] & HPDISP_DIGIT_BLANK))
			gap = "";
	sprintf(want, "%s%s%s%s%s", gap, written->sign[0] == '-' ? "-" : "",
		written->bare_fraction ? "0" : "", written->body, gap);

	for (row.step = 0; row.step < 2 * strlen(want); row.step++) {
		if (format_number(&row, chars, len, cells, &why) != 1 ||
		    !row_is_possible(&row, cells) || (first && cells[0].flags))
			return false;
		if (row.step &&
		    memcmp(cells + first, before + first + 1, (last - first) * sizeof(*cells)))
			return false;
		memcpy(before, cells, sizeof(cells));
		end = read_digit(end, row.can[last], &cells[last]);
	}
	return strstr(passed, want);
}

/* Equal digits, of which one may be of another kind, perhaps after an over-range cell */
static struct hpdisp_number_row choose_row(const u8 *setup, u16 *can)
{
	unsigned int columns = 1 + setup[0] % 8, odd_one = setup[2] / 5 % 16;
	char kinds[RIG_DIGITS_MAX] = {};
	struct hpdisp_number_row row;

	memset(kinds, RIG_DIGIT_KINDS[setup[1] % 5], columns);
	if (odd_one < columns)
		kinds[odd_one] = RIG_DIGIT_KINDS[setup[2] % 5];
	if (setup[3] & 2)
		kinds[0] = setup[3] & 4 ? 'O' : '1';
	row = wire_digits(kinds, can);
	row.may_scroll = setup[3] & 1;
	return row;
}

const char *number_property(const u8 *data, size_t len)
{
	struct hpdisp_cell cells[RIG_DIGITS_MAX];
	u16 can[RIG_DIGITS_MAX], chars[TEXT_MAX];
	struct hpdisp_number_row row;
	struct written written = {};
	char text[TEXT_MAX + 1] = {};
	const char *why = NULL;
	bool hex = false;
	int ret;

	if (len < PROPERTY_SETUP || len - PROPERTY_SETUP > TEXT_MAX)
		return NULL;
	len -= PROPERTY_SETUP;
	row = choose_row(data, can);
	for (unsigned int x = 0; x < row.columns; x++)
		hex |= can[x] & HPDISP_DIGIT_HEX;
	for (size_t i = 0; i < len; i++) {
		u8 byte = data[PROPERTY_SETUP + i];

		text[i] = byte ?: '?';
		chars[i] = byte >= RAW ? HPDISP_CHAR_RAW + byte - RAW : byte;
	}

	ret = format_number(&row, chars, len, cells, &why);
	if (ret < 0)
		return why && (ret == -EINVAL || ret == -ERANGE) ? NULL : "a refusal has a cause";
	if (!read_written(text, hex, &written))
		return "what is no number is refused";
	if (!row_is_possible(&row, cells))
		return "no cell is asked for more than it can show";
	if (ret ? !row.may_scroll || !scrolls(row, chars, len, &written) :
		  !shows(&row, cells, &written))
		return "the number shown is the number written";
	return NULL;
}
