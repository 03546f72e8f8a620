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
	status = pbm_read(stream, sink);
	fclose(stream);
	return status;
}

/* The name of a format that is common and is not read, or NULL */
static const char *other_format(const struct file *file)
{
	static const struct {
		const char *magic, *name;
	} formats[] = {
		{ "GIF8", "GIF" }, { "\xff\xd8\xff", "JPEG" }, { "BM", "BMP" }, { "RIFF", "WebP" },
	};

	for (int i = 0; i < COUNT(formats); i++)
		if (!strncmp(file->bytes, formats[i].magic, strlen(formats[i].magic)) &&
		    memchr(file->bytes, 0, file->size))
			return formats[i].name;
	return NULL;
}

enum status images_read(const struct file *file, const struct image_sink *sink, struct source *src)
{
	enum status status;
	char *start;

	src->text = NULL;
	if (png_detect(file))
		return png_read(file, sink);
	if (pbm_detect(file->bytes) && file->bytes[1] != '1')
		return read_frames(file->bytes, file->size, sink);
	if (other_format(file))
		return fail(REFUSED, "%s is a %s image; save it as PNG", file->name,
			    other_format(file));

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
