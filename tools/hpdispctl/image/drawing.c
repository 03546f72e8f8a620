// SPDX-License-Identifier: GPL-2.0
/*
 * A picture that is drawn in text, with the dots of a glyph file. Spaces and blank lines
 * only set the cells apart, unless no dark dot is drawn: then they are the dark ones.
 */
#include <string.h>

#include "image.h"

/* Measures the drawing, and fills .dots if it is there. */
static enum status trace(const struct source *src, bool spaces_are_dark, bool invert,
			 struct image *image)
{
	const char *pos = src->text;
	int y = 0;

	for (int line = 1; *pos; line++) {
		int x = 0;

		for (; *pos && !strchr(";\n", *pos); pos++) {
			if (*pos == ' ' && !spaces_are_dark)
				continue;
			if (!strchr(LIT_DOTS DARK_DOTS " ", *pos))
				return refuse(src, line, "\"%c\" is no dot; expected %s", *pos,
					      "rows of # and . or a PBM, XBM or PNG image");
			x++;
			if (*pos != ' ' && x > image->width)
				image->width = x;
			if (*pos != ' ' && y >= image->height)
				image->height = y + 1;
			if (image->dots && strchr(LIT_DOTS, *pos))
				image->dots[y * image->width + x - 1] = !invert;
		}
		y += spaces_are_dark && *pos != ';' ? 1 : x > 0;
		pos += strcspn(pos, "\n");
		pos += *pos == '\n';
	}
	return OK;
}

static bool has_dark_dot(const char *text)
{
	for (text += strcspn(text, DARK_DOTS ";"); *text == ';';
	     text += strcspn(text, DARK_DOTS ";"))
		text += strcspn(text, "\n");
	return *text;
}

enum status drawing_read(struct source *src, const struct image_sink *sink)
{
	bool spaces_are_dark = !has_dark_dot(src->text);
	struct image image = { };
	enum status status = trace(src, spaces_are_dark, false, &image);

	if (!status && !image.width)
		return refuse(src, 1, "the file has no picture");
	if (!status)
		status = image_new(&image, sink, image.width, image.height);
	if (status)
		return status;

	memset(image.dots, sink->invert, image.width * image.height);
	return image_finish(&image, sink, trace(src, spaces_are_dark, sink->invert, &image));
}
