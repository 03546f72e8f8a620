// SPDX-License-Identifier: GPL-2.0
/*
 * From a display's content to cells: layout and scrolling first, and then the
 * best that the part can do for each character.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/font/font.h"
#include "../text/layout/number.h"
#include "core.h"

/* Returns the length of the message's line at @pos, and moves on to the next. */
size_t hpdisp_message_line(const struct hpdisp *disp, size_t *pos, const u16 **line)
{
	const struct hpdisp_message *message = disp->message;
	size_t start = min(*pos, message->length), end = start;

	while (end < message->length && message->chars[end] != '\n')
		end++;
	*line = &message->chars[start];
	*pos = end + 1;
	return end - start;
}

/* Empty lines at the end do not count. */
static size_t hpdisp_message_length(const struct hpdisp_message *message, unsigned int *lines)
{
	size_t length = message->length;

	while (length && message->chars[length - 1] == '\n')
		length--;
	*lines = 1;
	for (size_t i = 0; i < length; i++)
		*lines += message->chars[i] == '\n';
	return length;
}

/* Pads what is short, and turns what is long like a ring. Returns whether it is long. */
static bool hpdisp_fill(u16 *view, unsigned int cells, const u16 *text, size_t length,
			unsigned int step)
{
	bool scrolls = length > cells;
	size_t pos = scrolls ? step % length : 0;

	for (unsigned int i = 0; i < cells; i++) {
		view[i] = pos < length && text[pos] != '\n' ? text[pos] : ' ';
		if (++pos == length && scrolls)
			pos = 0;
	}
	return scrolls;
}

static bool hpdisp_lay_out_message(struct hpdisp *disp)
{
	unsigned int lines;
	size_t length = hpdisp_message_length(disp->message, &lines), pos = 0;
	bool scrolls = false;

	if (lines == 1 || lines > disp->rows)
		return hpdisp_fill(disp->view, disp->cells, disp->message->chars, length,
				   disp->scroll_step);

	for (unsigned int y = 0; y < disp->rows; y++) {
		const u16 *line;

		length = hpdisp_message_line(disp, &pos, &line);
		scrolls |= hpdisp_fill(&disp->view[y * disp->columns], disp->columns, line, length,
				       disp->scroll_step);
	}
	return scrolls;
}

static const struct hpdisp_glyph *hpdisp_glyph(const struct hpdisp *disp, u16 ch)
{
	if (!(disp->part.can & HPDISP_CAN_GLYPHS))
		return NULL;
	if (ch >= HPDISP_CHAR_UDC && ch < HPDISP_CHAR_UDC + HPDISP_UDCS)
		return &disp->screen->udc[ch - HPDISP_CHAR_UDC];
	return hpdisp_font_glyph(ch);
}

static unsigned int hpdisp_count_dots(const struct hpdisp_glyph *glyph)
{
	u64 dots = 0;

	memcpy(&dots, glyph->rows, sizeof(glyph->rows));
	return hweight64(dots);
}

static bool hpdisp_render_char(const struct hpdisp *disp, u16 ch, struct hpdisp_cell *cell)
{
	unsigned int rated = disp->part.rated_dots;
	const struct hpdisp_glyph *glyph;
	int code;

	if (ch == ' ')
		return true;

	code = hpdisp_charset_code(&disp->charset, ch);
	if (code >= 0) {
		cell->flags = HPDISP_CELL_CODE;
		cell->code = code;
		/* A ROM keeps within the rating; our own drawing is a fair guess at it. */
		glyph = rated ? hpdisp_font_glyph(ch) : NULL;
		cell->lit = glyph ? min(hpdisp_count_dots(glyph), rated) : rated;
		return true;
	}

	glyph = hpdisp_glyph(disp, ch);
	if (!glyph)
		return false;
	cell->glyph = *glyph;
	cell->lit = hpdisp_count_dots(glyph);
	cell->flags = cell->lit ? HPDISP_CELL_GLYPH : 0;
	return true;
}

static int hpdisp_render_text(struct hpdisp *disp, const char **why)
{
	bool scrolls = disp->message && hpdisp_lay_out_message(disp);

	for (unsigned int i = 0; i < disp->cells; i++) {
		struct hpdisp_cell *cell = &disp->frame->cells[i];

		if (!disp->message)
			disp->view[i] = hpdisp_screen_at(disp->screen, i % disp->columns,
							 i / disp->columns)->ch;

		if (!hpdisp_render_char(disp, disp->view[i], cell) &&
		    !hpdisp_render_char(disp, hpdisp_substitute(&disp->charset, disp->view[i]), cell)) {
			*why = "this part shows only raw codes unless A3, A4 and D7 are wired";
			return -EINVAL;
		}
	}
	return scrolls;
}

static int hpdisp_render_numbers(struct hpdisp *disp, const char **why)
{
	struct hpdisp_number_row row = {
		.columns = disp->columns,
		.may_scroll = disp->scroll_step_ms,
		.step = disp->scroll_step,
	};
	unsigned int lines = 0;
	int scrolls = 0;
	size_t pos = 0;

	if (disp->message)
		hpdisp_message_length(disp->message, &lines);
	if (lines > disp->rows) {
		*why = "more lines than the display has rows";
		return -ERANGE;
	}

	for (unsigned int y = 0; y < disp->rows; y++) {
		size_t length = disp->screen->stride;
		const u16 *line = disp->line;
		int ret;

		if (disp->message)
			length = hpdisp_message_line(disp, &pos, &line);
		for (unsigned int x = 0; !disp->message && x < length; x++)
			disp->line[x] = hpdisp_screen_at(disp->screen, x, y)->ch;

		row.can = &disp->part.digits[y * disp->columns];
		ret = hpdisp_number_format(&row, line, length,
					   &disp->frame->cells[y * disp->columns], why);
		if (ret < 0)
			return ret;
		scrolls |= ret;
	}
	return scrolls;
}

int hpdisp_render(struct hpdisp *disp, const char **why)
{
	lockdep_assert_held(&disp->lock);

	memset(disp->frame->cells, 0, disp->cells * sizeof(*disp->frame->cells));
	return disp->part.digits ? hpdisp_render_numbers(disp, why) : hpdisp_render_text(disp, why);
}
