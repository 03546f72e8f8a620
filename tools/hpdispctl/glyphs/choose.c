// SPDX-License-Identifier: GPL-2.0
/* Which of a font's characters become which glyphs. Only those need to fit in 5x7 dots. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"

struct taker {
	const struct font *font;
	struct glyph_set *set;
	int slot;
};

static enum status refuse_char(const struct font *font, const struct character *ch,
			       const char *why)
{
	const struct source src = { .name = font->name };

	if (ch->line)
		return refuse(&src, ch->line, "%s", why);
	return fail(REFUSED, "%s: U+%04X: %s; nothing was changed", font->name, ch->code, why);
}

static enum status take(struct taker *taker, const struct character *ch)
{
	char why[80];

	if (ch->width > GLYPH_COLUMNS || ch->height > GLYPH_ROWS) {
		snprintf(why, sizeof(why), "the character is larger than %dx%d dots, at %dx%d",
			 GLYPH_COLUMNS, GLYPH_ROWS, ch->width, ch->height);
		return refuse_char(taker->font, ch, why);
	}
	if (taker->set->defined[taker->slot]) {
		snprintf(why, sizeof(why), "glyph %d is defined twice", taker->slot);
		return refuse_char(taker->font, ch, why);
	}
	memcpy(taker->set->rows[taker->slot], ch->rows, GLYPH_ROWS);
	taker->set->defined[taker->slot++] = true;
	return OK;
}

static enum status take_code(struct taker *taker, int code)
{
	const struct font *font = taker->font;

	if (taker->slot == GLYPHS)
		return fail(USAGE, "--chars runs past the last glyph, %d", GLYPHS - 1);
	if (code > font->last_unicode)
		return fail(REFUSED, "%s is not a Unicode font, so U+%04X cannot be found",
			    font->name, code);
	for (int i = 0; i < font->count; i++)
		if (font->chars[i].code == code)
			return take(taker, &font->chars[i]);
	return fail(REFUSED, "%s has no character U+%04X", font->name, code);
}

/* Whether @text starts as "U+2192" does */
static bool is_code(const char *text)
{
	return !strncasecmp(text, "U+", 2) && strspn(text + 2, HEX_DIGITS) >= 2;
}

/* Returns -1 for one that is too high. */
static int get_code(const char **text)
{
	char *end;
	long code = strtol(*text + 2, &end, 16);

	*text = end;
	return code > UNICODE_LAST ? -1 : code;
}

/* "U+2192" or "U+2190-U+2193", and the commas or spaces before another of those */
static enum status take_range(struct taker *taker, const char **text)
{
	int code = get_code(text), last = code;
	enum status status = OK;
	size_t gap;

	if (**text == '-' && is_code(*text + 1)) {
		++*text;
		last = get_code(text);
	}
	if (code < 0 || last < code)
		return fail(USAGE, "--chars takes codes up to U+10FFFF, and ranges that rise");

	gap = strspn(*text, ", ");
	if (is_code(*text + gap))
		*text += gap;
	for (; !status && code <= last; code++)
		status = take_code(taker, code);
	return status;
}

static enum status take_named(struct taker *taker, const char *text)
{
	enum status status = OK;

	if (!*text)
		return fail(USAGE, "--chars is empty");

	while (!status && *text) {
		int code;

		if (is_code(text)) {
			status = take_range(taker, &text);
			continue;
		}
		code = utf8_get(&text);
		if (code < 0)
			return fail(USAGE, "--chars is not UTF-8");
		status = take_code(taker, code);
	}
	return status;
}

/* In order, except that a font such as bdf_print() makes may keep its places. */
static enum status take_all(struct taker *taker, bool by_code)
{
	const struct font *font = taker->font;
	int count = font->count - font->aliases, room = GLYPHS - taker->slot;
	enum status status = OK;

	if (count > room)
		return fail(REFUSED, "%s: the font has %d characters and %d fit; %s", font->name,
			    count, room, "choose some with --chars");

	for (int i = 0; i < count; i++)
		if (font->chars[i].code / GLYPHS != GLYPH_CHAR / GLYPHS)
			by_code = false;
	for (int i = 0; !status && i < count; i++) {
		if (by_code)
			taker->slot = font->chars[i].code % GLYPHS;
		status = take(taker, &font->chars[i]);
	}
	return status;
}

enum status font_choose(const struct font *font, const struct choice *choice,
			struct glyph_set *set)
{
	struct taker taker = { font, set, choice->first < 0 ? 0 : choice->first };

	if (choice->chars)
		return take_named(&taker, choice->chars);
	return take_all(&taker, choice->first < 0);
}
