// SPDX-License-Identifier: GPL-2.0

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/message.h"
#include "options.h"

struct options options;

static int64_t parse_ns(const char *seconds)
{
	return strtold(seconds, NULL) * 1e9L + 0.5L;
}

void options_parse(int argc, char **argv)
{
	static const struct option known[] = {
		{ "boards", required_argument, NULL, 'b' },
		{ "at", required_argument, NULL, 'a' },
		{ "for", required_argument, NULL, 'f' },
		{ "live", required_argument, NULL, 'l' },
		{ "log", no_argument, &options.log, 1 },
		{ "png", no_argument, &options.png, 1 },
		{ "vcd", no_argument, &options.vcd, 1 },
		{ "keys", no_argument, &options.keys, 1 },
		{ "errors-shown", no_argument, &options.errors_shown, 1 },
		{ }
	};
	int option;

	while ((option = getopt_long(argc, argv, "+", known, NULL)) != -1) {
		switch (option) {
		case 'b':
			options.boards = atoi(optarg);
			break;
		case 'a':
			options.at_ns = parse_ns(optarg);
			break;
		case 'f':
			options.for_ns = parse_ns(optarg) ?: 1;
			break;
		case 'l':
			options.live = sscanf(optarg, "%hu %hu", &options.size.ws_row,
					      &options.size.ws_col) == 2;
			break;
		case '?':
			die("the monitor is not for use by itself");
		}
	}
	options.command = argv + optind;
}
