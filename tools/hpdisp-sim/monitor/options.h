/* SPDX-License-Identifier: GPL-2.0 */
/* What the script hpdisp-sim asks of the monitor. It has checked the values. */
#ifndef MONITOR_OPTIONS_H
#define MONITOR_OPTIONS_H

#include <stdint.h>
#include <sys/ioctl.h>

struct options {
	int boards;
	int64_t at_ns;		/* since 1970 */
	int64_t for_ns;		/* or 0 */
	int log, png, vcd;
	int live;		/* Standard output is a terminal of @size. */
	int keys;		/* So is standard input. */
	int errors_shown;	/* And standard error. */
	struct winsize size;
	char **command;		/* which is empty for a shell */
};

extern struct options options;

void options_parse(int argc, char **argv);

#endif
