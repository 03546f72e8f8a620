// SPDX-License-Identifier: GPL-2.0
/* Two things that go wrong at once. tests/sweep has every pair for the multiplexer alone. */

#include <sys/mman.h>
#include <sys/reboot.h>

#include "../harness/load.h"
#include "../harness/samples.h"

#define ONE_200X	FULL_200X "display-width-chars:4 "
#define ON_NS		(2100 * US)

static void fail_transfers(int chip, int after, int count)
{
	rig_behave((struct rig_behaviour){ chip, .fail_after = after, .failures = count });
}

static void check_on_time(struct board *b)
{
	pump();
	CHECK_MIN(model_stats(b->model)->frames, 1);
	if (timing_matters())
		CHECK_MAX(model_stats(b->model)->on_max_ns, ON_NS);
}

TEST_ON(a_write_is_lost_in_a_stop_and_the_bus_drops_in_the_retry,
	SAMPLES({ "expander", BARE_200X "display-width-chars:4 column=5@expander ~soc" },
		{ "pca9555", BARE_200X "display-width-chars:4 column=5@pca9555 ~soc" }))
{
	int chip = board_wire_of(b, "COL0")->chip;

	for (int lost = 6; lost < 15; lost++) {
		for (int good = 0; good < 6; good++) {
			PUT(b, "text", "8888");
			fail_transfers(chip, lost, 1);
			try_put(b, "text", "\n");
			fail_transfers(chip, good, INT_MAX);
			try_put(b, "text", "\n");
			pump_for(15);

			fail_transfers(chip, 0, 0);
			for (int ms = 0; model_columns_on(b->model); ms++) {
				CHECK_MAX(ms, timing_matters() ? 2 : 500);
				pump_for(1);
			}
			model_forget_violations(b->model);
		}
	}
}

/* It lasts a second, in which tries at a stuck column would fail two thousand times. */
static u64 failures_in_a_suspend(void)
{
	u64 before = rig_readings().failures;

	suspend();
	return rig_readings().failures - before;
}

TEST_ON(a_stuck_column_is_tried_again_after_a_suspend_but_not_after_an_unbind,
	ONE(BARE_200X "display-width-chars:4 column=5@expander ~soc"))
{
	const struct rig_behaviour broken = { RIG_EXPANDER, .failures = INT_MAX };
	u64 failures;
	s64 start;

	PUT(b, "text", "8888");
	break_while_lit(b, broken);
	failures = failures_in_a_suspend();
	if (timing_matters())
		CHECK_MAX(failures, 1000);
	CHECK(model_columns_on(b->model));
	fail_transfers(RIG_EXPANDER, 0, 0);
	for (int ms = 0; model_columns_on(b->model); ms++) {
		CHECK_MAX(ms, timing_matters() ? 2 : 500);
		pump_for(1);
	}

	PUT(b, "text", "8888");
	break_while_lit(b, broken);
	start = now_ns();
	board_unbind(b);
	CHECK_MAX(now_ns() - start, (timing_matters() ? 1000 : 20000) * MS);
	failures = rig_readings().failures;
	pump_for(20);
	CHECK_EQ(rig_readings().failures, failures);

	fail_transfers(RIG_EXPANDER, 0, 0);
	CHECK_EQ(board_bind(b), 0);
	pump();
	CHECK_EQ(model_columns_on(b->model), 0);
	model_forget_violations(b->model);
}

/* As when the supply's switch is on the same bus as the columns */
TEST_ON(a_stuck_column_is_left_alone_in_suspend_though_the_supply_stays_on,
	ONE(ONE_200X "column=5@expander vdd@stubborn ~soc"))
{
	u64 failures;

	PUT(b, "text", "8888");
	break_while_lit(b, (struct rig_behaviour){ RIG_EXPANDER, .failures = INT_MAX });
	fail_transfers(RIG_AUX, 0, 1);
	failures = failures_in_a_suspend();
	if (timing_matters())
		CHECK_MAX(failures, 1000);
	LOGGED("vdd-supply: cannot switch it off");
	CHECK_EQ(model_dots_lit(b->model), 0);

	fail_transfers(RIG_EXPANDER, 0, 0);
	PUT(b, "text", "BACK");
	SHOWS(b, "BACK");
	model_forget_violations(b->model);
}

/* As the kernel's driver for the 74HC595 is on Linux 6.1 and 6.12 */
TEST_ON(a_stop_leaves_no_light_behind_a_mute_controller,
	SAMPLES({ "no-vb", BARE_200X "display-width-chars:4 column=5@expander ~soc" },
		{ "vb", ONE_200X "column=5@expander ~soc" }))
{
	struct rig_behaviour mute = { RIG_EXPANDER, .lose_writes = RIG_LOSE_ALL };

	PUT(b, "text", "8888");
	break_while_lit(b, mute);
	PUT(b, "text", "\n");
	pump();
	CHECK(model_columns_on(b->model));
	CHECK_EQ(model_dots_lit(b->model), 0);

	fail_transfers(RIG_EXPANDER, 0, 0);
	PUT(b, "text", "BACK");
	SHOWS(b, "BACK");
	model_forget_violations(b->model);
}

#define BEHIND_A_595	"column=5@shifter chain/enable ~soc "

TEST_ON(columns_behind_a_74hc595_are_off_after_a_stop,
	SAMPLES({ "no-vb", ONE_200X "blank=0 " BEHIND_A_595 }, { "vb", ONE_200X BEHIND_A_595 }))
{
	PUT(b, "text", "HC59");
	start_counting(b);
	pump_for(50);
	SHOWS(b, "HC59");
	check_on_time(b);

	PUT(b, "text", "\n");
	pump();
	CHECK_EQ(model_columns_on(b->model), 0);
}

/* A stop comes within a frame, which has ten transfers, so one of these is its last "off". */
TEST_ON(a_write_to_a_74hc595_is_lost_in_a_stop,
	SAMPLES({ "no-vb", ONE_200X "blank=0 " BEHIND_A_595 "chain/spi@timed" },
		{ "vb", ONE_200X BEHIND_A_595 "chain/spi@timed" }))
{
	for (int lost = 0; lost < 12; lost++) {
		PUT(b, "text", "8888");
		fail_transfers(RIG_CHIPS, lost, 1);
		try_put(b, "text", "\n");
		pump_for(at_full_speed() ? 2 : 500);
		CHECK_EQ(model_columns_on(b->model), 0);
		fail_transfers(RIG_CHIPS, 0, 0);
		model_forget_violations(b->model);
	}
	CHECK_MIN(rig_readings().failures, 5);
}

static FILE *recording;
static char *vcd;

static void record_pins(struct board *b)
{
	static size_t size;

	pump();
	recording = open_memstream(&vcd, &size);
	model_record(b->model, recording);
}

static bool was_high(const char *pin)
{
	const char *name = strstr(vcd, format(" %s $end", pin)), *id = name;

	CHECK(name);
	while (id[-1] != ' ')
		id--;
	return strstr(vcd, format("\n1%.*s\n", (int)(name - id), id));
}

static void check_cue_was_never_high(struct board *b)
{
	model_record(b->model, NULL);
	CHECK(!fclose(recording));
	CHECK(was_high("WR"));
	CHECK(!was_high("CUE"));
}

TEST_ON(no_lost_write_drives_cue_high,
	SAMPLES({ "expander", FULL_2416 "chip-enable=1 ~expander" },
		{ "pca9555", FULL_2416 "chip-enable=1 ~pca9555" },
		{ "mcp23017", FULL_2416 "chip-enable=1 ~mcp23017" }))
{
	PUT(b, "text", "CUE");
	record_pins(b);
	for (int nth = 0; nth < 50; nth++) {
		fail_transfers(b->wires->chip, nth, 1);
		try_put(b, "repaint_ms", "0");
		fail_transfers(b->wires->chip, 0, 0);
		PUT(b, "repaint_ms", "0");
		SHOWS(b, "CUE");
		model_forget_violations(b->model);
	}
	CHECK_MIN(rig_readings().failures, 20);
	check_cue_was_never_high(b);
}

TEST_ON(an_inverted_cue_stays_low_as_the_supply_goes_off,
	SAMPLES({ "switched", FULL_2416 "cursor-enable! vdd@switched ~soc" },
		{ "stays-on", FULL_2416 "cursor-enable! vdd@stubborn ~soc" }))
{
	bool stays_on = strstr(b->spec, "stubborn");

	PUT(b, "text", "CUE");
	record_pins(b);
	fail_transfers(RIG_AUX, 0, stays_on);
	suspend();
	SHOWS(b, "CUE");
	board_unbind(b);
	check_cue_was_never_high(b);
	/* The strobes went low in no order, on a part that still had power. */
	if (stays_on)
		model_forget_violations(b->model);
}

/* The unbind holds the parent's lock, for which the shutdown waits with the display in hand. */
FINALE_ON(reboot_while_an_unbind_waits_for_a_long_update,
	  ONE(BARE_HCMS "blank display-width-chars:256 avago,settle-time-ns:5000 ~soc"))
{
	const struct wire *blank = board_wire_of(b, "BL");
	struct rig_last_levels last = { blank->chip, 1ULL << blank->line, 1ULL << blank->line, 0 };

	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	put_in_background(b, "text", "A LONG UPDATE");
	usleep(10000);
	if (!fork())
		_exit(write_file(format("%s/unbind", b->driver), b->device, strlen(b->device)));
	usleep(10000);
	CHECK(!access(format("%s/%s", b->driver, b->device), F_OK) || !access(b->sysfs, F_OK));
	CHECK(!reboot(RB_AUTOBOOT));
}

FINALE_ON(suspend_and_resume_meet_an_unbind,
	  SAMPLES({ "hcms", BARE_HCMS "blank ~soc" }, { "200x", ONE_200X "~soc" }))
{
	const struct wire *blank = board_wire_of(b, board_is(b, MODEL_200X) ? "VB" : "BL");
	struct rig_last_levels last = { .chip = blank->chip, .mask = 1ULL << blank->line };
	struct rig_symbol device = { };

	snprintf(device.name, sizeof(device.name), "%s", b->device);
	CHECK_EQ(rig(RIG_UNBIND_IN_SUSPEND, &device), 0);
	PUT(b, "text", "GONE");
	rig_count_calls("hpdisp_suspend");
	suspend();
	CHECK_EQ(rig_readings().symbol_calls, 1);
	CHECK(access(b->sysfs, F_OK));
	pump_for(50);
	CHECK_EQ(model_dots_lit(b->model), 0);

	last.levels = blank->active_low ? 0 : last.mask;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_AUTOBOOT));
}

TEST_ON(refusals_on_a_serial_console_keep_no_column_lit, ONE(ONE_200X "~soc"))
{
	PUT(b, "text", "LIT");
	open_slow(O_WRONLY);
	pump_for(100);
	start_counting(b);

	/* More than the log takes, and then one that would report how many it dropped */
	for (int i = 0; i < 31; i++) {
		CHECK_EQ(try_put(b, "brightness", "bright"), EINVAL);
		pump_for(i == 29 ? 5000 : 3);
	}
	pump_for(20);
	check_on_time(b);
	CHECK_MIN(count_lines_with(kernel_log(), "\"bright\""), 20);
}

TEST_ON(a_slow_page_holds_up_no_other_writer_and_no_unbind, ONE(HPDL_1414 "~soc"))
{
	char *page = mmap(NULL, 4096, PROT_READ, MAP_SHARED, open_slow(O_RDONLY), 0);
	int fd = open_dev(b);
	s64 start = now_ns();
	pid_t pid;

	CHECK(page != MAP_FAILED);
	pid = fork();
	if (!pid)
		_exit(write(fd, page, 4) < 0 ? errno : 0);
	pump_for(10);

	PUT(b, "text", "QUICK");
	CHECK_MAX(now_ns() - start, (timing_matters() ? 110 : 4000) * MS);
	SHOWS(b, "QUICK");
	board_unbind(b);
	CHECK_MAX(now_ns() - start, (timing_matters() ? 1000 : 4000) * MS);

	CHECK_EQ(pump_until_exit(pid), ENODEV);
	CHECK_MIN(now_ns() - start, 5000 * MS);
}

TEST_ON(a_read_into_a_slow_page_holds_up_no_unbind, ONE(FULL_211X "~soc"))
{
	const char *const paths[] = {
		b->dev, format("%s/text", b->sysfs), format("%s/brightness", b->sysfs),
		format("/sys/kernel/debug/hpdisp/%s", b->name),
	};
	int slow = open_slow(O_RDONLY);
	pid_t pids[ARRAY_LENGTH(paths)];
	s64 start = now_ns();

	PUT(b, "text", "READ");
	for (size_t i = 0; i < ARRAY_LENGTH(paths); i++) {
		pids[i] = fork();
		if (!pids[i]) {
			char *page = mmap(NULL, 4096, PROT_WRITE, MAP_PRIVATE, slow, 0);

			_exit(read(open(paths[i], O_RDONLY), page, 1) != 1);
		}
	}
	pump_for(at_full_speed() ? 50 : 1000);

	board_unbind(b);
	CHECK_MAX(now_ns() - start, (timing_matters() ? 1000 : 4000) * MS);
	for (size_t i = 0; i < ARRAY_LENGTH(paths); i++)
		CHECK_EQ(pump_until_exit(pids[i]), 0);
	CHECK_MIN(now_ns() - start, 5000 * MS);
}

TEST_ON(a_long_slow_chain_keeps_no_other_displays_column_lit,
	SAMPLES({ "thread", BARE_200X "display-width-chars:64 column=5@plain ~soc2" },
		{ "sleeping-data", BARE_200X "display-width-chars:64 ~plain" },
		{ "interrupt", BARE_200X "display-width-chars:64 ~soc2" }))
{
	struct board *other = board(BARE_200X "display-width-chars:4 column=5@expander ~soc");

	PUT(other, "text", "8888");
	PUT(b, "settle_ns", "5000");
	PUT(b, "text", "LONG");
	start_counting(other);
	start_counting(b);
	pump_for(at_full_speed() ? 400 : 2000);
	check_on_time(other);
	check_on_time(b);
	SHOWS(other, "8888");
	SHOWS(b, "LONG");
}

/* Any other text would leave the bus at other levels. */
FINALE_ON(charlcd_leaves_a_retained_text, ONE(ALONE_0783 "~soc2"))
{
	struct rig_last_levels last = { .chip = RIG_SOC };

	b = lcd_board(HPDL_1414 "+retain-state-shutdown ~soc");
	CHECK_EQ(write_file("/dev/lcd", "\fKEPT", 5), 0);
	SHOWS(b, "KEPT");
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++) {
		last.mask |= 1ULL << w->line;
		last.levels |= (u64)(wire_level(w) == MODEL_HIGH) << w->line;
	}
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_POWER_OFF));
}

TEST_ON(a_display_and_its_expander_lose_power,
	SAMPLES({ "1414/mcp23017", HPDL_1414 " ~mcp23017" },
		{ "1414/pca9555", HPDL_1414 " ~pca9555" },
		{ "hcms/mcp23017", FULL_HCMS " ~mcp23017" },
		{ "hcms/pca9555", FULL_HCMS " ~pca9555" },
		{ "211x/mcp23017", FULL_211X "read=0 flash=0 ~mcp23017" },
		{ "211x/pca9555", FULL_211X "read=0 flash=0 ~pca9555" },
		{ "078x/mcp23017", RIGHT_078X " ~mcp23017" },
		{ "078x/pca9555", RIGHT_078X " ~pca9555" },
		{ "2416/mcp23017", FULL_2416 "chip-enable=1 ~mcp23017" },
		{ "2416/pca9555", FULL_2416 "chip-enable=1 ~pca9555" }))
{
	PUT(b, "repaint_ms", "200");
	PUT(b, "text", DIGITS);
	pump();
	CHECK_EQ(rig(RIG_RESET_EXPANDERS, NULL), 0);
	pump();
	model_interrupt_power(b->model);
	CHECK(strcmp(seen(b), DIGITS));

	pump_for(at_full_speed() ? 250 : 2000);
	CHECK_STR(get(b, "text"), DIGITS);
	SHOWS(b, DIGITS);
	model_forget_violations(b->model);
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, OTHER_DIGITS);
}

TEST_ON(a_200x_and_its_expander_lose_power,
	SAMPLES({ "mcp23017", ONE_200X "column=5@mcp23017 blank@mcp23017 ~soc" },
		{ "pca9555", ONE_200X "column=5@pca9555 blank@pca9555 ~soc" }))
{
	PUT(b, "text", DIGITS);
	CHECK_EQ(rig(RIG_RESET_EXPANDERS, NULL), 0);
	pump();
	model_interrupt_power(b->model);
	pump_for(10100);
	model_forget_violations(b->model);
	SHOWS(b, DIGITS);
}

/* The cure in safety-design.md, where the expander carries no line that a repaint may move */
TEST_ON(an_expander_with_only_columns_is_mended_by_binding_anew,
	SAMPLES({ "mcp23017", ONE_200X "column=5@mcp23017 ~soc" },
		{ "pca9555", ONE_200X "column=5@pca9555 ~soc" }))
{
	PUT(b, "text", DIGITS);
	CHECK_EQ(rig(RIG_RESET_EXPANDERS, NULL), 0);
	pump_for(50);

	expanders_restart();
	pump_for(1000);
	CHECK(board_bound(b));
	model_forget_violations(b->model);
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, OTHER_DIGITS);
}

/* The model objects to a period of BL below 20 ms. */
TEST_ON(an_led_trigger_toggles_no_bl_quickly,
	SAMPLES({ "hpdl", FULL_2416 "~soc" }, { "dl3416", BARE_2416 "blank ~soc" }))
{
	const char *led = format("/sys/class/leds/%s::backlight", b->name);

	PUT(b, "text", "SLOW");
	CHECK_EQ(shell("cd %s && echo timer >trigger && echo 1 >delay_on && echo 1 >delay_off",
		       led), 0);
	start_filming(b);
	film_until(b, 20);
	CHECK_EQ(shell("echo none >%s/trigger", led), 0);
	for (int i = 3; i < b->pictures; i++)
		CHECK_MIN(b->film[i].ns - b->film[i - 2].ns, 20 * MS);
}
