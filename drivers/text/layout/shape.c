// SPDX-License-Identifier: GPL-2.0

#include "shape.h"

void hpdisp_shape_init(struct hpdisp_shape *shape, const struct hpdisp_part *part,
		       unsigned int rows, bool heat_sink)
{
	*shape = (struct hpdisp_shape){
		.part = *part,
		.charset = { part->rom, part->can & HPDISP_CAN_GLYPHS },
		.cells = part->modules * part->module_cells,
		.columns = part->modules / rows * part->module_cells,
		.rows = rows,
		.can_flash = true,
		.power_guard = part->rated_dots && !heat_sink,
	};

	/* Dark cells are all that software needs for flashing, blinking and on or off. */
	for (unsigned int i = 0; part->digits && i < shape->cells; i++)
		if (!(part->digits[i] & HPDISP_DIGIT_BLANK))
			shape->can_flash = false;

	if (part->levels)
		shape->max_brightness = part->max_brightness;
	else
		shape->max_brightness = shape->can_flash || part->can & HPDISP_CAN_BLANK_ALL;
}
