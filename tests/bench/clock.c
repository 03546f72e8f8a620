// SPDX-License-Identifier: GPL-2.0
/* What a clock with seconds costs: hpdispctl's, and the loop of shell that release 0.3.0 had */

#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "../harness/load.h"
#include "measures.h"

#define SECONDS	5

static const char shell_clock[] =
	"rest=0\n"
	"while second=$(date +%s) && hpdispctl text -- \"$(date +%H:%M:%S)\"; do\n"
	"	sleep $rest\n"
	"	rest=0\n"
	"	while [ \"$(date +%s)\" = \"$second\" ]; do\n"
	"		sleep 0.03\n"
	"		rest=0.85\n"
	"	done\n"
	"done\n";

static double cpu_of(struct subject *s, const char *script)
{
	const struct timespec noon = { .tv_sec = 12 * 3600 };
	double idle, left;
	pid_t pid;

	PUT(s->b, "repaint_ms", "0");
	idle = spare_rounds(SECONDS * 1000);
	CHECK_EQ(clock_settime(CLOCK_REALTIME, &noon), 0);
	pid = fork();
	if (!pid) {
		setsid();
		execl("/bin/sh", "sh", "-c", script, NULL);
		_exit(127);
	}
	pump_for(2500);
	SHOWS(s->b, "12:00:02");
	left = spare_rounds(SECONDS * 1000);
	SHOWS(s->b, format("12:00:%02d", 2 + SECONDS));
	kill(-pid, SIGKILL);
	waitpid(pid, NULL, 0);
	return 100 - 100 * left / idle;
}

double clock_cpu(struct subject *s)
{
	return cpu_of(s, "exec hpdispctl clock %H:%M:%S");
}

double shell_clock_cpu(struct subject *s)
{
	return cpu_of(s, shell_clock);
}
