// SPDX-License-Identifier: GPL-2.0
/* Plays waveforms to a model, and reads it back in forms that are easy to compare. */
#include <stdarg.h>
#include <stdlib.h>

#include "bench.h"

#define MAX_PINS	32

struct bench bench;

static struct {
	char name[16];
	int pin;
} wired[MAX_PINS];

static int wired_count;
static bool connecting;
static struct model_change step[MAX_PINS];
static int step_count;

/* False if the pin is not wired, or while connecting, if the part lacks it */
static bool set_pin(const char *name, enum model_level level)
{
	if (connecting) {
		wired[wired_count].pin = model_connect(bench.model, name, level);
		if (wired[wired_count].pin < 0)
			return false;
		snprintf(wired[wired_count++].name, sizeof(wired->name), "%s", name);
		return true;
	}
	for (int i = 0; i < wired_count; i++) {
		if (!strcmp(wired[i].name, name)) {
			step[step_count++] = (struct model_change){ wired[i].pin, level };
			return true;
		}
	}
	return false;
}

static enum model_level level_of(const char *value, int bit)
{
	return *value == 'z' ? MODEL_FLOAT : strtoul(value, NULL, 16) >> bit & 1;
}

static void assign(const char *assignment)
{
	char name[8], value[8];

	if (sscanf(assignment, "%7[^=]=%7s", name, value) != 2)
		FAIL("not an assignment: %s", assignment);

	if (name[1]) {
		if (!set_pin(name, level_of(value, 0)))
			FAIL("no such pin: %s", name);
		return;
	}
	for (int bit = 0; bit < 8; bit++) {
		char pin[16];

		snprintf(pin, sizeof(pin), "%s%d", *name == 'S' ? "SELECT" : name, bit);
		set_pin(pin, level_of(value, bit));
	}
}

static void play_word(char *word)
{
	if (*word == '+' || *word == '~') {
		unsigned long long ns = strtoull(word + 1, NULL, 10);

		if (strchr(word, '!'))
			ns -= bench.short_ns;
		bench.time.ns += ns;
		bench.time.strict += *word == '+' ? ns : 0;
		model_advance(bench.model, bench.time.ns);
	} else if (*word == '?') {
		model_sample(bench.model, bench.time);
	} else {
		step_count = 0;
		while (word)
			assign(strsep(&word, ","));
		if (!connecting)
			model_step(bench.model, bench.time, step, step_count);
	}
}

void play(const char *fmt, ...)
{
	char script[512], *rest = script;
	va_list args;

	va_start(args, fmt);
	vsnprintf(script, sizeof(script), fmt, args);
	va_end(args);
	while (rest && *rest)
		play_word(strsep(&rest, " "));
}

static void count_change(void *data, uint64_t ns)
{
	CHECK(ns <= bench.time.ns);
	++*(int *)data;
}

void bench_start(const char *pins, const struct model_config *config)
{
	if (bench.model)
		CHECK_STR(broken(), "");
	model_free(bench.model);
	bench = (struct bench){ .model = model_new(config) };
	if (!bench.model)
		FAIL("no model of %s", config->part);

	wired_count = 0;
	connecting = true;
	play("%s", pins);
	connecting = false;
	model_watch(bench.model, count_change, &bench.changes);
}

struct model_cell cell(int index)
{
	struct model_cell out;

	model_look(bench.model, index, &out);
	return out;
}

const char *seen(void)
{
	return model_text(bench.model);
}

const struct model_stats *stats(void)
{
	return model_stats(bench.model);
}

const char *dots(int index)
{
	static char rows[7 * 3 + 1];

	for (int row = 0; row < 7; row++)
		sprintf(rows + 3 * row, " %02x", cell(index).dots[row]);
	return rows + 1;
}

const char *broken(void)
{
	static char names[64 * 20];
	char *end = names;

	*end = '\0';
	if (!bench.model)
		return names;
	for (int i = 0; model_violation(bench.model, i); i++)
		end += sprintf(end, "%s%s", i ? " " : "", model_violation(bench.model, i)->rule);
	model_forget_violations(bench.model);
	return names;
}
