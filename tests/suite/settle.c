// SPDX-License-Identifier: GPL-2.0
/* Wires whose edges rise slowly, and the settle time that makes up for them. */

#include "../harness/samples.h"

#define SLOW		" ~rise=1500 "
#define SETTLED		" avago,settle-time-ns:1500 "

/* A slow twin of a sample's board, on the same controller. */
static struct board *rewire(struct board *b, const char *words)
{
	board_remove(b);
	CLEAN(b);
	model_free(b->model);
	b->model = NULL;
	return board("%s %s", b->spec, words);
}

static void check_garbled(struct board *b, const char *text)
{
	PUT(b, "text", text);
	settle(b);
	if (!strcmp(seen(b), text))
		FAIL("slow wires show %s all the same", text);
}

static void check_sound(struct board *b)
{
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, OTHER_DIGITS);
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
	CLEAN(b);
}

TEST_ON(the_node_mends_slow_wires, families)
{
	b = rewire(b, SLOW SETTLED);
	CHECK_EQ(get_int(b, "settle_ns"), 1500);
	check_sound(b);
}

TEST_ON(the_attribute_mends_slow_wires_at_once, families)
{
	b = rewire(b, SLOW);
	CHECK_EQ(get_int(b, "settle_ns"), 0);
	check_garbled(b, DIGITS);

	PUT(b, "settle_ns", "1500");
	SHOWS(b, DIGITS);
	model_forget_violations(b->model);
	check_sound(b);
}

TEST_ON(too_little_is_not_enough, families)
{
	b = rewire(b, SLOW "avago,settle-time-ns:500");
	check_garbled(b, DIGITS);

	PUT(b, "settle_ns", "5000");
	SHOWS(b, DIGITS);
	model_forget_violations(b->model);
}

TEST_ON(a_wrong_value_changes_nothing, families)
{
	b = rewire(b, SLOW SETTLED);
	CHECK_EQ(try_put(b, "settle_ns", "5001"), EINVAL);
	CHECK_EQ(try_put(b, "settle_ns", "-1"), EINVAL);
	CHECK_EQ(try_put(b, "settle_ns", "1.5us"), EINVAL);
	CHECK_EQ(get_int(b, "settle_ns"), 1500);
	check_sound(b);
}

TEST(a_node_that_asks_for_too_much_is_refused)
{
	struct board *b = board_wire(HPDL_1414 "avago,settle-time-ns:5001");

	kernel_log();
	board_apply(b);
	LOGGED("avago,settle-time-ns: expected 0 to 5000");
	CHECK(!board_bound(b));
}

TEST_ON(a_self_test_is_read_over_slow_wires, ONE(FULL_211X QUICK_CLOCK SLOW SETTLED))
{
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_STR(get(b, "self_test"), "pass");
}

static const struct sample other_wirings[] = {
	{ "columns-on-expander", FULL_200X "column=5@expander ~soc" SLOW },
	{ "ceramic", "avago,hdsp-2000" LINES_200X "~soc" SLOW },
	{ "spi", SPI_200X "spi@timed ~soc" SLOW },
	{ "hcms-spi", SPI_HCMS "spi@timed ~soc" SLOW },
	{ }
};

TEST_ON(any_wiring_is_mended, other_wirings)
{
	check_garbled(b, DIGITS);
	PUT(b, "settle_ns", "1500");
	SHOWS(b, DIGITS);
	model_forget_violations(b->model);
	check_sound(b);
}

struct burden {
	s64 on_ns;
	s64 irq_off_ns;
};

/* Without the strict clock, whose probe would count as time with interrupts off */
static s64 irq_off_ns(void)
{
	s64 ns;

	rig_instruments(RIG_IRQ_LATENCY);
	pump_for(150);
	ns = rig_readings().irq_latency_ns;
	rig_instruments(0);
	return ns;
}

static struct burden burden_with(struct board *b, const char *settle_ns)
{
	struct burden burden;

	PUT(b, "settle_ns", settle_ns);
	SHOWS(b, DIGITS);
	start_counting(b);
	burden.irq_off_ns = irq_off_ns();
	settle(b);
	burden.on_ns = model_stats(b->model)->on_max_ns;
	CHECK_MIN(burden.on_ns, 1);
	return burden;
}

static const struct sample chains[] = {
	{ "one", FULL_200X "display-width-chars:4 ~soc ~real-clock" },
	{ "sixteen", FULL_200X "display-width-chars:64 ~soc ~real-clock" },
	{ "columns-on-expander", FULL_200X "column=5@expander ~soc ~real-clock" },
	{ }
};

TEST_ON(a_200x_is_neither_lit_nor_deaf_for_longer, chains)
{
	struct burden before, settled, after;

	rig_instruments(0);
	PUT(b, "text", DIGITS);
	before = burden_with(b, "0");
	settled = burden_with(b, "5000");
	after = burden_with(b, "0");
	if (!timing_matters())
		return;

	CHECK_MAX(settled.on_ns, before.on_ns);
	CHECK_MAX(settled.irq_off_ns, before.irq_off_ns + 2 * US);
	CHECK_MAX(settled.irq_off_ns, 50 * US);
	CHECK_IN(after.on_ns, before.on_ns * 99 / 100, before.on_ns * 101 / 100);
}

/* The rig's log slows each write so much that even one module would fill a whole burst. */
TEST(a_200x_with_a_short_load_is_not_deaf_for_longer)
{
	struct board *b;
	s64 before, settled;

	rig_instruments(0);
	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = ~0ULL });
	b = board(BARE_200X "display-width-chars:4 column=5@soc2 ~soc ~real-clock");
	PUT(b, "text", DIGITS);
	before = irq_off_ns();
	PUT(b, "settle_ns", "5000");
	settled = irq_off_ns();
	if (!timing_matters())
		return;

	CHECK_MAX(before, 30 * US);
	CHECK_MAX(settled, before + 2 * US);
}

TEST_ON(a_200x_gets_brighter_as_it_is_turned_down,
	ONE(FULL_200X "display-width-chars:4 ~soc ~real-clock"))
{
	s64 slow, quicker;

	rig_instruments(0);
	PUT(b, "text", DIGITS);
	slow = burden_with(b, "5000").on_ns;
	quicker = burden_with(b, "4000").on_ns;
	/* 28 bits have two waits each: 56 us, give or take 4, as the driver times its own loads. */
	if (timing_matters())
		CHECK_MIN(quicker - slow, 48 * US);
}
