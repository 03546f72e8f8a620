/* SPDX-License-Identifier: GPL-2.0 */
/* Formats that are not read. The functions say what a file is, and how to get a capture. */
#ifndef CAPTURE_FOREIGN_H
#define CAPTURE_FOREIGN_H

#include <stdbool.h>
#include <stddef.h>

/* By its first bytes; NULL if they are of no such format */
const char *foreign_file(const void *head, size_t size);
/* A zip archive, by its members */
const char *foreign_archive(bool (*has_member)(void *zip, const char *name), void *zip);

#endif
