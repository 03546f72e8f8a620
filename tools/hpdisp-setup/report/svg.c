// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "lib/memory.h"
#include "lib/message.h"
#include "lib/unicode.h"
#include "page.h"
#include "svg.h"

#define GAP		24
#define LINE_BYTES	((SVG_WIDTH - 2 * SVG_MARGIN) / SVG_LETTER)

static const char *const styles[] = {
	"text { font: 11.5px monospace; white-space: pre }",
	"rect, path { stroke: #455a64 }",
	".c { text-anchor: middle }",
	".r { text-anchor: end }",
	".b { font-weight: bold }",
	".h { font: bold 16px monospace }",
	".f { font-size: 22px; text-anchor: middle; fill: #c62828 }",
};

void svg_begin(struct svg *svg)
{
	*svg = (struct svg){ .x = SVG_MARGIN };
	svg->body = open_memstream(&svg->bytes, &svg->size);
	if (!svg->body)
		die("cannot draw the picture: %m");
	fputs("<style>\n", svg->body);
	for (size_t i = 0; i < ARRAY_SIZE(styles); i++)
		fprintf(svg->body, "%s\n", styles[i]);
	fputs("</style>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n", svg->body);
}

char *svg_end(struct svg *svg)
{
	int height = svg->bottom + SVG_MARGIN;
	char *page;

	if (fclose(svg->body))
		die("cannot draw the picture: %m");
	page = text("<svg %s width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">\n%s</svg>\n",
		    "xmlns=\"http://www.w3.org/2000/svg\"", SVG_WIDTH, height, SVG_WIDTH, height,
		    svg->bytes);
	free(svg->bytes);
	return page;
}

static void next_row(struct svg *svg, int gap)
{
	svg->x = SVG_MARGIN;
	svg->y = svg->bottom + gap;
}

static void whole_line(struct svg *svg, int gap, const char *style, const char *words)
{
	next_row(svg, gap);
	svg_text(svg, SVG_MARGIN, svg->y + SVG_LINE / 2, style, words);
	fputc('\n', svg->body);
	svg->bottom = svg->y + SVG_LINE;
	svg->x = SVG_WIDTH;
}

void svg_heading(struct svg *svg, const char *words)
{
	whole_line(svg, GAP, "class=\"h\"", words);
}

void svg_paragraph(struct svg *svg, const char *words)
{
	for (int gap = SVG_LINE / 2; *words; gap = 0) {
		char line[LINE_BYTES + 1];

		if (snprintf(line, sizeof(line), "%s", words) > LINE_BYTES && strchr(line, ' '))
			*strrchr(line, ' ') = '\0';
		whole_line(svg, gap, "", line);
		words += strlen(line);
		words += *words == ' ';
	}
}

void svg_enter(struct svg *svg, const char *name, int width, int height)
{
	if (svg->x + width > SVG_WIDTH - SVG_MARGIN)
		next_row(svg, GAP / 2);
	fprintf(svg->body, "<g aria-label=\"%s\" transform=\"translate(%d %d)\">\n", name, svg->x,
		svg->y);
	svg->x += width + GAP;
	if (svg->bottom < svg->y + height)
		svg->bottom = svg->y + height;
}

void svg_move(struct svg *svg, int x, int y, int degrees)
{
	fprintf(svg->body, "<g transform=\"translate(%d %d)%s\">", x, y,
		degrees ? text(" rotate(%d)", -degrees) : "");
}

void svg_leave(struct svg *svg)
{
	fputs("</g>\n", svg->body);
}

int svg_text_width(const char *words)
{
	return columns_of(words) * SVG_LETTER;
}

void svg_text(struct svg *svg, int x, int y, const char *style, const char *words)
{
	fprintf(svg->body, "<text x=\"%d\" y=\"%d\"%s%s>", x, y + 4, *style ? " " : "", style);
	while (*words) {
		int ch = utf8_get(&words);

		/* XML has no place for a control character, or for a byte that is not UTF-8. */
		if (ch < ' ' || ch == 0xfffe || ch == 0xffff)
			ch = ' ';
		if (ch > '~' || strchr("<>&", ch))
			fprintf(svg->body, "&#%d;", ch);
		else
			fputc(ch, svg->body);
	}
	fputs("</text>", svg->body);
}

void svg_box(struct svg *svg, int x, int y, int width, int height, const char *fill)
{
	fprintf(svg->body, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>",
		x, y, width, height, fill);
}

void svg_path(struct svg *svg, const char *fill, const char *path)
{
	fprintf(svg->body, "<path d=\"%s\" fill=\"%s\"/>", path, fill);
}
