// SPDX-License-Identifier: GPL-2.0
/* PNG, through libpng. A transparent pixel is never lit. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "lib/memory.h"

#define HALF		128
#define NOT_LINEAR	0x04	/* libpng's flag that 16 bits are in sRGB, as 8 are */

struct pixel {
	uint8_t red, green, blue, alpha;
};

bool png_detect(const struct file *file)
{
	return !strncmp(file->bytes, "\x89PNG", 4);
}

/* By the weights of ITU-R BT.601 */
static bool is_dark(const struct pixel *pixel)
{
	return 299 * pixel->red + 587 * pixel->green + 114 * pixel->blue < 1000 * HALF;
}

static bool look_alike(const struct pixel *a, const struct pixel *b)
{
	return (!a->alpha && !b->alpha) || !memcmp(a, b, sizeof(*a));
}

/* A white icon on a transparent ground is not meant to be blank. */
static enum status light_dots(const struct pixel *pixels, const struct image_sink *sink,
			      struct image *image)
{
	bool has_dot = false, is_plain = true;

	for (int i = 0; i < image->width * image->height; i++) {
		image->dots[i] = pixels[i].alpha >= HALF && is_dark(&pixels[i]) != sink->invert;
		has_dot |= image->dots[i];
		is_plain &= look_alike(&pixels[i], pixels);
	}
	if (has_dot || is_plain)
		return OK;
	return fail(REFUSED, "%s: no pixel is %s enough to light a dot; try %s --invert, %s",
		    sink->name, sink->invert ? "bright" : "dark", sink->invert ? "without" : "with",
		    "or draw in black and white");
}

static enum status refuse_png(const struct image_sink *sink, const png_image *png)
{
	return fail(REFUSED, "%s: the PNG is cut off or damaged: %s", sink->name, png->message);
}

enum status png_read(const struct file *file, const struct image_sink *sink)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct pixel *pixels;
	enum status status;
	struct image image;

	if (!png_image_begin_read_from_memory(&png, file->bytes, file->size))
		return refuse_png(sink, &png);
	status = image_new(&image, sink, png.width, png.height);
	if (status) {
		png_image_free(&png);
		return status;
	}

	png.format = PNG_FORMAT_RGBA;
	png.flags |= NOT_LINEAR;
	pixels = resize(NULL, png.width * png.height, sizeof(*pixels));
	if (png_image_finish_read(&png, NULL, pixels, 0, NULL))
		status = light_dots(pixels, sink, &image);
	else
		status = refuse_png(sink, &png);
	free(pixels);
	return image_finish(&image, sink, status);
}
