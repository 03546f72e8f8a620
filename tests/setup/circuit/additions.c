// SPDX-License-Identifier: GPL-2.0
/* The parts that a wiring gets */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

static const char *net_of(const struct circuit *c, const char *pin)
{
	return pin_at(c, pin)->net ? pin_at(c, pin)->net->name : "open";
}

static const char *driver_of(const struct circuit *c, const char *pin)
{
	const struct leg *leg = pin_at(c, pin)->net->legs;

	return text("%s %s", leg->component->kind, leg->name);
}

static int ohms_at(const struct circuit *c, const char *pin, const char *rail)
{
	return pull_at(c, pin, rail) ? pull_at(c, pin, rail)->ohms : 0;
}

#define HPDL2416	"part hpdl-2416" BUS "|WR GPIO8"

TEST(held_pins_go_to_spare_chip_enables_or_to_terminals)
{
	struct circuit *c = build(HPDL2416 "|CE GPIO4 GPIO5|hold low GPIO6 GPIO7");

	CHECK_STR(driver_of(c, "DS1.CE2"), "header GPIO6");
	CHECK_STR(driver_of(c, "DS2.CE2"), "header GPIO7");

	c = build("part dl3416" BUS "|CE GPIO4|WR GPIO8|hold high GPIO6");
	CHECK(pin_at(c, "DS1.CE2")->net->legs->follows->net == pin_at(c, "J1.GPIO6")->net);
	CHECK_STR(net_of(c, "DS1.CE1"), "5V");

	c = build(HPDL2416 "|CE GPIO4|hold high GPIO6");
	CHECK_STR(driver_of(c, "TP1.1"), "header GPIO6");
	CHECK_STR(net_of(c, "DS1.CE2"), "GND");
}

TEST(over_half_an_ampere_gets_a_supply)
{
	struct circuit *c = build(BUS_211X "|CE GPIO5");

	CHECK_STR(driver_of(c, "DS1.VDD"), "header 5 V");
	c = build(BUS_211X "|CE GPIO5..GPIO8");
	CHECK_STR(driver_of(c, "DS1.VDD"), "supply +");
	CHECK_EQ(part_at(c, "PS1")->amps, 4);
	CHECK_STR(net_of(c, "J1.5 V"), "open");
	CHECK_STR(net_of(c, "J1.ground"), net_of(c, "PS1.-"));
}

TEST(vb_gets_a_resistor_or_a_shifter)
{
	const char *wiring = BUS_200X "|columns-on high|VB GPIO27|columns %d";
	struct circuit *c = build(text(wiring, 8));

	CHECK_EQ(ohms_at(c, "DS1.VB", "GND"), 1000);
	c = build(text(wiring, 12));
	CHECK_STR(driver_of(c, "DS3.VB"), "74hct245 B1");
	CHECK_STR(net_of(c, "U1.DIR"), "5V");
	CHECK_STR(net_of(c, "U1.OE"), "GND");
	CHECK_STR(net_of(c, "U1.A8"), "GND");
	CHECK_EQ(ohms_at(c, "J1.GPIO27", "GND"), 10000);
}

TEST(each_four_modules_get_their_own_switches)
{
	struct circuit *c = build(BUS_200X "|columns-on high|columns 32|fitted column-driver");

	CHECK_EQ(count_of(c, "column-driver"), 2);
	CHECK(pin_at(c, "DS4.COL4")->net == pin_at(c, "A1.OUT5")->net);
	CHECK(pin_at(c, "DS5.COL4")->net == pin_at(c, "A2.OUT5")->net);
	CHECK_EQ(part_at(c, "PS1")->amps, 5);
	CHECK_EQ(count_of(build(BUS_200X "|columns-on high|columns 20"), "pmos"), 10);
}

TEST(read_data_passes_through_a_74lvc245)
{
	const char *wiring = "part hdsp-2112|D0..D6 io.0..6|A0..A4 GPIO9..13|CE GPIO5|WR GPIO4";
	struct circuit *c = build(text("%s|RD GPIO8|chip io mcp23017 i2c=1", wiring));

	CHECK_STR(driver_of(c, "DS1.D0"), "74lvc245 B1");
	CHECK_STR(net_of(c, "U2.VCC"), "3V3");
	CHECK_STR(net_of(c, "U2.DIR"), net_of(c, "DS1.RD"));
	CHECK_EQ(ohms_at(c, "DS1.RD", "3V3"), 10000);
	CHECK_EQ(ohms_at(c, "U2.A8", "GND"), 10000);
	CHECK_EQ(count_of(c, "74hct245"), 0);
}

TEST(parts_that_need_more_than_3_3_v_get_a_shifter)
{
	struct circuit *c = build("part 5082-7340" NIBBLE "|LE GPIO4..GPIO7|PWM GPIO12");

	CHECK_STR(driver_of(c, "DS2.BL"), "74hct245 B1");
	CHECK_STR(driver_of(c, "DS3.BL"), "74hct245 B2");
	CHECK_EQ(count_of(build("part dl1414" BUS "|WR GPIO4"), "74hct245"), 2);
	CHECK_EQ(count_of(build("part hpdl-1414" BUS "|WR GPIO4"), "74hct245"), 0);
	c = build("part til311" NIBBLE "|LE GPIO4|DPL GPIO24");
	CHECK_EQ(pin_at(c, "DS1.DPL")->net->legs->component->ohms, 680);
	CHECK_EQ(count_of(c, "74hct245"), 1);
}

TEST(a_74hct595_runs_on_5_v_and_is_the_shifter)
{
	const char *wiring = "part dl1414|D0..D6 sr.0..6|A0..A1 sr.8..9|WR sr.10";
	struct circuit *c = build(text("%s|chip sr 74hct595 count=2 spi=0.0", wiring));

	CHECK_STR(driver_of(c, "DS1.D0"), "74hct595 QA");
	CHECK_STR(net_of(c, "U2.VCC"), "5V");
	CHECK_EQ(count_of(c, "74hct245"), 0);

	c = build("part hcms-2912|DIN GPIO20|CLK GPIO21|CE GPIO4|RS sr.0|chip sr 74hct595 spi=0.0");
	CHECK_STR(driver_of(c, "DS1.RS"), "74lvc245 B1");
}

TEST(an_enable_is_pulled_off_and_the_strobes_behind_it_high)
{
	const char *wiring = "part hpdl-1414" BUS "|WR sr.0|chip sr %s spi=0.0 enable=GPIO5";
	struct circuit *c = build(text(wiring, "74hc595"));

	CHECK_EQ(ohms_at(c, "U1.OE", "3V3"), 10000);
	CHECK_EQ(ohms_at(c, "DS1.WR", "3V3"), 10000);
	c = build(text(wiring, "74hc4094"));
	CHECK_EQ(ohms_at(c, "U1.OE", "GND"), 10000);
}

TEST(rst_is_pulled_down_unless_its_source_is_too_weak)
{
	CHECK_EQ(ohms_at(build(BUS_211X "|CE GPIO5|RST GPIO17"), "DS1.RST", "GND"), 4700);
	CHECK(!count_of(build(BUS_211X "|CE GPIO5|RST io.0|chip io pcf8575 i2c=1"), "resistor"));
}

TEST(vdd_switches_the_leds_of_an_hcms)
{
	struct circuit *c = build("part hcms-2912|spi 0.0|RS GPIO25|VDD GPIO17");

	CHECK_STR(driver_of(c, "DS1.VLED"), "pmos D");
	CHECK_STR(net_of(c, "DS1.VLOGIC"), "3V3");
}

TEST(the_chain_of_two_row_packages_starts_at_the_lower_right)
{
	struct circuit *c = build("part hcms-2921|spi 0.0|RS GPIO25|columns 16");

	CHECK_STR(driver_of(c, "DS2.DIN2"), "header GPIO10");
	CHECK(pin_at(c, "DS1.DIN2")->net == pin_at(c, "DS2.DOUT2")->net);
	CHECK(pin_at(c, "DS2.DIN")->net == pin_at(c, "DS1.DOUT2")->net);
	CHECK(pin_at(c, "DS1.DIN")->net == pin_at(c, "DS2.DOUT")->net);
	CHECK_EQ(pin_at(c, "DS1.DIN")->number, 0);
}

TEST(the_decoder_fits_the_lines_and_the_codes)
{
	const char *wiring = "part hpdl-2416" BUS "|WR GPIO4|SELECT GPIO16..GPIO19|codes 1 %s";
	struct circuit *c = build(text(wiring, "9"));

	CHECK_STR(driver_of(c, "DS2.CE"), "74hc42 Y9");
	c = build(text(wiring, "10|CE !GPIO5"));
	CHECK_EQ(count_of(c, "74hc138"), 3);
	CHECK(pin_at(c, "DS2.CE")->net == pin_at(c, "U3.Y2")->net);
	CHECK(pin_at(c, "U3.G2A")->net == pin_at(c, "U1.Y1")->net);
	CHECK_STR(driver_of(c, "U1.A"), "header GPIO19");
	CHECK_STR(driver_of(c, "U3.C"), "header GPIO18");
	CHECK_STR(driver_of(c, "U1.G1"), "header GPIO5");
	CHECK_STR(net_of(c, "U1.B"), "GND");
	CHECK_STR(net_of(c, "U3.G1"), "3V3");

	c = build("part hpdl-1414" BUS "|WR GPIO4|SELECT GPIO16|codes 0 1|decoder 74hct42");
	CHECK_STR(driver_of(c, "U1.D"), "header GPIO4");
	CHECK_STR(net_of(c, "U1.VCC"), "5V");
}

/* The values are for pins 1, 2, 3, 4 and 8. */
TEST(the_over_range_cell_matches_its_digits)
{
	static const char *const cells[][2] = {
		{ "hdsp-0781", "hdsp-0783 300 200 1300 1300 300" },
		{ "hdsp-0791", "hdsp-0783 100 68 470 470 100" },
		{ "hdsp-0884", "hdsp-0883 100 68 470 470 100" },
		{ "hdsp-0981", "hdsp-0983 100 68 470 470 100" },
		{ "5082-7300", "5082-7304 150 100 560 560 150" },
	};
	const char *signals = "LE GPIO4|PLUS GPIO16|MINUS GPIO17|ONE GPIO18|ODP GPIO19";

	for (int i = 0; i < COUNT(cells); i++) {
		struct circuit *c = build(text("part %s" NIBBLE "|%s", cells[i][0], signals));
		const char *found = part_at(c, "DS0")->kind;

		for (struct leg *leg = part_at(c, "DS0")->legs; leg->name; leg++)
			if (leg->input)
				found = text("%s %g", found, leg->net->legs->component->ohms);
		CHECK_STR(found, cells[i][1]);
		CHECK_EQ(count_of(c, "npn"), 4);
	}
}

/* At 5.25 V, with 0.1 V across the transistor, and each LED 0.1 V under its typical drop */
TEST(no_led_of_an_over_range_cell_takes_over_10_ma)
{
	static const struct {
		const char *digits;
		double led_volts;
	} cells[] = {
		{ "hdsp-0781", 1.6 }, { "hdsp-0791", 1.75 }, { "hdsp-0881", 1.9 },
		{ "hdsp-0981", 1.85 }, { "5082-7300", 1.6 },
	};
	static const int strings[] = { [1] = 2, [2] = 3, [3] = 1, [4] = 1, [8] = 2 };
	const char *signals = "LE GPIO4|PLUS GPIO16|MINUS GPIO17|ONE GPIO18|ODP GPIO19";

	for (int i = 0; i < COUNT(cells); i++) {
		struct circuit *c = build(text("part %s" NIBBLE "|%s", cells[i].digits, signals));
		int within = 0;

		for (struct leg *leg = part_at(c, "DS0")->legs; leg->name; leg++) {
			int count = strings[leg->number];
			double volts = 5.15 - (count > 1 ? 2 : 1) * (cells[i].led_volts - 0.1);

			if (count)
				within += volts / leg->net->legs->component->ohms / count <= 0.01;
		}
		CHECK_EQ(within, 5);
	}
}

static double spice_value(const char *word)
{
	const char *prefixes = "num.k";
	char *prefix;
	double value = strtod(word, &prefix) / 1e9;

	for (const char *at = prefixes; *at != (*prefix ?: '.'); at++)
		value *= 1000;
	return value;
}

/* The net of the first channel that has this name in the netlist */
static struct net *spice_net(const struct circuit *inside, const char *name)
{
	static const char *const shared[][2] = {
		{ "0", "GND" }, { "supply", "VCOL" }, { "pi", "3V3" }, { "reference", "REFERENCE" },
		{ "enable", "ENABLE" },
	};

	for (int i = 0; i < COUNT(shared); i++)
		if (same(name, shared[i][0]))
			return net_called(inside, shared[i][1]);
	return net_called(inside, text("%s1", name));
}

static bool has_between(const struct net *a, const struct net *b, const char *value)
{
	for (struct leg *leg = a->legs; leg; leg = leg->next)
		if (leg->component->role >= ROLE_RESISTOR && far_leg(leg)->net == b &&
		    starts_with(leg->component->value, value))
			return true;
	return false;
}

TEST(the_column_driver_is_the_one_that_is_simulated)
{
	static const char *const pins[][5] = {
		{ "XU1", "A1.U1", "1A", "1B", "1Y" }, { "XU2", "A1.U3", "1IN+", "1IN-", "1OUT" },
		{ "MQ1", "A1.Q1", "D", "G", "S" },
	};
	const struct circuit *c = build(BUS_200X "|columns-on high|fitted column-driver");
	const struct circuit *inside = part_at(c, "A1")->inside;
	FILE *netlist = fopen("tests/circuit/driver.cir", "r");
	char line[128], name[16], words[3][16];
	int found = 0;

	while (fgets(line, sizeof(line), netlist)) {
		if (sscanf(line, "%15s %15s %15s %15s", name, words[0], words[1], words[2]) < 4)
			continue;
		context("%s", line);
		if (strchr("RC", *name)) {
			CHECK(has_between(spice_net(inside, words[0]), spice_net(inside, words[1]),
					  quantity(spice_value(words[2]),
						   *name == 'R' ? "Ω" : "F")));
			found++;
		}
		for (int i = 0; i < COUNT(pins); i++)
			for (int j = 0; j < 3 && same(name, pins[i][0]); j++, found++)
				CHECK(leg_find(part_at(inside, pins[i][1]), pins[i][2 + j])->net ==
				      spice_net(inside, words[j]));
	}
	CHECK_EQ(found, 13 + 9);
	CHECK_EQ(count_of(inside, "resistor"), 5 * 5 + 3);
}
