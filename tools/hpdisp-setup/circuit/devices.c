// SPDX-License-Identifier: GPL-2.0
/*
 * The levels and currents are on the safe side of those usual for each logic family, at
 * the supply that we give the chip. The pins are tested against KiCad's symbols.
 */

#include <stdlib.h>

#include "devices.h"
#include "lib/word.h"

static const struct input cmos_input = { .low = 0.9, .high = 2.31, .sourced = UA, .sunk = UA };
static const struct input ttl_input = { .low = 0.8, .high = 2.0, .sourced = UA, .sunk = UA };
static const struct input tolerant_input = {
	.low = 0.8, .high = 2.0, .sourced = 5 * UA, .sunk = 5 * UA, .limit = 5.5,
};

static const struct input base = { .low = 0.4, .high = 2.0, .junction = true, .limit = 5.5 };
static const struct input gate = { .low = 0.8, .high = 2.4, .limit = 12 };

/* It takes 3.4 mA while the column supply is off, and 5 V would trip its limit. */
static const struct input column_line = {
	.low = 0.8, .high = 2.4, .sunk = 2.4 * MA, .limit = 3.6, .pull_ohms = 3300,
};

#define OUTPUT(high_volts, source_ma, ohms, sink_ma, total_ma) { \
	.high = high_volts, .source_amps = (source_ma) * MA, .low_ohms = ohms, \
	.sink_amps = (sink_ma) * MA, .lifted_amps = 10 * MA, .total_amps = (total_ma) * MA }

static const struct output hc_output = OUTPUT(2.6, 2.4, 110, 4, 50);
static const struct output hct_output = OUTPUT(3.84, 4, 83, 4, 50);
static const struct output hct_bus_output = OUTPUT(3.84, 6, 55, 7, 70);
static const struct output ahct_output = OUTPUT(3.8, 8, 55, 8, 75);
static const struct output lvc_output = OUTPUT(2.4, 12, 33, 12, 100);
static const struct output cd4000_output = OUTPUT(2.6, 0.2, 1100, 0.3, 0);
static const struct output mcp_output = OUTPUT(2.6, 3, 75, 8, 125);
static const struct output pca_output = OUTPUT(2.6, 8, 63, 8, 160);
static const struct output pcf_output = OUTPUT(2.6, 0.03, 100, 8, 80);
static const struct output npn_output = OUTPUT(0, 0, 6, 50, 0);
static const struct output switch_output = OUTPUT(2.75, 2500, 0, 0, 0);

/*
 * A Pi 4's figures, which are the weakest Pi's. No sheet rates the current into a pin from
 * above 3.3 V, so that limit is our own.
 */
static const struct output pi_output = {
	.high = 2.6, .source_amps = 4.5 * MA, .low_ohms = 100, .sink_amps = 8 * MA,
	.lifted_amps = 0.5 * MA, .total_amps = 50 * MA,
};

static const struct output unknown_output = {
	.high = 2.4, .source_amps = 4 * MA, .low_ohms = 100, .sink_amps = 4 * MA,
	.lifted_amps = 0.5 * MA, .total_amps = 40 * MA,
};

const struct header pi_header = {
	{ "header", "the board's header", "", LOGIC_VOLTS, &ttl_input, .output = &pi_output },
	.pull_least = 33000, .pull_most = 73000, .amps_3v3 = 500 * MA, .amps_5v = 500 * MA,
};

const struct header unknown_header = {
	{ "header", "the board's header", "", LOGIC_VOLTS, &ttl_input, .output = &unknown_output },
	.pull_least = 20000, .pull_most = 200000, .amps_3v3 = 100 * MA, .amps_5v = 200 * MA,
};

#define HC(output)	.volts = LOGIC_VOLTS, &cmos_input, &(output)
#define HCT(output)	.volts = DISPLAY_VOLTS, &ttl_input, &(output)
#define AHCT		.volts = DISPLAY_VOLTS, &tolerant_input, &ahct_output

#define MCP_B	"=GPB0 =GPB1 =GPB2 =GPB3 =GPB4 =GPB5 =GPB6 =GPB7 +VDD _VSS "
#define MCP_A	"<A0 <A1 <A2 <RESET .INTB .INTA =GPA0 =GPA1 =GPA2 =GPA3 =GPA4 =GPA5 =GPA6 =GPA7 "
#define PINS_8574	"<A0 <A1 <A2 =P0 =P1 =P2 =P3 _VSS =P4 =P5 =P6 =P7 .INT <SCL <SDA +VDD "
#define PINS_595	">QB >QC >QD >QE >QF >QG >QH _GND >QH' <SRCLR <SRCLK <RCLK <OE <SER >QA +VCC "
#define PINS_4094	"<STROBE <DATA <CLOCK >Q1 >Q2 >Q3 >Q4 _VSS >QS >QS' >Q8 >Q7 >Q6 >Q5 <OE +VDD "
#define PINS_164	"<A <B >QA >QB >QC >QD _GND <CLK <CLR >QE >QF >QG >QH +VCC "
#define PINS_138	"<A <B <C <G2A <G2B <G1 >Y7 _GND >Y6 >Y5 >Y4 >Y3 >Y2 >Y1 >Y0 +VCC "
#define PINS_42		">Y0 >Y1 >Y2 >Y3 >Y4 >Y5 >Y6 _GND >Y7 >Y8 >Y9 <D <C <B <A +VCC "
#define PINS_04		"<1A >1Y <2A >2Y <3A >3Y _GND >4Y <4A >5Y <5A >6Y <6A +VCC "
#define PINS_245	"<DIR =A1 =A2 =A3 =A4 =A5 =A6 =A7 =A8 _GND =B8 =B7 =B6 =B5 =B4 =B3 =B2 =B1 <OE +VCC "

#define INVERTER	.from = "%dA", .to = "%dY", .gates = 6, .inverts = true
#define TRANSCEIVER	.tied_high = "DIR ", .enable = "OE", .from = "A%d", .to = "B%d", .gates = 8
#define REGISTER_4094	.tied_high = "OE ", "OE", .enable_high = true, .is_unchecked = true
#define SMALL		"in a package of 24 pins on an adapter"

static const struct device devices[] = {
	{
		"mcp23017", "MCP23017", MCP_B ".NC <SCL <SDA .NC " MCP_A, HC(mcp_output),
		.tied_high = "RESET ",
	}, {
		"mcp23s17", "MCP23S17", MCP_B "<CS <SCK <SI =SO " MCP_A, HC(mcp_output),
		.tied_high = "RESET ",
	}, {
		"mcp23008", "MCP23008",
		"<SCL <SDA <A2 <A1 <A0 <RESET .NC .INT _VSS =GP0 =GP1 =GP2 =GP3 =GP4 =GP5 =GP6 =GP7 +VDD ",
		HC(mcp_output), .tied_high = "RESET ",
	}, {
		"pca9555", "PCA9555",
		".INT <A1 <A2 =IO0_0 =IO0_1 =IO0_2 =IO0_3 =IO0_4 =IO0_5 =IO0_6 =IO0_7 _VSS =IO1_0 =IO1_1 =IO1_2 =IO1_3 =IO1_4 =IO1_5 =IO1_6 =IO1_7 <A0 <SCL <SDA +VDD ",
		HC(pca_output), .form = SMALL,
	}, {
		"pcf8575", "PCF8575",
		".INT <A1 <A2 =P00 =P01 =P02 =P03 =P04 =P05 =P06 =P07 _GND =P10 =P11 =P12 =P13 =P14 =P15 =P16 =P17 <A0 <SCL <SDA +VCC ",
		HC(pcf_output), .starts_high = true, .form = SMALL, .is_unchecked = true,
	},
	{ "pcf8574", "PCF8574", PINS_8574, HC(pcf_output), .starts_high = true },
	{ "74hc595", "74HC595", PINS_595, HC(hc_output), "SRCLR ", .enable = "OE" },
	{ "74hct595", "74HCT595", PINS_595, HCT(hct_bus_output), "SRCLR ", .enable = "OE" },
	{ "cd4094", "CD4094B", PINS_4094, HC(cd4000_output), REGISTER_4094 },
	{ "74hc4094", "74HC4094", PINS_4094, HC(hc_output), REGISTER_4094 },
	{ "74hc164", "74HC164", PINS_164, HC(hc_output), .tied_high = "B CLR " },
	{ "74hct164", "74HCT164", PINS_164, HCT(hct_output), .tied_high = "B CLR " },
	{ "74hc138", "74HC138", PINS_138, HC(hc_output), .tied_high = "G1 " },
	{ "74hct138", "74HCT138", PINS_138, HCT(hct_output), .tied_high = "G1 " },
	{ "74hc42", "74HC42", PINS_42, HC(hc_output), .tied_high = "" },
	{ "74hct42", "74HCT42", PINS_42, HCT(hct_output), .tied_high = "" },
	{ "74hc04", "74HC04", PINS_04, HC(hc_output), INVERTER },
	{ "74hct04", "74HCT04", PINS_04, HCT(hct_output), INVERTER },
	{ "74ahct04", "74AHCT04", PINS_04, AHCT, INVERTER },
	{ "74hct245", "74HCT245", PINS_245, HCT(hct_bus_output), TRANSCEIVER },
	{
		"74lvc245", "74LVC245", PINS_245, LOGIC_VOLTS, &tolerant_input, &lvc_output,
		TRANSCEIVER,
	}, {
		"74ahct541", "74AHCT541",
		"<OE1 <A1 <A2 <A3 <A4 <A5 <A6 <A7 <A8 _GND >Y8 >Y7 >Y6 >Y5 >Y4 >Y3 >Y2 >Y1 <OE2 +VCC ",
		AHCT, .enable = "OE1", .from = "A%d", .to = "Y%d", .gates = 8,
	}, {
		"74ahct126", "74AHCT126",
		"<1OE <1A >1Y <2OE <2A >2Y _GND >3Y <3A <3OE >4Y <4A <4OE +VCC ",
		AHCT, .enable = "%dOE", .enable_high = true, .from = "%dA", .to = "%dY", .gates = 4,
	}, {
		"74hc132", "74HC132", "<1A <1B >1Y <2A <2B >2Y _GND >3Y <3A <3B >4Y <4A <4B +VCC ",
		HC(hc_output), .tied_high = "",
	}, {
		"lm339", "LM339",
		">2OUT >1OUT +VCC <1IN- <1IN+ <2IN- <2IN+ <3IN- <3IN+ <4IN- <4IN+ _GND >4OUT >3OUT ",
		HC(npn_output), .tied_high = "",
	}, {
		"npn", "2N3904", "_E <B >C ", 0, &base, &npn_output, .from = "B", .to = "C",
		.gates = 1, .inverts = true,
		.form = "NPN in TO-92; from the flat face, legs down, they are E, B and C",
	}, {
		"pmos", "AO3401A", "<G +S >D ", 0, &gate, &switch_output, .from = "G", .to = "D",
		.gates = 1, .inverts = true,
		.form =
		"P-channel MOSFET in SOT-23, on an adapter; from above, with D at the top, G is at the lower left",
	}, {
		"column-driver", "protective column driver",
		"<IN1 <IN2 <IN3 <IN4 <IN5 >OUT1 >OUT2 >OUT3 >OUT4 >OUT5 +VCOL +3V3 _GND ",
		0, &column_line, &switch_output, .from = "IN%d", .to = "OUT%d", .gates = 5,
		.form = "built from the parts below",
	},
};

const struct device *device_nth(int index)
{
	return index < COUNT(devices) ? &devices[index] : NULL;
}

const struct device *device_find(const char *kind)
{
	for (int i = 0; i < COUNT(devices); i++)
		if (same(devices[i].kind, kind))
			return &devices[i];
	abort();
}
