// SPDX-License-Identifier: GPL-2.0
/* A model's life, its pins, its supply and its clocks. */
#include <stdlib.h>
#include <string.h>

#include "chip.h"

/* A sign, two points, three bytes of UTF-8 and a line end */
#define TEXT_PER_CELL	7
/* A prime above the number of bytes in the largest display */
#define SEED_STRIDE	65537

static void power_up(struct model *m)
{
	m->powered = true;
	m->deadline = NO_DEADLINE;
	memset(m->state, 0, m->family->state_size);
	m->family->power_up(m);
}

static int count_cells(const struct part *part, const struct model_config *config)
{
	if (config->modules < 1 || config->modules > MODEL_MAX_MODULES)
		return 0;
	if (part->kind == PART_OVER_RANGE)
		return config->modules == 1;
	if (config->over_range && part->family != &model_078x)
		return 0;
	return config->modules * part->family->cells + config->over_range;
}

struct model *model_new(const struct model_config *config)
{
	const struct part *part = model_find_part(config->part);
	int cells = part ? count_cells(part, config) : 0;
	int rows = config->rows ?: 1;
	struct model *m;

	if (!cells || rows < 0 || cells % rows)
		return NULL;

	m = calloc(1, sizeof(*m));
	if (!m)
		return NULL;
	m->state = malloc(part->family->state_size);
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
	m->family = part->family;
	m->cell_count = cells;
	m->stamp = 1;
	m->slack_ns = config->sample_ns ? config->sample_ns - 1 : 0;
	m->pulled_high = m->family->pulled_high;
	if (m->family->init)
		m->family->init(m);
	m->high = m->pulled_high | BIT(PIN_VDD);
	for (int pin = PIN_STROBE; pin < PIN_BLANK; pin++)
		m->own_high[pin] = true;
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

enum model_family model_family(const struct model *m)
{
	return m->family->id;
}

int model_cells(const struct model *m)
{
	return m->cell_count;
}

int model_rows(const struct model *m)
{
	return m->config.rows;
}

const struct model_config *model_config(const struct model *m)
{
	return &m->config;
}

static void power_down(struct model *m)
{
	if (m->family->power_down)
		m->family->power_down(m);
	m->powered = false;
	m->deadline = NO_DEADLINE;
	for (int i = 0; i < m->cell_count; i++)
		model_show(m, i, &model_dark_cell);
}

/* False if this display has no such pin */
bool model_pin_name(const struct model *m, int pin, char *name)
{
	const struct family *family = m->family;
	int module = (pin - PIN_STROBE) % MODEL_MAX_MODULES;
	const char *stem;

	if (pin < PIN_STROBE) {
		stem = pin == PIN_VDD ? "VDD" : family->pins[pin];
		if (!stem || m->absent & BIT(pin))
			return false;
		snprintf(name, PIN_NAME_SIZE, "%s", stem);
		return true;
	}

	stem = pin < PIN_BLANK ? family->strobe : family->blank;
	if (!stem || module >= m->config.modules || m->part->kind == PART_OVER_RANGE ||
	    (pin >= PIN_BLANK && m->part->kind != PART_HEX))
		return false;
	snprintf(name, PIN_NAME_SIZE, "%s%d", stem, module);
	return true;
}

/* Returns whether the chip takes the pin to be high. */
static bool set_level(struct model *m, int pin, enum model_level level)
{
	bool high = level == MODEL_HIGH;

	m->level[pin] = level;
	if (pin >= PIN_STROBE) {
		m->own_high[pin] = high || (level == MODEL_FLOAT && pin < PIN_BLANK);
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
		m->now = m->deadline;
		m->deadline = NO_DEADLINE;
		m->family->expire(m);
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
	if (!m->connected[pin] || m->level[pin] != MODEL_HIGH)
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
		m->family->step(m, &step);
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

const struct model_stats *model_stats(const struct model *m)
{
	return &m->stats;
}

void model_reset_stats(struct model *m)
{
	memset(&m->stats, 0, sizeof(m->stats));
	m->stats_since = m->now;
	update_stats(m);
}
