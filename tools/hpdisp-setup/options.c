// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/message.h"
#include "lib/word.h"
#include "options.h"

#define EXIT_USAGE	2

static const char help[] =
	"Usage: hpdisp-setup FILE [OPTION...]\n"
	"       hpdisp-setup --new PART > FILE\n"
	"\n"
	"Checks a wiring file against this board, and prints its build sheet: what to\n"
	"buy, the wires, what to measure, and which way round the part goes.\n"
	"Nothing is changed unless an option says so.\n"
	"\n"
	"  --install            load the display at every boot\n"
	"  --remove             undo --install\n"
	"  --picture [OUT.svg]  draw the circuit, by default on standard output\n"
	"  --json               print the circuit as JSON\n"
	"  -o OUT.dtbo          only write the overlay; as source, to OUT.dts or OUT.dtso\n"
	"  --dtb BASE.dtb       use another board's device tree\n"
	"  --root DIR           use the system of a mounted image\n"
	"  --new PART           print a file to start from, with the default wiring\n"
	"  --parts              list the parts\n"
	"  -h, --help           print this text\n"
	"  --version            print the version\n"
	"\n"
	"\"man hpdisp-setup\" describes the file.\n";

static const struct option long_options[] = {
	{ "install", no_argument, NULL, INSTALL },
	{ "remove", no_argument, NULL, REMOVE },
	{ "new", required_argument, NULL, NEW },
	{ "parts", no_argument, NULL, LIST_PARTS },
	{ "kernel-updated", required_argument, NULL, KERNEL_UPDATED },
	{ "picture", optional_argument, NULL, 'p' },
	{ "json", no_argument, NULL, 'j' },
	{ "output", required_argument, NULL, 'o' },
	{ "dtb", required_argument, NULL, 'd' },
	{ "root", required_argument, NULL, 'r' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static noreturn void usage(const char *cause)
{
	if (cause)
		complain("%s", cause);
	fputs("Try \"hpdisp-setup --help\".\n", stderr);
	exit(EXIT_USAGE);
}

static bool is_svg(const char *word)
{
	return word && !fnmatch("*.svg", word, FNM_CASEFOLD);
}

static bool is_source(const char *file)
{
	return !fnmatch("*.dts?(o)", file, FNM_CASEFOLD | FNM_EXTMATCH);
}

static void check(const struct options *options, int files)
{
	bool needs_file = options->action <= REMOVE;

	if (needs_file && !files)
		usage("name a wiring file; \"hpdisp-setup --new PART\" prints one to start from");
	if (files > needs_file)
		usage(needs_file ? "name one wiring file at a time" :
		      "that option reads no file; send its output to one with >");
	if ((options->overlay || options->picture) && options->action > INSTALL)
		usage("-o and --picture go with a wiring file that is checked or installed");
	if (options->json && (options->action != CHECK || same(options->overlay ?: "", "-") ||
			      same(options->picture ?: "", "-")))
		usage("--json needs a wiring file, and standard output to itself");
	if (is_svg(options->overlay))
		usage("-o writes the overlay; name the picture after --picture");
	if (options->overlay && options->picture && same(options->overlay, options->picture))
		usage("the overlay and the picture need a file each");
}

struct options options_parse(int argc, char **argv)
{
	struct options options = { };
	int option;

	while ((option = getopt_long(argc, argv, "ho:", long_options, NULL)) != -1) {
		switch (option) {
		case 'p':
			if (!optarg && is_svg(argv[optind]))
				optarg = argv[optind++];
			options.picture = optarg ?: "-";
			break;
		case 'j':
			options.json = true;
			break;
		case 'o':
			options.overlay = optarg;
			options.as_source = is_source(optarg);
			break;
		case 'd':
			options.dtb = optarg;
			break;
		case 'r':
			options.root = optarg;
			break;
		case 'h':
			fputs(help, stdout);
			tool_exit(EXIT_SUCCESS);
		case 'V':
			tool_version();
		case '?':
			usage(NULL);
		default:
			if (options.action != CHECK)
				usage("give only one of --install, --remove, --new and --parts");
			options.action = option;
			options.argument = optarg;
		}
	}
	options.file = argv[optind];
	check(&options, argc - optind);
	return options;
}
