// SPDX-License-Identifier: GPL-2.0
/* The commands that set one attribute, or print it */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "lib/word.h"

/* Rounds to the nearest level, except that only 0% is none. */
static bool parse_percent(const char *text, int max, int *level)
{
	char *end;
	double percent = strtod(text, &end);

	if (end == text || strcmp(end + strspn(end, " "), "%") || !(percent >= 0 && percent <= 100))
		return false;
	*level = percent * max / 100 + 0.5;
	if (percent > 0 && !*level)
		*level = 1;
	return true;
}

/* Takes the sign off a step, which may be at its end as in brightnessctl's "10%-". */
static int take_sign(char *text)
{
	char *sign = strpbrk(text, "+-");
	int direction;

	if (!sign || (sign != text + strspn(text, " ") && sign[1]))
		return 0;
	direction = *sign == '+' ? 1 : -1;
	memmove(sign, sign + 1, strlen(sign));
	return direction;
}

static bool parse_level(const char *given, int now, int max, int *level)
{
	char text[32];
	int direction, amount = max;

	if (snprintf(text, sizeof(text), "%s", given) >= (int)sizeof(text))
		return false;
	direction = take_sign(text);
	if (strpbrk(text, "+-"))
		return false;
	if (strcasecmp(given, "max") && !parse_int(text, 0, direction ? INT_MAX : max, &amount) &&
	    !parse_percent(text, max, &amount))
		return false;

	if (direction > 0)
		*level = amount < max - now ? now + amount : max;
	else if (direction < 0)
		*level = amount < now ? now - amount : 0;
	else
		*level = amount;
	return true;
}

enum status brightness_parse(const struct display *disp, const char *given, int *level)
{
	int max = attr_number(disp, "max_brightness"), now = attr_number(disp, "brightness");

	if (max < 0 || now < 0)
		return explain(disp, "brightness", max < 0 ? max : now);
	if (!parse_level(given, now, max, level))
		return fail(REFUSED, "%s: brightness is 0 to %d, %s, not \"%s\"", disp->name, max,
			    "0% to 100%, max, or a step such as +1 or -10%", given);
	return OK;
}

enum status cmd_brightness(const struct display *disp, const struct request *req)
{
	enum status status;
	int level = 0, actual;

	if (!req->count)
		return attr_print(disp, "brightness");

	status = brightness_parse(disp, req->args[0], &level);
	status = status ?: attr_set_number(disp, "brightness", level);
	actual = attr_number(disp, "actual_brightness");
	if (!status && actual > 0 && actual < level)
		fail(OK, "%s: the power guard allows only %d while so many dots are lit",
		     disp->name, actual);
	return status;
}

enum status cmd_flash(const struct display *disp, const struct request *req)
{
	int last = disp->columns * disp->rows - 1, ret;
	char list[VALUE_SIZE];

	if (!req->count)
		return attr_print(disp, "flash");

	if (!strcasecmp(req->args[0], "none") || !strcasecmp(req->args[0], "off"))
		return attr_set(disp, "flash", "");
	if (!strcasecmp(req->args[0], "all"))
		ret = snprintf(list, sizeof(list), "0-%d\n", last);
	else
		ret = snprintf(list, sizeof(list), "%s\n", req->args[0]);

	ret = ret < VALUE_SIZE ? attr_write(disp, "flash", list, ret) : -EINVAL;
	if (ret == -EINVAL || ret == -ERANGE || ret == -EOVERFLOW)
		return fail(REFUSED, "%s: flash takes all, none, or cells from 0 to %d as in 0,2-3",
			    disp->name, last);
	return explain(disp, "flash", ret);
}

static enum status on_or_off(const struct display *disp, const struct request *req,
			     const char *attr, const char *command)
{
	static const char * const words[] = { "off", "on", "0", "1", "no", "yes" };

	if (!req->count)
		return attr_print(disp, attr);

	for (int i = 0; i < COUNT(words); i++)
		if (!strcasecmp(req->args[0], words[i]))
			return attr_set_number(disp, attr, i % 2);
	return fail(REFUSED, "%s is on or off, not \"%s\"", command, req->args[0]);
}

enum status cmd_blink(const struct display *disp, const struct request *req)
{
	return on_or_off(disp, req, "blink", "blink");
}

enum status cmd_scroll_smooth(const struct display *disp, const struct request *req)
{
	return on_or_off(disp, req, "scroll_smooth", "scroll-smooth");
}

enum status cmd_scroll_mode(const struct display *disp, const struct request *req)
{
	static const char * const modes[] = { "loop", "once", "bounce" };

	if (!req->count)
		return attr_print(disp, "scroll_mode");

	for (int i = 0; i < COUNT(modes); i++)
		if (!strcasecmp(req->args[0], modes[i]))
			return attr_set(disp, "scroll_mode", modes[i]);
	return fail(REFUSED, "scroll-mode is loop, once or bounce, not \"%s\"", req->args[0]);
}

/* @takes begins the sentence that refuses anything but a number up to @max. */
static enum status whole_number(const struct display *disp, const struct request *req,
				const char *attr, int max, const char *takes)
{
	int number;

	if (!req->count)
		return attr_print(disp, attr);
	if (!parse_int(req->args[0], 0, max, &number))
		return fail(REFUSED, "%s, not \"%s\"", takes, req->args[0]);
	return attr_set_number(disp, attr, number);
}

enum status cmd_scroll(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "scroll_step_ms", INT_MAX,
			    "scroll takes whole milliseconds");
}

enum status cmd_scroll_gap(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "scroll_gap", INT_MAX, "scroll-gap takes a number of cells");
}

enum status cmd_scroll_pause(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "scroll_pause_ms", INT_MAX,
			    "scroll-pause takes whole milliseconds");
}

enum status cmd_notice_time(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "notice_ms", INT_MAX,
			    "notice-time takes whole milliseconds");
}

enum status cmd_repaint(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "repaint_ms", INT_MAX, "repaint takes whole milliseconds");
}

enum status cmd_settle(const struct display *disp, const struct request *req)
{
	return whole_number(disp, req, "settle_ns", MAX_SETTLE_NS,
			    "settle takes 0 to 5000 nanoseconds");
}
