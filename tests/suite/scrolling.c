// SPDX-License-Identifier: GPL-2.0
/* How "text" and "line/N" scroll. The host's tests go through the rules step by step. */

#include <poll.h>

#include "../harness/samples.h"

#define ADDRESS		"192.168.1.23"
#define STEP_MS		(at_full_speed() ? 60 : 300)

static const struct sample one_row[] = {
	{ "211x", FULL_211X "~soc" },
	{ "1414", HPDL_1414 "~sim" },
	{ "200x", FULL_200X "~soc" },
	{ }
};

static const struct sample two_rows[] = {
	{ "211x", FULL_211X "chip-enable=2 display-height-chars:2 ~soc" },
	{ "1414", HPDL_1414 "write=4 display-height-chars:2 ~soc" },
	{ "200x", FULL_200X "display-height-chars:2 ~soc" },
	{ }
};

static void set_pace(struct board *b)
{
	PUT(b, "scroll_step_ms", format("%d", STEP_MS));
}

/* Fails unless the pins come to show that within so many steps. */
static void passes_through(struct board *b, const char *want, int steps)
{
	s64 end = now_ns() + (steps + 2) * STEP_MS * MS;

	for (pump(); strcmp(seen(b), want); pump_for(5))
		if (now_ns() > end)
			FAIL("the display is \"%s\", and never was \"%s\"", seen(b), want);
}

TEST_ON(a_gap_parts_the_end_from_the_start, one_row)
{
	set_pace(b);
	CHECK_EQ(get_int(b, "scroll_gap"), 3);
	PUT(b, "text", ADDRESS "\n");
	passes_through(b, "1.23   1", 8);
	PUT(b, "text", format("%s%c\n", ADDRESS, ' '));
	passes_through(b, ".23   19", 16);
	PUT(b, "scroll_gap", "1");
	passes_through(b, "3 192.16", 16);
	PUT(b, "message", ADDRESS "\n");
	passes_through(b, "1.23192.", 8);
}

TEST_ON(a_number_has_the_gap_too_and_never_rests_in_part, ONE(RIGHT_078X "~soc"))
{
	set_pace(b);
	PUT(b, "text", "123456");
	passes_through(b, "   1", 6);
	PUT(b, "scroll_gap", "0");
	passes_through(b, "6 12", 10);

	CHECK_EQ(try_put(b, "scroll_mode", "once"), ERANGE);
	PUT(b, "scroll_mode", "bounce");
	passes_through(b, "3456", 2);
	passes_through(b, "1234", 2);
}

TEST_ON(a_clock_scrolls_on_and_other_text_starts_over, one_row)
{
	int second = 0;

	set_pace(b);
	for (; strncmp(seen(b), "18:05:", 6); pump_for(STEP_MS * 3 / 4)) {
		CHECK_MAX(second, 20);
		PUT(b, "text", format("FRI 3 JUL 18:05:%02d\n", second++));
	}
	CHECK_IN(atoi(seen(b) + 6), second - 2, second - 1);

	PUT(b, "scroll_step_ms", "0");
	PUT(b, "text", "DISK FULL ON /VAR\n");
	SHOWS(b, "DISK FUL");
}

/* Moves the text on, holds it there for @ms, and writes the update. */
static void update_after(struct board *b, const char *text, int ms, const char *update)
{
	PUT(b, "text", "\n");
	set_pace(b);
	PUT(b, "text", text);
	passes_through(b, format("%.8s", text + 2), 2);
	PUT(b, "scroll_step_ms", "0");
	pump_for(ms);
	PUT(b, "text", update);
}

TEST_ON(other_letters_start_over_unless_they_come_soon, ONE(HPDL_1414 "~soc"))
{
	update_after(b, "THE BEATLES - HELP", 2100, "THE BEATLES - GIRL");
	SHOWS(b, "THE BEAT");
	update_after(b, "THE BEATLES - HELP", 500, "THE BEATLES - GIRL");
	SHOWS(b, "E BEATLE");
	update_after(b, "CELLAR -0.5 DEGREES", 2100, "CELLAR 12 DEGREES");
	SHOWS(b, "LLAR 12");
}

TEST_ON(once_rests_on_the_end_and_every_write_restarts, one_row)
{
	set_pace(b);
	CHECK_STR(get(b, "scroll_mode"), "loop");
	PUT(b, "scroll_mode", "once\n");
	for (int round = 0; round < 2; round++) {
		PUT(b, "text", "BACKUP FINISHED\n");
		passes_through(b, "BACKUP F", 0);
		passes_through(b, "FINISHED", 7);
		pump_for(4 * STEP_MS);
		SHOWS(b, "FINISHED");
		CHECK_EQ(get_int(b, "scroll_passes"), 1);
	}
}

TEST_ON(bounce_pauses_at_each_end, ONE(HPDL_1414 "write ~soc"))
{
	PUT(b, "scroll_step_ms", "100");
	PUT(b, "scroll_pause_ms", "400");
	PUT(b, "scroll_mode", "bounce");
	PUT(b, "text", "A    B");
	start_filming(b);
	film_until(b, 5);
	CHECK_STR(b->film[1].text, "");
	CHECK_STR(b->film[2].text, "   B");
	CHECK_STR(b->film[4].text, "A");
	for (int i = 1; timing_matters() && i < 5; i++)
		CHECK_IN((b->film[i].ns - b->film[i - 1].ns) / MS - (i % 2 ? 500 : 100), -45, 45);
}

TEST_ON(wrong_settings_are_refused, ONE(HPDL_1414 "~sim"))
{
	CHECK_EQ(try_put(b, "scroll_mode", "twice"), EINVAL);
	LOGGED("expected loop, once or bounce");
	CHECK_EQ(try_put(b, "scroll_gap", "513"), EINVAL);
	LOGGED("scroll_gap: expected 0 to 512");
	CHECK_EQ(try_put(b, "scroll_pause_ms", "soon"), EINVAL);
	CHECK_EQ(try_put(b, "scroll_passes", "1"), EACCES);
	CHECK_STR(get(b, "scroll_mode"), "loop");
	CHECK_EQ(get_int(b, "scroll_gap"), 3);
	CHECK_EQ(get_int(b, "scroll_pause_ms"), 0);
}

static int next_passes(int fd)
{
	struct pollfd event = { .fd = fd, .events = POLLPRI };
	char text[16] = "";

	CHECK_EQ(poll(&event, 1, 20 * STEP_MS), 1);
	CHECK(pread(fd, text, sizeof(text) - 1, 0) > 0);
	return atoi(text);
}

TEST_ON(passes_can_be_polled, ONE(HPDL_1414 "~sim"))
{
	int fd = open(format("%s/scroll_passes", b->sysfs), O_RDONLY);
	char text[16];

	set_pace(b);
	CHECK(read(fd, text, sizeof(text)) == 2 && *text == '0');
	for (int i = 0; i < 2; i++) {
		PUT(b, "text", "FITS");
		CHECK_EQ(next_passes(fd), 1);
	}

	PUT(b, "text", "ABCDEFGHIJ");
	CHECK_EQ(next_passes(fd), 0);
	CHECK_EQ(next_passes(fd), 1);
	CHECK_EQ(next_passes(fd), 2);
	SHOWS(b, "ABCDEFGH");
}

TEST_ON(a_title_scrolls_above_a_ticking_value, two_rows)
{
	int tick = 0;

	set_pace(b);
	PUT(b, "line/0", "A LONG TITLE\n");
	for (; strncmp(seen(b), "NG TITLE\n", 9); pump_for(STEP_MS * 3 / 4)) {
		CHECK_MAX(tick, 10);
		PUT(b, "line/1", format("T %d\n", ++tick));
	}
	PUT(b, "scroll_step_ms", "0");
	settle(b);
	CHECK_STR(strchr(seen(b), '\n') + 1, format("T %d", tick));
	CHECK_STR(get(b, "line/0"), "A LONG TITLE");
	CHECK_STR(get(b, "line/1"), format("T %d", tick));
	CHECK(!has(b, "line/2"));
}

TEST_ON(each_row_counts_its_own_passes, ONE(HPDL_1414 "write=4 display-height-chars:2 ~soc"))
{
	int fd = open(format("%s/line_passes", b->sysfs), O_RDONLY);

	set_pace(b);
	PUT(b, "line/0", "A LONG TITLE");
	PUT(b, "line/1", "FITS");
	CHECK_EQ(get_int(b, "scroll_passes"), 1);
	CHECK_STR(get(b, "line_passes"), "0 1");
	CHECK_EQ(next_passes(fd), 0);
	CHECK_EQ(next_passes(fd), 1);
	SHOWS(b, "A LONG T\nFITS");
}

TEST_ON(a_row_leaves_the_others_alone, two_rows)
{
	PUT(b, "text", "TOP\nBOTTOM");
	PUT(b, "line/1", "LOW");
	SHOWS(b, "TOP\nLOW");
	CHECK_STR(get(b, "text"), "TOP\nLOW");
	CHECK_STR(get(b, "line/0"), "TOP");

	DEV(b, "\fDEV\nNODE");
	PUT(b, "line/0", "A\nB\n");
	SHOWS(b, "A B\nNODE");
	DEV(b, "X");
	SHOWS(b, "X B\nNODE");
}

TEST_ON(numeric_rows_are_apart_too, ONE(RIGHT_078X "latch=8 display-height-chars:2 ~soc"))
{
	PUT(b, "line/1", "-4.27\n");
	PUT(b, "line/0", "1234\n");
	CHECK_EQ(try_put(b, "line/0", "1\n2\n"), ERANGE);
	LOGGED("line/0: more lines");
	SHOWS(b, "1234\n-4.27");
}
