// SPDX-License-Identifier: GPL-2.0
/* PNG, through libpng. Several may follow each other, and each is passed on at its last byte. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "lib/memory.h"

bool png_detect(const struct file *file)
{
	return !strncmp(file->bytes, "\x89PNG", 4);
}

#ifdef HAVE_LIBPNG
#include <png.h>

#define NOT_LINEAR	0x04	/* libpng's flag that 16 bits are in sRGB, as 8 are */
#define SIGNATURE_SIZE	8
#define HEAD_SIZE	8	/* a chunk's length and type */
#define CRC_SIZE	4

struct frame {
	uint8_t *bytes;
	size_t size, room;
	bool is_animated;
};

/* Returns false if there are not so many bytes, or too many for a file. */
static bool read_more(struct frame *frame, FILE *stream, uint64_t more)
{
	size_t got;

	if (frame->size + more >= MAX_FILE)
		return false;
	if (frame->size + more > frame->room) {
		frame->room = 2 * (frame->size + more);
		frame->bytes = resize(frame->bytes, frame->room, 1);
	}
	got = fread(frame->bytes + frame->size, 1, more, stream);
	frame->size += got;
	return got == more;
}

/* libpng tells of any damage, but skips an APNG's later frames in silence. */
static void read_chunks(struct frame *frame, FILE *stream)
{
	bool goes_on = read_more(frame, stream, SIGNATURE_SIZE);

	while (goes_on && read_more(frame, stream, HEAD_SIZE)) {
		const uint8_t *head = frame->bytes + frame->size - HEAD_SIZE;
		bool is_last = !memcmp(head + 4, "IEND", 4);
		uint64_t length = png_get_uint_32(head);

		frame->is_animated |= !memcmp(head + 4, "fdAT", 4);
		goes_on = read_more(frame, stream, length + CRC_SIZE) && !is_last;
	}
}

static enum status refuse_png(const struct image_sink *sink, const png_image *png)
{
	return fail(REFUSED, "%s: the PNG is cut off or damaged: %s", sink->name, png->message);
}

static enum status decode(const struct frame *frame, const struct image_sink *sink)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct pixel *pixels;
	enum status status;
	struct image image;

	if (frame->is_animated)
		return refuse_animation(sink, "an animated PNG");
	if (!png_image_begin_read_from_memory(&png, frame->bytes, frame->size))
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
		status = colours_to_dots(pixels, sink, &image);
	else
		status = refuse_png(sink, &png);
	free(pixels);
	return image_finish(&image, sink, status);
}

static bool has_another(FILE *stream)
{
	int ch;

	do {
		ch = getc(stream);
	} while (isspace(ch));
	return ungetc(ch, stream) == PNG_FIRST_BYTE;
}

enum status png_read(FILE *stream, const struct image_sink *sink)
{
	enum status status;

	do {
		struct frame frame = { };

		read_chunks(&frame, stream);
		if (ferror(stream))
			status = fail(FAILED, "%s: %m", sink->name);
		else
			status = decode(&frame, sink);
		free(frame.bytes);
	} while (!status && has_another(stream));
	return status;
}
#else
enum status png_read(FILE *stream, const struct image_sink *sink)
{
	(void)stream;
	return fail(REFUSED, "%s is a PNG, and this hpdispctl was built without libpng; %s",
		    sink->name, "save it as PBM or XBM");
}
#endif
