// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "../display/cells.h"
#include "face.h"
#include "lib/word.h"

#define DAY_MINUTES	(24 * 60)
/* Steps of a day, an hour, a minute and a second give each field all its widths in a year. */
#define TRIAL_STEP	(86400 + 3600 + 60 + 1)
#define TRIALS		366

/* Of what date(1) adds to strftime(), all that a clock can use: %q, %:z, and %N as on the second */
static void expand(const char *format, const struct tm *tm, char *out, const char *end)
{
	long east = labs(tm->tm_gmtoff) / 60;

	while (*format && out < end) {
		int digits = format[0] == '%' && format[1] > '0' && format[1] <= '9';

		if (*format != '%' || !format[1]) {
			*out++ = *format++;
		} else if (format[1] == 'q') {
			*out++ = '1' + tm->tm_mon / 3;
			format += 2;
		} else if (!strncmp(format, "%:z", 3)) {
			out += sprintf(out, "%c%02d:%02d", tm->tm_gmtoff < 0 ? '-' : '+',
				       (int)(east / 60 % 100), (int)(east % 60));
			format += 3;
		} else if (format[1 + digits] == 'N') {
			out += sprintf(out, "%0*d", digits ? format[1] - '0' : 9, 0);
			format += 2 + digits;
		} else {
			out = mempcpy(out, format, 2);
			format += 2;
		}
	}
	*out = '\0';
}

/* Returns false, with no text, if that would be too long. */
static bool render(const char *format, time_t when, char text[FACE_SIZE])
{
	char plain[VALUE_SIZE + 16], marked[FACE_SIZE + 1];
	struct tm tm;

	/* strftime() returns 0 for an empty text too, so a mark goes first. */
	plain[0] = '>';
	*text = '\0';
	if (!localtime_r(&when, &tm))
		return false;
	expand(format, &tm, plain + 1, plain + VALUE_SIZE);
	if (!strftime(marked, sizeof(marked), plain, &tm))
		return false;
	memcpy(text, marked + 1, strlen(marked));
	return true;
}

static const char *format_at(const struct face *face, time_t when)
{
	return face->formats[when / face->every % face->count];
}

void face_text(const struct face *face, time_t when, char text[FACE_SIZE])
{
	render(format_at(face, when), when, text);
}

bool face_is_night(const struct face *face, time_t when)
{
	struct tm tm = { };
	int since_dusk;

	localtime_r(&when, &tm);
	since_dusk = (tm.tm_hour * 60 + tm.tm_min - face->dusk + DAY_MINUTES) % DAY_MINUTES;
	return since_dusk < (face->dawn - face->dusk + DAY_MINUTES) % DAY_MINUTES;
}

/* Without seconds, a text changes only with the minute or the turn. So does summer time. */
static time_t next_chance(const struct face *face, time_t when)
{
	time_t minute, turn = when - when % face->every + face->every;
	char first[FACE_SIZE], second[FACE_SIZE];
	struct tm tm = { };

	localtime_r(&when, &tm);
	minute = when - tm.tm_sec;
	render(format_at(face, when), minute, first);
	render(format_at(face, when), minute + 1, second);
	if (strcmp(first, second) || tm.tm_sec >= 59)
		return when + 1;
	return face->count > 1 && turn < minute + 60 ? turn : minute + 60;
}

time_t face_next_change(const struct face *face, time_t now)
{
	char shown[FACE_SIZE], later[FACE_SIZE];
	bool night = face_is_night(face, now);
	time_t when = now;

	face_text(face, now, shown);
	for (int i = 0; i < DAY_MINUTES; i++) {
		when = next_chance(face, when);
		face_text(face, when, later);
		if (strcmp(shown, later) || face_is_night(face, when) != night)
			break;
	}
	return when;
}

/* Why the display cannot show the format at some time, when it gives @text; or NULL */
static const char *refusal(const char *format, const struct display *disp, int row,
			   bool may_scroll, char text[FACE_SIZE])
{
	bool digits = part_is_numeric(&disp->part);
	const char *why = NULL;
	time_t now = time(NULL);

	for (int i = 0; i < TRIALS && !why; i++) {
		if (!render(format, now + i * TRIAL_STEP, text))
			why = "the text is too long";
		else if (digits)
			why = digits_refusal(disp, row, text, may_scroll);
	}
	return why;
}

static enum status choose(struct face *face, const struct display *disp, int row)
{
	static const char * const formats[] = {
		"%H:%M:%S", "%H%M%S", "%H:%M", "%H%M", "%H%n%M", "%l:%M", "%l%M", "%H", "%M",
	};
	enum { SECONDS, USUAL = 2, NO_COLON, IN_TURN = 7 };
	char text[FACE_SIZE];
	int i = USUAL;

	if (!part_is_numeric(&disp->part)) {
		i = disp->columns > 4 ? USUAL : NO_COLON;
	} else {
		/* 001259 would read as twelve minutes past midnight. */
		if (pads_with_zeros(disp))
			i = SECONDS;
		while (i <= IN_TURN && refusal(formats[i], disp, row, false, text))
			i++;
	}
	if (i > IN_TURN)
		return fail(UNSUPPORTED, "%s has too few digits for the time; give a format",
			    disp->name);

	face->formats = &formats[i];
	face->count = i == IN_TURN ? 2 : 1;
	return OK;
}

enum status face_fit(struct face *face, const struct display *disp, int row)
{
	char text[FACE_SIZE], mode[16];
	bool may_scroll;

	if (!face->count)
		return choose(face, disp, row);

	attr_read(disp, "scroll_mode", mode, sizeof(mode));
	may_scroll = attr_number(disp, "scroll_step_ms") > 0 && !starts_with(mode, "once");
	for (int i = 0; i < face->count; i++) {
		const char *why = refusal(face->formats[i], disp, row, may_scroll, text);

		if (why)
			return fail(REFUSED, "%s cannot show %.40s, as in \"%.40s\": %s",
				    disp->name, face->formats[i], text, why);
	}
	return OK;
}
