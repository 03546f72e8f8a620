/* SPDX-License-Identifier: GPL-2.0 */
/* What a part's codes look like, and what its owner may take each of them for */
#ifndef HPDISPCTL_LOOKS_H
#define HPDISPCTL_LOOKS_H

#include <uchar.h>

#include "faults.h"

#define BLANK			'_'
#define ODD			'?'	/* a shape that cannot be typed */
#define KATAKANA_CAPITALS	0x60	/* the code of @ in that ROM */

/* No two letters of either are alike on any part, and none has over 20 dots. */
#define MODULE_LETTERS		"AEHJKLNTUWXY"
#define CELL_LETTERS		"WAVEFORM"

struct looks {
	/* The character of a code, in Unicode; a space if it is blank, and ODD if it has none */
	int (*character)(int code);
	int codes;
	const char16_t *const *alike;	/* groups of characters, and NULL */
	const char *unclear;		/* characters whose shapes do not suggest them */
	const char *unsure;		/* characters that a relative's ROM may lack */
	bool has_lower_case;
	/* The codes to begin with, which move each line in turn */
	int steps;
	unsigned char walk[MAX_WIDTH];
};

extern const struct looks ascii_looks, katakana_looks, segment_looks, decimal_looks, hex_looks;

/* @ch if it is on a keyboard and means itself in an answer, and else ODD */
int typable(int ch);
/* What to call the shape of @code */
int look_of(const struct looks *looks, int code);
/* Whether an owner who sees @code may answer with @typed */
bool may_be_taken_for(const struct looks *looks, int code, int typed);
/* Whether @code can be described by one character, or as blank */
bool can_be_asked_for(const struct looks *looks, int code);

#endif
