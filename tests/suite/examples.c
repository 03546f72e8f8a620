// SPDX-License-Identifier: GPL-2.0
/* The installed examples, on the real drivers */

#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "../harness/samples.h"

#define PATIENCE_MS	30000

/* In a process group of its own, so that stop() ends the whole pipeline */
static pid_t start(const char *command)
{
	pid_t pid = fork();

	if (!pid) {
		setsid();
		_exit(shell("%s", command));
	}
	return pid;
}

static void stop(pid_t pid)
{
	CHECK_EQ(kill(-pid, SIGKILL), 0);
	waitpid(pid, NULL, 0);
}

static void comes_to_show(struct board *b, const char *want)
{
	for (int ms = 0; ms < PATIENCE_MS && strcmp(seen(b), want); ms += 20)
		pump_for(20);
	SHOWS(b, want);
}

static void put_file(const char *path, const char *text)
{
	CHECK_EQ(shell("echo '%s' >/tmp/new && mv /tmp/new %s", text, path), 0);
}

TEST_ON(the_clock_ticks, SAMPLES({ "1414", HPDL_1414 "~soc" }, { "078x", RIGHT_078X "~soc" }))
{
	const struct timespec before_one = { .tv_sec = 13 * 3600 - 5 };
	bool digits = board_is(b, MODEL_078X);
	pid_t pid;

	CHECK_EQ(clock_settime(CLOCK_REALTIME, &before_one), 0);
	pid = start("/examples/clock");
	comes_to_show(b, digits ? "12.59" : "12:59");
	comes_to_show(b, digits ? "13.00" : "13:00");
	stop(pid);
}

/* The guest has no network, so a function prints what ip would. */
TEST_ON(the_address_is_waited_for, ONE(HPDL_1414 "write=4 ~soc"))
{
	pid_t pid;

	put_file("/tmp/addresses", "");
	pid = start("ip() { cat /tmp/addresses; }; . /examples/ip-address");
	comes_to_show(b, "NO IP");
	put_file("/tmp/addresses", "2: eth0    inet 192.0.2.23/24 scope global eth0");
	CHECK_EQ(pump_until_exit(pid), 0);
	SHOWS(b, "192.0.2.23");
}

TEST_ON(the_temperature_is_never_stale, ONE(RIGHT_078X "~soc"))
{
	pid_t pid;

	put_file("/tmp/sensor", "48316");
	pid = start("SENSOR=/tmp/sensor /examples/cpu-temperature 2>/dev/null");
	comes_to_show(b, "48.32");
	CHECK_EQ(unlink("/tmp/sensor"), 0);
	comes_to_show(b, "----");
	put_file("/tmp/sensor", "-5250");
	comes_to_show(b, "-5.25");
	stop(pid);
}

TEST_ON(the_queue_shows_each_message_to_its_end, ONE(HPDL_1414 "~soc"))
{
	static const char * const pictures[] = {
		"", "BACKUP D", "ACKUP DO", "CKUP DON", "KUP DONE", "-OK", "DISK FUL", "ISK FULL",
	};
	size_t found = 0;

	start_filming(b);
	put_file("/tmp/messages", "Backup done\n-ok\nDisk full");
	CHECK_EQ(pump_until_exit(start("HOLD=1 /examples/message-queue </tmp/messages")), 0);

	/* Cells change one by one, so other pictures come between these. */
	for (int i = 0; i < b->pictures && found < ARRAY_LENGTH(pictures); i++)
		found += !strcmp(b->film[i].text, pictures[found]);
	CHECK_EQ(found, ARRAY_LENGTH(pictures));
	SHOWS(b, "ISK FULL");
}

TEST_ON(two_examples_share_a_display, ONE(LCD_16X2 "~soc"))
{
	pid_t clock, sensor;

	put_file("/tmp/sensor", "48316");
	clock = start("FORMAT=TIME /examples/clock --row 0");
	sensor = start("SENSOR=/tmp/sensor /examples/cpu-temperature -d 0 --row 1");
	comes_to_show(b, "TIME\n          48.316");
	stop(clock);
	stop(sensor);
}
