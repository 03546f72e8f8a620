// SPDX-License-Identifier: GPL-2.0
/*
 * The monitor is process 1 of the simulator's guest. It feeds the models from the rig,
 * runs the command, and tells the host what comes of it. It sleeps until a pin has moved
 * or something is due, so that QEMU can skip the idle time.
 */

#include <signal.h>
#include <string.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "command.h"
#include "devices.h"
#include "host.h"
#include "lib/message.h"
#include "log.h"
#include "look.h"
#include "options.h"
#include "record.h"
#include "screen.h"
#include "verdict.h"

#define SECOND		(1000 * MS)
#define GRACE_NS	(3 * SECOND)	/* from a signal to SIGKILL */
#define FLASH_NS	(60 * MS)	/* between drawings of a part that flashes by itself */
/* The coarse clock of time() steps in ticks from where it was set. These then start seconds. */
#define TICK_LEAD_NS	20000

enum { RIG, HOST, LOOK, KERNEL, COMMAND };

static int64_t start_ns;
static int64_t stop_at = NEVER, kill_at = NEVER, look_at = NEVER, lag_until;
static bool timed_out;

static void stop_command(int number)
{
	boards_pump();
	record_stop();
	/* A shell at its prompt heeds nothing else. */
	command_signal(options.keys && !*options.command ? SIGHUP : number);
	stop_at = NEVER;
	kill_at = MIN(kill_at, now_ns() + GRACE_NS);
}

static void hear_host(int fd)
{
	struct link_message message;
	struct winsize size;

	if (!link_receive(fd, &message))
		die("the host has gone");
	switch (message.kind) {
	case LINK_INPUT:
		command_feed(message.data, message.size);
		break;
	case LINK_SIGNAL:
		if (message.index != SIGINT || !command_interrupt_job())
			stop_command(message.index);
		host_send(LINK_ALIVE, 0, NULL, 0);
		break;
	case LINK_RESIZE:
		if (!options.live)
			break;
		memcpy(&size, message.data, sizeof(size));
		screen_lay_out(&size);
		size = screen_room();
		command_resize(&size);
		break;
	default:
		host_send(LINK_ALIVE, 0, NULL, 0);
	}
}

/* Brings the models, the log and the screen up to date, and sets the time for the next look. */
static void follow_pins(bool moved)
{
	int64_t now = boards_pump();

	if (moved)
		lag_until = now + boards_lag_ns(boards, board_count);
	look_at = lag_until > now ? lag_until : NEVER;
	if (options.log) {
		int64_t due = log_update(now);

		look_at = MIN(look_at, due);
	}
	if (options.live && screen_update())
		look_at = MIN(look_at, now + FLASH_NS);
}

static void wait_for_events(struct pollfd *fds, int count)
{
	int64_t due = MIN(look_at, MIN(stop_at, kill_at)), left = due - now_ns();
	struct timespec timeout = { };

	/* The kernel lets poll() run late by a part of its time, so the last second is apart. */
	if (left > 2 * SECOND)
		left -= SECOND;
	if (left > 0)
		timeout = (struct timespec){ left / SECOND, left % SECOND };
	ppoll(fds, count, due == NEVER ? NULL : &timeout, NULL);
}

static void run_command(struct pollfd *fds)
{
	while (command_status() < 0) {
		int64_t now;

		command_watch(&fds[COMMAND]);
		wait_for_events(fds, COMMAND + COMMAND_FDS);
		command_serve(&fds[COMMAND]);
		if (fds[HOST].revents)
			hear_host(fds[HOST].fd);
		if (fds[LOOK].revents)
			look_serve(fds[LOOK].fd);
		if (fds[KERNEL].revents)
			kernel_print_log(true);

		now = now_ns();
		if (fds[RIG].revents || fds[LOOK].revents || now >= look_at)
			follow_pins(fds[RIG].revents);
		if (now >= stop_at && command_status() < 0) {
			timed_out = true;
			stop_command(SIGTERM);
		}
		if (now >= kill_at) {
			command_signal(SIGKILL);
			kill_at = NEVER;
		}
	}
}

static void start_command(void)
{
	int64_t at_ns = options.at_ns + TICK_LEAD_NS;
	struct timespec at = { at_ns / SECOND, at_ns % SECOND };

	host_send(LINK_STARTED, 0, NULL, 0);
	if (options.live)
		screen_lay_out(&options.size);
	/* The kernel refuses a time of day that is earlier than its own start. */
	if (clock_settime(CLOCK_REALTIME, &at))
		die("cannot set the guest's clock to that time: %m");
	start_ns = now_ns() - TICK_LEAD_NS;
	if (options.for_ns)
		stop_at = start_ns + options.for_ns;
	if (options.log)
		log_start(start_ns);
	command_start();
}

static int finish(void)
{
	bool was_shell = options.keys && !*options.command;

	usleep((LOG_LASTS_NS + boards_lag_ns(boards, board_count)) / 1000);
	follow_pins(false);
	record_stop();
	if (!verdict(start_ns))
		return EXIT_RULE_BROKEN;
	return timed_out || was_shell ? 0 : command_status();
}

int main(int argc, char **argv)
{
	struct pollfd fds[COMMAND + COMMAND_FDS];
	int status;

	tool_start("hpdisp-sim", EXIT_NO_SIMULATION);
	if (getpid() != 1)
		die("the monitor is only for a guest's first process");
	options_parse(argc, argv);
	setpriority(PRIO_PROCESS, 0, PRIO_MIN);
	for (int i = 0; i < COMMAND; i++)
		fds[i].events = POLLIN;

	fds[HOST].fd = host_open();
	fds[KERNEL].fd = kernel_open_log();
	kernel_print_log(false);
	fds[LOOK].fd = look_listen();
	fds[RIG].fd = boards_load(options.boards, options.live);
	record_start();
	devices_start();
	boards_settle(boards, board_count);
	kernel_print_log(true);

	start_command();
	run_command(fds);
	status = finish();
	record_send();
	host_exit(status);
}
