// SPDX-License-Identifier: GPL-2.0
/* One line in several calls of write(), as interpreters and small shells send it. */

#include "../harness/samples.h"

static int open_text(struct board *b, const char *name)
{
	int fd = open(format("%s/%s", b->sysfs, name), O_WRONLY);

	CHECK_MIN(fd, 0);
	return fd;
}

/* Each part of @pieces between bars is one write. */
static void send_pieces(int fd, const char *pieces)
{
	char *rest = strdup(pieces), *piece;

	while ((piece = strsep(&rest, "|")))
		SEND(fd, piece);
}

static void check_pieces(struct board *b, const char *pieces, const char *want)
{
	int fd = open_text(b, "text");

	send_pieces(fd, pieces);
	close(fd);
	SHOWS(b, want);
}

static const struct sample quick[] = {
	{ "211x", FULL_211X "~soc" },
	{ "1414", HPDL_1414 "~soc" },
	{ "200x", FULL_200X "~soc" },
	{ }
};

TEST_ON(a_line_end_joins_what_came_before, quick)
{
	check_pieces(b, "T| |21|\n", "T 21");
	CHECK_STR(get(b, "text"), "T 21");
	check_pieces(b, "UP|\n", "UP");
	check_pieces(b, "O|K|\r|\n", "OK");
	check_pieces(b, "\033|[|1|m|GO|!\n", "GO!");
	check_pieces(b, "A|B\n|C|D\n", "CD");
	if (has(b, "udc"))
		check_pieces(b, "\xc2|\xb0|C|\n", "°C");
}

TEST_ON(other_writes_still_replace_the_last, quick)
{
	int fd = open_text(b, "text");

	check_pieces(b, "ONE|TWO", "TWO");
	check_pieces(b, "ONE\n|TWO\n", "TWO");
	check_pieces(b, "10%\r|20%\r|DONE\n", "DONE");

	SEND(fd, "12");
	CHECK_EQ(lseek(fd, 0, SEEK_SET), 0);
	SEND(fd, "13\n");
	SHOWS(b, "13");

	SEND(fd, "12");
	CHECK_EQ(lseek(fd, 1, SEEK_CUR), 6);
	SEND(fd, "14\n");
	SHOWS(b, "14");

	SEND(fd, "ONE");
	pump_for(110);
	SEND(fd, "\n");
	SHOWS(b, "");
}

TEST_ON(digits_take_a_number_byte_by_byte,
	SAMPLES({ "right", RIGHT_078X "latch=3 ~soc" }, { "left", LEFT_078X "latch=3 ~soc" }))
{
	check_pieces(b, "3|.|1|4|\n", "3.14");
	check_pieces(b, "\xe2|\x88|\x92|4|2|\n", "-42");
}

TEST_ON(a_point_waits_for_its_neighbours, ONE(RIGHT_078X "latch=3 avago,dp-digits:0 ~soc"))
{
	check_pieces(b, "1|,|5|9|\n", "1.59");
}

TEST_ON(a_line_that_cannot_be_shown_is_refused, ONE(RIGHT_078X "~soc"))
{
	int fd = open_text(b, "text");

	send_pieces(fd, "123|45");
	CHECK_EQ(try_send(fd, "\n"), ERANGE);
	LOGGED("\"12345\\x5cx0a\"");

	send_pieces(fd, "1|x");
	CHECK_EQ(try_send(fd, "\n"), EINVAL);

	/* Without its refused piece, the line would be a wrong number. */
	SEND(fd, "1");
	CHECK_EQ(try_send(fd, "e+"), EINVAL);
	SEND(fd, "6\n");
	SHOWS(b, "   6");
}

TEST_ON(a_joined_line_has_the_usual_limit, ONE(HPDL_1414 "~soc"))
{
	int fd = open_text(b, "text");

	send_pieces(fd, format("%-1024s|%1024s|\r\n", "FITS", ""));
	SHOWS(b, "FITS");
	send_pieces(fd, format("%-1024s|%1024s|END", "LONG", ""));
	CHECK_EQ(try_send(fd, "\n"), E2BIG);
	SHOWS(b, "END");
}

TEST_ON(files_do_not_mix, ONE(HPDL_1414 "write=4 display-height-chars:2 ~soc"))
{
	int top = open_text(b, "line/0"), bottom = open_text(b, "line/1");
	int other = open_text(b, "line/1");

	SEND(top, "T");
	SEND(bottom, "B");
	SEND(other, "X");
	SEND(top, "OP");
	SEND(bottom, "OT");
	SEND(top, "\n");
	SEND(bottom, "\n");
	SHOWS(b, "TOP\nBOT");
}

TEST_ON(an_update_in_pieces_keeps_its_place, ONE(HPDL_1414 "~soc"))
{
	int fd = open_text(b, "text");

	PUT(b, "scroll_step_ms", at_full_speed() ? "60" : "300");
	for (int second = 10; strncmp(seen(b), "18:05:", 6); second++) {
		CHECK_MAX(second, 40);
		send_pieces(fd, format("TIME| |18:05:%d|\n", second));
		pump_for(at_full_speed() ? 45 : 200);
	}
}

#define TWO_ROWS	HPDL_1414 "write=4 display-height-chars:2 ~soc"

TEST_ON(lines_written_apart_fill_the_rows,
	SAMPLES({ "1414", TWO_ROWS }, { "hcms", "avago,hcms-2922" LINES_HCMS "~soc" }))
{
	check_pieces(b, "TOP\n|BOTTOM\n", "TOP\nBOTTOM");
	CHECK_STR(get(b, "text"), "TOP\nBOTTOM");
	check_pieces(b, "UP\r\n|DOWN", "UP\nDOWN");
	check_pieces(b, "\n|LOW\n", "\nLOW");
	check_pieces(b, "A|B|\n|T| |21|\n", "AB\nT 21");
	check_pieces(b, "COPY\n|10%\r|20%\r", "COPY\n20%");

	check_pieces(b, "ONE\n|TWO\n|THREE\n", "THREE");
	check_pieces(b, "ONE\n|TWO\nTHREE\n", "TWO\nTHREE");
	check_pieces(b, "ONE\r|TWO\n", "TWO");

	send_pieces(open_text(b, "notice"), "DOOR|\n|BELL\n");
	SHOWS(b, "DOOR\nBELL");
}

TEST_ON(numbers_written_apart_fill_the_rows, ONE(RIGHT_078X "latch=8 display-height-chars:2 ~soc"))
{
	check_pieces(b, "21.5\n|-4\n", " 21.5\n  -4");
}

TEST_ON(other_lines_replace_the_last, ONE(TWO_ROWS))
{
	int fd = open_text(b, "text");

	SEND(fd, "ONE\n");
	pump_for(25);
	SEND(fd, "TWO\n");
	CHECK_EQ(lseek(fd, 0, SEEK_SET), 0);
	CHECK_STR(get(b, "text"), "TWO");
	SEND(fd, "THREE\n");
	CHECK_STR(get(b, "text"), "THREE");
	PUT(b, "text", "FOUR\n");
	SHOWS(b, "FOUR");

	send_pieces(open_text(b, "message"), "ONE\n|TWO\n");
	SHOWS(b, "TWO");
	send_pieces(open_text(b, "line/0"), "ONE\n|SIX\n");
	SHOWS(b, "SIX");
}

TEST_ON(the_next_line_may_wait_for_slow_wiring, ONE(TWO_ROWS " ~expander"))
{
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 3000 });
	check_pieces(b, "SLOW TOP\n|BOTTOM\n", "SLOW TOP\nBOTTOM");
}

TEST_ON(rows_written_apart_keep_their_places, ONE(TWO_ROWS))
{
	PUT(b, "scroll_step_ms", at_full_speed() ? "60" : "300");
	for (int tick = 10; !strstr(seen(b), "NG TITLE\nTIME 18:"); tick++) {
		int fd = open_text(b, "text");

		CHECK_MAX(tick, 25);
		send_pieces(fd, format("A LONG TITLE\n|THE TIME 18:%d\n", tick));
		close(fd);
		pump_for(at_full_speed() ? 45 : 200);
	}
}
