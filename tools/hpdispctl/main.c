// SPDX-License-Identifier: GPL-2.0
/* From a command line to a command, and the display that it is for */
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

static enum status run_on_display(const struct command *command, const struct request *req)
{
	struct display *list;
	int count;
	enum status status = displays_find(req->display, &list, &count);

	if (!command->run)
		cmd_list(list, status ? 0 : count, req->json);
	else if (!status && req->row >= list->rows)
		status = fail(UNSUPPORTED, "%s has no row %d: its last is row %d", list->name,
			      req->row, list->rows - 1);
	else if (!status)
		status = command->run(list, req);
	return status;
}

static enum status run(const struct command *command, const struct request *req, unsigned int given)
{
	if (req->count < command->min_args || req->count > command->max_args)
		return fail(USAGE, "too %s arguments for %s; see \"hpdispctl help %s\"",
			    req->count < command->min_args ? "few" : "many", command->name,
			    command->name);
	for (int id = 0; id < OPTIONS; id++)
		if (given & ~(command->options | COMMON_OPTIONS) & BIT(id))
			return fail(USAGE, "%s does not take --%s", command->name,
				    options[id].name);

	if (given & BIT(OPT_PREVIEW))
		return cmd_preview_glyphs(req);
	return run_on_display(command, req);
}

static enum status dispatch(struct request *req, unsigned int given)
{
	bool help = given & BIT(OPT_HELP), version = given & BIT(OPT_VERSION);
	const struct command *command = NULL;

	if (req->count && !strcmp(req->args[0], "help")) {
		help = true;
		req->args++;
		req->count--;
	}
	if (req->count) {
		command = command_find(*req->args++);
		req->count--;
		if (!command)
			return USAGE;
	}

	/* As in "text run df -h now", which a script must not take for done */
	if ((help || version) && req->count && command->max_args == ANY_WORDS)
		return fail(USAGE, "%s is an option; to show it as text, put -- first: %s %s -- %s",
			    help ? "-h or --help" : "--version", "hpdispctl", command->name,
			    "WORD...");

	if (command && !help && !version)
		return run(command, req, given);

	if (version)
		tool_version();
	if (command)
		help_command(command);
	else
		help_summary(help ? stdout : stderr);
	return help ? OK : USAGE;
}

int main(int argc, char **argv)
{
	struct request req;
	unsigned int given;
	enum status status;

	tool_start("hpdispctl", FAILED);
	status = options_parse(argc, argv, &req, &given);
	tool_exit(status ?: dispatch(&req, given));
}
