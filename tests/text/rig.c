// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "font/font.h"
#include "input/decode.h"
#include "rig.h"

#define NUMERIC	(HPDISP_DIGIT_DECIMAL | HPDISP_DIGIT_MINUS | HPDISP_DIGIT_BLANK)
#define LEADING	(HPDISP_DIGIT_OVER_RANGE | HPDISP_DIGIT_ONE | HPDISP_DIGIT_BLANK)

struct hpdisp_screen *new_screen(unsigned int columns, unsigned int rows, bool numeric)
{
	struct hpdisp_screen *screen = malloc(hpdisp_screen_size(columns, rows, numeric));

	hpdisp_screen_init(screen, columns, rows, numeric);
	return screen;
}

const char *read_screen(struct hpdisp_screen *screen)
{
	static char text[4096];
	char *end = text;

	for (unsigned int y = 0; y < screen->rows; y++) {
		for (unsigned int x = 0; x < screen->columns; x++)
			end += hpdisp_utf8_put(end, hpdisp_screen_at(screen, x, y)->ch);
		*end++ = '|';
	}
	end[-1] = '\0';
	return text;
}

static int find_capital(u16 ch)
{
	return hpdisp_between(ch, ' ', '_') ? ch : -1;
}

static u16 nearest_capital(char ascii)
{
	if (islower(ascii))
		return toupper(ascii);
	return ascii > '_' ? '-' : ascii;
}

static int find_ascii(u16 ch)
{
	return hpdisp_is_printable(ch) ? ch : -1;
}

static int find_european(u16 ch)
{
	static const wchar_t low[] =
		L"◀¿ÑñαβδΔηθλμπσΣτΦΩÅåÄäÖöÜü→√²£¥";
	const wchar_t *found = ch ? wcschr(low, ch) : NULL;

	return found ? found - low : find_ascii(ch);
}

static int find_kana(u16 ch)
{
	return hpdisp_between(ch, 0xff61, 0xff9f) ? ch - 0xff61 + 0xa1 : find_ascii(ch);
}

static const struct hpdisp_rom capitals = {
	.codes = 128,
	.find = find_capital,
	.nearest = nearest_capital,
};

static const struct hpdisp_rom ascii = { .codes = 128, .find = find_ascii };
static const struct hpdisp_rom european = { .codes = 128, .find = find_european };
static const struct hpdisp_rom kana = { .codes = 256, .find = find_kana };

const struct hpdisp_charset rig_sets[RIG_SETS] = {
	[RIG_CAPITALS] = { .rom = &capitals },
	[RIG_ASCII] = { .rom = &ascii },
	[RIG_EUROPEAN] = { .rom = &european },
	[RIG_KANA] = { .rom = &kana },
	[RIG_FONT] = { .glyphs = true },
	[RIG_BOTH] = { .rom = &european, .glyphs = true },
};

bool can_show(const struct hpdisp_charset *set, u16 ch)
{
	bool is_udc = hpdisp_between(ch, HPDISP_CHAR_UDC, HPDISP_CHAR_UDC + HPDISP_UDCS - 1);

	if (hpdisp_charset_code(set, ch) >= 0)
		return true;
	return set->glyphs && (is_udc || hpdisp_font_glyph(ch));
}

const char *spelt(const struct hpdisp_charset *set, const char *text)
{
	static char utf8[256 * HPDISP_SPELL_MAX * HPDISP_UTF8_MAX + 1];
	u16 chars[256], cells[256 * HPDISP_SPELL_MAX];
	const char *why;
	char *end = utf8;
	int len = hpdisp_text_decode((const u8 *)text, strlen(text), chars, &why);

	if (len < 0)
		return why;
	len = hpdisp_spell(set, chars, len, cells);
	for (int i = 0; i < len; i++)
		end += hpdisp_utf8_put(end, cells[i]);
	*end = '\0';
	return utf8;
}

struct hpdisp_number_row wire_digits(const char *kinds, u16 *can)
{
	static const u16 abilities[] = {
		['R'] = NUMERIC | HPDISP_DIGIT_POINT_RIGHT,
		['L'] = NUMERIC | HPDISP_DIGIT_POINT_LEFT,
		['N'] = NUMERIC,
		['H'] = HPDISP_DIGIT_HEX | HPDISP_DIGIT_BLANK,
		['h'] = HPDISP_DIGIT_HEX,
		['O'] = LEADING | HPDISP_DIGIT_PLUS | HPDISP_DIGIT_MINUS | HPDISP_DIGIT_POINT_RIGHT,
		['1'] = LEADING,
	};
	struct hpdisp_number_row row = { .can = can, .columns = strlen(kinds) };

	for (unsigned int x = 0; x < row.columns; x++)
		can[x] = abilities[(u8)kinds[x]];
	return row;
}

int format_number(const struct hpdisp_number_row *row, const u16 *text, size_t len,
		  struct hpdisp_cell *cells, const char **why)
{
	struct hpdisp_figure figures[len ?: 1];
	struct hpdisp_numeral numeral;
	bool hex = false;

	for (unsigned int x = 0; x < row->columns; x++)
		hex |= row->can[x] & HPDISP_DIGIT_HEX;
	hpdisp_numeral_read(&numeral, text, len, hex, figures);
	return hpdisp_number_format(row, &numeral, cells, why);
}

char *read_digit(char *out, u16 can, const struct hpdisp_cell *cell)
{
	bool point = cell->flags & HPDISP_CELL_POINT;

	if (point && (can & HPDISP_DIGIT_POINT_LEFT))
		*out++ = '.';
	if (cell->flags & HPDISP_CELL_PLUS)
		*out++ = '+';
	if (cell->flags & HPDISP_CELL_MINUS)
		*out++ = '-';
	if (cell->flags & HPDISP_CELL_CODE)
		*out++ = "0123456789ABCDEF"[cell->code];
	if (!(cell->flags & ~HPDISP_CELL_POINT))
		*out++ = ' ';
	if (point && (can & HPDISP_DIGIT_POINT_RIGHT))
		*out++ = '.';
	*out = '\0';
	return out;
}

void read_digits(char *out, const struct hpdisp_number_row *row, const struct hpdisp_cell *cells)
{
	for (unsigned int x = 0; x < row->columns; x++)
		out = read_digit(out, row->can[x], &cells[x]);
}

unsigned int roll(u32 *seed, unsigned int bound)
{
	*seed = *seed * 1664525 + 1013904223;
	return (u64)*seed * bound >> 32;
}
