// SPDX-License-Identifier: GPL-2.0
/* The time, on a display that may be unbound and come back, perhaps with another number */
#include <errno.h>
#include <locale.h>
#include <string.h>

#include "../clock/alarm.h"
#include "../clock/face.h"
#include "layout.h"
#include "lib/signals.h"
#include "lib/word.h"

#define DEFAULT_EVERY	5
/* How long udev may take to restore the brightness of a display that has come back */
#define SETTLING_S	3

struct clock {
	const struct request *req;
	struct display disp;
	struct face face;
	int night_level;
	int day_level;		/* as it was found, or -1 while it is not dimmed */
	bool night;		/* the display has been set for it */
	time_t settled_at;	/* on the monotonic clock */
	int error;		/* of the last update, as a negative errno */
};

/* time() lags by up to a tick, and so may still give the second that has just ended. */
static time_t seconds(clockid_t id)
{
	struct timespec now;

	clock_gettime(id, &now);
	return now.tv_sec;
}

/* Takes 7:30, 07:30 or 7, and returns the minutes or -1. */
static int parse_time(char *text)
{
	int hour = decimal(strsep(&text, ":")), minute = text ? decimal(text) : 0;

	if (hour < 0 || hour > 24 || minute < 0 || minute > 59 || (text && strlen(text) != 2))
		return -1;
	return hour == 24 && minute ? -1 : hour % 24 * 60 + minute;
}

static enum status take_night(struct clock *c, const char *given)
{
	char copy[64], *level = copy, *dawn;

	snprintf(copy, sizeof(copy), "%s", given);
	dawn = strsep(&level, "=");
	c->face.dusk = parse_time(strsep(&dawn, "-"));
	c->face.dawn = dawn ? parse_time(dawn) : -1;
	if (c->face.dusk < 0 || c->face.dawn < 0 || c->face.dusk == c->face.dawn)
		return fail(USAGE, "--night takes two different times, as in %s, not \"%s\"",
			    "22:00-07:00 or 22:00-07:00=2", given);
	return brightness_parse(&c->disp, level ? level : "1", &c->night_level);
}

static int dim(struct clock *c)
{
	int level = attr_number(&c->disp, "brightness"), ret;

	if (level <= c->night_level)
		return level < 0 ? level : 0;
	ret = attr_write_number(&c->disp, "brightness", c->night_level);
	if (!ret)
		c->day_level = level;
	return ret;
}

static int undim(struct clock *c)
{
	int ret = c->day_level < 0 ? 0 : attr_write_number(&c->disp, "brightness", c->day_level);

	if (!ret)
		c->day_level = -1;
	return ret;
}

static bool is_settling(const struct clock *c)
{
	return c->face.dusk != c->face.dawn && seconds(CLOCK_MONOTONIC) < c->settled_at;
}

/* Between dusk and dawn the brightness is left to the user. */
static int set_light(struct clock *c, bool night)
{
	int ret = 0;

	if (night != c->night || is_settling(c))
		ret = night ? dim(c) : undim(c);
	if (!ret)
		c->night = night;
	return ret;
}

static int show_time(const struct clock *c, time_t now)
{
	struct text text;
	int ret;

	face_text(&c->face, now, text.bytes);
	text.size = strlen(text.bytes);
	text.bytes[text.size++] = '\n';
	layout_apply(&c->disp, c->req, &text);
	ret = attr_write(&c->disp, c->req->text_attr, text.bytes, text.size);

	/* As when scrolling has been turned off since the start. The last time must not stay. */
	if (ret == -EINVAL || ret == -ERANGE)
		attr_write(&c->disp, c->req->text_attr, "\n", 1);
	return ret;
}

static int update(struct clock *c, time_t now)
{
	if (!display_is_there(&c->disp)) {
		if (!display_find_again(&c->disp))
			return -ENODEV;
		c->day_level = -1;
		c->night = false;
		c->settled_at = seconds(CLOCK_MONOTONIC) + SETTLING_S;
	}
	return set_light(c, face_is_night(&c->face, now)) ?: show_time(c, now);
}

/* A failure is told once, and tried again each second. */
static void keep_time(struct clock *c, const struct alarm *alarm, time_t now)
{
	for (;;) {
		bool soon = c->error || is_settling(c);
		int error;

		if (!alarm_sleep(alarm, soon ? now + 1 : face_next_change(&c->face, now)))
			return;
		now = seconds(CLOCK_REALTIME);
		error = update(c, now);
		if (!c->error)
			explain(&c->disp, c->req->text_attr, error);
		c->error = error;
	}
}

static enum status finish(struct clock *c)
{
	enum status status;

	if (!display_is_there(&c->disp))
		return OK;
	status = attr_set(&c->disp, c->req->text_attr, "");
	return explain(&c->disp, "brightness", undim(c)) ?: status;
}

enum status cmd_clock(const struct display *disp, const struct request *req)
{
	struct clock c = { .req = req, .disp = *disp, .day_level = -1 };
	enum status status = layout_check(disp, req);
	struct alarm alarm;
	time_t now;

	setlocale(LC_TIME, "");
	tzset();
	for (int i = 0; i < req->count; i++)
		req->args[i] += req->args[i][0] == '+';
	c.face.formats = (const char *const *)req->args;
	c.face.count = req->count;
	c.face.every = req->every ?: DEFAULT_EVERY;

	if (!status && req->night)
		status = take_night(&c, req->night);
	status = status ?: face_fit(&c.face, disp, req->row) ?: alarm_open(&alarm);
	if (status)
		return status;

	signals_hold();
	now = seconds(CLOCK_REALTIME);
	status = explain(disp, req->text_attr, update(&c, now));
	if (status) {
		undim(&c);
		return status;
	}
	keep_time(&c, &alarm, now);
	return finish(&c);
}
