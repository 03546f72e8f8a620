// SPDX-License-Identifier: GPL-2.0
/*
 * Describes the display: by the command line, else by the header of a file that
 * a model recorded, else by a guess from the pins.
 */
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "replay.h"

#define COLUMNS		5
#define BITS_PER_MODULE	28

/* One more than the highest number that follows @stem in a pin's name */
static int count_numbered(const struct replay *replay, const char *stem)
{
	size_t length = strlen(stem);
	int count = 0;

	for (int i = 0; i < replay->lead_count; i++) {
		const char *pin = replay->leads[i].pin;

		if (!strncmp(pin, stem, length) && atoi(pin + length) >= count)
			count = atoi(pin + length) + 1;
	}
	return count;
}

static bool has_over_range(const struct replay *replay)
{
	return find_lead(replay, "PLUS") || find_lead(replay, "MINUS") ||
	       find_lead(replay, "ONE") || find_lead(replay, "ODP");
}

static bool has_stem(const void *replay, const char *stem)
{
	return count_numbered(replay, stem);
}

static int bit_of(const struct replay *replay, const char *pin)
{
	const struct lead *lead = find_lead(replay, pin);

	return lead ? lead->channel->bit : -1;
}

struct survey {
	long long high_votes;	/* columns that were high during a shift, less those low */
	unsigned long bursts[MODEL_MAX_MODULES + 1];	/* by their length in modules */
};

static void survey_chain(const struct replay *replay, struct survey *survey)
{
	static const int vote[] = { [MODEL_LOW] = -1, [MODEL_HIGH] = 1, [MODEL_FLOAT] = 0 };
	int clock = bit_of(replay, "CLK"), bits[COLUMNS], votes[COLUMNS];
	const struct vcd *vcd = &replay->vcd;
	size_t shifts = 0;

	for (int i = 0; i < COLUMNS; i++) {
		char pin[NAME_SIZE];

		sprintf(pin, "COL%d", i);
		bits[i] = bit_of(replay, pin);
		votes[i] = bits[i] < 0 ? 0 : vote[vcd->initial[bits[i]]];
	}

	for (size_t n = 0; n < vcd->event_count; n++) {
		const struct vcd_event *e = &vcd->events[n];
		bool shift = e->bit == clock && e->level == MODEL_LOW;

		shifts += shift;
		for (int i = 0; i < COLUMNS; i++) {
			size_t modules = (shifts + BITS_PER_MODULE / 2) / BITS_PER_MODULE;

			if (shift)
				survey->high_votes += votes[i];
			if (e->bit != bits[i])
				continue;
			votes[i] = vote[e->level];
			if (modules && modules <= MODEL_MAX_MODULES)
				survey->bursts[modules]++;
			shifts = 0;
		}
	}
}

/* Most columns are off while data shifts, and most bursts fill the chain once. */
static void guess_chain(struct replay *replay, struct model_config *config)
{
	struct survey survey = {};

	survey_chain(replay, &survey);
	if (replay->polarity == POLARITY_GUESS && !replay->vcd.config.part) {
		config->columns_active_low = survey.high_votes > 0;
		replay->guessed_polarity = true;
	}
	if (config->modules)
		return;

	config->modules = 1;
	for (int modules = 2; modules <= MODEL_MAX_MODULES; modules++) {
		if (survey.bursts[modules] > survey.bursts[config->modules])
			config->modules = modules;
	}
}

static void guess_layout(struct replay *replay, struct model_config *config)
{
	replay->guessed_modules = !config->modules;
	if (replay->traits.multiplexed)
		guess_chain(replay, config);
	else if (!config->modules)
		config->modules = count_numbered(replay, replay->traits.strobe) ?: 1;
	if (replay->traits.face == MODEL_DIGITS && has_over_range(replay))
		config->over_range = true;
}

/* Only a simulation can tell that the host has let go of the bus. */
static bool shows_released_bus(const struct replay *replay)
{
	const struct vcd *vcd = &replay->vcd;
	int bit = bit_of(replay, "D0");

	for (size_t n = 0; n < vcd->event_count; n++) {
		if (vcd->events[n].bit == bit && vcd->events[n].level == MODEL_FLOAT)
			return true;
	}
	return false;
}

bool make_model(struct replay *replay)
{
	const struct model_config *asked = &replay->asked;
	struct model_config config = replay->vcd.config;

	if (!config.part) {
		config.starts_blank = true;
		config.bus_shared = !shows_released_bus(replay);
	}
	config.part = asked->part ?: config.part;
	config.modules = asked->modules ?: config.modules;
	config.rows = asked->rows ?: config.rows;
	config.clock_hz = asked->clock_hz ?: config.clock_hz;
	config.sample_ns = asked->sample_ns ?: replay->vcd.sample_ns;
	if (replay->polarity != POLARITY_GUESS)
		config.columns_active_low = replay->polarity == POLARITY_LOW;

	replay->guessed_part = !config.part;
	if (!config.part)
		config.part = model_guess_part(has_stem, replay);
	if (!config.part)
		return fail(replay->path,
			    "no channel is named CE, WR, LE, COL or DIN: name the pins with --map");
	replay->traits = model_part_traits(config.part);
	guess_layout(replay, &config);

	replay->model = model_new(&config);
	return replay->model || fail(replay->path, "%d x %s in %d rows is not a possible display",
				     config.modules, config.part, config.rows ?: 1);
}
