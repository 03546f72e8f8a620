/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The font is drawn in strips of eight glyphs, each under its code point, with
 * '#' for a lit dot. The compiler folds the drawing into seven bytes a glyph;
 * the strings do not reach the object file.
 *
 * Code points ascend through a script, and only its last strip may be short.
 * A glyph lights at most 20 dots, the parts' rating, unless it is a block.
 */
#ifndef HPDISP_FONT_STRIP_H
#define HPDISP_FONT_STRIP_H

#include <linux/kernel.h>
#include <linux/types.h>

#include "../../contract/frame.h"

#define FONT_STRIP_GLYPHS	8
#define FONT_PITCH		8	/* of the glyphs in a line of the drawing */

struct hpdisp_font_strip {
	u16 chars[FONT_STRIP_GLYPHS];	/* 0 where unused */
	struct hpdisp_glyph glyphs[FONT_STRIP_GLYPHS];
};

struct hpdisp_font_script {
	const struct hpdisp_font_strip *strips;
	size_t count;
};

#define FONT_DOT(x, n, line)	((line)[FONT_PITCH * (n) + (x)] == '#')

#define FONT_ROW(...)							\
	(FONT_DOT(0, __VA_ARGS__) << 4 | FONT_DOT(1, __VA_ARGS__) << 3 | \
	 FONT_DOT(2, __VA_ARGS__) << 2 | FONT_DOT(3, __VA_ARGS__) << 1 | \
	 FONT_DOT(4, __VA_ARGS__))

#define FONT_GLYPH(n, a, b, c, d, e, f, g)				\
	{ { FONT_ROW(n##U, a), FONT_ROW(n##U, b), FONT_ROW(n##U, c),	\
	    FONT_ROW(n##U, d), FONT_ROW(n##U, e), FONT_ROW(n##U, f),	\
	    FONT_ROW(n##U, g) } }

#define FONT_ART(...)							\
	{ FONT_GLYPH(0, __VA_ARGS__), FONT_GLYPH(1, __VA_ARGS__),	\
	  FONT_GLYPH(2, __VA_ARGS__), FONT_GLYPH(3, __VA_ARGS__),	\
	  FONT_GLYPH(4, __VA_ARGS__), FONT_GLYPH(5, __VA_ARGS__),	\
	  FONT_GLYPH(6, __VA_ARGS__), FONT_GLYPH(7, __VA_ARGS__) }

extern const struct hpdisp_font_script hpdisp_font_ascii;
extern const struct hpdisp_font_script hpdisp_font_latin1;
extern const struct hpdisp_font_script hpdisp_font_latin_ext;
extern const struct hpdisp_font_script hpdisp_font_greek;
extern const struct hpdisp_font_script hpdisp_font_cyrillic;
extern const struct hpdisp_font_script hpdisp_font_katakana;
extern const struct hpdisp_font_script hpdisp_font_symbols;

#endif
