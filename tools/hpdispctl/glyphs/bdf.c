// SPDX-License-Identifier: GPL-2.0
/*
 * BDF is text, so people write it by hand and save it as editors will. FreeType takes
 * only the strict form, sorts the characters, and reads a mistyped row as blank.
 */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"
#include "lib/memory.h"
#include "lib/word.h"

#define MAX_SIZE	4096	/* dots, for sizes and offsets */

bool bdf_detect(const struct source *src)
{
	char *line = src->text + strspn(src->text, "\n ");

	return source_keyword(line, "STARTFONT") || source_keyword(line, "COMMENT");
}

static char *next_line(struct source *src)
{
	char *line;

	do {
		line = source_line(src);
	} while (line && source_keyword(line, "COMMENT"));
	return line;
}

static bool next_number(char **text, int min, int max, int *value)
{
	*text += strspn(*text, " ");
	if (!parse_int(strsep(text, " "), min, max, value))
		return false;
	if (!*text)
		*text = "";
	return true;
}

static enum status read_box(struct source *src, char *text, struct box *box)
{
	if (!next_number(&text, 0, MAX_SIZE, &box->width) ||
	    !next_number(&text, 0, MAX_SIZE, &box->height) ||
	    !next_number(&text, -MAX_SIZE, MAX_SIZE, &box->x) ||
	    !parse_int(text, -MAX_SIZE, MAX_SIZE, &box->y))
		return refuse(src, src->line, "expected a width, a height and two offsets");
	return OK;
}

static enum status read_rows(struct source *src, const struct bitmap *bitmap, uint8_t *bytes)
{
	int digits = 2 * bitmap->pitch, rows = digits ? bitmap->box.height : 0;
	char *line;

	for (int row = 0; row < rows; row++) {
		line = next_line(src);
		if (!line || line[strspn(line, HEX_DIGITS)] || (int)strlen(line) < digits)
			return refuse(src, src->line, "expected row %d of %d, as %d hex digits",
				      row + 1, rows, digits);
		for (int i = 0; i < digits; i += 2) {
			const char pair[] = { line[i], line[i + 1], '\0' };

			*bytes++ = strtol(pair, NULL, 16);
		}
	}

	line = next_line(src);
	if (!line || !source_keyword(line, "ENDCHAR"))
		return refuse(src, src->line, "expected ENDCHAR after %d rows", bitmap->box.height);
	return OK;
}

static enum status read_bitmap(struct source *src, struct font *font, const struct box *box,
			       struct character *ch)
{
	int pitch = (box->width + 7) / 8;
	uint8_t *bytes = resize(NULL, pitch * box->height, 1);
	const struct bitmap bitmap = { bytes, pitch, *box };
	enum status status = read_rows(src, &bitmap, bytes);

	if (!status)
		status = font_draw(font, &bitmap, ch);
	free(bytes);
	return status;
}

static enum status read_char(struct source *src, struct font *font)
{
	struct character *ch = font_append(font);
	struct box box = { .width = -1 };
	char *line, *rest;

	ch->code = -1;
	ch->line = src->line;

	while ((line = next_line(src)) && !source_keyword(line, "BITMAP")) {
		if (source_keyword(line, "ENDCHAR") || source_keyword(line, "STARTCHAR"))
			break;
		rest = source_keyword(line, "ENCODING");
		if (rest && !next_number(&rest, -1, INT_MAX, &ch->code))
			return refuse(src, src->line, "expected a decimal character code");
		rest = source_keyword(line, "BBX");
		if (rest && read_box(src, rest, &box))
			return REFUSED;
	}
	if (!line || !source_keyword(line, "BITMAP") || box.width < 0)
		return refuse(src, src->line, "expected BBX and then BITMAP");
	return read_bitmap(src, font, &box, ch);
}

static enum status read_header_line(struct source *src, struct font *font, char *line)
{
	char *rest = source_keyword(line, "CHARSET_REGISTRY");

	if (rest && !strncasecmp(rest, "\"ISO10646", strlen("\"ISO10646")))
		font->last_unicode = UNICODE_LAST;
	else if (rest)
		font->last_unicode = strcasecmp(rest, "\"ISO8859\"") ? ASCII_LAST : LATIN1_LAST;
	rest = source_keyword(line, "CHARSET_ENCODING");
	if (rest && strcmp(rest, "\"1\"") && font->last_unicode == LATIN1_LAST)
		font->last_unicode = ASCII_LAST;

	if (source_keyword(line, "BITMAP") || source_keyword(line, "ENDCHAR"))
		return refuse(src, src->line, "%.20s without STARTCHAR", line);

	rest = source_keyword(line, "FONTBOUNDINGBOX");
	return rest ? read_box(src, rest, &font->box) : OK;
}

enum status bdf_read(struct source *src, struct font *font)
{
	char *line = next_line(src);

	if (!line || !source_keyword(line, "STARTFONT"))
		return refuse(src, src->line, "expected STARTFONT");

	font->last_unicode = UNICODE_LAST;
	while ((line = next_line(src)) && !source_keyword(line, "ENDFONT")) {
		enum status status;

		if (source_keyword(line, "STARTCHAR"))
			status = read_char(src, font);
		else
			status = read_header_line(src, font, line);
		if (status)
			return status;
	}
	if (!line)
		return refuse(src, src->line, "the font ends before ENDFONT");
	if (next_line(src))
		return refuse(src, src->line, "there is more after ENDFONT");
	if (!font->count)
		return refuse(src, src->line, "the font has no characters");
	return OK;
}
