/* SPDX-License-Identifier: GPL-2.0 */
/* Whole files. Those that fail set errno. */
#ifndef LIB_FILE_H
#define LIB_FILE_H

#include <stdio.h>

#include "macros.h"

/*
 * Appends to the @size @bytes, which the caller frees, and puts a NUL after them.
 * Stops at the end, or once there are @limit bytes or more.
 */
bool stream_read(FILE *stream, size_t limit, char **bytes, size_t *size);

/*
 * The bytes and a NUL in the arena, or NULL. A @size over @limit shows a file that is
 * too large. This closes @stream, which may be the NULL of a failed fopen().
 */
char *file_read(FILE *stream, size_t limit, size_t *size);

/* Replaces a regular file in one step. A failure ends the program, and leaves the old file. */
void file_write(const char *path, const void *data, size_t size);

#endif
