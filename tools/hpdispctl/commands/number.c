// SPDX-License-Identifier: GPL-2.0
/*
 * A reading, rounded to fit. Whatever goes wrong, the last reading must not stay on
 * show. The width is worked out here, since the driver would scroll a long number;
 * where a point or a minus can go is left to the driver, which refuses the rest.
 */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../input/decimal.h"
#include "commands.h"

#define DASHES		"----"
#define TEXT_SIZE	(MAX_CELLS + 8)

static bool fits(const struct display *disp, const char *text)
{
	int cells = strlen(text);

	if (!part_is_numeric(&disp->part))
		return cells <= disp->columns;

	if (strchr(text, '.'))
		cells--;
	if (*text == '-' && over_range_has(disp, "minus-gpios")) {
		text++;
		cells--;
	}
	if (*text == '-' && disp->part.kind == KIND_HEXADECIMAL)
		return false;
	if (*text == '1' && over_range_has(disp, "one-gpios"))
		cells--;
	return cells <= disp->columns - has_over_range(disp);
}

/* Returns 0, -ERANGE if the display cannot show that, or another negative errno. */
static int try_text(const struct display *disp, const char *attr, const char *text)
{
	int width = part_is_numeric(&disp->part) ? 0 : disp->columns, ret;
	char line[TEXT_SIZE + 1];

	if (!fits(disp, text))
		return -ERANGE;
	ret = attr_write(disp, attr, line, snprintf(line, sizeof(line), "%*s\n", width, text));
	return ret == -EINVAL ? -ERANGE : ret;
}

static int try_places(const struct display *disp, const char *attr, const struct decimal *value,
		      int places)
{
	char text[TEXT_SIZE];

	if (!decimal_print(value, places, text, sizeof(text)))
		return -ERANGE;
	return try_text(disp, attr, text);
}

/* Where only some points are wired, adds zeros to reach one before it drops digits. */
static int try_value(const struct display *disp, const char *attr, const struct decimal *value,
		     int decimals)
{
	const struct part *part = &disp->part;
	int most = disp->columns, wanted = decimals < 0 ? value->places : decimals, ret = -ERANGE;

	if (part_is_numeric(part) && part->points == POINTS_NONE &&
	    !over_range_has(disp, "dp-gpios"))
		most = 0;
	if (wanted > most)
		wanted = most;

	for (int places = wanted; places <= most && ret == -ERANGE; places++)
		ret = try_places(disp, attr, value, places);
	for (int places = wanted - 1; places >= 0 && ret == -ERANGE; places--)
		ret = try_places(disp, attr, value, places);
	return ret;
}

/* Hexadecimal digits show 0x2a as 2A, where every other display shows 42. */
static int try_hex(const struct display *disp, const char *attr, const char *given)
{
	char text[TEXT_SIZE];

	snprintf(text, sizeof(text), "%llX", strtoull(given, NULL, 16));
	return try_text(disp, attr, text);
}

static int try_dashes(const struct display *disp, const char *attr)
{
	const char *dashes = DASHES;

	while (dashes[1] && !fits(disp, dashes))
		dashes++;
	return try_text(disp, attr, dashes);
}

/* Digits that cannot go dark would show zeros, which are a number too. */
static enum status give_up(const struct display *disp, const char *attr, const char *given)
{
	bool stays_lit = disp->part.kind == KIND_HEXADECIMAL && !attr_exists(disp, "brightness");
	char text[TEXT_SIZE] = "";
	enum status status;

	if (stays_lit)
		memset(text, 'E', disp->columns - has_over_range(disp));
	status = attr_set(disp, attr, text);
	if (status)
		return status;
	return fail(REFUSED, "%s cannot show \"%.40s\" and has no minus for dashes, so it %s",
		    disp->name, given, stays_lit ? "shows E in every digit" : "is dark");
}

/*
 * The plain cases: a word, and a number that is too long and cannot scroll. They are
 * common in a stream of readings, and the driver would log each one that it refuses.
 */
bool number_would_be_refused(const struct display *disp, const char *text)
{
	const char *figures = "0123456789.-";

	if (text[strspn(text, figures)])
		return disp->part.kind != KIND_HEXADECIMAL && isalpha((unsigned char)*text);
	return strchr(text, '.') == strrchr(text, '.') && !fits(disp, text) &&
	       !attr_number(disp, "scroll_step_ms");
}

enum status number_show(const struct display *disp, const struct request *req, const char *given)
{
	const char *attr = req->text_attr;
	struct decimal value;
	bool valid = decimal_parse(&value, given);
	int ret;

	if (!valid || !value.finite)
		ret = -ERANGE;
	else if (disp->part.kind == KIND_HEXADECIMAL && !value.negative && strpbrk(given, "xX"))
		ret = try_hex(disp, attr, given);
	else
		ret = try_value(disp, attr, &value, req->decimals);

	if (ret == -ERANGE)
		ret = try_dashes(disp, attr);
	if (ret == -ERANGE)
		return give_up(disp, attr, given);
	if (!ret && !valid)
		return fail(REFUSED, "\"%.40s\" %s, so %s shows dashes", given,
			    strchr(given, '.') == strrchr(given, '.') ? "is not a number" :
			    "has several points", disp->name);
	return explain(disp, attr, ret);
}

enum status cmd_number(const struct display *disp, const struct request *req)
{
	tell_if_hidden(disp);
	return number_show(disp, req, req->args[0]);
}
