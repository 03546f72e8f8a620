// SPDX-License-Identifier: GPL-2.0
/* What stands in for a character that a display cannot draw */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "input/decode.h"
#include "rig.h"

#define UNICODE_DATA	"/usr/share/unicode/UnicodeData.txt"

#define SPELLS(set, text, want)	CHECK_STR(spelt(&rig_sets[set], text), want)

TEST(accents_go_and_case_stays)
{
	SPELLS(RIG_ASCII, "ÀéÎõÿ Příliš žluťoučký", "AeIoy Prilis zlutoucky");
	SPELLS(RIG_ASCII, "ŁÓDŹ gęślą İıȘț Øđħ", "LODZ gesla IiSt Odh");
	SPELLS(RIG_ASCII, "Việt Nguyễn ƯỜ Lǚ Ɓɗƙ Əli", "Viet Nguyen UO Lu Bdk Eli");
	SPELLS(RIG_CAPITALS, "Việt Vie\u0323\u0302t Viê\u0323t", "VIET VIET VIET");
}

TEST(a_letter_keeps_the_marks_that_the_display_has)
{
	SPELLS(RIG_FONT, "Việt ờ ǚ ἄ", "Viêt ò ü ά");
	SPELLS(RIG_EUROPEAN, "ǚ ἄ é", "ü α e");
}

TEST(one_character_may_take_several_cells)
{
	SPELLS(RIG_CAPITALS, "Straße ﬁne… Œuvre Æ Ĳ", "STRASSE FINE... OEUVRE AE IJ");
	SPELLS(RIG_ASCII, "ẞ ﬄ № Ⅷ ™ ㎏ ǆ ǽ", "SS ffl No VIII TM kg dz ae");
	SPELLS(RIG_FONT, "21℃ 70℉ ㎡ ǆ", "21°C 70°F m² dž");
	SPELLS(RIG_CAPITALS, "21℃\nß", "21*C\nSS");
}

TEST(a_drawn_glyph_wins)
{
	SPELLS(RIG_FONT, "ß…1½Æ™10²", "ß…1½Æ™10²");
	SPELLS(RIG_EUROPEAN, "10²ä", "10²ä");
}

TEST(digits_never_run_into_another_number)
{
	SPELLS(RIG_CAPITALS, "¾ 2¾ 1 ½ x½ -½", "3/4 2 3/4 1 1/2 X1/2 -1/2");
	SPELLS(RIG_ASCII, "½½ ½5 ½-1 ①② 1⑩", "1/2 1/2 1/2 5 1/2-1 1 2 1 10");
	SPELLS(RIG_ASCII, "10² 10¹² 10⁻³ 101₂ 2²3", "10^2 10^12 10^-3 101_2 2^2 3");
	SPELLS(RIG_ASCII, "m² H₂O ¹⁄₂ 1\n½", "m2 H2O 1/2 1\n1/2");
	SPELLS(RIG_FONT, "1⅓ 10⁴ 1\uf032\uf033", "1 1/3 10^4 123");
}

TEST(kana_become_half_width)
{
	for (int set = RIG_KANA; set <= RIG_FONT; set++) {
		SPELLS(set, "「カタカナ、ァン・ー。」",
		       "｢ｶﾀｶﾅ､ｧﾝ･ｰ｡｣");
		SPELLS(set, "すし がぱゔ ガパヴ ゐゎ",
		       "ｽｼ ｶﾞﾊﾟｳﾞ ｶﾞﾊﾟｳﾞ ｲﾜ");
		SPELLS(set, "か\u3099ハ\u309aア\u3099ｶ\u3099ヒ\u309c",
		       "ｶﾞﾊﾟｱﾞｶﾞﾋﾟ");
	}
	SPELLS(RIG_CAPITALS, "すがか\u3099ガ", "????");
}

TEST(greek_and_cyrillic_go_by_shape_or_else_sound)
{
	SPELLS(RIG_ASCII, "ΑΘΗΝΑ Δέλτα ώ", "AOHNA Delta w");
	SPELLS(RIG_ASCII, "МОСКВА Привет ҐїЙ", "MOCKBA Ppibet GiJ");
}

TEST(signs_keep_their_sense)
{
	SPELLS(RIG_ASCII, "21°C 5\u00a0µA 2×3", "21*C 5 uA 2x3");
	SPELLS(RIG_ASCII, "←→↑↓◀▶▲▼▁█▕■ ≠≮↛", "<>^v<>^v#### #??");
	SPELLS(RIG_FONT, "I❤\ufe0fU ✔\ufe0f", "I♥U ✓");
}

TEST(styled_letters_are_plain_ones)
{
	SPELLS(RIG_ASCII, "𝕁𝕒𝕫𝕫 𝓡𝓸𝓬𝓴", "Jazz Rock");
	SPELLS(RIG_ASCII, "ℌ𝔬𝔭 𝟚𝟜", "Hop 24");
	SPELLS(RIG_ASCII, "ᴍɪx Ⓐ🄱🅒🅳🄴🅩🆉", "MIx ABCDEZZ");
	SPELLS(RIG_FONT, "𝐞\u0301 𝛀𝜶 🆊🄪", "é Ωα ??");
	SPELLS(RIG_CAPITALS, "B♭ c♯", "BB C#");
}

TEST(the_rest_is_a_question_mark)
{
	SPELLS(RIG_ASCII, "漢∞שع\ufffd\ue000", "??????");
}

TEST(one_cell_holds_the_start_of_a_word_but_not_of_a_number)
{
	CHECK_EQ(hpdisp_substitute(&rig_sets[RIG_CAPITALS], L'ß'), 'S');
	CHECK_EQ(hpdisp_substitute(&rig_sets[RIG_CAPITALS], L'…'), '.');
	CHECK_EQ(hpdisp_substitute(&rig_sets[RIG_CAPITALS], L'²'), '2');
	CHECK_EQ(hpdisp_substitute(&rig_sets[RIG_CAPITALS], L'½'), '?');
}

TEST(every_character_fits_its_room_and_can_be_shown)
{
	for (const struct hpdisp_charset *set = rig_sets; set < rig_sets + RIG_SETS; set++) {
		for (unsigned int ch = 0; ch <= 0xffff; ch++) {
			u16 cells[HPDISP_SPELL_MAX];
			unsigned int len = hpdisp_spell_char(set, '1', ch, cells);
			bool shown = len;

			while (len--)
				shown &= can_show(set, cells[len]);
			context("U+%04X", ch);
			CHECK(shown);
		}
	}
}

static void check_letter(unsigned int ch, const char *name, const char *decomposition)
{
	char composed[8] = "", decomposed[8] = "", want[32], letter[2], with[2];
	unsigned int base, mark;

	hpdisp_utf8_put(composed, ch);
	context("%s", name);
	if (sscanf(name, "LATIN %*s LETTER %1s WIT%1[H]", letter, with) == 2 &&
	    !strstr(name, "WITH SMALL") && !strstr(name, "L WITH MIDDLE DOT"))
		SPELLS(RIG_CAPITALS, composed, letter);

	if (sscanf(decomposition, "%x %x", &base, &mark) != 2 ||
	    !strcmp(spelt(&rig_sets[RIG_FONT], composed), "?"))
		return;
	hpdisp_utf8_put(decomposed + hpdisp_utf8_put(decomposed, base), mark);
	for (int set = 0; set < RIG_SETS; set++) {
		snprintf(want, sizeof(want), "%s", spelt(&rig_sets[set], composed));
		SPELLS(set, decomposed, want);
	}
}

/* Later versions of Unicode add letters, but the blocks that are read here are full. */
TEST(unicodes_accented_letters_show_alike_composed_or_not)
{
	FILE *file = fopen(UNICODE_DATA, "r");
	unsigned int ch, letters = 0;
	char line[512];

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		char *field[6], *rest = line;

		for (int i = 0; i < 6; i++)
			field[i] = strsep(&rest, ";");
		ch = strtoul(field[0], NULL, 16);
		if (field[2][0] != 'L' || (ch > 0x1fff && !hpdisp_between(ch, 0x3041, 0x30ff)))
			continue;
		check_letter(ch, field[1], field[5]);
		letters++;
	}
	fclose(file);
	CHECK(letters > 5000);
}

TEST(unicodes_mathematical_letters_show_as_those_that_they_stand_for)
{
	FILE *file = fopen(UNICODE_DATA, "r");
	unsigned int ch, plain, letters = 0;
	char line[512];

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		char styled[5] = "\xf0\x9d", want[8] = "";

		/* Nothing can show the digamma. */
		if (sscanf(line, "%x;MATHEMATICAL %*[^<]<font> %x", &ch, &plain) != 2 ||
		    strstr(line, "DIGAMMA"))
			continue;
		styled[2] = 0x80 | (ch >> 6 & 0x3f);
		styled[3] = 0x80 | (ch & 0x3f);
		hpdisp_utf8_put(want, plain);
		context("%s", line);
		snprintf(want, sizeof(want), "%s", spelt(&rig_sets[RIG_FONT], want));
		SPELLS(RIG_FONT, styled, plain == L'ı' ? "i" : want);
		letters++;
	}
	fclose(file);
	CHECK_EQ(letters, 994);
}
