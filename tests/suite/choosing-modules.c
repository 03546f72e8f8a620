// SPDX-License-Identifier: GPL-2.0
/*
 * The ways to choose a module other than by a strobe of its own: a decoder, whose
 * model pulses its outputs while the code changes, a WR for each 211x, and a tied CE.
 */

#include "../harness/samples.h"

#define DECODER		" select=3 ~decoder=225 "
#define TWO_CODES	DECODER "avago,select-codes:6,2 "
#define FOUR_CODES	DECODER "avago,select-codes:6,0,3,5 "
#define IDLE		" chip-enable=0 avago,select-idle:7 "

#define ENABLED_211X	"avago,hdsp-2112" LINES_211X QUICK_CLOCK TWO_CODES
#define IDLING_211X	ENABLED_211X " chip-enable=0 avago,select-idle:7 "

static const struct sample decoded[] = {
	{ "211x", ENABLED_211X "~soc" },
	{ "211x-wr-tied", ENABLED_211X "write=0 read=0 reset=0 ~expander" },
	{ "211x-idle", IDLING_211X "~soc" },
	{ "211x-idle-no-rst", IDLING_211X "reset=0 ~decoder=0 ~expander" },
	{ "1414", HPDL_1414 "write" FOUR_CODES "~soc" },
	{ "1414-slow-code", HPDL_1414 "write" FOUR_CODES "~decoder=225,0 ~expander" },
	{ "2416", FULL_2416 "chip-enable" FOUR_CODES "~soc" },
	{ "2416-idle", FULL_HDLX FOUR_CODES IDLE "~soc" },
	{ "2416-always", BARE_2416 "chip-enable=0 select=2 avago,select-codes:3,1,0,2 ~expander" },
	{ "2016", "siemens,slo2016 data=7 address=2 write" FOUR_CODES "~soc" },
	{ "078x", RIGHT_078X "latch" FOUR_CODES "~decoder=225,0 ~soc" },
	{ "hex-one-port", HEX_078X "latch" FOUR_CODES "blank=4 ~decoder=225,0 ~expander" },
	{ }
};

static void show_both(struct board *b, const char *first, const char *second)
{
	PUT(b, "text", first);
	SHOWS(b, first);
	PUT(b, "text", second);
	SHOWS(b, second);
}

static const char *fill(struct board *b)
{
	bool digits = board_is(b, MODEL_078X);

	show_both(b, digits ? "9051" : "THE FIRST TEXT 1", digits ? "1278" : "0123456789ABCDEF");
	return seen(b);
}

TEST_ON(every_module_gets_its_own_text, decoded)
{
	const char *text;

	SHOWS(b, "");
	text = fill(b);
	CHECK_EQ(get_int(b, "columns"), board_cells(b));

	pump();
	model_scramble(b->model, 1);
	PUT(b, "repaint_ms", "0");
	SHOWS(b, text);

	board_unbind(b);
	CHECK_EQ(board_bind(b), 0);
	SHOWS(b, "");
	fill(b);
}

TEST_ON(the_supply_goes_and_comes_back,
	SAMPLES({ "211x", ENABLED_211X "vdd@switched ~soc" },
		{ "211x-idle", IDLING_211X "reset=0 vdd@switched ~soc" },
		{ "1414", HPDL_1414 "write" FOUR_CODES "vdd@switched ~soc" },
		{ "2416", FULL_HDLX FOUR_CODES IDLE "vdd@switched ~soc" }))
{
	const char *text = fill(b);

	start_counting(b);
	suspend();
	SHOWS(b, text);
	CHECK_EQ(pin_counts.power_cuts, 1);
}

TEST_ON(brightness_goes_to_each_module_in_turn,
	SAMPLES({ "211x", ENABLED_211X "~soc" }, { "211x-idle", IDLING_211X "~soc" },
		{ "211x-wr-each", FULL_211X "chip-enable=2 write=2 ~soc" },
		{ "hdlx", FULL_HDLX "chip-enable" FOUR_CODES "~soc" }))
{
	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	PUT(b, "brightness", board_is(b, MODEL_211X) ? "4" : "6");
	pump();
	for (int i = 0; i < board_cells(b); i++)
		CHECK_EQ(cell_at(b, i).permille, 400);
}

TEST(a_decoder_may_have_64_codes)
{
	const char *codes = "63", *text = format("%-255s?", "FIRST");
	struct board *b;

	for (int code = 62; code >= 0; code--)
		codes = format("%s,%d", codes, code);
	b = board(HPDL_1414 "write select=6 avago,select-codes:%s ~soc", codes);
	PUT(b, "text", text);
	SHOWS(b, text);
}

TEST_ON(the_idle_code_is_there_at_rest,
	SAMPLES({ "211x", IDLING_211X "avago,select-codes:5,2 avago,select-idle:6 ~soc" },
		{ "2416", FULL_2416 DECODER IDLE
			  "avago,select-codes:0,1,2,3 avago,select-idle:6 ~soc" }))
{
	for (int written = 0; written < 2; written++) {
		pump();
		CHECK_EQ(wire_level(board_wire_of(b, "SELECT0")), MODEL_LOW);
		CHECK_EQ(wire_level(board_wire_of(b, "SELECT1")), MODEL_HIGH);
		CHECK_EQ(wire_level(board_wire_of(b, "SELECT2")), MODEL_HIGH);
		fill(b);
	}
}

TEST_ON(each_211x_behind_an_enable_is_tested, ONE(ENABLED_211X "reset=0 ~soc"))
{
	const char *text = fill(b);

	CHECK_EQ(model_stats(b->model)->clears, 2);
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_EQ(model_stats(b->model)->self_tests, 2);
	CHECK_EQ(model_stats(b->model)->control_reads, 2);
	CHECK_EQ(model_stats(b->model)->stray_selects, 0);
	SHOWS(b, text);
}

TEST_ON(a_211x_without_an_enable_is_never_busy, ONE(IDLING_211X "reset=0 ~soc"))
{
	const char *text = fill(b);

	start_filming(b);
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_STR(get(b, "self_test"), "unverified");
	CHECK_MIN(b->pictures, 4);
	CHECK_MIN(model_stats(b->model)->stray_selects, 1);
	CHECK_EQ(model_stats(b->model)->self_tests + model_stats(b->model)->clears, 0);
	SHOWS(b, text);
}

TEST_ON(each_211x_may_have_its_own_wr,
	SAMPLES({ "soc", FULL_211X "chip-enable=2 write=2 ~soc" },
		{ "expander", FULL_211X "chip-enable=2 write=2 reset=0 ~expander" }))
{
	SHOWS(b, "");
	show_both(b, "Left and right 1", "Два модуля, оба");
}

TEST_ON(a_single_2416_may_have_its_ce_tied,
	SAMPLES({ "hpdl", FULL_2416 "chip-enable=0 ~soc" },
		{ "dl2416t", "siemens,dl2416t data=7 address=2 write ~expander" }))
{
	CHECK_EQ(get_int(b, "columns"), 4);
	SHOWS(b, "");
	show_both(b, "TIED", "2416");
}
