/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What every part of hpdispctl uses. The folders use each other in one direction:
 *
 *   main.c -> commands/ -> wiring/ -> display/ and glyphs/ -> base/
 *
 * A function that returns an enum status has already told the user what went
 * wrong, so callers just pass it up.
 */
#ifndef HPDISPCTL_BASE_H
#define HPDISPCTL_BASE_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array)	((int)(sizeof(array) / sizeof(*(array))))

/* A user glyph is a byte a row, top row first, with bit 4 leftmost. */
#define GLYPHS		16
#define GLYPH_ROWS	7
#define GLYPH_COLUMNS	5
#define GLYPH_CHAR	0xe000	/* shows glyph 0 */

/* The exit codes */
enum status {
	OK,
	FAILED,
	USAGE,
	NO_DISPLAY,
	NO_PERMISSION,
	UNSUPPORTED,
	REFUSED,
	FAULTY,
};

/* A whole file, with a NUL after it */
struct file {
	const char *name;
	char *bytes;
	size_t size;
};

/* fail.c */
enum status fail(enum status status, const char *format, ...);

/* file.c; the caller frees .bytes in any case */
enum status file_load(struct file *file, const char *path, size_t limit);

/* parse.c */
bool parse_int(const char *text, int min, int max, int *value);
int utf8_get(const char **text);
bool is_utf16(const char *text);

/* signals.c */
void signals_hold(void);
bool signals_wait_for_input(void);
void signals_release(void);

#endif
