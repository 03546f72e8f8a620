/* SPDX-License-Identifier: GPL-2.0 */
/* The best that one alphanumeric display can do for each character */
#ifndef HPDISP_CHARSET_H
#define HPDISP_CHARSET_H

#include <linux/types.h>

#include "../../contract/rom.h"
#include "lookalike.h"

/* The most cells for one character: a look-alike, and what parts it from a number */
#define HPDISP_SPELL_MAX	(HPDISP_LOOKALIKE_MAX + 1)

struct hpdisp_charset {
	const struct hpdisp_rom *rom;	/* or NULL */
	bool glyphs;			/* it shows the font and the user's glyphs */
};

/* The ROM code that shows exactly @ch, or a negative value */
int hpdisp_charset_code(const struct hpdisp_charset *set, u16 ch);

/* The character that is shown in one cell for @ch */
u16 hpdisp_substitute(const struct hpdisp_charset *set, u16 ch);

/* Stores the cells for @ch where it follows @before, or 0, and returns their number. */
unsigned int hpdisp_spell_char(const struct hpdisp_charset *set, u16 before, u16 ch, u16 *out);

/*
 * Spells decoded text with one character for each cell that it takes, and keeps
 * its line ends. Returns the length; with a NULL @out it only counts.
 */
size_t hpdisp_spell(const struct hpdisp_charset *set, const u16 *text, size_t len, u16 *out);

#endif
