// SPDX-License-Identifier: GPL-2.0

#include "wiring.h"

const struct group *wiring_group(const struct wiring *w, const char *signal)
{
	static const struct group none;
	const struct group *group;

	for (group = w->groups; group->signal; group++)
		if (signal && same(group->signal->name, signal))
			return group;
	return &none;
}

int wired(const struct wiring *w, const char *signal)
{
	return wiring_group(w, signal)->count;
}

int setting_or(const struct wiring *w, enum setting_id id, int otherwise)
{
	return w->settings[id].line ? w->settings[id].values[0] : otherwise;
}

bool part_has(const struct wiring *w, enum part_flags flag)
{
	return w->part.series->flags & flag;
}
