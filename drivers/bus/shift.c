// SPDX-License-Identifier: GPL-2.0
/*
 * Clocking bits out on two lines. A multiplexed part spends nearly all of its
 * CPU time here, so the lines' state is looked up once a call, not once an edge.
 * What is left is gpiolib's, at some 150 instructions a write.
 */

#include <linux/export.h>

#include "../compat/delay.h"
#include "../compat/kernel.h"
#include "lines.h"

void hpdisp_shifter_set_wait(struct hpdisp_shifter *shifter, unsigned int coarse_ns,
			     unsigned int exact_ns)
{
	shifter->coarse_ns = coarse_ns;
	shifter->spins = hpdisp_spin_count(exact_ns);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_shifter_set_wait, HPDISP_NS);

/* A write may be posted, so the time that it took counts for nothing. */
static __always_inline void hpdisp_shifter_wait(unsigned int coarse_ns, unsigned long spins)
{
	hpdisp_delay(coarse_ns);
	hpdisp_spin(spins);
}

/* Is compiled twice: with @quick, for lines that do not sleep and exact waits alone. */
static __always_inline int hpdisp_shift_bits(struct hpdisp_bus *bus,
					     const struct hpdisp_shifter *shifter, const u8 *bits,
					     unsigned int from, unsigned int to, bool quick)
{
	struct hpdisp_line *clock = bus->groups[shifter->clock].lines;
	struct hpdisp_line *data = bus->groups[shifter->data].lines;
	int (*set)(const struct hpdisp_gpio *gpio, bool value);
	unsigned int coarse_ns = quick ? 0 : shifter->coarse_ns;
	unsigned long spins = shifter->spins;
	int ret, level = -1;

	set = quick ? hpdisp_gpio_set_atomic : hpdisp_gpio_set;
	if (!data->group->unknown)
		level = data->group->asserted & 1;

	bus->transfers += 2 * (to - from);

	for (unsigned int i = from; i < to; i++) {
		int bit = bits[i / 8] >> (7 - i % 8) & 1;

		ret = set(&clock->gpio, true);
		if (!ret && bit != level) {
			bus->transfers++;
			ret = set(&data->gpio, bit);
			level = bit;
		}
		if (ret)
			goto forget;
		hpdisp_shifter_wait(coarse_ns, spins);

		ret = set(&clock->gpio, false);
		if (ret)
			goto forget;
		hpdisp_shifter_wait(coarse_ns, spins);
	}

	hpdisp_line_note(clock, false);
	hpdisp_line_note(data, level);
	return 0;

forget:
	hpdisp_line_forget(clock);
	hpdisp_line_forget(data);
	return ret;
}

int hpdisp_bus_shift(struct hpdisp_bus *bus, const struct hpdisp_shifter *shifter,
		     const u8 *bits, unsigned int from, unsigned int to)
{
	if (from >= to)
		return 0;

	if (shifter->coarse_ns || bus->groups[shifter->clock].lines->gpio.sleeps ||
	    bus->groups[shifter->data].lines->gpio.sleeps)
		return hpdisp_shift_bits(bus, shifter, bits, from, to, false);
	return hpdisp_shift_bits(bus, shifter, bits, from, to, true);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_shift, HPDISP_NS);
