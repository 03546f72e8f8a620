// SPDX-License-Identifier: GPL-2.0
/*
 * Netpbm's bitmaps, plain (P1) and raw (P4). A frame is passed on at its last byte,
 * and nothing is read ahead, so that an animation in a pipe is never a frame late.
 */
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "image.h"

/* Any of Netpbm's formats, so that the others can be named */
bool pbm_detect(const char *text)
{
	if (text[0] != 'P' || text[1] < '1' || text[1] > '7' || !text[2] ||
	    !strchr(" \t\r\n#", text[2]))
		return false;
	text += 2 + strspn(text + 2, " \t\r\n");
	return isdigit((unsigned char)*text) || *text == '#';
}

/* A comment counts as its line end. */
static int next_byte(FILE *stream)
{
	int ch = getc(stream);

	if (ch == '#')
		while (ch != '\n' && ch != '\r' && ch != EOF)
			ch = getc(stream);
	return ch;
}

static int next_visible(FILE *stream)
{
	int ch;

	do {
		ch = next_byte(stream);
	} while (isspace(ch));
	return ch;
}

/* Takes the one space after it too. Returns -1 if there is no number. */
static long read_size(FILE *stream)
{
	int ch = next_visible(stream);
	long size = 0;

	for (; isdigit(ch) && size < INT_MAX / 10; ch = next_byte(stream))
		size = size * 10 + ch - '0';
	return isspace(ch) ? size : -1;
}

static bool read_pixels(FILE *stream, bool raw, bool invert, struct image *image)
{
	int ch = 0;

	for (int i = 0; i < image->width * image->height; i++) {
		int bit = i % image->width % 8;

		if (!raw)
			ch = next_visible(stream);
		else if (!bit)
			ch = getc(stream);
		if (ch == EOF || (!raw && ch != '0' && ch != '1'))
			return false;
		image->dots[i] = (raw ? ch >> (7 - bit) & 1 : ch == '1') != invert;
	}
	return true;
}

static enum status refuse_frame(const struct image_sink *sink, unsigned long frame, const char *why)
{
	return fail(REFUSED, "%s: frame %lu: %s", sink->name, frame, why);
}

static enum status read_frame(FILE *stream, const struct image_sink *sink, unsigned long frame)
{
	enum status status;
	struct image image;
	long width, height;
	int format = getc(stream);

	if (format >= '2' && format <= '7' && format != '4')
		return refuse_frame(sink, frame, "it has shades or colours; save it as PBM or PNG");
	width = format == '1' || format == '4' ? read_size(stream) : -1;
	height = width < 0 ? -1 : read_size(stream);
	if (height < 0)
		return refuse_frame(sink, frame, "expected P1 or P4, a width and a height");

	status = image_new(&image, sink, width, height);
	if (status)
		return status;
	if (!read_pixels(stream, format == '4', sink->invert, &image))
		status = refuse_frame(sink, frame, "the pixels are cut off or damaged");
	return image_finish(&image, sink, status);
}

enum status pbm_read(FILE *stream, const struct image_sink *sink)
{
	enum status status = OK;
	int ch;

	for (unsigned long frame = 1; !status && (ch = next_visible(stream)) != EOF; frame++) {
		if (ch != 'P')
			return refuse_frame(sink, frame - 1, "it has too many pixels");
		status = read_frame(stream, sink, frame);
	}
	if (!status && ferror(stream))
		return fail(FAILED, "%s: %s", sink->name, strerror(errno));
	return status;
}
