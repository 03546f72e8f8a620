// SPDX-License-Identifier: GPL-2.0
/* A file's format is told from its contents, as its name may be any, or none. */
#include <stdlib.h>

#include "formats.h"

#define PIPE	"ffmpeg -v error -i FILE -fps_mode passthrough -f image2pipe -c:v png - | " \
		"hpdispctl load-glyphs -"

static enum status read_text(struct source *src, const struct choice *choice, struct font *font,
			     struct candidates *found)
{
	if (bdf_detect(src))
		return bdf_read(src, font);
	if (choice->chars)
		return OK;
	if (glyph_file_detect(src))
		return glyph_file_read(src, choice, found);
	return program_read(src, choice, found);
}

/* Fills @font if the file is one, and else @found. */
static enum status read_file(const struct file *file, const struct choice *choice,
			     struct font *font, struct candidates *found)
{
	struct sheet sheet = { .found = found, .choice = choice };
	const struct image_sink sink = { file->name, choice->invert, sheet_take, &sheet, PIPE };
	enum status status;
	struct source src;

	if (file->size >= MAX_FILE)
		return fail(REFUSED, "%s: %d MiB is too large", file->name, MAX_FILE_MIB);
	if (psf_detect(file))
		return psf_read(file, font);
	if (freetype_detect(file))
		return freetype_read(file, font);

	status = images_read(file, &sink, &src);
	if (src.text)
		status = read_text(&src, choice, font, found);
	free(src.text);
	return status;
}

enum status glyphs_read(const struct file *file, const struct choice *choice,
			struct candidates *found)
{
	struct font font = { .name = file->name };
	enum status status;

	*found = (struct candidates){ .file = file->name };
	status = read_file(file, choice, &font, found);
	if (!status && font.count)
		status = font_choose(&font, choice->chars, found);
	else if (!status && choice->chars)
		status = fail(USAGE, "--chars is for fonts, and %s is not one", file->name);
	if (!status && found->too_many)
		status = fail(REFUSED, "%s has more than %d glyphs", file->name, MAX_CANDIDATES);
	candidates_turn(found, choice);
	free(font.chars);
	return status;
}

enum status glyphs_find(const char *path, const struct choice *choice, struct candidates *found)
{
	struct file file;
	enum status status = file_load(&file, path, MAX_FILE);

	*found = (struct candidates){ };
	if (!status)
		status = glyphs_read(&file, choice, found);
	free(file.bytes);
	return status;
}
