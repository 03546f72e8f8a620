/* SPDX-License-Identifier: GPL-2.0 */
/* A user glyph is a byte a row, top row first, with bit 4 leftmost. */
#ifndef HPDISPCTL_CONTRACT_GLYPH_H
#define HPDISPCTL_CONTRACT_GLYPH_H

#define GLYPHS		16
#define GLYPH_ROWS	7
#define GLYPH_COLUMNS	5
#define GLYPH_CHAR	0xe000	/* shows glyph 0 */
#define LCD_ROWS	8	/* the last is a character LCD's cursor line */

#endif
