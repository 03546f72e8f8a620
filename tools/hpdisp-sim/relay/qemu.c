// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/message.h"
#include "qemu.h"

#define LINK_FD		3
#define CONSOLE_TAIL	4096

static pid_t qemu;
static int console;

/* In a session of its own, it gets none of the terminal's signals. */
static noreturn void become_qemu(char **command, pid_t parent, int link)
{
	if (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent)
		_exit(1);
	setsid();
	dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(console, STDOUT_FILENO);
	dup2(console, STDERR_FILENO);
	dup2(link, LINK_FD);
	fcntl(LINK_FD, F_SETFD, 0);
	execv(*command, command);
	perror(*command);
	_exit(1);
}

int qemu_start(char **command)
{
	pid_t parent = getpid();
	int ends[2];

	console = memfd_create("console", MFD_CLOEXEC);
	if (console < 0 || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		die("cannot make a link to the guest: %m");
	qemu = fork();
	if (qemu < 0)
		die("cannot start QEMU: %m");
	if (!qemu)
		become_qemu(command, parent, ends[1]);
	close(ends[1]);
	return ends[0];
}

void qemu_stop(void)
{
	if (qemu <= 0)
		return;
	kill(-qemu, SIGKILL);
	kill(qemu, SIGKILL);
	waitpid(qemu, NULL, 0);
	qemu = 0;
}

void qemu_print_console(void)
{
	off_t start = lseek(console, 0, SEEK_END) - CONSOLE_TAIL;
	char tail[CONSOLE_TAIL];
	ssize_t size = pread(console, tail, sizeof(tail), start > 0 ? start : 0);

	if (size > 0)
		fwrite(tail, 1, size, stderr);
}
