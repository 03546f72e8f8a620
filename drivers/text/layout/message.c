// SPDX-License-Identifier: GPL-2.0

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "../font/chars.h"
#include "../input/decode.h"
#include "../input/pieces.h"
#include "message.h"

static struct hpdisp_message *allocate(const u8 *bytes, size_t size, size_t room)
{
	struct hpdisp_message *message;

	message = kmalloc(sizeof(*message) + room * sizeof(u16) + size, GFP_KERNEL);
	if (!message)
		return NULL;

	*message = (struct hpdisp_message){ .size = size, .length = room };
	refcount_set(&message->users, 1);
	message->bytes = memcpy(&message->chars[room], bytes, size);
	return message;
}

/* Most text is printable ASCII, which stands for itself. */
static bool take_ascii(struct hpdisp_message *message)
{
	for (size_t i = 0; i < message->size; i++) {
		if (!hpdisp_is_printable(message->bytes[i]))
			return false;
		message->chars[i] = message->bytes[i];
	}
	return true;
}

/* Text that has a cell for each character stays as it is, and is substituted in view. */
static struct hpdisp_message *spell(struct hpdisp_message *decoded,
				    const struct hpdisp_charset *charset)
{
	size_t length = hpdisp_spell(charset, decoded->chars, decoded->length, NULL);
	struct hpdisp_message *spelt;

	if (length == decoded->length)
		return decoded;

	spelt = allocate(decoded->bytes, decoded->size, length);
	if (spelt)
		hpdisp_spell(charset, decoded->chars, decoded->length, spelt->chars);
	kfree(decoded);
	return spelt;
}

static bool needs_rom(const struct hpdisp_message *message, const struct hpdisp_charset *charset)
{
	for (size_t i = 0; charset->rom && charset->glyphs && i < message->length; i++)
		if (hpdisp_between(message->chars[i], HPDISP_CHAR_RAW,
				   HPDISP_CHAR_RAW + charset->rom->codes - 1))
			return true;
	return false;
}

int hpdisp_message_new(struct hpdisp_message **new, const struct hpdisp_shape *shape,
		       const u8 *bytes, size_t size, const char **why)
{
	struct hpdisp_message *message;
	int length;

	size = hpdisp_text_trim(bytes, size);
	if (size > HPDISP_MAX_TEXT) {
		*why = "longer than the limit of " __stringify(HPDISP_MAX_TEXT) " bytes";
		return -E2BIG;
	}

	message = allocate(bytes, size, size);
	if (!message)
		return -ENOMEM;

	*new = message;
	if (take_ascii(message))
		return 0;

	length = hpdisp_text_decode(bytes, size, message->chars, why);
	if (length < 0) {
		kfree(message);
		return length;
	}

	/* Empty lines at the end do not count. */
	while (length && message->chars[length - 1] == '\n')
		length--;
	message->length = length;

	if (shape->part.digits)
		return 0;

	*new = spell(message, &shape->charset);
	if (!*new)
		return -ENOMEM;
	(*new)->needs_rom = needs_rom(*new, &shape->charset);
	return 0;
}

size_t hpdisp_message_line(const struct hpdisp_message *message, size_t start)
{
	size_t end = start;

	while (end < message->length && message->chars[end] != '\n')
		end++;
	return end - start;
}

int hpdisp_message_read_numbers(struct hpdisp_message *message, unsigned int rows, bool hex)
{
	struct hpdisp_figure *figures;
	size_t start = 0;

	message->numerals = kmalloc(rows * sizeof(*message->numerals) +
				    message->length * sizeof(*figures), GFP_KERNEL);
	if (!message->numerals)
		return -ENOMEM;

	figures = (void *)&message->numerals[rows];
	for (unsigned int y = 0; y < rows; y++) {
		size_t length = hpdisp_message_line(message, start);

		cond_resched();
		hpdisp_numeral_read(&message->numerals[y], &message->chars[start], length, hex,
				    &figures[start]);
		start = min(start + length + 1, message->length);
	}
	return 0;
}

int hpdisp_picture_new(struct hpdisp_message **new, const struct hpdisp_shape *shape,
		       const u8 *bytes, size_t size, const char **why)
{
	if (size > shape->cells * HPDISP_GLYPH_COLUMNS) {
		*why = "more than five bytes for each cell";
		return -E2BIG;
	}
	for (size_t i = 0; i < size; i++) {
		if (bytes[i] >> HPDISP_GLYPH_ROWS) {
			*why = "a column has seven dots, so bit 7 must be clear";
			return -EINVAL;
		}
	}

	*new = allocate(bytes, size, 0);
	return *new ? 0 : -ENOMEM;
}
