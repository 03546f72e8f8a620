// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "input/attr.h"
#include "../lib/check.h"

#define NOT_HEX		"a glyph row is one or two hexadecimal digits"
#define NOT_SEVEN	"a glyph has exactly seven rows"

static const char *parsed(const char *text)
{
	static const struct hpdisp_glyph f = { { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x01 } };
	struct hpdisp_glyph glyph = {};
	const char *why;

	if (hpdisp_parse_glyph(text, strlen(text), &glyph, &why)) {
		CHECK_EQ(glyph.rows[0], 0);
		return why;
	}
	return memcmp(&glyph, &f, sizeof(f)) ? "another glyph" : "F";
}

TEST(glyph_rows_in_every_spelling)
{
	CHECK_STR(parsed("1f 10 10 1e 10 10 01"), "F");
	CHECK_STR(parsed("1F,10,10,1E,10,10,1\n"), "F");
	CHECK_STR(parsed("0x1f, 0x10, 0X10, 0x1E, 0x10, 0x10, 0x1,"), "F");
	CHECK_STR(parsed("\ufeff  1f\t10  10\r\n1e 10 10 01 \r\n"), "F");
}

TEST(a_glyph_has_seven_rows)
{
	CHECK_STR(parsed(""), NOT_SEVEN);
	CHECK_STR(parsed("\n"), NOT_SEVEN);
	CHECK_STR(parsed("1f 10 10 1e 10 10"), NOT_SEVEN);
	CHECK_STR(parsed("1f 10 10 1e 10 10 01 00"), NOT_SEVEN);
}

TEST(a_bad_row_is_refused)
{
	CHECK_STR(parsed("1f 10 10 1e 10 10 20"), "a glyph row is at most 1f");
	CHECK_STR(parsed("1f 10 10 1g 10 10 01"), NOT_HEX);
	CHECK_STR(parsed("1f 10 10 1e 10 10 0x"), NOT_HEX);
	CHECK_STR(parsed("1f 10 10 1e 10 10 -1"), NOT_HEX);
	CHECK_STR(parsed("1f 10 10 1e 10 10 00001"), NOT_HEX);
}
