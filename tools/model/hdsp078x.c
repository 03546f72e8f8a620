// SPDX-License-Identifier: GPL-2.0
/* The numeric and hexadecimal digits, and the over-range cell, which is only LEDs. */
#include <string.h>

#include "latch.h"

enum {
	PIN_DP = 4,
	PIN_BL,
	PIN_PLUS,
	PIN_MINUS,
	PIN_ONE,
	PIN_ODP,
};

#define DIGIT		0x0f
#define OVER_RANGE	(BIT(PIN_PLUS) | BIT(PIN_MINUS) | BIT(PIN_ONE) | BIT(PIN_ODP))
#define NOT_WRITTEN	0x80

enum part_kind {
	PART_RIGHT_POINT,
	PART_LEFT_POINT,
	PART_HEX,
	PART_TIL311,		/* hexadecimal, with a bare LED for a point on either side */
	PART_OVER_RANGE,
};

struct hdsp078x {
	struct latches latches;
	uint8_t held[MODEL_MAX_MODULES];	/* D0-D3 and DP, or NOT_WRITTEN */
};

static const uint16_t numeric[] = u"0123456789█  -  ";
static const uint16_t glyphs[] = u"0123456789ABCDEF█-";

static const char *const sheet[] = {
	".##. ...# ###. ###. #... #### .##. #### .##. .##. .##. ###. .### ###. #### #### #### ....",
	"#..# ...# ...# ...# #..# #... #... ...# #..# #..# #..# #..# #... #..# #... #... #..# ....",
	"#..# ...# ...# ...# #..# #... #... ...# #..# #..# #..# #..# #... #..# #... #... #..# ....",
	"#..# ...# .##. .##. #### ###. ###. ...# .##. .### #### ###. #... #..# ###. ###. #### ####",
	"#..# ...# #... ...# ...# ...# #..# ...# #..# ...# #..# #..# #... #..# #... #... #..# ....",
	"#..# ...# #... ...# ...# ...# #..# ...# #..# ...# #..# #..# #... #..# #... #... #..# ....",
	".##. ...# #### ###. ...# ###. .##. ...# .##. .##. #..# ###. .### ###. #### #... #### ....",
};

static int count_digits(const struct model *m)
{
	return m->part->kind == PART_OVER_RANGE ? 0 : m->config.modules;
}

static bool has_over_range(const struct model *m)
{
	return model_is_over_range(m, 0);
}

static void show_over_range(struct model *m)
{
	bool upright = m->high & BIT(PIN_PLUS), bar = m->high & BIT(PIN_MINUS);
	struct model_cell cell = model_dark_cell;

	if (m->high & BIT(PIN_ONE)) {
		cell.ch = '1';
		memset(cell.dots, 0x01, sizeof(cell.dots));
	}
	if (upright) {
		cell.dots[2] |= 0x08;
		cell.dots[4] |= 0x08;
		cell.sign = '|';
	}
	if (bar) {
		cell.dots[3] |= 0x1c;
		cell.sign = upright ? '+' : '-';
	}
	cell.point_right = m->high & BIT(PIN_ODP);
	cell.permille = 1000;
	model_show(m, 0, &cell);
}

static void light_digit(const struct model *m, uint8_t held, struct model_cell *cell)
{
	bool point = !(held & BIT(PIN_DP));

	cell->ch = m->traits.hexadecimal ? glyphs[cell->code] : numeric[cell->code];
	for (int i = 0; glyphs[i]; i++) {
		if (glyphs[i] == cell->ch)
			memcpy(cell->dots, m->rom[i], sizeof(cell->dots));
	}
	cell->point_left = point && m->part->kind == PART_LEFT_POINT;
	cell->point_right = point && m->part->kind == PART_RIGHT_POINT;
	cell->permille = model_unblanked_permille(m);
}

static void show_digit(struct model *m, int digit)
{
	struct model_cell cell = model_dark_cell;
	struct hdsp078x *s = m->state;

	if (s->held[digit] != NOT_WRITTEN) {
		cell.code = s->held[digit] & DIGIT;
		if (model_unblanked_permille(m) && !m->own_high[PIN_BLANK + digit])
			light_digit(m, s->held[digit], &cell);
	}
	if (m->part->kind == PART_TIL311) {
		cell.point_left = !m->own_high[PIN_LEFT_POINT + digit];
		cell.point_right = !m->own_high[PIN_RIGHT_POINT + digit];
		if (!cell.permille && (cell.point_left || cell.point_right))
			cell.permille = 1000;
	}
	model_show(m, digit + has_over_range(m), &cell);
}

static void show_digits(struct model *m)
{
	for (int digit = 0; digit < count_digits(m); digit++)
		show_digit(m, digit);
}

static void hold(struct model *m, int digit, uint32_t pins)
{
	struct hdsp078x *s = m->state;

	if (!m->connected[PIN_DP] || (digit < 64 && m->config.dp_unwired >> digit & 1))
		pins |= BIT(PIN_DP);
	s->held[digit] = pins & (DIGIT | BIT(PIN_DP));
}

static void load(struct model *m, int digit)
{
	hold(m, digit, m->high);
	show_digit(m, digit);
}

/* The 5082-7300's sheet gives the same set-up and hold, and no pulse width. */
static const struct latch_spec hp = {
	.data = DIGIT | BIT(PIN_DP),
	.width = { "t_W", "the latch enable low", 100, false },
	.data_setup = { "t_SETUP", "data set-up", 50, false },
	.data_hold = { "t_HOLD", "data hold", 50, false },
	.load = load,
};

static const struct latch_spec til311 = {
	.data = DIGIT | BIT(PIN_DP),
	.width = { "t_W", "the latch enable low", 40, false },
	.data_setup = { "t_SETUP", "data set-up", 50, false },
	.data_hold = { "t_HOLD", "data hold", 40, false },
	.load = load,
};

static const struct latch_spec *spec_of(const struct model *m)
{
	return m->part->kind == PART_TIL311 ? &til311 : &hp;
}

static void hdsp078x_step(struct model *m, const struct step *step)
{
	struct hdsp078x *s = m->state;

	model_latch_step(m, spec_of(m), &s->latches, step);

	if (step->moved & OVER_RANGE)
		show_over_range(m);
	if (step->moved & BIT(PIN_BL))
		show_digits(m);
	for (int i = 0; i < step->count; i++) {
		if (step->pins[i] >= PIN_BLANK)
			show_digit(m, MODULE_OF(step->pins[i]));
	}
}

static void hdsp078x_power_up(struct model *m)
{
	struct hdsp078x *s = m->state;

	if (has_over_range(m))
		show_over_range(m);
	for (int digit = 0; digit < count_digits(m); digit++) {
		uint8_t garbage = model_garbage(digit);

		if (m->config.starts_blank)
			s->held[digit] = NOT_WRITTEN;
		else
			hold(m, digit, (1 + garbage % 9) | (garbage & BIT(PIN_DP)));
		show_digit(m, digit);
	}
	model_latch_power_up(m, spec_of(m), &s->latches);
}

static void hdsp078x_scramble(struct model *m, unsigned int seed)
{
	for (int digit = 0; digit < count_digits(m); digit++) {
		hold(m, digit, model_garbage(seed + digit));
		show_digit(m, digit);
	}
}

static void hdsp078x_init(struct model *m)
{
	for (int i = 0; glyphs[i]; i++)
		model_read_glyph(sheet, ARRAY_SIZE(glyphs), 4, i, m->rom[i]);

	if (!count_digits(m))
		m->absent = DIGIT | BIT(PIN_DP) | BIT(PIN_BL);
	else
		m->absent = m->traits.hexadecimal ? BIT(PIN_DP) : BIT(PIN_BL);
	if (!has_over_range(m))
		m->absent |= OVER_RANGE;
	if (!count_digits(m))
		m->absent_banks |= BIT(BANK(PIN_STROBE));
	if (!m->traits.hexadecimal)
		m->absent_banks |= BIT(BANK(PIN_BLANK));
	if (m->part->kind != PART_TIL311)
		m->absent_banks |= BIT(BANK(PIN_LEFT_POINT)) | BIT(BANK(PIN_RIGHT_POINT));
}

static const struct part parts[] = {
	{ "hdsp-0781", BRIGHT_RED, PART_RIGHT_POINT },
	{ "hdsp-0782", BRIGHT_RED, PART_LEFT_POINT },
	{ "hdsp-0783", BRIGHT_RED, PART_OVER_RANGE },
	{ "hdsp-0784", BRIGHT_RED, PART_HEX },
	{ "hdsp-0791", BRIGHT_RED, PART_RIGHT_POINT },
	{ "hdsp-0792", BRIGHT_RED, PART_LEFT_POINT },
	{ "hdsp-0794", BRIGHT_RED, PART_HEX },
	{ "hdsp-0881", YELLOW, PART_RIGHT_POINT },
	{ "hdsp-0883", YELLOW, PART_OVER_RANGE },
	{ "hdsp-0884", YELLOW, PART_HEX },
	{ "hdsp-0981", GREEN, PART_RIGHT_POINT },
	{ "hdsp-0983", GREEN, PART_OVER_RANGE },
	{ "hdsp-0984", GREEN, PART_HEX },
	{ "5082-7300", RED, PART_RIGHT_POINT },
	{ "5082-7302", RED, PART_LEFT_POINT },
	{ "5082-7304", RED, PART_OVER_RANGE },
	{ "5082-7340", RED, PART_HEX },
	{ "til311", RED, PART_TIL311 },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "D%d" },
	{ "latch", .pin = "LE%d", .active_low = true, .counts_modules = true },
	{ "dp", .pin = "DP", .active_low = true },
	{ "blank", .pin = "BL%d", .lone_pin = "BL" },
	{ "plus", .pin = "PLUS" },
	{ "minus", .pin = "MINUS" },
	{ "one", .pin = "ONE" },
	{}
};

static const struct model_lines over_range_lines[] = {
	{ "dp", .pin = "ODP" },
	{}
};

static const struct model_lines til311_lines[] = {
	{ "dp", .pin = "DPR%d", .active_low = true },
	{ "left-dp", .pin = "DPL%d", .active_low = true },
	{}
};

static void hdsp078x_describe(const struct part *part, struct model_traits *traits)
{
	traits->hexadecimal = part->kind == PART_HEX || part->kind == PART_TIL311;
	traits->over_range = part->kind == PART_OVER_RANGE;
}

static const struct model_lines *hdsp078x_own_lines(const struct part *part)
{
	if (part->kind == PART_TIL311)
		return til311_lines;
	return part->kind == PART_OVER_RANGE ? over_range_lines : NULL;
}

const struct family model_family_078X = {
	.id = MODEL_078X,
	.traits = {
		.cells = 1,
		.face = MODEL_DIGITS,
		.strobe = "LE",
		.essential = { "D0", "D1", "D2", "D3" },
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hdsp-0781", "hdsp-0784", "til311", "hdsp-0783" },
	.state_size = sizeof(struct hdsp078x),
	.pins = { "D0", "D1", "D2", "D3", "DP", "BL", "PLUS", "MINUS", "ONE", "ODP" },
	.own_pins = { [BANK(PIN_BLANK)] = "BL", [BANK(PIN_LEFT_POINT)] = "DPL", "DPR" },
	.pulled_high = BIT(PIN_DP),
	.bus = DIGIT,
	.external = OVER_RANGE,
	.blank_pin = PIN_BL,
	.blanks_when_high = true,
	.describe = hdsp078x_describe,
	.own_lines = hdsp078x_own_lines,
	.init = hdsp078x_init,
	.power_up = hdsp078x_power_up,
	.step = hdsp078x_step,
	.show = show_digits,
	.scramble = hdsp078x_scramble,
};
