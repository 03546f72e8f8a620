// SPDX-License-Identifier: GPL-2.0
/* A part that refreshes itself heals, and a healthy one shows nothing of it. */

#include "../harness/samples.h"

static const u8 arrow[7] = { 0x04, 0x0e, 0x15, 0x04, 0x04, 0x00, 0x11 };

static const struct sample holders[] = {
	{ "211x", FULL_211X "chip-enable=2" },
	{ "211x-a4-high", BARE_211X "address=4 ~soc" },
	{ "1414", HPDL_1414 },
	{ "078x", RIGHT_078X OVER_RANGE "~soc" },
	{ "hex", HEX_078X "blank=4 ~expander" },
	{ "2416", FULL_2416 "~expander" },
	{ "hdlx", FULL_HDLX "~soc" },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

/* Returns what it shows. */
static const char *use_everything(struct board *b)
{
	if (has(b, "udc"))
		define_glyph(b, 5, arrow);
	PUT(b, "text", has(b, "udc") ? "12\ue005Ж" : "123");
	if (get_int(b, "max_brightness") > 1)
		PUT(b, "brightness", "4");
	if (board_wire_of(b, "FL"))
		PUT(b, "flash", "1");
	pump();
	return seen(b);
}

static void check_heals(struct board *b, bool power_cut)
{
	const char *text = use_everything(b);
	struct model_cell before[16];

	for (int i = 0; i < board_cells(b); i++)
		before[i] = cell_at(b, i);

	CHECK_EQ(get_int(b, "repaint_ms"), 10000);
	PUT(b, "repaint_ms", "300");
	for (int seed = 1; seed <= 3; seed++) {
		pump();
		if (power_cut)
			model_interrupt_power(b->model);
		else
			model_scramble(b->model, seed);
		CHECK(strcmp(seen(b), text));

		pump_for(at_full_speed() ? 350 : 1000);
		CHECK_STR(seen(b), text);
		for (int i = 0; i < board_cells(b); i++) {
			CHECK_EQ(cell_at(b, i).permille, before[i].permille);
			CHECK_EQ(cell_at(b, i).flashing, before[i].flashing);
		}
	}
}

TEST_ON(scrambled_memory_heals, holders)
{
	check_heals(b, false);
}

TEST_ON(a_power_cut_heals, holders)
{
	check_heals(b, true);
}

TEST_ON(glyphs_out_of_view_are_not_trusted_afterwards, ONE(FULL_211X "~soc"))
{
	PUT(b, "text", "БГД");
	PUT(b, "text", "Ж");
	pump();
	model_scramble(b->model, 1);
	PUT(b, "repaint_ms", "0");
	PUT(b, "text", "БГДЖ");
	SHOWS(b, "БГДЖ");
}

static void count_change(void *data, uint64_t ns)
{
	(void)ns;
	++*(int *)data;
}

TEST_ON(no_dot_of_a_healthy_display_changes, holders)
{
	int changes = 0;

	use_everything(b);
	start_counting(b);
	model_watch(b->model, count_change, &changes);
	PUT(b, "repaint_ms", "10000");
	pump();
	model_watch(b->model, NULL, NULL);
	CHECK_MIN(model_stats(b->model)->char_writes, 3);
	CHECK_EQ(changes, 0);
}

TEST_ON(it_comes_every_ten_seconds_or_never, ONE(HPDL_1414 "~soc"))
{
	const struct model_stats *stats = model_stats(b->model);

	PUT(b, "text", "IDLE");
	start_counting(b);
	pump_for(8000);
	PUT(b, "text", "IDLE");
	pump();
	CHECK_EQ(pin_counts.calls, 0);
	pump_for(3000);
	CHECK_EQ(stats->char_writes, 8);

	PUT(b, "repaint_ms", "0");
	pump_for(12000);
	CHECK_EQ(stats->char_writes, 16);
	CHECK_EQ(try_put(b, "repaint_ms", "-1"), EINVAL);
	CHECK_EQ(get_int(b, "repaint_ms"), 0);
}

/* The model objects to any access during the test. */
TEST_ON(never_during_a_self_test_or_in_suspend, ONE(FULL_211X QUICK_CLOCK "~soc"))
{
	pid_t pid;

	PUT(b, "text", "KEPT");
	PUT(b, "repaint_ms", "50");
	pid = put_in_background(b, "self_test", "1");
	while (strcmp(get(b, "self_test"), "running"))
		pump_for(1);
	PUT(b, "repaint_ms", "40");
	CHECK_EQ(pump_until_exit(pid), 0);

	start_counting(b);
	suspend();
	SHOWS(b, "KEPT");
	CHECK_MIN(pin_counts.longest_quiet_ns, 900 * MS);
	PUT(b, "repaint_ms", "0");
}

TEST_ON(a_200x_needs_none, ONE(FULL_200X "~soc"))
{
	CHECK(!has(b, "repaint_ms"));
}
