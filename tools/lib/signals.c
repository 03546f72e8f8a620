// SPDX-License-Identifier: GPL-2.0

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "signals.h"

static const int held[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE };
static sig_atomic_t caught;	/* changes only inside ppoll() */
static sigset_t usual_mask;

static void note(int number)
{
	caught = number;
}

void signals_hold(void)
{
	sigset_t mask;

	sigemptyset(&mask);
	for (int i = 0; i < COUNT(held); i++)
		sigaddset(&mask, held[i]);
	sigprocmask(SIG_BLOCK, &mask, &usual_mask);
	for (int i = 0; i < COUNT(held); i++)
		signal(held[i], note);
}

bool signals_wait_for_input(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return !caught && ppoll(&input, 1, NULL, &usual_mask) > 0;
}

void signals_release(void)
{
	fflush(stdout);
	for (int i = 0; i < COUNT(held); i++)
		signal(held[i], SIG_DFL);
	if (caught)
		raise(caught);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
