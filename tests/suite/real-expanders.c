// SPDX-License-Identifier: GPL-2.0
/* The kernel's own MCP23S17 and PCF8575 drivers, under each family. */

#include "../harness/samples.h"

#define SIXTEEN_211X	FULL_211X "read=0 flash=0 "
#define SIXTEEN_HDLX	FULL_HDLX "cursor-enable=0 "

TEST_ON(hello,
	SAMPLES({ "211x/mcp23s17", SIXTEEN_211X "~mcp23s17" },
		{ "211x/pcf8575", SIXTEEN_211X "~pcf8575" },
		{ "1414/mcp23s17", HPDL_1414 "~mcp23s17" },
		{ "1414/pcf8575", HPDL_1414 "~pcf8575" },
		{ "2416/mcp23s17", SIXTEEN_HDLX "~mcp23s17" },
		{ "2416/pcf8575", SIXTEEN_HDLX "~pcf8575" },
		{ "078x/mcp23s17", RIGHT_078X "~mcp23s17" },
		{ "078x/pcf8575", RIGHT_078X "~pcf8575" },
		{ "hcms/mcp23s17", FULL_HCMS "~mcp23s17" },
		{ "hcms/pcf8575", FULL_HCMS "~pcf8575" },
		{ "200x-columns/mcp23s17", FULL_200X "column=5@mcp23s17 ~soc" },
		{ "200x-columns/pcf8575", FULL_200X "column=5!@pcf8575 ~soc" }))
{
	const char *text = board_is(b, MODEL_078X) ? "-4.27" : "HELLO";

	CHECK_EQ(shell("echo %s > %s/text", text, b->sysfs), 0);
	SHOWS(b, text);
}

TEST(a_self_test_is_read_back_through_two_mcp23s17)
{
	struct board *b = board(FULL_211X QUICK_CLOCK "data=8@mcp23s17 ~mcp23s17b");

	PUT(b, "text", "BEFORE");
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_STR(get(b, "self_test"), "pass");
	SHOWS(b, "BEFORE");
}

/* A cycle that breaks off may break the timing too; the repair is what counts. */
TEST_ON(a_write_in_an_outage_shows_by_the_next_repaint_or_fails,
	SAMPLES({ "211x/mcp23s17", SIXTEEN_211X "~mcp23s17" },
		{ "211x/pcf8575", SIXTEEN_211X "~pcf8575" },
		{ "1414/mcp23s17", HPDL_1414 "~mcp23s17" },
		{ "1414/pcf8575", HPDL_1414 "~pcf8575" }))
{
	int chip = b->wires->chip;

	for (int good = 0; good < 4; good++) {
		int error;

		PUT(b, "text", "1234");
		rig_behave((struct rig_behaviour){ chip, .fail_after = good, .failures = INT_MAX });
		error = try_put(b, "text", "5678");
		rig_behave((struct rig_behaviour){ .chip = chip });
		pump();
		CHECK(strcmp(seen(b), "5678"));

		PUT(b, "repaint_ms", "0");
		SHOWS(b, error ? "1234" : "5678");
		model_forget_violations(b->model);
	}
}
