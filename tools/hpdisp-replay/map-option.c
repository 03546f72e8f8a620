// SPDX-License-Identifier: GPL-2.0
/* The argument of --map: a list of PIN=CHANNEL, where each side may be a range. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/message.h"
#include "replay.h"

struct range {
	char stem[4 * NAME_SIZE];
	int first;
	int last;
};

/* Cuts the number off the end of @text, and returns it; or -1. */
static int cut_number(char *text)
{
	char *end = text + strlen(text), *digits = end;
	int number;

	while (digits > text && isdigit((unsigned char)digits[-1]))
		digits--;
	if (digits == end || end - digits > 3)
		return -1;
	number = atoi(digits);
	*digits = '\0';
	return number;
}

/* "D8..D14", "D8..14" or "8..14" */
static bool parse_range(const char *text, struct range *range)
{
	char *again;

	snprintf(range->stem, sizeof(range->stem), "%s", text);
	again = strstr(range->stem, "..");
	if (!again)
		return reject("--map", "'%s' is one name, and the other side is a range", text);
	*again = '\0';
	again += strlen("..");

	range->first = cut_number(range->stem);
	range->last = cut_number(again);
	if (range->first < 0 || range->last < 0 || (*again && strcasecmp(again, range->stem)))
		return reject("--map", "'%s' is not a range such as D0..D6 or 0..6", text);
	return true;
}

static bool add_mapping(struct replay *replay, const char *pin, const char *channel)
{
	struct mapping *mapping = &replay->map[replay->map_count];

	if (replay->map_count == MAX_WIRES)
		return reject("--map", "too many pins");
	if (!to_pin_name(pin, mapping->pin))
		return reject("--map", "no display has a pin '%s': expected PIN=CHANNEL", pin);
	for (int i = 0; i < replay->map_count; i++) {
		if (!strcmp(replay->map[i].pin, mapping->pin))
			return reject("--map", "%s is given twice", mapping->pin);
	}
	snprintf(mapping->channel, sizeof(mapping->channel), "%.255s", channel);
	replay->map_count++;
	return true;
}

static int length_of(const struct range *range)
{
	return abs(range->last - range->first) + 1;
}

static void name_in(const struct range *range, int index, char *name)
{
	int step = range->last < range->first ? -1 : 1;

	sprintf(name, "%s%d", range->stem, range->first + step * index);
}

static bool add_ranges(struct replay *replay, const char *pin_text, const char *channel_text)
{
	char pin[5 * NAME_SIZE], channel[5 * NAME_SIZE];
	struct range pins, channels;

	if (!parse_range(pin_text, &pins) || !parse_range(channel_text, &channels))
		return false;
	if (length_of(&pins) != length_of(&channels))
		return reject("--map", "%s is %d pins, but %s is %d channels",
			      pin_text, length_of(&pins), channel_text, length_of(&channels));

	for (int i = 0; i < length_of(&pins); i++) {
		name_in(&pins, i, pin);
		name_in(&channels, i, channel);
		if (!add_mapping(replay, pin, channel))
			return false;
	}
	return true;
}

bool parse_map(struct replay *replay, const char *list)
{
	char pins[NAME_SIZE], channels[4 * NAME_SIZE];
	bool added;
	int end;

	do {
		if (sscanf(list, " %63[^=,]=%255[^,]%n", pins, channels, &end) != 2)
			return reject("--map", "expected PIN=CHANNEL, found '%s'", list);
		if (strstr(pins, "..") || strstr(channels, ".."))
			added = add_ranges(replay, pins, channels);
		else
			added = add_mapping(replay, pins, channels);
		list += end;
	} while (added && *list++);
	return added;
}
