/* SPDX-License-Identifier: GPL-2.0 */
/* Images as they look, for a picture or for glyphs. A dark pixel is a lit dot. */
#ifndef HPDISPCTL_IMAGE_H
#define HPDISPCTL_IMAGE_H

#include "../input/source.h"

#define MAX_IMAGE_SIDE	4096
#define PNG_FIRST_BYTE	0x89

struct image {
	int width, height;
	bool *dots;		/* a row at a time, from the top left */
};

struct pixel {
	uint8_t red, green, blue, alpha;
};

/* Where a file's images go, one after the other */
struct image_sink {
	const char *name;	/* the file's */
	bool invert;
	enum status (*take)(const struct image *image, void *context);
	void *context;
	const char *pipe;	/* the command that gives it the frames of an animation */
};

/* Each file below uses only those before it. */

/* image.c */
enum status image_new(struct image *image, const struct image_sink *sink, long width, long height);
enum status image_finish(struct image *image, const struct image_sink *sink, enum status status);
bool image_dot(const struct image *image, int x, int y);
enum status refuse_animation(const struct image_sink *sink, const char *kind);

/* colours.c */
enum status colours_to_dots(const struct pixel *pixels, const struct image_sink *sink,
			    struct image *image);

/* pbm.c */
bool pbm_detect(const char *text);
enum status pbm_read(FILE *stream, const struct image_sink *sink);

/* png.c */
bool png_detect(const struct file *file);
enum status png_read(FILE *stream, const struct image_sink *sink);

/* xbm.c */
bool xbm_detect(const struct source *src);
enum status xbm_read(const struct source *src, const struct image_sink *sink);

/* drawing.c */
enum status drawing_read(struct source *src, const struct image_sink *sink);

/* read.c: every format but a drawing. Leaves @src.text NULL unless the file is other text. */
enum status images_read(const struct file *file, const struct image_sink *sink, struct source *src);
/* Every format. The frames of a PBM or PNG stream are passed on as they arrive. */
enum status pictures_read(FILE *stream, const struct image_sink *sink);

#endif
