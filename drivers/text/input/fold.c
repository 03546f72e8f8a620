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
	{ 0x10000, 0xdffff, HPDISP_CHAR_UNKNOWN },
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

static u16 substitute(u32 ch)
{
	const struct substitute *found;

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
