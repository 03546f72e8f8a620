// SPDX-License-Identifier: GPL-2.0
/* A model's life, its pins, its supply and its clocks. */
#include <stdlib.h>
#include <string.h>

#include "chip.h"

/* A sign, two points, three bytes of UTF-8 and a line end */
#define TEXT_PER_CELL	7
#define HOTTEST_C	85
/* A prime above the number of bytes in the largest display */
#define SEED_STRIDE	65537
#define DECODER_PINS	(BIT(PIN_VDD) - BIT(PIN_SELECT))

static bool rests_high(int own_pin)
{
	return BANK(own_pin) != BANK(PIN_BLANK);
}

static void power_up(struct model *m)
{
	m->powered = true;
	m->deadline = NO_DEADLINE;
	memset(m->state, 0, m->family->state_size);
	if (m->config.decoder.lines)
		model_decoder_power_up(m);
	m->family->power_up(m);
}

static bool decoder_fits(const struct model_traits *traits, const struct model_config *config)
{
	int lines = config->decoder.lines;

	if (lines < 0 || lines > MODEL_MAX_SELECT || traits->chain || traits->over_range)
		return false;
	for (int module = 0; module < config->modules; module++) {
		if (config->decoder.codes[module] >> lines)
			return false;
	}
	return true;
}

static int count_cells(const struct model_traits *traits, const struct model_config *config)
{
	if (config->ambient_c > HOTTEST_C)
		return 0;
	if (config->modules < 1 || config->modules > MODEL_MAX_MODULES)
		return 0;
	if (config->decoder.lines && !decoder_fits(traits, config))
		return 0;
	if (traits->over_range)
		return config->modules == 1;
	if (config->over_range && traits->face != MODEL_DIGITS)
		return 0;
	return config->modules * traits->cells + config->over_range;
}

struct model *model_new(const struct model_config *config)
{
	const struct family *family;
	const struct part *part = model_find_part(config->part, &family);
	int cells, rows = config->rows ?: 1;
	struct model_traits traits;
	struct model *m;

	if (!part)
		return NULL;
	traits = model_part_traits(part->name);
	cells = count_cells(&traits, config);
	if (!cells || rows < 0 || cells % rows)
		return NULL;

	m = calloc(1, sizeof(*m));
	if (!m)
		return NULL;
	m->state = malloc(family->state_size);
	m->cells = calloc(cells, sizeof(*m->cells));
	m->text = calloc(cells, TEXT_PER_CELL);
	if (!m->state || !m->cells || !m->text) {
		model_free(m);
		return NULL;
	}

	m->config = *config;
	m->config.part = part->name;
	m->config.rows = rows;
	m->part = part;
	m->family = family;
	m->traits = traits;
	m->config.dimmed &= !!family->show;
	m->cell_count = cells;
	m->stamp = 1;
	m->slack_ns = config->sample_ns ? config->sample_ns - 1 : 0;
	m->pulled_high = m->family->pulled_high | DECODER_PINS;
	if (m->family->init)
		m->family->init(m);
	m->high = m->pulled_high | BIT(PIN_VDD);
	for (int pin = PIN_STROBE; pin < PIN_COUNT; pin++)
		m->own_high[pin] = rests_high(pin);
	power_up(m);
	return m;
}

void model_free(struct model *m)
{
	if (!m)
		return;
	free(m->state);
	free(m->cells);
	free(m->text);
	free(m);
}

static void power_down(struct model *m)
{
	if (m->family->power_down)
		m->family->power_down(m);
	m->powered = false;
	m->pwm.stops_at = 0;
	m->deadline = NO_DEADLINE;
	for (int i = 0; i < m->cell_count; i++)
		model_show(m, i, &model_dark_cell);
}

/* Returns whether the chip takes the pin to be high. */
static bool set_level(struct model *m, int pin, enum model_level level)
{
	bool high = level == MODEL_HIGH;

	m->level[pin] = level;
	if (pin >= PIN_STROBE) {
		m->own_high[pin] = high || (level == MODEL_FLOAT && rests_high(pin));
		return m->own_high[pin];
	}

	m->floating &= ~BIT(pin);
	if (level == MODEL_FLOAT) {
		m->floating |= BIT(pin);
		high = (m->pulled_high | (m->high & m->family->kept)) & BIT(pin);
	}
	m->high = high ? m->high | BIT(pin) : m->high & ~BIT(pin);
	return high;
}

int model_connect(struct model *m, const char *name, enum model_level level)
{
	char known[PIN_NAME_SIZE];
	int pin = 0;

	while (!model_pin_name(m, pin, known) || strcmp(known, name)) {
		if (++pin == PIN_COUNT)
			return -1;
	}
	if (m->vcd)
		return -1;

	m->connected[pin] = true;
	set_level(m, pin, level);
	if (!(m->high & BIT(PIN_VDD)))
		power_down(m);
	else if (!m->started || !m->powered)
		power_up(m);
	m->changed = false;
	return pin;
}

static void notify(struct model *m)
{
	if (!m->changed)
		return;
	m->changed = false;
	if (m->watcher)
		m->watcher(m->watcher_data, m->now);
}

static void step_nothing(struct model *m)
{
	struct step step = { .was_high = m->high, .was_floating = m->floating };

	m->family->step(m, &step);
}

static void run_clocks(struct model *m, uint64_t ns, uint64_t stamp)
{
	while (m->deadline <= ns && m->deadline != NO_DEADLINE) {
		if (m->deadline > m->now)
			m->now = m->deadline;
		m->deadline = NO_DEADLINE;
		m->family->expire(m);
		notify(m);
	}
	if (m->pwm.stops_at && m->pwm.stops_at <= ns) {
		if (m->pwm.stops_at > m->now)
			m->now = m->pwm.stops_at;
		model_pwm_stop(m);
		notify(m);
	}
	if (ns > m->now)
		m->now = ns;
	if (stamp > m->stamp)
		m->stamp = stamp;

	if (!m->started && m->powered)
		step_nothing(m);
	m->started = true;
}

static void check_unpowered(struct model *m, int pin)
{
	/* A point's pin is a bare cathode. */
	if (!m->connected[pin] || m->level[pin] != MODEL_HIGH || pin >= PIN_LEFT_POINT)
		return;
	if (pin >= PIN_STROBE || !(m->family->external & BIT(pin)))
		model_report_unpowered(m, pin);
}

static void switch_supply(struct model *m)
{
	if (!m->powered) {
		power_up(m);
		step_nothing(m);
		return;
	}

	power_down(m);
	m->violations = m->settled;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		check_unpowered(m, pin);
}

static void step_powered(struct model *m, struct step *step)
{
	if (m->config.dimmed && step->moved & BIT(m->family->blank_pin))
		model_pwm_edge(m);
	if (step->moved & DECODER_PINS)
		model_decoder_step(m, step);
	else
		m->family->step(m, step);
}

void model_step(struct model *m, struct model_time time, const struct model_change *changes,
		int count)
{
	struct step step = { .was_high = m->high, .was_floating = m->floating };
	uint16_t moved[PIN_COUNT], own[PIN_COUNT];
	bool rose = false;
	int edges = 0;

	run_clocks(m, time.ns, time.strict + 1);

	/* Of a pin that is listed twice, the last level counts. */
	for (int i = 0; i < count; i++) {
		if ((unsigned int)changes[i].pin < PIN_COUNT)
			m->next_level[changes[i].pin] = changes[i].level;
	}
	for (int i = 0; i < count; i++) {
		unsigned int pin = changes[i].pin;
		bool was_high;

		if (pin >= PIN_COUNT || m->next_level[pin] == m->level[pin])
			continue;
		was_high = pin < PIN_STROBE ? m->high & BIT(pin) : m->own_high[pin];
		moved[edges++] = pin;
		if (set_level(m, pin, m->next_level[pin]) == was_high)
			continue;
		rose |= !was_high;
		if (pin >= PIN_STROBE)
			own[step.count++] = pin;
	}
	if (!edges)
		return;

	m->stats.edges += edges;
	if (m->vcd) {
		model_record_time(m);
		for (int i = 0; i < edges; i++)
			model_record_pin(m, moved[i]);
	}

	step.pins = own;
	step.moved = (m->high ^ step.was_high) |
		     ((m->floating ^ step.was_floating) & m->family->bus);
	if (step.moved & BIT(PIN_VDD)) {
		switch_supply(m);
	} else if (m->powered) {
		step_powered(m, &step);
	} else {
		for (int i = 0; i < edges; i++)
			check_unpowered(m, moved[i]);
	}
	if (rose)
		m->settled = m->violations;
	notify(m);
}

static void update_stats(struct model *m)
{
	if (m->powered && m->family->update_stats)
		m->family->update_stats(m);
}

void model_advance(struct model *m, uint64_t ns)
{
	bool later = ns > m->now;

	run_clocks(m, ns, 0);
	update_stats(m);
	if (m->vcd && later)
		model_record_time(m);
}

void model_sample(struct model *m, struct model_time time)
{
	run_clocks(m, time.ns, time.strict + 1);
	if (m->powered && m->family->sample)
		m->family->sample(m);
}

void model_scramble(struct model *m, unsigned int seed)
{
	if (!m->powered || !m->family->scramble)
		return;
	m->family->scramble(m, seed * SEED_STRIDE);
	step_nothing(m);
	notify(m);
}

void model_interrupt_power(struct model *m)
{
	if (!m->powered)
		return;
	power_down(m);
	m->settled = m->violations;
	power_up(m);
	step_nothing(m);
	notify(m);
}

void model_watch(struct model *m, void (*changed)(void *data, uint64_t ns), void *data)
{
	m->watcher = changed;
	m->watcher_data = data;
}

void model_reset_stats(struct model *m)
{
	memset(&m->stats, 0, sizeof(m->stats));
	m->stats_since = m->now;
	update_stats(m);
}
