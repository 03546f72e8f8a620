// SPDX-License-Identifier: GPL-2.0
/* Transfers that fail, on the kernels that report it */

#include "../harness/samples.h"

static void fail_transfers(int chip, int after, int count)
{
	needs_reported_failures();
	rig_behave((struct rig_behaviour){ chip, .fail_after = after, .failures = count });
}

/* A cycle that breaks off may break the timing too; the repair is what counts. */
TEST_ON(each_transfer_fails_in_turn,
	SAMPLES({ "211x", FULL_211X "~expander" },
		{ "211x-bare", BARE_211X "address=5 data=8 ~plain" },
		{ "2416", FULL_HDLX "~expander" },
		{ "1414", HPDL_1414 "~expander" }, { "078x", RIGHT_078X "~plain" }))
{
	const char *text = board_is(b, MODEL_211X) ? "56Ж8" : OTHER_DIGITS;
	int chip = b->wires->chip, nth = 0;

	for (;; nth++) {
		int error;

		board_unbind(b);
		CHECK_EQ(board_bind(b), 0);
		PUT(b, "text", DIGITS);
		fail_transfers(chip, nth, 1 + nth % 2);
		error = try_put(b, "text", text);
		if (!error)
			break;

		CHECK_EQ(error, EIO);
		LOGGED("text: failed with");
		CHECK_STR(get(b, "text"), DIGITS);
		if (nth % 2)
			CHECK_EQ(try_put(b, "text", text), EIO);
		PUT(b, "text", nth % 4 < 2 ? DIGITS : text);
		SHOWS(b, nth % 4 < 2 ? DIGITS : text);
		model_forget_violations(b->model);
	}
	CHECK_MIN(nth, 8);
	fail_transfers(chip, 0, 0);
}

TEST_ON(a_failing_refresh_stops_dark,
	SAMPLES({ "gpio", FULL_200X "column=5@soc2 ~soc" }, { "all", FULL_200X "~expander" },
		{ "spi", SPI_200X "spi@timed ~soc" }))
{
	int chip = strstr(b->spec, "spi@") ? RIG_CHIPS : b->wires->chip;

	fail_transfers(chip, 0, INT_MAX);
	CHECK_EQ(try_put(b, "text", "FIRST"), EIO);
	fail_transfers(chip, 0, 0);
	PUT(b, "text", "SECOND");
	SHOWS(b, "SECOND");

	fail_transfers(chip, 0, INT_MAX);
	while (rig_readings().failures < 10)
		pump_for(20);
	CHECK_EQ(try_put(b, "text", "THIRD"), EIO);
	CHECK_STR(get(b, "text"), "SECOND");
	fail_transfers(chip, 0, 0);
	PUT(b, "text", "FOURTH");
	SHOWS(b, "FOURTH");
}

TEST_ON(a_column_that_sticks_is_blanked_and_tried_again, ONE(FULL_200X "column=5@soc2 ~soc"))
{
	PUT(b, "text", "STUCK");
	for (int after = 0; after < 2; after++) {
		start_counting(b);
		fail_transfers(RIG_SOC2, after, 30);
		while (rig_readings().failures < 30U * (after + 1))
			pump_for(20);
		pump_for(30);
		SHOWS(b, "STUCK");
		if (timing_matters())
			CHECK_MAX(model_stats(b->model)->on_max_ns, 2 * MS);
	}
}

TEST_ON(a_column_that_sticks_is_never_given_up, ONE(FULL_200X "column=5@soc2 ~soc"))
{
	PUT(b, "text", "STUCK");
	needs_reported_failures();
	break_while_lit(b, (struct rig_behaviour){ RIG_SOC2, .failures = INT_MAX });

	CHECK_EQ(try_put(b, "text", "\n"), EIO);
	pump_for(100);
	CHECK_EQ(wire_level(board_wire_of(b, "VB")), MODEL_LOW);

	fail_transfers(RIG_SOC2, 0, 0);
	for (int ms = 0; model_columns_on(b->model); ms++) {
		CHECK_MAX(ms, timing_matters() ? 2 : 500);
		pump_for(1);
	}
	model_forget_violations(b->model);
}

/* The outage may begin in the dark, but the driver cannot tell that from a failed write. */
TEST_ON(each_outage_of_the_columns_is_warned_of_once, ONE(FULL_200X "column=5@soc2 ~soc"))
{
	for (int outage = 0; outage < 3; outage++) {
		PUT(b, "text", "STUCK");
		fail_transfers(RIG_SOC2, outage, INT_MAX);
		pump_for(20);
		CHECK_EQ(try_put(b, "text", "\n"), EIO);
		pump_for(100);
		CHECK_EQ(count_lines_with(kernel_log(), "a column may be stuck on"), 1);
		fail_transfers(RIG_SOC2, 0, 0);
	}
	settle(b);
	model_forget_violations(b->model);
}

TEST_ON(a_broken_bus_is_logged_once, ONE(HPDL_1414 "~expander"))
{
	PUT(b, "scroll_step_ms", "20");
	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	fail_transfers(RIG_EXPANDER, 0, INT_MAX);
	while (rig_readings().failures < 20)
		pump_for(20);
	CHECK_EQ(count_lines_with(kernel_log(), "scrolling: failed"), 1);

	fail_transfers(RIG_EXPANDER, 0, 0);
	start_filming(b);
	film_until(b, 10);
	model_forget_violations(b->model);
}

TEST_ON(a_failed_self_test_is_still_sat_out, ONE(FULL_211X "clock-frequency:10000000 ~expander"))
{
	for (int nth = 0; nth < 16; nth++) {
		PUT(b, "text", "KEPT");
		fail_transfers(RIG_EXPANDER, nth, 1);
		CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), EIO);
		PUT(b, "text", "KEPT");
		SHOWS(b, "KEPT");
		for (int i = 0; i < model_violations(b->model); i++)
			CHECK(!strncmp(model_violation(b->model, i)->rule, "t_", 2));
		model_forget_violations(b->model);
	}
}

/* As CE comes to rest it latches the write that broke off. Only BL or RST can hide that. */
TEST_ON(a_broken_hcms_write_is_mended,
	SAMPLES({ "bare", BARE_HCMS "~expander" }, { "bl", BARE_HCMS "blank ~plain" },
		{ "mcp23017", "avago,hcms-2902" LINES_HCMS "reset ~mcp23017" },
		{ "pca9555", "avago,hcms-2902" LINES_HCMS "blank ~pca9555" }))
{
	const char *heavy = "\u2588\u2588\u2588\u2588";
	bool can_hide = board_wire_of(b, "BL") || board_wire_of(b, "RST");
	int chip = b->wires->chip, failed = 0;

	/* The heavy frame starts with a control word. */
	for (int nth = 0; nth < 300; nth += nth < 6 ? 1 : 1 + nth / 2) {
		int error;

		PUT(b, "text", DIGITS);
		start_filming(b);
		fail_transfers(chip, nth, 1);
		error = try_put(b, "text", heavy);
		failed += error == EIO;
		/* A real expander's driver keeps quiet about most, which the repaint mends. */
		PUT(b, "repaint_ms", "0");
		PUT(b, "text", OTHER_DIGITS);
		SHOWS(b, OTHER_DIGITS);
		CHECK_EQ(cell_at(b, 0).permille, 1000);
		for (int i = 0; can_hide && error && i < b->pictures; i++)
			CHECK(strstr(DIGITS OTHER_DIGITS, b->film[i].text));
		model_forget_violations(b->model);
	}
	CHECK_MIN(failed, chip >= RIG_MCP23017 ? 1 : 10);
}

TEST_ON(an_hcms_on_spi_gets_nothing_after_a_failure,
	SAMPLES({ "spi", SPI_HCMS "spi@timed ~soc" }, { "rs", SPI_HCMS "spi@timed ~plain" }))
{
	int chip = strstr(b->spec, "~plain") ? RIG_PLAIN : RIG_CHIPS;

	start_counting(b);
	fail_transfers(chip, 0, 1);
	CHECK_EQ(try_put(b, "text", "LOST"), EIO);
	pump();
	CHECK_EQ(model_stats(b->model)->writes, 0);
	PUT(b, "text", "FOUND");
	SHOWS(b, "FOUND");
}
