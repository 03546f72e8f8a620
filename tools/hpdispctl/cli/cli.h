/* SPDX-License-Identifier: GPL-2.0 */
/* The command line: its options, its commands, and the help that is made from both */
#ifndef HPDISPCTL_CLI_H
#define HPDISPCTL_CLI_H

#include <stdio.h>

#include "../commands/commands.h"

enum option_id {
	OPT_FILE,
	OPT_ROW,
	OPT_ALIGN,
	OPT_WRAP,
	OPT_WAIT,
	OPT_DECIMALS,
	OPT_EXPIRE,
	OPT_BRIGHTNESS,
	OPT_EVERY,
	OPT_NIGHT,
	OPT_DELAY,
	OPT_PREVIEW,
	OPT_PICK,
	OPT_CHARS,
	OPT_FIRST,
	OPT_CROP,
	OPT_ROWS,
	OPT_COLUMNS,
	OPT_GAP,
	OPT_INVERT,
	OPT_FLIP,
	OPT_MIRROR,
	OPT_BDF,
	OPT_JSON,
	OPT_PROGRESS,
	OPT_DISPLAY,
	OPT_HELP,
	OPT_VERSION,
	OPTIONS
};

#define COMMON_OPTIONS	(BIT(OPT_DISPLAY) | BIT(OPT_HELP) | BIT(OPT_VERSION))
#define ANY_WORDS	INT_MAX

struct cli_option {
	const char *name;
	const char *value;	/* its name in the help, or NULL if there is none */
	const char *help;
	char letter;
};

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	int min_args, max_args;
	unsigned int options;
	/* One of these: for the first display, or for all. -d narrows either. */
	enum status (*run)(const struct display *disp, const struct request *req);
	enum status (*run_all)(const struct display *list, int count, const struct request *req);
};

/* options.c */
extern const struct cli_option options[OPTIONS];
enum status options_parse(int argc, char **argv, struct request *req, unsigned int *given);

/* commands.c; the table ends with an entry that has no name */
extern const struct command commands[];
const struct command *command_find(const char *name);

/* help.c */
void help_summary(FILE *out);
void help_command(const struct command *command);

#endif
