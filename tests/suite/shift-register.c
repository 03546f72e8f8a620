// SPDX-License-Identifier: GPL-2.0
/* gpio-shift-register, judged at the outputs of its chain and at the displays behind them. */

#include <sys/reboot.h>

#include "../harness/lines.h"
#include "../harness/samples.h"

#define CD4094		" chain/compatible:\"ti,cd4094\" "
#define HC164		" chain/compatible:\"ti,sn74hc164\" "
#define ON_SPI		" chain/spi@timed "
#define TOO_FAST	" chain/spi-max-frequency:50000000 "
#define ON_PLAIN	" chain/data@plain chain/clock@plain chain/latch@plain "
#define ONE_REGISTER	" chain/registers-number:1 "
#define ALL_1414	HPDL_1414 "chain/registers-number:2 ~chain "
#define DATA_211X	FULL_211X "data=8@chain.0" ONE_REGISTER "~soc "
#define COLUMNS		FULL_200X "column=5@chain.0 chain/enable" ONE_REGISTER "~soc "

static enum model_level output(int line)
{
	return wire_level(&(struct wire){ .chip = CHAIN, .line = line });
}

static u64 outputs_at(enum model_level level)
{
	u64 mask = 0;

	for (int line = 0; line < RIG_LINES; line++)
		mask |= (u64)(output(line) == level) << line;
	return mask;
}

/* The chain is bound, and the display is not yet. */
static struct board *bare_chain(const char *spec)
{
	struct board *b = board_wire(spec);

	providers_apply();
	return b;
}

/* NULL if no driver is bound */
static const char *driver_link(int chip)
{
	const char *device = "/sys/bus/platform/devices/shift-register";

	if (strstr(chip_path(chip), "spi"))
		device = format("/sys/bus/platform/devices/%.*s/spi_master/*/spi*.0",
				(int)strcspn(chip_path(chip) + 1, "/"), chip_path(chip) + 1);
	return shell("test -e %s/driver", device) ? NULL : format("%s/driver", device);
}

static int host_of(const struct board *b)
{
	return strstr(b->spec, "spi@") ? RIG_CHIPS : RIG_PLAIN;
}

TEST_ON(shows_text,
	SAMPLES({ "595/211x", FULL_211X "chip-enable=2 ~chain" },
		{ "595/2416", FULL_HDLX "~chain" },
		{ "595/078x", RIGHT_078X "~chain" },
		{ "595/hcms", FULL_HCMS ONE_REGISTER "~chain" },
		{ "595/211x-data", DATA_211X },
		{ "595/64-lines", HPDL_1414 "chain/registers-number:8 write=2@chain.62 ~chain" },
		{ "595/on-an-expander", ALL_1414 ON_PLAIN },
		{ "595/through-inverters", ALL_1414 "chain/enable ~inverted" },
		{ "595/spi", ALL_1414 ON_SPI TOO_FAST },
		{ "595/spi-gpio", ALL_1414 "chain/spi@shifter" },
		{ "4094/1414", ALL_1414 CD4094 "chain/enable" },
		{ "4094/211x-data", DATA_211X CD4094 },
		{ "4094/spi", ALL_1414 CD4094 ON_SPI TOO_FAST },
		{ "164/211x-data", DATA_211X HC164 },
		{ "164/1414-bus", ALL_1414 HC164 "write=2@soc" },
		{ "164/078x-data", RIGHT_078X "data=4@chain.0" ONE_REGISTER HC164 "~soc" },
		{ "164/spi", DATA_211X HC164 ON_SPI TOO_FAST }))
{
	fill_every_cell(b);
}

static void check_first_latch(const char *words, u64 high, u64 all)
{
	bare_chain(format("%s data=7@chain.0 %s ~soc", HPDL_1414, words));
	CHECK_EQ(pin_counts.latches, 1);
	CHECK_EQ(outputs_at(MODEL_HIGH), high);
	CHECK_EQ(outputs_at(MODEL_LOW), all & ~high);
}

TEST(the_first_latch_has_the_levels_of_the_node)
{
	check_first_latch("chain/registers-number:3 chain/lines-initial-states:0x80f312", 0x80f312,
			  0xffffff);
}

TEST(the_first_latch_has_them_on_spi_and_past_32_lines)
{
	check_first_latch("chain/registers-number:5 chain/lines-initial-states:0x80f312,0xc1"
			  ON_SPI, 0xc10080f312, 0xffffffffff);
}

TEST(the_first_latch_is_low_without_them)
{
	check_first_latch("chain/lines-initial-states:", 0, 0xffffffff);
}

TEST(no_strobe_is_asserted_before_the_display_is_bound)
{
	struct board *b = bare_chain(FULL_211X "chain/enable ~chain");

	CHECK_EQ(model_stats(b->model)->edges, b->wire_count);
	CHECK_EQ(model_stats(b->model)->resets, 0);
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		CHECK_EQ(wire_level(w), w->active_low);
}

/* At power-on the registers would have several columns on. */
static void check_enable(const char *words)
{
	struct board *b = bare_chain(format("%s %s", COLUMNS, words));

	CHECK_EQ(model_stats(b->model)->edges, 5);
	CHECK_EQ(outputs_at(MODEL_LOW), 0xff);

	CHECK_EQ(shell("cd -P %s && echo $(basename $(dirname %s)) >unbind", driver_link(CHAIN),
		       driver_link(CHAIN)), 0);
	pump();
	CHECK_EQ(outputs_at(MODEL_FLOAT), ~0ULL);
}

TEST(a_595_is_enabled_from_its_first_latch_until_unbind)
{
	check_enable("");
}

TEST(a_4094_is_enabled_from_its_first_latch_until_unbind)
{
	check_enable(CD4094 ON_SPI);
}

TEST(lines_that_are_set_together_move_in_one_latch)
{
	static const unsigned int lines[] = { 20, 31, 23 };
	struct line_request *request;

	bare_chain(HPDL_1414 "chain/lines-initial-states:0x600 ~chain");
	request = lines_request(CHAIN, lines, (int[]){ 1, 0, 0 }, 3);
	CHECK(request);
	pump();
	CHECK_EQ(outputs_at(MODEL_HIGH), 0x00100600);

	pin_counts.latches = 0;
	lines_set(request, (int[]){ 0, 1, 1 });
	pump();
	CHECK_EQ(outputs_at(MODEL_HIGH), 0x80800600);
	CHECK_EQ(pin_counts.latches, 1);
}

TEST_ON(a_200x_has_its_columns_behind_it,
	SAMPLES({ "pins", COLUMNS }, { "spi", COLUMNS ON_SPI },
		{ "active-low-without-vb", COLUMNS "column=5!@chain.0 blank=0" }))
{
	PUT(b, "text", "HELLO");
	settle(b);
	start_counting(b);
	pump_for(100);
	SHOWS(b, "HELLO");
	if (timing_matters() && !kernel_is_rt())
		CHECK_MAX(model_stats(b->model)->on_max_ns, 2100 * US);
}

/* A finale's kernel runs with fw_devlink=off, and so has only the links that drivers make. */
FINALE_ON(the_columns_are_off_before_its_controller_goes,
	  ONE(COLUMNS "blank=0 chain/enable=0 chain/data@soc2 chain/clock@soc2 chain/latch@soc2"))
{
	const struct wire *clock = board_wire_of(b, "CLK");
	struct rig_last_levels last = { .chip = clock->chip, .mask = 1ULL << clock->line };

	CHECK_HAS(read_file("/proc/cmdline"), "fw_devlink=off");
	PUT(b, "text", "8888");
	SHOWS(b, "8888");
	CHECK_EQ(shell("echo soc2 >/sys/bus/platform/drivers/rig-gpio/unbind"), 0);
	pump_for(20);
	CHECK_EQ(model_columns_on(b->model), 0);
	CHECK(!driver_link(CHAIN) && !board_bound(b));

	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_AUTOBOOT));
}

static const struct sample failing_hosts[] = {
	{ "pins", ALL_1414 ON_PLAIN },
	{ "spi", ALL_1414 ON_SPI },
	{ }
};

TEST_ON(a_failure_is_reported_and_latches_nothing, failing_hosts)
{
	struct rig_behaviour outage = { host_of(b), .failures = INT_MAX };
	u64 before;

	if (host_of(b) == RIG_PLAIN)
		needs_reported_failures();
	PUT(b, "text", "BEFORE");
	pump();
	before = outputs_at(MODEL_HIGH);

	/* On pins, that is in the middle of the chain. */
	outage.fail_after = host_of(b) == RIG_PLAIN ? 20 : 0;
	rig_behave(outage);
	CHECK_EQ(try_put(b, "text", "AFTER"), rig_readings().sets_can_fail ? EIO : 0);
	LOGGED("cannot load the registers");
	pump();
	CHECK_EQ(outputs_at(MODEL_HIGH), before);

	rig_behave((struct rig_behaviour){ .chip = host_of(b) });
	PUT(b, "text", "MENDED");
	PUT(b, "repaint_ms", "0");
	SHOWS(b, "MENDED");
}

/* Wherever a load breaks off, the outputs are old or new, and the next load is whole. */
TEST(one_lost_edge_never_gives_wrong_levels)
{
	static const unsigned int lines[] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	static const int before[] = { 1, 0, 1, 1, 0, 0, 1, 1 };
	static const int after[] = { 0, 1, 1, 0, 1, 0, 0, 1 };
	struct line_request *request;
	int good = 0;

	needs_reported_failures();
	bare_chain(HPDL_1414 "data=7@chain.0" ONE_REGISTER ON_PLAIN "~soc");
	request = lines_request(CHAIN, lines, before, 8);
	CHECK(request);

	for (;; good++) {
		context("after %d good writes", good);
		rig_behave((struct rig_behaviour){ RIG_PLAIN, .fail_after = good, .failures = 1 });
		if (lines_try_set(request, after))
			break;
		pump();
		CHECK(outputs_at(MODEL_HIGH) == 0xcd || outputs_at(MODEL_HIGH) == 0x96);
		lines_set(request, before);
		pump();
		CHECK_EQ(outputs_at(MODEL_HIGH), 0xcd);
	}
	CHECK_MIN(good, 2 * 8 + 2);
	CHECK_EQ(rig_readings().failures, good);
}

TEST(a_chain_that_cannot_be_loaded_is_never_enabled)
{
	rig_behave((struct rig_behaviour){ RIG_CHIPS, .failures = INT_MAX });
	bare_chain(COLUMNS ON_SPI);
	LOGGED("cannot load the registers");
	CHECK(!driver_link(CHAIN));
	CHECK_EQ(outputs_at(MODEL_FLOAT), ~0ULL);
}

TEST(the_kernel_keeps_the_fairchild_74hc595)
{
	struct board *ours = board(ALL_1414 ON_SPI);
	struct board *kernels = board(HPDL_1414 "chain/registers-number:2 ~shifter");

	PUT(ours, "text", "OURS");
	PUT(kernels, "text", "KERNELS");
	SHOWS(ours, "OURS");
	SHOWS(kernels, "KERNELS");
	CHECK_EQ(shell("readlink %s | grep -q /gpio-shift-register$", driver_link(CHAIN)), 0);
	CHECK_EQ(shell("readlink %s | grep -q /74x164$", driver_link(SHIFTER)), 0);

	/* Nor does ours take the node where the kernel's driver has let go of it. */
	board_remove(kernels);
	CHECK_EQ(shell("d=$(basename $(dirname %s)); cd /sys/bus/spi/drivers; %s",
		       driver_link(SHIFTER),
		       "echo $d >74x164/unbind && ! echo $d 2>/dev/null >gpio-shift-register/bind"),
		 0);
}

static const struct wrong_node {
	const char *name;
	const char *property;
	bool schema_can_tell;
	const char *words;
} wrong_nodes[] = {
	{ "no-count", "registers-number", true, "chain/registers-number:" },
	{ "no-registers", "registers-number", true, "chain/registers-number:0" },
	{ "33-registers", "registers-number", true, "chain/registers-number:33" },
	{ "a-cell-too-many", "lines-initial-states", false, "chain/lines-initial-states:0,0" },
	{ "a-cell-too-few", "lines-initial-states", false,
	  "chain/registers-number:5 chain/lines-initial-states:0" },
	{ "no-data", "data-gpios", true, "chain/data=0" },
	{ "no-clock", "clock-gpios", true, "chain/clock=0" },
	{ "no-latch", "latch-gpios", true, "chain/latch=0" },
	{ "164-with-a-latch", "latch-gpios", true, HC164 "chain/latch" },
	{ "spi-with-a-clock", "clock-gpios", true, ON_SPI "chain/clock" },
	{ "one-line-twice", "data-gpios", false, "chain/clock@soc2.9 chain/data@soc2.9" },
};

static void try_wrong_node(const void *data)
{
	const struct wrong_node *node = data;
	struct board *b = bare_chain(format("%s chain/enable %s ~chain", HPDL_1414, node->words));

	if (node->schema_can_tell)
		overlay_save_chain(b, "wrong-boards");
	CHECK_EQ(count_lines_with(kernel_log(), node->property), 1);
	CHECK(!driver_link(CHAIN));
	CHECK_EQ(outputs_at(MODEL_FLOAT), ~0ULL);
}

AT_START(add_wrong_nodes)
{
	for (size_t i = 0; i < ARRAY_LENGTH(wrong_nodes); i++)
		test_add(__FILE__, format("wrong-node/%s", wrong_nodes[i].name), try_wrong_node,
			 &wrong_nodes[i]);
}
