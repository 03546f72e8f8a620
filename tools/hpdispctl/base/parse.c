// SPDX-License-Identifier: GPL-2.0
/* Numbers and UTF-8, whatever the locale */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base.h"

bool parse_int(const char *text, int min, int max, int *value)
{
	long number;
	char *end;

	errno = 0;
	number = strtol(text, &end, 10);
	if (errno || end == text || number < min || number > max)
		return false;
	while (isspace((unsigned char)*end))
		end++;
	if (*end)
		return false;
	*value = number;
	return true;
}

/* Takes one character, or else one byte and returns -1. */
int utf8_get(const char **text)
{
	static const int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)(*text)++;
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
	*text += more;
	return ch;
}

/* By its byte-order mark */
bool is_utf16(const char *text)
{
	return !strncmp(text, "\xff\xfe", 2) || !strncmp(text, "\xfe\xff", 2);
}

/* Writes one character, and returns the end. */
char *utf8_put(char *out, int ch)
{
	static const unsigned char lead[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	*out++ = lead[more] | ch >> 6 * more;
	while (more--)
		*out++ = 0x80 | (ch >> 6 * more & 0x3f);
	return out;
}

/*
 * Text in any encoding that the driver takes, as a string: UTF-16 becomes UTF-8, and
 * a NUL is dropped. @out has room for twice @size bytes, and one more.
 */
void text_to_string(const char *text, size_t size, char *out)
{
	const unsigned char *bytes = (const unsigned char *)text;
	bool wide = size >= 2 && is_utf16(text);
	int high = 0;

	for (size_t i = 0; !wide && i < size; i++)
		if (text[i])
			*out++ = text[i];

	for (size_t i = 2; wide && i + 1 < size; i += 2) {
		int unit = bytes[i + (*bytes == 0xff)] << 8 | bytes[i + (*bytes != 0xff)];

		if (unit >> 10 == 0xdc00 >> 10 && high)
			out = utf8_put(out, 0x10000 + ((high & 0x3ff) << 10 | (unit & 0x3ff)));
		else if (unit && unit >> 11 != 0xd800 >> 11)
			out = utf8_put(out, unit);
		high = unit >> 10 == 0xd800 >> 10 ? unit : 0;
	}
	*out = '\0';
}
