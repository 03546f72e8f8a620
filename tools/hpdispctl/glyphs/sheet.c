// SPDX-License-Identifier: GPL-2.0
/*
 * An image as glyphs: one at its top left, or several in reading order. An image whose
 * size suits glyphs edge to edge may as well have gaps or be enlarged, so that is looked for.
 */
#include "formats.h"

#define WIDEST_GAP	3	/* that is looked for, as in cells of eight pixels */
#define MAX_PIXELS	(MAX_IMAGE_SIDE * MAX_IMAGE_SIDE)

/* Which of an image's columns, or of its rows, have a dot */
struct axis {
	int length;
	bool lit[MAX_IMAGE_SIDE];
};

struct outline {
	struct axis across, down;
	struct axis negative;	/* across, with lit and dark swapped */
};

static void take_outline(const struct image *image, struct outline *outline)
{
	outline->across.length = image->width;
	outline->negative.length = image->width;
	outline->down.length = image->height;
	for (int y = 0; y < image->height; y++) {
		for (int x = 0; x < image->width; x++) {
			outline->across.lit[x] |= image_dot(image, x, y);
			outline->negative.lit[x] |= !image_dot(image, x, y);
			outline->down.lit[y] |= image_dot(image, x, y);
		}
	}
}

static bool is_dark_from(const struct axis *axis, int start)
{
	while (start < axis->length && !axis->lit[start])
		start++;
	return start >= axis->length;
}

/* The two margins together make no gap, one or two. */
static bool is_laid_out(const struct axis *axis, int size, int gap, int margin)
{
	int pitch = size + gap, rest = axis->length - margin - size, after = rest % pitch;

	if (rest < 0 || after > gap || (gap && (margin + after) % gap))
		return false;
	for (int i = 0; i < axis->length; i++)
		if (axis->lit[i] && (i + pitch - margin) % pitch >= size)
			return false;
	return true;
}

/* Where the first glyph starts if all lie @gap apart, or -1 if they cannot */
static int find_margin(const struct axis *axis, int size, int gap)
{
	for (int margin = 0; margin <= gap; margin++)
		if (is_laid_out(axis, size, gap, margin))
			return margin;
	return -1;
}

/* The least that may part two glyphs or more, or 0 */
static int find_gap(const struct axis *axis, int size)
{
	for (int gap = 1; gap <= WIDEST_GAP && 2 * size + gap <= axis->length; gap++)
		if (find_margin(axis, size, gap) >= 0)
			return gap;
	return 0;
}

/* Rows of glyphs that are eight high, with each eighth dark, are beyond doubt. */
static bool may_have_gaps_down(const struct axis *down)
{
	if (down->length % LCD_ROWS == 0 && is_laid_out(down, GLYPH_ROWS, 1, 0))
		return false;
	return find_gap(down, GLYPH_ROWS) || find_gap(down, LCD_ROWS);
}

static bool is_enlarged_by(const struct image *image, int scale)
{
	for (int y = 0; y < image->height; y++)
		for (int x = 0; x < image->width; x++)
			if (image_dot(image, x, y) !=
			    image_dot(image, x - x % scale, y - y % scale))
				return false;
	return true;
}

/* So many pixels stand for one dot, each way. */
static int find_scale(const struct image *image, int rows)
{
	for (int scale = image->width / GLYPH_COLUMNS; scale > 1; scale--)
		if (image->width % (scale * GLYPH_COLUMNS) == 0 &&
		    image->height % (scale * rows) == 0 && is_enlarged_by(image, scale))
			return scale;
	return 1;
}

/* --rows and --gap are the user's word on each direction. */
static enum status refuse_doubts(const struct sheet *sheet, const struct image *image,
				 const struct outline *outline, int rows)
{
	const char *name = sheet->found->file;
	int gap, scale;

	if (!sheet->choice->rows && may_have_gaps_down(&outline->down))
		return fail(REFUSED, "%s may have rows between its glyphs; %s --rows %d", name,
			    "take them out, or if it has none, say", rows);
	if (sheet->choice->gap >= 0)
		return OK;

	scale = find_scale(image, rows);
	if (scale > 1)
		return fail(REFUSED, "%s may be enlarged %d times; %s", name, scale,
			    "make each dot one pixel, or if it is, say --gap 0");
	gap = find_gap(&outline->across, GLYPH_COLUMNS);
	if (gap)
		return fail(REFUSED, "%s may have columns between its glyphs; %s --gap %d%s", name,
			    "say how many, as in", gap,
			    image->width % GLYPH_COLUMNS ? "" : ", or 0 for none");
	if (image->width > 2 * GLYPH_COLUMNS &&
	    is_laid_out(&outline->negative, GLYPH_COLUMNS, 1, 0))
		return fail(REFUSED, "%s may have lines between its glyphs; %s", name,
			    "rub them out, or if it has none, say --gap 0");
	return OK;
}

static enum status refuse_size(const struct sheet *sheet, const struct image *image)
{
	return fail(REFUSED, "%s: the image is %d x %d pixels; glyphs are 5 x 7 or 5 x 8, %s",
		    sheet->found->file, image->width, image->height,
		    "with nothing between them but the dark columns of --gap");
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
	struct sheet *sheet = context;
	int gap = sheet->choice->gap < 0 ? 0 : sheet->choice->gap;
	int rows = sheet->choice->rows, margin;
	struct outline outline = { };
	bool has_one_glyph;

	sheet->pixels += image->width * image->height;
	if (sheet->pixels > MAX_PIXELS)
		return fail(REFUSED, "%s: its frames have more than %d x %d pixels in all",
			    sheet->found->file, MAX_IMAGE_SIDE, MAX_IMAGE_SIDE);
	if (!rows && image->height % (GLYPH_ROWS * LCD_ROWS) == 0)
		return fail(REFUSED, "%s: its glyphs may have 7 rows or 8; say which with --rows",
			    sheet->found->file);
	if (!rows)
		rows = image->height % GLYPH_ROWS ? LCD_ROWS : GLYPH_ROWS;

	take_outline(image, &outline);
	margin = find_margin(&outline.across, GLYPH_COLUMNS, gap);
	has_one_glyph = is_dark_from(&outline.across, GLYPH_COLUMNS) &&
			is_dark_from(&outline.down, LCD_ROWS);
	if (has_one_glyph && (margin < 0 || image->height % rows)) {
		cut(image, 0, 0, LCD_ROWS, sheet->found);
		return OK;
	}
	if (image->height % rows)
		return refuse_size(sheet, image);
	if (!has_one_glyph && refuse_doubts(sheet, image, &outline, rows))
		return REFUSED;
	if (margin < 0)
		return refuse_size(sheet, image);

	for (int top = 0; top < image->height; top += rows)
		for (int left = margin; left < image->width; left += GLYPH_COLUMNS + gap)
			cut(image, left, top, rows, sheet->found);
	return OK;
}
