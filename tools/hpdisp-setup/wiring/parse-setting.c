// SPDX-License-Identifier: GPL-2.0
/* The lines that name no pin */

#include <stdlib.h>
#include <string.h>

#include "statements.h"

#define MAX_TEXT_BYTES	2048

static const struct form {
	const char *name;
	const char *property;
	enum { NUMBER, NUMBERS, FLAG, TEXT, LEVEL, FITTED } type;
	int min, max;
} forms[SETTINGS] = {
	[ROWS]		= { "rows", "display-height-chars", NUMBER, 1, 64 },
	[COLUMNS]	= { "columns", "display-width-chars", NUMBER, 1, MAX_CELLS },
	[ROTATION]	= { "rotation", "rotation", NUMBER, 0, 180 },
	[SETTLE_NS]	= { "settle_ns", "avago,settle-time-ns", NUMBER, 0, 5000 },
	[BRIGHTNESS]	= { "brightness", "default-brightness", NUMBER, 0, 15 },
	[REFRESH_HZ]	= { "refresh_hz", "refresh-rate-hz", NUMBER, 100, 1000 },
	[CLOCK_HZ]	= { "clock_hz", "clock-frequency", NUMBER, 1000, 10000000 },
	[SPEED]		= { "speed", NULL, NUMBER, 10000, 100000000 },
	[IDLE]		= { "idle", "avago,select-idle", NUMBER, 0, 63 },
	[CODES]		= { "codes", "avago,select-codes", NUMBERS, 0, 63 },
	[DP_DIGIT]	= { "dp_digit", "avago,dp-digits", NUMBERS, 0, 63 },
	[CHARLCD]	= { "charlcd", "linux,charlcd", .type = FLAG },
	[RETAIN_STATE]	= { "retain_state", "retain-state-shutdown", .type = FLAG },
	[HAS_HEAT_SINK]	= { "heat_sink", "avago,heat-sink", .type = FLAG },
	[LABEL]		= { "label", "label", .type = TEXT },
	[BOOT_MESSAGE]	= { "boot_message", "linux,boot-message", .type = TEXT },
	[COLUMNS_ON]	= { "columns-on", .type = LEVEL },
	[COLUMN_DRIVER]	= { "column-driver", .type = FITTED },
	[LEVEL_SHIFTER]	= { "level-shifter", .type = FITTED },
};

/* A hyphen is as good as an underscore. */
static bool is_called(const struct form *form, const char *word)
{
	const char *name = form->name;

	for (word = lower_case(word); *name && *word; name++, word++)
		if (*name != *word && !(strchr("-_", *name) && strchr("-_", *word)))
			return false;
	return !*name && !*word;
}

static void add_number(struct setting *setting, const struct line *line, int value)
{
	for (int i = 0; i < setting->count; i++)
		if (setting->values[i] == value)
			mistake(line->number, "%s has %d twice; each must differ", setting->name,
				value);
	/* No list has more different values than there is room for. */
	setting->values[setting->count++] = value;
}

static void add_range(struct setting *setting, const struct form *form, const struct line *line,
		      const char *word)
{
	const char *dots = strstr(word, "..");
	const char *first = dots ? text("%.*s", (int)(dots - word), word) : word;
	int from = number_on_line(line, form->name, first, form->min, form->max);
	int to = number_on_line(line, form->name, dots ? dots + 2 : word, form->min, form->max);

	for (int i = 0; i <= abs(to - from); i++)
		add_number(setting, line, from < to ? from + i : from - i);
}

static void store(struct wiring *w, const struct form *form, const struct line *line)
{
	struct setting *setting = &w->settings[form - forms];
	const char *word;

	if (setting->line)
		mistake(line->number, "%s is already on line %d; keep one of them", form->name,
			setting->line);
	setting->line = line->number;
	setting->name = form->name;
	setting->property = form->property;

	switch (form->type) {
	case NUMBER:
		word = value_of_line(line, text("%d", form->min));
		add_number(setting, line,
			   number_on_line(line, form->name, word, form->min, form->max));
		break;
	case NUMBERS:
		if (!line->count)
			mistake(line->number, "%s has no value; list them, as in \"%s 0 1\"",
				form->name, form->name);
		for (int i = 0; i < line->count; i++)
			add_range(setting, form, line, line->values[i]);
		break;
	case FLAG:
		if (line->count)
			mistake(line->number,
				"%s takes no value; write it alone to turn it on, or leave it out",
				form->name);
		break;
	case TEXT:
		setting->text = text_of_line(line);
		if (strlen(setting->text) > MAX_TEXT_BYTES)
			mistake(line->number, "%s has over %d bytes; shorten it", form->name,
				MAX_TEXT_BYTES);
		break;
	case LEVEL:
		word = value_of_line(line, "high");
		if (!same(word, "high") && !same(word, "low"))
			mistake(line->number, "%s must be high or low, and not \"%s\"", form->name,
				word);
		add_number(setting, line, same(word, "high"));
		break;
	case FITTED:
		break;
	}
}

static const struct form *find_form(const char *word, bool fitted, struct nearest *spelling)
{
	for (const struct form *form = forms; form < forms + SETTINGS; form++) {
		if (fitted ? form->type != FITTED : form->type == FITTED)
			continue;
		if (is_called(form, word))
			return form;
		nearest_try(spelling, form->name);
	}
	return NULL;
}

bool parse_setting(struct wiring *w, const struct line *line, struct nearest *spelling)
{
	const struct form *form;

	if (!same(line->name, "fitted")) {
		form = find_form(line->name, false, spelling);
		if (form)
			store(w, form, line);
		return form;
	}

	for (int i = 0; i < line->count || !i; i++) {
		form = find_form(line->values[i] ?: "", true, spelling);
		if (!form)
			mistake(line->number,
				"this names no protection; write \"fitted column-driver\" or \"fitted level-shifter\"");
		store(w, form, line);
	}
	return true;
}
