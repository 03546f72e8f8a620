// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "unicode.h"

#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	0x3ff

int utf8_get(const char **string)
{
	static const int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)(*string)++;
	int more = (bytes[0] >= 0xc0) + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
	int ch = bytes[0] & (0x7f >> more);

	if (!more)
		return bytes[0] < 0x80 ? bytes[0] : -1;
	for (int i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return -1;
		ch = ch << 6 | (bytes[i] & 0x3f);
	}
	if (ch < least[more] || ch > 0x10ffff || (ch >= 0xd800 && ch <= 0xdfff))
		return -1;
	*string += more;
	return ch;
}

char *utf8_put(char *out, int ch)
{
	static const unsigned char lead[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	*out++ = lead[more] | ch >> 6 * more;
	while (more--)
		*out++ = 0x80 | (ch >> 6 * more & 0x3f);
	return out;
}

bool is_utf16(const char *bytes)
{
	return !strncmp(bytes, "\xff\xfe", 2) || !strncmp(bytes, "\xfe\xff", 2);
}

int reader_byte(struct reader *r)
{
	int byte;

	if (r->left) {
		r->left--;
		return *(const unsigned char *)r->next++;
	}
	byte = r->file ? getc_unlocked(r->file) : EOF;
	r->ended = byte == EOF;
	return byte;
}

void reader_start(struct reader *r)
{
	/* Only a first byte that may begin a mark makes this wait for a second. */
	if (!r->left && r->file) {
		r->next = r->held;
		r->left = fread(r->held, 1, 1, r->file);
		if (r->left && r->held[0] >= 0xfe)
			r->left += fread(r->held + 1, 1, 1, r->file);
	}
	if (r->left >= 2 && is_utf16(r->next)) {
		r->encoding = reader_byte(r) == 0xff ? UTF16_LE : UTF16_BE;
		reader_byte(r);
	}
}

static int raw_unit(struct reader *r)
{
	int first = reader_byte(r), second;

	if (r->encoding == BYTES || first == EOF)
		return first;
	second = reader_byte(r);
	if (second == EOF) {
		r->damaged = true;
		return EOF;
	}
	return r->encoding == UTF16_LE ? second << 8 | first : first << 8 | second;
}

int reader_unit(struct reader *r)
{
	int unit = raw_unit(r);

	if (unit == '\n' && r->after_cr)
		unit = raw_unit(r);
	r->after_cr = unit == '\r' && !r->keep_cr;
	return r->after_cr ? '\n' : unit;
}

char *reader_string(struct reader *r, char *out)
{
	int unit, high = 0;

	while ((unit = reader_unit(r)) > 0) {
		bool is_high = (unit & ~SURROGATE_BITS) == HIGH_SURROGATE;
		bool is_low = (unit & ~SURROGATE_BITS) == LOW_SURROGATE;

		r->damaged |= is_low != !!high;
		if (r->encoding == BYTES)
			*out++ = unit;
		else if (is_low && high)
			out = utf8_put(out, 0x10000 + ((high & SURROGATE_BITS) << 10) +
				       (unit & SURROGATE_BITS));
		else if (!is_low && !is_high)
			out = utf8_put(out, unit);
		high = is_high ? unit : 0;
	}
	r->damaged |= high;
	*out = '\0';
	return out;
}

void text_to_string(const char *bytes, size_t size, char *out)
{
	struct reader r = { .next = bytes, .left = size, .keep_cr = true };

	reader_start(&r);
	while (!r.ended)
		out = reader_string(&r, out);
}
