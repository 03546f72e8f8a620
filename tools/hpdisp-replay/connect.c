// SPDX-License-Identifier: GPL-2.0
/* Connects the leads to the model. */
#include <string.h>

#include "lib/message.h"
#include "replay.h"

/* The modules' chip enables may be tied, or come from a decoder whose own is. */
static bool is_written_by_wr(const struct replay *replay, const char *part)
{
	enum model_family family = model_part_family(part);

	if (family == MODEL_211X && !count_numbered(replay, "SELECT"))
		return false;
	return (family == MODEL_211X || family == MODEL_2416) && count_numbered(replay, "WR");
}

bool has_strobe(const struct replay *replay, const char *part)
{
	struct model_traits traits = model_part_traits(part);

	return traits.over_range || count_numbered(replay, traits.strobe) ||
	       is_written_by_wr(replay, part);
}

void describe_wiring(const struct replay *replay, struct model_config *config)
{
	struct model_traits traits = model_part_traits(config->part);
	int lines = count_numbered(replay, "SELECT");

	if (traits.chain || traits.over_range)
		return;
	if (lines > config->decoder.lines)
		config->decoder.lines = lines;
	if (model_part_family(config->part) == MODEL_211X)
		config->write_per_module = count_numbered(replay, "WR") && !find_lead(replay, "WR");
	if (traits.face == MODEL_DIGITS)
		config->over_range |= find_lead(replay, "PLUS") || find_lead(replay, "MINUS") ||
				      find_lead(replay, "ONE") || find_lead(replay, "ODP");
}

/* A lone strobe may be called WR or WR0, whichever the model calls it. */
static void rename_lone_strobe(const struct replay *replay, struct lead *lead)
{
	char other[NAME_SIZE];

	if (pin_role(lead->pin, &replay->traits) != ROLE_STROBE || pin_number(lead->pin) ||
	    pin_exists(replay->model, lead->pin))
		return;
	pin_stem(lead->pin, other);
	if (!strcmp(other, lead->pin))
		strcat(other, "0");
	if (pin_exists(replay->model, other) && !find_lead(replay, other))
		memcpy(lead->pin, other, sizeof(other));
}

static bool connect_lead(struct replay *replay, struct lead *lead)
{
	int bit = lead->channel->bit, pin;

	rename_lone_strobe(replay, lead);
	pin = model_connect(replay->model, lead->pin, replay->capture.initial[bit]);
	if (pin < 0 && lead->mapped)
		return reject(replay->path, "this %s has no pin %s",
			      model_config(replay->model)->part, lead->pin);
	if (pin < 0)
		return true;
	if (lead->rival)
		return reject(replay->path, "%s could be %s or %s: choose with --map",
			      lead->pin, lead->channel->path, lead->rival->path);

	replay->wires[replay->wire_count++] = (struct wire){
		.name = lead->pin,
		.role = pin_role(lead->pin, &replay->traits),
		.bit = bit,
		.pin = pin,
	};
	return true;
}

static bool is_wired(const struct replay *replay, int bit)
{
	for (int i = 0; i < replay->wire_count; i++) {
		if (replay->wires[i].bit == bit)
			return true;
	}
	return false;
}

static void note_unused(const struct replay *replay)
{
	const struct capture *capture = &replay->capture;
	const char *name = NULL;
	int unused = 0;

	for (int i = 0; i < capture->channel_count; i++) {
		if (is_wired(replay, capture->channels[i].bit))
			continue;
		if (!name)
			name = capture->channels[i].name;
		unused++;
	}
	if (unused > 1)
		remark(replay->path, "channel %s and %d more are not used", name, unused - 1);
	else if (unused)
		remark(replay->path, "channel %s is not used", name);
}

static bool fail_strobe(const struct replay *replay)
{
	const char *stem = replay->traits.strobe;
	const char *number = pin_exists(replay->model, stem) ? "" : "0";

	return reject(replay->path, "no channel is %s%s of the %s: give --map %s%s=CHANNEL%s",
		      stem, number, model_config(replay->model)->part, stem, number,
		      replay->guessed_part ? ", or --part" : "");
}

bool connect_leads(struct replay *replay)
{
	for (int i = 0; i < replay->lead_count; i++) {
		if (!connect_lead(replay, &replay->leads[i]))
			return false;
	}
	if (!replay->wire_count)
		return reject(replay->path,
			      "no channel is a pin of the part: name them with --map");

	if (!has_strobe(replay, model_config(replay->model)->part))
		return fail_strobe(replay);
	note_unused(replay);
	return true;
}
