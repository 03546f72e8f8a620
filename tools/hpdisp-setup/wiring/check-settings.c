// SPDX-License-Identifier: GPL-2.0
/* Whether the settings suit the part, as it is wired */

#include <string.h>

#include "check.h"

#define PWM_LEVELS	15

static void only_if(const struct wiring *w, enum setting_id id, bool applies)
{
	const struct setting *setting = &w->settings[id];

	if (setting->line && !applies)
		mistake(setting->line, "%s does not apply to the %s; take this line out",
			setting->name, w->part.name);
}

static bool has_over_range(const struct wiring *w)
{
	const struct group *group;

	for (group = w->groups; group->signal; group++)
		if (group->count && group->signal->flags & OVER_RANGE)
			return true;
	return false;
}

static void size_chain(struct wiring *w)
{
	const struct series *series = w->part.series;
	int columns = setting_or(w, COLUMNS, series->columns);
	int rows = setting_or(w, ROWS, series->rows ?: 1);
	struct setting *width = &w->settings[COLUMNS];

	if (columns % series->columns)
		mistake(width->line, "a row of %s cannot have %d characters; give a multiple of %d",
			w->part.name, columns, series->columns);
	if (series->rows && rows % series->rows)
		mistake(w->settings[ROWS].line, "each %s has %d rows; give a multiple of that",
			w->part.name, series->rows);
	if (columns * rows > MAX_CELLS)
		mistake(w->settings[ROWS].line,
			"%d rows of %d are over %d characters; split the display in two", rows,
			columns, MAX_CELLS);
	w->modules = columns / series->columns * rows / (series->rows ?: 1);

	/* An HDSP-200x's binding has no default. */
	if (!width->line && part_has(w, MULTIPLEXED))
		*width = (struct setting){
			.line = w->part_line, .property = "display-width-chars",
			.values = { columns }, .count = 1,
		};
}

static void check_size(const struct wiring *w)
{
	int rows = setting_or(w, ROWS, 1), line = w->settings[ROWS].line;
	int columns = w->modules / rows * w->part.series->columns + has_over_range(w);

	if (w->modules % rows)
		mistake(line, "%d module%s cannot form %d rows; give a number that divides them",
			w->modules, w->modules == 1 ? "" : "s", rows);
	if (rows > 1 && has_over_range(w))
		mistake(line,
			"an over-range cell leads a single row; give each row a file of its own");
	if (setting_or(w, COLUMNS, columns) != columns)
		mistake(w->settings[COLUMNS].line,
			"the wiring gives rows of %d characters; take this line out, or correct the modules' strobes",
			columns);
}

static void check_rotation(const struct wiring *w)
{
	int rotation = setting_or(w, ROTATION, 0), line = w->settings[ROTATION].line;

	if (rotation && rotation != 180)
		mistake(line, "a display cannot be turned by %d degrees; give 0 or 180", rotation);
	if (rotation && !part_has(w, ROTATES))
		mistake(line,
			"the %s draws its own characters, and cannot turn them; mount it upright",
			w->part.name);
	if (rotation && !part_has(w, CHAINED) && (wired(w, "D") < 8 || wired(w, "A") < 5))
		mistake(line, "turned characters need the whole bus; give D0..D7 and A0..A4 pins");
}

static int max_brightness(const struct wiring *w)
{
	if (wired(w, "PWM"))
		return PWM_LEVELS;
	if (part_has(w, HEXADECIMAL))
		return !!wired(w, "BL");
	if (part_has(w, DIMS_BY_CU) && !wired(w, "CU"))
		return 1;
	/* An HDSP-211x has its control word where A3 is low. */
	if (part_has(w, CE_MUST_RISE) && wired(w, "A") < 4)
		return 1;
	return w->part.series->max_brightness ?: 1;
}

static void check_brightness(const struct wiring *w)
{
	int line = w->settings[BRIGHTNESS].line, max = max_brightness(w);

	if (line && !max)
		mistake(line,
			"these digits cannot go dark or dim; wire BL or PWM, or take this line out");
	if (setting_or(w, BRIGHTNESS, 0) > max)
		mistake(line, "the %s, as it is wired, has no such level; give 0 to %d",
			w->part.name, max);
}

static void check_points(const struct wiring *w)
{
	const struct group *bare = wiring_group(w, wired(w, "DPL") ? "DPL" : "DPR");
	const struct setting *digits = &w->settings[DP_DIGIT];
	int points = digits->count ?: w->modules;

	if (digits->line && !bare->count && !wired(w, "DP"))
		mistake(digits->line,
			"no digit's point has a pin; give it one, or take this line out");
	for (int i = 0; i < digits->count; i++) {
		if (digits->values[i] >= w->modules)
			mistake(digits->line,
				"there is no digit %d; count from 0 at the left, up to %d",
				digits->values[i], w->modules - 1);
		if (bare->count && i && digits->values[i] < digits->values[i - 1])
			mistake(digits->line,
				"the digits are out of order; list them, and their pins, from the left");
	}
	if (bare->count && bare->count != points)
		mistake(bare->line,
			"%s has %d pins for %d points; give each its own, and list their digits as dp_digit",
			bare->signal->name, bare->count, points);
}

/* Whether there is a point to the left of @digit, which may be one past the last */
static bool has_point_before(const struct wiring *w, int digit)
{
	const struct setting *digits = &w->settings[DP_DIGIT];
	int owner = part_has(w, LEFT_POINT) || wired(w, "DPL") ? digit : digit - 1;
	bool listed = !digits->count;

	if (!digit && wired(w, "ODP"))
		return true;
	for (int i = 0; i < digits->count; i++)
		listed |= digits->values[i] == owner;
	return listed && owner >= 0 && (wired(w, "DP") || wired(w, "DPL") || wired(w, "DPR"));
}

/*
 * A message that digits cannot show makes their probe fail. This takes the plain
 * numbers among those that they can: a sign, digits, and a point between two of them.
 */
static bool digits_show(const struct wiring *w, const char *number)
{
	const char *figures = part_has(w, HEXADECIMAL) ? "0123456789ABCDEFabcdef" : "0123456789";
	int digits = w->part.series->strobe ? w->modules / setting_or(w, ROWS, 1) : 0;
	int room = digits, whole, fraction = 0;
	const char *end;

	if (!part_has(w, HEXADECIMAL) && !number[strspn(number, "-")])
		return (int)strlen(number) <= (digits ?: wired(w, "MINUS"));
	if (*number == '-' && !wired(w, "MINUS") && (part_has(w, HEXADECIMAL) || !room--))
		return false;
	number += *number == '-';

	whole = strspn(number, figures);
	end = number + whole;
	if (*end == '.' || *end == ':') {
		fraction = strspn(end + 1, figures);
		if (!fraction || fraction > digits || setting_or(w, ROWS, 1) > 1 ||
		    !has_point_before(w, digits - fraction))
			return false;
		end += 1 + fraction;
	}
	if (room == digits && *number == '1' && wired(w, "ONE"))
		room++;
	return whole && !*end && whole + fraction <= room;
}

static void check_speed(const struct wiring *w)
{
	const struct setting *speed = &w->settings[SPEED];
	bool on_spi = w->spi.line;
	const struct chip *chip;

	for (chip = w->chips; chip->name; chip++) {
		if (chip->bus.type != SPI)
			continue;
		on_spi = true;
		if (chip->kind->max_spi_hz && setting_or(w, SPEED, 0) > chip->kind->max_spi_hz)
			mistake(speed->line, "that is too fast for the %s; give at most %d",
				chip->kind->name, chip->kind->max_spi_hz);
	}
	if (speed->line && !on_spi)
		mistake(speed->line,
			"speed is the rate of an SPI bus, and nothing here is on one; take this line out, or write speed= on an I2C chip's line");
}

void check_settings(struct wiring *w)
{
	const struct setting *message = &w->settings[BOOT_MESSAGE];

	only_if(w, REFRESH_HZ, part_has(w, MULTIPLEXED));
	only_if(w, COLUMNS_ON, part_has(w, MULTIPLEXED));
	only_if(w, RETAIN_STATE, !part_has(w, MULTIPLEXED));
	only_if(w, CLOCK_HZ, part_has(w, EXTERNAL_CLOCK));
	only_if(w, HAS_HEAT_SINK, part_has(w, HEAT_SINK));
	only_if(w, DP_DIGIT, part_has(w, DIGITS));

	if (part_has(w, CHAINED))
		size_chain(w);
	else
		check_size(w);
	check_rotation(w);
	check_brightness(w);
	check_points(w);
	check_speed(w);

	if (message->line && part_has(w, DIGITS) && !digits_show(w, message->text))
		mistake(message->line,
			"\"%s\" is not a plain number that these digits can show; give one that fits, such as %s",
			message->text, w->part.series->strobe ? "0" : "1");
}
