// SPDX-License-Identifier: GPL-2.0
/* Names the model's pins that no channel carries, a line for those that hide the same. */
#include <string.h>

#include "lib/message.h"
#include "replay.h"

/* Where a part has both BL and BL0, a board has one or the other. */
static bool is_unprobed(const struct replay *replay, const char *pin)
{
	char stem[NAME_SIZE];

	if (find_lead(replay, pin))
		return false;
	/* hpdisp records the supply wherever a board switches it. */
	if (replay->capture.config.part && !strcmp(pin, "VDD"))
		return false;
	pin_stem(pin, stem);
	if (!pin_exists(replay->model, stem))
		return true;
	if (!strcmp(pin, stem))
		return !count_numbered(replay, stem);
	return count_numbered(replay, stem) && !find_lead(replay, stem);
}

/* Whether a missing @pin is a chip enable that the board can do without */
static bool is_tied(const struct replay *replay, const char *pin)
{
	const struct model_config *config = model_config(replay->model);

	return pin_has_stem(pin, replay->traits.strobe) &&
	       !count_numbered(replay, replay->traits.strobe) &&
	       (config->modules == 1 || config->decoder.lines);
}

static bool is_essential(const struct replay *replay, const char *pin)
{
	if (replay->traits.over_range || is_tied(replay, pin))
		return false;
	for (const char *const *essential = replay->traits.essential; *essential; essential++) {
		if (!strcmp(pin, *essential))
			return true;
	}
	return pin_has_stem(pin, replay->traits.strobe) || pin_has_stem(pin, "SELECT");
}

struct group {
	const char *hides;
	char names[MODEL_MAX_MODULES * 16];
	int count;
};

static void flush(const struct replay *replay, struct group *group)
{
	if (group->count)
		remark(replay->path, "%s %s not probed, so %s", group->names,
		       group->count > 1 ? "were" : "was", group->hides);
	memset(group, 0, sizeof(*group));
}

void note_unprobed(struct replay *replay)
{
	struct group group = {};
	char pin[NAME_SIZE];

	for (int i = 0; model_nth_pin(replay->model, i, pin); i++) {
		const char *hides = pin_hides(pin, &replay->traits);
		char *end;

		if (!is_unprobed(replay, pin))
			continue;
		replay->lacks_pins |= is_essential(replay, pin);
		if (is_tied(replay, pin))
			hides = "it is taken to be tied low";
		if (group.count == MODEL_MAX_MODULES || (group.count && strcmp(hides, group.hides)))
			flush(replay, &group);
		end = group.names + strlen(group.names);
		sprintf(end, "%s%.12s", group.count ? ", " : "", pin);
		group.hides = hides;
		group.count++;
	}
	flush(replay, &group);
}
