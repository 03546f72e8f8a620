// SPDX-License-Identifier: GPL-2.0
/* The transfers that it takes to change every cell, where those are the update time */

#include "../harness/samples.h"

#define TEN_1414	HPDL_1414 "write=10 "
#define STROBES_ON_A_PORT " chip-enable=4@expander.24 write@expander.28 ~expander "
#define FOUR_211X	"avago,hdsp-2112 data=8 address=5" STROBES_ON_A_PORT
#define FOUR_2416	" data=7 address=2" STROBES_ON_A_PORT

/* No cell is the same in both, and some gain dots while others lose them. */
static const char *const texts[] = {
	"B.8-WIM1N,HL#/0'Q+D=R:E(G)K7O<X>Z!A?C*F-",
	"-B.8IW1M,NLH/#'0+Q=D:R(E)G7K<O>X!Z?A*C+F",
};

static long transfers_for_all_cells(struct board *b)
{
	const char *text = format("%.*s", board_cells(b), texts[1]);

	PUT(b, "text", format("%.*s", board_cells(b), texts[0]));
	start_counting(b);
	PUT(b, "text", text);
	SHOWS(b, text);
	CHECK_EQ(model_stats(b->model)->writes, board_cells(b));
	return pin_counts.latches ?: pin_counts.calls;
}

/* One more sets each address, for all modules. */
TEST_ON(a_changed_cell_takes_two_transfers,
	SAMPLES({ "1414", TEN_1414 "~expander" }, { "1414-595", TEN_1414 "~chain" },
		{ "dl1414", "siemens,dl1414" LINES_1414 "~expander" },
		{ "2016", "siemens,slr2016 data=7 address=2 write=4 ~expander" },
		{ "211x", FOUR_211X }, { "211x-wr-tied", FOUR_211X "write=0" },
		{ "211x-wr-each", FOUR_211X "write=4@expander.28" },
		{ "dl2416t", "siemens,dl2416t" FOUR_2416 },
		{ "hdlx", "avago,hdlo-2416" FOUR_2416 }))
{
	int addresses = board_is(b, MODEL_211X) ? 8 : 4;

	CHECK_MAX(transfers_for_all_cells(b), 2 * board_cells(b) + addresses);
}

/* A 2416's CE is released in one more at the end. */
TEST_ON(some_boards_keep_three,
	SAMPLES({ "hpdl-2416", "avago,hpdl-2416" FOUR_2416 },
		{ "dlr2416", "siemens,dlr2416" FOUR_2416 },
		{ "ce-apart", "siemens,dl2416t" FOUR_2416 "write@expander.23" },
		{ "1414-decoder", HPDL_1414 "write select=2 avago,select-codes:0,1,2 ~expander" },
		{ "211x-decoder",
		  FOUR_211X "chip-enable@expander.24 select=2 avago,select-codes:0,1,2" }))
{
	CHECK_IN(transfers_for_all_cells(b), 3 * board_cells(b),
		 3 * board_cells(b) + board_is(b, MODEL_2416));
}

TEST_ON(a_repaint_keeps_three, SAMPLES({ "1414", TEN_1414 "~expander" }, { "211x", FOUR_211X }))
{
	transfers_for_all_cells(b);
	start_counting(b);
	start_filming(b);
	PUT(b, "repaint_ms", "0");
	pump();
	/* Each line is driven once more, too. */
	CHECK_MIN(pin_counts.calls, b->wire_count + 3 * board_cells(b));
	CHECK_EQ(b->pictures, 1);
}

TEST_ON(dense_glyphs_keep_three_and_the_rating, ONE(FOUR_211X))
{
	PUT(b, "text", "████        ████");
	PUT(b, "text", "    ████████");
	start_counting(b);
	PUT(b, "text", "████        ████");
	SHOWS(b, "████        ████");
	CHECK_EQ(pin_counts.calls, 3 * 16);
	CHECK_IN(model_stats(b->model)->peak_load, 875, 1000);
}
