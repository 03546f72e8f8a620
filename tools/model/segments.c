// SPDX-License-Identifier: GPL-2.0
/*
 * The 64 characters of the 16-segment parts, as in HP's sheet for the HPDL-1414
 * and HPDL-2416. Digits take only the left half of a cell.
 */
#include "segments.h"

#define TOP	(SEG_A1 | SEG_A2)
#define MIDDLE	(SEG_G1 | SEG_G2)
#define BOTTOM	(SEG_D1 | SEG_D2)
#define LEFT	(SEG_E | SEG_F)
#define STEM	(SEG_N | SEG_S)
#define RIGHT	(SEG_B | SEG_C)
#define SLASH	(SEG_NE | SEG_SW)
#define SLOSH	(SEG_NW | SEG_SE)
#define BARS	(SEG_A1 | SEG_G1 | SEG_D2)	/* of a digit */

static const uint32_t font[128] = {
	['!'] = SEG_N | SEG_DP,
	['"'] = SEG_F | SEG_N,
	['#'] = STEM | RIGHT | MIDDLE | BOTTOM,
	['$'] = TOP | SEG_F | MIDDLE | SEG_C | BOTTOM | STEM,
	['%'] = SEG_A1 | SEG_F | MIDDLE | STEM | SLASH | SEG_C | SEG_D1,
	['&'] = SEG_A1 | SEG_N | SLOSH | SEG_G1 | SEG_E | BOTTOM | SEG_C,
	['\''] = SEG_NE,
	['('] = SEG_NE | SEG_SE,
	[')'] = SEG_NW | SEG_SW,
	['*'] = STEM | MIDDLE | SLASH | SLOSH,
	['+'] = STEM | MIDDLE,
	[','] = SEG_SW,
	['-'] = MIDDLE,
	['.'] = SEG_DP,
	['/'] = SLASH,
	['0'] = SEG_A1 | LEFT | STEM | SEG_D2,
	['1'] = STEM,
	['2'] = BARS | SEG_N | SEG_E,
	['3'] = BARS | STEM,
	['4'] = SEG_F | SEG_G1 | STEM,
	['5'] = BARS | SEG_F | SEG_S,
	['6'] = BARS | LEFT | SEG_S,
	['7'] = SEG_A1 | STEM,
	['8'] = BARS | LEFT | STEM,
	['9'] = BARS | SEG_F | STEM,
	[':'] = SEG_A1 | SEG_D2,
	[';'] = SEG_A1 | SEG_SW,
	['<'] = SLASH | BOTTOM,
	['='] = MIDDLE | BOTTOM,
	['>'] = SLOSH | BOTTOM,
	['?'] = TOP | SEG_B | SEG_G2 | SEG_S,
	['@'] = TOP | RIGHT | BOTTOM | SEG_E | SEG_G1 | SEG_S,
	['A'] = TOP | LEFT | RIGHT | MIDDLE,
	['B'] = TOP | STEM | RIGHT | SEG_G2 | BOTTOM,
	['C'] = TOP | LEFT | BOTTOM,
	['D'] = TOP | STEM | RIGHT | BOTTOM,
	['E'] = TOP | LEFT | SEG_G1 | BOTTOM,
	['F'] = TOP | LEFT | SEG_G1,
	['G'] = TOP | LEFT | BOTTOM | SEG_C | SEG_G2,
	['H'] = LEFT | MIDDLE | RIGHT,
	['I'] = TOP | STEM | BOTTOM,
	['J'] = TOP | STEM | SEG_D2 | SEG_E,
	['K'] = LEFT | SEG_G1 | SEG_NE | SEG_SE,
	['L'] = LEFT | BOTTOM,
	['M'] = LEFT | SEG_NW | SEG_NE | RIGHT,
	['N'] = LEFT | SLOSH | RIGHT,
	['O'] = TOP | LEFT | RIGHT | BOTTOM,
	['P'] = TOP | LEFT | SEG_B | MIDDLE,
	['Q'] = TOP | LEFT | RIGHT | BOTTOM | SEG_SE,
	['R'] = TOP | LEFT | SEG_B | MIDDLE | SEG_SE,
	['S'] = TOP | SEG_F | MIDDLE | SEG_C | BOTTOM,
	['T'] = TOP | STEM,
	['U'] = LEFT | BOTTOM | RIGHT,
	['V'] = LEFT | SLASH,
	['W'] = LEFT | SEG_SW | SEG_SE | RIGHT,
	['X'] = SLASH | SLOSH,
	['Y'] = SEG_NW | SEG_NE | SEG_S,
	['Z'] = TOP | SLASH | BOTTOM,
	['['] = SEG_A1 | LEFT | SEG_D2,
	['\\'] = SLOSH,
	[']'] = SEG_A2 | RIGHT | SEG_D1,
	['^'] = SEG_SW | SEG_SE,
	['_'] = BOTTOM,
};

void model_light_segments(struct model_cell *cell)
{
	cell->segments = font[cell->code];
	cell->ch = cell->segments ? cell->code : ' ';
}
