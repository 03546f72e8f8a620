// SPDX-License-Identifier: GPL-2.0
/*
 * An answer never rules out a code whose shape is like the one that was typed. Shapes
 * are alike if they are at most two dots apart, or one segment apart but for their size.
 * Numerals are not taken for each other. The tests hold these groups against the models.
 */
#include <string.h>

#include "looks.h"

#define FIRST_KANA	0xff61
/* The long vowel. No other code that can be typed has D5 and D6 at different levels. */
#define KATAKANA_DASH	0x30

static const char16_t *const alike_dots[] = {
	u"0OD", u"1Il", u"5S", u"8S", u"8B", u"CG", u"hn", u"co", u"({", u")}",
	u"Iｴ", u"Oﾛ", u"=ﾆ", u".･｡､", NULL
};

static const char16_t *const alike_segments[] = {
	u"0OQ", u"1I", u"1L", u"1!", u"5S", u"7T", u"AP", u"PR", u"BD", u"CE", u"C[", u"@A",
	u"(<", u"<L", u")>", u"('", u"',/", u",);^", u"!.", u":=", u"-_", NULL
};

static const char16_t *const alike_hex[] = { u"0D", u"8B", NULL };
static const char16_t *const none_alike[] = { NULL };

/* The keys that are like each code below the space, on a 211x or on an HDLx */
static const char *const like_low_codes[' '] = {
	"<i", "", ">xX", "N", "<n", "a", "Bab", "06Odo", "Ao", "no", "08Ou", "N", "Cu", "en",
	"Eao", "Ee", "Tet", "AO", "Oa", "A", "a", "A", "a", "O", "o", "U", "u", ">C", "F", "2B",
	"L", "Y",
};

static int ascii_character(int code)
{
	return code >= ' ' && code <= '~' ? code : ODD;
}

static int katakana_character(int code)
{
	if (code < ' ')
		return ' ' + code;
	if (code == ' ')
		return ' ';
	if (code == KATAKANA_DASH)
		return '-';
	if (code < KATAKANA_CAPITALS)
		return FIRST_KANA + code - '!';
	code += '@' - KATAKANA_CAPITALS;
	/* A yen sign is in the place of the backslash. */
	return code <= '_' && code != '\\' ? code : ODD;
}

static int segment_character(int code)
{
	return code > ' ' && code <= '_' ? code : ' ';
}

static int decimal_character(int code)
{
	return "0123456789#  -  "[code];
}

static int hex_character(int code)
{
	return "0123456789ABCDEF"[code];
}

const struct looks ascii_looks = {
	ascii_character, 128, alike_dots, "", " \\`{}~", .has_lower_case = true,
	.steps = 8, .walk = { 'e', 'd', 'g', 'a', 'm', 'u', 'E', '%' },
};

const struct looks katakana_looks = {
	katakana_character, 128, alike_dots, "", " ",
	.steps = 8, .walk = { 0x65, 0x64, 0x67, 0x61, 0x6d, 0x75, 0x05, KATAKANA_DASH },
};

const struct looks segment_looks = {
	segment_character, 128, alike_segments, "#&'(),-:;<>@", "",
	.steps = 7, .walk = { 'E', 'D', 'G', 'A', 'M', 'U', '%' },
};

const struct looks decimal_looks = {
	decimal_character, 16, none_alike, "", "", .steps = 6, .walk = { 0, 1, 2, 4, 8, 7 },
};

const struct looks hex_looks = {
	hex_character, 16, alike_hex, "", "", .steps = 6, .walk = { 0, 1, 2, 4, 8, 7 },
};

/* The ROMs have an arrow for the caret, and a broken bar. */
int typable(int ch)
{
	return ch <= ' ' || ch > '~' || strchr("^|_", ch) ? ODD : ch;
}

int look_of(const struct looks *looks, int code)
{
	return typable(looks->character(code));
}

static bool group_has(const char16_t *group, int ch)
{
	while (*group && *group != ch)
		group++;
	return *group;
}

bool may_be_taken_for(const struct looks *looks, int code, int typed)
{
	int ch = looks->character(code);

	if (typed == typable(ch))
		return true;
	if (looks == &ascii_looks && code < ' ')
		return strchr(like_low_codes[code], typed);
	if (typed == ODD)
		return strchr(looks->unclear, ch);
	for (const char16_t *const *group = looks->alike; *group; group++) {
		if (group_has(*group, ch) && group_has(*group, typed))
			return true;
	}
	return false;
}

bool can_be_asked_for(const struct looks *looks, int code)
{
	int ch = looks->character(code);

	if (ch != ' ' && typable(ch) == ODD)
		return false;
	return !strchr(looks->unclear, ch) && !strchr(looks->unsure, ch);
}
