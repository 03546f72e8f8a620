/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What every part of hpdispctl uses. The folders use each other in one direction:
 *
 *   main.c -> cli/ -> commands/ -> wiring/ -> display/ and glyphs/ -> image/ -> base/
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
#include <stdio.h>

#define COUNT(array)	((int)(sizeof(array) / sizeof(*(array))))

/* A user glyph is a byte a row, top row first, with bit 4 leftmost. */
#define GLYPHS		16
#define GLYPH_ROWS	7
#define GLYPH_COLUMNS	5
#define GLYPH_CHAR	0xe000	/* shows glyph 0 */
#define LCD_ROWS	8	/* the last is a character LCD's cursor line */

#define MAX_FILE_MIB	64
#define MAX_FILE	(MAX_FILE_MIB << 20)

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

/* The search for the name that was meant. .name stays NULL if none is near. */
struct nearest {
	const char *typed;
	const char *name;
	int slips;
};

/* fail.c */
enum status fail(enum status status, const char *format, ...);
void *resize(void *array, size_t count, size_t size);
void *make_room(void *array, int count, size_t size);

/* file.c; the caller frees .bytes in any case */
enum status file_open(struct file *file, const char *path, FILE **stream);
enum status file_read(struct file *file, FILE *stream, size_t limit);
enum status file_load(struct file *file, const char *path, size_t limit);

/* nearest.c */
void nearest_try(struct nearest *nearest, const char *name);

/* parse.c */
bool parse_int(const char *text, int min, int max, int *value);
int utf8_get(const char **text);
bool is_utf16(const char *text);
char *utf8_put(char *out, int ch);
void text_to_string(const char *text, size_t size, char *out);

/* signals.c */
void signals_hold(void);
bool signals_wait_for_input(void);
void signals_release(void);

#endif
