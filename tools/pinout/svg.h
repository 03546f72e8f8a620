/* SPDX-License-Identifier: GPL-2.0 */
/* A page of SVG that grows downwards. */
#ifndef PINOUT_SVG_H
#define PINOUT_SVG_H

#include <stdio.h>

#define SVG_WIDTH	820
#define SVG_MARGIN	16

#define SVG_CENTRED	"text-anchor=\"middle\""
#define SVG_RIGHT	"text-anchor=\"end\""

struct svg {
	FILE *body;
	char *bytes;
	size_t size;
	int y;		/* Where the next thing goes */
};

void svg_begin(struct svg *svg);
void svg_end(struct svg *svg, FILE *out);

/* @y is the middle of the line, and @style holds attributes. */
void svg_text(struct svg *svg, int x, int y, const char *style, const char *text);
void svg_box(struct svg *svg, int x, int y, int width, int height, const char *fill,
	     const char *stroke);
void svg_line(struct svg *svg, int x1, int y1, int x2, int y2, const char *colour);
void svg_dot(struct svg *svg, int x, int y, const char *colour);

/* These two go at svg->y, and move it on. */
void svg_heading(struct svg *svg, const char *text);
void svg_paragraph(struct svg *svg, const char *text);

#endif
