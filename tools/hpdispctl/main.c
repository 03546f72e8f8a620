// SPDX-License-Identifier: GPL-2.0
/* From a command line to a command, and the display that it is for */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"
#include "system/system.h"

static void explain_absences(bool any_display)
{
	struct strings causes = { };

	absences_find(nodes_find(), any_display, &causes);
	for (size_t i = 0; i < causes.count; i++)
		complain("%s", causes.at[i]);
}

/* All displays, or only the one of -d */
static enum status find_displays(const struct command *command, const struct request *req,
				 struct display **list, int *count)
{
	int ret = displays_list(list, count);
	bool any = *count;
	enum status status = any ? OK : NO_DISPLAY;

	if (ret)
		return fail(ret == -EACCES ? NO_PERMISSION : FAILED, "%s/class/auxdisplay: %s",
			    sysfs_root(), strerror(-ret));
	if (any && req->display)
		status = display_choose(req->display, *list, count);
	if (command->run_all == cmd_report)
		return any ? status : OK;

	if (status == NO_DISPLAY || (command->run_all == cmd_list && !req->display))
		explain_absences(any);
	return status;
}

static enum status run_on_displays(const struct command *command, const struct request *req)
{
	struct display *list;
	int count;
	enum status status = find_displays(command, req, &list, &count);

	/* With --json there is an array, even if it is empty. */
	if (status && command->run_all == cmd_list)
		cmd_list(list, 0, req);
	if (status)
		return status;
	if (command->run_all)
		return command->run_all(list, count, req);
	if (req->row >= list->rows)
		return fail(UNSUPPORTED, "%s has no row %d: its last is row %d", list->name,
			    req->row, list->rows - 1);
	return command->run(list, req);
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
	return run_on_displays(command, req);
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
