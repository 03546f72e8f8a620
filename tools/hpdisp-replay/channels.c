// SPDX-License-Identifier: GPL-2.0
/* Decides which channel of a capture is which pin: by --map, or else by its name. */
#include <ctype.h>
#include <string.h>

#include "lib/message.h"
#include "replay.h"

#define LISTED_CHANNELS	20

/* Case, spaces and brackets do not count, so that "bus0..bus7" can name a vector's bits. */
static bool same_name(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, "[] ");
		b += strspn(b, "[] ");
		if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
			return !*a && !*b;
	}
}

const struct lead *find_lead(const struct replay *replay, const char *pin)
{
	for (int i = 0; i < replay->lead_count; i++) {
		if (!strcmp(replay->leads[i].pin, pin))
			return &replay->leads[i];
	}
	return NULL;
}

static bool add_lead(struct replay *replay, const char *pin,
		     const struct capture_channel *channel, bool mapped)
{
	struct lead *lead;

	if (channel->flaw)
		return reject(replay->path, "%s", channel->flaw);
	/* An analyser that never has data for a channel did not probe it. */
	if (replay->capture.sampled && replay->capture.initial[channel->bit] == MODEL_FLOAT)
		return true;

	for (int i = 0; i < replay->lead_count; i++) {
		lead = &replay->leads[i];
		if (strcmp(lead->pin, pin))
			continue;
		if (lead->mapped == mapped && lead->channel->bit != channel->bit)
			lead->rival = channel;
		return true;
	}
	if (replay->lead_count == MAX_WIRES)
		return reject(replay->path, "too many channels are named like pins");

	lead = &replay->leads[replay->lead_count++];
	lead->channel = channel;
	lead->mapped = mapped;
	snprintf(lead->pin, sizeof(lead->pin), "%s", pin);
	return true;
}

static bool is_named(const struct capture_channel *channel, const char *name)
{
	return same_name(channel->name, name) || same_name(channel->path, name);
}

/* A bare 3 stands for "D3", "CH3" or "Channel 3". */
static bool is_numbered(const struct capture_channel *channel, const char *number)
{
	return isdigit((unsigned char)*number) &&
	       same_name(channel->name + strcspn(channel->name, "0123456789"), number);
}

static bool fail_unfound(const struct replay *replay, const struct mapping *mapping)
{
	const struct capture *capture = &replay->capture;
	char list[LISTED_CHANNELS * NAME_SIZE], *end = list;

	for (int i = 0; i < capture->channel_count && i < LISTED_CHANNELS; i++)
		end += sprintf(end, "%s%.40s", i ? ", " : "", capture->channels[i].name);
	if (capture->channel_count > LISTED_CHANNELS)
		sprintf(end, " and %d more", capture->channel_count - LISTED_CHANNELS);
	return reject(replay->path, "found no channel '%s' for %s; the file has %s",
		      mapping->channel, mapping->pin, list);
}

static bool add_mapped_lead(struct replay *replay, const struct mapping *mapping)
{
	bool (*matches)(const struct capture_channel *channel, const char *name) = is_numbered;
	const struct capture *capture = &replay->capture;
	bool found = false;

	for (int i = 0; i < capture->channel_count; i++) {
		if (is_named(&capture->channels[i], mapping->channel))
			matches = is_named;
	}
	for (int i = 0; i < capture->channel_count; i++) {
		if (!matches(&capture->channels[i], mapping->channel))
			continue;
		found = true;
		if (!add_lead(replay, mapping->pin, &capture->channels[i], true))
			return false;
	}
	return found || fail_unfound(replay, mapping);
}

static bool is_mapped(const struct replay *replay, int bit)
{
	for (int i = 0; i < replay->lead_count && replay->leads[i].mapped; i++) {
		if (replay->leads[i].channel->bit == bit)
			return true;
	}
	return false;
}

/* A channel that has a pin's own name comes first. */
static bool add_synonyms(struct replay *replay)
{
	int named = replay->lead_count;

	for (int i = 0; i < replay->capture.channel_count; i++) {
		const struct capture_channel *channel = &replay->capture.channels[i];
		const struct lead *lead;
		char pin[NAME_SIZE];

		if (!synonym_to_pin_name(channel->name, pin) || is_mapped(replay, channel->bit))
			continue;
		lead = find_lead(replay, pin);
		if (lead && lead < replay->leads + named)
			continue;
		if (!add_lead(replay, pin, channel, false))
			return false;
	}
	return true;
}

bool map_channels(struct replay *replay)
{
	for (int i = 0; i < replay->map_count; i++) {
		if (!add_mapped_lead(replay, &replay->map[i]))
			return false;
	}
	for (int i = 0; i < replay->capture.channel_count; i++) {
		const struct capture_channel *channel = &replay->capture.channels[i];
		char pin[NAME_SIZE];

		if (to_pin_name(channel->name, pin) && !is_mapped(replay, channel->bit) &&
		    !add_lead(replay, pin, channel, false))
			return false;
	}
	return add_synonyms(replay);
}

int count_numbered(const struct replay *replay, const char *stem)
{
	int count = 0;

	for (int i = 0; i < replay->lead_count; i++) {
		const char *pin = replay->leads[i].pin;

		if (pin_has_stem(pin, stem) && pin_number(pin) >= count)
			count = pin_number(pin) + 1;
	}
	return count;
}

/* Whether @lead is number 1 of pins that the model numbers, and no lead is number 0 */
static bool starts_at_one(const struct replay *replay, const struct model *model,
			  const struct lead *lead)
{
	char stem[NAME_SIZE], zero[2 * NAME_SIZE];

	pin_stem(lead->pin, stem);
	sprintf(zero, "%s0", stem);
	return pin_number(lead->pin) == 1 && pin_exists(model, zero) &&
	       !find_lead(replay, zero) && !find_lead(replay, stem);
}

/* One group without a 0 may have lost a probe. Several, and no 0 anywhere, are a habit. */
static bool all_start_at_one(const struct replay *replay, const struct model *model)
{
	int groups = 0;

	for (int i = 0; i < replay->lead_count; i++) {
		const struct lead *lead = &replay->leads[i];

		if (!pin_number(lead->pin) && strchr(lead->pin, '0'))
			return false;
		groups += starts_at_one(replay, model, lead);
	}
	return groups > 1;
}

void count_from_zero(struct replay *replay, const struct model *model)
{
	bool all = all_start_at_one(replay, model);

	for (int i = 0; i < replay->lead_count; i++) {
		char stem[NAME_SIZE], last[2 * NAME_SIZE];

		if (!starts_at_one(replay, model, &replay->leads[i]))
			continue;
		pin_stem(replay->leads[i].pin, stem);
		sprintf(last, "%s%d", stem, count_numbered(replay, stem) - 1);
		if (!all && pin_exists(model, last))
			continue;

		remark(replay->path, "the %s channels count from 1, so %s1 is taken for %s0",
		       stem, stem, stem);
		for (int n = 0; n < replay->lead_count; n++) {
			char *pin = replay->leads[n].pin;

			if (pin_has_stem(pin, stem))
				sprintf(pin + strlen(stem), "%d", pin_number(pin) - 1);
		}
	}
}
