/* SPDX-License-Identifier: GPL-2.0 */
/* What a clock shows at each moment, and when that next changes */
#ifndef HPDISPCTL_CLOCK_FACE_H
#define HPDISPCTL_CLOCK_FACE_H

#include <time.h>

#include "../display/display.h"

#define FACE_SIZE	(MAX_TEXT + 1)

struct face {
	const char *const *formats;
	int count;
	int every;		/* seconds for each format */
	int dusk, dawn;		/* minutes after midnight; the same if there is no night */
};

/* Chooses formats that suit the display, or checks those that the face has. */
enum status face_fit(struct face *face, const struct display *disp, int row);

void face_text(const struct face *face, time_t when, char text[FACE_SIZE]);
bool face_is_night(const struct face *face, time_t when);
/* The first second after @now at which either of those differs, or else a far one */
time_t face_next_change(const struct face *face, time_t now);

#endif
