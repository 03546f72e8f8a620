// SPDX-License-Identifier: GPL-2.0
/* The pins of every part that the drivers bind. */
#include <stddef.h>

#include "pinout.h"

#define LINE(name)		{ #name, #name, PIN_DRIVEN, NULL }
#define OPTION(name, rest)	{ #name, #name, rest, NULL }
#define FIXED(name, rest)	{ #name, NULL, rest, NULL }

static const struct pinout hdsp211x = {
	.title = "HDSP-2107, 2110 to 2113, 2121 to 2123 and 2500 to 2504",
	.parts = "hdsp-2107 hdsp-211[0-3] hdsp-212[1-3] hdsp-250[0-4]",
	.note = "If RST has a line, add 4.7 kΩ from it to ground.",
	.face = "ABCDEFGH",
	.places = 28,
	.pins = {
		[1] = OPTION(RST, PIN_5V),
		[2] = OPTION(FL, PIN_5V),
		[3] = LINE(A0),
		[4] = LINE(A1),
		[5] = LINE(A2),
		[6] = OPTION(A3, PIN_5V),
		[7] = FIXED(NC, PIN_OPEN),
		[8] = FIXED(NC, PIN_OPEN),
		[9] = FIXED(NC, PIN_OPEN),
		[10] = OPTION(A4, PIN_5V),
		[11] = OPTION(CLS, PIN_5V),
		[12] = OPTION(CLK, PIN_OPEN),
		[13] = LINE(WR),
		[14] = FIXED(VDD, PIN_5V),
		[15] = FIXED(GND, PIN_GROUND),
		[16] = FIXED(GND, PIN_GROUND),
		[17] = LINE(CE),
		[18] = OPTION(RD, PIN_5V),
		[19] = LINE(D0),
		[20] = LINE(D1),
		[23] = LINE(D2),
		[24] = LINE(D3),
		[25] = LINE(D4),
		[26] = LINE(D5),
		[27] = LINE(D6),
		[28] = OPTION(D7, PIN_GROUND),
	},
};

static const struct pinout hdsp253x = {
	.title = "HDSP-253x and PDSP188x",
	.parts = "hdsp-253? pdsp188?",
	.note = "If RST has a line, add 4.7 kΩ from it to ground. The pins of a PDSP188x come\n"
		"from a public board, and not from its datasheet, so check them against yours.",
	.face = "ABCDEFGH",
	.places = 30,
	.pins = {
		[1] = OPTION(RST, PIN_5V),
		[2] = OPTION(FL, PIN_5V),
		[3] = LINE(A0),
		[4] = LINE(A1),
		[5] = LINE(A2),
		[6] = OPTION(A3, PIN_5V),
		[10] = OPTION(A4, PIN_5V),
		[11] = OPTION(CLS, PIN_5V),
		[12] = OPTION(CLK, PIN_OPEN),
		[13] = LINE(WR),
		[14] = LINE(CE),
		[15] = FIXED(VDD, PIN_5V),
		[16] = FIXED(GND, PIN_GROUND),
		[17] = FIXED(NC, PIN_OPEN),
		[18] = FIXED(GND, PIN_GROUND),
		[19] = OPTION(RD, PIN_5V),
		[20] = LINE(D0),
		[21] = LINE(D1),
		[25] = LINE(D2),
		[26] = LINE(D3),
		[27] = LINE(D4),
		[28] = LINE(D5),
		[29] = LINE(D6),
		[30] = OPTION(D7, PIN_GROUND),
	},
};

static const struct pinout hpdl1414 = {
	.title = "HPDL-1414, DL-1414 and DLx1414",
	.parts = "hpdl-1414 dl1414 dl[gor]1414",
	.note = "The pins of a DLx1414 come from a public board, and not from its datasheet, so\n"
		"check them against yours.",
	.face = "ABCD",
	.places = 12,
	.pins = {
		[1] = LINE(D5),
		[2] = LINE(D4),
		[3] = LINE(WR),
		[4] = LINE(A1),
		[5] = LINE(A0),
		[6] = FIXED(VDD, PIN_5V),
		[7] = FIXED(GND, PIN_GROUND),
		[8] = LINE(D0),
		[9] = LINE(D1),
		[10] = LINE(D2),
		[11] = LINE(D3),
		[12] = LINE(D6),
	},
};

static const struct pinout hpdl2416 = {
	.title = "HPDL-2416, HDLx-2416, DL2416T and DLx2416",
	.parts = "hpdl-2416 hdl[agosuy]-2416 dl2416t dl[gor]2416",
	.note = "The pins of a DLx2416 come from a public board, and not from its datasheet, so\n"
		"check them against yours.",
	.face = "ABCD",
	.places = 18,
	.pins = {
		[1] = { "CE1", "CE", PIN_GROUND, NULL },
		[2] = FIXED(CE2, PIN_GROUND),
		[3] = OPTION(CLR, PIN_5V),
		[4] = OPTION(CUE, PIN_GROUND),
		[5] = OPTION(CU, PIN_5V),
		[6] = LINE(WR),
		[7] = LINE(A1),
		[8] = LINE(A0),
		[9] = FIXED(VDD, PIN_5V),
		[10] = FIXED(GND, PIN_GROUND),
		[11] = LINE(D0),
		[12] = LINE(D1),
		[13] = LINE(D2),
		[14] = LINE(D3),
		[15] = LINE(D6),
		[16] = LINE(D5),
		[17] = LINE(D4),
		[18] = OPTION(BL, PIN_5V),
	},
};

static const struct pinout dl3416 = {
	.title = "DL3416 and DLx3416",
	.parts = "dl3416 dl[gor]3416",
	.note = "Pass every line through a level shifter. The pins of a DLx3416 come from a\n"
		"public board, and not from its datasheet, so check them against yours.",
	.face = "ABCD",
	.places = 22,
	.pins = {
		[1] = FIXED(CE1, PIN_5V),
		[2] = FIXED(CE2, PIN_5V),
		[3] = { "CE3", "CE", PIN_GROUND, NULL },
		[4] = FIXED(CE4, PIN_GROUND),
		[5] = OPTION(CLR, PIN_5V),
		[6] = FIXED(VCC, PIN_5V),
		[7] = LINE(A0),
		[8] = LINE(A1),
		[9] = LINE(WR),
		[10] = OPTION(CU, PIN_5V),
		[11] = OPTION(CUE, PIN_GROUND),
		[12] = FIXED(GND, PIN_GROUND),
		[13] = FIXED(NC, PIN_OPEN),
		[14] = OPTION(BL, PIN_5V),
		[15] = FIXED(NC, PIN_OPEN),
		[16] = LINE(D0),
		[17] = LINE(D1),
		[18] = LINE(D2),
		[19] = LINE(D3),
		[20] = LINE(D4),
		[21] = LINE(D5),
		[22] = LINE(D6),
	},
};

static const struct pinout slx2016 = {
	.title = "SLx2016",
	.parts = "sl[gory]2016",
	.note = "The pins of an SLx2016 come from public projects, and not from its datasheet, so\n"
		"check them against yours.",
	.face = "ABCD",
	.places = 14,
	.pins = {
		[1] = LINE(WR),
		[2] = LINE(A1),
		[3] = LINE(A0),
		[4] = FIXED(VCC, PIN_5V),
		[5] = LINE(D0),
		[6] = LINE(D1),
		[7] = LINE(D2),
		[8] = LINE(D3),
		[9] = LINE(D4),
		[10] = LINE(D5),
		[11] = LINE(D6),
		[12] = OPTION(BL, PIN_5V),
		[13] = OPTION(CLR, PIN_5V),
		[14] = FIXED(GND, PIN_GROUND),
	},
};

static const struct pinout hdsp200x = {
	.title = "HDSP-2000 to 2003 and 2000LP to 2003LP",
	.parts = "hdsp-200[0-3] hdsp-200[0-3]lp",
	.note = "Never join a line straight to a column. Take pin 11 straight to the ground of\n"
		"the column supply, with a short, thick wire. VB and the switches need the\n"
		"resistors that wiring-hdsp200x.md lists.",
	.face = "ABCD",
	.places = 12,
	.chain = CHAIN_FROM_FIRST,
	.pins = {
		[1] = { "column 1", "COL0", PIN_DRIVEN, "column switch" },
		[2] = { "column 2", "COL1", PIN_DRIVEN, "column switch" },
		[3] = { "column 3", "COL2", PIN_DRIVEN, "column switch" },
		[4] = { "column 4", "COL3", PIN_DRIVEN, "column switch" },
		[5] = { "column 5", "COL4", PIN_DRIVEN, "column switch" },
		[6] = FIXED(NC, PIN_OPEN),
		[7] = FIXED(DOUT, PIN_OPEN),
		[8] = OPTION(VB, PIN_5V),
		[9] = FIXED(VCC, PIN_5V),
		[10] = LINE(CLK),
		[11] = FIXED(GND, PIN_COLUMN_GROUND),
		[12] = LINE(DIN),
	},
};

static const struct pinout hdsp078x = {
	.title = "HDSP-0781, 0782, 0791, 0792, 0881 and 0981; 5082-7300 and 7302",
	.parts = "hdsp-07[89][12] hdsp-0[89]81 5082-730[02]",
	.face = "7",
	.places = 8,
	.pins = {
		[1] = { "input 2", "D1", PIN_DRIVEN, NULL },
		[2] = { "input 4", "D2", PIN_DRIVEN, NULL },
		[3] = { "input 8", "D3", PIN_DRIVEN, NULL },
		[4] = { "point", "DP", PIN_5V, NULL },
		[5] = { "latch", "LE", PIN_DRIVEN, NULL },
		[6] = FIXED(GND, PIN_GROUND),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "input 1", "D0", PIN_DRIVEN, NULL },
	},
};

static const struct pinout hdsp0784 = {
	.title = "HDSP-0784, 0794, 0884 and 0984; 5082-7340",
	.parts = "hdsp-0[789]84 hdsp-0794 5082-7340",
	.face = "F",
	.places = 8,
	.pins = {
		[1] = { "input 2", "D1", PIN_DRIVEN, NULL },
		[2] = { "input 4", "D2", PIN_DRIVEN, NULL },
		[3] = { "input 8", "D3", PIN_DRIVEN, NULL },
		[4] = { "blanking", "BL", PIN_GROUND, NULL },
		[5] = { "latch", "LE", PIN_DRIVEN, NULL },
		[6] = FIXED(GND, PIN_GROUND),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "input 1", "D0", PIN_DRIVEN, NULL },
	},
};

static const struct pinout hdsp0783 = {
	.title = "HDSP-0783, 0883 and 0983; 5082-7304",
	.parts = "hdsp-0[789]83 5082-7304",
	.note = "The over-range cell is bare LEDs. Each pin needs a resistor of its own, whose\n"
		"value is in wiring-hdsp078x.md. Pins 2 and 3 may share a transistor, and never a\n"
		"resistor.",
	.face = "±1",
	.places = 8,
	.pins = {
		[1] = { "plus", "PLUS", PIN_OPEN, "NPN, then its own R3" },
		[2] = { "one", "ONE", PIN_OPEN, "NPN, then its own R2" },
		[3] = { "one", "ONE", PIN_OPEN, "NPN, then its own R1" },
		[4] = { "point", "ODP", PIN_OPEN, "NPN, then its own R1" },
		[5] = FIXED(NC, PIN_OPEN),
		[6] = FIXED(NC, PIN_OPEN),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "minus", "MINUS", PIN_OPEN, "NPN, then its own R3" },
	},
};

static const struct pinout til311 = {
	.title = "TIL311",
	.parts = "til311",
	.note = "The datasheet draws the pins from below, which mirrors them. A point is a bare\n"
		"LED, so never take its pin straight to ground or to a line.",
	.face = "F",
	.places = 14,
	.upright = true,
	.pins = {
		[1] = { "LED supply", NULL, PIN_5V, NULL },
		[2] = { "input B", "D1", PIN_DRIVEN, NULL },
		[3] = { "input A", "D0", PIN_DRIVEN, NULL },
		[4] = { "left point", "DPL", PIN_OPEN, "5 V buffer, then 680 Ω" },
		[5] = { "strobe", "LE", PIN_DRIVEN, NULL },
		[7] = FIXED(GND, PIN_GROUND),
		[8] = { "blanking", "BL", PIN_GROUND, NULL },
		[10] = { "right point", "DPR", PIN_OPEN, "5 V buffer, then 680 Ω" },
		[12] = { "input D", "D3", PIN_DRIVEN, NULL },
		[13] = { "input C", "D2", PIN_DRIVEN, NULL },
		[14] = { "logic supply", NULL, PIN_5V, NULL },
	},
};

static const struct pinout hcms290x = {
	.title = "HCMS-290x, 296x, 390x and 396x",
	.parts = "hcms-[23]9[06]?",
	.face = "ABCD",
	.places = 12,
	.chain = CHAIN_FROM_LAST,
	.pins = {
		[1] = FIXED(DOUT, PIN_OPEN),
		[2] = FIXED(OSC, PIN_OPEN),
		[3] = FIXED(VLED, PIN_5V),
		[4] = LINE(DIN),
		[5] = LINE(RS),
		[6] = LINE(CLK),
		[7] = LINE(CE),
		[8] = OPTION(BL, PIN_GROUND),
		[9] = FIXED(GND, PIN_GROUND),
		[10] = FIXED(SEL, PIN_3V3),
		[11] = FIXED(VLOGIC, PIN_3V3),
		[12] = OPTION(RST, PIN_3V3),
	},
};

static const struct pinout hcms29xx = {
	.title = "HCMS-291x, 297x, 391x and 397x",
	.parts = "hcms-[23]9[17]?",
	.note = "There is no pin in places 1 and 2, so the first pin of the lower row is number\n"
		"3.",
	.face = "ABCDEFGH",
	.places = 26,
	.chain = CHAIN_FROM_LAST,
	.pins = {
		[3] = FIXED(VLED, PIN_5V),
		[7] = FIXED(GND, PIN_GROUND),
		[10] = FIXED(VLED, PIN_5V),
		[14] = LINE(DIN),
		[15] = LINE(RS),
		[17] = LINE(CLK),
		[18] = LINE(CE),
		[19] = OPTION(BL, PIN_GROUND),
		[20] = FIXED(GND, PIN_GROUND),
		[21] = FIXED(SEL, PIN_3V3),
		[22] = FIXED(VLOGIC, PIN_3V3),
		[24] = OPTION(RST, PIN_3V3),
		[25] = FIXED(OSC, PIN_OPEN),
		[26] = FIXED(DOUT, PIN_OPEN),
	},
};

static const struct pinout hcms292x = {
	.title = "HCMS-2921 to 2925",
	.parts = "hcms-292[1-5]",
	.note = "No datasheet was available to confirm the pin numbers of this part. Take them\n"
		"from yours, and wire each row as an HCMS of eight characters. The data enters\n"
		"the lower row.",
};

const struct pinout *const pinouts[] = {
	&hdsp211x,
	&hdsp253x,
	&hpdl1414,
	&hpdl2416,
	&dl3416,
	&slx2016,
	&hdsp200x,
	&hdsp078x,
	&hdsp0784,
	&hdsp0783,
	&til311,
	&hcms290x,
	&hcms29xx,
	&hcms292x,
	NULL
};
