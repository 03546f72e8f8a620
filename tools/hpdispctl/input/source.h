/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_SOURCE_H
#define HPDISPCTL_SOURCE_H

#include "file.h"

#define LIT_DOTS	"#Xx*1"
#define DARK_DOTS	".-_0"
#define HEX_DIGITS	"0123456789abcdefABCDEF"

/* A text file as ASCII, with '?' for every other character */
struct source {
	const char *name;
	char *text;
	char *next;
	int line;		/* the one last returned */
	bool has_blocks;	/* such as █, which have become # */
};

/* The caller frees .text in any case. */
enum status source_decode(struct source *src, const struct file *file);
char *source_any_line(struct source *src);
char *source_line(struct source *src);
char *source_keyword(char *line, const char *keyword);
int source_row(const char *text, size_t size, uint8_t *row);
__printf(3, 4) enum status refuse(const struct source *src, int line, const char *format, ...);

#endif
