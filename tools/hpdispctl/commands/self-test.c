// SPDX-License-Identifier: GPL-2.0
/*
 * The write that starts a test blocks, and the part cannot be polled. So a child
 * writes, while the parent draws a bar from the time that the test should take.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <signal.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"

#define BAR_WIDTH		40
#define REDRAW_US		100000

static double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec + time.tv_nsec / 1e9;
}

static void draw(int percent, double seconds)
{
	char bar[BAR_WIDTH + 1] = "";

	memset(bar, '#', percent * BAR_WIDTH / 100);
	fprintf(stderr, "\r[%-*s] %3d%% of %.1f s", BAR_WIDTH, bar, percent, seconds);
}

static int start(const struct display *disp)
{
	return attr_write(disp, "self_test", "1\n", 2);
}

static int run_with_bar(const struct display *disp)
{
	double seconds = disp->part.self_test_ms / 1000.0, begun = now();
	pid_t child, ended;
	int status, ret;

	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (child < 0)
		return -errno;
	if (!child)
		_exit(-start(disp));

	do {
		double part = (now() - begun) / seconds;

		draw(part >= 0 && part < 1 ? part * 100 : 99, seconds);
		usleep(REDRAW_US);
		ended = waitpid(child, &status, WNOHANG);
	} while (!ended);

	ret = ended > 0 && WIFEXITED(status) ? -WEXITSTATUS(status) : -EINTR;
	if (!ret)
		draw(100, seconds);
	fputc('\n', stderr);
	return ret;
}

enum status cmd_self_test(const struct display *disp, const struct request *req)
{
	int ret = req->progress || isatty(STDERR_FILENO) ? run_with_bar(disp) : start(disp);
	char verdict[VALUE_SIZE];
	enum status status;

	if (ret == -EINTR)
		return fail(FAILED, "%s: interrupted; the test runs on to its end", disp->name);
	if (ret)
		return explain(disp, "self_test", ret);
	status = attr_get(disp, "self_test", verdict);
	if (status)
		return status;

	puts(verdict);
	if (!strcmp(verdict, "fail"))
		return fail(FAULTY, "%s failed its self-test; dmesg names the module", disp->name);
	if (!strcmp(verdict, "unverified"))
		return fail(OK, "%s cannot report a result as it is wired; judge it by eye",
			    disp->name);
	if (strcmp(verdict, "pass"))
		return fail(FAILED, "%s has no result: another test may have begun", disp->name);
	return OK;
}
