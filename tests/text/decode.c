// SPDX-License-Identifier: GPL-2.0
/* Messages, as the text attribute gets them */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "input/decode.h"

/* Trimmed, decoded and back in UTF-8; or else the cause of the refusal */
static const char *decoded(const char *text, size_t len)
{
	static char utf8[8192];
	u8 *bytes = memcpy(malloc(len), text, len);
	u16 *chars = malloc(len * sizeof(*chars));
	const char *why = NULL;
	char *end = utf8;
	int count;

	count = hpdisp_text_decode(bytes, hpdisp_text_trim(bytes, len), chars, &why);
	for (int i = 0; i < count; i++)
		end += hpdisp_utf8_put(end, chars[i]);
	*end = '\0';
	free(bytes);
	free(chars);
	return count < 0 ? why : utf8;
}

#define DECODES(text, want)	CHECK_STR(decoded(text, sizeof(text) - 1), want)

TEST(clean_text_is_unchanged)
{
	DECODES("Grüße 21°C, Ω 5 µA", "Grüße 21°C, Ω 5 µA");
	DECODES("Привет ｶﾀｶﾅ →█…", "Привет ｶﾀｶﾅ →█…");
	DECODES("\ue000\ue00f\uf041", "\ue000\ue00f\uf041");
}

/* Mainline once read msg[-1] for the first, and looped for ever on the second. */
TEST(an_empty_write_and_a_bare_echo_are_empty)
{
	DECODES("", "");
	DECODES("\n", "");
	DECODES("\r\n", "");
	DECODES("\377\376", "");
	DECODES("\377\376\r\0\n\0", "");
}

TEST(one_trailing_line_end_is_dropped)
{
	DECODES("ab\n", "ab");
	DECODES("ab\r\n", "ab");
	DECODES("ab\r", "ab");
	DECODES("ab\n\n", "ab\n");
	DECODES("ab\r\n\r\n", "ab\n");
	DECODES("ab\n\e[m", "ab");
	DECODES("ab\n\0", "ab");
}

TEST(lines_end_in_lf_crlf_or_cr)
{
	DECODES("a\nb\r\nc\rd", "a\nb\nc\nd");
	DECODES("a\r\n\r\nb\n\rc", "a\n\nb\n\nc");
	DECODES("a\r\e[m\e[K\nb", "a\nb");
}

TEST(a_tab_is_a_space_and_other_controls_vanish)
{
	DECODES("a\tb", "a b");
	DECODES("a\0b\ac\bd\177e\302\205f\201g", "abcdefg");
}

TEST(a_byte_order_mark_is_dropped)
{
	DECODES("\ufeffHé\r\n", "Hé");
}

TEST(utf16_is_known_by_its_mark)
{
	DECODES("\377\376H\0\351\0\r\0\n\0", "Hé");
	DECODES("\376\377\0H\0\351\0\r\0\n", "Hé");
	DECODES("\377\376\75\330\0\336!\0", "\ufffd!");
	DECODES("\377a", "ÿa");
	DECODES("a\377\376", "aÿþ");
	DECODES("\376", "þ");
}

TEST(trimming_utf16_takes_only_whole_line_ends)
{
	DECODES("\376\377\1\n", "Ċ");
	DECODES("\377\376\n\1", "Ċ");
	DECODES("\377\376\5\n", "\u0a05");
}

TEST(broken_utf16_is_unknown)
{
	DECODES("\377\376\75\330a\0", "\ufffda");
	DECODES("\377\376\0\336a\0", "\ufffda");
	DECODES("\377\376\75\330\75\330\0\336", "\ufffd\ufffd");
	DECODES("\377\376a\0b", "a\ufffd");
}

TEST(other_bytes_are_windows_1252)
{
	DECODES("Gr\374\337e 21\260C caf\351", "Grüße 21°C café");
	DECODES("\2005 \223a\224 \226 \212\205", "€5 \"a\" - Š…");
	DECODES("\351é\342\202!", "ééâ'!");
}

TEST(overlong_and_surrogate_forms_are_not_utf8)
{
	DECODES("\300\257", "À¯");
	DECODES("\340\200\257", "à€¯");
	DECODES("\355\241\241", "í¡¡");
	DECODES("\364\241\241\241", "ô¡¡¡");
}

TEST(accents_compose)
{
	DECODES("e\u0301A\u030an\u0303c\u0327u\u0308", "éÅñçü");
	DECODES("z\u030co\u030ba\u0328I\u0307s\u0326", "žőąİș");
	DECODES("α\u0301ι\u0308\u0301Υ\u0308", "άΐΫ");
	DECODES("и\u0306е\u0308і\u0308у\u0306", "йёїў");
	DECODES("\e[31me\e[m\e[K\u0301", "é");
}

TEST(accents_that_do_not_compose_vanish)
{
	DECODES("\u0301q\u0301e\u0301\u0301", "qé");
	DECODES("e\n\u0301x", "e\nx");
}

TEST(spaces_are_plain_or_vanish)
{
	DECODES("a\u00a0b\u202fc\u2009d\u3000e\240f", "a b c d e f");
	DECODES("a\u200bb\u200dc\u00add\u2060e\ufe0ff\ufeffg\u200e", "abcdefg");
}

TEST(typography_becomes_ascii)
{
	DECODES("‘a’ “b” „c“ 1–2—3‑4 −5", "'a' \"b\" \"c\" 1-2-3-4 -5");
	DECODES("！Ａｚ１２．５～", "!Az12.5~");
	DECODES("\u2126\u212a\u212b", "\u03a9K\u00c5");
}

TEST(kana_take_their_marks)
{
	DECODES("か\u3099カ\u3099ハ\u309a", "がガパ");
	DECODES("ア\u3099ｶ\u3099ウ\u309bヒ\u309c", "アﾞｶﾞウﾞヒﾟ");
}

/* A numeric display would take them for digits. */
TEST(what_only_looks_like_a_digit_stays)
{
	DECODES("1½10²₃①", "1½10²₃①");
}

TEST(an_emoji_is_one_cell)
{
	DECODES("a😀b😀😀", "a\ufffdb\ufffd\ufffd");
	DECODES("👍🏽", "\ufffd");
	DECODES("👨\u200d👩\u200d👧\u200d👦", "\ufffd");
	DECODES("🏃🏽\u200d♀\ufe0f", "\ufffd");
	DECODES("❤\ufe0f\u200d🔥", "❤");
	DECODES("🇩🇪🇫🇷🇮", "\ufffd\ufffd\ufffd");
	DECODES("🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f", "\ufffd");
	DECODES("1\ufe0f\u20e3#\u20e3", "\ufffd\ufffd");
	DECODES("😀\u200da𐐀", "\ufffda\ufffd");
}

TEST(escapes_are_skipped_whole)
{
	DECODES("\e[0m\e[01;34mdir\e[0m\n", "dir");
	DECODES("a\e[01;31m\e[Kb\e[m\e[Kc", "abc");
	DECODES("a\e(B\e[mb\e[m\17c\e[?25ld\e7e", "abcde");
	DECODES("\e]8;;file:///tmp/é\aa\e]8;;\e\\b", "ab");
	DECODES("\e[Lx0y1;a\e[Lkb\e[2J", "ab");
	DECODES("a\e[3\nb\e[0", "a\nb");
}

TEST(an_endless_escape_is_refused)
{
	char text[2048];

	CHECK_STR(decoded(text, sprintf(text, "\e[%0126dma", 0)), "a");
	CHECK_STR(decoded(text, sprintf(text, "\e[%0127dma", 0)),
		  "an escape sequence is longer than 128 characters");
	CHECK_STR(decoded(text, sprintf(text, "\e]8;;%02000d\aa", 0)), "a");
	CHECK_STR(decoded(text, sprintf(text, "\e]8;;%02000d", 0)),
		  "an escape sequence has no end within the limit of the text");
}
