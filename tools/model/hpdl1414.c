// SPDX-License-Identifier: GPL-2.0
/*
 * The HPDL-1414 and DL-1414, with each sheet's times for its highest temperature. The 5x7 DLx1414
 * has no sheet, and is given the slower of the two.
 */
#include <string.h>

#include "font.h"
#include "latch.h"
#include "segments.h"

#define CELLS	4
#define PIN_A0	8
#define DATA	0x7f
#define ADDRESS	(3 << PIN_A0)

enum part_kind {
	PART_HP,
	PART_LITRONIX,
	PART_DOTS,
};

struct hpdl1414 {
	struct latches latches;
	uint8_t lit[MODEL_MAX_MODULES * CELLS];	/* segments, in cells that were written */
};

static void show(struct model *m, int index, int code)
{
	struct model_cell cell = model_dark_cell;

	cell.code = code;
	if (m->traits.face == MODEL_DOTS) {
		cell.ch = m->rom_chars[code];
		memcpy(cell.dots, m->rom[code], sizeof(cell.dots));
	} else {
		model_light_segments(&cell);
	}
	cell.permille = 1000;
	model_show(m, index, &cell);
}

static void load(struct model *m, int module)
{
	int index = module * CELLS + CELLS - 1 - ((m->high & ADDRESS) >> PIN_A0);
	struct hpdl1414 *s = m->state;

	show(m, index, m->high & DATA);
	s->lit[index] = __builtin_popcount(m->cells[index].segments);
	model_peak(&m->stats.peak_segments, s->lit[index]);
}

static const struct latch_spec specs[] = {
	[PART_HP] = {
		.data = DATA,
		.address = ADDRESS,
		.width = { "t_W", "WR low", 130, false },
		.data_setup = { "t_DS", "data set-up", 80, false },
		.data_hold = { "t_DH", "data hold", 50, false },
		.cycle = { "t_ACC", "the write cycle", 200, false },
		.address_delay = { "t_WD", "address set-up to WR falling", 20, false },
		.address_setup = { "t_AS", "address set-up to WR rising", 150, false },
		.address_hold = { "t_AH", "address hold", 50, false },
		.load = load,
	},
	[PART_LITRONIX] = {
		.data = DATA,
		.address = ADDRESS,
		.width = { "t_W", "WR low", 375, false },
		.data_setup = { "t_DS", "data set-up", 300, false },
		.data_hold = { "t_DH", "data hold", 100, false },
		.cycle = { "t_ACC", "the write cycle", 450, false },
		.address_delay = { "t_WD", "address set-up to WR falling", 125, false },
		.address_setup = { "t_AS", "address set-up to WR rising", 500, false },
		.address_hold = { "t_AH", "address hold", 100, false },
		.load = load,
	},
};

static const struct latch_spec *spec_of(const struct model *m)
{
	return &specs[m->part->kind == PART_HP ? PART_HP : PART_LITRONIX];
}

static void hpdl1414_step(struct model *m, const struct step *step)
{
	struct hpdl1414 *s = m->state;

	model_latch_step(m, spec_of(m), &s->latches, step);
}

static void hpdl1414_power_up(struct model *m)
{
	struct hpdl1414 *s = m->state;

	for (int i = 0; i < m->cell_count; i++)
		show(m, i, m->config.starts_blank ? ' ' : '!' + model_garbage(i) % ('_' - '!'));
	model_latch_power_up(m, spec_of(m), &s->latches);
}

static void hpdl1414_scramble(struct model *m, unsigned int seed)
{
	struct hpdl1414 *s = m->state;

	for (int i = 0; i < m->cell_count; i++) {
		show(m, i, model_garbage(seed + i) & DATA);
		s->lit[i] = 0;
	}
}

static void hpdl1414_update_stats(struct model *m)
{
	struct hpdl1414 *s = m->state;

	for (int i = 0; i < m->cell_count; i++)
		model_peak(&m->stats.peak_segments, s->lit[i]);
}

static const struct part parts[] = {
	{ "hpdl-1414", RED, PART_HP },
	{ "dl1414", RED, PART_LITRONIX },
	{ "dlg1414", GREEN, PART_DOTS },
	{ "dlo1414", BRIGHT_RED, PART_DOTS },
	{ "dlr1414", RED, PART_DOTS },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "D%d" },
	{ "address", .pin = "A%d" },
	{ "write", .pin = "WR%d", .active_low = true, .counts_modules = true },
	{}
};

static void hpdl1414_describe(const struct part *part, struct model_traits *traits)
{
	traits->face = part->kind == PART_DOTS ? MODEL_DOTS : MODEL_SEGMENTS;
}

const struct family model_family_1414 = {
	.id = MODEL_1414,
	.traits = {
		.cells = CELLS,
		.strobe = "WR",
		.essential = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "A0", "A1" },
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hpdl-1414" },
	.state_size = sizeof(struct hpdl1414),
	.pins = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", [PIN_A0] = "A0", "A1" },
	.bus = DATA | ADDRESS,
	.describe = hpdl1414_describe,
	.init = model_load_ascii_rom,
	.power_up = hpdl1414_power_up,
	.step = hpdl1414_step,
	.scramble = hpdl1414_scramble,
	.update_stats = hpdl1414_update_stats,
};
