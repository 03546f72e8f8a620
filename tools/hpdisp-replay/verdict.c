// SPDX-License-Identifier: GPL-2.0
/*
 * What a pass requires, beyond a known part and no broken rule. A capture that
 * lacks any of it proves nothing.
 */
#include "replay.h"

static bool is_undersampled(const struct replay *replay)
{
	return replay->undersampled;
}

static bool has_gaps(const struct replay *replay)
{
	return replay->has_gaps;
}

static bool lacks_pins(const struct replay *replay)
{
	return replay->lacks_pins;
}

static bool saw_no_write(const struct replay *replay)
{
	if (replay->traits.multiplexed)
		return !replay->strobe_moved;
	return !replay->traits.over_range && !model_stats(replay->model)->writes;
}

/* Five columns that stay at one level may all be off, or all be on. */
static bool polarity_is_unknown(const struct replay *replay)
{
	return replay->guessed_polarity && !replay->columns.ever_on;
}

static const struct {
	bool (*applies)(const struct replay *replay);
	struct shortfall shortfall;
} shortfalls[] = {
	{ is_undersampled, { "the capture is undersampled", "capture at a higher rate", true } },
	{ has_gaps, { "the capture has gaps", "capture again", true } },
	{ lacks_pins, { "a pin that is needed was not probed", "probe it, or give --map", false } },
	{ saw_no_write, { "no write was seen", "start the capture, and then write", false } },
	{ polarity_is_unknown,
	  { "the columns may be all off or all on", "give --columns", false } },
};

const struct shortfall *nth_shortfall(const struct replay *replay, int index)
{
	for (size_t i = 0; i < sizeof(shortfalls) / sizeof(*shortfalls); i++) {
		if (shortfalls[i].applies(replay) && !index--)
			return &shortfalls[i].shortfall;
	}
	return NULL;
}

long long count_violations(const struct replay *replay)
{
	return (long long)model_violations(replay->model) + replay->columns.violations;
}

/* Missed edges make a host seem to break the model's rules, but light no column for longer. */
bool surely_broke_a_rule(const struct replay *replay)
{
	return replay->columns.violations ||
	       (model_violations(replay->model) && !replay->undersampled);
}
