// SPDX-License-Identifier: GPL-2.0
/* Parts that the drivers of other families take in, where they differ from those. */

#include "../harness/samples.h"

TEST_ON(the_dl1414_gets_its_slower_cycle, ONE("siemens,dl1414" LINES_1414 "~soc"))
{
	PUT(b, "text", "Litronix");
	SHOWS(b, "LITRONIX");
}

static void check_plain_ascii(const char *compatible, const char *lines)
{
	struct board *b = board("%s %s ~soc", compatible, lines);
	int cells = board_cells(b);

	context("%s", compatible);
	CHECK_STR(get(b, "kind"), "matrix");
	SHOWS(b, "");
	for (int first = ' '; first <= '~'; first += cells) {
		char text[33] = "";

		for (int i = 0; i < cells && first + i <= '~'; i++)
			text[i] = first + i;
		PUT(b, "text", text);
		SHOWS(b, text);
		for (int i = 0; text[i]; i++)
			CHECK_EQ(cell_at(b, i).code, text[i]);
	}

	/* Other parts' ROMs have these below the blank, where this one is not known. */
	PUT(b, "text", "Äñ");
	SHOWS(b, has(b, "udc") ? "Äñ" : "An");
	CHECK_MIN(cell_at(b, 0).code, has(b, "udc") ? -1 : ' ');
	CHECK_EQ(cell_at(b, 0).udc >= 0, has(b, "udc"));
	CHECK_EQ(model_stats(b->model)->clears, 0);
	board_remove(b);
}

TEST(the_siemens_5x7_parts_show_all_of_ascii)
{
	for (const char *colour = "gory"; *colour; colour++)
		check_plain_ascii(format("siemens,sl%c2016", *colour), LINES_1414 "clear blank");

	for (const char *colour = "gor"; *colour; colour++) {
		check_plain_ascii(format("siemens,dl%c1414", *colour), LINES_1414);
		check_plain_ascii(format("siemens,dl%c2416", *colour), LINES_2416 EXTRAS_2416);
		check_plain_ascii(format("siemens,dl%c3416", *colour), LINES_2416);
	}
}

TEST(the_253x_and_the_188x_show_all_of_ascii)
{
	for (int colour = 0; colour <= 4; colour++) {
		check_plain_ascii(format("avago,hdsp-253%d", colour), LINES_211X);
		check_plain_ascii(format("siemens,pdsp188%d", colour), LINES_211X "address=3");
	}
}

TEST_ON(a_dlx2416_has_no_control_register, ONE("siemens,dlr2416" LINES_2416 EXTRAS_2416 "~soc"))
{
	CHECK_EQ(get_int(b, "max_brightness"), 1);
	PUT(b, "text", "Blinking");
	start_counting(b);
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xff);
	CHECK_EQ(model_stats(b->model)->writes, 0);
}

static int lit_points(struct board *b, bool left)
{
	int lit = 0;

	for (int i = 0; i < board_cells(b); i++)
		lit |= (left ? cell_at(b, i).point_left : cell_at(b, i).point_right) << i;
	return lit;
}

TEST_ON(each_point_of_a_til311_has_a_line,
	SAMPLES({ "right", TIL311 "dp=4 blank=4 ~soc" },
		{ "left", TIL311 "left-dp=4! blank=4 ~expander" }))
{
	bool left = board_wire_of(b, "DPL0");

	CHECK_STR(get(b, "points"), left ? "left" : "right");
	PUT(b, "text", "1.2:3F");
	SHOWS(b, "1.2.3F");
	CHECK_EQ(lit_points(b, left), left ? 0x6 : 0x3);

	/* A point moves with no digit written, and stays while one is. */
	start_counting(b);
	PUT(b, "text", "123.F");
	SHOWS(b, "123.F");
	CHECK_EQ(model_stats(b->model)->writes, 0);
	start_filming(b);
	PUT(b, "text", "723.F");
	SHOWS(b, "723.F");
	CHECK_EQ(b->pictures, 2);

	PUT(b, "text", "4.5");
	SHOWS(b, "  4.5");
	PUT(b, "text", "45.");
	SHOWS(b, left ? " 45." : "  45.");
	CHECK_EQ(try_put(b, "text", "-4.5"), EINVAL);
}

TEST_ON(blanking_a_til311_puts_out_its_points, ONE(TIL311 "dp=4 blank vdd@switched ~soc"))
{
	PUT(b, "text", "4.5");
	SHOWS(b, "004.5");
	PUT(b, "brightness", "0");
	SHOWS(b, "");
	PUT(b, "brightness", "1");
	suspend();
	SHOWS(b, "004.5");
}

/* The harness names pins by their lines, so here only the levels tell. */
TEST_ON(a_til311_may_have_only_some_points, ONE(TIL311 "dp=2 avago,dp-digits:1,2 ~soc"))
{
	PUT(b, "text", "123.4");
	pump();
	CHECK_EQ(wire_level(board_wire_of(b, "DPR0")), MODEL_HIGH);
	CHECK_EQ(wire_level(board_wire_of(b, "DPR1")), MODEL_LOW);
	PUT(b, "text", "12.34");
	pump();
	CHECK_EQ(wire_level(board_wire_of(b, "DPR0")), MODEL_LOW);
	CHECK_EQ(wire_level(board_wire_of(b, "DPR1")), MODEL_HIGH);
	CHECK_EQ(try_put(b, "text", "1.234"), EINVAL);
}

TEST_ON(a_til311_without_points_refuses_them, ONE(TIL311 "~soc"))
{
	PUT(b, "text", "0xbd");
	CHECK_EQ(try_put(b, "text", "1.5"), EINVAL);
	SHOWS(b, "00BD");
	CHECK_STR(get(b, "points"), "none");
}
