// SPDX-License-Identifier: GPL-2.0
/*
 * BDF is text, so people write it by hand and save it as editors will. FreeType takes
 * only the strict form, sorts the characters, and reads a mistyped row as blank. So
 * it gets a clean copy, in which the characters are numbered in the file's order.
 */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"

#define MAX_SIZE	4096	/* dots, for sizes and offsets */

/* The count of characters is filled in at the end, and so has a fixed width. */
#define HEADER \
	"STARTFONT 2.1\nFONT copy\nSIZE 7 75 75\nFONTBOUNDINGBOX 5 7 0 0\n" \
	"STARTPROPERTIES 2\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n" \
	"ENDPROPERTIES\nCHARS %010d\n"

struct copier {
	struct source *src;
	struct font *font;
	FILE *copy;
};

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

static enum status copy_bitmap(struct copier *copier, const struct box *box)
{
	int digits = (box->width + 7) / 8 * 2, rows = box->width ? box->height : 0;
	struct source *src = copier->src;
	char *line;

	fprintf(copier->copy, "BBX %d %d %d %d\nBITMAP\n", box->width, rows, box->x, box->y);
	for (int row = 0; row < rows; row++) {
		line = next_line(src);
		if (!line || line[strspn(line, HEX_DIGITS)] || (int)strlen(line) < digits)
			return refuse(src, src->line, "expected row %d of %d, as %d hex digits",
				      row + 1, rows, digits);
		fprintf(copier->copy, "%.*s\n", digits, line);
	}

	line = next_line(src);
	if (!line || !source_keyword(line, "ENDCHAR"))
		return refuse(src, src->line, "expected ENDCHAR after %d rows", box->height);
	fputs("ENDCHAR\n", copier->copy);
	return OK;
}

static enum status copy_char(struct copier *copier)
{
	struct character *ch = font_append(copier->font);
	struct source *src = copier->src;
	struct box box = { .width = -1 };
	char *line, *rest;

	if (!ch)
		return fail(FAILED, "out of memory");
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

	fprintf(copier->copy, "STARTCHAR c\nENCODING %d\n", copier->font->count - 1);
	return copy_bitmap(copier, &box);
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

static enum status copy_font(struct copier *copier)
{
	struct source *src = copier->src;
	char *line = next_line(src);

	if (!line || !source_keyword(line, "STARTFONT"))
		return refuse(src, src->line, "expected STARTFONT");

	while ((line = next_line(src)) && !source_keyword(line, "ENDFONT")) {
		enum status status;

		if (source_keyword(line, "STARTCHAR"))
			status = copy_char(copier);
		else
			status = read_header_line(src, copier->font, line);
		if (status)
			return status;
	}
	if (!line)
		return refuse(src, src->line, "the font ends before ENDFONT");
	if (next_line(src))
		return refuse(src, src->line, "there is more after ENDFONT");
	if (!copier->font->count)
		return refuse(src, src->line, "the font has no characters");
	fputs("ENDFONT\n", copier->copy);
	return OK;
}

enum status bdf_read(struct source *src, struct font *font)
{
	struct file file = { .name = src->name };
	struct copier copier = { src, font, open_memstream(&file.bytes, &file.size) };
	char header[sizeof(HEADER) + 10];
	enum status status;

	if (!copier.copy)
		return fail(FAILED, "out of memory");

	font->last_unicode = UNICODE_LAST;
	fprintf(copier.copy, HEADER, 0);
	status = copy_font(&copier);
	if (fclose(copier.copy) && !status)
		status = fail(FAILED, "out of memory");
	if (!status) {
		memcpy(file.bytes, header, sprintf(header, HEADER, font->count));
		status = freetype_draw(&file, font);
	}
	free(file.bytes);
	return status;
}
