// SPDX-License-Identifier: GPL-2.0
/*
 * A whole message passes the same three stages as a stream does: encoding,
 * escape and fold. Here every escape is skipped, and the only control
 * characters that mean anything are line ends and the tab.
 */
#include <linux/sched.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "decode.h"
#include "encoding.h"
#include "escape.h"
#include "fold.h"

struct message {
	struct hpdisp_escape escape;
	struct hpdisp_fold fold;
	u16 *out;
	int len;
	bool after_return;
	bool after_line_end;
};

static void add_char(struct message *message, u32 ch)
{
	struct hpdisp_folded folded = hpdisp_fold(&message->fold, ch);

	if (folded.amended)
		message->out[message->len - 1] = folded.amended;
	if (folded.added) {
		message->out[message->len++] = folded.added;
		message->after_return = false;
	}
}

static int take(struct message *message, u32 ch, const char **why)
{
	int verdict = hpdisp_escape_feed(&message->escape, ch, why);

	message->after_line_end = false;
	if (verdict != HPDISP_ESCAPE_OUTSIDE)
		return verdict;

	if (ch == '\r' || ch == '\n') {
		if (ch == '\r' || !message->after_return)
			add_char(message, '\n');
		message->after_return = ch == '\r';
		message->after_line_end = true;
	} else if (ch == '\t') {
		add_char(message, ' ');
	} else if (!hpdisp_is_control(ch)) {
		add_char(message, ch);
	}
	return 0;
}

int hpdisp_text_decode(const u8 *bytes, size_t len, u16 *out, const char **why)
{
	struct message message = { .out = out };
	struct hpdisp_encoding encoding = {};
	u32 chars[HPDISP_ENCODING_BURST];
	unsigned int i, count;
	size_t pos;
	int ret;

	for (pos = 0; pos <= len; pos++) {
		if (pos < len)
			count = hpdisp_encoding_feed(&encoding, bytes[pos], chars);
		else
			count = hpdisp_encoding_flush(&encoding, chars);
		for (i = 0; i < count; i++) {
			ret = take(&message, chars[i], why);
			if (ret < 0)
				return ret;
		}
		cond_resched();
	}

	ret = hpdisp_escape_end(&message.escape, why);
	if (ret)
		return ret;

	/* A colour reset or a NUL after the last line end hid it from trimming. */
	if (message.fold.last == '\n' && !message.after_line_end)
		message.len--;
	return message.len;
}

static size_t drop_last(const u8 *bytes, size_t len, enum hpdisp_encoding_form form, u8 ch)
{
	if (form == HPDISP_FORM_BYTES)
		return len && bytes[len - 1] == ch ? len - 1 : len;

	/* The byte-order mark is never dropped, so two bytes are there. */
	if (len % 2 == 0 && hpdisp_utf16_unit(form, &bytes[len - 2]) == ch)
		return len - 2;
	return len;
}

size_t hpdisp_text_trim(const u8 *bytes, size_t len)
{
	enum hpdisp_encoding_form form = HPDISP_FORM_BYTES;

	if (len >= 2)
		form = hpdisp_encoding_detect(bytes);
	len = drop_last(bytes, len, form, '\n');
	return drop_last(bytes, len, form, '\r');
}

size_t hpdisp_utf8_put(char *out, u16 ch)
{
	if (ch < 0x80) {
		out[0] = ch;
		return 1;
	}
	if (ch < 0x800) {
		out[0] = 0xc0 | ch >> 6;
		out[1] = 0x80 | (ch & 0x3f);
		return 2;
	}
	out[0] = 0xe0 | ch >> 12;
	out[1] = 0x80 | (ch >> 6 & 0x3f);
	out[2] = 0x80 | (ch & 0x3f);
	return 3;
}
