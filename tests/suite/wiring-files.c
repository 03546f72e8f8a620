// SPDX-License-Identifier: GPL-2.0
/*
 * From a wiring file to the pins. The harness wires a model as a description says,
 * and hpdisp-setup makes the overlay from the file alone. The rig's "soc" stands
 * for a Pi's header.
 */

#include "../harness/samples.h"
#include "wiring-tool.h"

static struct board *wired_board(const char *file, const char *spec)
{
	if (!set_up(file))
		FAIL("%s", tool_messages());
	return bind_overlay(spec);
}

static struct board *check_hello(const char *file, const char *spec)
{
	struct board *b = wired_board(file, spec);

	PUT(b, "text", "HELLO\n");
	SHOWS(b, "HELLO");
	return b;
}

/* The rig's own node makes way for one that a wiring file brings. */
static void disable(const char *path)
{
	overlay_property(path, "status", "disabled", sizeof("disabled"));
}

static const char *example(const char *name)
{
	return read_file(format("/examples/boards/%s.wiring", name));
}

TEST(a_new_file_shows_hello)
{
	CHECK_EQ(shell("hpdisp-setup --new hdsp-2112 >/new.wiring"), 0);
	check_hello(read_file("/new.wiring"),
		    "hdsp-2112 data=8@soc.20 address=5@soc.9 chip-enable@soc.5 write@soc.4 flash@soc.16 reset@soc.17");
}

TEST(five_modules_behind_an_mcp23017)
{
	expanders_start();
	disable("/i2c/gpio@20");
	check_hello(example("roelandr-hpdl-1414-board"),
		    "hpdl-1414 data=7@mcp23017.0 address=2@mcp23017.8 write=5@mcp23017.10");
}

TEST(two_rows_behind_shift_registers)
{
	struct board *b = wired_board(example("sqfmi-hpdl-1414-20x2"),
				      "hpdl-1414 display-height-chars:2 write=10@chain.0 data=7@chain.10 address=2@chain.17 chain/registers-number:3 chain/data@soc.22 chain/clock@soc.23 chain/latch@soc.24 chain/enable@soc.4");

	PUT(b, "text", "HELLO\nTHERE");
	SHOWS(b, "HELLO\nTHERE");
}

TEST(six_modules_behind_a_decoder)
{
	check_hello(example("vin-display-hdsp2112-x6"),
		    "hdsp-2112 data=8@soc.20 address=5@soc.9 select=3@soc.5 avago,select-codes:0,1,2,3,4,5 write@soc.4 flash@soc.16 reset@soc.17");
}

TEST(held_enables_and_a_pwm)
{
	struct board *b = check_hello(example("sdt-board"),
				      "dlr2416 data=7@soc.20 address=2@soc.10 chip-enable=2@soc.4 CE0=low@soc.6 CE1=low@soc.7 write@soc.8 cursor-select@soc.17 cursor-enable@soc.16 clear@soc.27 pwm=400000@soc.12");

	PUT(b, "brightness", "5");
	pump_for(2 * PWM_STOPS_MS);
	CHECK_IN(cell_at(b, 0).permille, 50, 110);
}

TEST(a_switched_supply_and_a_message)
{
	struct board *b = wired_board("part hpdl-1414\nD0..6 GPIO20..26\nA0..1 GPIO12..13\n"
				      "WR GPIO4 GPIO5\nVDD GPIO6\nboot_message HI # 1\nlabel 007",
				      "hpdl-1414 data=7@soc.20 address=2@soc.12 write=2@soc.4 VDD=high@soc.6");

	SHOWS(b, "HI # 1");
	CHECK_STR(get(b, "label"), "007");
	board_unbind(b);
	CHECK_EQ(wire_level(board_wire_of(b, "VDD")), MODEL_LOW);
}
