// SPDX-License-Identifier: GPL-2.0
/* Glyphs as people write them: typed, pasted from C, or saved by an editor. */
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/types.h>

#include "attr.h"
#include "../font/chars.h"

#define UTF8_BOM	"\xef\xbb\xbf"

static bool is_separator(char ch)
{
	return ch == ',' || ch == ' ' || hpdisp_between(ch, '\t', '\r');
}

/* More than two digits are refused even if small, since 00010 would be binary. */
static int parse_row(const char *word, size_t len)
{
	int high, low;

	if (len > 2 && word[0] == '0' && (word[1] == 'x' || word[1] == 'X')) {
		word += 2;
		len -= 2;
	}

	high = len == 2 ? hpdisp_hex_value(word[0]) : 0;
	low = hpdisp_hex_value(word[len - 1]);
	if (len > 2 || high < 0 || low < 0)
		return -EINVAL;
	return high * 16 + low;
}

static int refuse(const char **why, const char *cause)
{
	*why = cause;
	return -EINVAL;
}

int hpdisp_parse_glyph(const char *text, size_t len, struct hpdisp_glyph *glyph,
		       const char **why)
{
	struct hpdisp_glyph parsed = {};
	size_t pos = 0, start, rows = 0;
	int row;

	if (len >= strlen(UTF8_BOM) && !memcmp(text, UTF8_BOM, strlen(UTF8_BOM)))
		pos = strlen(UTF8_BOM);

	for (; pos < len; pos++) {
		start = pos;
		while (pos < len && !is_separator(text[pos]))
			pos++;
		if (pos == start)
			continue;

		row = parse_row(text + start, pos - start);
		if (row < 0)
			return refuse(why, "a glyph row is one or two hexadecimal digits");
		if (row >> HPDISP_GLYPH_COLUMNS)
			return refuse(why, "a glyph row is at most 1f");
		if (rows < HPDISP_GLYPH_ROWS)
			parsed.rows[rows] = row;
		rows++;
	}
	if (rows != HPDISP_GLYPH_ROWS)
		return refuse(why, "a glyph has exactly seven rows");

	*glyph = parsed;
	return 0;
}
