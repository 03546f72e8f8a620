// SPDX-License-Identifier: GPL-2.0
/* hpdispctl clock. This kernel has no inotify, so tests/hpdispctl has the changes of zone. */

#include <time.h>

#include "commands.h"

#define AT(hour, minute, second)	((hour) * 3600 + (minute) * 60 + (second))
#define CLOCK				"exec hpdispctl clock "

/* Returns that moment on the pins' clock. */
static s64 set_time(time_t seconds)
{
	const struct timespec time = { .tv_sec = seconds };
	s64 ns = now_ns();

	CHECK_EQ(clock_settime(CLOCK_REALTIME, &time), 0);
	return ns;
}

static long number_after(const char *path, const char *name)
{
	const char *found = strstr(read_file(path), name);

	CHECK(found);
	return atol(found + strlen(name));
}

static long wakes(pid_t pid)
{
	return number_after(format("/proc/%d/status", pid), "\nvoluntary_ctxt_switches:");
}

static void shows_soon(struct board *b, const char *want)
{
	pump_for(timing_matters() ? 50 : 900);
	SHOWS(b, want);
}

static void check_default(const char *spec, const char *want)
{
	struct board *b = board("%s ~soc", spec);
	pid_t pid;

	context("%s", spec);
	set_time(AT(19, 34, 20));
	pid = start(CLOCK);
	comes_to_show(b, want);
	pump_for(600);
	SHOWS(b, want);
	CHECK_EQ(terminate(pid), 0);
	board_remove(b);
}

TEST(the_default_fits_text)
{
	check_default(FULL_211X, "19:34");
	check_default(FULL_200X "display-width-chars:4", "1934");
	check_default(FULL_HCMS, "19:34");
	check_default(FULL_2416, "19:34");
	check_default(HPDL_1414 "write=1", "1934");
}

TEST(the_default_fits_digits)
{
	check_default(RIGHT_078X, "19.34");
	check_default(LEFT_078X "latch=6", "  19.34");
	check_default(BARE_078X, "1934");
	check_default(RIGHT_078X "avago,dp-digits:0", "1934");
	check_default(RIGHT_078X "latch=3" OVER_RANGE, " 7.34");
	check_default(RIGHT_078X "display-height-chars:2", "19\n34");
	check_default(HEX_078X, "1934");
}

TEST_ON(digits_that_pad_with_zeros_get_the_seconds, ONE(HEX_078X "latch=6 ~soc"))
{
	pid_t pid;

	set_time(AT(19, 34, 20));
	pid = start(CLOCK);
	comes_to_show(b, "193422");
	stop(pid);
}

TEST_ON(two_digits_take_turns, ONE(RIGHT_078X "latch=2 ~soc"))
{
	pid_t pid;

	set_time(AT(19, 34, 20));
	pid = start(CLOCK);
	comes_to_show(b, "19");
	comes_to_show(b, "34");
	stop(pid);
}

/* At one in the morning of 1 January, most of these would still fit. */
TEST_ON(what_digits_cannot_always_show_is_refused_at_the_start,
	ONE(RIGHT_078X "avago,dp-digits:1 ~soc"))
{
	static const char * const formats[] = {
		"%a", "%H:%M:%S", "%-H%M%-d", "%H:%M %b", "%H:%M %-m.%-d", "%H:%M %j.%u", "%H%n%M",
	};

	set_time(AT(1, 0, 0));
	PUT(b, "text", "42");
	start_counting(b);
	for (size_t i = 0; i < ARRAY_LENGTH(formats); i++) {
		context("%s", formats[i]);
		CHECK_EQ(run(format(CLOCK "%s", formats[i])), EXIT_REFUSED);
		SAID("cannot show");
	}
	SHOWS(b, "  42");
	CHECK_EQ(pin_counts.calls, 0);
}

TEST_ON(it_wakes_once_a_second_and_on_the_second, ONE(HPDL_1414 "~soc"))
{
	s64 noon_ns = set_time(AT(12, 0, 0));
	pid_t pid = start(CLOCK "+%T");
	long before, processes;
	int second = 2;

	comes_to_show(b, "12:00:01");
	start_filming(b);
	before = wakes(pid);
	processes = number_after("/proc/stat", "\nprocesses ");
	pump_for(10500);
	if (timing_matters()) {
		CHECK_EQ(wakes(pid) - before, 10);
		CHECK_EQ(number_after("/proc/stat", "\nprocesses "), processes);
	}

	for (int i = 0; i < b->pictures; i++) {
		if (strcmp(b->film[i].text, format("12:00:%02d", second)))
			continue;
		if (timing_matters())
			CHECK_IN(b->film[i].ns - noon_ns - second * 1000 * MS, 0, 2 * MS);
		second++;
	}
	CHECK_MIN(second, 12);
	CHECK_EQ(terminate(pid), 0);
	SHOWS(b, "");
}

TEST_ON(it_sleeps_until_its_text_changes, ONE(HPDL_1414 "~soc"))
{
	long before;
	pid_t pid;

	set_time(AT(12, 58, 57));
	pid = start(CLOCK "--align right %H");
	comes_to_show(b, "      12");
	pump_for(500);
	before = wakes(pid);
	pump_for(63000);
	SHOWS(b, "      13");
	if (timing_matters())
		CHECK_EQ(wakes(pid) - before, 1);
	stop(pid);
}

TEST_ON(formats_take_turns, ONE(HPDL_1414 "~soc"))
{
	pid_t pid;

	set_time(AT(12, 0, 0));
	pid = start(CLOCK "--every 2 %R '%a %-d' Q%q%:z");
	for (int i = 0; i < 4; i++) {
		static const char * const texts[] = { "12:00", "THU 1", "Q1+00:00" };

		pump_for(i ? 2000 : 1000);
		SHOWS(b, texts[i % 3]);
	}
	stop(pid);
}

TEST_ON(it_follows_a_clock_that_is_set, ONE(HPDL_1414 "~soc"))
{
	pid_t pid;

	set_time(AT(12, 0, 0));
	pid = start(CLOCK);
	comes_to_show(b, "12:00");
	set_time(20000 * AT(24, 0, 0) + AT(17, 45, 10));
	shows_soon(b, "17:45");
	set_time(AT(3, 7, 58));
	shows_soon(b, "03:07");
	pump_for(2000);
	SHOWS(b, "03:08");
	stop(pid);
}

TEST_ON(it_follows_summer_time, ONE(HPDL_1414 "~soc"))
{
	const time_t spring = 1774746000, autumn = 1792890000;	/* 01:00 UTC, in 2026 */
	pid_t pid;

	set_time(spring - 2);
	pid = start("TZ=CET-1CEST,M3.5.0,M10.5.0/3 " CLOCK "'%H %Z'");
	comes_to_show(b, "01 CET");
	pump_for(2000);
	SHOWS(b, "03 CEST");
	set_time(autumn - 2);
	shows_soon(b, "02 CEST");
	pump_for(2000);
	SHOWS(b, "02 CET");
	stop(pid);
}

TEST_ON(it_has_the_minute_that_began_in_a_suspend, ONE(HPDL_1414 "~soc"))
{
	pid_t pid;

	set_time(AT(12, 0, 59));
	pid = start(CLOCK);
	comes_to_show(b, "12:00");
	pump_for(500);
	suspend();
	shows_soon(b, "12:01");
	stop(pid);
}

TEST_ON(the_night_is_dimmed, ONE(FULL_211X "~soc"))
{
	pid_t pid;

	PUT(b, "brightness", "4");
	set_time(AT(21, 59, 58));
	pid = start(CLOCK "--night 22:00-07:00 TIME");
	comes_to_show(b, "TIME");
	CHECK_EQ(cell_at(b, 0).permille, 400);
	pump_for(2000);
	CHECK_EQ(cell_at(b, 0).permille, 130);

	set_time(AT(6, 59, 58));
	pump_for(1000);
	CHECK_EQ(cell_at(b, 0).permille, 130);
	pump_for(1500);
	CHECK_EQ(cell_at(b, 0).permille, 400);
	CHECK_EQ(terminate(pid), 0);

	pid = start(CLOCK "--night 7-8:30=2 TIME");
	comes_to_show(b, "TIME");
	CHECK_EQ(cell_at(b, 0).permille, 200);
	CHECK_EQ(terminate(pid), 0);
	PUT(b, "text", "DAY");
	SHOWS(b, "DAY");
	CHECK_EQ(cell_at(b, 0).permille, 400);
}

/* The write of brightness stands for udev's restore, which may come after the clock's. */
TEST(it_finds_its_display_again_under_another_number)
{
	struct board *b = board(FULL_211X "~soc"), *other;
	pid_t pid;

	set_time(AT(23, 0, 0));
	pid = start(CLOCK "--night 22:00-07:00 %T");
	comes_to_show(b, "23:00:01");
	board_unbind(b);
	other = board(HPDL_1414 "~sim");
	CHECK_STR(other->name, "hpdisp0");
	pump_for(2000);
	SAID("hpdisp0 is gone");

	CHECK_EQ(board_bind(b), 0);
	CHECK_STR(b->name, "hpdisp1");
	set_time(AT(23, 30, 0));
	comes_to_show(b, "23:30:00");
	PUT(b, "brightness", "4");
	comes_to_show(b, "23:30:02");
	CHECK_EQ(cell_at(b, 0).permille, 130);
	SHOWS(other, "");
	set_time(AT(8, 0, 0));
	comes_to_show(b, "08:00:01");
	CHECK_EQ(cell_at(b, 0).permille, 400);
	CHECK_EQ(terminate(pid), 0);
}
