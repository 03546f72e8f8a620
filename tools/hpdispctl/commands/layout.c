// SPDX-License-Identifier: GPL-2.0
/*
 * --align and --wrap, as spaces and line ends. Nothing is ever cut: a line that is still
 * too long is left for the driver to scroll.
 */
#include <string.h>

#include "../display/cells.h"
#include "layout.h"
#include "lib/unicode.h"

struct layout {
	const struct display *disp;
	enum align align;
	char *out;
};

static void put_row(struct layout *layout, const char *text, const char *end)
{
	int spare = layout->disp->columns - cells_count(layout->disp, text, end - text), indent = 0;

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
		if (fitting && cells_count(layout->disp, text, pos - text) > layout->disp->columns)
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
	struct layout layout = { disp, req->align, text->bytes };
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
