// SPDX-License-Identifier: GPL-2.0
/* The help, from the tables of commands and options */
#include <ctype.h>

#include "cli.h"

#define LEFT_WIDTH	24

static void print_entry(FILE *out, const char *name, const char *value, const char *help)
{
	char left[64];

	snprintf(left, sizeof(left), "%s %s", name, value ? value : "");
	fprintf(out, "  %-*s %s\n", LEFT_WIDTH, left, help);
}

static void print_options(FILE *out, unsigned int which)
{
	fputc('\n', out);
	for (int id = 0; id < OPTIONS; id++) {
		const struct cli_option *option = &options[id];
		char name[32];

		if (!(which & BIT(id)))
			continue;
		if (option->letter)
			snprintf(name, sizeof(name), "-%c, --%s", option->letter, option->name);
		else
			snprintf(name, sizeof(name), "    --%s", option->name);
		print_entry(out, name, option->value, option->help);
	}
}

void help_summary(FILE *out)
{
	fputs("Usage: hpdispctl [-d DISPLAY] COMMAND [OPTION...] [ARGUMENT...]\n"
	      "Control HP/Avago LED displays. A setting given no value is printed.\n\n", out);
	for (const struct command *command = commands; command->name; command++)
		print_entry(out, command->name, command->operands, command->summary);
	print_entry(out, "help", "[COMMAND]", "this text, or a command's options");
	print_options(out, COMMON_OPTIONS);
	fputs("\nExit codes: 0 done, 1 other failure, 2 bad usage, 3 no display, 4 no permission,\n"
	      "5 the display cannot do that, 6 value or file refused, 7 a test found a fault.\n",
	      out);
}

void help_command(const struct command *command)
{
	printf("Usage: hpdispctl %s [OPTION...]%s%s\n", command->name,
	       *command->operands ? " " : "", command->operands);
	printf("%c%s.\n", toupper(command->summary[0]), command->summary + 1);
	if (command->details)
		puts(command->details);
	print_options(stdout, command->options | BIT(OPT_DISPLAY));
}
