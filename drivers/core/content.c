// SPDX-License-Identifier: GPL-2.0
/*
 * What a display says. That is either a message, written whole to "text", or the
 * screen that /dev edits. Whichever was written last is shown, and editing takes
 * over from the message where it stands, so the two interfaces always agree.
 */

#include <linux/errno.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "../text/input/decode.h"
#include "core.h"

static struct hpdisp_message *hpdisp_message_new(const u8 *bytes, size_t size, const char **why)
{
	struct hpdisp_message *message;
	int length;

	message = kmalloc(struct_size(message, chars, size) + size, GFP_KERNEL);
	if (!message)
		return ERR_PTR(-ENOMEM);

	length = hpdisp_text_decode(bytes, size, message->chars, why);
	if (length < 0) {
		kfree(message);
		return ERR_PTR(length);
	}

	message->length = length;
	message->size = size;
	message->bytes = memcpy(&message->chars[size], bytes, size);
	return message;
}

int hpdisp_set_text(struct hpdisp *disp, const u8 *bytes, size_t size, const char **why)
{
	struct hpdisp_message *old = disp->message, *new;
	unsigned int step = disp->scroll_step;
	bool off = disp->screen->off;
	bool same;
	int ret;

	size = hpdisp_text_trim(bytes, size);
	if (size > HPDISP_MAX_TEXT) {
		*why = "longer than the limit of " __stringify(HPDISP_MAX_TEXT) " bytes";
		return -E2BIG;
	}

	new = hpdisp_message_new(bytes, size, why);
	if (IS_ERR(new))
		return PTR_ERR(new);

	/* A script that repeats itself must not keep the text at its start. */
	same = old && old->size == size && !memcmp(old->bytes, bytes, size);
	if (!same)
		disp->scroll_step = 0;
	disp->message = new;
	disp->screen->off = false;

	ret = hpdisp_update(disp, why);
	if (ret) {
		disp->message = old;
		disp->scroll_step = step;
		disp->screen->off = off;
		kfree(new);
		return ret;
	}

	if (!same)
		hpdisp_restart_scrolling(disp);
	kfree(old);
	return 0;
}

/* A number that was scrolling is dropped: a part of it would be a wrong one. */
static void hpdisp_take_over_numbers(struct hpdisp *disp, bool scrolls)
{
	size_t pos = 0;

	for (unsigned int y = 0; y < disp->rows; y++) {
		const u16 *line;
		size_t length = hpdisp_message_line(disp, &pos, &line);

		for (; length && *line == ' '; length--)
			line++;
		while (length && line[length - 1] == ' ')
			length--;
		if (scrolls || length > disp->screen->stride)
			length = 0;
		for (unsigned int x = 0; x < length; x++)
			hpdisp_screen_at(disp->screen, x, y)->ch = line[x];
	}
}

/* Cells that flash go on flashing until they are overwritten. */
static void hpdisp_take_over(struct hpdisp *disp)
{
	bool scrolls = hpdisp_render(disp, &(const char *){ NULL }) > 0;

	hpdisp_screen_clear(disp->screen);
	if (disp->part.digits) {
		hpdisp_take_over_numbers(disp, scrolls);
		return;
	}

	for (unsigned int i = 0; i < disp->cells; i++) {
		unsigned int x = i % disp->columns, y = i / disp->columns;
		struct hpdisp_screen_cell *cell = hpdisp_screen_at(disp->screen, x, y);

		cell->ch = disp->view[i];
		cell->flash = hpdisp_screen_at(disp->undo, x, y)->flash;
	}
}

/*
 * Opens the screen for changes, which hpdisp_edit_end() shows or takes back.
 * With @take_over they are changes to the text, and end any message.
 */
void hpdisp_edit_begin(struct hpdisp *disp, bool take_over)
{
	memcpy(disp->undo, disp->screen,
	       hpdisp_screen_size(disp->columns, disp->rows, disp->screen->numeric));
	disp->undo_step = disp->scroll_step;
	if (!take_over)
		return;

	if (disp->message)
		hpdisp_take_over(disp);
	disp->undo_message = disp->message;
	disp->message = NULL;
	disp->scroll_step = 0;
}

int hpdisp_edit_end(struct hpdisp *disp, int error, const char **why)
{
	error = error ?: hpdisp_update(disp, why);
	if (error) {
		swap(disp->screen, disp->undo);
		disp->scroll_step = disp->undo_step;
		if (disp->undo_message)
			swap(disp->message, disp->undo_message);
	}
	kfree(disp->undo_message);
	disp->undo_message = NULL;
	return error;
}

/* Replaces what /dev has set too. */
int hpdisp_set_flash(struct hpdisp *disp, const unsigned long *flash, const char **why)
{
	DECLARE_BITMAP(old, HPDISP_MAX_CELLS);
	int ret;

	hpdisp_edit_begin(disp, false);
	for (unsigned int i = 0; i < disp->rows * disp->screen->stride; i++)
		disp->screen->cells[i].flash = false;
	bitmap_copy(old, disp->flash, disp->cells);
	bitmap_copy(disp->flash, flash, disp->cells);

	ret = hpdisp_edit_end(disp, 0, why);
	if (ret)
		bitmap_copy(disp->flash, old, disp->cells);
	return ret;
}

static size_t hpdisp_print_digit(const struct hpdisp *disp, unsigned int index, char *buf)
{
	const struct hpdisp_cell *cell = &disp->frame->cells[index];
	u16 can = disp->part.digits[index];
	bool point = cell->flags & HPDISP_CELL_POINT;
	char *out = buf;

	if (point && can & HPDISP_DIGIT_POINT_LEFT)
		*out++ = '.';

	if (cell->flags & (HPDISP_CELL_PLUS | HPDISP_CELL_MINUS))
		*out++ = cell->flags & HPDISP_CELL_PLUS ? '+' : '-';
	else if (!(cell->flags & HPDISP_CELL_CODE))
		*out++ = disp->max_brightness || can & HPDISP_DIGIT_BLANK ? ' ' : '0';

	if (cell->flags & HPDISP_CELL_CODE && (cell->code < 10 || can & HPDISP_DIGIT_HEX))
		*out++ = hex_asc_upper_lo(cell->code);
	else if (cell->flags & HPDISP_CELL_CODE)
		out += hpdisp_utf8_put(out, HPDISP_CHAR_RAW + cell->code);

	if (point && can & HPDISP_DIGIT_POINT_RIGHT)
		*out++ = '.';
	return out - buf;
}

static_assert(HPDISP_MAX_CELLS * (HPDISP_UTF8_MAX + 2) + HPDISP_MAX_ROWS < PAGE_SIZE);

static size_t hpdisp_print_row(struct hpdisp *disp, unsigned int y, char *buf)
{
	char *out = buf;

	for (unsigned int i = y * disp->columns; i < (y + 1) * disp->columns; i++) {
		if (disp->part.digits)
			out += hpdisp_print_digit(disp, i, out);
		else
			out += hpdisp_utf8_put(out, hpdisp_substitute(&disp->charset, disp->view[i]));
	}
	return out - buf;
}

/* The rows as they are shown, into a page. With @trim, without their padding. */
size_t hpdisp_print_rows(struct hpdisp *disp, char *buf, bool trim)
{
	char *out = buf;

	hpdisp_render(disp, &(const char *){ NULL });
	for (unsigned int y = 0; y < disp->rows; y++) {
		size_t size = hpdisp_print_row(disp, y, out), lead = 0;

		while (trim && size && out[size - 1] == ' ')
			size--;
		while (trim && disp->part.digits && lead < size && out[lead] == ' ')
			lead++;
		memmove(out, out + lead, size - lead);
		out += size - lead;
		*out++ = '\n';
	}

	while (trim && out - buf > 1 && out[-2] == '\n')
		out--;
	return out - buf;
}
