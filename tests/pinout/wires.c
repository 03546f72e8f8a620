// SPDX-License-Identifier: GPL-2.0
/* What an owner is told to solder. */
#include <string.h>

#include "../../tools/pinout/wires.h"
#include "../lib/check.h"

static struct wire_list list;

static void begin(const char *part, int modules)
{
	wires_free(&list);
	list = (struct wire_list){ .part = part, .modules = modules };
}

static void line(const char *name, const char *signal, int module)
{
	wires_to_display(&list, (struct wire_end){ .name = name }, signal, module, NULL);
}

/* Completes the list, and gives a line "SOURCE > PARTS > TARGET" for each wire. */
static const char *listing(void)
{
	const char *text = "\n";
	char target[128];

	wires_complete(&list);
	for (const struct wire *w = list.wires; w < list.wires + list.count; w++) {
		if (w->from.device)
			text = format("%s%s: ", text, w->from.device);
		text = format("%s%s > ", text, w->from.name);
		if (w->through)
			text = format("%s%s > ", text, w->through);
		text = format("%s%s\n", text, wires_target(&list, w, target, sizeof(target)));
	}
	return text;
}

static const char *picture(void)
{
	static char *bytes;
	size_t size;
	FILE *out = open_memstream(&bytes, &size);

	wires_complete(&list);
	wires_draw(out, &list);
	CHECK_EQ(fclose(out), 0);
	return bytes;
}

TEST(a_pin_with_no_line_is_tied_to_its_harmless_level)
{
	const char *text;

	begin("hdsp-2112", 1);
	CHECK_HAS(listing(), "\n5 V > pin 18 (RD)\n");
	begin("dl2416t", 1);
	CHECK_HAS(listing(), "\nground > pin 4 (CUE)\n");
	begin("hdsp-2112", 1);
	line("GPIO8", "RD", 0);
	text = listing();
	CHECK_HAS(text, "\nGPIO8 > pin 18 (RD)\n");
	CHECK(!strstr(text, "5 V > pin 18"));
}

TEST(a_point_on_one_digit_is_tied_on_the_others_alone)
{
	const char *text;

	begin("hdsp-0781", 3);
	line("GPIO24", "DP", 2);
	text = listing();
	CHECK_HAS(text, "\n5 V > pin 4 (point) of module 1\n5 V > pin 4 (point) of module 3\n");
	CHECK(!strstr(text, "5 V > pin 4 (point) of module 2"));
	CHECK(!strstr(text, "5 V > pin 4 (point) of every"));
}

TEST(each_bare_led_has_a_resistor_of_its_own)
{
	const char *text;

	begin("hdsp-0781", 1);
	line("GPIO18", "ONE", 0);
	text = listing();
	CHECK_HAS(text, "\nGPIO18 > NPN, then its own R2 > pin 2 (one) of the over-range cell\n");
	CHECK_HAS(text, "\nGPIO18 > NPN, then its own R1 > pin 3 (one) of the over-range cell\n");
	CHECK_HAS(text, "\n5 V > pin 7 (VCC) of the over-range cell\n");
	CHECK_HAS(text, "\nground > the emitter of each NPN\n");
	begin("til311", 1);
	line("GPIO24", "DP", 0);
	CHECK_HAS(listing(), "\nGPIO24 > 5 V buffer, then 680 Ω > pin 10 (right point)\n");
}

TEST(the_columns_current_stays_off_the_board)
{
	const char *text;

	begin("hdsp-2002lp", 1);
	wires_to_display(&list, (struct wire_end){ .name = "GPIO22" }, "COL0", 0, "inverter");
	text = listing();
	CHECK_HAS(text, "\nGPIO22 > inverter, column switch > pin 1 (column 1)\n");
	CHECK_HAS(text, "\nthe column supply: ground > pin 11 (GND)\n");
	CHECK_HAS(text, "\nground > ground of the column supply\n");
	CHECK(!strstr(text, "\nground > pin 11"));
}

TEST(data_enters_a_chain_at_the_end_that_its_family_has)
{
	const char *text;

	begin("hdsp-2002lp", 3);
	line("GPIO10", "DIN", 0);
	text = listing();
	CHECK_HAS(text, "\nGPIO10 > pin 12 (DIN) of module 1\n");
	CHECK_HAS(text, "\neach module: DOUT > pin 12 (DIN) of the module after it\n");
	CHECK(wires_reach(&list, 7));
	begin("hcms-2912", 3);
	line("GPIO10", "DIN", 0);
	text = listing();
	CHECK_HAS(text, "\nGPIO10 > pin 14 (DIN) of module 3\n");
	CHECK_HAS(text, "\neach module: DOUT > pin 14 (DIN) of the module before it\n");
}

TEST(no_number_is_guessed_for_a_part_without_a_pin_out)
{
	begin("hcms-2921", 1);
	line("GPIO11", "CLK", 0);
	CHECK_STR(listing(), "\nGPIO11 > CLK\n");
	CHECK_HAS(picture(), "No datasheet");
}

TEST(a_picture_has_every_wire_of_a_chip_and_of_another_board)
{
	struct wire_end port = { .device = "<io> & co", .name = "GPA0" };
	struct wire bus = { { .name = "GPIO2" }, { .device = port.device, .name = "SDA" }, NULL };
	const char *svg;

	begin("hpdl-1414", 2);
	list.board = "Rock Pi";
	wires_add(&list, bus);
	wires_to_display(&list, port, "D0", 0, NULL);
	line("PA6", "WR", 2);
	svg = picture();
	CHECK_HAS(svg, ">From Rock Pi<");
	CHECK_HAS(svg, ">GPIO2<");
	CHECK_HAS(svg, ">From &#60;io&#62; &#38; co<");
	CHECK_HAS(svg, ">pin 8 (D0) of every module<");
	CHECK_HAS(svg, ">pin 3 (WR) of module 2<");
	CHECK_HAS(svg, ">pin 6 (VDD) of every module<");
	CHECK(!strstr(svg, "Raspberry"));
}
