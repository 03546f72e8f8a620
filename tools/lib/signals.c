// SPDX-License-Identifier: GPL-2.0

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
		if (signal(held[i], note) == SIG_IGN && held[i] == SIGHUP)
			signal(SIGHUP, SIG_IGN);	/* for nohup */
}

int signals_poll(struct pollfd *fds, int count, int ms)
{
	const struct timespec limit = { ms / 1000, ms % 1000 * 1000000L };

	return caught ? -1 : ppoll(fds, count, ms < 0 ? NULL : &limit, &usual_mask);
}

bool signals_wait_for_input(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return signals_poll(&input, 1, -1) > 0;
}

void signals_release(void)
{
	fflush(stdout);
	for (int i = 0; i < COUNT(held); i++)
		if (signal(held[i], SIG_DFL) == SIG_IGN)
			signal(held[i], SIG_IGN);
	if (caught)
		raise(caught);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
