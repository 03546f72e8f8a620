/* SPDX-License-Identifier: GPL-2.0 */
/* Shell commands that run while the pins are watched */
#ifndef SUITE_COMMANDS_H
#define SUITE_COMMANDS_H

#include <signal.h>

#include "../harness/samples.h"

/* hpdispctl's */
#define EXIT_FAILED	1
#define EXIT_NO_DISPLAY	3
#define EXIT_DENIED	4
#define EXIT_CANNOT	5
#define EXIT_REFUSED	6
#define EXIT_FAULT	7

#define OUTPUT		"/tmp/output"
/* Every user is in this group, and in no other. */
#define USERS		100

/* In a process group of its own, with all that it prints in OUTPUT */
pid_t start_as(uid_t user, const char *command);
pid_t start(const char *command);
/* Kills all of that group. */
void stop(pid_t pid);
/* These pump meanwhile, and return the exit status. */
int run(const char *command);
int terminate(pid_t pid);

bool said(const char *text);
void comes_to_show(struct board *b, const char *want);

#define SAID(text)	CHECK_HAS(read_file(OUTPUT), text)

#endif
