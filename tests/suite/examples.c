// SPDX-License-Identifier: GPL-2.0
/* The installed examples, on the real drivers */

#include <time.h>

#include "commands.h"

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

TEST_ON(the_clock_stands_still_on_four_cells,
	SAMPLES({ "one-row", HPDL_1414 "write=1 ~soc" },
		{ "two-rows", HPDL_1414 "display-height-chars:2 ~soc" }))
{
	const struct timespec time = { .tv_sec = 12 * 3600 + 34 * 60 };
	bool rows = model_rows(b->model) > 1;
	pid_t pid;

	CHECK_EQ(clock_settime(CLOCK_REALTIME, &time), 0);
	pid = start(rows ? "/examples/clock --row 1 -d 0" : "/examples/clock");
	comes_to_show(b, rows ? "\n1234" : "1234");
	start_filming(b);
	pump_for(3000);
	CHECK_EQ(b->pictures, 1);
	stop(pid);
}

/* Ctrl-C goes to every process of the example, and kill(1) to the first alone. */
TEST_ON(an_example_that_is_stopped_leaves_nothing_lit, ONE(HPDL_1414 "~soc"))
{
	static const struct {
		const char *command;
		const char *text;
	} examples[] = {
		{ "FORMAT=TIME exec /examples/clock", "TIME" },
		{ "SENSOR=/tmp/sensor exec /examples/cpu-temperature", "    48.3" },
		{ "exec /examples/ip-address 2>/dev/null", "NO IP" },
	};

	put_file("/tmp/sensor", "48316");
	for (size_t i = 0; i < 2 * ARRAY_LENGTH(examples); i++) {
		pid_t pid = start(examples[i / 2].command);

		context("%s", examples[i / 2].command);
		comes_to_show(b, examples[i / 2].text);
		CHECK_EQ(i % 2 ? kill(pid, SIGTERM) : kill(-pid, SIGINT), 0);
		CHECK_EQ(pump_until_exit(pid), 0);
		SHOWS(b, "");
	}
}

/* The guest has no network, so a function stands in for ip. tests/examples runs the real one. */
TEST_ON(the_address_is_waited_for, ONE(HPDL_1414 "write=4 ~soc"))
{
	pid_t pid;

	put_file("/tmp/ip", "");
	pid = start("ip() { cat /tmp/ip; }; . /examples/ip-address");
	comes_to_show(b, "NO IP");
	put_file("/tmp/ip", "default dev eth0\n2: eth0    inet 192.0.2.23/24 scope global eth0");
	comes_to_show(b, "192.0.2.23");
	stop(pid);
}

TEST_ON(the_temperature_is_never_stale, ONE(RIGHT_078X "~soc"))
{
	pid_t pid;

	put_file("/tmp/sensor", "48316");
	pid = start("SENSOR=/tmp/sensor /examples/cpu-temperature 2>/dev/null");
	comes_to_show(b, " 48.3");
	CHECK_EQ(unlink("/tmp/sensor"), 0);
	comes_to_show(b, "----");
	put_file("/tmp/sensor", "-5270");
	comes_to_show(b, " -5.3");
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
	comes_to_show(b, "TIME\n            48.3");
	stop(clock);
	stop(sensor);
}
