/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs from the files that users bring, and into the two formats that are dumped */
#ifndef HPDISPCTL_GLYPHS_H
#define HPDISPCTL_GLYPHS_H

#include "../base/base.h"

struct glyph_set {
	uint8_t rows[GLYPHS][GLYPH_ROWS];
	bool defined[GLYPHS];
};

/* What to take from a file, and where to put it */
struct choice {
	const char *chars;	/* NULL for all */
	int first;		/* -1 if not given */
};

/* read.c */
enum status glyphs_read(const char *path, const struct choice *choice, struct glyph_set *set);

/* print.c */
void picture_print_glyph(const uint8_t *rows, const char *indent);
void picture_print(const struct glyph_set *set);
void bdf_print(const struct glyph_set *set);

#endif
