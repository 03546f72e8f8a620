// SPDX-License-Identifier: GPL-2.0
/* The HPDL-1414, with the times that the datasheet gives for 70 °C. */
#include "latch.h"

#define CELLS	4
#define PIN_A0	8
#define DATA	0x7f
#define ADDRESS	(3 << PIN_A0)

#define TOP	(SEG_A1 | SEG_A2)
#define MIDDLE	(SEG_G1 | SEG_G2)
#define BOTTOM	(SEG_D1 | SEG_D2)
#define LEFT	(SEG_E | SEG_F)
#define STEM	(SEG_N | SEG_S)
#define RIGHT	(SEG_B | SEG_C)
#define SLASH	(SEG_NE | SEG_SW)
#define SLOSH	(SEG_NW | SEG_SE)

struct hpdl1414 {
	struct latches latches;
	uint8_t lit[MODEL_MAX_MODULES * CELLS];	/* segments, in cells that were written */
};

static const uint32_t font[128] = {
	['!'] = SEG_N | SEG_DP,
	['"'] = SEG_F | SEG_N,
	['#'] = STEM | RIGHT | MIDDLE | BOTTOM,
	['$'] = TOP | SEG_F | MIDDLE | SEG_C | BOTTOM | STEM,
	['%'] = SEG_A1 | SEG_F | SEG_G1 | SLASH | SEG_G2 | SEG_C | SEG_D2,
	['&'] = SEG_A1 | SEG_N | SLOSH | SEG_G1 | SEG_E | BOTTOM,
	['\''] = SEG_NE,
	['('] = SEG_NE | SEG_SE,
	[')'] = SEG_NW | SEG_SW,
	['*'] = STEM | MIDDLE | SLASH | SLOSH,
	['+'] = STEM | MIDDLE,
	[','] = SEG_SW,
	['-'] = MIDDLE,
	['.'] = SEG_DP,
	['/'] = SLASH,
	['0'] = TOP | LEFT | RIGHT | BOTTOM | SLASH,
	['1'] = SEG_A1 | STEM | BOTTOM,
	['2'] = TOP | SEG_B | MIDDLE | SEG_E | BOTTOM,
	['3'] = TOP | RIGHT | SEG_G2 | BOTTOM,
	['4'] = SEG_F | MIDDLE | RIGHT,
	['5'] = TOP | SEG_F | SEG_G1 | SEG_SE | BOTTOM,
	['6'] = TOP | LEFT | MIDDLE | SEG_C | BOTTOM,
	['7'] = TOP | RIGHT,
	['8'] = TOP | LEFT | RIGHT | MIDDLE | BOTTOM,
	['9'] = TOP | SEG_F | RIGHT | MIDDLE | BOTTOM,
	[':'] = SEG_G1 | SEG_D1,
	[';'] = SEG_A1 | SEG_SW,
	['<'] = SEG_G1 | SEG_NE | SEG_SE,
	['='] = MIDDLE | BOTTOM,
	['>'] = SEG_G2 | SEG_NW | SEG_SW,
	['?'] = TOP | SEG_B | SEG_G2 | SEG_S,
	['@'] = TOP | LEFT | BOTTOM | SEG_B | SEG_N | SEG_G2,
	['A'] = TOP | LEFT | RIGHT | MIDDLE,
	['B'] = TOP | STEM | RIGHT | SEG_G2 | BOTTOM,
	['C'] = TOP | LEFT | BOTTOM,
	['D'] = TOP | STEM | RIGHT | BOTTOM,
	['E'] = TOP | LEFT | SEG_G1 | BOTTOM,
	['F'] = TOP | LEFT | SEG_G1,
	['G'] = TOP | LEFT | BOTTOM | SEG_C | SEG_G2,
	['H'] = LEFT | MIDDLE | RIGHT,
	['I'] = TOP | STEM | BOTTOM,
	['J'] = RIGHT | BOTTOM | SEG_E,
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
	['['] = SEG_A2 | STEM | SEG_D2,
	['\\'] = SLOSH,
	[']'] = SEG_A1 | STEM | SEG_D1,
	['^'] = SEG_SW | SEG_SE,
	['_'] = BOTTOM,
};

static void show(struct model *m, int index, int code)
{
	struct model_cell cell = model_dark_cell;

	cell.code = code;
	cell.segments = font[code];
	cell.ch = cell.segments ? code : ' ';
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

static const struct rule t_as = { "t_AS", "address set-up to WR rising", 150, false };
static const struct rule t_wd = { "t_WD", "address set-up to WR falling", 20, false };
static const struct rule t_w = { "t_W", "WR low", 130, false };
static const struct rule t_ds = { "t_DS", "data set-up", 80, false };
static const struct rule t_dh = { "t_DH", "data hold", 50, false };
static const struct rule t_ah = { "t_AH", "address hold", 50, false };
static const struct rule t_acc = { "t_ACC", "the write cycle", 200, false };

static const struct rule address_moved = {
	"address-moved", "an address line moved while WR was low", 0, false
};

static const struct latch_spec spec = {
	.data = DATA,
	.address = ADDRESS,
	.width = &t_w,
	.data_setup = &t_ds,
	.data_hold = &t_dh,
	.cycle = &t_acc,
	.address_delay = &t_wd,
	.address_setup = &t_as,
	.address_hold = &t_ah,
	.address_moved = &address_moved,
	.load = load,
};

static void hpdl1414_step(struct model *m, const struct step *step)
{
	struct hpdl1414 *s = m->state;

	model_latch_step(m, &spec, &s->latches, step);
}

static void hpdl1414_power_up(struct model *m)
{
	struct hpdl1414 *s = m->state;

	for (int i = 0; i < m->cell_count; i++)
		show(m, i, m->config.starts_blank ? ' ' : '!' + model_garbage(i) % ('_' - '!'));
	model_latch_power_up(m, &spec, &s->latches);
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
	{ "hpdl-1414", RED, 0 },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "D%d" },
	{ "address", .pin = "A%d" },
	{ "write", .pin = "WR%d", .active_low = true, .counts_modules = true },
	{}
};

static const struct telltale telltales[] = {
	{ "hpdl-1414", { "WR" } },
	{}
};

const struct family model_family_1414 = {
	.id = MODEL_1414,
	.traits = {
		.cells = CELLS,
		.face = MODEL_SEGMENTS,
		.strobe = "WR",
		.essential = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "A0", "A1" },
	},
	.parts = parts,
	.lines = lines,
	.telltales = telltales,
	.state_size = sizeof(struct hpdl1414),
	.pins = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", [PIN_A0] = "A0", "A1" },
	.own_pins = { "WR" },
	.bus = DATA | ADDRESS,
	.power_up = hpdl1414_power_up,
	.step = hpdl1414_step,
	.scramble = hpdl1414_scramble,
	.update_stats = hpdl1414_update_stats,
};
