/* SPDX-License-Identifier: GPL-2.0 */
/* A page of SVG that fills from left to right, and grows downwards */
#ifndef SETUP_SVG_H
#define SETUP_SVG_H

#include <stdio.h>

#include "lib/macros.h"

#define SVG_WIDTH	960
#define SVG_MARGIN	16
#define SVG_LINE	16	/* from one line of text to the next */
#define SVG_LETTER	7	/* The font has a fixed width, of just under this. */

#define SVG_CENTRED	"class=\"c\""
#define SVG_RIGHT	"class=\"r\""
#define SVG_BOLD	"class=\"b\""

struct svg {
	FILE *body;
	char *bytes;
	size_t size;
	int x, y;	/* where the next thing goes */
	int bottom;	/* of all that is drawn */
};

void svg_begin(struct svg *svg);
/* Returns the page, in the arena. */
char *svg_end(struct svg *svg);

/* Each takes the page's whole width. */
void svg_heading(struct svg *svg, const char *words);
void svg_paragraph(struct svg *svg, const char *words);

/* Finds room, and draws from its upper left corner until svg_leave(). */
void svg_enter(struct svg *svg, const char *name, int width, int height);
/* Draws from (@x, @y), turned anticlockwise by @degrees, until svg_leave(). */
void svg_move(struct svg *svg, int x, int y, int degrees);
void svg_leave(struct svg *svg);

int svg_text_width(const char *words);
/* @y is the middle of the line, and @style holds attributes. */
void svg_text(struct svg *svg, int x, int y, const char *style, const char *words);
void svg_box(struct svg *svg, int x, int y, int width, int height, const char *fill);
void svg_path(struct svg *svg, const char *fill, const char *path);

#endif
