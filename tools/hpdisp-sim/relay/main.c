// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: relay WORK [FILE]... -- COMMAND...
 *
 * hpdisp-sim becomes this. It starts the guest with COMMAND, carries input, output and
 * signals, and ends with the status that the guest gives. The FILEs are the streams from
 * STREAM_LOG on, and an empty name leaves one out. The folder WORK is removed.
 */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../link/link.h"
#include "lib/message.h"
#include "lib/word.h"
#include "qemu.h"
#include "terminal.h"

#define STREAMS		256
#define BOOT_SECONDS	180
#define PATIENCE	30	/* seconds, once the command runs */
#define KILLED_BY	128

static struct stream {
	const char *name;
	int fd;
	bool is_old;	/* It still has what an earlier run wrote. */
} streams[STREAMS] = {
	[STREAM_OUTPUT] = { "standard output", STDOUT_FILENO },
	[STREAM_ERRORS] = { "standard error", STDERR_FILENO },
};

static const char *work;
static int guest;
static bool started, wants_input;
static atomic_int caught, resized;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
	(void)status, (void)type, (void)place;
	return remove(path);
}

static void remove_work(void)
{
	if (work)
		nftw(work, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
	work = NULL;
}

static void clean_up(void)
{
	qemu_stop();
	terminal_restore();
	remove_work();
}

static void on_signal(int number)
{
	if (number == SIGWINCH)
		resized = true;
	else
		caught = number;
}

static void catch_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH };
	struct sigaction action = { .sa_handler = on_signal }, old;

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(numbers[i], &action, NULL);
	signal(SIGPIPE, SIG_IGN);
}

static char **open_streams(char **names)
{
	for (int i = STREAM_LOG; *names && strcmp(*names, "--") && i < STREAMS; names++, i++) {
		if (!**names)
			continue;
		streams[i].name = *names;
		streams[i].is_old = !starts_with(*names, "/dev/");
		streams[i].fd = open(*names, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
		if (streams[i].fd < 0)
			die("cannot write %s: %m", *names);
	}
	return names + 1;
}

/* This is left until late, so that a run that cannot start loses nothing. */
static void make_new(struct stream *stream)
{
	if (stream->is_old && ftruncate(stream->fd, 0) && errno != EINVAL)
		die("cannot write %s: %m", stream->name);
	stream->is_old = false;
}

static void start(void)
{
	for (int i = 0; i < STREAMS; i++)
		make_new(&streams[i]);
	remove_work();
	terminal_take();
	started = true;
}

static void write_stream(struct stream *stream, const char *data, size_t size)
{
	make_new(stream);
	while (size && stream->name) {
		ssize_t done = write(stream->fd, data, size);

		if (done >= 0) {
			data += done;
			size -= done;
		} else if (errno == EPIPE) {
			exit(KILLED_BY + SIGPIPE);
		} else if (errno != EINTR && errno != EAGAIN) {
			die("cannot write %s: %m", stream->name);
		} else if (caught) {
			exit(KILLED_BY + caught);
		} else {
			poll(&(struct pollfd){ .fd = stream->fd, .events = POLLOUT }, 1, -1);
		}
	}
}

static noreturn void give_up(const char *why)
{
	clean_up();
	qemu_print_console();
	die("%s", why);
}

static void hear_guest(void)
{
	struct link_message message;

	if (!link_receive(guest, &message))
		give_up(started ? "the guest stopped before the command had ended" :
				  "the guest did not start");

	if (message.kind == LINK_STARTED && !started)
		start();
	else if (message.kind == LINK_WRITE)
		write_stream(&streams[message.index], message.data, message.size);
	else if (message.kind == LINK_WANTS_INPUT)
		wants_input = true;
	else if (message.kind == LINK_EXIT)
		exit(message.index);
}

static void pass_input(void)
{
	char data[LINK_MAX_DATA];
	ssize_t size = read(STDIN_FILENO, data, sizeof(data));

	if (size < 0 && (errno == EINTR || errno == EAGAIN))
		return;
	wants_input = false;
	link_send(guest, LINK_INPUT, 0, data, size < 0 ? 0 : size);
}

/* A guest that has not answered one signal does not get another. */
static void pass_signals(bool answering)
{
	struct winsize size;

	if (caught && (!started || !answering))
		exit(KILLED_BY + caught);
	if (caught)
		link_send(guest, LINK_SIGNAL, caught, NULL, 0);
	caught = 0;

	if (resized && started && !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size)) {
		link_send(guest, LINK_RESIZE, 0, &size, sizeof(size));
		resized = false;
	}
}

int main(int argc, char **argv)
{
	int patience = PATIENCE, silence = 0;
	bool answering = true;

	tool_start("hpdisp-sim", EXIT_NO_SIMULATION);
	if (argc < 4)
		die("the relay is not for use by itself");
	work = argv[1];
	atexit(clean_up);
	parse_int(getenv("HPDISP_SIM_PATIENCE") ?: "", 2, 86400, &patience);
	catch_signals();
	guest = qemu_start(open_streams(argv + 2));

	for (;;) {
		struct pollfd fds[] = {
			{ .fd = guest, .events = POLLIN },
			{ .fd = wants_input ? STDIN_FILENO : -1, .events = POLLIN },
		};
		bool signalled = caught;

		pass_signals(answering);
		answering &= !signalled;
		if (!poll(fds, ARRAY_SIZE(fds), 1000)) {
			if (++silence > (started ? patience : BOOT_SECONDS))
				give_up("the guest hangs, so it has been stopped");
			if (started && silence == 1)
				link_send(guest, LINK_PING, 0, NULL, 0);
		}
		if (fds[0].revents) {
			hear_guest();
			silence = 0;
			answering = true;
		}
		if (fds[1].revents)
			pass_input();
	}
}
