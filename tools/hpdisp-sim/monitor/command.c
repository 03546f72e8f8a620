// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "command.h"
#include "host.h"
#include "lib/message.h"
#include "options.h"
#include "screen.h"

/* A pipe holds no more, so this drains one even if a process in the background writes on. */
#define LAST_READS	256

enum { INPUT, OUTPUT, ERRORS, CHILDREN };

static int own[COMMAND_FDS] = { -1, -1, -1, -1 };
static int terminal = -1;
static pid_t child;
static int status = -1;
static char input[LINK_MAX_DATA];
static size_t input_size;

static noreturn void become_command(const int *theirs)
{
	static char * const shell[] = { "bash", NULL };
	char * const *command = *options.command ? options.command : shell;
	sigset_t none;
	int error;

	setsid();
	for (int fd = INPUT; fd <= ERRORS; fd++)
		dup2(theirs[fd], fd);
	if (options.live)
		ioctl(STDOUT_FILENO, TIOCSCTTY, 0);
	setpriority(PRIO_PROCESS, 0, 0);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);

	execvp(*command, command);
	error = errno;
	dprintf(STDERR_FILENO, "hpdisp-sim: cannot run %s: %m%s\n", *command,
		error == ENOENT ? "; --package adds programs to the guest" : "");
	_exit(error == ENOENT ? 127 : 126);
}

static int open_pipe(int fd)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		die("cannot make a pipe: %m");
	own[fd] = ends[fd == INPUT];
	fcntl(own[fd], F_SETFL, O_NONBLOCK);
	return ends[fd != INPUT];
}

static int open_terminal(void)
{
	struct winsize size = screen_room();
	struct termios modes;
	int theirs;

	if (openpty(&terminal, &theirs, NULL, NULL, &size) || tcgetattr(theirs, &modes))
		die("cannot make a terminal: %m");
	modes.c_iflag |= IUTF8;
	tcsetattr(theirs, TCSANOW, &modes);
	fcntl(theirs, F_SETFD, FD_CLOEXEC);
	fcntl(terminal, F_SETFD, FD_CLOEXEC);
	fcntl(terminal, F_SETFL, O_NONBLOCK);
	own[OUTPUT] = terminal;
	if (options.keys)
		own[INPUT] = terminal;
	return theirs;
}

void command_start(void)
{
	int theirs[ERRORS + 1];
	sigset_t children;

	sigemptyset(&children);
	sigaddset(&children, SIGCHLD);
	sigprocmask(SIG_BLOCK, &children, NULL);
	own[CHILDREN] = signalfd(-1, &children, SFD_CLOEXEC | SFD_NONBLOCK);

	theirs[OUTPUT] = options.live ? open_terminal() : open_pipe(OUTPUT);
	theirs[INPUT] = options.keys ? theirs[OUTPUT] : open_pipe(INPUT);
	theirs[ERRORS] = options.errors_shown ? theirs[OUTPUT] : open_pipe(ERRORS);
	child = fork();
	if (child < 0)
		die("cannot start the command: %m");
	if (!child)
		become_command(theirs);

	/* The terminal's far end stays open, so that it never hangs up. */
	for (int fd = INPUT; fd <= ERRORS; fd++)
		if (!options.live || theirs[fd] != theirs[OUTPUT])
			close(theirs[fd]);
	host_send(LINK_WANTS_INPUT, 0, NULL, 0);
}

static void close_own(int fd)
{
	if (own[fd] != terminal)
		close(own[fd]);
	own[fd] = -1;
}

static void pass_input(void)
{
	ssize_t done = write(own[INPUT], input, input_size);

	if (done < 0 && errno != EAGAIN)
		close_own(INPUT);
	if (done < 0)
		return;
	input_size -= done;
	memmove(input, input + done, input_size);
	if (!input_size)
		host_send(LINK_WANTS_INPUT, 0, NULL, 0);
}

void command_feed(const char *data, size_t size)
{
	memcpy(input, data, size);
	input_size = size;
	if (!size)
		close_own(INPUT);
}

static bool pass_output(int fd)
{
	char data[LINK_MAX_DATA];
	ssize_t size = read(own[fd], data, sizeof(data));

	if (!size)
		close_own(fd);
	if (size <= 0)
		return false;
	host_send(LINK_WRITE, fd == OUTPUT ? STREAM_OUTPUT : STREAM_ERRORS, data, size);
	if (own[fd] == terminal)
		screen_saw(data, size);
	return true;
}

/* As process 1, this also gets the orphans. */
static void reap(void)
{
	struct signalfd_siginfo signal;
	pid_t pid;
	int how;

	if (read(own[CHILDREN], &signal, sizeof(signal)) < 0)
		return;
	while ((pid = waitpid(-1, &how, WNOHANG)) > 0)
		if (pid == child)
			status = WIFEXITED(how) ? WEXITSTATUS(how) : 128 + WTERMSIG(how);

	for (int fd = OUTPUT; status >= 0 && fd <= ERRORS; fd++)
		for (int reads = 0; reads < LAST_READS && pass_output(fd); reads++)
			continue;
}

void command_watch(struct pollfd *fds)
{
	for (int fd = 0; fd < COMMAND_FDS; fd++)
		fds[fd] = (struct pollfd){ .fd = own[fd], .events = POLLIN };
	fds[INPUT] = (struct pollfd){ .fd = input_size ? own[INPUT] : -1, .events = POLLOUT };
}

void command_serve(const struct pollfd *fds)
{
	if (fds[INPUT].revents)
		pass_input();
	for (int fd = OUTPUT; fd <= ERRORS; fd++)
		if (fds[fd].revents)
			pass_output(fd);
	if (fds[CHILDREN].revents)
		reap();
}

void command_resize(const struct winsize *size)
{
	ioctl(terminal, TIOCSWINSZ, size);
}

/* The child may not have made its group yet. */
void command_signal(int number)
{
	if (kill(-child, number))
		kill(child, number);
}

bool command_interrupt_job(void)
{
	pid_t job = options.keys && !*options.command ? tcgetpgrp(terminal) : -1;

	return job > 0 && job != child && !kill(-job, SIGINT);
}

int command_status(void)
{
	return status;
}
