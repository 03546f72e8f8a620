// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: suite [--list | --stop-early] [WORD...]
 *        suite --finale NAME
 *
 * Runs the cases whose names contain one of the words, or all, and prints TAP.
 * A case fails on a check, on a violation that a model reports, on a kernel
 * warning, or by taking too long. A finale ends the guest, so it runs only alone.
 * With SHARD=i/n in the environment, it takes every n-th case from the i-th on.
 */

#include <fnmatch.h>

#include "../harness/harness.h"

#define MAX_CASES	4096
#define PWM_LEAK	"*attach overlay node /*pwm*"
#define STATUS_LEAK	"*will occur if overlay removed, property: /i2c/gpio@20/status*"

struct instance {
	const char *name;
	void (*run)(const void *data);
	const void *data;
	void (*on_board)(struct board *b);
	const char *spec;
	bool finale;
};

static struct instance cases[MAX_CASES];
static int case_count;

static void add_case(struct instance c)
{
	CHECK(case_count < MAX_CASES);
	cases[case_count++] = c;
}

void test_add(const char *file, const char *name, void (*run)(const void *data), const void *data)
{
	add_case((struct instance){ case_name(file, name), .run = run, .data = data });
}

static bool names_controller(const char *spec)
{
	for (int chip = 0; chip <= SHIFTER; chip++)
		if (strstr(spec, format("~%s", chip_label(chip))))
			return true;
	return strstr(spec, "~split");
}

void test_add_on(const char *file, const char *name, void (*run)(struct board *b),
		 const struct sample *samples, bool finale)
{
	static const char *const controllers[] = { "sim", "soc" };

	for (const struct sample *s = samples; s->spec; s++) {
		const char *slash = s->name[0] ? "/" : "";
		const char *whole = case_name(file, format("%s%s%s", name, slash, s->name));
		struct instance c = { whole, .on_board = run, .spec = s->spec, .finale = finale };

		if (names_controller(s->spec)) {
			add_case(c);
			continue;
		}
		for (size_t i = 0; i < ARRAY_LENGTH(controllers); i++) {
			c.name = format("%s/%s", whole, controllers[i]);
			c.spec = format("%s ~%s", s->spec, controllers[i]);
			add_case(c);
		}
	}
}

static bool is_chosen(const struct instance *c, char **words)
{
	for (char **word = words; *word; word++)
		if (!fnmatch(format("*%s*", *word), c->name, 0))
			return true;
	return !*words;
}

static bool is_in_shard(const struct instance *c)
{
	int shard, shards;

	return sscanf(getenv("SHARD") ?: "", "%d/%d", &shard, &shards) != 2 ||
	       (c - cases) % shards == shard;
}

static const char *kind_of(const struct instance *c)
{
	if (!is_in_shard(c))
		return "elsewhere";
	return c->finale ? "finale" : "case";
}

static void run_in_child(const void *data)
{
	const struct instance *c = data;

	kernel_log();
	if (getenv("RECORD")) {
		char *name = strdup(c->name);

		for (char *slash = name; (slash = strchr(slash, '/'));)
			*slash = '.';
		setenv("RECORD", name, 1);
	}

	rig_instruments(RIG_STRICT_CLOCK);
	if (c->run)
		c->run(c->data);
	else
		c->on_board(board("%s", c->spec));
	CHECK_EQ(rig_readings().lost_events, 0);
	boards_finish();
}

/*
 * The kernel's pwm-gpio never removes its chip, which so keeps its node, whoever used it.
 * A case that brings its own MCP23017 has to disable the rig's, which the kernel warns of.
 */
static const char *without_known_leaks(const char *log)
{
	char *kept = format("%s", log), *end = kept;

	for (size_t size; *log; log += size) {
		const char *line = strndupa(log, strcspn(log, "\n"));

		size = strlen(line) + 1;
		if (fnmatch(PWM_LEAK, line, 0) && fnmatch(STATUS_LEAK, line, 0))
			end = mempcpy(end, log, size);
	}
	*end = '\0';
	return kept;
}

static const char *first_warning(const char *log)
{
	static const char *const signs[] = {
		"WARNING:", "BUG:", "UBSAN:", "INFO:", "Call trace:", "ERROR:", "leak",
	};

	for (size_t i = 0; i < ARRAY_LENGTH(signs); i++)
		if (strstr(log, signs[i]))
			return strstr(log, signs[i]);
	return NULL;
}

static bool run(const struct instance *c)
{
	bool ok = case_run(run_in_child, c);
	const char *log;

	rig_open();
	log = without_known_leaks(kernel_log());
	if (ok && !first_warning(log))
		return true;

	/* From the first warning on, or else the last few lines */
	if (first_warning(log))
		note("%.6000s", first_warning(log));
	else
		note("%s", log + (strlen(log) > 600 ? strlen(log) - 600 : 0));
	return false;
}

int main(int argc, char **argv)
{
	bool list, finale, stop_early, ok = true;

	(void)argc;
	argv++;
	list = option(&argv, "--list");
	finale = option(&argv, "--finale") && *argv;
	stop_early = option(&argv, "--stop-early");
	setlinebuf(stdout);

	if (!list) {
		font_names_init();
		kernel_log();
		rig_open();
	}

	for (struct instance *c = cases; c < cases + case_count && (ok || !stop_early); c++) {
		if (finale ? strcmp(c->name, *argv) : !is_chosen(c, argv))
			continue;
		if (list) {
			printf("%s: %s\n", kind_of(c), c->name);
		} else if (is_in_shard(c) && c->finale == finale) {
			ok = run(c);
			case_report(c->name, ok);
		}
	}
	return list ? 0 : cases_finish();
}
