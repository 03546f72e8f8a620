// SPDX-License-Identifier: GPL-2.0
/*
 * Every way in and out: the first touch of the lines, the supply, sleep, and
 * the end of the machine. The models object to an input that is high without VDD.
 */

#include <sys/reboot.h>

#include "../harness/samples.h"

static const u8 arrow[7] = { 0x04, 0x0e, 0x15, 0x04, 0x04, 0x00, 0x11 };

static const struct sample supplied[] = {
	{ "211x", FULL_211X "vdd@switched" },
	{ "211x-no-rst", FULL_211X "reset=0 read=0 vdd@switched" },
	{ "211x-a4-fl-rst-high", FULL_211X "address=4 flash=0 reset=0 vdd@switched" },
	{ "1414", HPDL_1414 "vdd@switched" },
	{ "200x", FULL_200X "vdd@switched" },
	{ "200x-pnp", BARE_200X "vdd@switched" },
	{ "078x", RIGHT_078X "vdd@switched" },
	{ "hex", HEX_078X "blank vdd@switched" },
	{ "2416", FULL_2416 "vdd@switched ~soc" },
	{ "hdlx", FULL_HDLX "vdd@switched ~soc" },
	{ "hcms", FULL_HCMS "vdd@switched ~soc" },
	{ }
};

static const struct sample lit_columns[] = {
	{ "high", FULL_200X },
	{ "low", BARE_200X },
	{ "spi", SPI_200X "spi@timed ~soc" },
	{ }
};

static bool powered(struct board *b)
{
	pump();
	return wire_level(board_wire_of(b, "VDD")) == MODEL_HIGH;
}

/* Before the driver's first frame there are no writes, but for those that clear. */
TEST_ON(no_glitch_at_probe,
	SAMPLES({ "211x", FULL_211X }, { "211x-inverted", FULL_211X "~inverted" },
		{ "1414", HPDL_1414 }, { "1414-inverted", HPDL_1414 "~inverted" },
		{ "200x", FULL_200X }, { "200x-inverted", FULL_200X "~inverted" },
		{ "078x", RIGHT_078X }, { "078x-inverted", RIGHT_078X "~inverted" }))
{
	const struct model_stats *stats = model_stats(b->model);
	bool by_cell = board_is(b, MODEL_1414) || board_is(b, MODEL_078X);

	CHECK_EQ(stats->writes, by_cell ? board_cells(b) : 0);
	CHECK_EQ(stats->reads, 0);
	CHECK_EQ(stats->on_max_ns, 0);
	CHECK_EQ(model_columns_on(b->model), 0);
}

TEST_ON(columns_are_off_after_unbind, lit_columns)
{
	for (int i = 0; i < 10; i++) {
		PUT(b, "text", "LIT");
		usleep(i * 1100);
		board_unbind(b);
		CHECK_EQ(model_columns_on(b->model), 0);
		start_counting(b);
		pump_for(20);
		CHECK_EQ(model_stats(b->model)->edges, 0);
		CHECK_EQ(board_bind(b), 0);
	}
}

/* Kernels that do not report a failed write make this of it. */
TEST_ON(columns_are_not_left_to_writes_that_can_be_lost, ONE(FULL_200X "column=5@plain ~soc"))
{
	rig_behave((struct rig_behaviour){ RIG_PLAIN, .lose_writes = 1 });
	PUT(b, "text", "LIT");
	SHOWS(b, "LIT");
	PUT(b, "text", "\n");
	pump();
	CHECK_EQ(model_columns_on(b->model), 0);
}

TEST_ON(no_column_is_lit_without_fine_timers, ONE(FULL_200X "~soc"))
{
	rig_instruments(RIG_STRICT_CLOCK | RIG_COARSE_TIMERS);
	CHECK_EQ(try_put(b, "text", "LIT"), EOPNOTSUPP);
	LOGGED("cannot refresh without high-resolution timers");
	pump_for(30);
	CHECK_EQ(model_stats(b->model)->on_max_ns, 0);
}

TEST_ON(columns_are_off_after_a_failed_probe, SAMPLES({ "high", FULL_200X }, { "low", BARE_200X }))
{
	const struct wire *data = board_wire_of(b, "DIN");
	struct board *thief;

	board_unbind(b);
	thief = board("avago,hdsp-0783 one@%s.%d", chip_label(data->chip), data->line);
	start_counting(b);
	CHECK_EQ(board_bind(b), EBUSY);
	CHECK_EQ(model_columns_on(b->model), 0);
	CHECK_EQ(model_stats(b->model)->on_max_ns, 0);
	board_remove(thief);
}

TEST_ON(the_supply_comes_first_and_goes_last, supplied)
{
	CHECK(powered(b));
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
	board_unbind(b);
	CHECK(!powered(b));
	CHECK_EQ(pin_counts.calls, pin_counts.calls_at_cut);
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		CHECK(wire_level(w) != MODEL_HIGH);

	CHECK_EQ(board_bind(b), 0);
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, OTHER_DIGITS);
}

TEST_ON(an_over_range_cell_follows_the_supply,
	ONE(RIGHT_078X "latch=3" OVER_RANGE "vdd@switched ~soc"))
{
	PUT(b, "text", "-1234");
	start_counting(b);
	suspend();
	SHOWS(b, "-1234");
	CHECK_EQ(pin_counts.power_cuts, 1);
	board_unbind(b);
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		CHECK(wire_level(w) != MODEL_HIGH);
}

TEST_ON(resume_restores_all_after_a_power_cut, supplied)
{
	const char *text = has(b, "udc") ? "12\ue005Ж" : DIGITS;
	const char *level = get_int(b, "max_brightness") > 1 ? "4" : "1";
	int light;

	if (has(b, "udc"))
		define_glyph(b, 5, arrow);
	PUT(b, "text", text);
	PUT(b, "brightness", level);
	SHOWS(b, text);
	light = cell_at(b, 0).permille;
	if (has(b, "flash"))
		PUT(b, "flash", "1");

	start_counting(b);
	suspend();
	CHECK(powered(b));
	CHECK_EQ(pin_counts.power_cuts, 1);
	if (has(b, "flash")) {
		CHECK_EQ(flashing_cells(b), 1 << 1);
		PUT(b, "flash", "\n");
	}
	SHOWS(b, text);
	if (timing_matters())
		CHECK_IN(cell_at(b, 0).permille, light - 2, light + 2);
}

TEST_ON(asleep_is_dark_and_still, SAMPLES({ "211x", FULL_211X }, { "200x", BARE_200X },
					  { "078x", RIGHT_078X "vdd@always" }))
{
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
	start_counting(b);
	suspend();
	SHOWS(b, DIGITS);

	CHECK_MIN(pin_counts.longest_quiet_ns, 900 * MS);
	CHECK_EQ(pin_counts.lit_while_quiet, false);
	if (timing_matters())
		CHECK_MAX(model_stats(b->model)->on_max_ns, 2 * MS);
}

TEST_ON(asleep_is_dark_though_the_supply_stays_on, ONE(RIGHT_078X "vdd@stubborn ~soc"))
{
	PUT(b, "text", DIGITS);
	start_counting(b);
	rig_behave((struct rig_behaviour){ RIG_AUX, .failures = 1 });
	suspend();
	LOGGED("vdd-supply: cannot switch it off");
	SHOWS(b, DIGITS);
	CHECK_MIN(pin_counts.longest_quiet_ns, 900 * MS);
	CHECK_EQ(pin_counts.lit_while_quiet, false);
}

TEST_ON(scrolling_goes_on_after_resume, ONE(HPDL_1414 "~sim"))
{
	PUT(b, "scroll_step_ms", "50");
	PUT(b, "text", "ABCDEFGHIJKLMNOP");
	suspend();
	start_filming(b);
	film_until(b, 30);
}

TEST_ON(suspend_sits_out_a_self_test_that_nothing_can_end,
	ONE(FULL_211X "clock-frequency:200000 reset=0 vdd@always ~sim"))
{
	pid_t pid;

	PUT(b, "text", "AFTER");
	pid = put_in_background(b, "self_test", "1");
	while (!model_stats(b->model)->self_tests)
		pump_for(1);
	suspend();
	pump_until_exit(pid);
	CHECK_STR(get(b, "self_test"), "pass");
	SHOWS(b, "AFTER");
}

TEST(a_shared_supply_goes_off_with_the_last_display)
{
	struct board *first = board(RIGHT_078X "vdd@switched ~sim");
	struct board *second = board(HPDL_1414 "vdd@switched ~soc");

	PUT(first, "text", DIGITS);
	PUT(second, "text", "SECOND");
	start_counting(first);
	suspend();
	SHOWS(first, DIGITS);
	SHOWS(second, "SECOND");
	CHECK_EQ(pin_counts.power_cuts, 1);

	board_unbind(first);
	CHECK(powered(first));
	SHOWS(first, "");
	board_unbind(second);
	CHECK(!powered(first));
}

/* The rig gives the verdict, from the levels that it sees last. */
static void expect_columns_off(struct board *b)
{
	struct rig_last_levels last = { };

	PUT(b, "text", "########");
	SHOWS(b, "########");
	for (int column = 0; column < 5; column++) {
		const struct wire *wire = board_wire_of(b, format("COL%d", column));

		last.chip = wire->chip;
		last.mask |= 1ULL << wire->line;
		last.levels |= (u64)wire->inverted << wire->line;
	}
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
}

FINALE_ON(columns_are_off_at_reboot, ONE(BARE_200X))
{
	expect_columns_off(b);
	CHECK(!reboot(RB_AUTOBOOT));
}

FINALE_ON(columns_are_off_at_power_off, ONE(FULL_200X))
{
	expect_columns_off(b);
	CHECK(!reboot(RB_POWER_OFF));
}

FINALE_ON(columns_are_off_after_a_panic, SAMPLES({ "gpio", BARE_200X "~soc" },
						 { "spi", SPI_200X "spi@timed blank ~soc" }))
{
	expect_columns_off(b);
	write_file("/proc/sysrq-trigger", "c", 1);
	FAIL("no panic");
}

FINALE_ON(vb_is_low_after_a_panic,
	  SAMPLES({ "gpio", FULL_200X "~soc" }, { "expander", FULL_200X "column=5@expander ~soc" }))
{
	const struct wire *vb = board_wire_of(b, "VB");
	struct rig_last_levels last = { .chip = vb->chip, .mask = 1ULL << vb->line };

	PUT(b, "text", "########");
	SHOWS(b, "########");
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	write_file("/proc/sysrq-trigger", "c", 1);
	FAIL("no panic");
}
