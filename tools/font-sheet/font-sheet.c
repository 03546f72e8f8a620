// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the driver's font as a PNG chart, sixteen code points to a line. Lines
 * without a glyph are left out, and the labels are set in the font itself.
 */

#include <err.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

#include "font/font.h"

#define LINE_CHARS	16
#define LAST_CHAR	0xffff
#define PANELS		2	/* side by side, to keep the sheet near square */

/* In pixels */
#define DOT_PITCH	4
#define LABEL_PITCH	2
#define CELL_WIDTH	((HPDISP_GLYPH_COLUMNS + 2) * DOT_PITCH)
#define CELL_HEIGHT	((HPDISP_GLYPH_ROWS + 2) * DOT_PITCH)
#define LABEL_WIDTH	(3 * CELL_WIDTH)
#define PANEL_WIDTH	(LABEL_WIDTH + LINE_CHARS * CELL_WIDTH + CELL_WIDTH / 2)
#define SHEET_WIDTH	(PANELS * PANEL_WIDTH)

enum ink { PAPER, DARK, LIT, LABEL, INKS };

static const u8 palette[INKS][3] = {
	[PAPER] = { 0x10, 0x10, 0x10 },
	[DARK] = { 0x28, 0x22, 0x20 },
	[LIT] = { 0xff, 0xb0, 0x40 },
	[LABEL] = { 0x90, 0x98, 0xa0 },
};

static bool is_lit(const struct hpdisp_glyph *glyph, int column, int row)
{
	return glyph->rows[row] & BIT(HPDISP_GLYPH_COLUMNS - 1 - column);
}

/* Here and below, @at is the top left pixel of what is drawn */
static u8 *offset(u8 *at, int x, int y)
{
	return at + y * SHEET_WIDTH + x;
}

static void draw_dots(u8 *at, const struct hpdisp_glyph *glyph, int pitch, int size,
		      enum ink lit, enum ink dark)
{
	for (int y = 0; y < HPDISP_GLYPH_ROWS * pitch; y++)
		for (int x = 0; x < HPDISP_GLYPH_COLUMNS * pitch; x++)
			if (x % pitch < size && y % pitch < size)
				*offset(at, x, y) =
					is_lit(glyph, x / pitch, y / pitch) ? lit : dark;
}

static void draw_label(u8 *at, int digits, unsigned int number)
{
	char text[16];

	snprintf(text, sizeof(text), "%0*X", digits, number);
	for (int i = 0; text[i]; i++)
		draw_dots(offset(at, i * (HPDISP_GLYPH_COLUMNS + 1) * LABEL_PITCH, 0),
			  hpdisp_font_glyph(text[i]), LABEL_PITCH, LABEL_PITCH, LABEL, PAPER);
}

static void draw_heading(u8 *at)
{
	for (int i = 0; i < LINE_CHARS; i++)
		draw_label(offset(at, LABEL_WIDTH + i * CELL_WIDTH + DOT_PITCH, CELL_HEIGHT / 3),
			   1, i);
}

static void draw_line(u8 *at, unsigned int first)
{
	draw_label(offset(at, CELL_WIDTH / 2, CELL_HEIGHT / 6), 4, first);
	for (int i = 0; i < LINE_CHARS; i++) {
		const struct hpdisp_glyph *glyph = hpdisp_font_glyph(first + i);

		if (glyph)
			draw_dots(offset(at, LABEL_WIDTH + i * CELL_WIDTH, 0), glyph,
				  DOT_PITCH, DOT_PITCH - 1, LIT, DARK);
	}
}

/* Stores the first code point of each line that has a glyph, and counts them */
static int find_lines(u16 *firsts)
{
	int count = 0;

	for (unsigned int ch = 0; ch <= LAST_CHAR; ch++) {
		u16 first = ch - ch % LINE_CHARS;

		if (hpdisp_font_glyph(ch) && (!count || firsts[count - 1] != first))
			firsts[count++] = first;
	}

	return count;
}

int main(int argc, char **argv)
{
	static u16 firsts[LAST_CHAR / LINE_CHARS + 1];
	int lines = find_lines(firsts);
	int panel_lines = (lines + PANELS - 1) / PANELS;
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = SHEET_WIDTH,
		.height = (1 + panel_lines) * CELL_HEIGHT,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = INKS,
	};
	u8 *sheet;

	if (argc != 2 || argv[1][0] == '-')
		errx(2, "usage: font-sheet OUTPUT.png");

	sheet = calloc(image.height, image.width);
	if (!sheet)
		err(1, "cannot allocate the sheet");

	for (int i = 0; i < PANELS; i++)
		draw_heading(offset(sheet, i * PANEL_WIDTH, 0));
	for (int i = 0; i < lines; i++)
		draw_line(offset(sheet, i / panel_lines * PANEL_WIDTH,
				 (1 + i % panel_lines) * CELL_HEIGHT), firsts[i]);

	if (!png_image_write_to_file(&image, argv[1], 0, sheet, 0, palette))
		errx(1, "%s: %s", argv[1], image.message);

	free(sheet);
	return 0;
}
