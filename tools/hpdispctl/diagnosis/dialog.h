/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_DIALOG_H
#define HPDISPCTL_DIALOG_H

#include "scheme.h"

#define RAW_CHAR	0xf000	/* sends ROM code 0 */

struct check {
	const struct display *disp;
	const struct scheme *scheme;
	int columns;		/* without an over-range cell */
	int cells;
	bool glyphs;
	/* The last answer, without its spaces; empty if the pattern looked right */
	char answer[MAX_CELLS + 1];
};

enum status show_cells(const struct check *check, const int *chars);
enum status show_everywhere(const struct check *check, int ch);
enum status show_glyph(const struct check *check, const uint8_t *rows);
enum status ask(struct check *check, const char *question);
enum status ask_row(struct check *check, const char *question, const char *expected, int repeat);
char commonest(const char *chars, int count);
enum status found(const char *format, ...);
void name_suspects(const struct suspects *all, bool is_first_finding);
enum status verdict(const struct suspects *all, const char *otherwise);

#endif
