// SPDX-License-Identifier: GPL-2.0
/* Connects the leads to the model. */
#include <string.h>

#include "message.h"
#include "replay.h"

/* The pin without which there is nothing to replay */
static void first_strobe(const struct replay *replay, char pin[NAME_SIZE])
{
	snprintf(pin, NAME_SIZE, "%s", replay->traits.strobe);
	if (!replay->traits.chain)
		strcat(pin, "0");
}

static bool connect_lead(struct replay *replay, struct lead *lead)
{
	int bit = lead->channel->bit, pin;
	char strobe[NAME_SIZE];

	/* A lone module's strobe may go without its number. */
	first_strobe(replay, strobe);
	if (!strcmp(lead->pin, replay->traits.strobe) && !find_lead(replay, strobe))
		memcpy(lead->pin, strobe, sizeof(strobe));

	pin = model_connect(replay->model, lead->pin, replay->capture.initial[bit]);
	if (pin < 0 && lead->mapped)
		return fail(replay->path, "this %s has no pin %s",
			    model_config(replay->model)->part, lead->pin);
	if (pin < 0)
		return true;
	if (lead->rival)
		return fail(replay->path, "%s could be %s or %s: choose with --map",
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

bool connect_leads(struct replay *replay)
{
	char strobe[NAME_SIZE];

	for (int i = 0; i < replay->lead_count; i++) {
		if (!connect_lead(replay, &replay->leads[i]))
			return false;
	}
	if (!replay->wire_count)
		return fail(replay->path, "no channel is a pin of the part: name them with --map");

	first_strobe(replay, strobe);
	if (!replay->traits.over_range && !find_lead(replay, strobe))
		return fail(replay->path, "no channel is %s: give --map %s=CHANNEL",
			    strobe, strobe);
	note_unused(replay);
	return true;
}
