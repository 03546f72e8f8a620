// SPDX-License-Identifier: GPL-2.0
/* The font's coverage, its dot budget, and that its glyphs can be told apart. */

#include <linux/kernel.h>
#include <string.h>
#include <wchar.h>

#include "../lib/check.h"
#include "font/font.h"

#define LAST_CHAR	0xffff
#define RATED_DOTS	20

static const struct {
	u16 first, last;
} ranges[] = {
	{ 0x0020, 0x007e }, { 0x00a0, 0x017f },
	{ 0x0384, 0x038a }, { 0x038c, 0x038c }, { 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },
	{ 0x0400, 0x045f }, { 0x0490, 0x0491 },
	{ 0x2190, 0x2199 }, { 0x2580, 0x2595 }, { 0xff61, 0xff9f },
};

static const wchar_t *const singles[] = {
	L"€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›",
	L"ˇȘșȚț№−√∞≈≠≤≥\u037e\u2126",
	L"◀▶▲▼■□○●♥✓✗",
};

/* Each group shares one drawing; in those of letters the order is Latin, Greek, Cyrillic */
static const wchar_t *const twins[] = {
	L"AΑА", L"BΒВ", L"CС", L"EΕЕ", L"HΗН", L"IΙІ", L"JЈ", L"KΚК",
	L"MΜМ", L"NΝ", L"OΟО", L"PΡР", L"SЅ", L"TΤТ", L"XΧХ", L"YΥ",
	L"ZΖ", L"ÈЀ", L"ËЁ", L"ÏΪЇ", L"ŸΫ", L"ΓГ", L"ΠП", L"ΦФ",
	L"aа", L"cс", L"eе", L"iі", L"jј", L"oοо", L"pр", L"sѕ",
	L"xх", L"yу", L"èѐ", L"ëё", L"ïї", L"óό", L"ħћ", L"ĸκк",
	L"µμ", L"ÐĐ", L"Ω\u2126",
	L" \u00a0", L"-\u00ad", L";\u037e", L"·\u0387", L"´΄", L"—−",
	L"_▁", L"¯▔", L"▄▅", L"▉▊", L"▋▌", L"▎▏",
};

static bool is_promised(unsigned int ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (ch >= ranges[i].first && ch <= ranges[i].last)
			return true;

	for (size_t i = 0; i < ARRAY_SIZE(singles); i++)
		if (ch && wcschr(singles[i], ch))
			return true;

	return false;
}

static bool are_twins(wchar_t a, wchar_t b)
{
	for (size_t i = 0; i < ARRAY_SIZE(twins); i++)
		if (wcschr(twins[i], a) && wcschr(twins[i], b))
			return true;

	return false;
}

static int dots(const struct hpdisp_glyph *glyph)
{
	int count = 0;

	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++)
		count += __builtin_popcount(glyph->rows[row]);

	return count;
}

TEST(has_the_promised_characters_and_no_others)
{
	for (unsigned int ch = 0; ch <= LAST_CHAR; ch++) {
		context("U+%04X", ch);
		CHECK_EQ(!!hpdisp_font_glyph(ch), is_promised(ch));
	}
}

TEST(rows_run_from_the_top_with_bit_4_leftmost)
{
	CHECK(!memcmp(hpdisp_font_glyph('F'), "\x1f\x10\x10\x1e\x10\x10\x10", HPDISP_GLYPH_ROWS));
	CHECK(!memcmp(hpdisp_font_glyph('L'), "\x10\x10\x10\x10\x10\x10\x1f", HPDISP_GLYPH_ROWS));
}

TEST(only_blocks_exceed_the_rated_dots)
{
	for (unsigned int ch = 0; ch <= LAST_CHAR; ch++) {
		const struct hpdisp_glyph *glyph = hpdisp_font_glyph(ch);

		if (!glyph || (ch >= L'▀' && ch <= L'▕') || ch == L'■')
			continue;
		context("U+%04X lights %d", ch, dots(glyph));
		CHECK(dots(glyph) <= RATED_DOTS);
	}
}

TEST(glyphs_are_alike_only_where_listed)
{
	static const struct hpdisp_glyph *glyphs[LAST_CHAR + 1];
	static u16 chars[LAST_CHAR + 1];
	int count = 0;

	for (unsigned int ch = 0; ch <= LAST_CHAR; ch++) {
		chars[count] = ch;
		glyphs[count] = hpdisp_font_glyph(ch);
		if (glyphs[count])
			count++;
	}

	for (int a = 0; a < count; a++) {
		for (int b = 0; b < a; b++) {
			bool alike = !memcmp(glyphs[a], glyphs[b], sizeof(*glyphs[a]));

			context("U+%04X and U+%04X", chars[b], chars[a]);
			CHECK_EQ(alike, are_twins(chars[a], chars[b]));
		}
	}
}

static void check_bar(const wchar_t *steps, int first_dots)
{
	CHECK_EQ(dots(hpdisp_font_glyph(steps[0])), first_dots);
	for (int i = 1; steps[i]; i++) {
		const u8 *less = hpdisp_font_glyph(steps[i - 1])->rows;
		const u8 *more = hpdisp_font_glyph(steps[i])->rows;

		for (int row = 0; row < HPDISP_GLYPH_ROWS; row++) {
			context("U+%04X, row %d", steps[i], row);
			CHECK_EQ(less[row] & ~more[row], 0);
		}
	}
}

TEST(bars_grow_from_one_line_to_the_full_cell)
{
	check_bar(L"▁▂▃▄▅▆▇█", HPDISP_GLYPH_COLUMNS);
	check_bar(L"▏▎▍▌▋▊▉█", HPDISP_GLYPH_ROWS);
	CHECK_EQ(dots(hpdisp_font_glyph(L'█')), HPDISP_GLYPH_COLUMNS * HPDISP_GLYPH_ROWS);
}
