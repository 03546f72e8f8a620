/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs from the files that users bring, and into the two formats that are dumped */
#ifndef HPDISPCTL_GLYPHS_H
#define HPDISPCTL_GLYPHS_H

#include "../base/base.h"

struct glyph_set {
	uint8_t rows[GLYPHS][GLYPH_ROWS];
	bool defined[GLYPHS];
};

/* How to read a file, what to take from it, and where to put that */
struct choice {
	const char *chars;	/* NULL if not given */
	const char *pick;	/* likewise */
	int first;		/* -1 if not given */
	int rows;		/* 0 if not given */
	bool crop, columns, invert;
};

/* read.c */
enum status glyphs_read(const char *path, const struct choice *choice, struct glyph_set *set);

/* print.c */
void picture_print_glyph(const uint8_t *rows, const char *indent);
void picture_print(const struct glyph_set *set);
void bdf_print(const struct glyph_set *set);

#endif
