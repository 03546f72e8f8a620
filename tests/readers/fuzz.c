// SPDX-License-Identifier: GPL-2.0
/*
 * Any bytes, as glyphs and as a picture, are either read or refused with a message.
 * Glyphs have five dots to a row, and none loads that was in doubt.
 */
#include <stdlib.h>
#include <string.h>

#include "hpdispctl/glyphs/glyphs.h"
#include "hpdispctl/image/image.h"
#include "lib/memory.h"

#define MAX_FRAMES	4

static void check(bool holds)
{
	if (!holds)
		abort();
}

/* The size chooses the options, so that every seed stays a whole file. */
static enum status read_glyphs(const struct file *file)
{
	const struct choice choice = {
		.first = -1, .gap = file->size % 5 ? -1 : (int)file->size % 4,
		.rows = file->size % 7 ? 0 : LCD_ROWS, .chars = file->size % 11 ? NULL : "\ue001",
		.columns = file->size % 3 == 0, .crop = file->size & 1, .flip = file->size & 2,
		.mirror = file->size & 4, .invert = file->size & 8,
	};
	struct glyph_set set = { };
	struct candidates found;
	enum status status = glyphs_read(file, &choice, &found);

	if (!status)
		status = glyphs_select(&found, &choice, &set);
	for (int slot = 0; !status && slot < GLYPHS; slot++) {
		check(!set.from[slot] || set.from[slot]->state == SURE);
		for (int y = 0; y < GLYPH_ROWS; y++)
			check(set.rows[slot][y] < BIT(GLYPH_COLUMNS));
	}
	free(found.list);
	return status;
}

/* Stops an animation, as each of its frames may be large. */
static enum status take_picture(const struct image *image, void *context)
{
	int *frames = context;

	check(image->width > 0 && image->width <= MAX_IMAGE_SIDE);
	check(image->height > 0 && image->height <= MAX_IMAGE_SIDE);
	image_dot(image, image->width - 1, image->height - 1);
	return ++*frames == MAX_FRAMES ? fail(FAILED, "enough") : OK;
}

static enum status read_picture(const struct file *file)
{
	int frames = 0;
	const struct image_sink sink = { file->name, file->size & 8, take_picture, &frames, "" };
	FILE *stream = fmemopen(file->bytes, file->size, "r");
	enum status status = pictures_read(stream, &sink);

	check(status || frames);
	fclose(stream);
	return status;
}

static void try(enum status (*reader)(const struct file *file), const struct file *file)
{
	FILE *real = stderr;
	enum status status;
	size_t size;
	char *said;

	stderr = open_memstream(&said, &size);
	status = reader(file);
	fclose(stderr);
	stderr = real;
	check(!status == !size);
	free(said);
}

int fuzz_one(const char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const char *data, size_t size)
{
	const struct file file = { "file", memcpy(allocate(size + 1), data, size), size };

	tool_start("hpdispctl", FAILED);
	try(read_glyphs, &file);
	try(read_picture, &file);
	release_all();
	return 0;
}
