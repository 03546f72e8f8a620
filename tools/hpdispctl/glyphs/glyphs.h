/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Glyphs from the files that users bring, and into the two formats that are dumped.
 *
 * Loading has two steps. A format's reader finds the candidates in a file, and says of
 * each how sure it is. Then they are selected: by the user, or else all or none.
 */
#ifndef HPDISPCTL_GLYPHS_H
#define HPDISPCTL_GLYPHS_H

#include "../contract/glyph.h"
#include "../contract/status.h"

#define NAME_SIZE	64

struct file;

/* How to read a file, what to take from it, and where to put that */
struct choice {
	const char *chars;	/* NULL if not given */
	const char *pick;	/* likewise */
	int first;		/* -1 if not given */
	int rows;		/* 0 if not given */
	int gap;		/* -1 if not given */
	bool crop, columns, invert, flip, mirror;
};

struct candidate {
	int number;		/* for --pick */
	int slot;		/* the glyph that the file means it for, or -1 */
	int line;		/* 0 in a binary file */
	char name[NAME_SIZE];	/* may be empty */
	char table[NAME_SIZE];	/* the name of what it is a part of; may be empty */
	uint8_t rows[LCD_ROWS];
	enum {
		SURE,
		DOUBTFUL,	/* loads only if it is picked */
		UNREADABLE,	/* never loads */
	} state;
	bool only_0_and_1;	/* as the numbers for single dots are */
	bool unused;		/* by the program that it is in, and so left out unless picked */
	char why[160];		/* it is not sure */
	int why_line;		/* where that is seen, or else its eighth row */
};

struct candidates {
	const char *file;
	struct candidate *list;
	int count;
	bool from_font;
	bool too_many;
};

struct glyph_set {
	uint8_t rows[GLYPHS][GLYPH_ROWS];
	const struct candidate *from[GLYPHS];	/* NULL for a glyph that is not loaded */
};

/* read.c; the caller frees .list in any case */
enum status glyphs_find(const char *path, const struct choice *choice, struct candidates *found);
enum status glyphs_read(const struct file *file, const struct choice *choice,
			struct candidates *found);

/* select.c */
enum status glyphs_select(const struct candidates *found, const struct choice *choice,
			  struct glyph_set *set);
enum status glyphs_preview(const struct candidates *found, const struct choice *choice);

/* candidates.c */
const char *candidate_label(const struct candidate *candidate);

/* print.c */
void glyph_print(const uint8_t *rows, int count, const char *indent);
void glyph_file_print(const struct glyph_set *set);
void bdf_print(const struct glyph_set *set);

#endif
