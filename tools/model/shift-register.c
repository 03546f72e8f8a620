// SPDX-License-Identifier: GPL-2.0
/* No sheet has times for 3.3 V. Those of the HC parts are for 2 V, and the CD4094B's for 5 V. */

#include <string.h>

#include "shift-register.h"

/* Neighbouring outputs are both alike and unlike in it. */
#define POWER_ON_STATE	0x4c69b2934d1a6c96

/* In ns; 0 is no rule. */
static const struct shift_times {
	int setup;
	int hold;
	int clock_pulse;
	int clock_period;
	int clock_to_latch;
	int latch_pulse;
	int output;
} sheets[] = {
	[SHIFT_595] = { 65, 3, 95, 208, 95, 95, 220 },
	[SHIFT_4094] = { 125, 0, 200, 800, 0, 200, 580 },
	[SHIFT_164] = { 65, 5, 100, 208, 0, 0, 220 },
};

enum model_level shift_enable_level(enum shift_kind kind)
{
	return kind == SHIFT_4094 ? MODEL_HIGH : MODEL_LOW;
}

int shift_output_ns(enum shift_kind kind)
{
	return sheets[kind].output;
}

static void check(struct shift_register *sr, const char *rule, uint64_t since, uint64_t now,
		  int min_ns)
{
	if (!sr->broken && since && now < since + min_ns)
		sr->broken = rule;
}

static void shift(struct shift_register *sr, uint64_t now, enum model_level data)
{
	check(sr, "data set-up", data == MODEL_FLOAT ? now : sr->moved[SHIFT_DATA], now,
	      sheets[sr->kind].setup);
	check(sr, "clock period", sr->clock_rose, now, sheets[sr->kind].clock_period);
	sr->shifted = (sr->shifted << 1 | (data == MODEL_HIGH)) & sr->mask;
	sr->clock_rose = now;
}

static void move_pin(struct shift_register *sr, uint64_t now, enum shift_pin pin,
		     enum model_level level)
{
	const struct shift_times *times = &sheets[sr->kind];
	bool rises = sr->levels[pin] == MODEL_LOW && level == MODEL_HIGH;
	bool was_driven = sr->levels[pin] != MODEL_FLOAT;

	if (pin == SHIFT_DATA)
		check(sr, "data hold", sr->clock_rose, now, times->hold);
	if (pin == SHIFT_CLOCK)
		check(sr, "clock pulse", sr->moved[pin], now, times->clock_pulse);
	if (pin == SHIFT_CLOCK && rises)
		shift(sr, now, sr->levels[SHIFT_DATA]);
	if (pin == SHIFT_LATCH)
		check(sr, "latch pulse", sr->moved[pin], now, times->latch_pulse);
	if (pin == SHIFT_LATCH && rises) {
		check(sr, "clock to latch", sr->clock_rose, now, times->clock_to_latch);
		sr->outputs = sr->shifted;
		sr->latches++;
	}

	sr->levels[pin] = level;
	sr->moved[pin] = was_driven || pin == SHIFT_DATA ? now : 0;
}

void shift_register_step(struct shift_register *sr, uint64_t ns, const enum model_level *levels)
{
	for (int pin = 0; pin < SHIFT_PINS; pin++)
		if (levels[pin] != sr->levels[pin])
			move_pin(sr, ns + 1, pin, levels[pin]);

	if (sr->kind == SHIFT_164 || (sr->kind == SHIFT_4094 && levels[SHIFT_LATCH] == MODEL_HIGH))
		sr->outputs = sr->shifted;
	sr->driven = levels[SHIFT_ENABLE] == shift_enable_level(sr->kind) ? sr->mask : 0;
}

void shift_register_init(struct shift_register *sr, enum shift_kind kind, int registers,
			 const enum model_level *levels)
{
	*sr = (struct shift_register){ .kind = kind, .mask = UINT64_MAX >> (64 - 8 * registers) };
	sr->shifted = POWER_ON_STATE & sr->mask;
	sr->outputs = sr->shifted;
	memcpy(sr->levels, levels, sizeof(sr->levels));
	shift_register_step(sr, 0, levels);
}
