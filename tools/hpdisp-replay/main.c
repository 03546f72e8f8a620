// SPDX-License-Identifier: GPL-2.0
/* hpdisp-replay: shows what a capture of a display's pins displays, and what rules it breaks. */
#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "message.h"
#include "replay.h"

#define OPERAND	1

static const char usage[] =
"Usage: hpdisp-replay [--png IMAGE] [--colour WHEN] [OPTION]... FILE [[OPTION]... FILE]...\n"
"Replay VCD captures of an HP LED display's pins against a model of the part.\n"
"A FILE of - is standard input. These options describe the FILE that follows them:\n"
"\n"
"  -p, --part PART          such as hdsp-2112, hpdl-1414, hdsp-2002lp or hdsp-0781\n"
"  -n, --modules N          the number of packages\n"
"  -r, --rows N             the number of rows that they form\n"
"  -m, --map PIN=CHANNEL    name a channel; also a list, as in WR=D9,A0..A1=D7..D8\n"
"      --columns low|high   HDSP-200x: the level that lights a column\n"
"      --clock HZ           HDSP-211x: the rate of an external clock\n"
"      --sample-rate RATE   the analyser's, such as 24MHz, if the file does not say\n"
"      --until MS           stop at this time in the capture\n"
"\n"
"      --png IMAGE          also paint all the displays into IMAGE, a .png file\n"
"      --colour WHEN        always, never, or auto\n"
"  -h, --help               print this text\n"
"\n"
"Pins: HDSP-211x  D0-D7 A0-A4 CE0.. WR RD FL RST\n"
"      HPDL-1414  D0-D6 A0-A1 WR0..\n"
"      HDSP-200x  DIN CLK COL0-COL4 VB\n"
"      HDSP-078x  D0-D3 DP LE0.. BL or BL0.. PLUS MINUS ONE ODP\n"
"      all        VDD\n"
"\n"
"Exit status: 0 if no rule was broken, 1 if one was, 2 for bad input.\n";

static const struct option options[] = {
	{ "part", required_argument, NULL, 'p' },
	{ "modules", required_argument, NULL, 'n' },
	{ "rows", required_argument, NULL, 'r' },
	{ "map", required_argument, NULL, 'm' },
	{ "columns", required_argument, NULL, 'a' },
	{ "clock", required_argument, NULL, 'k' },
	{ "sample-rate", required_argument, NULL, 's' },
	{ "until", required_argument, NULL, 'u' },
	{ "png", required_argument, NULL, 'o' },
	{ "colour", required_argument, NULL, 'c' },
	{ "color", required_argument, NULL, 'c' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

struct command {
	struct replay *replays;
	int count;
	const char *png;
	bool colour;
};

/* 0 if @text is not a number from 1 to @most */
static int parse_count(const char *option, const char *text, int most)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (*end || value < 1 || value > most)
		return fail(option, "'%s' is not a number from 1 to %d", text, most);
	return value;
}

static bool parse_until(struct replay *replay, const char *text)
{
	char *end;
	double ms = strtod(text, &end);

	if (*end || !(ms >= 0.000001 && ms <= 1e12))
		return fail("--until", "'%s' is not a time in milliseconds", text);
	replay->until_ns = ms * 1e6 + 0.5;
	return true;
}

static bool parse_polarity(struct replay *replay, const char *text)
{
	if (!strcmp(text, "low"))
		replay->polarity = POLARITY_LOW;
	else if (!strcmp(text, "high"))
		replay->polarity = POLARITY_HIGH;
	else
		return fail("--columns", "'%s' is neither low nor high", text);
	return true;
}

static bool describe(struct replay *replay, int option, const char *text)
{
	struct model_config *asked = &replay->asked;

	switch (option) {
	case 'p':
		asked->part = model_part(text);
		return asked->part || fail("--part", "unknown part '%s': see --help", text);
	case 'n':
		asked->modules = parse_count("--modules", text, MODEL_MAX_MODULES);
		return asked->modules;
	case 'r':
		asked->rows = parse_count("--rows", text, MODEL_MAX_MODULES);
		return asked->rows;
	case 'k':
		asked->clock_hz = parse_count("--clock", text, 100000000);
		return asked->clock_hz;
	case 's':
		asked->sample_ns = vcd_sample_ns(text);
		return asked->sample_ns ||
		       fail("--sample-rate", "'%s' is not a rate such as 24MHz", text);
	case 'a':
		return parse_polarity(replay, text);
	case 'u':
		return parse_until(replay, text);
	default:
		return parse_map(replay, text);
	}
}

static bool choose_colour(struct command *command, const char *when)
{
	const char *no_colour = getenv("NO_COLOR");

	if (!strcmp(when, "auto"))
		command->colour = isatty(STDOUT_FILENO) && !(no_colour && *no_colour);
	else if (!strcmp(when, "always"))
		command->colour = true;
	else if (!strcmp(when, "never"))
		command->colour = false;
	else
		return fail("--colour", "'%s' is not always, never or auto", when);
	return true;
}

/* Insisting on the suffix saves a capture from "--png a.vcd b.vcd". */
static bool choose_png(struct command *command, const char *path)
{
	const char *suffix = strrchr(path, '.');

	command->png = path;
	return (suffix && !strcasecmp(suffix, ".png")) ||
	       fail("--png", "'%s' does not end in .png", path);
}

static int next_option(int argc, char **argv)
{
	return getopt_long(argc, argv, "-p:n:r:m:h", options, NULL);
}

/* The first pass takes what concerns the whole run, and counts the files. */
static bool parse_run(struct command *command, int argc, char **argv)
{
	int option;

	choose_colour(command, "auto");
	while ((option = next_option(argc, argv)) != -1) {
		if (option == 'h') {
			fputs(usage, stdout);
			exit(EXIT_CLEAN);
		}
		if (option == '?')
			return false;
		if (option == 'o' && !choose_png(command, optarg))
			return false;
		if (option == 'c' && !choose_colour(command, optarg))
			return false;
		if (option == OPERAND)
			command->count++;
	}
	command->count += argc - optind;
	return command->count || fail("no file", "see --help");
}

/* Options after the last file describe that one. */
static bool parse_files(struct command *command, int argc, char **argv)
{
	int option, files = 0;

	command->replays = calloc(command->count, sizeof(*command->replays));
	if (!command->replays)
		return fail("arguments", "out of memory");

	optind = 0;
	while ((option = next_option(argc, argv)) != -1) {
		int described = files < command->count ? files : files - 1;
		struct replay *replay = &command->replays[described];

		if (option == OPERAND)
			command->replays[files++].path = optarg;
		else if (option != 'o' && option != 'c' && !describe(replay, option, optarg))
			return false;
	}
	while (optind < argc)
		command->replays[files++].path = argv[optind++];
	return true;
}

static bool read_file(struct replay *replay)
{
	FILE *file = strcmp(replay->path, "-") ? fopen(replay->path, "rb") : stdin;
	bool ok;

	if (!file)
		return fail(replay->path, "%s", strerror(errno));
	ok = vcd_read(&replay->vcd, file);
	if (file != stdin)
		fclose(file);
	return ok || fail(replay->path, "line %lu: %s", replay->vcd.error_line, replay->vcd.error);
}

static int run(const struct command *command)
{
	int status = EXIT_CLEAN;

	for (int i = 0; i < command->count; i++) {
		struct replay *replay = &command->replays[i];

		if (!read_file(replay) || !find_leads(replay) || !make_model(replay) ||
		    !connect_and_play(replay))
			return EXIT_BAD_INPUT;
		if (i)
			putchar('\n');
		report(replay, command->colour);
		if (fflush(stdout)) {
			fail("standard output", "%s", strerror(errno));
			return EXIT_BAD_INPUT;
		}
		if (model_violations(replay->model))
			status = EXIT_VIOLATIONS;
	}
	if (command->png && !write_png(command->png, command->replays, command->count))
		return EXIT_BAD_INPUT;
	return status;
}

int main(int argc, char **argv)
{
	struct command command = {};
	int status = EXIT_BAD_INPUT;

	if (parse_run(&command, argc, argv) && parse_files(&command, argc, argv))
		status = run(&command);

	for (int i = 0; command.replays && i < command.count; i++) {
		model_free(command.replays[i].model);
		vcd_free(&command.replays[i].vcd);
	}
	free(command.replays);
	return status;
}
