/* SPDX-License-Identifier: GPL-2.0 */
/* Users' files. A path of "-" is standard input. */
#ifndef HPDISPCTL_INPUT_FILE_H
#define HPDISPCTL_INPUT_FILE_H

#include "../contract/status.h"

#define MAX_FILE_MIB	64
#define MAX_FILE	(MAX_FILE_MIB << 20)

/* A whole file, with a NUL after it. The caller frees @bytes in any case. */
struct file {
	const char *name;
	char *bytes;
	size_t size;
};

/* Reading stops at the end, or once there are @limit bytes or more. */
enum status file_open(struct file *file, const char *path, FILE **stream);
enum status file_read_rest(struct file *file, FILE *stream, size_t limit);
/* Opens and reads it. Fonts usually come packed with gzip, so that is undone. */
enum status file_load(struct file *file, const char *path, size_t limit);

#endif
