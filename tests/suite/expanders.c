// SPDX-License-Identifier: GPL-2.0
/* The kernel's own MCP23017 and PCA9555 drivers, on a bus that takes time and fails. */

#include <signal.h>

#include "../harness/load.h"
#include "../harness/samples.h"

#define SIXTEEN_211X	FULL_211X "read=0 flash=0 "
#define ONE_200X	FULL_200X "display-width-chars:4 "
#define BUTTON		15
#define WARNING		"only a column driver with a time limit"

static int expander_of(struct board *b)
{
	return strstr(b->spec, "mcp23017") ? RIG_MCP23017 : RIG_PCA9555;
}

static void outage(struct board *b, int after, int transfers)
{
	struct rig_behaviour bus = { expander_of(b), .fail_after = after, .failures = transfers };

	rig_behave(bus);
}

static void stop(pid_t pid)
{
	kill(pid, SIGKILL);
	CHECK_EQ(pump_until_exit(pid), -1);
}

TEST_ON(hello_under_load,
	SAMPLES({ "211x/mcp23017", SIXTEEN_211X "reset=0 ~mcp23017" },
		{ "211x/pca9555", SIXTEEN_211X "reset=0 ~pca9555" },
		{ "1414/mcp23017", HPDL_1414 "~mcp23017" },
		{ "1414/pca9555", HPDL_1414 "~pca9555" },
		{ "200x/mcp23017", FULL_200X "~mcp23017" },
		{ "200x/pca9555", FULL_200X "~pca9555" },
		{ "078x/mcp23017", RIGHT_078X "~mcp23017" },
		{ "078x/pca9555", RIGHT_078X "~pca9555" },
		{ "200x-columns/mcp23017", FULL_200X "column=5@mcp23017 ~soc" },
		{ "200x-columns/pca9555", FULL_200X "column=5@pca9555 ~soc" }))
{
	const char *text = board_is(b, MODEL_078X) ? "-4.27" : "HELLO";
	pid_t button = poll_a_button(expander_of(b), BUTTON), hogs = start_hogs(0, 50);

	CHECK_EQ(shell("echo %s > %s/text", text, b->sysfs), 0);
	CHECK_EQ(pump_until_exit(hogs), 0);
	stop(button);
	SHOWS(b, text);
}

TEST(a_self_test_is_read_back_through_them)
{
	struct board *b = board(FULL_211X QUICK_CLOCK "data=8@mcp23017 ~pca9555");

	PUT(b, "text", "BEFORE");
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_STR(get(b, "self_test"), "pass");
	SHOWS(b, "BEFORE");
}

TEST_ON(a_stuck_column_is_off_as_soon_as_the_bus_is_back,
	SAMPLES({ "no-vb/mcp23017", BARE_200X "column=5@mcp23017 ~soc" },
		{ "no-vb/pca9555", BARE_200X "column=5@pca9555 ~soc" }))
{
	const struct rig_behaviour broken = { expander_of(b), .failures = INT_MAX };

	for (int round = 0; round < 5; round++) {
		PUT(b, "text", "STUCK");
		break_while_lit(b, broken);

		pump_for(100);
		CHECK_EQ(try_put(b, "text", "\n"), EIO);
		CHECK(model_columns_on(b->model));

		outage(b, 0, 0);
		for (int ms = 0; model_columns_on(b->model); ms++) {
			CHECK_MAX(ms, timing_matters() ? 2 : 500);
			pump_for(1);
		}
		model_forget_violations(b->model);
	}

	/* The clearing failed, so the old text comes back by itself. */
	pump_for(1100);
	SHOWS(b, "STUCK");
}

TEST_ON(a_stuck_column_is_emptied, ONE(BARE_200X "column=5@mcp23017 ~soc"))
{
	PUT(b, "text", "\u2588\u2588\u2588\u2588");
	break_while_lit(b, (struct rig_behaviour){ RIG_MCP23017, .failures = INT_MAX });
	pump_for(100);
	CHECK(model_columns_lit(b->model));
	CHECK_EQ(model_dots_lit(b->model), 0);
	outage(b, 0, 0);
	settle(b);
	model_forget_violations(b->model);
}

/* Under PREEMPT_RT only the thread ends the light, and it can be kept waiting. */
static void check_on_time(struct board *b)
{
	CHECK_MIN(model_stats(b->model)->frames, 1);
	if (timing_matters() && !kernel_is_rt())
		CHECK_MAX(model_stats(b->model)->on_max_ns, 2100 * US);
}

TEST_ON(a_preempted_button_poller_leaves_no_column_lit,
	SAMPLES({ "vb-on-the-soc/mcp23017", ONE_200X "column=5@mcp23017 ~soc" },
		{ "vb-on-the-soc/pca9555", ONE_200X "column=5@pca9555 ~soc" },
		{ "columns-on-the-soc", ONE_200X "blank@mcp23017 ~soc" },
		{ "only-vb-on-the-soc", ONE_200X "blank@soc ~mcp23017" }))
{
	pid_t button = poll_a_button(expander_of(b), BUTTON);

	PUT(b, "text", "LOAD");
	start_counting(b);
	for (int i = 0; i < (at_full_speed() ? 12 : 2); i++) {
		pump_for(3 + i);
		CHECK_EQ(pump_until_exit(start_hogs(99, 30)), 0);
	}
	stop(button);
	SHOWS(b, "LOAD");
	check_on_time(b);
}

TEST_ON(vb_keeps_the_rating_in_an_outage,
	SAMPLES({ "columns/mcp23017", ONE_200X "column=5@mcp23017 ~soc" },
		{ "columns/pca9555", ONE_200X "column=5@pca9555 ~soc" }))
{
	PUT(b, "text", "BW@M");
	start_counting(b);
	for (int i = 0; i < 12; i++) {
		outage(b, i, 1 + i * i);
		pump_for(40);
	}
	outage(b, 0, 0);
	pump_for(20);
	SHOWS(b, "BW@M");
	check_on_time(b);
	if (timing_matters() && !kernel_is_rt())
		CHECK_MAX(model_stats(b->model)->peak_load, 1000);
}

TEST(wiring_that_software_cannot_protect_is_warned_of_once)
{
	struct board *b;

	board(ONE_200X "column=5@expander ~soc");
	board(ONE_200X "blank@expander ~soc");
	CHECK_EQ(count_lines_with(kernel_log(), WARNING), kernel_is_rt() ? 2 : 0);

	b = board(ONE_200X "~expander");
	PUT(b, "text", "LIT");
	SHOWS(b, "LIT");
	board(BARE_200X "column=5@expander ~soc");
	CHECK_EQ(count_lines_with(kernel_log(), WARNING), 2);
}

static const struct sample outages[] = {
	{ "211x/mcp23017", SIXTEEN_211X QUICK_CLOCK "~mcp23017" },
	{ "211x/pca9555", SIXTEEN_211X QUICK_CLOCK "~pca9555" },
	{ "1414/mcp23017", HPDL_1414 "~mcp23017" },
	{ "1414/pca9555", HPDL_1414 "~pca9555" },
	{ "078x/mcp23017", RIGHT_078X "~mcp23017" },
	{ "078x/pca9555", RIGHT_078X "~pca9555" },
	{ "1414-data/mcp23017", HPDL_1414 "data=7@mcp23017 ~soc" },
	{ "1414-data/pca9555", HPDL_1414 "data=7@pca9555 ~soc" },
	{ "hex-blanking/mcp23017", HEX_078X "blank=4@mcp23017 ~soc" },
	{ "hex-blanking/pca9555", HEX_078X "blank=4@pca9555 ~soc" },
	{ "hcms/mcp23017", "avago,hcms-2902" LINES_HCMS "reset ~mcp23017" },
	{ "hcms/pca9555", "avago,hcms-2902" LINES_HCMS "reset ~pca9555" },
	{ "2416/mcp23017", FULL_HDLX "cursor-enable=0 clear=0 ~mcp23017" },
	{ "2416/pca9555", FULL_HDLX "cursor-enable=0 clear=0 ~pca9555" },
	{ }
};

/* A cycle that breaks off may break the timing too; the repair is what counts. */
TEST_ON(a_write_in_an_outage_shows_by_the_next_repaint_or_fails, outages)
{
	bool hex = board_wire_of(b, "BL0");
	const char *old = hex ? "   4" : "1234", *new = hex ? " 234" : "7234";
	int missed = 0;

	PUT(b, "repaint_ms", "1000");
	for (int round = 0; round < 8; round++) {
		int error;

		PUT(b, "text", old);
		SHOWS(b, old);
		outage(b, round / 2, round % 2 ? INT_MAX : 1);
		error = try_put(b, "text", new);
		outage(b, 0, 0);
		pump();
		missed += !!strcmp(seen(b), new);

		pump_for(at_full_speed() ? 1100 : 2000);
		/* Reading waits for a repair that is under way, which is long on an HCMS. */
		CHECK_STR(get(b, "text"), error ? old : new);
		SHOWS(b, error ? old : new);
		model_forget_violations(b->model);
	}
	CHECK_MIN(missed, 1);
}

TEST_ON(a_lone_over_range_cell_is_never_left_wrong,
	SAMPLES({ "0783/mcp23017", ALONE_0783 "~mcp23017" },
		{ "0783/pca9555", ALONE_0783 "~pca9555" }))
{
	for (int round = 0; round < 2; round++) {
		const char *old = round ? "1" : "-1", *new = round ? "-1" : "1";

		PUT(b, "text", old);
		outage(b, 0, INT_MAX);
		CHECK_EQ(try_put(b, "text", new), EIO);
		outage(b, 0, 0);
		PUT(b, "text", new);
		pump();
		CHECK_EQ(cell_at(b, 0).sign, round ? '-' : 0);
	}

	/* No other line moves now, to take the lost level along. */
	PUT(b, "text", "1");
	outage(b, 0, INT_MAX);
	CHECK_EQ(try_put(b, "text", "\n"), EIO);
	outage(b, 0, 0);
	PUT(b, "text", "\n");
	pump();
	CHECK(is_dark(b));
}

TEST_ON(an_expander_may_send_its_high_port_first,
	SAMPLES({ "211x", FULL_211X "write@expander.23 chip-enable@expander.24 ~expander" },
		{ "078x", RIGHT_078X "latch=4@expander.8 ~expander" }))
{
	PUT(b, "text", "1234");
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .high_port_first = 1 });
	start_filming(b);
	PUT(b, "text", "1734");
	SHOWS(b, "1734");
	CHECK_EQ(b->pictures, 2);
}
