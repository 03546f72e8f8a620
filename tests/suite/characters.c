// SPDX-License-Identifier: GPL-2.0
/* Characters that a part lacks, and those that take several cells. */

#include "../harness/samples.h"

#define SEGMENTS	ONE(HPDL_1414)

/* Through "text", through the node, and through the node a byte at a time */
static void check_spelling(struct board *b, const char *sent, const char *want)
{
	int fd = open_dev(b);

	PUT(b, "text", sent);
	SHOWS(b, want);

	DEV(b, format("\f%s", sent));
	SHOWS(b, want);

	SEND(fd, "\f");
	for (; *sent; sent++)
		CHECK_EQ(write(fd, sent, 1), 1);
	SHOWS(b, want);
	close(fd);
}

TEST_ON(letters_take_the_cells_that_they_need, SEGMENTS)
{
	check_spelling(b, "Straße", "STRASSE");
	check_spelling(b, "ﬁne…", "FINE...");
	check_spelling(b, "Œuf 2℃", "OEUF 2*C");
	check_spelling(b, "ŁóđØЙ", "LODOJ");
}

TEST_ON(vietnamese_composed_or_not, alphanumerics)
{
	const char *want = has(b, "udc/0") ? "Viêt" : "Viet";

	if (has_segments(b))
		want = "VIET";
	check_spelling(b, "Việt", want);
	check_spelling(b, "Vie\u0323\u0302t", want);
	check_spelling(b, "Vi\u1eb9\u0302t", want);
}

TEST_ON(digits_stay_apart, SEGMENTS)
{
	check_spelling(b, "¾", "3/4");
	check_spelling(b, "2¾", "2 3/4");
	check_spelling(b, "10⁻³ m²", "10^-3 M2");

	DEV(b, "\f1");
	DEV(b, "½");
	SHOWS(b, "1 1/2");
}

TEST_ON(a_drawn_glyph_wins, matrices)
{
	check_spelling(b, "ß1½…Æ", "ß1½…Æ");
	check_spelling(b, "70℉", "70°F");
	check_spelling(b, "1⅓", "1 1/3");
	check_spelling(b, "I❤\ufe0fU", "I♥U");
}

TEST_ON(hiragana_shows_as_katakana, matrices)
{
	check_spelling(b, "すし", "ｽｼ");
	check_spelling(b, "がか\u3099パハ\u309a", "ｶﾞｶﾞﾊﾟﾊﾟ");
}

TEST_ON(a_rom_without_glyphs_gives_its_nearest, ONE(BARE_211X))
{
	check_spelling(b, "ßǚά½", "ssüα1/2");
}

TEST_ON(what_cannot_be_drawn_is_one_question_mark, alphanumerics)
{
	check_spelling(b, "שع漢😀≮", "?????");
}

TEST_ON(text_scrolls_by_its_cells, SEGMENTS)
{
	PUT(b, "scroll_step_ms", "100");
	PUT(b, "message", "Größe ½");
	start_filming(b);
	SHOWS(b, "GROSSE 1");
	while (b->pictures < 40 && strcmp(seen(b), "OSSE 1/2"))
		film_until(b, b->pictures + 1);
	SHOWS(b, "OSSE 1/2");
	CHECK_STR(get(b, "message"), "Größe ½");
}

TEST_ON(digits_take_no_look_alikes, SAMPLES({ "0781", RIGHT_078X }, { "0784", HEX_078X }))
{
	static const char *const refused[] = { "10²", "1½", "①", "1ﬀ", "1é", "1…" };

	PUT(b, "text", DIGITS);
	for (size_t i = 0; i < ARRAY_LENGTH(refused); i++) {
		CHECK_EQ(try_put(b, "text", refused[i]), EINVAL);
		CHECK_EQ(try_dev(b, format("\f%s", refused[i])), EINVAL);
		SHOWS(b, DIGITS);
	}
}

TEST_ON(odd_bytes_are_decoded, ONE(FULL_200X "~sim"))
{
	check_spelling(b, "\200\340\200\257\355\241\241!", "€à€¯í¡¡!");
	check_spelling(b, "🇩🇪👍🏽1\u20e3ａ", "???a");
}

TEST_ON(styled_letters_and_notes_have_look_alikes, ONE(BARE_HCMS "~soc"))
{
	PUT(b, "text", "𝐉𝑎𝚣𝗓B♭C♯");
	SHOWS(b, "JazzBbC#");
}
