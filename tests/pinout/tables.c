// SPDX-License-Identifier: GPL-2.0
/* The table of pin-outs, against the drivers' parts and the datasheets' pin lists. */
#include <stdio.h>
#include <string.h>

#include "../../tools/pinout/pinout.h"
#include "../lib/check.h"

TEST(every_part_of_the_drivers_has_pins_if_a_sheet_gives_them)
{
	FILE *parts = popen("grep -hoE '\"[a-z]+,[a-z0-9-]*[0-9][a-z]*\"' drivers/parts/*.c", "r");
	char part[64];
	int count = 0;

	for (; fscanf(parts, " \"%63[^\"]\"", part) == 1; count++) {
		const struct pinout *pinout = pinout_of_part(part);

		context("%s", part);
		CHECK(pinout);
		CHECK(pinout->places || strstr(part, "hcms-292"));
	}
	CHECK_EQ(pclose(parts), 0);
	CHECK_MIN(count, 90);
}

TEST(an_unknown_part_has_none)
{
	CHECK(!pinout_of_part("hdsp-2114"));
	CHECK(!pinout_of_part("hdsp-21120"));
	CHECK(!pinout_of_part(""));
}

/* Each pin's signal, or else where it rests. "-" is no pin, and "." an open one. */
static void check_pins(const char *part, const char *want)
{
	static const char *const rests[] = {
		[PIN_ABSENT] = "-", [PIN_OPEN] = ".", [PIN_GROUND] = "0V", [PIN_3V3] = "3V3",
		[PIN_5V] = "5V",
	};
	const struct pinout *pinout = pinout_of_part(part);
	const char *found = "";

	for (int i = 1; i <= pinout->places; i++) {
		const struct package_pin *pin = &pinout->pins[i];

		found = format("%s %s", found, pin->signal ?: rests[pin->rest]);
	}
	context("%s", part);
	CHECK_STR(found + 1, want);
}

TEST(the_pins_are_those_of_the_sources)
{
	check_pins("hdsp-2112", format("%s %s", "RST FL A0 A1 A2 A3 . . . A4 CLS CLK WR 5V",
				       "0V 0V CE RD D0 D1 - - D2 D3 D4 D5 D6 D7"));
	check_pins("hdsp-2531", format("%s %s", "RST FL A0 A1 A2 A3 - - - A4 CLS CLK WR CE 5V",
				       "0V . 0V RD D0 D1 - - - D2 D3 D4 D5 D6 D7"));
	check_pins("hpdl-1414", "D5 D4 WR A1 A0 5V 0V D0 D1 D2 D3 D6");
	check_pins("hpdl-2416", "CE 0V CLR CUE CU WR A1 A0 5V 0V D0 D1 D2 D3 D6 D5 D4 BL");
	check_pins("dl3416", "5V 5V CE 0V CLR 5V A0 A1 WR CU CUE 0V . BL . D0 D1 D2 D3 D4 D5 D6");
	check_pins("slo2016", "WR A1 A0 5V D0 D1 D2 D3 D4 D5 D6 BL CLR 0V");
	check_pins("hdsp-2002lp", "COL0 COL1 COL2 COL3 COL4 . . VB 5V CLK 0V DIN");
	check_pins("hdsp-0792", "D1 D2 D3 DP LE 0V 5V D0");
	check_pins("5082-7340", "D1 D2 D3 BL LE 0V 5V D0");
	check_pins("hdsp-0883", "PLUS ONE ONE ODP . . 5V MINUS");
	check_pins("til311", "5V D1 D0 DPL LE - 0V BL - DPR - D3 D2 5V");
	check_pins("hcms-3962", ". . 5V DIN RS CLK CE BL 0V 3V3 3V3 RST");
	check_pins("hcms-2975", format("%s %s", "- - 5V - - - 0V - - 5V - - -",
				       "DIN RS - CLK CE BL 0V 3V3 3V3 - RST . ."));
}

TEST(the_header_has_each_gpio_in_its_place)
{
	static const int pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	for (int gpio = 0; gpio < (int)ARRAY_LENGTH(pins); gpio++) {
		CHECK_EQ(header_pin(gpio), pins[gpio]);
		CHECK_EQ(header_gpio(pins[gpio]), gpio);
	}
	CHECK_EQ(header_pin(28), 0);
	CHECK_EQ(header_gpio(0), -1);
	CHECK_EQ(header_gpio(2), -1);
	CHECK_EQ(header_gpio(41), -1);
	CHECK_EQ(header_find("3.3 V"), 1);
	CHECK_EQ(header_find("5 V"), 2);
	CHECK_EQ(header_find("ground"), 6);
}
