// SPDX-License-Identifier: GPL-2.0
/*
 * Within a step, latches close before the bus moves and open after it has. So
 * a simultaneous move counts as a hold or set-up time of zero.
 */
#include "latch.h"

static const struct rule address_moved = {
	"address-moved", "an address line moved while WR was low", 0, false
};

static void close_latches(struct model *m, const struct latch_spec *spec, struct latches *l,
			  const struct step *step)
{
	int staying = 0;

	for (int i = 0; i < l->open_count; i++) {
		int module = l->open[i];

		if (!m->own_high[PIN_STROBE + module]) {
			l->open[staying++] = module;
			continue;
		}
		if (!l->fell[module])
			continue;

		model_check(m, &spec->width, l->fell[module], module);
		model_check(m, &spec->data_setup, l->data_moved, module);
		model_check(m, &spec->address_setup, l->address_moved, module);
		if (step->was_floating & m->family->bus)
			model_report(m, &model_floating, module);
		l->rose = m->stamp;
		m->stats.writes++;
		m->stats.char_writes++;
	}
	l->open_count = staying;
}

static void move_address(struct model *m, const struct latch_spec *spec, struct latches *l)
{
	model_check(m, &spec->address_hold, l->rose, NO_MODULE);
	l->address_moved = m->stamp;
	for (int i = 0; i < l->open_count; i++) {
		if (l->fell[l->open[i]])
			model_report(m, &address_moved, l->open[i]);
	}
}

static void open_latch(struct model *m, const struct latch_spec *spec, struct latches *l,
		       int module)
{
	model_check(m, &spec->address_delay, l->address_moved, module);
	model_check(m, &spec->cycle, l->fell[module], module);
	l->fell[module] = m->stamp;
	l->open[l->open_count++] = module;
}

void model_latch_step(struct model *m, const struct latch_spec *spec, struct latches *l,
		      const struct step *step)
{
	close_latches(m, spec, l, step);

	if (step->moved & spec->address)
		move_address(m, spec, l);
	if (step->moved & spec->data) {
		model_check(m, &spec->data_hold, l->rose, NO_MODULE);
		l->data_moved = m->stamp;
	}

	for (int i = 0; i < step->count; i++) {
		if (step->pins[i] < PIN_BLANK && !m->own_high[step->pins[i]])
			open_latch(m, spec, l, step->pins[i] - PIN_STROBE);
	}
	for (int i = 0; i < l->open_count; i++)
		spec->load(m, l->open[i]);
}

void model_latch_power_up(struct model *m, const struct latch_spec *spec, struct latches *l)
{
	for (int module = 0; module < m->config.modules; module++) {
		if (m->own_high[PIN_STROBE + module])
			continue;
		l->open[l->open_count++] = module;
		spec->load(m, module);
	}
}
