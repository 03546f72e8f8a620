// SPDX-License-Identifier: GPL-2.0
/*
 * The bus of the 2416 family. CEn stands for all of a module's chip enables.
 * An SLx2016 is a module whose WR is tied to its CE, under the name of WR.
 * Within a step, writes end before the bus moves and begin after it has, so a
 * simultaneous move counts as a time of zero.
 */
#include "hpdl2416-memory.h"

#define ADDRESS		(3 << PIN_A0 | BIT(PIN_CU))

/*
 * A cycle of BL that is this short dims, and no longer flashes. BL resets the scan of a part with
 * segments, so there each cycle counts. Otherwise, and with PWM, which may jitter, a run does.
 */
#define DIMMING_CYCLES	100
#define DIMMING_NS	20000000

/* A host may sleep through a wait as long as this, which the strict clock does not see. */
#define SLEEP_NS	10000

static const struct rule ce_late = { "t_CES", "CE fell after WR", 0, false };
static const struct rule ce_early = { "t_CEH", "CE rose before WR", 0, false };
static const struct rule f_bl = { "f_BL", "BL dims at a rate that upsets the scan", 0, false };
static const struct rule clear_write = { "clear-write", "a write while CLR is low", 0, false };

static const struct rule clear_blanked = {
	"clear-blanked", "CLR did nothing, as BL was low", 0, false
};

static const struct rule no_control = {
	"no-control", "a write with CU low set bits whose meaning no source gives", 0, false
};

static const struct rule address_moved = {
	"address-moved", "an address line or CU moved during a write", 0, false
};

struct port {
	bool writing;
	uint64_t began;		/* 0 for a write that was under way at power-up */
	uint64_t ended;
	uint64_t ce_fell;
};

struct hpdl2416 {
	struct memory memory[MODEL_MAX_MODULES];
	struct port port[MODEL_MAX_MODULES];
	uint64_t address_moved;
	uint64_t data_moved;
	uint64_t wr_fell;
	uint64_t write_ended;
	uint64_t clr_fell;
	uint64_t clr_rose;
	uint64_t clearing_since;	/* in ns */
	bool cleared;			/* since then */
	uint64_t bl_rose;		/* in ns, plus 1 */
	int bl_cycles;			/* in a row, at a rate to avoid */
};

static bool low(const struct model *m, int pin)
{
	return !(m->high & BIT(pin));
}

static bool ce_is_tied(const struct model *m)
{
	return m->config.modules == 1 && m->connected[PIN_WR] && !m->connected[PIN_STROBE] &&
	       !m->config.decoder.lines;
}

static bool ce_low(const struct model *m, int module)
{
	return ce_is_tied(m) || !m->own_high[PIN_STROBE + module];
}

static bool wr_low(const struct model *m, int module)
{
	return m->connected[PIN_WR] ? low(m, PIN_WR) : ce_low(m, module);
}

static bool clears(const struct model *m, uint32_t high)
{
	return !(high & BIT(PIN_CLR)) && (m->part->kind != PART_HPDL || high & BIT(PIN_BL));
}

static void restart_clear(struct model *m)
{
	struct hpdl2416 *s = m->state;

	s->clearing_since = m->now;
	s->cleared = false;
}

static void clear(struct model *m)
{
	struct hpdl2416 *s = m->state;

	s->cleared = true;
	m->stats.clears += m->config.modules;
	for (int module = 0; module < m->config.modules; module++)
		model_2416_clear(m, &s->memory[module]);
}

static void show_all(struct model *m)
{
	struct hpdl2416 *s = m->state;

	for (int module = 0; module < m->config.modules; module++)
		model_2416_show(m, &s->memory[module], module);
}

static uint64_t clear_ends(const struct model *m)
{
	const struct hpdl2416 *s = m->state;

	if (s->cleared || !clears(m, m->high))
		return NO_DEADLINE;
	return s->clearing_since + model_2416_timing(m)->clear.min_ns;
}

static void set_deadline(struct model *m)
{
	struct hpdl2416 *s = m->state;

	m->deadline = clear_ends(m);
	for (int module = 0; module < m->config.modules; module++) {
		uint64_t hot_until = s->memory[module].hot_until;

		if (hot_until && hot_until < m->deadline)
			m->deadline = hot_until;
	}
}

static void judge_write(struct model *m, int module, const struct step *step)
{
	const struct timing *t = model_2416_timing(m);
	struct hpdl2416 *s = m->state;
	struct port *port = &s->port[module];
	bool to_cursor = !(step->was_high & BIT(PIN_CU));

	if (wr_low(m, module)) {
		model_report(m, &ce_early, module);
	} else if (m->part->kind == PART_SLX) {
		model_check(m, &t->width, port->began, module);
	} else {
		model_check(m, &t->width, m->connected[PIN_WR] ? s->wr_fell : port->began, module);
		model_check(m, &t->enable_setup, port->ce_fell, module);
		port->ended = m->stamp;
	}
	model_check(m, &t->address_setup, s->address_moved, module);
	model_check(m, &t->data_setup, s->data_moved, module);
	if (step->was_floating & m->family->bus)
		model_report(m, &model_floating, module);
	if (clears(m, step->was_high) && !(to_cursor && m->part->kind == PART_HPDL))
		model_report(m, &clear_write, module);
	if (to_cursor && m->part->kind == PART_DLX && step->was_high & DATA & ~BIT(0))
		model_report(m, &no_control, module);

	s->write_ended = m->stamp;
	m->stats.writes++;
	m->stats.char_writes += !to_cursor;
	m->stats.control_writes += to_cursor;
}

static void end_write(struct model *m, int module, const struct step *step)
{
	struct hpdl2416 *s = m->state;

	s->port[module].writing = false;
	if (s->port[module].began)
		judge_write(m, module, step);

	/* An HPDL-2416 clears as it scans. The others are held clear. */
	if (m->part->kind == PART_HPDL)
		restart_clear(m);
	else if (clears(m, step->was_high))
		return;
	model_2416_write(&s->memory[module], step->was_high);
	model_2416_show(m, &s->memory[module], module);
}

static void begin_write(struct model *m, int module, const struct step *step)
{
	const struct timing *t = model_2416_timing(m);
	struct hpdl2416 *s = m->state;
	struct port *port = &s->port[module];

	if (m->part->kind != PART_HPDL && !(step->was_high & BIT(PIN_WR)))
		model_report(m, &ce_late, module);
	model_check(m, &t->address_delay, s->address_moved, module);
	model_check(m, &t->cycle, port->began, module);
	model_check(m, &t->clear_disable, s->clr_rose, module);
	port->writing = true;
	port->began = m->stamp;
}

static void move_address(struct model *m)
{
	struct hpdl2416 *s = m->state;

	model_check(m, &model_2416_timing(m)->address_hold, s->write_ended, NO_MODULE);
	s->address_moved = m->stamp;
	for (int module = 0; module < m->config.modules; module++) {
		if (s->port[module].writing && s->port[module].began)
			model_report(m, &address_moved, module);
	}
}

static void move_enable(struct model *m, int module)
{
	struct port *port = &((struct hpdl2416 *)m->state)->port[module];

	if (ce_low(m, module))
		port->ce_fell = m->stamp;
	else
		model_check(m, &model_2416_timing(m)->enable_hold, port->ended, module);
}

/* A pulse that is too short clears nothing. */
static void end_clear(struct model *m, const struct step *step)
{
	const struct rule *rule = &model_2416_timing(m)->clear;
	struct hpdl2416 *s = m->state;
	uint64_t took_ns = m->now - s->clearing_since;

	if (!s->clr_fell)
		return;
	if (rule->min_ns < SLEEP_NS)
		took_ns = m->stamp - s->clr_fell;

	if (!clears(m, step->was_high)) {
		if (!s->cleared)
			model_report(m, &clear_blanked, NO_MODULE);
	} else if (took_ns + m->slack_ns < rule->min_ns) {
		model_report_short(m, rule, NO_MODULE, took_ns, rule->min_ns);
	} else if (!s->cleared) {
		clear(m);
	}
}

static void move_clear(struct model *m, const struct step *step)
{
	struct hpdl2416 *s = m->state;

	if (low(m, PIN_CLR)) {
		s->clr_fell = m->stamp;
		restart_clear(m);
	} else {
		end_clear(m, step);
		s->clr_rose = m->stamp;
	}
}

static void unblank(struct model *m)
{
	struct hpdl2416 *s = m->state;
	uint64_t period_ns = m->now + 1 - s->bl_rose;
	bool each_counts = m->traits.face == MODEL_SEGMENTS && !m->config.dimmed;
	int run = each_counts ? 1 : DIMMING_CYCLES;

	if (!s->bl_rose || period_ns + m->slack_ns >= DIMMING_NS ||
	    period_ns <= model_2416_timing(m)->longest_dimming_ns + m->slack_ns)
		s->bl_cycles = 0;
	else if (s->bl_cycles < run && ++s->bl_cycles == run)
		model_report(m, &f_bl, NO_MODULE);
	s->bl_rose = m->now + 1;

	if (m->part->kind == PART_HPDL && !s->cleared)
		restart_clear(m);
}

static void hpdl2416_step(struct model *m, const struct step *step)
{
	struct hpdl2416 *s = m->state;

	for (int module = 0; module < m->config.modules; module++) {
		if (s->port[module].writing && !(ce_low(m, module) && wr_low(m, module)))
			end_write(m, module, step);
	}

	if (step->moved & ADDRESS)
		move_address(m);
	if (step->moved & DATA) {
		model_check(m, &model_2416_timing(m)->data_hold, s->write_ended, NO_MODULE);
		s->data_moved = m->stamp;
	}
	if (step->moved & BIT(PIN_CLR))
		move_clear(m, step);
	if (step->moved & m->high & BIT(PIN_BL))
		unblank(m);
	if (step->moved & ~m->high & BIT(PIN_WR))
		s->wr_fell = m->stamp;
	for (int i = 0; i < step->count; i++)
		move_enable(m, MODULE_OF(step->pins[i]));

	for (int module = 0; module < m->config.modules; module++) {
		if (!s->port[module].writing && ce_low(m, module) && wr_low(m, module))
			begin_write(m, module, step);
	}
	if (step->moved & (BIT(PIN_CUE) | BIT(PIN_CLR) | BIT(PIN_BL)))
		show_all(m);
	set_deadline(m);
}

static void hpdl2416_expire(struct model *m)
{
	if (m->now >= clear_ends(m))
		clear(m);
	show_all(m);
	set_deadline(m);
}

static void hpdl2416_power_up(struct model *m)
{
	struct hpdl2416 *s = m->state;

	for (int module = 0; module < m->config.modules; module++) {
		model_2416_power_up(m, &s->memory[module], module);
		s->port[module].writing = ce_low(m, module) && wr_low(m, module);
	}
	restart_clear(m);
	show_all(m);
}

static void hpdl2416_scramble(struct model *m, unsigned int seed)
{
	struct hpdl2416 *s = m->state;

	for (int module = 0; module < m->config.modules; module++) {
		model_2416_scramble(&s->memory[module], seed + module * sizeof(struct memory));
		if (s->cleared && clears(m, m->high))
			model_2416_clear(m, &s->memory[module]);
	}
	show_all(m);
}

static uint8_t hpdl2416_control_word(const struct model *m, int module)
{
	const struct hpdl2416 *s = m->state;

	return model_2416_has_control(m) ? s->memory[module].control : 0;
}

static const struct part parts[] = {
	{ "hpdl-2416", RED, PART_HPDL },
	{ "dl2416t", RED, PART_DL2416T },
	{ "dl3416", RED, PART_DL3416 },
	{ "hdla-2416", ORANGE, PART_HDLX },
	{ "hdlg-2416", GREEN, PART_HDLX },
	{ "hdlo-2416", BRIGHT_RED, PART_HDLX },
	{ "hdls-2416", RED, PART_HDLX },
	{ "hdlu-2416", RED, PART_HDLU },
	{ "hdly-2416", YELLOW, PART_HDLX },
	{ "dlg2416", GREEN, PART_DLX },
	{ "dlo2416", BRIGHT_RED, PART_DLX },
	{ "dlr2416", RED, PART_DLX },
	{ "dlg3416", GREEN, PART_DLX },
	{ "dlo3416", BRIGHT_RED, PART_DLX },
	{ "dlr3416", RED, PART_DLX },
	{ "slg2016", GREEN, PART_SLX },
	{ "slo2016", BRIGHT_RED, PART_SLX },
	{ "slr2016", RED, PART_SLX },
	{ "sly2016", YELLOW, PART_SLX },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "D%d" },
	{ "address", .pin = "A%d" },
	{ "chip-enable", .pin = "CE%d", .active_low = true, .counts_modules = true },
	{ "write", .pin = "WR", .active_low = true },
	{ "cursor-select", .pin = "CU", .active_low = true },
	{ "cursor-enable", .pin = "CUE" },
	{ "clear", .pin = "CLR", .active_low = true },
	{ "blank", .pin = "BL", .active_low = true },
	{}
};

static const struct model_lines slx_lines[] = {
	{ "write", .pin = "WR%d", .active_low = true, .counts_modules = true },
	{}
};

static void hpdl2416_describe(const struct part *part, struct model_traits *traits)
{
	traits->face = part->kind >= PART_HDLX ? MODEL_DOTS : MODEL_SEGMENTS;
	if (part->kind == PART_SLX)
		traits->strobe = "WR";
}

static const struct model_lines *hpdl2416_own_lines(const struct part *part)
{
	return part->kind == PART_SLX ? slx_lines : NULL;
}

static void hpdl2416_init(struct model *m)
{
	model_2416_load_rom(m);
	if (m->part->kind == PART_SLX)
		m->absent = BIT(PIN_WR) | BIT(PIN_CU) | BIT(PIN_CUE);
}

const struct family model_family_2416 = {
	.id = MODEL_2416,
	.traits = {
		.cells = CELLS,
		.strobe = "CE",
		.essential = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "A0", "A1" },
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hdlo-2416", "slo2016" },
	.state_size = sizeof(struct hpdl2416),
	.pins = { "D0", "D1", "D2", "D3", "D4", "D5", "D6",
		  [PIN_A0] = "A0", "A1", "CU", "WR", "CUE", "CLR", "BL" },
	.pulled_high = BIT(PIN_CU) | BIT(PIN_WR) | BIT(PIN_CLR) | BIT(PIN_BL),
	.bus = DATA | ADDRESS,
	.blank_pin = PIN_BL,
	.describe = hpdl2416_describe,
	.own_lines = hpdl2416_own_lines,
	.init = hpdl2416_init,
	.power_up = hpdl2416_power_up,
	.step = hpdl2416_step,
	.expire = hpdl2416_expire,
	.show = hpdl2416_expire,
	.scramble = hpdl2416_scramble,
	.update_stats = show_all,
	.control_word = hpdl2416_control_word,
};
