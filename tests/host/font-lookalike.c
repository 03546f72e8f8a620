// SPDX-License-Identifier: GPL-2.0
/* What stands in for a character that a display cannot draw. */

#include <wchar.h>

#include "check.h"
#include "font/font.h"

static const char *plain(const wchar_t *text)
{
	static char out[64];
	size_t i;

	for (i = 0; text[i] && i < sizeof(out) - 1; i++)
		out[i] = hpdisp_lookalike(text[i]);
	out[i] = '\0';

	return out;
}

TEST(ascii_is_itself)
{
	for (int ch = ' '; ch <= '~'; ch++)
		CHECK_INT(hpdisp_lookalike(ch), ch);
}

TEST(every_stand_in_is_printable)
{
	for (unsigned int ch = 0; ch <= 0xffff; ch++)
		if (!CHECK(hpdisp_lookalike(ch) >= ' ' && hpdisp_lookalike(ch) <= '~'))
			note("U+%04X", ch);
}

TEST(accents_go_and_case_stays)
{
	CHECK_STR(plain(L"Grüße ÀéÎõÿ"), "Gruse AeIoy");
	CHECK_STR(plain(L"Příliš žluťoučký"), "Prilis zlutoucky");
	CHECK_STR(plain(L"ŁÓDŹ gęślą İıȘț"), "LODZ gesla IiSt");
}

TEST(greek_and_cyrillic_go_by_shape_or_else_sound)
{
	CHECK_STR(plain(L"ΑΘΗΝΑ Δέλτα ώ"), "AOHNA Delta w");
	CHECK_STR(plain(L"МОСКВА Привет Ґї"), "MOCKBA Ppibet Gi");
}

TEST(signs_keep_their_sense)
{
	CHECK_STR(plain(L"21°C 5\u00a0µA 2×3"), "21*C 5 uA 2x3");
	CHECK_STR(plain(L"←→↑↓◀▶▲▼▁█▕■"), "<>^v<>^v####");
	CHECK_STR(plain(L"‘’“”„«»–—−…"), "''\"\"\"<>---.");
}

TEST(every_letter_of_the_font_has_a_stand_in)
{
	for (unsigned int ch = L'À'; ch <= L'ґ'; ch++)
		if (hpdisp_font_glyph(ch) && ch != L'ˇ' && !CHECK(hpdisp_lookalike(ch) != '?'))
			note("U+%04X", ch);
}

TEST(the_rest_is_a_question_mark)
{
	CHECK_STR(plain(L"ｶﾀｶﾅ漢½∞\ufffd\ue000\n\x7f\x9f"), "????????????");
	CHECK_INT(hpdisp_lookalike(0), '?');
}
