// SPDX-License-Identifier: GPL-2.0

#include "font-names.h"
#include "lib/unicode.h"
#include "reading.h"

static char *put_cell(char *out, const struct model_cell *cell)
{
	if (cell->point_left)
		*out++ = '.';
	if (cell->sign)
		*out++ = cell->sign;
	if (cell->ch != ' ' || !cell->sign)
		out = utf8_put(out, cell->ch ?: font_name(cell->dots));
	if (cell->point_right)
		*out++ = '.';
	return out;
}

void reading_take(struct reading *reading, const struct model *model)
{
	int cells = model_cells(model), columns = cells / model_rows(model);
	char *out = reading->text;

	reading->permille = 0;
	reading->flashes = false;
	for (int i = 0; i < cells; i++) {
		struct model_cell cell;

		model_look(model, i, &cell);
		out = put_cell(out, &cell);
		reading->flashes |= cell.flashing;
		if (cell.permille > reading->permille &&
		    (cell.ch != ' ' || cell.sign || cell.point_left || cell.point_right))
			reading->permille = cell.permille;

		if ((i + 1) % columns)
			continue;
		while (out > reading->text && out[-1] == ' ')
			out--;
		*out++ = '\n';
	}
	out[-1] = '\0';
}
