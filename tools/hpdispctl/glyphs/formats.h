/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of the formats share. Each file uses only those before it. */
#ifndef HPDISPCTL_FORMATS_H
#define HPDISPCTL_FORMATS_H

#include "../contract/glyph.h"
#include "../image/image.h"
#include "glyphs.h"

#define ASCII_LAST	0x7f
#define LATIN1_LAST	0xff
#define UNICODE_LAST	0x10ffff
#define MAX_CANDIDATES	100000

/* The origin is on the baseline, and y counts upwards. */
struct box {
	int width, height, x, y;
};

/* A bit a dot, top row first, with the highest bit of a byte leftmost */
struct bitmap {
	const uint8_t *bytes;
	int pitch;
	struct box box;
};

struct character {
	int code;
	int line;		/* 0 in a binary file */
	int glyph;		/* its place in a console font */
	int width, height;	/* of its lit dots */
	uint8_t rows[GLYPH_ROWS];
};

struct font {
	const char *name;
	struct box box;		/* around all of its characters */
	int last_unicode;	/* codes up to this one are Unicode's */
	struct character *chars;
	int count;
	int aliases;		/* so many at the end repeat a character under another code */
	long long dots;		/* that have been looked at */
};

/* candidates.c */
struct candidate *candidate_add(struct candidates *found, int line);
void candidate_reject(struct candidate *candidate, int line, const char *format, ...);
void candidates_turn(struct candidates *found, const struct choice *choice);

/* glyph-file.c */
bool glyph_file_detect(const struct source *src);
enum status glyph_file_read(struct source *src, const struct choice *choice,
			    struct candidates *found);

/* program.c */
enum status program_read(struct source *src, const struct choice *choice, struct candidates *found);

/* sheet.c: an image's sink, whose context is this */
struct sheet {
	struct candidates *found;
	const struct choice *choice;
	int pixels;		/* of the frames so far */
};

enum status sheet_take(const struct image *image, void *context);

/* font.c; the caller frees .chars in any case */
struct character *font_append(struct font *font);
enum status font_draw(struct font *font, const struct bitmap *bitmap, struct character *ch);

/* choose.c */
enum status font_choose(const struct font *font, const char *chars, struct candidates *found);

/* freetype.c */
bool freetype_detect(const struct file *file);
enum status freetype_read(const struct file *file, struct font *font);

/* bdf.c */
bool bdf_detect(const struct source *src);
enum status bdf_read(struct source *src, struct font *font);

/* psf.c */
bool psf_detect(const struct file *file);
enum status psf_read(const struct file *file, struct font *font);

#endif
