// SPDX-License-Identifier: GPL-2.0
/* Decides which channel of a capture is which pin: by --map, or else by its name. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "message.h"
#include "replay.h"

/* "d[3]" is D3; "/WR", "nWR", "WR#" and "wr_n" are WR. False if no family has such a pin. */
static bool to_pin_name(const char *name, char *pin)
{
	size_t length = 0, letters;
	char stem[NAME_SIZE];

	if (*name == 'n' && isupper((unsigned char)name[1]))
		name++;
	for (; *name && length < NAME_SIZE - 1; name++) {
		if (!strncasecmp(name, "_n", 2) && !isalpha((unsigned char)name[2]))
			name++;
		else if (!strchr("/~!#[]_ ", *name))
			pin[length++] = toupper((unsigned char)*name);
	}
	pin[length] = '\0';

	letters = strcspn(pin, "0123456789");
	if (length - letters > 3 || pin[letters + strspn(pin + letters, "0123456789")])
		return false;
	sprintf(stem, "%.*s", (int)letters, pin);
	return model_is_stem(stem);
}

/* "D8..D14" gives the stem "D", 8 and 14. */
static bool parse_range(const char *text, char *stem, int *first, int *last)
{
	char again[NAME_SIZE];
	int end = 0;

	return sscanf(text, "%63[^0-9]%3d..%63[^0-9]%3d%n", stem, first, again, last, &end) == 4 &&
	       !text[end] && !strcmp(stem, again);
}

static bool add_mapping(struct replay *replay, const char *pin, const char *channel)
{
	struct mapping *mapping = &replay->map[replay->map_count];

	if (replay->map_count == MAX_WIRES)
		return fail("--map", "too many pins");
	if (!to_pin_name(pin, mapping->pin))
		return fail("--map", "no display has a pin '%s'", pin);
	for (int i = 0; i < replay->map_count; i++) {
		if (!strcmp(replay->map[i].pin, mapping->pin))
			return fail("--map", "%s is given twice", mapping->pin);
	}
	snprintf(mapping->channel, sizeof(mapping->channel), "%s", channel);
	replay->map_count++;
	return true;
}

static bool add_mappings(struct replay *replay, const char *pins, const char *channels)
{
	char pin_stem[NAME_SIZE], stem[NAME_SIZE], pin[2 * NAME_SIZE], channel[2 * NAME_SIZE];
	int first_pin, last_pin, first, last;

	if (!parse_range(pins, pin_stem, &first_pin, &last_pin))
		return add_mapping(replay, pins, channels);
	if (!parse_range(channels, stem, &first, &last) ||
	    abs(last - first) != last_pin - first_pin)
		return fail("--map", "%s must count up, and %s be as long a range", pins, channels);

	for (int i = 0; i <= last_pin - first_pin; i++) {
		sprintf(pin, "%s%d", pin_stem, first_pin + i);
		sprintf(channel, "%s%d", stem, last > first ? first + i : first - i);
		if (!add_mapping(replay, pin, channel))
			return false;
	}
	return true;
}

bool parse_map(struct replay *replay, const char *list)
{
	char pins[NAME_SIZE], channels[4 * NAME_SIZE];
	int end;

	do {
		if (sscanf(list, " %63[^=,]=%255[^,]%n", pins, channels, &end) != 2)
			return fail("--map", "expected PIN=CHANNEL, found '%s'", list);
		if (!add_mappings(replay, pins, channels))
			return false;
		list += end;
	} while (*list++);
	return true;
}

/* Case and brackets do not count, so that "bus0..bus7" can name a vector's bits. */
static bool same_name(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, "[]");
		b += strspn(b, "[]");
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

static bool add_lead(struct replay *replay, const char *pin, const struct vcd_channel *channel,
		     bool mapped)
{
	struct lead *lead;

	for (int i = 0; i < replay->lead_count; i++) {
		lead = &replay->leads[i];
		if (strcmp(lead->pin, pin))
			continue;
		if (lead->mapped == mapped && lead->channel->bit != channel->bit)
			lead->rival = channel;
		return true;
	}
	if (replay->lead_count == MAX_WIRES)
		return fail(replay->path, "too many channels are named like pins");

	lead = &replay->leads[replay->lead_count++];
	lead->channel = channel;
	lead->mapped = mapped;
	snprintf(lead->pin, sizeof(lead->pin), "%s", pin);
	return true;
}

static bool add_mapped_lead(struct replay *replay, const struct mapping *mapping)
{
	for (int i = 0; i < replay->vcd.channel_count; i++) {
		const struct vcd_channel *channel = &replay->vcd.channels[i];

		if ((same_name(channel->name, mapping->channel) ||
		     same_name(channel->path, mapping->channel)) &&
		    !add_lead(replay, mapping->pin, channel, true))
			return false;
	}
	return find_lead(replay, mapping->pin) ||
	       fail(replay->path, "found no channel '%s' for %s", mapping->channel, mapping->pin);
}

static bool is_mapped(const struct replay *replay, int bit)
{
	for (int i = 0; i < replay->lead_count && replay->leads[i].mapped; i++) {
		if (replay->leads[i].channel->bit == bit)
			return true;
	}
	return false;
}

bool find_leads(struct replay *replay)
{
	for (int i = 0; i < replay->map_count; i++) {
		if (!add_mapped_lead(replay, &replay->map[i]))
			return false;
	}
	for (int i = 0; i < replay->vcd.channel_count; i++) {
		const struct vcd_channel *channel = &replay->vcd.channels[i];
		char pin[NAME_SIZE];

		if (to_pin_name(channel->name, pin) && !is_mapped(replay, channel->bit) &&
		    !add_lead(replay, pin, channel, false))
			return false;
	}
	return true;
}

/* A lone module's strobe may go without its number. */
static int connect_lead(struct replay *replay, struct lead *lead)
{
	enum model_level level = replay->vcd.initial[lead->channel->bit];
	char first[NAME_SIZE];

	sprintf(first, "%.8s0", lead->pin);
	if (!replay->traits.chain && !strcmp(lead->pin, replay->traits.strobe) &&
	    !find_lead(replay, first))
		memcpy(lead->pin, first, sizeof(first));
	return model_connect(replay->model, lead->pin, level);
}

static void note_if_missing(const struct replay *replay, const char *pin)
{
	if (!find_lead(replay, pin))
		remark(replay->path, "no channel is %s, so the picture may be wrong", pin);
}

static bool check_pins(const struct replay *replay)
{
	const struct model_traits *traits = &replay->traits;
	int strobes = traits->chain ? 1 : model_config(replay->model)->modules;
	char strobe[NAME_SIZE];

	if (traits->over_range)
		return true;

	for (int i = 0; i < strobes; i++) {
		sprintf(strobe, traits->chain ? "%s" : "%s%d", traits->strobe, i);
		if (!i && !find_lead(replay, strobe))
			return fail(replay->path, "no channel is %s: give --map %s=CHANNEL",
				    strobe, strobe);
		note_if_missing(replay, strobe);
	}
	for (int i = 0; traits->essential[i]; i++)
		note_if_missing(replay, traits->essential[i]);
	return true;
}

static void note_unused(const struct replay *replay, const struct vcd_wire *wires, int count)
{
	const char *name = NULL;
	int unused = 0;

	for (int i = 0; i < replay->vcd.channel_count; i++) {
		int wire = 0;

		while (wire < count && wires[wire].bit != replay->vcd.channels[i].bit)
			wire++;
		if (wire == count && !unused++)
			name = replay->vcd.channels[i].name;
	}
	if (unused > 1)
		remark(replay->path, "channel %s and %d more are not used", name, unused - 1);
	else if (unused)
		remark(replay->path, "channel %s is not used", name);
}

bool connect_and_play(struct replay *replay)
{
	struct vcd_wire wires[MAX_WIRES];
	int count = 0;

	for (int i = 0; i < replay->lead_count; i++) {
		struct lead *lead = &replay->leads[i];
		int pin = connect_lead(replay, lead);

		if (pin < 0 && lead->mapped)
			return fail(replay->path, "this %s has no pin %s",
				    model_config(replay->model)->part, lead->pin);
		if (pin < 0)
			continue;
		if (lead->rival)
			return fail(replay->path, "%s could be %s or %s: choose with --map",
				    lead->pin, lead->channel->path, lead->rival->path);
		wires[count++] = (struct vcd_wire){ lead->channel->bit, pin };
	}
	if (!count)
		return fail(replay->path, "no channel is a pin of the part: name them with --map");
	if (!check_pins(replay))
		return false;
	note_unused(replay, wires, count);

	return vcd_play(&replay->vcd, replay->model, wires, count,
			replay->until_ns ?: UINT64_MAX) || fail(replay->path, "out of memory");
}
