// SPDX-License-Identifier: GPL-2.0
/*
 * A chain of HDSP-200x: one shift register, and an eye that adds up the column
 * pulses. A sweep runs until COL0 lights, or a column that it has already seen.
 * A column that is switched on only while VB is low makes no pulse.
 */
#include <string.h>

#include "chip.h"

enum {
	PIN_COL0,
	PIN_DIN = 5,
	PIN_CLK,
	PIN_VB,
};

#define CELLS		4
#define COLUMNS		5
#define ALL_COLUMNS	0x1f
#define MAX_CELLS	(MODEL_MAX_MODULES * CELLS)
#define PERSISTENCE_NS	UINT64_C(50000000)

struct pulse {
	uint64_t start;
	uint64_t lit_ns;
	bool seen;
};

struct sweep {
	unsigned int columns;
	int last;
	uint64_t start;
	uint64_t last_start;
	uint64_t lit_ns[COLUMNS];
};

struct hdsp200x {
	uint8_t ring[MAX_CELLS * 7];	/* the newest bit is at @head, older ones follow */
	int head;
	uint64_t din_moved;
	uint64_t clk_fell;
	uint64_t clk_rose;
	uint64_t vb_rose;		/* in ns, plus 1 */

	unsigned int on;
	unsigned int lit;
	unsigned int copied;		/* columns whose @dots are what @ring holds */
	uint64_t counted;		/* the time up to which light is added up */
	uint64_t dark_since;		/* plus 1; 0 before the first pulse */
	uint64_t gap_ns;
	struct pulse pulse[COLUMNS];
	struct sweep sweep;
	uint8_t dots[MAX_CELLS][7];
	bool showing;
};

static const struct rule t_setup = { "t_SETUP", "data set-up", 70, false };
static const struct rule t_hold = { "t_HOLD", "data hold", 30, false };
static const struct rule t_wl = { "t_WL", "CLK low", 75, false };
static const struct rule t_wh = { "t_WH", "CLK high", 75, false };
static const struct rule f_clk = { "f_CLK", "the clock period", 200, false };
static const struct rule f_vb = { "f_VB", "the period of VB", 20000, false };
static const struct rule two_columns = { "two-columns", "more than one column is on", 0, true };
static const struct rule shift_lit = { "shift-lit", "data shifted into a lit column", 0, true };

unsigned int model_columns_on(const struct model *m)
{
	if (m->family->id != MODEL_200X)
		return 0;
	return (m->high ^ m->pulled_high) & ALL_COLUMNS;
}

unsigned int model_columns_lit(const struct model *m)
{
	return m->powered && m->high & BIT(PIN_VB) ? model_columns_on(m) : 0;
}

unsigned int model_dots_lit(const struct model *m)
{
	unsigned int columns = __builtin_popcount(model_columns_lit(m)), dots = 0;
	const struct hdsp200x *s = m->state;

	for (int i = 0; columns && i < m->cell_count * 7; i++)
		dots += s->ring[i] * columns;
	return dots;
}

static uint8_t column_bit(int column)
{
	return 0x10 >> column;
}

static void copy_column(struct model *m, int column)
{
	struct hdsp200x *s = m->state;
	uint8_t bit = column_bit(column);
	int at = s->head;

	for (int cell = 0; cell < m->cell_count; cell++) {
		for (int row = 0; row < 7; row++) {
			s->dots[cell][row] = (s->dots[cell][row] & ~bit) | (s->ring[at] ? bit : 0);
			if (++at == m->cell_count * 7)
				at = 0;
		}
	}
	s->copied |= BIT(column);
}

static void show_sweep(struct model *m, uint64_t period_ns)
{
	struct hdsp200x *s = m->state;
	struct model_cell cell = model_dark_cell;
	uint64_t lit_ns = 0, full_ns = __builtin_popcount(s->sweep.columns) * (period_ns ?: 1);
	uint8_t mask = 0;

	for (int column = 0; column < COLUMNS; column++) {
		lit_ns += s->sweep.lit_ns[column];
		if (s->sweep.columns & BIT(column))
			mask |= column_bit(column);
	}
	cell.permille = (lit_ns * 1000 * COLUMNS + full_ns / 2) / full_ns ?: 1;

	for (int i = 0; i < m->cell_count; i++) {
		for (int row = 0; row < 7; row++)
			cell.dots[row] = s->dots[i][row] & mask;
		cell.ch = model_count_dots(cell.dots) ? 0 : ' ';
		m->cells[i] = cell;
	}
	s->showing = true;
	m->changed = true;
}

/* The rating is 20 dots in each cell, each lit for a fifth of the time. */
static void count_load(struct model *m, uint64_t period_ns)
{
	struct hdsp200x *s = m->state;
	uint64_t row_ns[32] = { 0 };

	for (int row = 1; row < 32; row++)
		row_ns[row] = row_ns[row & (row - 1)] + s->sweep.lit_ns[4 - __builtin_ctz(row)];

	for (int first = 0; first < m->cell_count; first += CELLS) {
		uint64_t dot_ns = 0;

		for (int i = 0; i < CELLS * 7; i++)
			dot_ns += row_ns[s->dots[first + i / 7][i % 7]];
		model_peak(&m->stats.peak_load,
			   dot_ns * 1000 * COLUMNS / (CELLS * RATED_DOTS * period_ns));
	}
}

static void count_frame(struct model *m, uint64_t period_ns, int next_column)
{
	struct sweep *sweep = &((struct hdsp200x *)m->state)->sweep;
	struct model_stats *stats = &m->stats;

	if (next_column || !(sweep->columns & 1))
		return;
	if (!stats->frame_min_ns || period_ns < stats->frame_min_ns)
		stats->frame_min_ns = period_ns;
	if (period_ns > stats->frame_max_ns)
		stats->frame_max_ns = period_ns;

	if (sweep->columns != ALL_COLUMNS)
		return;
	stats->frames++;
	stats->frame_sum_ns += period_ns;
	for (int column = 0; column < COLUMNS; column++)
		stats->on_sum_ns[column] += sweep->lit_ns[column];
}

static void end_sweep(struct model *m, int next_column)
{
	struct hdsp200x *s = m->state;
	uint64_t period_ns = s->pulse[next_column].start - s->sweep.start;
	bool joined_midway = !s->showing && !(s->sweep.columns & BIT(next_column));

	if (!joined_midway && (int64_t)period_ns > 0) {
		show_sweep(m, period_ns);
		if (s->sweep.start >= m->stats_since) {
			count_load(m, period_ns);
			count_frame(m, period_ns, next_column);
		}
	}
	memset(&s->sweep, 0, sizeof(s->sweep));
}

static void begin_pulse(struct model *m, int column)
{
	struct hdsp200x *s = m->state;
	struct sweep *sweep = &s->sweep;

	s->pulse[column].seen = true;
	if (s->dark_since && !s->lit)
		s->gap_ns = m->now + 1 - s->dark_since;

	/* Some hosts dim by chopping each column's time. */
	if (sweep->columns && column == sweep->last && s->copied & BIT(column) &&
	    m->now - sweep->last_start < PERSISTENCE_NS)
		return;

	if (sweep->columns && (!column || sweep->columns & BIT(column)))
		end_sweep(m, column);
	if (!sweep->columns)
		sweep->start = s->pulse[column].start;
	sweep->columns |= BIT(column);
	sweep->last = column;
	sweep->last_start = s->pulse[column].start;
}

static void end_pulse(struct model *m, int column)
{
	struct hdsp200x *s = m->state;
	uint64_t lit_ns = s->pulse[column].lit_ns;

	if (lit_ns && (!m->stats.on_min_ns || lit_ns < m->stats.on_min_ns))
		m->stats.on_min_ns = lit_ns;

	/* A run's first sweep shows at once, on an estimate of its period. */
	if (!s->showing && s->sweep.columns == ALL_COLUMNS)
		show_sweep(m, (s->sweep.last_start - s->sweep.start) * COLUMNS / (COLUMNS - 1));
}

static void count_light(struct model *m)
{
	struct hdsp200x *s = m->state;

	for (unsigned int left = s->lit; left; left &= left - 1) {
		int column = __builtin_ctz(left);

		s->sweep.lit_ns[column] += m->now - s->counted;
		s->pulse[column].lit_ns += m->now - s->counted;
		if (s->pulse[column].lit_ns > m->stats.on_max_ns)
			m->stats.on_max_ns = s->pulse[column].lit_ns;
	}
	s->counted = m->now;
}

static void switch_columns(struct model *m, unsigned int on, unsigned int lit)
{
	struct hdsp200x *s = m->state;

	count_light(m);
	if (on & ~s->on && on & (on - 1))
		model_report(m, &two_columns, NO_MODULE);

	for (int column = 0; column < COLUMNS; column++) {
		if (s->on & ~on & BIT(column))
			end_pulse(m, column);
		if (on & ~s->on & BIT(column))
			s->pulse[column] = (struct pulse){ .start = m->now };
	}
	for (int column = 0; column < COLUMNS; column++) {
		if (lit & BIT(column) && !s->pulse[column].seen)
			begin_pulse(m, column);
		if (lit & ~s->copied & BIT(column))
			copy_column(m, column);
	}

	if (lit) {
		m->deadline = s->showing ? NO_DEADLINE : m->now + PERSISTENCE_NS;
	} else if (s->lit) {
		s->dark_since = m->now + 1;
		m->deadline = s->dark_since +
			      (3 * s->gap_ns > PERSISTENCE_NS ? 3 * s->gap_ns : PERSISTENCE_NS);
	}
	s->on = on;
	s->lit = lit;
}

static void hdsp200x_expire(struct model *m)
{
	struct hdsp200x *s = m->state;

	count_light(m);
	if (s->lit) {
		show_sweep(m, m->now - s->sweep.start);
		return;
	}

	s->showing = false;
	memset(&s->sweep, 0, sizeof(s->sweep));
	for (int column = 0; column < COLUMNS; column++)
		s->pulse[column].seen = false;
	for (int i = 0; i < m->cell_count; i++)
		model_show(m, i, &model_dark_cell);
}

static void shift(struct model *m, const struct step *step)
{
	struct hdsp200x *s = m->state;

	model_check(m, &t_wh, s->clk_rose, NO_MODULE);
	model_check(m, &f_clk, s->clk_fell, NO_MODULE);
	model_check(m, &t_setup, s->din_moved, NO_MODULE);
	if (step->was_floating & BIT(PIN_DIN))
		model_report(m, &model_floating, NO_MODULE);

	s->clk_fell = m->stamp;
	s->head = (s->head ?: m->cell_count * 7) - 1;
	s->ring[s->head] = step->was_high >> PIN_DIN & 1;
	s->copied = 0;
}

static void check_vb(struct model *m)
{
	struct hdsp200x *s = m->state;
	uint64_t period_ns = m->now + 1 - s->vb_rose;

	if (s->vb_rose && period_ns + m->slack_ns < f_vb.min_ns)
		model_report_short(m, &f_vb, NO_MODULE, period_ns, f_vb.min_ns);
	s->vb_rose = m->now + 1;
}

static void hdsp200x_step(struct model *m, const struct step *step)
{
	unsigned int on = model_columns_on(m), lit = model_columns_lit(m);
	uint32_t rose = step->moved & m->high;
	struct hdsp200x *s = m->state;

	if (rose & BIT(PIN_CLK)) {
		model_check(m, &t_wl, s->clk_fell, NO_MODULE);
		s->clk_rose = m->stamp;
	} else if (step->moved & BIT(PIN_CLK)) {
		shift(m, step);
		if (lit & s->lit)
			model_report(m, &shift_lit, NO_MODULE);
	}
	if (step->moved & BIT(PIN_DIN)) {
		model_check(m, &t_hold, s->clk_fell, NO_MODULE);
		s->din_moved = m->stamp;
	}
	if (rose & BIT(PIN_VB))
		check_vb(m);
	if (on != s->on || lit != s->lit)
		switch_columns(m, on, lit);
}

static void hdsp200x_power_up(struct model *m)
{
	struct hdsp200x *s = m->state;

	for (int i = 0; i < m->cell_count * 7 && !m->config.starts_blank; i++)
		s->ring[i] = i % 7 == 3 || model_garbage(i) & 1;
	for (int i = 0; i < m->cell_count; i++)
		m->cells[i] = model_dark_cell;
}

static void hdsp200x_init(struct model *m)
{
	if (m->config.columns_active_low)
		m->pulled_high |= ALL_COLUMNS;
}

static const struct part parts[] = {
	{ "hdsp-2000lp", RED, 0 },
	{ "hdsp-2001lp", YELLOW, 0 },
	{ "hdsp-2002lp", BRIGHT_RED, 0 },
	{ "hdsp-2003lp", GREEN, 0 },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "DIN" },
	{ "clock", .pin = "CLK" },
	{ "column", .pin = "COL%d" },
	{ "blank", .pin = "VB", .active_low = true },
	{}
};

const struct family model_family_200X = {
	.id = MODEL_200X,
	.traits = {
		.cells = CELLS,
		.strobe = "CLK",
		.essential = { "DIN", "COL0", "COL1", "COL2", "COL3", "COL4" },
		.chain = true,
		.multiplexed = true,
		.rated = true,
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hdsp-2002lp" },
	.state_size = sizeof(struct hdsp200x),
	.pins = { "COL0", "COL1", "COL2", "COL3", "COL4", "DIN", "CLK", "VB" },
	.pulled_high = BIT(PIN_VB),
	.bus = BIT(PIN_DIN),
	.kept = BIT(PIN_CLK),
	.external = ALL_COLUMNS,
	.init = hdsp200x_init,
	.power_up = hdsp200x_power_up,
	.step = hdsp200x_step,
	.power_down = count_light,
	.expire = hdsp200x_expire,
	.update_stats = count_light,
};
