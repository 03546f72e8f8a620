// SPDX-License-Identifier: GPL-2.0
/* The command line */
#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands/commands.h"

static const char help[] =
	"Usage: hpdispctl [-d DISPLAY] COMMAND [ARGUMENT...]\n"
	"Control HP/Avago LED displays. A setting given no value is printed.\n"
	"\n"
	"  list [--json]            the displays, and what each can do\n"
	"  text [WORD...]           show text; also takes --file, --row and --wait\n"
	"  number VALUE             show a reading, rounded to fit, or else ----\n"
	"  clear                    show nothing\n"
	"  follow                   show each line of standard input as it comes\n"
	"  brightness [LEVEL|max]   0 is dark; a level may be a percentage, as in 50%\n"
	"  flash [CELLS|all|none]   flash cells, counted from 0, as in 0,2-3\n"
	"  blink [on|off]           blink the whole display\n"
	"  scroll [MS]              time between scroll steps; 0 stops\n"
	"  scroll-mode [MODE]       loop, once or bounce\n"
	"  scroll-gap [CELLS]       blank cells between the end and the start\n"
	"  scroll-pause [MS]        rest at each end\n"
	"  repaint [MS]             how often the parts are written again; 0 for never\n"
	"  settle [NS]              extra time for slow wires, up to 5000\n"
	"  self-test [--progress]   run the self-test or lamp test\n"
	"  load-glyphs FILE [--chars TEXT] [--first N]\n"
	"                           load pictures, C or Python arrays, or a bitmap font\n"
	"  dump-glyphs [--bdf]      print the 16 user glyphs\n"
	"  check-wiring             show patterns, and name faults from what you see\n"
	"  help                     this text\n"
	"\n"
	"  -d, --display DISPLAY    a number, hpdispN or a label; default: the first\n"
	"      --row N              only that row, from 0: text, number, clear, follow\n"
	"      --file FILE          take the text from a file\n"
	"      --wait               return when the text has scrolled past once\n"
	"      --chars TEXT         the characters to take from a font, as in aU+2192\n"
	"      --first N            the glyph that gets the first of them; default: 0\n"
	"      --progress           draw the bar even if standard error is no terminal\n"
	"  -h, --help               this text\n"
	"      --version            the version\n"
	"\n"
	"A FILE of - is standard input.\n"
	"Exit codes: 0 done, 1 other failure, 2 bad usage, 3 no display, 4 no permission,\n"
	"5 the display cannot do that, 6 value or file refused, 7 a test found a fault.\n";

static const struct option options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "json", no_argument, NULL, 'j' },
	{ "bdf", no_argument, NULL, 'b' },
	{ "progress", no_argument, NULL, 'p' },
	{ "chars", required_argument, NULL, 'c' },
	{ "first", required_argument, NULL, 'f' },
	{ "file", required_argument, NULL, 'F' },
	{ "row", required_argument, NULL, 'r' },
	{ "wait", no_argument, NULL, 'w' },
	{ "version", no_argument, NULL, 'V' },
	/* Short for --first, and no less so beside --file */
	{ "f", required_argument, NULL, 'f' },
	{ "fi", required_argument, NULL, 'f' },
	{ }
};

static const struct command {
	const char *name;
	int min_args, max_args;
	const char *options;
	enum status (*run)(const struct display *disp, const struct request *req);
} commands[] = {
	{ "list", 0, 0, "j", NULL },
	{ "text", 0, INT_MAX, "Frw", cmd_text },
	{ "number", 1, 1, "r", cmd_number },
	{ "clear", 0, 0, "r", cmd_clear },
	{ "brightness", 0, 1, "", cmd_brightness },
	{ "flash", 0, 1, "", cmd_flash },
	{ "blink", 0, 1, "", cmd_blink },
	{ "scroll", 0, 1, "", cmd_scroll },
	{ "scroll-mode", 0, 1, "", cmd_scroll_mode },
	{ "scroll-gap", 0, 1, "", cmd_scroll_gap },
	{ "scroll-pause", 0, 1, "", cmd_scroll_pause },
	{ "repaint", 0, 1, "", cmd_repaint },
	{ "settle", 0, 1, "", cmd_settle },
	{ "follow", 0, 0, "r", cmd_follow },
	{ "self-test", 0, 0, "p", cmd_self_test },
	{ "load-glyphs", 1, 1, "cf", cmd_load_glyphs },
	{ "dump-glyphs", 0, 0, "b", cmd_dump_glyphs },
	{ "check-wiring", 0, 0, "", cmd_check_wiring },
};

static bool given[UCHAR_MAX + 1];

/* "-12.5", "-inf" and "--:--" are not. */
static bool is_option(const char *arg)
{
	if (!strcasecmp(arg, "-inf") || !strcasecmp(arg, "-infinity") || !strcasecmp(arg, "-nan"))
		return false;
	return arg[0] == '-' && isalpha((unsigned char)arg[1 + (arg[1] == '-')]);
}

static enum status take_option(int argc, char **argv, struct request *req)
{
	const char *arg = argv[optind];
	int letter = getopt_long(argc, argv, "+:d:h", options, NULL);

	if (letter == ':')
		return fail(USAGE, "%s needs a value", arg);
	if (letter == '?')
		return fail(USAGE, "unknown option %s; see --help, or put -- before text", arg);
	if (letter == 'f' && !parse_int(optarg, 0, GLYPHS - 1, &req->first))
		return fail(USAGE, "--first takes a glyph number from 0 to %d", GLYPHS - 1);
	if (letter == 'r' && !parse_int(optarg, 0, INT_MAX, &req->row))
		return fail(USAGE, "--row takes a row's number, counted from 0");

	if (letter == 'r')
		snprintf(req->text_attr, sizeof(req->text_attr), "line/%d", req->row);
	if (letter == 'F')
		req->file = optarg;
	if (letter == 'd')
		req->display = optarg;
	if (letter == 'c')
		req->chars = optarg;
	given[letter] = true;
	return OK;
}

/* Gathers the operands at the start of argv. */
static enum status parse(int argc, char **argv, struct request *req)
{
	bool literal = false;

	req->args = argv + 1;
	while (optind < argc) {
		if (!literal && !strcmp(argv[optind], "--")) {
			literal = true;
			optind++;
		} else if (literal || !is_option(argv[optind])) {
			req->args[req->count++] = argv[optind++];
		} else if (take_option(argc, argv, req)) {
			return USAGE;
		}
	}
	req->json = given['j'];
	req->bdf = given['b'];
	req->progress = given['p'];
	req->wait = given['w'];
	return OK;
}

static enum status run(const struct command *command, const struct request *req)
{
	struct display *list;
	enum status status;
	int count;

	if (req->count < command->min_args || req->count > command->max_args)
		return fail(USAGE, "too %s arguments for %s; see --help",
			    req->count < command->min_args ? "few" : "many", command->name);
	for (const struct option *opt = options; opt->name; opt++)
		if (given[opt->val] && opt->val != 'd' && !strchr(command->options, opt->val))
			return fail(USAGE, "%s does not take --%s", command->name, opt->name);

	status = displays_find(req->display, &list, &count);
	if (!command->run)
		cmd_list(list, status ? 0 : count, req->json);
	else if (!status && req->row >= list->rows)
		status = fail(UNSUPPORTED, "%s has no row %d: its last is row %d", list->name,
			      req->row, list->rows - 1);
	else if (!status)
		status = command->run(list, req);
	free(list);
	return status;
}

static enum status dispatch(struct request *req)
{
	const char *name;

	if (given['V']) {
		puts("hpdispctl " HPDISP_VERSION);
		return OK;
	}
	if (given['h'] || (req->count && !strcmp(req->args[0], "help"))) {
		fputs(help, stdout);
		return OK;
	}
	if (!req->count) {
		fputs(help, stderr);
		return USAGE;
	}

	name = *req->args++;
	req->count--;
	for (int i = 0; i < COUNT(commands); i++)
		if (!strcmp(name, commands[i].name))
			return run(&commands[i], req);
	return fail(USAGE, "unknown command \"%s\"; see --help", name);
}

int main(int argc, char **argv)
{
	struct request req = { .first = -1, .row = -1, .text_attr = "text" };
	enum status status = parse(argc, argv, &req);

	if (!status)
		status = dispatch(&req);
	if ((fflush(stdout) || ferror(stdout)) && !status)
		return fail(FAILED, "cannot write the output: %s", strerror(errno));
	return status;
}
