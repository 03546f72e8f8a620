// SPDX-License-Identifier: GPL-2.0
/* No writer, and no test, holds up another writer or the system. */

#include <signal.h>
#include <sys/reboot.h>
#include <sys/stat.h>

#include "../harness/samples.h"

#define FLOOD_BYTES	(64 << 20)
#define SLOW_TEST	FULL_211X "clock-frequency:1000 "

static void check_within(s64 start, int ms)
{
	if (timing_matters())
		CHECK_MAX(now_ns() - start, ms * MS);
}

/* As cat would: writes on after a short count. */
static pid_t flood(const char *path, size_t size)
{
	pid_t pid = fork();
	char *bytes;
	int fd;

	if (pid)
		return pid;

	/* Only the start is touched; the rest is zeros, which show glyph 0. */
	bytes = calloc(1, size);
	for (size_t i = 0; i < size && i < 1 << 20; i++)
		bytes[i] = i % 2 ? 'A' : '\f';
	fd = open(path, O_WRONLY);
	for (ssize_t taken; size; size -= taken, bytes += taken) {
		taken = write(fd, bytes, size);
		CHECK_MIN(taken, 1);
	}
	_exit(0);
}

static void wait_for_a_pin(struct board *b)
{
	start_counting(b);
	while (!pin_counts.calls)
		pump_for(5);
}

TEST_ON(a_long_write_lets_others_in_and_can_be_killed,
	SAMPLES({ "1414", HPDL_1414 "~soc" },
		{ "64-rows", HPDL_1414 "write=64 display-height-chars:64 ~soc" }))
{
	pid_t pid = flood(b->dev, FLOOD_BYTES);
	s64 start;

	wait_for_a_pin(b);
	for (int i = 0; i < 2; i++) {
		start = now_ns();
		PUT(b, "scroll_step_ms", "100");
		check_within(start, 100);
		pump_for(7);
	}

	start = now_ns();
	kill(pid, SIGKILL);
	CHECK_EQ(pump_until_exit(pid), -1);
	check_within(start, 100);
}

TEST_ON(eight_kib_are_always_one_update, ONE(HPDL_1414 "write=64 display-height-chars:64 ~soc"))
{
	char *text = format("%8192s", "DONE");

	memset(text, '\f', 8188);
	DEV(b, text);
	SHOWS(b, "DONE");
}

static pid_t flood_lcd(struct board **b)
{
	pid_t pid;

	*b = lcd_board(FULL_200X "~soc");
	pid = flood("/dev/lcd", 4096);
	wait_for_a_pin(*b);
	pump_for(100);
	return pid;
}

TEST(a_write_to_dev_lcd_lets_others_in_and_can_be_killed)
{
	struct board *b;
	pid_t pid = flood_lcd(&b);
	s64 start = now_ns();

	PUT(b, "brightness", "7");
	check_within(start, 100);

	start = now_ns();
	kill(pid, SIGKILL);
	CHECK_EQ(pump_until_exit(pid), -1);
	check_within(start, 100);
}

/* The rig wakes the guest after a second. */
static void check_suspends_quickly(void)
{
	s64 start = now_ns();

	suspend();
	check_within(start, 2000);
}

TEST(a_write_to_dev_lcd_does_not_hold_up_suspend_and_is_not_lost)
{
	struct board *b;
	pid_t pid = flood_lcd(&b);

	check_suspends_quickly();
	CHECK_EQ(pump_until_exit(pid), 0);
	SHOWS(b, "A");
}

static const struct sample endable[] = {
	{ "rst", SLOW_TEST "~soc" },
	{ "supply", SLOW_TEST "reset=0 vdd@switched ~soc" },
	{ }
};

static pid_t start_self_test(struct board *b)
{
	pid_t pid;

	PUT(b, "text", "AFTER");
	pid = put_in_background(b, "self_test", "1");
	while (!model_stats(b->model)->self_tests)
		pump_for(1);
	return pid;
}

TEST_ON(unbind_ends_a_self_test, endable)
{
	pid_t pid = start_self_test(b);
	s64 start = now_ns();

	board_unbind(b);
	CHECK_MAX(now_ns() - start, (timing_matters() ? 1000 : 20000) * MS);
	CHECK_EQ(pump_until_exit(pid), ENODEV);
	SHOWS(b, "");
	CHECK_EQ(board_bind(b), 0);
	PUT(b, "text", "AGAIN");
	SHOWS(b, "AGAIN");
}

TEST_ON(suspend_ends_a_self_test, endable)
{
	pid_t pid = start_self_test(b);

	check_suspends_quickly();
	pump_until_exit(pid);
	CHECK_STR(get(b, "self_test"), "unverified");
	SHOWS(b, "AFTER");
}

/* The model objects to any access during the test. */
TEST_ON(unbind_waits_where_nothing_can_end_the_test,
	SAMPLES({ "bare", FULL_211X "clock-frequency:200000 reset=0 ~soc" },
		{ "always-on", FULL_211X "clock-frequency:200000 reset=0 vdd@always ~soc" }))
{
	pid_t pid = start_self_test(b);

	board_unbind(b);
	CHECK_EQ(pump_until_exit(pid), ENODEV);
	SHOWS(b, "");
}

/* A guest that sat the test out would reach the rig's last words too late. */
FINALE_ON(reboot_ends_a_self_test, ONE(SLOW_TEST "~soc"))
{
	const struct wire *ce = board_wire_of(b, "CE0");
	struct rig_last_levels last = { ce->chip, 1ULL << ce->line, 1ULL << ce->line, 0 };

	start_self_test(b);
	last.by_ns = now_ns() + (timing_matters() ? 1000 : 20000) * MS;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_AUTOBOOT));
}

TEST_ON(unbind_does_not_wait_for_a_crawling_frame,
	ONE(FULL_200X "display-width-chars:4 blank@soc ~expander"))
{
	s64 start;

	/* A frame takes nearly two seconds. */
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 3000 });
	PUT(b, "text", "SLOW");
	for (double frames = counter(b, "frames"); counter(b, "frames") == frames;)
		pump_for(50);

	start = now_ns();
	board_unbind(b);
	check_within(start, 1000);
}

TEST_ON(a_node_made_once_reaches_the_display_after_a_rebind, ONE(HPDL_1414 "~sim"))
{
	struct stat status;
	int old;

	CHECK(!stat(b->dev, &status));
	CHECK(!mknod("/tmp/display", S_IFCHR | 0600, status.st_rdev));
	old = open("/tmp/display", O_WRONLY);
	SEND(old, "OLD");

	board_unbind(b);
	CHECK_EQ(write_file("/tmp/display", "NONE", 4), ENXIO);
	CHECK_EQ(board_bind(b), 0);
	CHECK_EQ(write_file("/tmp/display", "NEW", 3), 0);
	CHECK_EQ(try_send(old, "OLD"), ENODEV);
	SHOWS(b, "NEW");
	CHECK(!unlink("/tmp/display"));
}
