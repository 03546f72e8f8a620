// SPDX-License-Identifier: GPL-2.0
/* A character is shown from the ROM, else from the font, else as a look-alike. */
#include <linux/errno.h>

#include "chars.h"
#include "charset.h"
#include "font.h"

int hpdisp_charset_code(const struct hpdisp_charset *set, u16 ch)
{
	const struct hpdisp_rom *rom = set->rom;

	if (!rom)
		return -ENOENT;
	if (ch >= HPDISP_CHAR_RAW && ch < HPDISP_CHAR_RAW + rom->codes)
		return ch - HPDISP_CHAR_RAW;
	return rom->find ? rom->find(ch) : -ENOENT;
}

static bool is_drawn(const struct hpdisp_charset *set, u16 ch)
{
	if (!set->glyphs)
		return false;
	return hpdisp_between(ch, HPDISP_CHAR_UDC, HPDISP_CHAR_UDC + HPDISP_UDCS - 1) ||
	       hpdisp_font_glyph(ch);
}

u16 hpdisp_substitute(const struct hpdisp_charset *set, u16 ch)
{
	const struct hpdisp_rom *rom = set->rom;
	char ascii;

	if (ch == ' ' || hpdisp_charset_code(set, ch) >= 0 || is_drawn(set, ch))
		return ch;

	/* The font stands in for the ROM that a part does not have. */
	if (!rom && ch >= HPDISP_CHAR_RAW + ' ' && ch <= HPDISP_CHAR_RAW + '~')
		return ch - HPDISP_CHAR_RAW;

	ascii = hpdisp_lookalike(ch);
	return rom && rom->nearest ? rom->nearest(ascii) : ascii;
}

size_t hpdisp_spell(const struct hpdisp_charset *set, const u16 *text, size_t len, u16 *out)
{
	for (size_t i = 0; out && i < len; i++)
		out[i] = text[i] == '\n' ? '\n' : hpdisp_substitute(set, text[i]);
	return len;
}
