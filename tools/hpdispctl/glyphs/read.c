// SPDX-License-Identifier: GPL-2.0
/* A file's format is told from its contents, as its name may be any, or none. */
#include <stdlib.h>

#include "formats.h"

static enum status read_text(struct source *src, const struct choice *choice, struct font *font,
			     struct glyph_set *set)
{
	if (bdf_detect(src))
		return bdf_read(src, font);
	if (choice->chars)
		return fail(USAGE, "--chars is for fonts, and %s is not one", src->name);
	if (picture_detect(src))
		return picture_read(src, choice->first, set);
	return array_read(src, choice->first, set);
}

/* Fills @font if the file is one, and else @set. */
static enum status read_file(const struct file *file, const struct choice *choice,
			     struct font *font, struct glyph_set *set)
{
	enum status status;
	struct source src;

	if (file->size >= MAX_FILE)
		return fail(REFUSED, "%s: %d MiB is too large", file->name, MAX_FILE_MIB);
	if (psf_detect(file))
		return psf_read(file, font);
	if (freetype_detect(file))
		return freetype_read(file, font);

	status = source_decode(&src, file);
	if (!status)
		status = read_text(&src, choice, font, set);
	free(src.text);
	return status;
}

enum status glyphs_read(const char *path, const struct choice *choice, struct glyph_set *set)
{
	struct file file;
	enum status status = file_load(&file, path, MAX_FILE);
	struct font font = { .name = file.name };

	if (!status)
		status = read_file(&file, choice, &font, set);
	if (!status && font.count)
		status = font_choose(&font, choice, set);
	free(font.chars);
	free(file.bytes);
	return status;
}
