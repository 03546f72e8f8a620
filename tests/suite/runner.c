// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: suite [--list | --finales | --stop-early] [WORD...]
 *
 * Runs the cases whose names contain one of the words, or all, and prints TAP.
 * A case fails on a check, on a violation that a model reports, on a kernel
 * warning, or by taking too long. A finale runs only under its whole name.
 * With SHARD=i/n in the environment, it takes every n-th case from the i-th on.
 */

#include <fnmatch.h>
#include <signal.h>
#include <sys/wait.h>

#include "../harness/harness.h"

#define MAX_CASES	4096
#define CASE_SECONDS	600

struct instance {
	struct test test;
	char *name;
	const char *spec;
};

static struct instance cases[MAX_CASES];
static int case_count;

static void add_case(const struct test *test, const char *suffix, const char *spec)
{
	const char *file = strrchr(test->file, '/') + 1;
	char *name = format("%.*s/%s%s", (int)strcspn(file, "."), file, test->name, suffix);

	for (char *c = name; *c; c++)
		if (*c == '_')
			*c = '-';
	CHECK(case_count < MAX_CASES);
	cases[case_count].test = *test;
	cases[case_count].name = name;
	cases[case_count++].spec = spec;
}

static bool names_controller(const char *spec)
{
	for (int chip = 0; chip <= SHIFTER; chip++)
		if (strstr(spec, format("~%s", chip_label(chip))))
			return true;
	return strstr(spec, "~split");
}

void test_add(const struct test *test)
{
	if (!test->samples)
		add_case(test, "", NULL);

	for (const struct sample *s = test->samples; s && s->spec; s++) {
		const char *suffix = format("%s%s", *s->name ? "/" : "", s->name);

		if (names_controller(s->spec)) {
			add_case(test, suffix, s->spec);
			continue;
		}
		add_case(test, format("%s/sim", suffix), format("%s ~sim", s->spec));
		add_case(test, format("%s/soc", suffix), format("%s ~soc", s->spec));
	}
}

static bool is_chosen(const struct instance *c, char **words, bool finales)
{
	for (char **word = words; *word; word++) {
		if (!strcmp(c->name, *word))
			return !finales || c->test.finale;
		if (c->test.finale == finales && !fnmatch(format("*%s*", *word), c->name, 0))
			return true;
	}
	return !*words && c->test.finale == finales;
}

static bool is_in_shard(int index)
{
	int shard, shards;

	return sscanf(getenv("SHARD") ?: "", "%d/%d", &shard, &shards) != 2 ||
	       index % shards == shard;
}

static void run_in_child(const struct instance *c)
{
	setpgid(0, 0);
	alarm(CASE_SECONDS);
	kernel_log();
	if (getenv("RECORD")) {
		char *name = strdup(c->name);

		for (char *slash = name; (slash = strchr(slash, '/'));)
			*slash = '.';
		setenv("RECORD", name, 1);
	}

	rig_instruments(RIG_STRICT_CLOCK);
	if (c->test.alone)
		c->test.alone();
	else if (c->test.with_data)
		c->test.with_data(c->test.data);
	else
		c->test.on_board(board("%s", c->spec));
	CHECK_EQ(rig_readings().lost_events, 0);
	boards_finish();
	_exit(0);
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
	const char *log;
	int status;
	pid_t pid;

	pid = fork();
	if (!pid)
		run_in_child(c);
	waitpid(pid, &status, 0);
	if (WIFSIGNALED(status))
		note("ended by %s", strsignal(WTERMSIG(status)));

	kill(-pid, SIGKILL);
	rig_open();
	log = kernel_log();
	if (!status && !first_warning(log))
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
	bool list, finales, stop_early;
	int done = 0, failed = 0;

	(void)argc;
	argv++;
	list = option(&argv, "--list");
	finales = option(&argv, "--finales");
	stop_early = option(&argv, "--stop-early");
	setlinebuf(stdout);

	if (!list && !finales) {
		look_init();
		kernel_log();
		rig_open();
	}

	for (struct instance *c = cases; c < cases + case_count && !(failed && stop_early); c++) {
		bool ok;

		if (!is_chosen(c, argv, finales) || !is_in_shard(c - cases))
			continue;
		if (list || finales) {
			printf("%s%s\n", finales ? "finale: " : "", c->name);
			continue;
		}

		if (!strncmp(c->name, "transfers/", 10) && !rig_readings().sets_can_fail) {
			note("not on this kernel, which reports no failed write: %s", c->name);
			continue;
		}

		ok = run(c);
		failed += !ok;
		printf("%sok %d - %s\n", ok ? "" : "not ", ++done, c->name);
	}

	if (!list && !finales)
		printf("1..%d\n", done);
	return !!failed;
}
