/* SPDX-License-Identifier: GPL-2.0 */
/* Text as it was saved: bytes or UTF-16, with any kind of line end */
#ifndef LIB_UNICODE_H
#define LIB_UNICODE_H

#include <stdio.h>

#include "macros.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define DOS_END		0x1a

enum encoding {
	BYTES,
	UTF16_LE,
	UTF16_BE,
};

/* Gives the @left bytes at @next, and then those of @file, if any. It never reads ahead. */
struct reader {
	const void *next;
	size_t left;
	FILE *file;
	bool keep_cr;		/* else CR and CRLF become LF */

	enum encoding encoding;
	bool ended;
	bool damaged;		/* UTF-16 with half a unit, or half a surrogate pair */
	bool after_cr;
	unsigned char held[2];
};

/* Takes UTF-16's byte-order mark, if the text starts with one. */
void reader_start(struct reader *r);
/* These return EOF at the end. A unit is a byte, or 16 bits of UTF-16. */
int reader_byte(struct reader *r);
int reader_unit(struct reader *r);
/*
 * Copies text up to a NUL or the end, with UTF-16 as UTF-8, and returns the end of the
 * string. @out has room for twice the bytes that are left, and one more.
 */
char *reader_string(struct reader *r, char *out);

/* All of @size bytes in that way, with their line ends as they are, and without NULs */
void text_to_string(const char *bytes, size_t size, char *out);

/* By its byte-order mark */
bool is_utf16(const char *bytes);
/* Takes one character, or else one byte and returns -1. */
int utf8_get(const char **string);
/* Writes one character, and returns the end. */
char *utf8_put(char *out, int ch);

#endif
