// SPDX-License-Identifier: GPL-2.0
/* Modules behind a decoder, and what its glitches do to them */
#include "bench.h"

#define THREE_MODULES	.modules = 3, .starts_blank = true, .decoder = { 3, { 4, 1, 5 } }

MODEL_TEST(the_enable_strobes_the_module_of_the_code)
{
	START("D=41 A=0 S=1 WR=1", .part = "hpdl-1414", THREE_MODULES);
	play("WR=0 +130 WR=1 +70 S=4,D=42 WR=0 +130 WR=1 +70 S=0,D=43 WR=0 +130 WR=1");
	CHECK_STR(seen(), "   B   A    ");

	START("D=7 S=5 LE=1", .part = "hdsp-0781", THREE_MODULES);
	play("LE=0 +100 LE=1");
	CHECK_STR(seen(), "  7");
	CHECK_EQ(model_connect(bench.model, "LE0", MODEL_HIGH), -1);
	CHECK_EQ(model_connect(bench.model, "SELECT3", MODEL_HIGH), -1);
}

MODEL_TEST(a_code_that_moves_under_the_enable_strobes_those_in_between)
{
	START("D=7 S=0 LE=0", .part = "hdsp-0781", THREE_MODULES);
	play("S=3");
	CHECK_STR(seen(), " 7 ");
	CHECK_STR(broken(), "t_W");
}

MODEL_TEST(so_does_one_that_moves_with_the_enable)
{
	START("D=7 S=1 LE=1", .part = "hdsp-0781", THREE_MODULES);
	play("S=3,LE=0");
	CHECK_STR(seen(), " 7 ");
	CHECK_STR(broken(), "t_W");
	play("+100 S=7,LE=1 S=0 S=7");
	CHECK_STR(broken(), "");
	play("LE=0 S=4,LE=1");
	CHECK_STR(seen(), "777");
	CHECK_STR(broken(), "t_W t_W");
}

MODEL_TEST(a_2416_ignores_glitches_while_wr_is_high)
{
	START("D=41 A=0 S=0 WR=1", .part = "dl2416t", THREE_MODULES);
	play("S=7,A=1 S=0 S=4 +10 WR=0 +90 WR=1");
	CHECK_STR(seen(), "  A         ");
	CHECK_STR(broken(), "");
	play("+50 S=0 WR=0 S=3");
	CHECK_STR(broken(), "t_CES t_CEH");
}

MODEL_TEST(a_211x_ignores_them_while_the_address_is_steady)
{
	START("D=41 A=18 S=2 WR=1", .part = "hdsp-2112", THREE_MODULES);
	play("S=5 WR=0 +140 WR=1 S=2 +20 A=19");
	CHECK_EQ(cell(16).ch, 'A');
	CHECK_EQ(stats()->writes, 1);
	CHECK_MIN(stats()->stray_selects, 4);
	CHECK_STR(broken(), "");

	play("S=3 S=0");
	CHECK_STR(broken(), "t_ACS");
	play("A=18");
	CHECK_STR(broken(), "t_ACH");
}

MODEL_TEST(no_glitch_may_reach_a_211x_that_is_busy)
{
	START("D=80 A=10 S=0 WR=1", .part = "hdsp-2112", THREE_MODULES);
	play("S=1 WR=0 +140 WR=1 S=0 ~109999 S=3");
	CHECK_STR(broken(), "busy-clear");
	play("~1 S=0");
}

MODEL_TEST(impossible_ones_are_refused)
{
	static const struct model_config configs[] = {
		{ .part = "hdsp-2112", .modules = 2, .decoder = { 1, { 0, 2 } } },
		{ .part = "hdsp-2112", .modules = 1, .decoder = { MODEL_MAX_SELECT + 1, { 0 } } },
		{ .part = "hcms-2902", .modules = 1, .decoder = { 1, { 0 } } },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(configs); i++)
		CHECK(!model_new(&configs[i]));
}
