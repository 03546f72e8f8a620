// SPDX-License-Identifier: GPL-2.0
/* What an update costs: calls to the controller, timers and memory. */

#include "../harness/samples.h"

static long calls_for(struct board *b, const char *text)
{
	start_counting(b);
	PUT(b, "text", text);
	SHOWS(b, text);
	return pin_counts.calls;
}

static void check_idle(struct board *b)
{
	settle(b);
	start_counting(b);
	rig_count_calls("hpdisp_render");
	pump_for(1200);
	CHECK_EQ(rig_readings().symbol_calls, 0);
	CHECK_EQ(pin_counts.calls, 0);
	CHECK(shell("grep -q hpdisp /proc/timer_list"));
}

TEST_ON(the_same_text_again_is_free, latched)
{
	PUT(b, "text", DIGITS);
	CHECK_EQ(calls_for(b, DIGITS), 0);
	DEV(b, "\f" DIGITS);
	PUT(b, "brightness", get(b, "max_brightness"));
	pump();
	CHECK_EQ(pin_counts.calls, 0);
}

TEST_ON(an_idle_display_has_no_timer, latched)
{
	PUT(b, "scroll_step_ms", "50");
	PUT(b, "text", "1234567890");
	rig_count_calls("hpdisp_render");
	pump_for(300);
	CHECK_MIN(rig_readings().symbol_calls, 1);

	PUT(b, "blink", "1");
	PUT(b, "text", DIGITS);
	PUT(b, "blink", "0");
	check_idle(b);
}

TEST_ON(a_blank_or_dark_200x_rests, SAMPLES({ "gpio", FULL_200X }, { "spi", SPI_200X "spi@timed" }))
{
	check_idle(b);
	PUT(b, "text", "LIT");
	CHECK(!shell("for i in $(seq 50); do cat /proc/timer_list; done | grep -q hpdisp"));
	PUT(b, "text", "   ");
	check_idle(b);

	PUT(b, "text", "SCROLLING IN THE DARK");
	PUT(b, "blink", "1");
	PUT(b, "brightness", "0");
	check_idle(b);
	CHECK_EQ(model_columns_on(b->model), 0);
	CHECK(!board_wire_of(b, "VB") || wire_level(board_wire_of(b, "VB")) == MODEL_LOW);
}

TEST_ON(every_call_moves_a_pin,
	SAMPLES({ "211x", FULL_211X "~soc" }, { "1414", HPDL_1414 "~plain" },
		{ "200x", FULL_200X "~soc" }, { "078x", RIGHT_078X OVER_RANGE "~soc" }))
{
	start_counting(b);
	PUT(b, "text", "-1.234");
	PUT(b, "flash", "1");
	PUT(b, "brightness", "1");
	PUT(b, "text", board_is(b, MODEL_078X) ? "+5" : "Привет");
	pump_for(600);
	PUT(b, "text", "\n");
	pump();
	CHECK_MIN(pin_counts.calls, 20);
	CHECK_EQ(pin_counts.idle_calls, 0);
}

TEST(a_full_update_beats_the_public_firmware)
{
	CHECK_MAX(calls_for(board(HPDL_1414 "~soc"), "HP-1414?"), 88 * 3 / 4);
	CHECK_MAX(calls_for(board(FULL_211X "~soc"), "Left 2 R"), 120 * 3 / 4);
	CHECK_MAX(calls_for(boards->next, "AzAzAzAz"), 120 * 3 / 4);
	CHECK_MAX(calls_for(board(RIGHT_078X "~soc"), "-4.27"), 28 * 3 / 4);
}

TEST_ON(one_cell_on_an_expander,
	SAMPLES({ "211x", FULL_211X "read=0 flash=0 ~expander" },
		{ "211x-one-port",
		  FULL_211X "write@expander.31 chip-enable@expander.24 ~expander" },
		{ "211x-sim", FULL_211X "~sim" }, { "1414", HPDL_1414 "~expander" },
		{ "078x", RIGHT_078X "~expander" }))
{
	PUT(b, "text", "1234");
	CHECK_EQ(calls_for(b, "1734"), board_is(b, MODEL_078X) ? 2 : 3);
}

TEST_ON(a_scrolling_step_writes_only_what_differs, ONE(KANA_211X))
{
	const struct model_stats *stats = model_stats(b->model);

	PUT(b, "scroll_step_ms", "0");
	PUT(b, "text", "aaaabbbbcccc");
	start_counting(b);
	PUT(b, "scroll_step_ms", "500");
	while (!stats->char_writes)
		pump_for(5);
	PUT(b, "scroll_step_ms", "0");
	SHOWS(b, "aaabbbbc");
	CHECK_EQ(stats->char_writes, 2);
	CHECK_EQ(stats->udc_row_writes, 7);
}

TEST_ON(an_upload_skips_the_rows_that_are_there, ONE(FULL_211X "~soc"))
{
	PUT(b, "text", "\ue000");
	for (int i = 1; i <= 17; i++) {
		start_counting(b);
		define_glyph(b, 0, (u8[]){ 1, 2, 3, 4, 5, 6, i });
		SHOWS(b, "\ue000");
	}
	CHECK_EQ(model_stats(b->model)->udc_row_writes, 1);
}

TEST_ON(the_refresh_allocates_nothing,
	SAMPLES({ "gpio", FULL_200X }, { "spi", SPI_200X "spi@timed" }))
{
	PUT(b, "text", "SCROLLING AND FLASHING");
	PUT(b, "flash", "1");
	rig_instruments(RIG_STRICT_CLOCK | RIG_ALLOCATIONS);
	pump_for(600);
	CHECK_EQ(rig_readings().allocations, 0);
	PUT(b, "text", "COUNTED");
	CHECK_EQ(rig_readings().allocations, 1);
}

TEST_ON(eight_cells_take_under_16_kib, alphanumerics)
{
	board_unbind(b);
	rig_instruments(RIG_STRICT_CLOCK | RIG_ALLOCATIONS);
	CHECK_EQ(board_bind(b), 0);
	open_dev(b);
	PUT(b, "text", format("%2048s", "END"));
	/* lockdep's and the debug objects' state is part of every lock and timer. */
	CHECK_IN(rig_readings().allocated_bytes, 7000, timing_matters() ? 16383 : 32767);
}

/* The time that it takes to write the longest number to each row in turn */
static s64 fill_with_long_numbers(int rows)
{
	struct board *b = board(RIGHT_078X "latch=%d display-height-chars:%d ~soc", rows, rows);
	char *number = format("%02048d", 0);
	s64 spent = 0;

	PUT(b, "scroll_step_ms", "60000");
	for (int y = 0; y < rows; y++) {
		int fd = open(format("%s/line/%d", b->sysfs, y), O_WRONLY);
		s64 start = now_ns();

		number[0] = '1' + y % 9;
		SEND(fd, number);
		spent += now_ns() - start;
		close(fd);
	}
	pump();
	for (int y = 0; y < rows; y++)
		CHECK_EQ(cell_at(b, y).code, 1 + y % 9);
	board_remove(b);
	return spent;
}

TEST(long_numbers_take_time_in_step_with_the_rows)
{
	s64 few = fill_with_long_numbers(4), many = fill_with_long_numbers(40);

	note("%lld us for 4 rows, and %lld for 40", few / US, many / US);
	/* Each write also lays out the other rows' cells, but does not read their text. */
	if (timing_matters()) {
		CHECK_MAX(few, 4 * 300 * US);
		CHECK_MAX(many, 15 * few);
	}
}

TEST_ON(debugfs_counts_transfers, ONE(HPDL_1414 "~expander"))
{
	double before = counter(b, "transfers");
	long calls = calls_for(b, "COUNTED");

	CHECK_EQ(counter(b, "transfers") - before, calls);
}
