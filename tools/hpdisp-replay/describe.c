// SPDX-License-Identifier: GPL-2.0
/*
 * Describes the display: by the command line, else by the header of a file that
 * a model recorded, else by a guess from the pins.
 */
#include "lib/message.h"
#include "replay.h"
#include "sampling.h"

#define DOT_BITS_PER_IC	160
#define PWM_PERIOD_NS	10000000	/* the longest that is not seen as flashing */
#define PWM_CYCLES	3

static int bit_of(const struct replay *replay, const char *pin)
{
	const struct lead *lead = find_lead(replay, pin);

	return lead ? lead->channel->bit : -1;
}

struct survey {
	long long high_votes;	/* columns that were high during a shift, less those low */
	unsigned long bursts[MODEL_MAX_MODULES + 1];	/* by their length in modules */
};

/* The columns that are at @level now, as a mask */
static unsigned int columns_at(const struct capture *capture, const int *bits,
			       enum model_level level)
{
	unsigned int mask = 0;

	for (int i = 0; i < COLUMNS; i++) {
		if (bits[i] >= 0 && capture->levels[bits[i]] == level)
			mask |= 1 << i;
	}
	return mask;
}

static void survey_chain(struct replay *replay, struct survey *survey)
{
	int clock = bit_of(replay, "CLK"), bits[COLUMNS];
	struct capture *capture = &replay->capture;
	enum model_level clock_was;
	unsigned int high, low;
	size_t shifts = 0;

	for (int i = 0; i < COLUMNS; i++) {
		char pin[NAME_SIZE];

		sprintf(pin, "COL%d", i);
		bits[i] = bit_of(replay, pin);
	}

	/* The first levels vote too, for a host that has hung and never shifts. */
	capture_rewind(capture);
	high = columns_at(capture, bits, MODEL_HIGH);
	low = columns_at(capture, bits, MODEL_LOW);
	survey->high_votes = __builtin_popcount(high) - __builtin_popcount(low);
	if (clock < 0)
		return;

	for (clock_was = capture->levels[clock]; capture_step(capture);) {
		unsigned int now_high = columns_at(capture, bits, MODEL_HIGH);
		unsigned int now_low = columns_at(capture, bits, MODEL_LOW);
		size_t modules;

		if (clock_was != MODEL_LOW && capture->levels[clock] == MODEL_LOW) {
			survey->high_votes += __builtin_popcount(high) - __builtin_popcount(low);
			shifts++;
		}
		clock_was = capture->levels[clock];
		if (now_high == high && now_low == low)
			continue;

		modules = (shifts + COLUMN_BITS / 2) / COLUMN_BITS;
		if (modules && modules <= MODEL_MAX_MODULES)
			survey->bursts[modules]++;
		shifts = 0;
		high = now_high;
		low = now_low;
	}
}

/* Most columns are off while data shifts, and most bursts fill the chain once. */
static void guess_chain(struct replay *replay, struct model_config *config)
{
	struct survey survey = {};

	survey_chain(replay, &survey);
	if (replay->polarity == POLARITY_GUESS && !replay->capture.config.part) {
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

/* The most bits that one write shifts in with RS low as CE falls */
static size_t longest_dot_write(struct replay *replay)
{
	int clock = bit_of(replay, "CLK"), enable = bit_of(replay, "CE"), rs = bit_of(replay, "RS");
	struct capture *capture = &replay->capture;
	bool clock_was_high, was_enabled = false, dots = false;
	size_t bits = 0, longest = 0;

	if (clock < 0 || enable < 0)
		return 0;

	capture_rewind(capture);
	clock_was_high = capture->levels[clock] == MODEL_HIGH;
	do {
		bool clock_high = capture->levels[clock] == MODEL_HIGH;
		bool enabled = capture->levels[enable] == MODEL_LOW;

		if (was_enabled && dots && clock_high && !clock_was_high && ++bits > longest)
			longest = bits;
		if (enabled && !was_enabled) {
			dots = rs < 0 || capture->levels[rs] != MODEL_HIGH;
			bits = 0;
		}
		clock_was_high = clock_high;
		was_enabled = enabled;
	} while (capture_step(capture));
	return longest;
}

/* A write may be as short as one character, and is seldom longer than the chain. */
static int guess_ics(struct replay *replay)
{
	size_t ics = (longest_dot_write(replay) + DOT_BITS_PER_IC / 2) / DOT_BITS_PER_IC;

	if (ics < (size_t)replay->traits.package_modules)
		return replay->traits.package_modules;
	return ics < MODEL_MAX_MODULES ? ics : MODEL_MAX_MODULES;
}

/* Without a strobe numbered 0, any other number is past the only module that is sure. */
static void renumber(struct replay *replay, struct model_config config)
{
	const char *stem = replay->traits.strobe;
	struct model *model;
	char zero[NAME_SIZE];

	sprintf(zero, "%s0", stem);
	if (!config.modules && find_lead(replay, zero))
		config.modules = count_numbered(replay, stem);
	if (!config.modules)
		config.modules = replay->traits.package_modules;
	config.rows = 1;

	model = model_new(&config);
	if (model)
		count_from_zero(replay, model);
	model_free(model);
}

static void guess_layout(struct replay *replay, struct model_config *config)
{
	const struct model_traits *traits = &replay->traits;

	replay->guessed_modules = !config->modules;
	if (traits->multiplexed)
		guess_chain(replay, config);
	if (!config->modules && traits->chain)
		config->modules = guess_ics(replay);
	if (!config->modules)
		config->modules = count_numbered(replay, traits->strobe);
	if (!config->modules)
		config->modules = traits->package_modules;
	if (!config->rows && config->modules == traits->package_modules)
		config->rows = traits->package_rows;
}

/* Only a simulation can tell that the host has let go of the bus. */
static bool shows_released_bus(struct replay *replay)
{
	struct capture *capture = &replay->capture;
	int bit = bit_of(replay, "D0");
	bool driven = false;

	if (bit < 0 || capture->sampled)
		return false;
	capture_rewind(capture);
	do {
		if (capture->levels[bit] != MODEL_FLOAT)
			driven = true;
		else if (driven)
			return true;
	} while (capture_step(capture));
	return false;
}

static bool shows_pwm(struct replay *replay)
{
	struct capture *capture = &replay->capture;
	int bit = bit_of(replay, "BL"), cycles = 0;
	uint64_t rose_ns = 0;
	bool was_high = true;

	if (bit < 0)
		return false;
	capture_rewind(capture);
	while (cycles <= PWM_CYCLES && capture_step(capture)) {
		bool high = capture->levels[bit] == MODEL_HIGH;

		if (high && !was_high) {
			cycles = capture->now_ns - rose_ns <= PWM_PERIOD_NS ? cycles + 1 : 1;
			rose_ns = capture->now_ns;
		}
		was_high = high;
	}
	return cycles > PWM_CYCLES;
}

/* No capture tells which module a code selects, or whether it selects one at all. */
static bool describe_decoder(const struct replay *replay, struct model_config *config)
{
	const struct model_config *asked = &replay->asked;

	if (!replay->code_count)
		return !config->decoder.lines || replay->capture.config.decoder.lines ||
		       reject(replay->path, "a decoder selects the module: give --codes");
	if (!config->decoder.lines)
		return reject(replay->path,
			      "--codes needs a part with SELECT channels: give --map");
	if (asked->modules && asked->modules != replay->code_count)
		return reject(replay->path, "--codes has %d modules, and --modules %d",
			      replay->code_count, asked->modules);

	config->modules = replay->code_count;
	for (int i = 0; i < config->modules; i++) {
		config->decoder.codes[i] = asked->decoder.codes[i];
		while (config->decoder.codes[i] >> config->decoder.lines)
			config->decoder.lines++;
	}
	return true;
}

bool make_model(struct replay *replay)
{
	const struct model_config *asked = &replay->asked;
	struct model_config config = replay->capture.config;

	config.starts_blank = !config.part;
	config.part = asked->part ?: config.part;
	config.modules = asked->modules ?: config.modules;
	config.rows = asked->rows ?: config.rows;
	config.clock_hz = asked->clock_hz ?: config.clock_hz;
	config.sample_ns = sampling_resolution_ns(&replay->capture);
	if (replay->polarity != POLARITY_GUESS)
		config.columns_active_low = replay->polarity == POLARITY_LOW;

	replay->guessed_part = !config.part;
	if (!config.part)
		config.part = guess_part(replay);
	if (!config.part)
		return false;
	replay->traits = model_part_traits(config.part);
	describe_wiring(replay, &config);
	if (!describe_decoder(replay, &config))
		return false;
	renumber(replay, config);
	guess_layout(replay, &config);
	config.dimmed |= shows_pwm(replay);
	config.bus_shared = !replay->capture.config.part && !shows_released_bus(replay);

	replay->model = model_new(&config);
	return replay->model || reject(replay->path, "%d x %s in %d rows is not a possible display",
				       config.modules, config.part, config.rows ?: 1);
}
