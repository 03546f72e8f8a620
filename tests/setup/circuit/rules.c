// SPDX-License-Identifier: GPL-2.0
/* Each rule, broken in a circuit that was safe */

#include "bench.h"

#define HPDL1414	"part hpdl-1414" BUS "|WR GPIO16"
#define DL2416T		"part dl2416t" BUS "|WR GPIO17"
#define REGISTER	"chip sr 74hc595 data=GPIO17 clock=GPIO18 latch=GPIO19"
#define READ_211X	BUS_211X "|RD GPIO8|fitted level-shifter"

#define CHECK_BREAKS(c, which)	CHECK_EQ(circuit_judge(c).rule, which)

static struct leg *lift(struct leg *leg)
{
	struct leg **link = leg->net ? &leg->net->legs : NULL;

	while (link && *link != leg)
		link = &(*link)->next;
	if (link)
		*link = leg->next;
	leg->next = NULL;
	leg->net = NULL;
	return leg;
}

static void move(struct circuit *c, const char *pin, struct net *net)
{
	join(net, lift(pin_at(c, pin)));
}

static void take_out(struct component *resistor)
{
	lift(&resistor->legs[0]);
	lift(&resistor->legs[1]);
}

/* Takes the buffer out of the line to @pin. */
static void bypass(struct circuit *c, const char *pin)
{
	const struct leg *buffer = pin_at(c, pin)->net->legs;

	while (buffer->next)
		join(buffer->follows->net, lift(buffer->next));
}

TEST(a_gpio_meets_a_supply)
{
	struct circuit *c = build(HPDL1414);

	move(c, "J1.GPIO6", net_called(c, "5V"));
	CHECK_BREAKS(c, RULE_SUPPLY);
	move(c, "J1.GPIO6", net_called(c, "GND"));
	CHECK_BREAKS(c, RULE_SUPPLY);
}

TEST(the_header_meets_another_supply)
{
	struct circuit *c = build(BUS_211X "|CE GPIO5 GPIO6");

	move(c, "J1.5 V", net_called(c, "5V"));
	CHECK_BREAKS(c, RULE_SUPPLY);
}

TEST(a_pin_is_on_two_nets)
{
	struct circuit *c = build(HPDL1414);

	join(net_called(c, "D1"), pin_at(c, "DS1.D0"));
	CHECK_BREAKS(c, RULE_ONE_NET);
}

TEST(an_input_is_open)
{
	static const char *const pins[] = {
		"DS1.A0", "DS1.VDD", "DS1.GND", "U1.DIR", "U1.OE", "U2.A8", "J1.GPIO20",
	};

	for (int i = 0; i < COUNT(pins); i++) {
		struct circuit *c = build(HPDL1414 "|fitted level-shifter");

		lift(pin_at(c, pins[i]));
		context("%s", pins[i]);
		CHECK_BREAKS(c, RULE_OPEN);
	}
}

TEST(a_display_drives_5_v_into_the_board)
{
	struct circuit *c = build(BUS_211X "|CE GPIO5");

	move(c, "DS1.RD", net_called(c, "GND"));
	CHECK_BREAKS(c, RULE_RATING);
}

TEST(a_shifter_on_5_v_is_turned_round)
{
	struct circuit *c = build(READ_211X "|CE GPIO5");

	part_at(c, "U1")->rail = net_called(c, "5V");
	CHECK_BREAKS(c, RULE_RATING);
}

TEST(the_columns_get_5_v)
{
	struct circuit *c = build(BUS_200X "|columns-on high");

	net_called(c, "VCOL")->volts = 5;
	CHECK_BREAKS(c, RULE_RATING);
}

TEST(an_input_is_tied_above_its_supply)
{
	struct circuit *c = build("part hcms-2912|spi 0.0|RS GPIO25");

	move(c, "DS1.SEL", net_called(c, "5V"));
	CHECK_BREAKS(c, RULE_RATING);
}

TEST(a_line_feeds_a_display_that_is_switched_off)
{
	struct circuit *c = build(HPDL1414 "|VDD GPIO17");

	bypass(c, "DS1.WR");
	CHECK_BREAKS(c, RULE_RATING);
}

TEST(a_high_is_too_low)
{
	struct circuit *c = build("part dl1414" BUS "|WR GPIO4");

	bypass(c, "DS1.D0");
	CHECK_BREAKS(c, RULE_LEVEL);
}

TEST(a_low_is_too_high)
{
	struct circuit *c = build("part hcms-2912|spi 0.0|RS GPIO25");

	resistor_add(c, 680, net_called(c, "RS"), net_called(c, "3V3"), "");
	CHECK_BREAKS(c, RULE_LEVEL);
}

TEST(a_gpio_sinks_eight_digits)
{
	struct circuit *c = build("part hdsp-0791" NIBBLE "|LE GPIO4..GPIO11");
	struct net *second = pin_at(c, "DS8.D0")->net;

	bypass(c, "DS1.D0");
	bypass(c, "DS8.D0");
	CHECK(!second->legs->next);
	CHECK_BREAKS(c, RULE_PIN_CURRENT);
}

TEST(a_base_is_straight_on_a_gpio)
{
	struct circuit *c = build("part hdsp-0783|MINUS GPIO17");

	take_out(part_at(c, "R1"));
	move(c, "Q1.B", pin_at(c, "J1.GPIO17")->net);
	CHECK_BREAKS(c, RULE_PIN_CURRENT);
}

TEST(two_pins_of_leds_share_a_resistor)
{
	struct circuit *c = build("part hdsp-0783|ONE GPIO17");
	struct leg *single = &part_at(c, "DS1")->legs[2];

	join(pin_at(c, "DS1.ONE")->net, lift(single));
	CHECK_BREAKS(c, RULE_PIN_CURRENT);
}

TEST(one_column_driver_serves_five_modules)
{
	struct circuit *c = build(BUS_200X "|columns-on high|columns 20|fitted column-driver");

	move(c, "DS5.COL0", pin_at(c, "DS1.COL0")->net);
	CHECK_BREAKS(c, RULE_PIN_CURRENT);
}

TEST(the_header_s_pins_carry_too_much_together)
{
	struct circuit *c = build("part hpdl-1414" BUS "|WR GPIO4..GPIO7");

	for (struct net *net = c->nets; net; net = net->next)
		if (net->kind == NET_SIGNAL)
			resistor_add(c, 820, net, net_called(c, "3V3"), "");
	CHECK_BREAKS(c, RULE_PACKAGE_CURRENT);
}

TEST(the_header_feeds_four_modules)
{
	struct circuit *c = build(BUS_211X "|CE GPIO5..GPIO8");
	struct leg *header = pin_at(c, "J1.5 V");

	lift(pin_at(c, "PS1.+"));
	header->amps = pi_header.amps_5v;
	header->peak_amps = 2 * header->amps;
	join_first(net_called(c, "5V"), header);
	CHECK_BREAKS(c, RULE_SUPPLY_CURRENT);
}

TEST(a_long_chain_takes_too_much_of_3_3_v)
{
	CHECK_BREAKS(try_build("part hcms-2912|spi 0.0|RS GPIO25|columns 512", true),
		     RULE_SUPPLY_CURRENT);
}

TEST(a_column_has_no_pull_against_the_board_s)
{
	struct circuit *c;

	c = build("part hdsp-2002lp|DIN GPIO10|CLK GPIO11|COL0..4 GPIO4..8|columns-on high");
	take_out(pull_at(c, "J1.GPIO6", "GND"));
	CHECK_BREAKS(c, RULE_DARK);
	CHECK_HAS(circuit_judge(c).text, "at power-up, COL2");
}

TEST(only_vb_keeps_low_columns_dark)
{
	struct circuit *c = build(BUS_200X "|columns-on low|VB GPIO27");

	take_out(pull_at(c, "DS1.VB", "GND"));
	CHECK_BREAKS(c, RULE_DARK);
	CHECK_HAS(circuit_judge(c).text, "drops its 3.3 V");
}

TEST(a_register_s_random_outputs_light_a_column)
{
	const char *wiring = "part hdsp-2002lp|spi 0.0|COL0..4 sr.0..4|columns-on high|VB !GPIO27";

	CHECK_BREAKS(try_build(text("%s|" REGISTER, wiring), true), RULE_DARK);
	CHECK_BREAKS(try_build(text("%s|" REGISTER " enable=GPIO20", wiring), true), NO_RULE);
}

TEST(a_register_lifts_vb_while_the_board_s_supply_sags)
{
	struct circuit *c = try_build(BUS_200X "|columns-on low|VB sr.0|" REGISTER, true);

	resistor_add(c, 2200, net_called(c, "VB"), net_called(c, "GND"), "");
	CHECK_BREAKS(c, RULE_DARK);
	CHECK_HAS(circuit_judge(c).text, "rises or falls");
}

TEST(cue_has_too_weak_a_pull)
{
	struct circuit *c = build(DL2416T "|CE GPIO4..GPIO6|CUE GPIO16");

	/* Three modules source 540 µA, which gives 1.2 V. */
	pull_at(c, "DS1.CUE", "GND")->ohms = 2200;
	CHECK_BREAKS(c, RULE_CUE);
}

TEST(a_register_on_5_v_is_enabled_by_a_dead_board)
{
	const char *wiring = DL2416T "|CUE sr.0|chip sr 74hc%s595 spi=0.0 enable=GPIO5";

	CHECK_BREAKS(try_build(text(wiring, ""), true), NO_RULE);
	CHECK_BREAKS(try_build(text(wiring, "t"), true), RULE_CUE);
}

TEST(two_modules_are_read_at_once_when_the_board_is_dead)
{
	struct circuit *c = build(READ_211X "|CE GPIO5 GPIO6");

	move(c, "U2.1OE", net_called(c, "5V"));
	CHECK_BREAKS(c, RULE_FIGHT);
	CHECK_HAS(circuit_judge(c).text, "drops its 3.3 V");
}

TEST(a_transceiver_fights_the_display)
{
	struct circuit *c = build(READ_211X "|CE GPIO5");

	move(c, "U1.DIR", net_called(c, "3V3"));
	CHECK_BREAKS(c, RULE_FIGHT);
}

TEST(two_clock_outputs_are_joined)
{
	struct circuit *c = build(BUS_211X "|CE GPIO5 GPIO6");
	struct net *clock = net_add(c, NET_SIGNAL, "CLK");

	move(c, "DS1.CLK", clock);
	move(c, "DS2.CLK", clock);
	CHECK_BREAKS(c, RULE_FIGHT);
}

TEST(a_strobe_floats)
{
	static const char *const parts[] = { "hpdl-1414", "dl1414" };

	/* The second is behind a shifter. */
	for (int i = 0; i < COUNT(parts); i++) {
		struct circuit *c = build(text("part %s" BUS "|WR io.0|chip io mcp23017 i2c=1",
					       parts[i]));

		take_out(pull_at(c, "U1.GPA0", "3V3"));
		CHECK_BREAKS(c, RULE_STROBE);
	}
}
