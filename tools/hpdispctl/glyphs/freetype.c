// SPDX-License-Identifier: GPL-2.0
/* Bitmap fonts through FreeType: PCF, OpenType bitmaps and Windows FNT */
#include <string.h>

#include "formats.h"

#ifdef HAVE_FREETYPE2
#include <ft2build.h>
#include FT_FREETYPE_H

#define ONE_DOT		64	/* in FreeType's metrics */

struct face {
	FT_Library library;
	FT_Face ft;
};

/* The caller ends with FT_Done_FreeType() in any case. */
static FT_Error face_open(struct face *face, const struct file *file)
{
	FT_Error error = FT_Init_FreeType(&face->library);

	if (error)
		return error;
	return FT_New_Memory_Face(face->library, (const FT_Byte *)file->bytes, file->size, 0,
				  &face->ft);
}

/* Only a binary file counts: BDF is left to bdf.c. */
bool freetype_detect(const struct file *file)
{
	struct face face = { };
	bool is_font = memchr(file->bytes, 0, file->size) && !face_open(&face, file);

	FT_Done_FreeType(face.library);
	return is_font;
}

static enum status refuse_font(const struct font *font)
{
	return fail(REFUSED, "%s: the font is damaged; nothing was changed", font->name);
}

static enum status draw(FT_Face ft, FT_UInt index, struct font *font, struct character *ch)
{
	FT_GlyphSlot glyph = ft->glyph;
	struct bitmap bitmap;

	if (FT_Load_Glyph(ft, index, FT_LOAD_SBITS_ONLY) || glyph->bitmap.pitch < 0)
		return refuse_font(font);
	if (glyph->bitmap.width && glyph->bitmap.pixel_mode != FT_PIXEL_MODE_MONO)
		return fail(REFUSED, "%s: the font has shades or colours, and a dot has neither",
			    font->name);

	bitmap.bytes = glyph->bitmap.buffer;
	bitmap.pitch = glyph->bitmap.pitch;
	bitmap.box.width = glyph->bitmap.width;
	bitmap.box.height = glyph->bitmap.rows;
	bitmap.box.x = glyph->bitmap_left;
	bitmap.box.y = glyph->bitmap_top - bitmap.box.height;
	return font_draw(font, &bitmap, ch);
}

static enum status select_smallest(FT_Face ft, struct font *font)
{
	const FT_Size_Metrics *metrics = &ft->size->metrics;
	int best = 0;

	if (!FT_HAS_FIXED_SIZES(ft))
		return fail(REFUSED, "%s has outlines and no bitmaps; %s", font->name,
			    "use a bitmap font, such as BDF, PCF or PSF");
	for (int i = 1; i < ft->num_fixed_sizes; i++)
		if (ft->available_sizes[i].height < ft->available_sizes[best].height)
			best = i;
	if (FT_Select_Size(ft, best))
		return refuse_font(font);

	font->box.height = (metrics->ascender - metrics->descender) / ONE_DOT;
	font->box.y = metrics->descender / ONE_DOT;
	return OK;
}

static enum status read_face(FT_Face ft, struct font *font)
{
	enum status status = select_smallest(ft, font);
	FT_ULong code;
	FT_UInt index;

	if (status)
		return status;

	/* FreeType has chosen the Unicode map, if there is one. */
	font->last_unicode = ft->charmap ? UNICODE_LAST : ASCII_LAST;
	if (!ft->charmap && ft->num_charmaps)
		FT_Set_Charmap(ft, ft->charmaps[0]);

	for (code = FT_Get_First_Char(ft, &index); index && code <= UNICODE_LAST;
	     code = FT_Get_Next_Char(ft, code, &index)) {
		struct character *ch = font_append(font);

		ch->code = code;
		status = draw(ft, index, font, ch);
		if (status)
			return status;
	}
	if (!font->count)
		return fail(REFUSED, "%s: the font has no characters", font->name);
	return OK;
}

enum status freetype_read(const struct file *file, struct font *font)
{
	struct face face = { };
	enum status status;

	status = face_open(&face, file) ? refuse_font(font) : read_face(face.ft, font);
	FT_Done_FreeType(face.library);
	return status;
}
#else
/* PCF; TrueType, OpenType, a collection and WOFF; and Windows' FNT and FON */
bool freetype_detect(const struct file *file)
{
	static const struct {
		const char *bytes;
		size_t size;
	} magic[] = {
		{ "\1fcp", 4 }, { "\0\1\0\0", 4 }, { "OTTO\0", 5 }, { "ttcf\0", 5 }, { "wOF", 3 },
		{ "\0\2", 2 }, { "\0\3", 2 }, { "MZ", 2 },
	};

	for (int i = 0; i < COUNT(magic) && memchr(file->bytes, 0, file->size); i++)
		if (file->size > magic[i].size &&
		    !memcmp(file->bytes, magic[i].bytes, magic[i].size))
			return true;
	return false;
}

enum status freetype_read(const struct file *file, struct font *font)
{
	(void)file;
	return fail(REFUSED, "%s is a font for FreeType, and this hpdispctl was built %s",
		    font->name, "without FreeType; use a BDF or PSF font");
}
#endif
