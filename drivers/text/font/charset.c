// SPDX-License-Identifier: GPL-2.0
/* A character is shown from the ROM, else from the font, else as a look-alike. */
#include <linux/errno.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/types.h>

#include "chars.h"
#include "charset.h"
#include "font.h"
#include "lookalike.h"

/* How a character that is shown with digits was written */
enum digit_form {
	PLAIN,
	RAISED,
	LOWERED,
	WHOLE,		/* a number by itself, such as a fraction */
};

int hpdisp_charset_code(const struct hpdisp_charset *set, u16 ch)
{
	const struct hpdisp_rom *rom = set->rom;

	if (!rom)
		return -ENOENT;
	if (ch >= HPDISP_CHAR_RAW && ch < HPDISP_CHAR_RAW + rom->codes)
		return ch - HPDISP_CHAR_RAW;
	return rom->find(ch);
}

static bool is_drawn(const struct hpdisp_charset *set, u16 ch)
{
	if (!set->glyphs)
		return false;
	return hpdisp_between(ch, HPDISP_CHAR_UDC, HPDISP_CHAR_UDC + HPDISP_UDCS - 1) ||
	       hpdisp_font_glyph(ch);
}

/* The one character that shows @ch without a look-alike, or 0 */
static u16 direct(const struct hpdisp_charset *set, u16 ch)
{
	const struct hpdisp_rom *rom = set->rom;

	if (ch == ' ' || hpdisp_charset_code(set, ch) >= 0 || is_drawn(set, ch))
		return ch;

	/* The font stands in for the ROM that a part does not have. */
	if (!rom && hpdisp_between(ch, HPDISP_CHAR_RAW + ' ', HPDISP_CHAR_RAW + '~'))
		return ch - HPDISP_CHAR_RAW;

	if (!hpdisp_is_printable(ch))
		return 0;
	return rom && rom->nearest ? rom->nearest(ch) : ch;
}

/* Replaces @ch by look-alikes, and those by theirs, until all can be shown. */
static unsigned int expand(const struct hpdisp_charset *set, u16 ch, u16 *out)
{
	unsigned int done = 0, len = 1, count;
	u16 like[HPDISP_LOOKALIKE_MAX];

	out[0] = ch;
	while (done < len) {
		u16 shown = direct(set, out[done]);

		if (shown) {
			out[done++] = shown;
			continue;
		}

		count = hpdisp_lookalike(out[done], like);
		if (!count) {
			out[0] = direct(set, '?');
			return 1;
		}
		memmove(&out[done + count], &out[done + 1], (len - done - 1) * sizeof(*out));
		memcpy(&out[done], like, count * sizeof(*out));
		len += count - 1;
	}
	return len;
}

u16 hpdisp_substitute(const struct hpdisp_charset *set, u16 ch)
{
	u16 cells[HPDISP_LOOKALIKE_MAX];

	/* The start of a word is a hint, but the start of a number is another number. */
	if (expand(set, ch, cells) > 1 && hpdisp_is_digit(cells[0]))
		return direct(set, '?');
	return cells[0];
}

static enum digit_form form_of(u16 ch)
{
	if (ch <= '~' || hpdisp_between(ch, HPDISP_CHAR_RAW, HPDISP_CHAR_RAW + '~'))
		return PLAIN;
	/* ², ³ and ¹, and then ⁰ to ⁻ */
	if (ch == 0x00b2 || ch == 0x00b3 || ch == 0x00b9 || hpdisp_between(ch, 0x2070, 0x207b))
		return RAISED;
	/* ₀ to ₋ */
	if (hpdisp_between(ch, 0x2080, 0x208b))
		return LOWERED;
	return WHOLE;
}

/*
 * What keeps @ch, whose first cell is @first, from running into a number
 * @before it, or 0. Without it 1½ would read as 11/2, and 10⁴ as 104.
 */
static char separator(const struct hpdisp_charset *set, u16 before, u16 ch, u16 first)
{
	enum digit_form form = form_of(ch);
	u16 cells[HPDISP_LOOKALIKE_MAX];
	bool is_sign = first == '+' || first == '-';
	unsigned int len;

	if (form != WHOLE && form == form_of(before))
		return 0;
	if (!hpdisp_is_digit(first) && !(is_sign && (form == RAISED || form == LOWERED)))
		return 0;
	len = expand(set, before, cells);
	if (!hpdisp_is_digit(cells[len - 1]))
		return 0;

	if (form == RAISED)
		return '^';
	return form == LOWERED ? '_' : ' ';
}

unsigned int hpdisp_spell_char(const struct hpdisp_charset *set, u16 before, u16 ch, u16 *out)
{
	unsigned int len = expand(set, ch, out);
	char between = separator(set, before, ch, out[0]);

	if (!between)
		return len;

	memmove(&out[1], &out[0], len * sizeof(*out));
	out[0] = direct(set, between);
	return len + 1;
}

size_t hpdisp_spell(const struct hpdisp_charset *set, const u16 *text, size_t len, u16 *out)
{
	size_t total = 0;

	for (size_t i = 0; i < len; i++) {
		u16 cells[HPDISP_SPELL_MAX] = { '\n' };
		unsigned int count = 1;

		if (text[i] != '\n')
			count = hpdisp_spell_char(set, i ? text[i - 1] : 0, text[i], cells);
		for (unsigned int n = 0; out && n < count; n++)
			out[total + n] = cells[n];
		total += count;
		cond_resched();
	}
	return total;
}
