// SPDX-License-Identifier: GPL-2.0
/* Parts that the drivers of other families take in, where they differ from those. */

#include "../harness/samples.h"

TEST_ON(the_dl1414_gets_its_slower_cycle, ONE("siemens,dl1414" LINES_1414 "~soc"))
{
	PUT(b, "text", "Litronix");
	SHOWS(b, "LITRONIX");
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
	CHECK_EQ(write_file("/sys/power/state", "freeze", 6), 0);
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
