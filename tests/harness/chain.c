// SPDX-License-Identifier: GPL-2.0
/* Shift registers between lines of the rig, and the lines of CHAIN and SHIFTER */

#include "spec.h"

static struct chain chains[2];

struct chain *chain_new(int chip, enum shift_kind kind)
{
	struct chain *chain = &chains[chip - CHAIN];

	if (chain->chip)
		FAIL("a case can have one board on the %s", chip_label(chip));
	*chain = (struct chain){ .chip = chip, .kind = kind, .registers = 1 };
	for (int pin = 0; pin < SHIFT_PINS; pin++)
		chain->inputs[pin] = (struct wire){ .chip = TIED, .line = MODEL_LOW };
	chain->inputs[SHIFT_ENABLE].line = shift_enable_level(kind);
	return chain;
}

static void read_inputs(const struct chain *chain, enum model_level *levels)
{
	for (int pin = 0; pin < SHIFT_PINS; pin++)
		levels[pin] = wire_level(&chain->inputs[pin]);
}

void chain_power_up(struct chain *chain)
{
	enum model_level levels[SHIFT_PINS];

	read_inputs(chain, levels);
	shift_register_init(&chain->model, chain->kind, chain->registers, levels);
	move_lines(chain->chip, (struct model_time){ }, chain->model.outputs, chain->model.driven);
}

static bool listens_to(const struct chain *chain, int chip)
{
	for (int pin = 0; chain->model.mask && pin < SHIFT_PINS; pin++)
		if (chain->inputs[pin].chip == chip)
			return true;
	return false;
}

/* The strict clock sees neither the time between SPI transfers nor any within spi-gpio. */
void chains_follow(int chip, struct model_time time)
{
	for (struct chain *chain = chains; chain < chains + ARRAY_LENGTH(chains); chain++) {
		u64 ns = chain->real_clock ? time.ns : time.strict;
		long latches = chain->model.latches;
		enum model_level levels[SHIFT_PINS];

		if (!listens_to(chain, chip))
			continue;
		read_inputs(chain, levels);
		shift_register_step(&chain->model, ns, levels);
		pin_counts.latches += chain->model.latches - latches;
		move_lines(chain->chip, time, chain->model.outputs, chain->model.driven);
	}
}

const char *chains_broken(void)
{
	return chains[0].model.broken ?: chains[1].model.broken;
}
