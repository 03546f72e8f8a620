// SPDX-License-Identifier: GPL-2.0
/*
 * --align and --wrap, as spaces and line ends. Nothing is ever cut: a line that is still
 * too long is left for the driver to scroll.
 */
#include <string.h>
#include <wchar.h>

#include "layout.h"
#include "lib/unicode.h"

#define ESC	0x1b

/* The common characters that a display spells out if it cannot draw them */
#define TWO_CELLS	L"ßẞÆæŒœĲĳ№™"
#define THREE_CELLS	L"…¼½¾"
/* And those that every display does */
#define DEGREES		L"℃℉"

struct layout {
	const struct display *disp;
	enum align align;
	bool has_font;
	char *out;
};

static bool is_invisible(int ch)
{
	return (ch < ' ' && ch != '\t') || ch == 0x7f || ch == 0xad || ch == 0xfeff ||
	       (ch >= 0x300 && ch <= 0x36f) || (ch >= 0x200b && ch <= 0x200f) ||
	       (ch >= 0xfe00 && ch <= 0xfe0f) || (ch >= 0x1f3fb && ch <= 0x1f3ff);
}

static int cells_of(const struct layout *layout, int ch)
{
	if (ch < 0)	/* a byte of Windows-1252 */
		return 1;
	if (is_invisible(ch))
		return 0;
	if (wcschr(DEGREES, ch) || (!layout->has_font && wcschr(TWO_CELLS, ch)))
		return 2;
	return !layout->has_font && wcschr(THREE_CELLS, ch) ? 3 : 1;
}

/* Colours take no room. */
static int width_of(const struct layout *layout, const char *text, const char *end)
{
	int cells = 0;

	while (text < end) {
		if (text[0] == ESC && text[1] == '[')
			text += 2 + strspn(text + 2, "0123456789;:?") + 1;
		else
			cells += cells_of(layout, utf8_get(&text));
	}
	return cells;
}

static void put_row(struct layout *layout, const char *text, const char *end)
{
	int spare = layout->disp->columns - width_of(layout, text, end), indent = 0;

	if (layout->align == ALIGN_CENTER)
		indent = spare / 2;
	if (layout->align == ALIGN_RIGHT)
		indent = spare;
	while (text < end && indent-- > 0)
		*layout->out++ = ' ';
	layout->out = mempcpy(layout->out, text, end - text);
	*layout->out++ = '\n';
}

/* The end of the last word that fits in a row, or else of the first */
static const char *find_break(const struct layout *layout, const char *text, const char *end)
{
	const char *fitting = NULL, *pos = text;

	while ((pos += strspn(pos, " \t")) < end) {
		pos += strcspn(pos, " \t\r\n");
		if (fitting && width_of(layout, text, pos) > layout->disp->columns)
			break;
		fitting = pos;
	}
	return fitting ? fitting : end;
}

static const char *next_line(const char *text)
{
	text += strcspn(text, "\r\n");
	if (text[0] == '\r' && text[1] == '\n')
		text++;
	return *text ? text + 1 : text;
}

/* Returns how many of the @spare rows are left. The last one takes the rest of the line. */
static int put_line(struct layout *layout, const char *text, int spare)
{
	const char *end = text + strcspn(text, "\r\n");

	for (; spare > 0; spare--) {
		const char *stop = find_break(layout, text, end);
		const char *next = stop + strspn(stop, " \t");

		if (next >= end) {
			end = stop;
			break;
		}
		put_row(layout, text, stop);
		text = next;
	}
	put_row(layout, text, end);
	return spare;
}

enum status layout_check(const struct display *disp, const struct request *req)
{
	if (part_is_numeric(&disp->part) &&
	    (req->wrap || req->align == ALIGN_LEFT || req->align == ALIGN_CENTER))
		return fail(UNSUPPORTED, "%s shows numbers, which stand at the right, unbroken",
			    disp->name);
	return OK;
}

void layout_apply(const struct display *disp, const struct request *req, struct text *text)
{
	struct layout layout = { disp, req->align, attr_exists(disp, "udc"), text->bytes };
	int spare = req->row < 0 ? disp->rows : 1;
	char plain[2 * sizeof(text->bytes) + 1];

	if ((!req->align && !req->wrap) || part_is_numeric(&disp->part) || text->size > MAX_WRITE)
		return;

	text_to_string(text->bytes, text->size, plain);
	for (const char *line = plain; *line; line = next_line(line))
		spare--;
	/* The driver joins more lines than rows into one that scrolls. */
	if (spare < 0 || !*plain)
		return;

	if (!req->wrap)
		spare = 0;
	for (const char *line = plain; *line; line = next_line(line))
		spare = put_line(&layout, line, spare);
	text->size = layout.out - text->bytes;
}
