// SPDX-License-Identifier: GPL-2.0

#include "shape.h"

unsigned int hpdisp_rom_dots(const struct hpdisp_shape *shape, u8 code)
{
	const struct hpdisp_rom *rom = shape->part.rom;

	return rom->dots ? rom->dots(code) : HPDISP_GLYPH_DOTS;
}

void hpdisp_shape_init(struct hpdisp_shape *shape, const struct hpdisp_part *part,
		       unsigned int rows, bool heat_sink, bool upside_down)
{
	*shape = (struct hpdisp_shape){
		.part = *part,
		/* A ROM's characters cannot be turned. */
		.charset = { upside_down ? NULL : part->rom, part->can & HPDISP_CAN_GLYPHS },
		.cells = part->modules * part->module_cells,
		.columns = part->modules / rows * part->module_cells,
		.rows = rows,
		.can_flash = true,
		.power_guard = part->rated_dots && !heat_sink,
		.upside_down = upside_down,
	};

	/* Dark cells are all that software needs for flashing, blinking and on or off. */
	for (unsigned int i = 0; part->digits && i < shape->cells; i++) {
		if (!(part->digits[i] & HPDISP_DIGIT_BLANK))
			shape->can_flash = false;
		if (part->digits[i] & HPDISP_DIGIT_HEX)
			shape->hex = true;
	}

	if (part->levels)
		shape->max_brightness = part->max_brightness;
	else
		shape->max_brightness = shape->can_flash || part->can & HPDISP_CAN_BLANK_ALL;

	for (unsigned int i = 0; i < HPDISP_ASCII_CHARS; i++) {
		int code = hpdisp_charset_code(&shape->charset, ' ' + i);

		shape->ascii_code[i] = code;
		shape->ascii_lit[i] = code < 0 ? 0 : hpdisp_rom_dots(shape, code);
	}
}
