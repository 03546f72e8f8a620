// SPDX-License-Identifier: GPL-2.0
/* The cells as a person sees them, and their reading as text. */
#include <string.h>

#include "chip.h"

const struct model_cell model_dark_cell = { .ch = ' ', .code = -1, .udc = -1 };

static bool look_alike(const struct model_cell *a, const struct model_cell *b)
{
	return a->ch == b->ch && !memcmp(a->dots, b->dots, sizeof(a->dots)) &&
	       a->segments == b->segments && a->sign == b->sign &&
	       a->point_left == b->point_left && a->point_right == b->point_right &&
	       a->cursor == b->cursor && a->flashing == b->flashing &&
	       a->permille == b->permille && (a->ch || a->udc >= 0 || a->code == b->code);
}

void model_show(struct model *m, int index, const struct model_cell *cell)
{
	if (!m->changed && !look_alike(&m->cells[index], cell))
		m->changed = true;
	m->cells[index] = *cell;
}

/* A character that stands on its head is none. */
static void turn(const struct model_cell *cell, struct model_cell *turned)
{
	*turned = *cell;
	if (cell->ch != ' ')
		turned->ch = 0;
	for (int row = 0; row < 7; row++) {
		turned->dots[row] = 0;
		for (int x = 0; x < 5; x++)
			turned->dots[row] |= (cell->dots[6 - row] >> x & 1) << (4 - x);
	}
}

void model_look(const struct model *m, int cell, struct model_cell *out)
{
	if (cell < 0 || cell >= m->cell_count)
		*out = model_dark_cell;
	else if (m->config.upside_down && m->traits.face == MODEL_DOTS)
		turn(&m->cells[m->cell_count - 1 - cell], out);
	else
		*out = m->cells[cell];
}

bool model_is_over_range(const struct model *m, int cell)
{
	return !cell && (m->config.over_range || m->traits.over_range);
}

uint8_t model_fitted_dots(const struct model *m, int cell, int row)
{
	static const uint8_t over_range[7] = { 0x01, 0x01, 0x09, 0x1d, 0x09, 0x01, 0x01 };

	if (m->traits.face != MODEL_DIGITS)
		return 0x1f;
	if (model_is_over_range(m, cell))
		return over_range[row];
	return row % 3 ? 0x12 : 0x1e;
}

/* A square root stands in for the screen's gamma, above a floor that stays visible. */
uint32_t model_colour(const struct model *m, int permille)
{
	uint32_t colour = 0;
	int root = 0;

	while (root < 100 && (root + 1) * (root + 1) <= permille * 10)
		root++;

	for (int shift = 0; shift < 24; shift += 8)
		colour |= (m->part->colour >> shift & 0xff) * (root + 20) / 120 << shift;
	return colour;
}

int model_count_dots(const uint8_t *dots)
{
	uint64_t all = 0;

	memcpy(&all, dots, 7);
	return __builtin_popcountll(all);
}

void model_read_glyph(const char *const *sheet, int across, int width, int index, uint8_t *dots)
{
	for (int row = 0; row < 7; row++) {
		const char *line = sheet[index / across * 7 + row] + index % across * (width + 1);

		dots[row] = 0;
		for (int x = 0; x < width; x++)
			dots[row] |= (line[x] == '#') << (4 - x);
	}
}

uint8_t model_garbage(unsigned int seed)
{
	uint32_t x = (seed + 1) * UINT32_C(2654435761);

	return (x ^ x >> 15) * UINT32_C(2246822519) >> 24;
}

/* No ROM holds a character beyond U+FFFF. */
static char *put_utf8(char *p, uint32_t ch)
{
	if (ch < 0x80) {
		*p++ = ch;
		return p;
	}
	if (ch < 0x800) {
		*p++ = 0xc0 | ch >> 6;
	} else {
		*p++ = 0xe0 | ch >> 12;
		*p++ = 0x80 | (ch >> 6 & 0x3f);
	}
	*p++ = 0x80 | (ch & 0x3f);
	return p;
}

const char *model_text(struct model *m)
{
	int columns = m->cell_count / m->config.rows;
	char *p = m->text;

	for (int i = 0; i < m->cell_count; i++) {
		struct model_cell cell;

		model_look(m, i, &cell);
		if (i && i % columns == 0)
			*p++ = '\n';
		if (cell.point_left)
			*p++ = '.';
		if (cell.sign)
			*p++ = cell.sign;
		p = put_utf8(p, cell.ch ?: 0xfffd);
		if (cell.point_right)
			*p++ = '.';
	}
	*p = '\0';
	return m->text;
}
