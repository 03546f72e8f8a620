// SPDX-License-Identifier: GPL-2.0
/* The words of a board's description that are about its shift registers */

#include "spec.h"

#define KERNELS_CHAIN	"chain/compatible:\"fairchild,74hc595\" chain/registers-number:4 " \
			"chain/spi@shifter chain/spi-max-frequency:1000000 " \
			"chain/lines-initial-states:"

static void parse_chain_spi(struct parser *p, const char *name)
{
	struct provider *node = chip_provider(p->chain->chip);
	const struct spi_bus *bus = spi_bus_named(name);

	node->parent = format("/spi-%s", bus->name);
	node->name = "gpio@0";
	add_number(provider_property(node, "reg"), 0);
	p->chain->on_spi = true;
	p->chain->inputs[SHIFT_DATA] = line_of(bus->chip, bus->data);
	p->chain->inputs[SHIFT_CLOCK] = line_of(bus->chip, bus->clock);
	p->chain->inputs[SHIFT_LATCH] = line_of(bus->chip, bus->select);
}

static void parse_chain_lines(struct parser *p, const char *word)
{
	static const char *const names[SHIFT_PINS] = { "data", "clock", "latch", "enable" };
	struct chain *chain = p->chain;
	struct property *property;
	bool active_low;
	int pin = 0;

	while (!starts(word + strlen(OF_CHAIN), names[pin]))
		CHECK(++pin < SHIFT_PINS);
	if (!count_of(word))
		return;

	active_low = pin == SHIFT_ENABLE && shift_enable_level(chain->kind) == MODEL_LOW;
	chain->inputs[pin] = place_wire(p, word, 0, RIG_SOC2, active_low);
	property = add_property(p, format(OF_CHAIN "%s-gpios", names[pin]));
	add_gpio(property, &chain->inputs[pin]);
}

void parse_chain_word(struct parser *p, const char *word)
{
	if (starts(word, OF_CHAIN "spi@"))
		parse_chain_spi(p, strchr(word, '@') + 1);
	else
		parse_chain_lines(p, word);
}

static bool names(const char *spec, int chip)
{
	return strstr(spec, format("~%s", chip_label(chip))) ||
	       strstr(spec, format("@%s", chip_label(chip)));
}

const char *begin_chain(struct parser *p, const char *spec)
{
	enum shift_kind kind = strstr(spec, "cd4094") ? SHIFT_4094 : SHIFT_595;
	const char *bus = "chain/data chain/clock chain/latch";

	if (!names(spec, CHAIN) && !names(spec, SHIFTER))
		return "";
	if (!names(spec, CHAIN)) {
		p->chain = chain_new(SHIFTER, SHIFT_595);
		return KERNELS_CHAIN;
	}

	if (strstr(spec, "sn74hc164")) {
		kind = SHIFT_164;
		bus = "chain/data chain/clock";
	}
	if (strstr(spec, "chain/spi@"))
		bus = "chain/spi-max-frequency:1000000";
	p->chain = chain_new(CHAIN, kind);
	return format("chain/compatible:\"ti,sn74hc595\" chain/registers-number:4 %s", bus);
}

static bool rests_high(const struct parser *p, const struct wire *wire)
{
	int bit;

	if (sscanf(wire->pin_name, "SELECT%d", &bit) == 1)
		return (p->idle_code >> bit & 1) != wire->inverted;
	return wire->active_low;
}

void finish_chain(struct parser *p)
{
	struct chain *chain = p->chain;
	struct board *b = p->b;
	struct property *states;
	u64 high = 0;

	for (struct wire *w = b->wires; w < b->wires + b->wire_count; w++) {
		if (w->chip != chain->chip)
			continue;
		high |= (u64)rests_high(p, w) << w->line;
		/* An SPI transfer takes longer to return than the outputs to follow. */
		w->late_ns += chain->on_spi ? 0 : shift_output_ns(chain->kind);
	}
	chip_provider(chain->chip)->lines = 8 * chain->registers;
	chain->real_clock = chain->on_spi || b->real_clock;
	chain_power_up(chain);

	if (p->has_initial_states)
		return;
	states = add_property(p, OF_CHAIN "lines-initial-states");
	for (int line = 0; line < 8 * chain->registers; line += 32)
		add_number(states, high >> line);
}
