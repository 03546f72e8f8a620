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
