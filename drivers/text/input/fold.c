// SPDX-License-Identifier: GPL-2.0
/*
 * Code points to characters, so that all spellings of a text come out the same.
 * Nothing is held back: a letter is passed on at once, and an accent that
 * follows amends it. Numeric displays get this text too, so a character that
 * only looks like a digit must stay as it is.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "compose.h"
#include "fold.h"

#define ZERO_WIDTH_JOINER	0x200d
#define COMBINING_KEYCAP	0x20e3
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define NARROW_VOICED		0xff9e
#define NARROW_SEMI_VOICED	0xff9f

#define NOTHING			0

enum emoji_state {
	NO_EMOJI,
	PICTURE,
	JOINER,		/* after a picture */
	HALF_FLAG,
};

/* Sorted */
static const struct substitute {
	u32 first;
	u32 last;
	u16 ch;
} substitutes[] = {
	{ 0x00a0, 0x00a0, ' ' },
	{ 0x00ad, 0x00ad, NOTHING },	/* soft hyphen */
	{ 0x02bc, 0x02bc, '\'' },
	{ 0x0300, 0x036f, NOTHING },	/* combining marks */
	{ 0x0483, 0x0489, NOTHING },	/* Cyrillic combining marks */
	{ 0x061c, 0x061c, NOTHING },	/* Arabic letter mark */
	{ 0x1160, 0x11ff, NOTHING },	/* the rest of a decomposed Hangul syllable */
	{ 0x1680, 0x1680, ' ' },
	{ 0x180b, 0x180f, NOTHING },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff, NOTHING },	/* combining marks */
	{ 0x1dc0, 0x1dff, NOTHING },	/* combining marks */
	{ 0x2000, 0x200a, ' ' },
	{ 0x200b, 0x200f, NOTHING },	/* zero-width space, joiners, direction marks */
	{ 0x2010, 0x2015, '-' },
	{ 0x2018, 0x201b, '\'' },
	{ 0x201c, 0x201f, '"' },
	{ 0x2028, 0x2029, ' ' },
	{ 0x202a, 0x202e, NOTHING },	/* direction overrides */
	{ 0x202f, 0x202f, ' ' },
	{ 0x2032, 0x2032, '\'' },
	{ 0x2033, 0x2033, '"' },
	{ 0x205f, 0x205f, ' ' },
	{ 0x2060, 0x206f, NOTHING },	/* word joiner, isolates */
	{ 0x20d0, 0x20ff, NOTHING },	/* combining marks for symbols */
	{ 0x2126, 0x2126, 0x03a9 },	/* ohm */
	{ 0x212a, 0x212a, 'K' },	/* kelvin */
	{ 0x212b, 0x212b, 0x00c5 },	/* angstrom */
	{ 0x2212, 0x2212, '-' },
	{ 0x3000, 0x3000, ' ' },
	{ 0x3099, 0x309a, NOTHING },	/* voiced marks on something other than kana */
	{ 0x309b, 0x309b, NARROW_VOICED },
	{ 0x309c, 0x309c, NARROW_SEMI_VOICED },
	{ 0xfe00, 0xfe0f, NOTHING },	/* variation selectors */
	{ 0xfe20, 0xfe2f, NOTHING },	/* combining half marks */
	{ 0xfe58, 0xfe58, '-' },
	{ 0xfe63, 0xfe63, '-' },
	{ 0xfeff, 0xfeff, NOTHING },	/* byte-order mark */
	{ 0xffe5, 0xffe5, 0x00a5 },	/* yen */
	{ 0xe0000, 0xe0fff, NOTHING },	/* tags, variation selectors */
	{ 0xe1000, 0x10ffff, HPDISP_CHAR_UNKNOWN },
};

static int compare_substitute(const void *key, const void *entry)
{
	const struct substitute *range = entry;
	const u32 *ch = key;

	if (*ch < range->first)
		return -1;
	return *ch > range->last;
}

/* The alphabets in bold, italic, script and so on, and those in circles and squares */
static u16 unstyled(u32 ch)
{
	/* After a Greek alphabet: ∂ and the variants of ε, θ, κ, φ, ρ and π */
	static const u16 greek_extras[] = { 0x2202, 0x3b5, 0x3b8, 0x3ba, 0x3c6, 0x3c1, 0x3c0 };
	unsigned int n;

	if (hpdisp_between(ch, 0x1d400, 0x1d6a3)) {
		n = (ch - 0x1d400) % 52;
		return n < 26 ? 'A' + n : 'a' + n - 26;
	}
	if (hpdisp_between(ch, 0x1d6a4, 0x1d6a5))
		return 'i' + ch - 0x1d6a4;
	if (hpdisp_between(ch, 0x1d6a8, 0x1d7c9)) {
		n = (ch - 0x1d6a8) % 58;
		if (n == 17)
			return 0x398;	/* a variant of Θ has the place of a capital ς */
		if (n == 25)
			return 0x2207;	/* ∇ */
		if (n < 25)
			return 0x391 + n;
		return n < 51 ? 0x3b1 + n - 26 : greek_extras[n - 51];
	}
	if (hpdisp_between(ch, 0x1d7ce, 0x1d7ff))
		return '0' + (ch - 0x1d7ce) % 10;
	if (hpdisp_between(ch, 0x1f110, 0x1f189) && (ch - 0x1f110) % 32 < 26)
		return 'A' + (ch - 0x1f110) % 32;
	return HPDISP_CHAR_UNKNOWN;
}

static u16 substitute(u32 ch)
{
	const struct substitute *found;

	if (hpdisp_between(ch, 0x10000, 0xdffff))
		return unstyled(ch);
	if (hpdisp_between(ch, 0xff01, 0xff5e))
		return ch - 0xff01 + '!';

	found = bsearch(&ch, substitutes, ARRAY_SIZE(substitutes), sizeof(*found),
			compare_substitute);
	return found ? found->ch : ch;
}

static enum emoji_state emoji_begun_by(u32 ch)
{
	if (hpdisp_between(ch, 0x1f1e6, 0x1f1ff))
		return HALF_FLAG;
	if (hpdisp_between(ch, 0x2190, 0x2bff) || hpdisp_between(ch, 0x1f000, 0x1faff))
		return PICTURE;
	return NO_EMOJI;
}

static bool continues_emoji(const struct hpdisp_fold *fold, u32 ch)
{
	switch (fold->emoji) {
	case PICTURE:
		/* Skin tones */
		return ch == ZERO_WIDTH_JOINER || hpdisp_between(ch, 0x1f3fb, 0x1f3ff);
	case JOINER:
		return emoji_begun_by(ch) == PICTURE;
	case HALF_FLAG:
		return emoji_begun_by(ch) == HALF_FLAG;
	default:
		return false;
	}
}

static u16 amend(u16 last, u32 ch)
{
	if (ch == COMBINING_KEYCAP && (hpdisp_is_digit(last) || last == '#' || last == '*'))
		return HPDISP_CHAR_UNKNOWN;
	return ch <= 0xffff ? hpdisp_compose(last, ch) : NOTHING;
}

static u16 add(u16 last, u32 ch)
{
	bool after_kana = hpdisp_between(last, 0x30a1, 0x30fc) ||
			  hpdisp_between(last, 0xff66, 0xff9d);

	/* A mark that does not compose with its Katakana takes a cell of its own. */
	if (after_kana && ch == COMBINING_VOICED)
		return NARROW_VOICED;
	if (after_kana && ch == COMBINING_SEMI_VOICED)
		return NARROW_SEMI_VOICED;
	return substitute(ch);
}

struct hpdisp_folded hpdisp_fold(struct hpdisp_fold *fold, u32 ch)
{
	struct hpdisp_folded folded = {};

	/* Most text is ASCII, which joins nothing and stands for itself. */
	if (hpdisp_is_printable(ch)) {
		fold->last = ch;
		fold->emoji = NO_EMOJI;
		folded.added = ch;
		return folded;
	}

	folded.amended = amend(fold->last, ch);
	if (folded.amended) {
		fold->last = folded.amended;
	} else if (continues_emoji(fold, ch)) {
		fold->emoji = ch == ZERO_WIDTH_JOINER ? JOINER : PICTURE;
	} else {
		folded.added = add(fold->last, ch);
		if (folded.added) {
			fold->last = folded.added;
			fold->emoji = emoji_begun_by(ch);
		}
	}
	return folded;
}
