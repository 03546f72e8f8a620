// SPDX-License-Identifier: GPL-2.0
/* Finds a character's glyph among the scripts, each of which is drawn in its own file. */

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font.h"
#include "strip.h"

static const struct hpdisp_font_script *const scripts[] = {
	&hpdisp_font_latin1,
	&hpdisp_font_latin_ext,
	&hpdisp_font_greek,
	&hpdisp_font_cyrillic,
	&hpdisp_font_katakana,
	&hpdisp_font_symbols,
};

static int compare_strip(const void *key, const void *element)
{
	const struct hpdisp_font_strip *strip = element;
	u16 last = strip->chars[FONT_STRIP_GLYPHS - 1];
	u16 ch = *(const u16 *)key;

	if (ch < strip->chars[0])
		return -1;

	return last && ch > last;
}

const struct hpdisp_glyph *hpdisp_font_glyph(u16 ch)
{
	const struct hpdisp_font_strip *strip = hpdisp_font_ascii.strips;
	size_t i, n = ch - ' ';

	/* ASCII has no gaps, and needs no search. */
	if (ch >= ' ' && ch <= '~')
		return &strip[n / FONT_STRIP_GLYPHS].glyphs[n % FONT_STRIP_GLYPHS];

	for (i = 0; i < ARRAY_SIZE(scripts); i++) {
		strip = bsearch(&ch, scripts[i]->strips, scripts[i]->count, sizeof(*strip),
				compare_strip);
		if (!strip)
			continue;

		for (n = 0; n < FONT_STRIP_GLYPHS && strip->chars[n]; n++)
			if (strip->chars[n] == ch)
				return &strip->glyphs[n];
	}

	return NULL;
}

unsigned int hpdisp_glyph_dots(const struct hpdisp_glyph *glyph)
{
	u64 dots = 0;

	memcpy(&dots, glyph->rows, sizeof(glyph->rows));
	return hweight64(dots);
}
