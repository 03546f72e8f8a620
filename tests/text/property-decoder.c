// SPDX-License-Identifier: GPL-2.0
/* The C library's iconv is the independent judge of what the bytes mean. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "input/attr.h"
#include "font/chars.h"
#include "input/decode.h"
#include "property.h"

static bool decodes_to(const void *bytes, size_t len, const u16 *want, int count)
{
	u16 *got = malloc(len * sizeof(*got));
	const char *why;
	bool same;

	same = hpdisp_text_decode(bytes, len, got, &why) == count &&
	       (count <= 0 || !memcmp(got, want, count * sizeof(*got)));
	free(got);
	return same;
}

static bool same_from_utf16(const u8 *data, size_t len, const u16 *want, int count)
{
	static iconv_t from_utf8, from_1252;
	size_t room = 2 * len + 2, one;
	char *utf16 = malloc(room), *out = utf16, *in = (char *)data;
	bool same;

	if (!from_utf8) {
		from_utf8 = iconv_open("UTF-16BE", "UTF-8");
		from_1252 = iconv_open("UTF-16BE", "CP1252");
	}

	*out++ = 0xfe;
	*out++ = 0xff;
	while (len && iconv(from_utf8, &in, &len, &out, &room)) {
		one = 1;
		len--;
		if (iconv(from_1252, &in, &one, &out, &room)) {
			*out++ = 0;
			*out++ = *in++;
		}
	}
	same = decodes_to(utf16, out - utf16, want, count);
	free(utf16);
	return same;
}

static bool is_clean(const u16 *chars, int count)
{
	char *utf8 = malloc(count * HPDISP_UTF8_MAX);
	bool clean = true;
	size_t len = 0;

	for (int i = 0; i < count; i++) {
		clean &= chars[i] == '\n' || !hpdisp_is_control(chars[i]);
		len += hpdisp_utf8_put(utf8 + len, chars[i]);
	}
	clean &= decodes_to(utf8, len, chars, count);
	free(utf8);
	return clean;
}

static bool glyph_is_valid_or_untouched(const u8 *data, size_t len)
{
	struct hpdisp_glyph glyph;
	const char *why = NULL;
	bool refused;

	memset(&glyph, 0xff, sizeof(glyph));
	refused = hpdisp_parse_glyph((const char *)data, len, &glyph, &why);
	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++)
		if (refused ? glyph.rows[row] != 0xff : glyph.rows[row] > 0x1f)
			return false;
	return !refused || why;
}

const char *decoder_property(const u8 *data, size_t len)
{
	bool utf16 = len >= 2 && data[0] >= 0xfe && (data[0] ^ data[1]) == 1;
	u16 *chars = malloc(len * sizeof(*chars));
	const char *why = NULL, *broken = NULL;
	int count = hpdisp_text_decode(data, len, chars, &why);

	if (count < 0 && (!why || !memchr(data, '\e', len)))
		broken = "only an escape is refused, and with a cause";
	else if (count >= 0 && !is_clean(chars, count))
		broken = "decoded text has no controls, and decodes to itself";
	else if (!utf16 && !same_from_utf16(data, len, chars, count))
		broken = "the encoding makes no difference";
	else if (len - hpdisp_text_trim(data, len) > (utf16 ? 4 : 2))
		broken = "trimming takes one line end at most";
	else if (!glyph_is_valid_or_untouched(data, len))
		broken = "a glyph is valid, or else left alone";
	free(chars);
	return broken;
}
