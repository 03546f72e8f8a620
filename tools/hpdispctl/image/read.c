// SPDX-License-Identifier: GPL-2.0
/* An image's format is told from its contents, as its name may be any, or none. */
#include <stdlib.h>
#include <string.h>

#include "image.h"

static enum status read_frames(char *bytes, size_t size, const struct image_sink *sink)
{
	FILE *stream = fmemopen(bytes, size, "r");
	enum status status;

	if (!stream)
		return fail(FAILED, "out of memory");
	status = *bytes == 'P' ? pbm_read(stream, sink) : png_read(stream, sink);
	fclose(stream);
	return status;
}

static bool is_binary(const struct file *file, const char *magic)
{
	return !strncmp(file->bytes, magic, strlen(magic)) && memchr(file->bytes, 0, file->size);
}

/* Those that are common and are not read */
static enum status refuse_other_formats(const struct file *file, const struct image_sink *sink)
{
	static const struct {
		const char *magic, *name, *what;
	} formats[] = {
		{ "\xff\xd8\xff", "JPEG", "it" }, { "BM", "BMP", "it" },
		{ "RIFF", "WebP", "each of its frames" },
	};

	if (is_binary(file, "GIF8"))
		return refuse_animation(sink, "a GIF image");
	for (int i = 0; i < COUNT(formats); i++)
		if (is_binary(file, formats[i].magic))
			return fail(REFUSED, "%s is a %s image; save %s as PNG", file->name,
				    formats[i].name, formats[i].what);
	return OK;
}

enum status images_read(const struct file *file, const struct image_sink *sink, struct source *src)
{
	enum status status;
	char *start;

	src->text = NULL;
	if (png_detect(file) || (pbm_detect(file->bytes) && file->bytes[1] != '1'))
		return read_frames(file->bytes, file->size, sink);
	if (refuse_other_formats(file, sink))
		return REFUSED;

	status = source_decode(src, file);
	start = src->text + strspn(src->text, "\n ");
	if (!status && pbm_detect(start))
		status = read_frames(start, strlen(start), sink);
	else if (!status && xbm_detect(src))
		status = xbm_read(src, sink);
	else if (!status)
		return OK;
	free(src->text);
	src->text = NULL;
	return status;
}

/* No drawing starts as PBM or PNG does. */
enum status pictures_read(FILE *stream, const struct image_sink *sink)
{
	struct file file = { .name = sink->name };
	int first = ungetc(getc(stream), stream);
	struct source src = { };
	enum status status;

	if (first == 'P')
		return pbm_read(stream, sink);
	if (first == PNG_FIRST_BYTE)
		return png_read(stream, sink);

	status = file_read_rest(&file, stream, MAX_FILE);
	if (!status && file.size >= MAX_FILE)
		status = fail(REFUSED, "%s: %d MiB is too large", file.name, MAX_FILE_MIB);
	if (!status)
		status = images_read(&file, sink, &src);
	if (src.text)
		status = drawing_read(&src, sink);
	free(src.text);
	free(file.bytes);
	return status;
}
