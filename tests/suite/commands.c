// SPDX-License-Identifier: GPL-2.0

#include <sys/wait.h>

#include "commands.h"

#define PATIENCE_MS	30000

pid_t start_as(uid_t user, const char *command)
{
	int output = open(OUTPUT, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
	pid_t pid = fork();

	if (!pid) {
		setsid();
		signal(SIGINT, SIG_DFL);
		dup2(output, STDOUT_FILENO);
		dup2(output, STDERR_FILENO);
		if (!setgid(USERS) && !setuid(user))
			execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	close(output);
	return pid;
}

pid_t start(const char *command)
{
	return start_as(0, command);
}

void stop(pid_t pid)
{
	CHECK_EQ(kill(-pid, SIGKILL), 0);
	waitpid(pid, NULL, 0);
}

int run(const char *command)
{
	return pump_until_exit(start(command));
}

int terminate(pid_t pid)
{
	CHECK_EQ(kill(pid, SIGTERM), 0);
	return pump_until_exit(pid);
}

bool said(const char *text)
{
	return strstr(read_file(OUTPUT), text);
}

void comes_to_show(struct board *b, const char *want)
{
	for (int ms = 0; ms < PATIENCE_MS && strcmp(seen(b), want); ms += 20)
		pump_for(20);
	SHOWS(b, want);
}
