// SPDX-License-Identifier: GPL-2.0
/*
 * The glyph file, in which glyphs are drawn. Users keep these files: what version 1
 * accepts, as docs/hpdispctl.md gives it, must always load the same.
 */
#include <string.h>

#include "formats.h"
#include "lib/unicode.h"
#include "lib/word.h"

#define MAGIC		"hpdisp-glyphs"
#define VERSION		1

/* What the lines of a file are, which tells how to read it */
struct survey {
	int lines, rows;
	bool has_keywords;
	bool has_dark;		/* dots that are drawn, and not left as spaces */
	bool has_short_row;
};

struct glyph_reader {
	struct source *src;
	struct candidates *found;
	bool numbered;		/* by "glyph N"; or else blank lines part the glyphs */
	bool spaces_are_dark;
	struct candidate *glyph;	/* the last to begin */
	bool in_glyph;
	int rows;
};

/* "glyph = [...]" is Python. */
static bool is_keyword_line(char *line)
{
	const char *rest = source_keyword(line, "glyph");

	if (rest)
		return *rest != '=' && *rest != '[';
	return source_keyword(line, MAGIC);
}

static void take_survey(const struct source *src, struct survey *survey)
{
	for (char *line = src->text; *line; line += strcspn(line, "\n")) {
		uint8_t row;
		size_t size;
		int dots;

		line += strspn(line, "\n ");
		size = strcspn(line, ";\n");
		if (!size)
			continue;

		dots = source_row(line, size, &row);
		survey->lines++;
		survey->has_keywords |= is_keyword_line(line);
		/* "- 10" is YAML. */
		if (dots < 0 || (dots < GLYPH_COLUMNS - 1 && *line == '-' && !src->has_blocks))
			continue;
		survey->rows++;
		survey->has_dark |= dots > GLYPH_COLUMNS || row != (1 << dots) - 1;
		survey->has_short_row |= dots < GLYPH_COLUMNS;
	}
}

bool glyph_file_detect(const struct source *src)
{
	struct survey survey = { };

	take_survey(src, &survey);
	return survey.has_keywords || 2 * survey.rows >= survey.lines;
}

static enum status read_version(struct glyph_reader *reader, const char *text)
{
	struct source *src = reader->src;
	int version;

	if (reader->glyph)
		return refuse(src, src->line, "the version must come before the first glyph");
	if (!parse_int(text, VERSION, VERSION, &version))
		return refuse(src, src->line, "this hpdispctl reads version %d, not \"%.20s\"",
			      VERSION, text);
	return OK;
}

/* Rows of spaces at the bottom of a glyph cannot be seen, and so may be left out. */
static enum status end_glyph(struct glyph_reader *reader)
{
	if (reader->in_glyph && reader->rows < GLYPH_ROWS && !reader->spaces_are_dark)
		return refuse(reader->src, reader->glyph->line, "glyph %d has %d rows, not %d",
			      reader->glyph->number, reader->rows, GLYPH_ROWS);
	reader->in_glyph = false;
	return OK;
}

static void begin_glyph(struct glyph_reader *reader)
{
	reader->glyph = candidate_add(reader->found, reader->src->line);
	reader->in_glyph = true;
	reader->rows = 0;
}

static enum status read_heading(struct glyph_reader *reader, const char *number)
{
	struct source *src = reader->src;
	int slot;

	if (end_glyph(reader))
		return REFUSED;
	if (!parse_int(number, 0, GLYPHS - 1, &slot))
		return refuse(src, src->line, "expected a glyph number from 0 to %d, not \"%.20s\"",
			      GLYPHS - 1, number);
	for (int i = 0; i < reader->found->count; i++)
		if (reader->found->list[i].slot == slot)
			return refuse(src, src->line, "glyph %d is defined twice", slot);

	begin_glyph(reader);
	reader->glyph->number = slot;
	reader->glyph->slot = slot;
	return OK;
}

/* Returns the number of dots, as source_row() does. */
static int read_spaced_dots(const char *line, uint8_t *row)
{
	int size = strlen(line);

	while (size && line[size - 1] == ' ')
		size--;
	if (size > GLYPH_COLUMNS)
		return size;

	*row = 0;
	for (int x = 0; x < size; x++)
		if (line[x] != ' ')
			*row |= 1 << (GLYPH_COLUMNS - 1 - x);
	return GLYPH_COLUMNS;
}

static enum status read_row(struct glyph_reader *reader, const char *line)
{
	struct source *src = reader->src;
	uint8_t row;
	int dots = source_row(line, strlen(line), &row);

	if (dots < 0)
		return refuse(src, src->line, "\"%.20s\" is not %s", line + strspn(line, " "),
			      "\"glyph N\", a row of # and . or a comment that starts with ;");
	if (!reader->in_glyph && reader->numbered)
		return refuse(src, src->line, "expected a line such as \"glyph 0\" first");
	if (!reader->in_glyph)
		begin_glyph(reader);

	if (reader->spaces_are_dark)
		dots = read_spaced_dots(line, &row);
	if (dots != GLYPH_COLUMNS)
		return refuse(src, src->line, "the row has %d dots, not %d; a dark one is \".\"",
			      dots, GLYPH_COLUMNS);

	if (reader->rows < LCD_ROWS) {
		reader->glyph->rows[reader->rows] = row;
		reader->glyph->why_line = src->line;
	} else if (row || !reader->spaces_are_dark) {
		return refuse(src, src->line, "glyph %d has more than %d rows; %s",
			      reader->glyph->number, GLYPH_ROWS,
			      "start the next with a line such as \"glyph 1\"");
	}
	reader->rows++;
	return OK;
}

/* A blank line is a dark row where spaces are dark, and else parts glyphs that have no number. */
static enum status read_blank(struct glyph_reader *reader, bool had_comment)
{
	if (reader->spaces_are_dark && !had_comment && (reader->in_glyph || !reader->numbered))
		return read_row(reader, "");
	if (!reader->numbered && reader->rows >= GLYPH_ROWS)
		return end_glyph(reader);
	return OK;
}

static enum status read_line(struct glyph_reader *reader, char *line)
{
	char *comment = strchr(line, ';'), *start, *rest;

	if (comment)
		*comment = '\0';
	start = line + strspn(line, " ");
	if (!*start)
		return read_blank(reader, comment);

	rest = source_keyword(start, MAGIC);
	if (rest)
		return read_version(reader, rest);
	rest = source_keyword(start, "glyph");
	if (rest)
		return read_heading(reader, rest);
	return read_row(reader, line);
}

enum status glyph_file_read(struct source *src, const struct choice *choice,
			    struct candidates *found)
{
	struct glyph_reader reader = { .src = src, .found = found };
	struct survey survey = { };
	char *line;

	take_survey(src, &survey);
	if (survey.has_keywords && choice->first >= 0 && !choice->pick)
		return fail(USAGE, "%s numbers its own glyphs, so %s", src->name,
			    "leave --first out, or say with --pick which to move");
	reader.numbered = survey.has_keywords;
	reader.spaces_are_dark = src->has_blocks && survey.has_short_row && !survey.has_dark;

	while ((line = source_any_line(src)))
		if (read_line(&reader, line))
			return REFUSED;
	if (!reader.glyph)
		return refuse(src, src->line, "the file has no glyph");
	return end_glyph(&reader);
}
