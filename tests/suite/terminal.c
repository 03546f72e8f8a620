// SPDX-License-Identifier: GPL-2.0
/* A terminal's erase and cursor sequences on the device node. */

#include "../harness/samples.h"

static const struct sample two_rows[] = {
	{ "211x", FULL_211X "chip-enable=2 display-height-chars:2" },
	{ "1414", HPDL_1414 "write=4 display-height-chars:2" },
	{ "200x", FULL_200X "display-height-chars:2" },
	{ }
};

static void check_after(struct board *b, const char *sent, const char *want)
{
	DEV(b, sent);
	SHOWS(b, want);
}

TEST_ON(a_line_is_redrawn, alphanumerics)
{
	DEV(b, "\f100%");
	check_after(b, "\r7%\033[K", "7%");
	DEV(b, "\fWAITING");
	check_after(b, "\033[2K\rOK", "OK");
	check_after(b, "\f\033[1;6HEND", "     END");
	check_after(b, "\fABC\033[2DX", "AXC");
	check_after(b, "\fABCDEFGH\033[K", "ABCDEFGH");
	check_after(b, "\033[3G\033[1K", "   DEFGH");
	check_after(b, "\033[2CX\033[99CY", "   DXFGY");
	check_after(b, "\033[?2K\033[3K\033[3J", "   DXFGY");
}

TEST_ON(rows_are_reached_and_erased, two_rows)
{
	check_after(b, "\033[2;3HLOW\033[AUP", "     UP\n  LOW");
	check_after(b, "\033[9B\033[GA\033[9;9HZ", "     UP\nA LOW  Z");
	check_after(b, "\033[2;3H\033[1J", "\n   OW  Z");
	check_after(b, "\033[HTOP\033[D\033[J", "TO");
}

TEST_ON(a_number_is_redrawn, SAMPLES({ "right", RIGHT_078X }, { "left", LEFT_078X }))
{
	check_after(b, "100", " 100");
	check_after(b, "\r7\033[K", "   7");
	check_after(b, "\033[2K\033[G-1.25", "-1.25");
	check_after(b, "\033[2D5\033[K", " -1.5");
	check_after(b, "\033[4D8", "   8");
	check_after(b, "\033[2K", "");
}

TEST_ON(a_move_off_the_digits_alters_no_number,
	SAMPLES({ "0781", RIGHT_078X }, { "0784", HEX_078X }))
{
	check_after(b, DIGITS "\033[2;2H9", DIGITS);
	check_after(b, "\033[1;2H\033[B9", DIGITS);
	CHECK_EQ(try_dev(b, "\033[H\033[99C9"), ERANGE);
	CHECK_EQ(try_dev(b, "\033[1;5H9"), ERANGE);
	SHOWS(b, DIGITS);
}

TEST_ON(the_manuals_example, alphanumerics)
{
	const char *want = has_segments(b) ? "LOAD 7" : "Load 7";

	CHECK_EQ(shell("printf '\\fLoad 100' > %s", b->dev), 0);
	CHECK_EQ(shell("printf '\\033[6G7\\033[K' > %s", b->dev), 0);
	SHOWS(b, want);
	CHECK_STR(read_file(b->dev), format("%-8s", want));
}
