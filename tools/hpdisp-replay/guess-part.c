// SPDX-License-Identifier: GPL-2.0
/*
 * Tells the part from the channels' names. A part has to have a pin for every
 * lead, and no other family may fit as well.
 */
#include <string.h>

#include "lib/message.h"
#include "replay.h"

#define DATA_PINS	8

enum fit {
	FIT_NONE,		/* a lead is no pin of the part */
	FIT_PINS,
	FIT_STROBE,		/* and it can be written to */
	FIT_WHOLE,		/* and no essential pin is missing */
};

/* PulseView calls its channels D0, D1 and so on, until they are given names. */
static bool is_spare(const struct replay *replay, const struct lead *lead)
{
	return !lead->mapped && pin_has_stem(lead->pin, "D") &&
	       (pin_number(lead->pin) > DATA_PINS || !replay->capture.moves[lead->channel->bit]);
}

static bool explains(const struct replay *replay, const struct model *model,
		     const struct lead *lead)
{
	char stem[NAME_SIZE], pin[2 * NAME_SIZE];
	int count = 0;

	pin_stem(lead->pin, stem);
	for (int i = 0; model_nth_pin(model, i, pin); i++)
		count += pin_has_stem(pin, stem);
	/* A module's own pin, of which this model has two, may have any number. */
	sprintf(pin, "%s0", stem);
	if (count == 1 || pin_has_stem(pin, "A") || pin_has_stem(pin, "D"))
		return pin_number(lead->pin) < count + !find_lead(replay, pin);
	return count;
}

static int count_leads(const struct replay *replay, const char *like)
{
	char stem[NAME_SIZE];
	int count = 0;

	pin_stem(like, stem);
	for (int i = 0; i < replay->lead_count; i++)
		count += pin_has_stem(replay->leads[i].pin, stem);
	return count;
}

static bool explains_all(const struct replay *replay, const char *part)
{
	struct model_config config = { .part = part, .modules = 2 };
	struct model *model;
	bool any = false, all = true;

	if (model_part_traits(part).over_range)
		config.modules = 1;
	describe_wiring(replay, &config);
	model = model_new(&config);
	for (int i = 0; model && all && i < replay->lead_count; i++) {
		if (explains(replay, model, &replay->leads[i]))
			any = true;
		else
			all = is_spare(replay, &replay->leads[i]);
	}
	model_free(model);
	return any && all;
}

static enum fit fit_of(const struct replay *replay, const char *part)
{
	struct model_traits traits = model_part_traits(part);

	if (!explains_all(replay, part))
		return FIT_NONE;
	if (!has_strobe(replay, part))
		return FIT_PINS;
	for (const char **pin = traits.essential; *pin && !traits.over_range; pin++) {
		if (count_leads(replay, *pin) <= pin_number(*pin))
			return FIT_STROBE;
	}
	return FIT_WHOLE;
}

/* A 1414's pins are also those of a 2416 whose CE is tied, which is far rarer. */
static bool wins_ties(const char *part, enum fit fit)
{
	return model_part_family(part) == MODEL_1414 && fit >= FIT_STROBE;
}

const char *guess_part(const struct replay *replay)
{
	const char *best = NULL, *rival = NULL, *part;
	enum fit best_fit = FIT_NONE;

	/* Within a family, the earlier wins. */
	for (int i = 0; (part = model_nth_typical_part(i)); i++) {
		enum fit fit = fit_of(replay, part);

		if (fit > best_fit || (fit == best_fit && wins_ties(part, fit))) {
			best = part;
			best_fit = fit;
			rival = NULL;
		} else if (best && fit == best_fit &&
			   model_part_family(part) != model_part_family(best)) {
			rival = rival ?: part;
		}
	}

	if (best && (!rival || wins_ties(best, best_fit)))
		return best;
	if (best)
		reject(replay->path, "the channels fit both %s and %s: give --part or --map",
		       best, rival);
	else
		reject(replay->path, "the channels' names fit no part: give --part or --map");
	return NULL;
}
