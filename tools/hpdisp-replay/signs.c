// SPDX-License-Identifier: GPL-2.0
/*
 * A pulse that is one sample long may have siblings that fell between two samples.
 * Where none of those was caught, the host's other work gives them away: data that
 * comes and goes with no strobe, or a burst of clocks that fits no shift register.
 */
#include <stdarg.h>
#include <string.h>

#include "signs.h"

__printf(4, 5)
static void find(struct signs *s, const struct replay *replay, uint64_t ns, const char *format, ...)
{
	va_list args;
	int length;

	if (*s->found)
		return;
	va_start(args, format);
	length = vsnprintf(s->found, SIGN_SIZE, format, args);
	va_end(args);
	snprintf(s->found + length, SIGN_SIZE - length, " at %.6f ms",
		 ((int64_t)ns + replay->capture.origin_ns) / 1e6);
}

static int first_wire(const struct replay *replay, const char *stem)
{
	for (int i = 0; i < replay->wire_count; i++) {
		if (pin_has_stem(replay->wires[i].name, stem))
			return i;
	}
	return -1;
}

void signs_begin(struct signs *s, const struct replay *replay, uint32_t period_ns)
{
	s->period_ns = period_ns;
	s->clock = first_wire(replay, "CLK");
	s->enable = first_wire(replay, "CE");
	s->columns = model_columns_on(replay->model);
	for (int i = 0; i < replay->wire_count; i++) {
		char stem[NAME_SIZE];

		pin_stem(replay->wires[i].name, stem);
		s->wires[i].bus = first_wire(replay, stem);
		s->wires[i].level = replay->capture.initial[replay->wires[i].bit];
		s->wires[i].first = s->wires[i].level;
	}
}

static bool moves_to(const struct signs *s, const struct model_change *levels, int wire,
		     enum model_level level)
{
	return wire >= 0 && levels[wire].level == level && s->wires[wire].level != level;
}

/* A host that sends bytes pads a column, and what it sends too many falls out of the chain. */
static void count_column(struct signs *s, const struct replay *replay, uint64_t ns,
			 const struct model_change *levels)
{
	unsigned long bits = COLUMN_BITS * model_config(replay->model)->modules;
	unsigned int columns = model_columns_on(replay->model);
	bool padded;

	s->clocks += moves_to(s, levels, s->clock, MODEL_LOW);
	if (columns == s->columns)
		return;

	padded = s->clocks > bits && s->clocks % 8 == 0;
	if (s->burst_is_whole && s->clocks % COLUMN_BITS && !padded)
		find(s, replay, ns, "CLK has %lu of the %d pulses that a module takes, %s",
		     s->clocks % COLUMN_BITS, COLUMN_BITS, "for the column");
	s->columns = columns;
	s->burst_is_whole = true;
	s->clocks = 0;
}

static void count_write(struct signs *s, const struct replay *replay, uint64_t ns,
			const struct model_change *levels)
{
	if (moves_to(s, levels, s->enable, MODEL_LOW)) {
		s->burst_is_whole = true;
		s->clocks = 0;
	}
	s->clocks += moves_to(s, levels, s->clock, MODEL_HIGH);
	if (moves_to(s, levels, s->enable, MODEL_HIGH) && s->burst_is_whole && s->clocks % 8)
		find(s, replay, ns, "CLK has %lu of the 8 pulses of a byte, in the write",
		     s->clocks % 8);
}

static void move_data(struct signs *s, const struct replay *replay, uint64_t ns, int index,
		      enum model_level level)
{
	struct watched *watched = &s->wires[index];

	s->data_moved = true;
	if (watched->first == MODEL_FLOAT)
		watched->first = level;
	if (level == MODEL_FLOAT || watched->level == MODEL_FLOAT)
		return;
	if (watched->untaken)
		find(s, replay, ns, "%.16s comes and goes with no strobe",
		     replay->wires[index].name);
	watched->untaken = true;
}

/* Many hosts put a bus back to its first levels between writes, and clear it as they start. */
static void forgive_rest(struct signs *s, const struct replay *replay)
{
	bool astray[MAX_WIRES] = { }, high[MAX_WIRES] = { };
	bool written = model_stats(replay->model)->writes;

	for (struct watched *w = s->wires; w < s->wires + replay->wire_count; w++) {
		astray[w->bus] |= w->level != w->first;
		high[w->bus] |= w->level == MODEL_HIGH;
	}
	for (struct watched *w = s->wires; w < s->wires + replay->wire_count; w++)
		w->untaken &= astray[w->bus] && (high[w->bus] || written);
}

static bool is_next_sample(const struct signs *s, uint64_t since, uint64_t ns)
{
	return since && ns + 1 - since <= s->period_ns;
}

/* Two samples in a row may each have caught another write. */
static void doubt_violations(struct signs *s, const struct replay *replay, uint64_t ns)
{
	const struct model_violation *v;

	for (int i = s->violations; (v = model_violation(replay->model, i)); i++) {
		if (!strcmp(v->rule, "address-moved") && is_next_sample(s, s->step_ns, ns))
			find(s, replay, ns, "two writes may have been caught as one");
	}
	s->violations = model_violations(replay->model);
	s->step_ns = ns + 1;
}

void signs_step(struct signs *s, const struct replay *replay, uint64_t ns,
		const struct model_change *levels)
{
	bool strobed = false;

	if (replay->traits.multiplexed)
		count_column(s, replay, ns, levels);
	else if (replay->traits.chain)
		count_write(s, replay, ns, levels);

	for (int i = 0; i < replay->wire_count; i++) {
		const struct wire *wire = &replay->wires[i];
		struct watched *watched = &s->wires[i];

		if (levels[i].level == watched->level)
			continue;
		if (wire->role == ROLE_DATA)
			move_data(s, replay, ns, i, levels[i].level);
		else if (is_next_sample(s, watched->moved_ns, ns))
			s->thin = wire->name;
		strobed |= wire->role == ROLE_STROBE;
		watched->level = levels[i].level;
		watched->moved_ns = ns + 1;
	}

	for (int i = 0; strobed && i < replay->wire_count; i++)
		s->wires[i].untaken = false;
	forgive_rest(s, replay);
	doubt_violations(s, replay, ns);
}
