// SPDX-License-Identifier: GPL-2.0
/* What a multiplexed HDSP-200x shows, and the figures of its scan */
#include "bench.h"

#define SLOT_NS	2000000
#define BIT_NS	200
#define LETTER	"1f 10 10 1e 10 10 10"
#define CORNER	"00 00 00 00 00 00 01"

static void start(int modules)
{
	START(PINS_200X, .part = "hdsp-2002lp", .modules = modules);
}

/* An F in the leftmost cell, and the bottom right dot of the rightmost */
static int shift_column(int column)
{
	static const unsigned char letter[7] = { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x10 };
	int bits = 7 * model_cells(bench.model);

	for (int i = bits - 1; i >= 0; i--)
		play("DIN=%d +100 CLK=0 +100 CLK=1",
		     i < 7 ? letter[i] >> (4 - column) & 1 : i == bits - 1 && column == 4);
	return bits * BIT_NS;
}

static void scan(const char *columns, int on_ns)
{
	for (; *columns; columns++) {
		int used_ns = shift_column(*columns - '0') + on_ns;

		play("COL%c=1 ~%d COL%c=0 ~%d", *columns, on_ns, *columns, SLOT_NS - used_ns);
	}
}

MODEL_TEST(first_bit_ends_at_the_bottom_right)
{
	start(2);
	scan("0123", 1000000);
	CHECK_STR(seen(), "        ");
	scan("4", 1000000);
	CHECK_STR(dots(0), LETTER);
	CHECK_STR(dots(7), CORNER);
	CHECK_STR(seen(), "\ufffd      \ufffd");
}

MODEL_TEST(measures_rate_duty_and_load)
{
	start(1);
	scan("01234012340", 500000);
	CHECK_EQ(cell(0).permille, 250);
	CHECK_EQ(stats()->frames, 2);
	CHECK_EQ(stats()->frame_min_ns, 5 * SLOT_NS);
	CHECK_EQ(stats()->frame_max_ns, 5 * SLOT_NS);
	CHECK_EQ(stats()->frame_sum_ns, 10 * SLOT_NS);
	CHECK_EQ(stats()->on_min_ns, 500000);
	CHECK_EQ(stats()->on_max_ns, 500000);
	CHECK_EQ(stats()->on_sum_ns[0], 1000000);
	CHECK_EQ(stats()->peak_load, 15 * 250 / 80);
}

MODEL_TEST(vb_dims_and_only_lit_time_counts)
{
	start(1);
	play("VB=0");
	for (int i = 0; i < 6; i++) {
		play("~%d COL%d=1", 1000000 - shift_column(i % 5), i % 5);
		play("VB=1 ~100000 VB=0 ~400000 VB=1 ~100000 VB=0 ~400000 COL%d=0", i % 5);
	}
	CHECK_STR(dots(0), LETTER);
	CHECK_EQ(cell(0).permille, 100);
	CHECK_EQ(stats()->on_max_ns, 200000);
}

MODEL_TEST(columns_may_be_chopped)
{
	start(1);
	for (int i = 0; i < 6; i++) {
		play("~%d", 1000000 - shift_column(i % 5));
		for (int chop = 0; chop < 2; chop++)
			play("COL%d=1 ~100000 COL%d=0 ~400000", i % 5, i % 5);
	}
	CHECK_STR(dots(0), LETTER);
	CHECK_EQ(cell(0).permille, 100);
}

MODEL_TEST(columns_may_come_in_any_order_or_be_skipped)
{
	start(1);
	scan("432104321043210", 1000000);
	CHECK_STR(dots(0), LETTER);
	CHECK_EQ(cell(0).permille, 500);
	scan("131313", 1000000);
	CHECK_STR(dots(0), "0a 00 00 0a 00 00 00");
	CHECK_EQ(cell(0).permille, 1250);
}

MODEL_TEST(a_sweep_joined_midway_is_not_shown)
{
	start(1);
	scan("3401", 1000000);
	CHECK_EQ(bench.changes, 0);
	scan("234", 1000000);
	CHECK_STR(dots(3), CORNER);
}

MODEL_TEST(goes_dark_and_the_gap_is_no_frame)
{
	start(1);
	scan("012340123", 1000000);
	shift_column(4);
	play("COL4=1 ~1000000 COL4=0 ~50000000");
	CHECK_STR(dots(0), LETTER);
	play("~1");
	CHECK_STR(seen(), "    ");
	scan("012340", 1000000);
	CHECK_STR(dots(0), LETTER);
	CHECK_EQ(stats()->frames, 2);
	CHECK_EQ(stats()->frame_max_ns, 5 * SLOT_NS);
}

MODEL_TEST(a_slow_scan_stays_lit)
{
	start(1);
	for (int i = 0; i < 12; i++) {
		shift_column(i % 5);
		play("COL%d=1 ~1000000 COL%d=0 ~80000000", i % 5, i % 5);
	}
	play("~160000000");
	CHECK_STR(dots(0), LETTER);
	play("~1000000");
	CHECK_STR(seen(), "    ");
}

MODEL_TEST(a_column_left_on_is_seen_and_timed)
{
	START("COL0=1 COL1=1 COL2=z", .part = "hdsp-2000lp", .modules = 1,
	      .columns_active_low = true);
	CHECK_EQ(model_columns_on(bench.model), 0);
	play("~5 COL1=0 ~70000000");
	CHECK_EQ(model_columns_on(bench.model), 2);
	CHECK_EQ(stats()->on_max_ns, 70000000);
	CHECK_EQ(cell(0).dots[3], 0x08);
	CHECK_EQ(cell(0).permille, 5000);
}

MODEL_TEST(columns_are_no_inputs_of_the_chip)
{
	START("CLK=0 COL0=0 VDD=0", .part = "hdsp-2002lp", .modules = 1);
	play("COL0=1 ~70000000");
	CHECK_STR(broken(), "");
	CHECK_EQ(stats()->on_max_ns, 0);
	play("VDD=1 ~300 VDD=0 ~900 CLK=1");
	CHECK_STR(broken(), "unpowered-input");
	CHECK_EQ(stats()->on_max_ns, 300);
}

MODEL_TEST(watcher_hears_of_every_sweep)
{
	start(1);
	scan("012340", 1000000);
	bench.changes = 0;
	scan("1234012340", 1000000);
	CHECK_EQ(bench.changes, 2);
}
