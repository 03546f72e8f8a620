/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_FILE_H
#define SETUP_FILE_H

#include <stddef.h>

/*
 * Reads up to @limit + 1 bytes, so that @size shows a file that is too large.
 * Returns NULL, with errno set, on failure.
 */
char *file_read(const char *path, size_t limit, size_t *size);

/* Replaces a regular file in one step. A failure ends the program, and leaves the old file. */
void file_write(const char *path, const void *data, size_t size);

#endif
