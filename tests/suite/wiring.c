// SPDX-License-Identifier: GPL-2.0
/* Every part, and every way in which boards wire them. */

#include "../harness/lines.h"
#include "../harness/samples.h"

static void check_parts(const char *prefix, const char *numbers, const char *lines,
			const char *text, const char *want)
{
	char *rest = strdup(numbers), *number;

	while ((number = strtok_r(rest, " ", &rest))) {
		struct board *b = board("%s%s %s ~sim", prefix, number, lines);

		PUT(b, "text", text);
		SHOWS(b, want);
		board_remove(b);
	}
}

TEST(ascii_211x_parts)
{
	check_parts("avago,hdsp-", "2107 2110 2111 2112 2113 2500 2501 2502 2503 2504",
		    "data=7 address=3 chip-enable", "Hello", "Hello");
}

TEST(katakana_211x_parts)
{
	check_parts("avago,hdsp-", "2121 2122 2123", LINES_211X, "Hello", "Hello");
}

TEST(all_200x_parts)
{
	check_parts("avago,hdsp-", "2000 2001 2002 2003", LINES_200X, "Hello", "Hello");
	check_parts("infineon,hdsp-", "2000lp 2001lp 2002lp 2003lp", LINES_200X, "Hello", "Hello");
}

TEST(numeric_parts)
{
	check_parts("avago,hdsp-", "0781 0782 0791 0792 0881 0981", LINES_078X "dp", "-4.27",
		    "-4.27");
	check_parts("avago,5082-", "7300 7302", LINES_078X "dp", "-4.27", "-4.27");
}

TEST(hexadecimal_and_over_range_parts)
{
	check_parts("avago,hdsp-", "0784 0794 0884 0984", LINES_078X "blank", "0xbd", "00BD");
	check_parts("avago,hdsp-", "0783 0883 0983", "plus minus one dp", "+1.", "+1.");
	check_parts("avago,5082-", "7340", LINES_078X "blank", "0xbd", "00BD");
	check_parts("avago,5082-", "7304", "plus minus one dp", "+1.", "+1.");
}

static const struct sample public_boards[] = {
	{ "211x-all-on-an-expander", FULL_211X "~expander" },
	{ "211x-expander-without-set-multiple", FULL_211X "~plain" },
	{ "211x-strobes-on-the-soc", FULL_211X "data=8@expander address=5@expander ~soc" },
	{ "211x-data-behind-a-595", FULL_211X "data=8@shifter ~soc" },
	{ "211x-a3-a4-fl-high", FULL_211X "address=3 flash=0" },
	{ "211x-a4-fl-rst-high", FULL_211X "address=4 flash=0 reset=0" },
	{ "211x-fl-without-control", FULL_211X "address=3 reset=0" },
	{ "211x-d7-low", FULL_211X "data=7" },
	{ "211x-d7-low-no-rst", FULL_211X "data=7 reset=0 chip-enable=2" },
	{ "211x-rd-high", FULL_211X "read=0" },
	{ "211x-wr-tied-to-ce", FULL_211X "read=0 write=0" },
	{ "211x-no-rst", FULL_211X "reset=0 chip-enable=3" },
	{ "211x-16x2", LCD_16X2 },
	{ "211x-slow-clock", FULL_211X "clock-frequency:2000" },
	{ "211x-slow-clock-no-rst", FULL_211X "clock-frequency:2000 reset=0" },
	{ "1414-ten-modules", HPDL_1414 "write=10" },
	{ "1414-mcp23017", HPDL_1414 "~expander" },
	{ "1414-pcf8575", HPDL_1414 "~plain" },
	{ "200x-pnp-columns", BARE_200X "display-width-chars:4" },
	{ "200x-three-modules", FULL_200X "display-width-chars:12" },
	{ "200x-columns-on-an-expander", FULL_200X "column=5@expander ~soc" },
	{ "200x-data-on-an-expander", FULL_200X "data@expander clock@expander ~soc" },
	{ "078x-eight-digits", RIGHT_078X "latch=8" },
	{ "078x-two-rows", RIGHT_078X "latch=6 display-height-chars:2" },
	{ }
};

TEST_ON(public, public_boards)
{
	fill_every_cell(b);
}

static const struct sample odd_boards[] = {
	{ "211x-inverted", FULL_211X "~inverted" },
	{ "1414-inverted", HPDL_1414 "~inverted" },
	{ "200x-inverted", FULL_200X "~inverted" },
	{ "078x-inverted", RIGHT_078X "~inverted" },
	{ "211x-scrambled", FULL_211X "~scrambled ~inverted ~expander" },
	{ "1414-scrambled", HPDL_1414 "~scrambled ~expander" },
	{ "200x-scrambled", FULL_200X "~scrambled" },
	{ "078x-scrambled", RIGHT_078X "~scrambled ~expander" },
	{ "211x-split", FULL_211X "chip-enable=2 ~split" },
	{ "1414-split", HPDL_1414 "~split" },
	{ "200x-split", FULL_200X "~split" },
	{ "078x-split", RIGHT_078X "~split" },
	{ "211x-595", FULL_211X "chip-enable=2 ~shifter" },
	{ "1414-595", HPDL_1414 "~shifter" },
	{ "078x-595", RIGHT_078X "~shifter" },
	{ "211x-open-drain-ce",
	  FULL_211X "chip-enable@expander.24^ write@expander.25 ~expander" },
	{ "200x-open-drain-columns", FULL_200X "column=5!^ ~soc" },
	{ "211x-wide", FULL_211X "~wide" },
	{ "211x-ce-on-an-earlier-port",
	  FULL_211X "chip-enable@expander.30 write@expander.40 ~expander" },
	{ "211x-ce-on-a-later-port",
	  FULL_211X "chip-enable@expander.40 write@expander.30 ~expander" },
	{ "211x-ce-on-another-expander", FULL_211X "chip-enable@sim2.40 ~sim" },
	{ "1414-strobe-on-the-first-port",
	  HPDL_1414 "write=2@expander.0 data=7@expander.8 address=2@expander.15 ~expander" },
	{ "078x-strobe-on-the-first-port",
	  RIGHT_078X "latch=4@expander.0 data=4@expander.8 dp@expander.12 ~expander" },
	{ "2416-inverted", FULL_HDLX "~inverted ~soc" },
	{ "2416-scrambled", FULL_2416 "~scrambled ~expander" },
	{ "2416-split", FULL_HDLX "~split" },
	{ "2416-595", BARE_2416 "~shifter" },
	{ }
};

TEST_ON(odd, odd_boards)
{
	fill_every_cell(b);
}

static const struct sample largest[] = {
	{ "211x", FULL_211X "chip-enable=64 display-height-chars:8 ~sim" },
	{ "1414", HPDL_1414 "write=64 ~soc" },
	{ "200x-32-modules", FULL_200X "display-width-chars:64 display-height-chars:2 ~soc" },
	{ "078x", RIGHT_078X "latch=64 ~sim" },
	{ "hex", HEX_078X "latch=60 blank=60 ~soc" },
	{ "2416", FULL_HDLX "chip-enable=64 display-height-chars:4 ~soc" },
	{ }
};

TEST_ON(large, largest)
{
	fill_every_cell(b);
}

static const struct sample spi_chains[] = {
	{ "spi-gpio-with-padding", SPI_200X "display-width-chars:4 spi@bits" },
	{ "spi-gpio-three-modules", SPI_200X "display-width-chars:12 spi@bits ~soc" },
	{ "spi-gpio-whole-bytes", SPI_200X "spi@bits blank ~soc" },
	{ "spi-inverted-clock", SPI_200X "spi@timed! +spi-cpol ~soc" },
	{ "spi-32-modules", SPI_200X "display-width-chars:128 spi@timed ~soc" },
	{ "spi-gpio-32-modules", SPI_200X "display-width-chars:128 spi@bits ~soc" },
	{ }
};

TEST_ON(chain, spi_chains)
{
	fill_every_cell(b);
}

TEST_ON(spi_is_held_to_5_mhz, ONE(SPI_200X "spi@timed spi-max-frequency:50000000 ~soc"))
{
	fill_every_cell(b);
	CHECK_EQ(pin_counts.spi_hz, 5000000);
}

TEST_ON(reset_is_pulsed_and_waited_for, ONE(FULL_211X "chip-enable=2"))
{
	CHECK_EQ(model_stats(b->model)->resets, 1);
	PUT(b, "text", "AT ONCE");
	SHOWS(b, "AT ONCE");
}

TEST_ON(software_clears_without_reset, ONE(FULL_211X "chip-enable=2 reset=0"))
{
	CHECK_EQ(model_stats(b->model)->clears, 2);
	PUT(b, "text", "AT ONCE");
	SHOWS(b, "AT ONCE");
	CHECK_EQ(cell_at(b, 0).permille, 1000);
	CHECK_EQ(flashing_cells(b), 0);
}

TEST_ON(flash_ram_is_cleared_without_d7, ONE(FULL_211X "data=7 reset=0"))
{
	PUT(b, "text", "ABCDEFGH");
	PUT(b, "flash", "3");
	CHECK_EQ(flashing_cells(b), 1 << 3);
}

static const struct sample owners[] = {
	{ "211x", FULL_211X },
	{ "1414", HPDL_1414 "~inverted" },
	{ "200x", BARE_200X "blank" },
	{ "078x", RIGHT_078X OVER_RANGE },
	{ }
};

TEST_ON(libgpiod_sees_the_lines_owned_and_then_free, owners)
{
	const char *driver = strrchr(b->driver, '/') + 1;
	const struct wire *end = b->wires + b->wire_count;

	for (const struct wire *w = b->wires; w < end; w++) {
		struct line_info info = line_info(w->chip, w->line);

		CHECK(info.used);
		CHECK(info.output);
		CHECK_EQ(info.active_low, w->active_low);
		CHECK_STR(info.consumer, format("%s:%s", driver, w->group));
		CHECK(!lines_request(w->chip, &(unsigned int){ w->line }, &(int){ 0 }, 1));
		CHECK_EQ(errno, EBUSY);
	}
	CHECK(!line_info(b->wires->chip, b->wire_count).used);

	board_unbind(b);
	for (const struct wire *w = b->wires; w < end; w++) {
		int level = (wire_level(w) == MODEL_HIGH) != w->inverted;
		struct line_request *request;

		CHECK(!line_info(w->chip, w->line).used);
		request = lines_request(w->chip, &(unsigned int){ w->line }, &level, 1);
		CHECK(request);
		lines_release(request);
	}
}

/* gpio-sim's own files vouch for the rig's tap. */
TEST_ON(gpio_sim_agrees_with_the_log, ONE(HPDL_1414 "~sim"))
{
	PUT(b, "text", "AGREED?!");
	pump();
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		CHECK_EQ(shell("grep -q %d /sys/bus/gpio/devices/gpiochip0/sim_gpio%d/value",
			       wire_level(w), w->line), 0);
}
