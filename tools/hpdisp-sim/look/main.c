// SPDX-License-Identifier: GPL-2.0
/* hpdisp-look prints what the pins of the simulated displays show. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../link/look.h"
#include "lib/message.h"

#define EXIT_USAGE	2

static const char usage[] =
"Usage: hpdisp-look [--draw] [--colour] [DISPLAY]\n"
"Print what the pins of DISPLAY show, or of every display, with a line for each row.\n"
"DISPLAY is a number, a name such as hpdisp0, or a label.\n"
"\n"
"  --draw    draw the dots or segments\n"
"  --colour  draw them in colour\n";

static struct look_request parse(int argc, char **argv)
{
	static const struct option known[] = {
		{ "draw", no_argument, NULL, 'd' },
		{ "colour", no_argument, NULL, 'c' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	struct look_request request = { };
	int option;

	while ((option = getopt_long(argc, argv, "h", known, NULL)) != -1) {
		if (option == 'V')
			tool_version();
		if (option == 'h')
			tool_exit(fputs(usage, stdout) < 0);
		if (option == '?')
			tool_exit(fail(EXIT_USAGE, "see hpdisp-look --help"));
		request.draw = true;
		request.colour |= option == 'c';
	}
	if (argc > optind + 1)
		tool_exit(fail(EXIT_USAGE, "name one display, or none for all"));
	snprintf(request.display, sizeof(request.display), "%s", argv[optind] ?: "");
	return request;
}

int main(int argc, char **argv)
{
	struct sockaddr_un address = LOOK_ADDRESS;
	int fd = socket(AF_UNIX, SOCK_STREAM, 0), status, c;
	struct look_request request;
	FILE *answer;

	tool_start("hpdisp-look", EXIT_FAILURE);
	request = parse(argc, argv);
	if (connect(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    write(fd, &request, sizeof(request)) < 0)
		die("cannot reach the simulator: %m");

	answer = fdopen(fd, "r");
	status = answer ? getc(answer) : EOF;
	if (status == EOF)
		die("the simulator does not answer");
	if (status)
		die("there is no display \"%s\"; \"hpdispctl list\" names them", request.display);
	while ((c = getc(answer)) != EOF)
		putchar(c);
	tool_exit(EXIT_SUCCESS);
}
