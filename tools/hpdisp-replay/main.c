// SPDX-License-Identifier: GPL-2.0
/* hpdisp-replay: shows what a capture of a display's pins displays, and what rules it breaks. */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "capture/rate.h"
#include "capture/read.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "lib/word.h"
#include "painter/painter.h"
#include "replay.h"

#define OPERAND	1

enum status {
	EXIT_CLEAN,
	EXIT_VIOLATIONS,
	EXIT_BAD_INPUT,
	EXIT_NOT_JUDGED,
};

static const struct option options[] = {
	{ "part", required_argument, NULL, 'p' },
	{ "modules", required_argument, NULL, 'n' },
	{ "rows", required_argument, NULL, 'r' },
	{ "map", required_argument, NULL, 'm' },
	{ "codes", required_argument, NULL, 'd' },
	{ "columns", required_argument, NULL, 'a' },
	{ "clock", required_argument, NULL, 'k' },
	{ "sample-rate", required_argument, NULL, 's' },
	{ "until", required_argument, NULL, 'u' },
	{ "png", required_argument, NULL, 'o' },
	{ "colour", required_argument, NULL, 'c' },
	{ "color", required_argument, NULL, 'c' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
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
	int value;

	if (!parse_int(text, 1, most, &value))
		return reject(option, "'%s' is not a number from 1 to %d", text, most);
	return value;
}

static bool parse_until(struct replay *replay, const char *text)
{
	char *end;
	double ms = strtod(text, &end);

	if (*end || !(ms >= 0.000001 && ms <= 1e12))
		return reject("--until", "'%s' is not a time in milliseconds", text);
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
		return reject("--columns", "'%s' is neither low nor high", text);
	return true;
}

static bool parse_codes(struct replay *replay, const char *list)
{
	uint8_t *codes = replay->asked.decoder.codes;
	const char *text = list;
	char *end;

	replay->code_count = 0;
	do {
		unsigned long code = strtoul(text, &end, 10);

		if (end == text || (*end && *end != ',') || code >> MODEL_MAX_SELECT)
			return reject("--codes", "'%s' is not a list of numbers from 0 to %d", list,
				      (1 << MODEL_MAX_SELECT) - 1);
		if (memchr(codes, code, replay->code_count))
			return reject("--codes", "%lu is given twice", code);
		codes[replay->code_count++] = code;
		text = end + 1;
	} while (*end);
	return true;
}

static bool describe(struct replay *replay, int option, const char *text)
{
	struct model_config *asked = &replay->asked;

	switch (option) {
	case 'p':
		asked->part = model_part(text);
		return asked->part || reject("--part", "unknown part '%s': see --help", text);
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
		replay->rate_hz = rate_parse(text);
		return replay->rate_hz ||
		       reject("--sample-rate", "'%s' is not a rate such as 24MHz", text);
	case 'd':
		return parse_codes(replay, text);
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
		return reject("--colour", "'%s' is not always, never or auto", when);
	return true;
}

/* Insisting on the suffix saves a capture from "--png a.vcd b.vcd". */
static bool choose_png(struct command *command, const char *path)
{
	const char *suffix = strrchr(path, '.');

	command->png = path;
	if (!suffix || strcasecmp(suffix, ".png"))
		return reject("--png", "'%s' does not end in .png", path);
	return can_write_png(path);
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
			print_help();
			tool_exit(EXIT_CLEAN);
		}
		if (option == 'v')
			tool_version();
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
	return command->count || reject("no file", "see --help");
}

/* Options after the last file describe that one. */
static bool parse_files(struct command *command, int argc, char **argv)
{
	int option, files = 0;

	command->replays = allocate(command->count * sizeof(*command->replays));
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
	struct capture *capture = &replay->capture;
	bool ok;

	if (!file)
		return reject(replay->path, "%m");
	ok = capture_read(capture, file, replay->rate_hz);
	if (file != stdin)
		fclose(file);
	if (!ok && !capture->error_line)
		return reject(replay->path, "%s", capture->error);
	if (!ok)
		return reject(replay->path, "line %lu: %s", capture->error_line, capture->error);

	if (capture->cut)
		remark(replay->path, "cut off in line %lu: read up to the last whole record",
		       capture->open_line);
	else if (capture->open_line)
		remark(replay->path, "line %lu has no line end, so the file may be cut off",
		       capture->open_line);
	return true;
}

static bool replay_file(struct replay *replay)
{
	if (!read_file(replay) || !map_channels(replay) || !make_model(replay) ||
	    !connect_leads(replay))
		return false;
	note_unprobed(replay);
	if (!play(replay))
		return false;
	if (replay->guessed_part && model_violations(replay->model))
		remark(replay->path, "the part is a guess, and its relatives may allow more: %s",
		       "give --part");
	return true;
}

static int run(const struct command *command)
{
	struct model **models = allocate(command->count * sizeof(*models));
	int status = EXIT_CLEAN;

	for (int i = 0; i < command->count; i++) {
		struct replay *replay = &command->replays[i];

		if (!replay_file(replay))
			return EXIT_BAD_INPUT;
		if (i)
			putchar('\n');
		report(replay, command->colour);
		if (fflush(stdout))
			die("standard output: %m");
		if (surely_broke_a_rule(replay))
			status = EXIT_VIOLATIONS;
		else if (status == EXIT_CLEAN && nth_shortfall(replay, 0))
			status = EXIT_NOT_JUDGED;
		capture_free(&replay->capture);
		models[i] = replay->model;
	}
	if (command->png && !write_png(command->png, models, command->count))
		return EXIT_BAD_INPUT;
	return status;
}

int main(int argc, char **argv)
{
	struct command command = {};
	int status = EXIT_BAD_INPUT;

	tool_start("hpdisp-replay", EXIT_BAD_INPUT);
	if (parse_run(&command, argc, argv) && parse_files(&command, argc, argv))
		status = run(&command);

	for (int i = 0; command.replays && i < command.count; i++) {
		model_free(command.replays[i].model);
		capture_free(&command.replays[i].capture);
	}
	tool_exit(status);
}
