// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "chips.h"

#define MCP_PORTS	"GPA0 GPA1 GPA2 GPA3 GPA4 GPA5 GPA6 GPA7 GPB0 GPB1 GPB2 GPB3 GPB4 GPB5 GPB6 GPB7 "
#define NXP_PORTS	"IO0_0 IO0_1 IO0_2 IO0_3 IO0_4 IO0_5 IO0_6 IO0_7 IO1_0 IO1_1 IO1_2 IO1_3 IO1_4 IO1_5 IO1_6 IO1_7 "
#define TI_PORTS	"P00 P01 P02 P03 P04 P05 P06 P07 P10 P11 P12 P13 P14 P15 P16 P17 "
#define NUMBERED	"Q0 Q1 Q2 Q3 Q4 Q5 Q6 Q7 "
#define LETTERED	"QA QB QC QD QE QF QG QH "

static const struct chip_kind kinds[] = {
	{
		"MCP23017", "", "microchip,mcp23017", "pinctrl-mcp23s08_i2c", ON_I2C, 16,
		.max_i2c_hz = 1700000,
		.line_names = { MCP_PORTS }, .tied_high = "RESET",
	}, {
		"MCP23008", "", "microchip,mcp23008", "pinctrl-mcp23s08_i2c", ON_I2C, 8,
		.max_i2c_hz = 1700000,
		.line_names = { "GP0 GP1 GP2 GP3 GP4 GP5 GP6 GP7 " }, .tied_high = "RESET",
	}, {
		"MCP23S17", "", "microchip,mcp23s17", "pinctrl-mcp23s08_spi", ON_SPI, 16,
		.line_names = { MCP_PORTS }, .tied_high = "RESET",
		.spi_hz = 2000000, .max_spi_hz = 10000000,
		.data = "SI", .clock = "SCK", .latch = "CS", .data_out = "SO",
	}, {
		"PCA9555", "", "nxp,pca9555", "gpio-pca953x", ON_I2C, 16,
		.max_i2c_hz = 400000,
		.line_names = { NXP_PORTS, TI_PORTS },
	}, {
		"PCF8574", "pcf8574a ", "nxp,pcf8574", "gpio-pcf857x", ON_I2C | STARTS_HIGH, 8,
		.max_i2c_hz = 100000,
		.line_names = { "P0 P1 P2 P3 P4 P5 P6 P7 " }, .second_address = 0x38,
	}, {
		"PCF8575", "", "nxp,pcf8575", "gpio-pcf857x", ON_I2C | STARTS_HIGH, 16,
		.max_i2c_hz = 400000,
		.line_names = { TI_PORTS },
	}, {
		"74HC595", "74hct595 sn74hc595 ", "ti,sn74hc595", "gpio-shift-register",
		ON_SPI | SHIFTS, 8,
		.line_names = { LETTERED, NUMBERED }, .tied_high = "SRCLR",
		.spi_hz = 2000000,
		.data = "SER", .clock = "SRCLK", .latch = "RCLK", .enable = "OE", .data_out = "QH'",
	}, {
		"4094", "cd4094 cd4094b 74hc4094 ", "ti,cd4094", "gpio-shift-register",
		ON_SPI | SHIFTS | OWNS_BUS | ENABLE_HIGH, 8,
		.line_names = { "Q1 Q2 Q3 Q4 Q5 Q6 Q7 Q8 ", "QP0 QP1 QP2 QP3 QP4 QP5 QP6 QP7 " },
		.spi_hz = 250000,
		.data = "DATA", .clock = "CLOCK", .latch = "STROBE", .enable = "OE",
		.data_out = "QS",
	}, {
		"74HC164", "74hct164 sn74hc164 ", "ti,sn74hc164", "gpio-shift-register",
		ON_SPI | SHIFTS | OWNS_BUS | RIPPLES, 8,
		.line_names = { LETTERED, NUMBERED }, .tied_high = "B and CLR",
		.spi_hz = 2000000,
		.data = "A", .clock = "CLK", .data_out = "QH",
	},
};

/* A space follows each word of @list. */
static int index_of(const char *list, const char *word)
{
	for (int i = 0; list && *list; i++, list = strchr(list, ' ') + 1)
		if (starts_with(list, word) && list[strlen(word)] == ' ')
			return i;
	return -1;
}

const struct chip_kind *chip_kind_find(int line, const char *name)
{
	struct nearest spelling = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (same(kinds[i].name, name) || index_of(kinds[i].other_names, name) >= 0)
			return &kinds[i];
		nearest_try(&spelling, kinds[i].name);
	}
	if (strstr(name, "138") || strcasestr(name, "hc42"))
		mistake(line,
			"a decoder needs no chip line; give its inputs as SELECT, and its outputs as codes");
	mistake(line, "there is no chip \"%s\"; the nearest is %s", name,
		lower_case(spelling.name));
}

const struct chip_kind *chip_kind_of(const char *compatible)
{
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (same(kinds[i].compatible, compatible))
			return &kinds[i];
	return NULL;
}

const char *chip_device(const struct chip_kind *kind, const char *name)
{
	if (starts_with(name, "74hc"))
		return lower_case(name);
	return same(kind->name, "4094") ? "cd4094" : lower_case(kind->name);
}

int chip_line_find(const struct chip_kind *kind, const char *name)
{
	int line = index_of(kind->line_names[0], name);

	return line >= 0 ? line : index_of(kind->line_names[1], name);
}

const char *chip_line_name(const struct chip_kind *kind, int line)
{
	const char *list = kind->line_names[0];

	while (line--)
		list = strchr(list, ' ') + 1;
	return text("%.*s", (int)strcspn(list, " "), list);
}
