// SPDX-License-Identifier: GPL-2.0
/*
 * A decoder's sheet gives only its longest delays. Its code and its enable may each take effect
 * at once or that late, and a controller may move both in one instant.
 */

#include "../harness/samples.h"

/* In no order, and with codes between them that are modules too */
#define CODES		" select=3 avago,select-codes:6,1,0,3 "
#define ENABLED_211X	FULL_211X QUICK_CLOCK "chip-enable" CODES
#define IDLING_211X	ENABLED_211X "chip-enable=0 avago,select-idle:5 "
#define ENABLED_1414	HPDL_1414 "write" CODES
#define ENABLED_2416	FULL_HDLX "chip-enable" CODES
#define OPEN_2416	FULL_2416 "chip-enable=0" CODES
#define ENABLED_078X	RIGHT_078X "latch" CODES

TEST_ON(every_module_is_written,
	SAMPLES({ "211x/quick", ENABLED_211X "~wide" },
		{ "211x/slow-code", ENABLED_211X "~decoder=225,0 ~soc" },
		{ "211x/slow-enable", ENABLED_211X "~decoder=0,225 ~soc" },
		{ "211x-no-enable/quick", IDLING_211X "~wide" },
		{ "211x-no-enable/two-ports", IDLING_211X "select=3@expander.31 ~expander" },
		{ "211x-no-enable/chain", IDLING_211X "chain/enable chain/spi@timed ~chain" },
		{ "1414/quick", ENABLED_1414 "~inverted ~wide" },
		{ "1414/slow-enable", ENABLED_1414 "~decoder=0,225 ~soc" },
		{ "2416/slow-code", ENABLED_2416 "~decoder=225,0 ~soc" },
		{ "2416/slow-enable", ENABLED_2416 "~decoder=0,225 ~wide" },
		{ "2416-no-enable/quick", OPEN_2416 "~soc" },
		{ "2416-no-enable/slow", OPEN_2416 "~decoder=225 ~wide" },
		{ "078x/quick", ENABLED_078X "~wide" },
		{ "078x/slow-enable", ENABLED_078X "~decoder=0,225 ~soc" }))
{
	CHECK(is_dark(b));
	fill_every_cell(b);
	if (board_wire_of(b, "CE"))
		CHECK_EQ(model_stats(b->model)->stray_selects, 0);
}

TEST_ON(the_self_test_is_read_from_each_module,
	SAMPLES({ "sound", ENABLED_211X "~decoder=0,225 ~soc" },
		{ "the-third-fails", ENABLED_211X "~decoder=225,0 ~failing=4 ~soc" }))
{
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_STR(get(b, "self_test"), b->config.failing ? "fail" : "pass");
}
