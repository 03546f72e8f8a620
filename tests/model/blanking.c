// SPDX-License-Identifier: GPL-2.0
/* PWM on a blanking pin */
#include "bench.h"

static void pulse(int lit_level, int lit_ns, int period_ns, int cycles)
{
	while (cycles--)
		play("BL=%d ~%d BL=%d ~%d", lit_level, lit_ns, !lit_level, period_ns - lit_ns);
}

MODEL_TEST(the_eye_sees_the_duty_until_the_pin_stands_still)
{
	START("D=a LE0=0 BL=1", .part = "til311", .modules = 1, .dimmed = true);
	pulse(0, 250000, 1000000, 5);
	CHECK_STR(seen(), "A");
	CHECK_EQ(cell(0).permille, 250);
	CHECK_EQ(stats()->pwm_cycles, 4);
	CHECK_EQ(stats()->pwm_sum_ns, 4000000);
	CHECK_EQ(stats()->pwm_lit_ns, 1000000);

	play("~10000000");
	CHECK_STR(seen(), " ");
	pulse(0, 1000, 1000000, 2);
	CHECK_EQ(cell(0).permille, 1);
	play("BL=0 ~10000000");
	CHECK_EQ(cell(0).permille, 1000);
}

MODEL_TEST(the_duty_multiplies_the_level_of_an_hdlx)
{
	START(PINS_2416, .part = "hdlg-2416", .modules = 2, .starts_blank = true, .dimmed = true);
	play("CU=0,D=8,CE0=0 +10 WR=0 +75 WR=1");
	pulse(1, 50000, 100000, 200);
	CHECK_EQ(cell(0).permille, 300);
	CHECK_EQ(cell(4).permille, 500);
}

MODEL_TEST(parts_without_a_sheet_need_2500_hz)
{
	for (int late = 0; late < 2; late++) {
		START(PINS_2016, .part = "slo2016", .modules = 2, .dimmed = true);
		pulse(1, 1000, 400000 + late, 200);
		CHECK_STR(broken(), late ? "f_BL" : "");
	}
}
