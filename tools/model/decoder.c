// SPDX-License-Identifier: GPL-2.0
/*
 * A 74HC138 or 74HC42 in front of the modules' strobes. Neither sheet promises freedom from
 * glitches, so this one makes all that it could: if the code changes while the decoder is
 * enabled, or as the enable moves, every code on the way between the two is selected for an
 * instant. Lines that float read high.
 */
#include "chip.h"

#define NO_CODE	(-1)

static int code_of(const struct model *m, uint32_t high)
{
	return high >> PIN_SELECT & (BIT(m->config.decoder.lines) - 1);
}

static bool is_enabled(const struct model *m, uint32_t high)
{
	return !m->connected[PIN_ENABLE] || !(high & BIT(PIN_ENABLE));
}

static int selected_code(const struct model *m)
{
	return is_enabled(m, m->high) ? code_of(m, m->high) : NO_CODE;
}

/* Sets the outputs, and adds those that move to @step. */
static void select_code(struct model *m, int code, struct step *step)
{
	for (int module = 0; module < m->config.modules; module++) {
		bool high = m->config.decoder.codes[module] != code;

		if (m->own_high[PIN_STROBE + module] == high)
			continue;
		m->own_high[PIN_STROBE + module] = high;
		step->pins[step->count++] = PIN_STROBE + module;
	}
}

static void step_to_code(struct model *m, int code)
{
	uint16_t pins[MODEL_MAX_MODULES];
	struct step step = { .was_high = m->high, .was_floating = m->floating, .pins = pins };

	select_code(m, code, &step);
	m->family->step(m, &step);
}

void model_decoder_power_up(struct model *m)
{
	uint16_t pins[MODEL_MAX_MODULES];

	select_code(m, selected_code(m), &(struct step){ .pins = pins });
}

void model_decoder_step(struct model *m, struct step *step)
{
	int from = code_of(m, step->was_high), to = code_of(m, m->high), moving = from ^ to;

	if (!moving || (!is_enabled(m, step->was_high) && !is_enabled(m, m->high))) {
		select_code(m, selected_code(m), step);
		m->family->step(m, step);
		return;
	}

	m->family->step(m, step);
	for (int moved = 0; moved <= moving; moved++) {
		if (!(moved & ~moving))
			step_to_code(m, from ^ moved);
	}
	step_to_code(m, selected_code(m));
}
