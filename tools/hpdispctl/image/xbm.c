// SPDX-License-Identifier: GPL-2.0
/* X bitmaps: a width, a height and an array in C, in which bit 0 is the left pixel */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

struct header {
	long width, height;
	int bits;		/* in each number */
};

static const char *skip_blanks(const char *text)
{
	for (;;) {
		text += strspn(text, "\n ");
		if (!strncmp(text, "//", 2))
			text += strcspn(text, "\n");
		else if (!strncmp(text, "/*", 2) && strstr(text + 2, "*/"))
			text = strstr(text + 2, "*/") + 2;
		else
			return text;
	}
}

static bool ends_with(const char *name, const char *end)
{
	return strlen(name) >= strlen(end) && !strcasecmp(name + strlen(name) - strlen(end), end);
}

/* Returns what follows the array's opening brace, or NULL if this is no XBM. */
static const char *read_header(const char *text, struct header *header)
{
	char line[256], name[256];
	const char *brace;
	long value;

	*header = (struct header){ .width = -1, .height = -1 };
	for (; *text == '#'; text = skip_blanks(text + strcspn(text, "\n"))) {
		snprintf(line, sizeof(line), "%.*s", (int)strcspn(text, "\n"), text);
		if (sscanf(line, "#define %255s %ld", name, &value) != 2)
			continue;
		if (ends_with(name, "width"))
			header->width = value;
		if (ends_with(name, "height"))
			header->height = value;
	}

	brace = text + strcspn(text, "{;");
	snprintf(line, sizeof(line), "%.*s", (int)(brace - text), text);
	if (header->width < 0 || header->height < 0 || *brace != '{' || !strcasestr(line, "_bits"))
		return NULL;
	header->bits = strstr(line, "short ") ? 16 : 8;
	return brace + 1;
}

bool xbm_detect(const struct source *src)
{
	struct header header;

	return read_header(skip_blanks(src->text), &header);
}

static int line_at(const struct source *src, const char *pos)
{
	int line = 1;

	while (pos-- > src->text)
		line += *pos == '\n';
	return line;
}

static bool read_pixels(const char **pos, int bits, bool invert, struct image *image)
{
	unsigned long value = 0;

	for (int i = 0; i < image->width * image->height; i++) {
		int bit = i % image->width % bits;
		char *end;

		if (!bit) {
			*pos = skip_blanks(*pos);
			value = strtoul(*pos, &end, 0);
			if (!isdigit(**pos) || value >> bits)
				return false;
			*pos = skip_blanks(end);
			*pos += **pos == ',';
		}
		image->dots[i] = (value >> bit & 1) != invert;
	}
	*pos = skip_blanks(*pos);
	return **pos == '}';
}

static enum status read_bitmap(const struct source *src, const char **pos,
			       const struct image_sink *sink)
{
	struct header header;
	const char *array = read_header(*pos, &header);
	struct image image;
	enum status status;

	if (!array)
		return refuse(src, line_at(src, *pos), "this is no part of the XBM image; %s",
			      "give the image a file of its own");
	status = image_new(&image, sink, header.width, header.height);
	if (status)
		return status;

	if (read_pixels(&array, header.bits, sink->invert, &image))
		*pos = skip_blanks(array + strspn(array, "}; "));
	else
		status = refuse(src, line_at(src, array), "expected %ld numbers and a }, for %s",
				(header.width + header.bits - 1) / header.bits * header.height,
				"the XBM image's width and height");
	return image_finish(&image, sink, status);
}

enum status xbm_read(const struct source *src, const struct image_sink *sink)
{
	const char *pos = skip_blanks(src->text);
	enum status status = OK;

	while (!status && *pos)
		status = read_bitmap(src, &pos, sink);
	return status;
}
