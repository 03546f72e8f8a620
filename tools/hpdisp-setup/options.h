/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_OPTIONS_H
#define SETUP_OPTIONS_H

#include <stdbool.h>

struct options {
	enum { CHECK, INSTALL, REMOVE, NEW, LIST_PARTS, KERNEL_UPDATED } action;
	const char *argument;	/* of --new or --kernel-updated */
	const char *file;
	const char *dtb;
	const char *root;
	const char *overlay;	/* Each is a file to write, or "-" for standard output. */
	const char *picture;
	bool json;
	bool as_source;		/* by the overlay's name */
};

/* Does not return from --help, --version or a wrong command. */
struct options options_parse(int argc, char **argv);

#endif
