// SPDX-License-Identifier: GPL-2.0
/* Dimming through the blanking input, by the kernel's pwm-gpio */

#include "../harness/samples.h"
#include "../harness/spec.h"

#define HEX		HEX_078X "pwm=1000000 ~soc "
#define DL2416T		"siemens,dl2416t" LINES_2416 "pwm=400000 ~soc "
#define HDLX		FULL_HDLX "blank=0 pwm=100000 ~soc "

static struct board *dimmed(const char *spec)
{
	struct board *b = board("%s", spec);

	PUT(b, "text", DIGITS);
	return b;
}

static void shows(struct board *b, const char *text)
{
	pump_for(PWM_STOPS_MS);
	SHOWS(b, text);
}

/* The share of the time that is lit, per mille */
static int duty_of(struct board *b, s64 period_ns)
{
	const struct model_stats *stats = model_stats(b->model);

	start_counting(b);
	pump_for(8 * period_ns / MS + 2);
	CHECK_MIN(stats->pwm_cycles, 4);
	if (timing_matters())
		CHECK_IN(stats->pwm_sum_ns / stats->pwm_cycles, period_ns * 99 / 100,
			 period_ns * 101 / 100);
	return 1000 * stats->pwm_lit_ns / stats->pwm_sum_ns;
}

/* CIE lightness is 116 times the cube root of the light, less 16, or else linear near black. */
static int even_step(int level)
{
	double lightness = 100.0 * level / 15, root = (lightness + 16) / 116;

	return 1000 * (lightness > 8 ? root * root * root : lightness / 903.3) + 0.5;
}

static void check_levels(struct board *b, s64 period_ns)
{
	/* pwm-gpio's edges come from timer interrupts. */
	int error = 2 + 1000 * 3 * US / period_ns;

	CHECK_EQ(get_int(b, "max_brightness"), 15);
	shows(b, DIGITS);
	CHECK_EQ(cell_at(b, 0).permille, 1000);

	for (int level = 14; level > 0; level--) {
		int duty;

		context("level %d", level);
		PUT(b, "brightness", format("%d", level));
		duty = duty_of(b, period_ns);
		if (timing_matters())
			CHECK_IN(duty, even_step(level) - error, even_step(level) + error);
		SHOWS(b, DIGITS);
	}
	PUT(b, "brightness", "0");
	shows(b, "");
	CHECK_EQ(try_put(b, "brightness", "16"), EINVAL);
}

TEST(fifteen_even_levels_on_hexadecimal_digits)
{
	check_levels(dimmed(HEX), 1 * MS);
}

TEST(fifteen_even_levels_on_a_dl2416t)
{
	check_levels(dimmed(DL2416T), 400 * US);
}

TEST(fifteen_even_levels_on_an_hdlx)
{
	check_levels(dimmed(HDLX), 100 * US);
}

TEST(an_hdlu_is_at_its_brightest_under_the_pwm)
{
	struct board *b = dimmed("avago,hdlu-2416" LINES_2416 "cursor-select pwm=100000 ~soc");

	shows(b, DIGITS);
	CHECK_EQ(cell_at(b, 0).permille, 600);
}

TEST(a_til311_goes_dark_with_its_points)
{
	struct board *b = dimmed(TIL311 "dp=4 pwm=1000000 ~soc");

	PUT(b, "text", "12.34");
	shows(b, "12.34");
	PUT(b, "brightness", "0");
	shows(b, "");
	PUT(b, "brightness", "8");
	shows(b, "12.34");
	PUT(b, "text", "\n");
	shows(b, "");
}

static void check_blinks(struct board *b)
{
	PUT(b, "brightness", "8");
	start_counting(b);
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xf);
	PUT(b, "blink", "0");
	shows(b, DIGITS);
	CHECK_EQ(model_stats(b->model)->writes, 0);
	board_remove(b);
}

TEST(blinking_stops_the_pwm_and_writes_no_cell)
{
	check_blinks(dimmed(HEX));
	check_blinks(dimmed(DL2416T));
}

/* The HDLx's own way to flash would leave the steady cells at full brightness. */
TEST(steady_cells_stay_dim_while_others_flash)
{
	struct board *b = dimmed(HDLX);

	PUT(b, "brightness", "8");
	PUT(b, "flash", "1");
	for (int i = 0; i < 4; i++) {
		pump_for(130);
		if (timing_matters())
			CHECK_IN(cell_at(b, 0).permille, 150, 280);
	}
	CHECK_EQ(flashing_cells(b), 0x2);
}

TEST(the_led_device_follows)
{
	struct board *b = dimmed(DL2416T);
	const char *led = format("/sys/class/leds/%s::backlight", b->name);
	/* Under PREEMPT_RT any task can delay pwm-gpio's timer. The next level is 95 away. */
	int duty, error = kernel_is_rt() ? 45 : 10;

	CHECK_STR(read_file(format("%s/max_brightness", led)), "15");
	CHECK_EQ(write_file(format("%s/brightness", led), "11", 2), 0);
	pump_for(20);
	CHECK_EQ(get_int(b, "brightness"), 11);
	duty = duty_of(b, 400 * US);
	if (timing_matters())
		CHECK_IN(duty, even_step(11) - error, even_step(11) + error);
}

/* The model objects to a pin that is high without its supply. */
static void check_sleeps(struct board *b)
{
	PUT(b, "brightness", "8");
	start_counting(b);
	suspend();
	shows(b, DIGITS);
	CHECK_EQ(pin_counts.power_cuts, 1);
	CHECK_IN(duty_of(b, board_is(b, MODEL_078X) ? 1 * MS : 400 * US), 150, 280);

	board_unbind(b);
	CHECK_EQ(wire_level(board_wire_of(b, "BL")), MODEL_LOW);
	CHECK_EQ(board_bind(b), 0);
	shows(b, "");
}

TEST(the_pin_follows_the_supply_of_digits)
{
	check_sleeps(dimmed(HEX "vdd@switched"));
}

TEST(the_pin_follows_the_supply_of_a_dl2416t)
{
	check_sleeps(dimmed(DL2416T "vdd@switched"));
}

TEST_ON(a_period_that_software_cannot_keep_is_lengthened,
	SAMPLES({ "hex", HEX "pwm=1000" }, { "dl2416t", DL2416T "pwm=5000" },
		{ "hdlx", HDLX "pwm=99000" }))
{
	struct board *neighbour;

	LOGGED("pwm-gpio cannot keep a period of");
	neighbour = board(FULL_200X "~soc2");
	PUT(neighbour, "text", "NEXT");
	PUT(b, "text", DIGITS);
	start_counting(neighbour);
	for (int level = 1; level < 15; level += 6) {
		PUT(b, "brightness", format("%d", level));
		duty_of(b, 100 * US);
		SHOWS(neighbour, "NEXT");
	}
	if (timing_matters())
		CHECK_MAX(model_stats(neighbour->model)->on_max_ns, 2100 * US);
}

static struct board *on_a_strict_pwm(const char *words)
{
	struct provider *pwm = provider_new("/", "strict-pwm");

	if (access("/sys/module/strict_pwm", F_OK))
		CHECK_EQ(shell("insmod /modules/strict-pwm.ko"), 0);
	set_string(provider_property(pwm, "compatible"), "test,strict-pwm");
	add_number(provider_property(pwm, "#pwm-cells"), 3);
	return dimmed(format("siemens,dl2416t" LINES_2416 "pwms:%u,0,1000,0 %s ~soc",
			     pwm->placeholder, words));
}

/* Such a PWM keeps its node's short period, too. */
static void check_disabled_for_suspends(struct board *b)
{
	suspend();
	CHECK_HAS(read_file("/sys/kernel/debug/pwm"), "enabled period: 1000 ns duty: 1000 ns");
	board_unbind(b);
	suspend();
}

TEST(a_controller_that_must_be_disabled_can_suspend)
{
	check_disabled_for_suspends(on_a_strict_pwm(""));
}

TEST(a_controller_that_must_be_disabled_can_suspend_with_the_supply)
{
	check_disabled_for_suspends(on_a_strict_pwm("vdd@switched"));
}

TEST_ON(digits_stay_dark_while_the_pwm_is_disabled, ONE(HEX))
{
	PUT(b, "text", DIGITS);
	PUT(b, "brightness", "8");
	start_counting(b);
	suspend();
	pump();
	CHECK_MIN(pin_counts.longest_quiet_ns, 900 * MS);
	CHECK(!pin_counts.lit_while_quiet);
	shows(b, DIGITS);
	board_unbind(b);
	shows(b, "");
}

static void rebind(const char *driver, const char *device)
{
	CHECK_EQ(shell("cd /sys/bus/platform/drivers/%s && d=$(echo %s) && %s", driver, device,
		       "echo $d >unbind && echo $d >bind"), 0);
}

TEST_ON(it_dims_again_after_what_is_under_it_was_unbound, ONE(HEX "pwm=1000000@soc2"))
{
	for (int round = 0; round < 4; round++) {
		int duty;

		if (round % 2)
			rebind("pwm-gpio", "pwm-*");
		else
			rebind("rig-gpio", "soc2");
		pump_for(100);
		board_bring_back(b);

		PUT(b, "text", DIGITS);
		PUT(b, "brightness", "8");
		duty = duty_of(b, 1 * MS);
		if (timing_matters())
			CHECK_IN(duty, even_step(8) - 5, even_step(8) + 5);
		SHOWS(b, DIGITS);
	}
}

static void check_refused(const char *spec, const char *expected)
{
	struct board *b = board_wire(spec);

	kernel_log();
	board_apply(b);
	pump_for(50);
	CHECK_EQ(count_lines_with(kernel_log(), expected), 1);
	CHECK(!board_bound(b));
	board_remove(b);
}

TEST(a_period_longer_than_the_sheet_allows_is_refused)
{
	check_refused(DL2416T "pwm=400001", "pwms: expected a period of 1000 to 400000 ns");
	check_refused(HDLX "pwm=100001", "pwms: expected a period of 1000 to 100000 ns");
	check_refused(HEX "pwm=20000001", "pwms: expected a period of 1000 to 20000000 ns");
}
