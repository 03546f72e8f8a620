// SPDX-License-Identifier: GPL-2.0
/*
 * The blanking pin that all modules share. Where it carries PWM, the picture is what the eye
 * makes of it: steady, as bright as the last cycle's duty, until the pin has stood still.
 */
#include "chip.h"

/* A pin that stands still for this long is no longer pulsing. */
#define PERSISTENCE_NS	10000000

static bool lets_light(const struct model *m)
{
	return !(m->high & BIT(m->family->blank_pin)) == m->family->blanks_when_high;
}

int model_unblanked_permille(const struct model *m)
{
	if (m->pwm.stops_at)
		return m->pwm.permille;
	return lets_light(m) ? 1000 : 0;
}

static void end_cycle(struct model *m)
{
	uint64_t period_ns = m->now - m->pwm.lit_at, lit_ns = m->pwm.blanked_at - m->pwm.lit_at;

	if (!period_ns)
		return;
	m->pwm.permille = lit_ns * 1000 / period_ns ?: 1;
	m->stats.pwm_cycles++;
	m->stats.pwm_sum_ns += period_ns;
	m->stats.pwm_lit_ns += lit_ns;
}

void model_pwm_edge(struct model *m)
{
	struct pwm *pwm = &m->pwm;

	if (!pwm->stops_at)
		*pwm = (struct pwm){ .permille = 1000 };
	pwm->stops_at = m->now + PERSISTENCE_NS;

	if (!lets_light(m)) {
		pwm->blanked_at = m->now;
		return;
	}
	if (pwm->in_cycle)
		end_cycle(m);
	pwm->in_cycle = true;
	pwm->lit_at = m->now;
}

void model_pwm_stop(struct model *m)
{
	m->pwm.stops_at = 0;
	m->family->show(m);
}
