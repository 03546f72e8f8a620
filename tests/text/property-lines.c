// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a list of lines, some in pieces, that one file takes to a display.
 * Another display gets those that belong together in one write.
 */
#include <stdio.h>
#include <string.h>

#include "display.h"
#include "layout/readout.h"
#include "layout/writer.h"
#include "property.h"

static void send(struct display *display, struct hpdisp_writer *writer, u64 *offset,
		 const char *bytes, size_t size, u64 now)
{
	struct hpdisp_write write = {
		.target.row = HPDISP_ALL_ROWS, .offset = *offset, .now = now,
		.bytes = (const u8 *)bytes, .size = size,
	};
	const char *why;

	if (!size)
		return;
	hpdisp_writer_edit(writer, display->state, &write, &why);
	display_show(display, now, false);
	writer->pieces.written_at = now;
	*offset += size;
}

static bool read_alike(const struct display *a, const struct display *b)
{
	static char one[4096], other[4096];
	size_t size = hpdisp_print_text(a->state, HPDISP_ALL_ROWS, one);

	return size == hpdisp_print_text(b->state, HPDISP_ALL_ROWS, other) &&
	       !memcmp(one, other, size);
}

const char *lines_property(const u8 *data, size_t len)
{
	struct input in = { data, len }, again = in;
	struct display *apart = display_new(&in), *whole = display_new(&again);
	struct hpdisp_state *before = hpdisp_state_new(&whole->shape);
	struct hpdisp_writer *writer = hpdisp_writer_new(&apart->shape);
	unsigned int lines = 0, size = 0;
	const char *broken = NULL;
	u64 now = 1, offset = 0;
	char text[256];

	while (in.left && !broken) {
		unsigned int wait = take(&in, 3) ? take(&in, 24) : take(&in, 256), cut, length;
		bool seeks = !take(&in, 16);

		now += wait;
		offset = seeks ? 0 : offset;
		if (!lines || lines == whole->shape.rows || wait > 20 || seeks) {
			hpdisp_state_copy(before, whole->state);
			lines = 0;
			size = 0;
		}

		length = sprintf(text + size, "%.*s%u%s", take(&in, 6) ? 18 : take(&in, 18),
				 &"A LONG LINE OF TEXT"[lines], take(&in, 120),
				 take(&in, 4) ? "\n" : "\r\n");
		cut = take(&in, 4) ? 0 : take(&in, length);
		send(apart, writer, &offset, text + size, cut, now);
		send(apart, writer, &offset, text + size + cut, length - cut, now);
		size += length;
		lines++;

		hpdisp_state_copy(whole->state, before);
		display_write(whole, HPDISP_LAYER_TEXT, text, size, now);
		display_show(whole, now, false);
		if (!read_alike(apart, whole))
			broken = "just the lines that belong together are joined";
		else if (!same_frames(apart, whole))
			broken = "each row is where one write would have left it";
	}

	hpdisp_writer_free(writer);
	hpdisp_state_free(before);
	display_free(apart);
	display_free(whole);
	return broken;
}
