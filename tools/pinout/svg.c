// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "svg.h"

#define LINE_BYTES	115
#define LINE_HEIGHT	18

void svg_begin(struct svg *svg)
{
	svg->y = 0;
	svg->body = open_memstream(&svg->bytes, &svg->size);
	if (!svg->body)
		err(EXIT_FAILURE, "cannot draw");
}

void svg_end(struct svg *svg, FILE *out)
{
	int height = svg->y + SVG_MARGIN;

	if (fclose(svg->body))
		err(EXIT_FAILURE, "cannot draw");
	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" ",
		SVG_WIDTH, height);
	fprintf(out, "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\">\n",
		SVG_WIDTH, height);
	fprintf(out, "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n%s</svg>\n",
		svg->bytes);
	free(svg->bytes);
}

void svg_text(struct svg *svg, int x, int y, const char *style, const char *text)
{
	fprintf(svg->body, "<text x=\"%d\" y=\"%d\" %s>", x, y + 4, style);
	for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
		if (strchr("<>&", *c))
			fprintf(svg->body, "&#%d;", *c);
		else
			fputc(*c < ' ' ? ' ' : *c, svg->body);
	}
	fputs("</text>\n", svg->body);
}

void svg_box(struct svg *svg, int x, int y, int width, int height, const char *fill,
	     const char *stroke)
{
	fprintf(svg->body, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"3\" ",
		x, y, width, height);
	fprintf(svg->body, "fill=\"%s\" stroke=\"%s\"/>\n", fill, stroke);
}

void svg_line(struct svg *svg, int x1, int y1, int x2, int y2, const char *colour)
{
	fprintf(svg->body, "<path d=\"M%d %dL%d %d\" stroke=\"%s\" stroke-width=\"2\"/>\n",
		x1, y1, x2, y2, colour);
}

void svg_dot(struct svg *svg, int x, int y, const char *colour)
{
	fprintf(svg->body, "<circle cx=\"%d\" cy=\"%d\" r=\"4\" fill=\"%s\"/>\n", x, y, colour);
}

void svg_heading(struct svg *svg, const char *text)
{
	svg_text(svg, SVG_MARGIN, svg->y + 24, "font-size=\"15\" font-weight=\"bold\"", text);
	svg->y += 36;
}

void svg_paragraph(struct svg *svg, const char *text)
{
	while (*text) {
		char line[LINE_BYTES + 1];

		if (snprintf(line, sizeof(line), "%s", text) > LINE_BYTES && strchr(line, ' '))
			*strrchr(line, ' ') = '\0';
		svg_text(svg, SVG_MARGIN, svg->y + LINE_HEIGHT / 2, "", line);
		svg->y += LINE_HEIGHT;
		text += strlen(line);
		text += *text == ' ';
	}
}
