// SPDX-License-Identifier: GPL-2.0
/* Which of a font's characters are candidates: those that --chars names, or else all */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"
#include "lib/memory.h"
#include "lib/unicode.h"

struct taker {
	const struct font *font;
	struct candidates *found;
	int *places;		/* of each code in the font, from 1 */
};

static struct candidate *take(struct taker *taker, const struct character *ch)
{
	struct candidate *candidate = candidate_add(taker->found, ch->line);

	if (ch->code >= 0 && ch->code <= taker->font->last_unicode)
		snprintf(candidate->name, sizeof(candidate->name), "U+%04X", ch->code);
	memcpy(candidate->rows, ch->rows, GLYPH_ROWS);
	if (ch->width > GLYPH_COLUMNS || ch->height > GLYPH_ROWS)
		candidate_reject(candidate, ch->line, "is larger than %dx%d dots, at %dx%d",
				 GLYPH_COLUMNS, GLYPH_ROWS, ch->width, ch->height);
	return candidate;
}

static enum status take_code(struct taker *taker, int code)
{
	const struct font *font = taker->font;

	if (code > font->last_unicode)
		return fail(REFUSED, "%s is not a Unicode font, so U+%04X cannot be found",
			    font->name, code);
	if (!taker->places[code])
		return fail(REFUSED, "%s has no character U+%04X", font->name, code);
	take(taker, &font->chars[taker->places[code] - 1]);
	return OK;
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
	const struct font *font = taker->font;
	enum status status = OK;

	if (!*text)
		return fail(USAGE, "--chars is empty");

	taker->places = allocate((UNICODE_LAST + 1) * sizeof(*taker->places));
	for (int i = font->count; i--; )
		if (font->chars[i].code >= 0 && font->chars[i].code <= UNICODE_LAST)
			taker->places[font->chars[i].code] = i + 1;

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

/* A font such as bdf_print() makes says which glyph each character is. */
static void take_all(struct taker *taker)
{
	const struct font *font = taker->font;
	int count = font->count - font->aliases;
	bool by_code = true;

	for (int i = 0; i < count; i++)
		by_code &= font->chars[i].code / GLYPHS == GLYPH_CHAR / GLYPHS;
	for (int i = 0; i < count; i++)
		take(taker, &font->chars[i])->slot = by_code ? font->chars[i].code % GLYPHS : -1;
}

enum status font_choose(const struct font *font, const char *chars, struct candidates *found)
{
	struct taker taker = { .font = font, .found = found };

	found->from_font = true;
	if (chars)
		return take_named(&taker, chars);
	take_all(&taker);
	return OK;
}
