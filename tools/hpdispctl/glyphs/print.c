// SPDX-License-Identifier: GPL-2.0
/* The two formats of dump-glyphs */
#include <stdio.h>

#include "glyphs.h"

void glyph_print(const uint8_t *rows, int count, const char *indent)
{
	for (int y = 0; y < count; y++) {
		fputs(indent, stdout);
		for (int bit = GLYPH_COLUMNS - 1; bit >= 0; bit--)
			putchar(rows[y] >> bit & 1 ? '#' : '.');
		putchar('\n');
	}
}

void glyph_file_print(const struct glyph_set *set)
{
	puts("hpdisp-glyphs 1");
	for (int slot = 0; slot < GLYPHS; slot++) {
		printf("\nglyph %d\n", slot);
		glyph_print(set->rows[slot], GLYPH_ROWS, "");
	}
}

void bdf_print(const struct glyph_set *set)
{
	printf("STARTFONT 2.1\n"
	       "FONT -hpdisp-glyphs-medium-r-normal--7-70-75-75-c-60-iso10646-1\n"
	       "SIZE 7 75 75\nFONTBOUNDINGBOX 5 7 0 0\n"
	       "STARTPROPERTIES 4\nFONT_ASCENT 7\nFONT_DESCENT 0\n"
	       "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n"
	       "CHARS %d\n", GLYPHS);
	for (int slot = 0; slot < GLYPHS; slot++) {
		printf("STARTCHAR uni%04X\nENCODING %d\n", GLYPH_CHAR + slot, GLYPH_CHAR + slot);
		puts("SWIDTH 823 0\nDWIDTH 6 0\nBBX 5 7 0 0\nBITMAP");
		for (int y = 0; y < GLYPH_ROWS; y++)
			printf("%02X\n", set->rows[slot][y] << (8 - GLYPH_COLUMNS));
		puts("ENDCHAR");
	}
	puts("ENDFONT");
}
