// SPDX-License-Identifier: GPL-2.0
/*
 * The serial interface of an HCMS-29xx or 39xx, with the times for a 3 V supply,
 * which are the longer. A module is one IC. Within a step CLK moves first, then
 * DIN and RS, and then CE, so a simultaneous move counts as a time of zero.
 */
#include "hcms29xx-memory.h"

enum {
	PIN_DIN,
	PIN_CLK,
	PIN_CE,
	PIN_RS,
	PIN_RST,
	PIN_BL,
};

/* A part's kind */
#define PACKAGE_ICS	0x07
#define SERIES_39XX	0x08

#define T_DOUT_NS	65
#define T_CEDO_NS	45
#define T_DOUTP_NS	30

struct hcms29xx {
	struct chain chain;
	bool control;		/* RS as CE last fell */
	unsigned long bits;	/* shifted and not yet latched */
	uint64_t din_moved;
	uint64_t rs_moved;
	uint64_t ce_fell;
	uint64_t clk_rose;
	uint64_t clk_fell;
	uint64_t shifted;	/* CLK last rose while CE was low */
	uint64_t rst_fell;
};

static const struct rule t_rss = { "t_RSS", "RS set-up to CE", 10, false };
static const struct rule t_rsh = { "t_RSH", "RS hold after CE fell", 10, false };
static const struct rule t_clkce = { "t_CLKCE", "CLK rising to CE falling", 20, false };
static const struct rule t_ces = { "t_CES", "CE low before CLK rose", 55, false };
static const struct rule t_ceh = { "t_CEH", "CE low after CLK rose", 20, false };
static const struct rule t_ds = { "t_DS", "data set-up", 10, false };
static const struct rule t_dh = { "t_DH", "data hold", 10, false };
static const struct rule t_clkh = { "t_CLKH", "CLK high", 100, false };
static const struct rule t_clkl = { "t_CLKL", "CLK low", 100, false };
static const struct rule f_cyc = { "F_CYC", "the clock period", 250, false };
static const struct rule t_rstl = { "t_RSTL", "RST low", 50, false };

static const struct rule not_latched = {
	"not-latched", "CE fell again before a low CLK had latched the last write", 0, false
};

static const struct rule partial_word = {
	"partial-word", "a control write left only part of a byte in an IC", 0, false
};

static const struct rule reset_write = {
	"reset-write", "a control word was sent while RST was low", 0, false
};

static bool is_high(const struct model *m, int pin)
{
	return m->high & BIT(pin);
}

/* Each IC in simultaneous mode delays the bit for those on its left. */
static void check_propagation(struct model *m)
{
	struct rule t_doutp = { "t_DOUTP", "the time for a bit to pass the ICs", 0, false };
	struct hcms29xx *s = m->state;
	uint64_t since = s->din_moved;
	uint32_t delay_ns = 0;

	for (int module = m->config.modules - 1; module > 0; module--) {
		if (!(s->chain.ic[module].word[1] & SIMULTANEOUS)) {
			since = s->bits ? s->shifted : s->ce_fell;
			delay_ns = s->bits ? T_DOUT_NS : T_CEDO_NS;
			continue;
		}
		delay_ns += T_DOUTP_NS;
		if (module > 1 && s->chain.ic[module - 1].word[1] & SIMULTANEOUS)
			continue;
		t_doutp.min_ns = delay_ns + t_ds.min_ns;
		model_check(m, &t_doutp, since, module - 1);
	}
}

static void shift(struct model *m, const struct step *step)
{
	bool bit = step->was_high & BIT(PIN_DIN);
	struct hcms29xx *s = m->state;

	model_check(m, &t_ces, s->ce_fell, NO_MODULE);
	model_check(m, &t_clkl, s->clk_fell, NO_MODULE);
	model_check(m, &f_cyc, s->shifted, NO_MODULE);
	model_check(m, &t_ds, s->din_moved, NO_MODULE);
	if (step->was_floating & BIT(PIN_DIN))
		model_report(m, &model_floating, NO_MODULE);

	if (!s->control) {
		model_hcms_shift_dot(m, &s->chain, bit);
	} else if (step->was_high & BIT(PIN_RST)) {
		check_propagation(m);
		model_hcms_shift_control(m, &s->chain, bit);
	} else if (!s->bits) {
		model_report(m, &reset_write, NO_MODULE);
	}
	s->bits++;
	s->shifted = m->stamp;
}

/* While CE is high, the clock may be serving another chip on the bus. */
static void move_clock(struct model *m, const struct step *step)
{
	struct hcms29xx *s = m->state;

	if (is_high(m, PIN_CLK)) {
		if (!(step->was_high & BIT(PIN_CE)))
			shift(m, step);
		s->clk_rose = m->stamp;
	} else {
		if (s->bits)
			model_check(m, &t_clkh, s->shifted, NO_MODULE);
		s->clk_fell = m->stamp;
	}
}

static void begin_write(struct model *m)
{
	struct hcms29xx *s = m->state;

	model_check(m, &t_rss, s->rs_moved, NO_MODULE);
	model_check(m, &t_clkce, s->clk_rose, NO_MODULE);
	if (m->floating & BIT(PIN_RS))
		model_report(m, &model_floating, NO_MODULE);
	if (s->bits)
		model_report(m, &not_latched, NO_MODULE);

	s->control = is_high(m, PIN_RS);
	s->bits = 0;
	s->ce_fell = m->stamp;
}

static unsigned long bits_to_reach_all(const struct model *m, const struct chain *chain)
{
	unsigned long bits = 8;

	for (int module = 1; module < m->config.modules; module++)
		bits += chain->ic[module].word[1] & SIMULTANEOUS ? 0 : 8;
	return bits;
}

static void latch(struct model *m)
{
	struct hcms29xx *s = m->state;

	if (s->control) {
		if (s->bits % 8 && s->bits < bits_to_reach_all(m, &s->chain))
			model_report(m, &partial_word, NO_MODULE);
		model_hcms_latch_control(m, &s->chain);
		m->stats.control_writes++;
	} else {
		model_hcms_latch_dots(m, &s->chain);
		m->stats.char_writes += s->bits / BITS_PER_CELL;
	}
	m->stats.writes++;
	s->bits = 0;
}

static void move_reset(struct model *m)
{
	struct hcms29xx *s = m->state;

	if (is_high(m, PIN_RST)) {
		model_check(m, &t_rstl, s->rst_fell, NO_MODULE);
		m->stats.resets++;
	} else {
		s->rst_fell = m->stamp;
	}
}

static void show(struct model *m)
{
	struct hcms29xx *s = m->state;

	if (!is_high(m, PIN_RST))
		model_hcms_reset(m, &s->chain);
	s->chain.blanked = is_high(m, PIN_BL);
	model_hcms_show(m, &s->chain);
}

static void hcms29xx_step(struct model *m, const struct step *step)
{
	struct hcms29xx *s = m->state;
	bool latches;

	if (step->moved & BIT(PIN_CLK))
		move_clock(m, step);
	if (step->moved & BIT(PIN_DIN)) {
		model_check(m, &t_dh, s->shifted, NO_MODULE);
		s->din_moved = m->stamp;
	}
	if (step->moved & BIT(PIN_RS)) {
		model_check(m, &t_rsh, s->ce_fell, NO_MODULE);
		s->rs_moved = m->stamp;
	}
	if (step->moved & m->high & BIT(PIN_CE))
		model_check(m, &t_ceh, s->shifted, NO_MODULE);
	else if (step->moved & BIT(PIN_CE))
		begin_write(m);
	if (step->moved & BIT(PIN_RST))
		move_reset(m);

	latches = s->bits && is_high(m, PIN_CE) && !is_high(m, PIN_CLK);
	if (latches)
		latch(m);
	if (latches || step->moved & (BIT(PIN_RST) | BIT(PIN_BL)))
		show(m);
}

static void hcms29xx_power_up(struct model *m)
{
	struct hcms29xx *s = m->state;

	s->control = is_high(m, PIN_RS);
	s->chain.rated_mw = m->part->kind & SERIES_39XX ? 766 : 1200;
	model_hcms_power_up(m, &s->chain);
	show(m);
}

static void hcms29xx_scramble(struct model *m, unsigned int seed)
{
	struct hcms29xx *s = m->state;

	model_hcms_scramble(m, &s->chain, seed);
	show(m);
}

static void hcms29xx_update_stats(struct model *m)
{
	struct hcms29xx *s = m->state;

	for (int module = 0; module < m->config.modules; module++)
		model_peak(&m->stats.peak_load, s->chain.ic[module].load);
}

static uint8_t hcms29xx_control_word(const struct model *m, int module)
{
	const struct hcms29xx *s = m->state;

	return s->chain.ic[module].word[0];
}

bool model_is_simultaneous(const struct model *m, int module)
{
	const struct hcms29xx *s = m->state;

	if (m->family->id != MODEL_HCMS || !m->powered || module < 0 || module >= m->config.modules)
		return false;
	return s->chain.ic[module].word[1] & SIMULTANEOUS;
}

static const struct part parts[] = {
	{ "hcms-2901", YELLOW, 1 },
	{ "hcms-2902", BRIGHT_RED, 1 },
	{ "hcms-2903", GREEN, 1 },
	{ "hcms-2904", ORANGE, 1 },
	{ "hcms-2905", RED, 1 },
	{ "hcms-2911", YELLOW, 2 },
	{ "hcms-2912", BRIGHT_RED, 2 },
	{ "hcms-2913", GREEN, 2 },
	{ "hcms-2914", ORANGE, 2 },
	{ "hcms-2915", RED, 2 },
	{ "hcms-2921", YELLOW, 4 },
	{ "hcms-2922", BRIGHT_RED, 4 },
	{ "hcms-2923", GREEN, 4 },
	{ "hcms-2924", ORANGE, 4 },
	{ "hcms-2925", RED, 4 },
	{ "hcms-2961", YELLOW, 1 },
	{ "hcms-2962", BRIGHT_RED, 1 },
	{ "hcms-2963", GREEN, 1 },
	{ "hcms-2964", ORANGE, 1 },
	{ "hcms-2965", RED, 1 },
	{ "hcms-2971", YELLOW, 2 },
	{ "hcms-2972", BRIGHT_RED, 2 },
	{ "hcms-2973", GREEN, 2 },
	{ "hcms-2974", ORANGE, 2 },
	{ "hcms-2975", RED, 2 },
	{ "hcms-3902", BRIGHT_RED, 1 | SERIES_39XX },
	{ "hcms-3904", ORANGE, 1 | SERIES_39XX },
	{ "hcms-3906", RED, 1 | SERIES_39XX },
	{ "hcms-3907", GREEN, 1 | SERIES_39XX },
	{ "hcms-3912", BRIGHT_RED, 2 | SERIES_39XX },
	{ "hcms-3914", ORANGE, 2 | SERIES_39XX },
	{ "hcms-3916", RED, 2 | SERIES_39XX },
	{ "hcms-3917", GREEN, 2 | SERIES_39XX },
	{ "hcms-3962", BRIGHT_RED, 1 | SERIES_39XX },
	{ "hcms-3964", ORANGE, 1 | SERIES_39XX },
	{ "hcms-3966", RED, 1 | SERIES_39XX },
	{ "hcms-3967", GREEN, 1 | SERIES_39XX },
	{ "hcms-3972", BRIGHT_RED, 2 | SERIES_39XX },
	{ "hcms-3974", ORANGE, 2 | SERIES_39XX },
	{ "hcms-3976", RED, 2 | SERIES_39XX },
	{ "hcms-3977", GREEN, 2 | SERIES_39XX },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "DIN" },
	{ "clock", .pin = "CLK" },
	{ "chip-enable", .pin = "CE", .active_low = true },
	{ "register-select", .pin = "RS" },
	{ "reset", .pin = "RST", .active_low = true },
	{ "blank", .pin = "BL" },
	{}
};

static void hcms29xx_describe(const struct part *part, struct model_traits *traits)
{
	traits->package_modules = part->kind & PACKAGE_ICS;
	traits->package_rows = traits->package_modules == 4 ? 2 : 1;
}

const struct family model_family_HCMS = {
	.id = MODEL_HCMS,
	.traits = {
		.cells = CELLS,
		.strobe = "CLK",
		.essential = { "DIN", "CE", "RS" },
		.chain = true,
		.rated = true,
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hcms-2902" },
	.state_size = sizeof(struct hcms29xx),
	.pins = { "DIN", "CLK", "CE", "RS", "RST", "BL" },
	.pulled_high = BIT(PIN_CE) | BIT(PIN_RST),
	.bus = BIT(PIN_DIN) | BIT(PIN_RS),
	.kept = BIT(PIN_CLK),
	.describe = hcms29xx_describe,
	.power_up = hcms29xx_power_up,
	.step = hcms29xx_step,
	.scramble = hcms29xx_scramble,
	.update_stats = hcms29xx_update_stats,
	.control_word = hcms29xx_control_word,
};
