// SPDX-License-Identifier: GPL-2.0
/* What a chain of HCMS-29xx holds, what it shows, and how much heat that makes. */
#include <string.h>

#include "hcms29xx-memory.h"

#define WORD_1		0x80
#define RESERVED	0x7c	/* in word 1 */
#define PRESCALER	0x02
#define AWAKE		0x40	/* in word 0 */
#define CURRENT		0x30
#define PWM		0x0f

/* An entry of the ring */
#define DOT_SET		0x01
#define DOT_RANDOM	0x02

/* The worst case of the electrical table */
#define I_PIXEL_UA	17100
#define I_LOGIC_UA	5000
#define SUPPLY_MV	5500
#define FRAME_CYCLES	512
#define MOST_CYCLES	60

static const int lit_cycles[] = { 0, 1, 2, 3, 4, 5, 7, 9, 11, 14, 18, 22, 28, 36, 48, 60 };
static const int current_percent[] = { 73, 50, 31, 100 };

static const struct rule reserved_bits = {
	"reserved-bits", "bits 2 to 6 of control word 1 are not all low", 0, false
};

static const struct rule over_power = {
	"over-power", "the lit dots can dissipate more than the rating", 0, true
};

/* Lit cycles times the per cent of full current */
static int drive_of(const struct chain *chain, const struct ic *ic)
{
	uint8_t word = ic->word[0];

	if (chain->blanked || !(word & AWAKE))
		return 0;
	return lit_cycles[word & PWM] * current_percent[(word & CURRENT) >> 4];
}

/* The derating curve falls from 1.2 W at 30 °C by 10 mW a degree. */
static int rating_mw(const struct model *m, const struct chain *chain)
{
	int derated = 1200 - 10 * (m->config.ambient_c - 30);

	return derated < chain->rated_mw ? derated : chain->rated_mw;
}

static int load_of(const struct model *m, const struct chain *chain, const struct ic *ic)
{
	uint64_t rating_nw = rating_mw(m, chain) * UINT64_C(1000000);
	uint64_t dot_drive = ic->host_dots * drive_of(chain, ic), ua, nw;

	if (!dot_drive || ic->random_word)
		return 0;
	ua = dot_drive * I_PIXEL_UA / (100 * FRAME_CYCLES) + I_LOGIC_UA;
	nw = ua * (m->config.supply_mv ?: SUPPLY_MV);
	return (nw * 1000 + rating_nw - 1) / rating_nw;
}

static void show_ic(struct model *m, struct chain *chain, int module)
{
	struct ic *ic = &chain->ic[module];
	int drive = drive_of(chain, ic), load = load_of(m, chain, ic);
	bool shows_random = drive && ic->random_dots && !ic->random_word;

	for (int i = 0; i < CELLS; i++) {
		struct model_cell cell = model_dark_cell;

		cell.permille = (drive * 10 + MOST_CYCLES / 2) / MOST_CYCLES;
		if (drive && model_count_dots(ic->dots[i])) {
			cell.ch = 0;
			memcpy(cell.dots, ic->dots[i], sizeof(cell.dots));
		}
		model_show(m, module * CELLS + i, &cell);
	}

	if (load > 1000 && ic->load <= 1000)
		model_report(m, &over_power, module);
	ic->load = load;
	model_peak(&m->stats.peak_load, load);
	m->stats.random_shown += shows_random && !ic->shows_random;
	ic->shows_random = shows_random;
}

void model_hcms_show(struct model *m, struct chain *chain)
{
	for (int module = 0; module < m->config.modules; module++)
		show_ic(m, chain, module);
}

static int ring_size(const struct model *m)
{
	return m->cell_count * BITS_PER_CELL;
}

void model_hcms_shift_dot(struct model *m, struct chain *chain, bool bit)
{
	chain->ring[chain->oldest] = bit ? DOT_SET : 0;
	if (++chain->oldest == ring_size(m))
		chain->oldest = 0;
}

/* A column is an unused bit, and then its dots from the bottom up. */
static void latch_ic(const struct model *m, const struct chain *chain, struct ic *ic, int at)
{
	memset(ic->dots, 0, sizeof(ic->dots));
	ic->host_dots = 0;
	ic->random_dots = false;

	for (int bit = 0; bit < CELLS * BITS_PER_CELL; bit++) {
		uint8_t dot = chain->ring[(at + bit) % ring_size(m)];
		int column = bit % BITS_PER_CELL / 8, row = 7 - bit % 8;

		if (row == 7 || !(dot & DOT_SET))
			continue;
		ic->dots[bit / BITS_PER_CELL][row] |= 0x10 >> column;
		if (dot & DOT_RANDOM)
			ic->random_dots = true;
		else
			ic->host_dots++;
	}
}

void model_hcms_latch_dots(struct model *m, struct chain *chain)
{
	for (int module = 0; module < m->config.modules; module++)
		latch_ic(m, chain, &chain->ic[module],
			 chain->oldest + module * CELLS * BITS_PER_CELL);
}

void model_hcms_shift_control(struct model *m, struct chain *chain, bool bit)
{
	for (int module = m->config.modules - 1; module >= 0; module--) {
		struct ic *ic = &chain->ic[module];
		bool out = ic->word[1] & SIMULTANEOUS ? bit : ic->shift >> 7;

		ic->shift = ic->shift << 1 | bit;
		bit = out;
	}
}

void model_hcms_latch_control(struct model *m, struct chain *chain)
{
	for (int module = 0; module < m->config.modules; module++) {
		struct ic *ic = &chain->ic[module];

		if (ic->shift & WORD_1) {
			ic->word[1] = ic->shift & ~WORD_1;
			if (ic->shift & RESERVED)
				model_report(m, &reserved_bits, module);
		} else {
			ic->word[0] = ic->shift;
			ic->random_word = false;
		}
	}
}

static void set_words(struct ic *ic, uint8_t word_0, uint8_t word_1)
{
	ic->shift = word_0;
	ic->word[0] = word_0;
	ic->word[1] = word_1;
}

void model_hcms_reset(struct model *m, struct chain *chain)
{
	for (int module = 0; module < m->config.modules; module++)
		set_words(&chain->ic[module], 0, 0);
}

void model_hcms_scramble(struct model *m, struct chain *chain, unsigned int seed)
{
	for (int i = 0; i < ring_size(m); i++)
		chain->ring[i] = (model_garbage(seed + i / 8) >> i % 8 & DOT_SET) | DOT_RANDOM;
	model_hcms_latch_dots(m, chain);

	seed += ring_size(m) / 8;
	for (int module = 0; module < m->config.modules; module++, seed += 2) {
		set_words(&chain->ic[module], model_garbage(seed) & ~WORD_1,
			  model_garbage(seed + 1) & (PRESCALER | SIMULTANEOUS));
		chain->ic[module].random_word = true;
	}
}

void model_hcms_power_up(struct model *m, struct chain *chain)
{
	if (!m->config.starts_blank)
		model_hcms_scramble(m, chain, 0);

	for (int module = 0; module < m->config.modules; module++) {
		struct ic *ic = &chain->ic[module];
		uint8_t word_0 = ic->word[0] & ~AWAKE;

		/* A capture may begin long after the display was woken. */
		if (m->config.starts_blank)
			word_0 = AWAKE | PWM;
		if (m->config.starts_awake)
			word_0 = AWAKE | CURRENT | PWM;
		set_words(ic, word_0, m->config.starts_simultaneous ? SIMULTANEOUS : ic->word[1]);
		ic->random_word = true;
	}
}
