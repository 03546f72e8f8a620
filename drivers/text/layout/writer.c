// SPDX-License-Identifier: GPL-2.0
/*
 * No write waits for the next. Each is shown as it comes, and a later one that
 * belongs to it starts again from what was there before the first, so that the
 * text keeps its place as if it had come in one write.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../input/decode.h"
#include "../input/encoding.h"
#include "writer.h"

struct hpdisp_writer *hpdisp_writer_new(const struct hpdisp_shape *shape)
{
	struct hpdisp_writer *writer;

	writer = kzalloc(sizeof(*writer) + shape->rows * sizeof(*writer->before), GFP_KERNEL);
	if (writer)
		writer->rows = shape->rows;
	return writer;
}

void hpdisp_writer_free(struct hpdisp_writer *writer)
{
	for (unsigned int y = 0; y < writer->rows; y++)
		hpdisp_message_drop(&writer->before[y].message);
	kfree(writer->lines);
	kfree(writer);
}

static void forget_lines(struct hpdisp_writer *writer)
{
	kfree(writer->lines);
	writer->lines = NULL;
	writer->lines_size = 0;
}

void hpdisp_writer_reset(struct hpdisp_writer *writer)
{
	writer->pieces.offset = 0;
	forget_lines(writer);
}

/* The last need not have an end. */
static unsigned int count_lines(const u8 *bytes, size_t size)
{
	unsigned int lines = 1;

	for (size_t i = 0; i + 1 < size; i++)
		lines += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n');
	return lines;
}

static bool is_utf16(const struct hpdisp_write *write)
{
	return write->size >= 2 && hpdisp_encoding_detect(write->bytes) != HPDISP_FORM_BYTES;
}

static unsigned int rows_filled(const struct hpdisp_writer *writer,
				const struct hpdisp_write *write)
{
	unsigned int earlier = writer->lines ? count_lines(writer->lines, writer->lines_size) : 0;

	return earlier + count_lines(write->bytes, write->size);
}

/* Whether the write goes below the lines so far */
static bool follows_lines(const struct hpdisp_writer *writer, const struct hpdisp_write *write)
{
	if (write->kind == HPDISP_PIECE_ALONE &&
	    (write->offset != writer->offset ||
	     write->now > writer->pieces.written_at + HPDISP_NEXT_LINE_MS))
		return false;

	return !is_utf16(write) && rows_filled(writer, write) <= writer->rows &&
	       writer->lines_size + hpdisp_text_trim(write->bytes, write->size) <= HPDISP_MAX_TEXT;
}

/* A lone carriage return asks for the line to be overwritten. */
static bool leaves_a_row(const struct hpdisp_writer *writer, const struct hpdisp_write *write)
{
	if (writer->rows == 1 || write->target.row != HPDISP_ALL_ROWS || write->target.plain_ring)
		return false;
	return write->bytes[write->size - 1] == '\n' && !is_utf16(write) &&
	       rows_filled(writer, write) < writer->rows;
}

static int set_lines(struct hpdisp_writer *writer, struct hpdisp_state *state,
		     const struct hpdisp_write *write, bool more_rows, const char **why)
{
	size_t size = writer->lines_size + write->size;
	u8 *text = kmalloc(size, GFP_KERNEL);
	int ret;

	if (!text)
		return -ENOMEM;
	if (writer->lines)
		memcpy(text, writer->lines, writer->lines_size);
	memcpy(text + writer->lines_size, write->bytes, write->size);
	ret = hpdisp_set_text(state, write->target, text, size, write->now, why);

	if (text[size - 1] == '\n')
		forget_lines(writer);
	if (more_rows) {
		writer->lines = text;
		writer->lines_size = size;
	} else {
		kfree(text);
	}
	return ret;
}

static void copy_tracks(struct hpdisp_track *to, const struct hpdisp_track *from, unsigned int rows)
{
	for (unsigned int y = 0; y < rows; y++)
		hpdisp_track_copy(&to[y], &from[y]);
}

int hpdisp_writer_edit(struct hpdisp_writer *writer, struct hpdisp_state *state,
		       struct hpdisp_write *write, const char **why)
{
	struct hpdisp_target target = write->target;
	struct hpdisp_track *tracks = hpdisp_track(state, target.layer, max(target.row, 0));
	unsigned int rows = target.row == HPDISP_ALL_ROWS ? writer->rows : 1;
	u64 end = write->offset + write->size;
	bool more_rows;

	write->kind = hpdisp_pieces_add(&writer->pieces, write->offset, write->now, &write->bytes,
					&write->size);
	if (writer->lines && !follows_lines(writer, write))
		forget_lines(writer);
	writer->offset = end;
	more_rows = leaves_a_row(writer, write);

	if (writer->lines || write->kind == HPDISP_PIECE_LAST)
		copy_tracks(tracks, writer->before, rows);
	else if (write->kind == HPDISP_PIECE_ALONE && (more_rows || writer->pieces.offset))
		copy_tracks(writer->before, tracks, rows);

	if (writer->lines || more_rows)
		return set_lines(writer, state, write, more_rows, why);
	return hpdisp_set_text(state, target, write->bytes, write->size, write->now, why);
}
