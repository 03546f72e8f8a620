// SPDX-License-Identifier: GPL-2.0
/* An image as glyphs: one at its top left, or several edge to edge, in reading order */
#include "formats.h"

static bool fits_one_glyph(const struct image *image)
{
	for (int y = 0; y < image->height; y++)
		for (int x = 0; x < image->width; x++)
			if (image_dot(image, x, y) && (x >= GLYPH_COLUMNS || y >= LCD_ROWS))
				return false;
	return true;
}

static void cut(const struct image *image, int left, int top, int rows, struct candidates *found)
{
	struct candidate *candidate = candidate_add(found, 0);

	for (int y = 0; y < rows; y++)
		for (int x = 0; x < GLYPH_COLUMNS; x++)
			candidate->rows[y] |= image_dot(image, left + x, top + y) <<
					      (GLYPH_COLUMNS - 1 - x);
}

enum status sheet_take(const struct image *image, void *context)
{
	const struct sheet *sheet = context;
	int rows = sheet->rows;

	if (!rows && image->height % (GLYPH_ROWS * LCD_ROWS) == 0)
		return fail(REFUSED, "%s: its glyphs may have 7 rows or 8; say which with --rows",
			    sheet->found->file);
	if (!rows)
		rows = image->height % GLYPH_ROWS ? LCD_ROWS : GLYPH_ROWS;

	if (image->width % GLYPH_COLUMNS || image->height % rows) {
		if (!fits_one_glyph(image))
			return fail(REFUSED, "%s: the image is %d x %d pixels; %s",
				    sheet->found->file, image->width, image->height,
				    "glyphs are 5 x 7 or 5 x 8, with no gaps between them");
		cut(image, 0, 0, LCD_ROWS, sheet->found);
		return OK;
	}

	for (int top = 0; top < image->height; top += rows)
		for (int left = 0; left < image->width; left += GLYPH_COLUMNS)
			cut(image, left, top, rows, sheet->found);
	return OK;
}
