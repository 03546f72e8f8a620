// SPDX-License-Identifier: GPL-2.0
/* The pins of every part that the drivers bind. */
#include <stddef.h>

#include "pinout.h"

#define LINE(name)		{ #name, #name, PIN_DRIVEN }
#define OPTION(name, rest)	{ #name, #name, rest }
#define FIXED(name, rest)	{ #name, NULL, rest }

static const struct pinout hdsp211x = {
	.parts = "hdsp-2107 hdsp-211[0-3] hdsp-212[1-3] hdsp-250[0-4]",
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
	.parts = "hdsp-253? pdsp188?",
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
	.parts = "hpdl-1414 dl1414 dl[gor]1414",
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
	.parts = "hpdl-2416 hdl[agosuy]-2416 dl2416t dl[gor]2416",
	.face = "ABCD",
	.places = 18,
	.pins = {
		[1] = { "CE1", "CE", PIN_GROUND },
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
	.parts = "dl3416 dl[gor]3416",
	.face = "ABCD",
	.places = 22,
	.pins = {
		[1] = FIXED(CE1, PIN_5V),
		[2] = FIXED(CE2, PIN_5V),
		[3] = { "CE3", "CE", PIN_GROUND },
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
	.parts = "sl[gory]2016",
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
	.parts = "hdsp-200[0-3] hdsp-200[0-3]lp",
	.face = "ABCD",
	.places = 12,
	.pins = {
		[1] = { "column 1", "COL0", PIN_DRIVEN },
		[2] = { "column 2", "COL1", PIN_DRIVEN },
		[3] = { "column 3", "COL2", PIN_DRIVEN },
		[4] = { "column 4", "COL3", PIN_DRIVEN },
		[5] = { "column 5", "COL4", PIN_DRIVEN },
		[6] = FIXED(NC, PIN_OPEN),
		[7] = FIXED(DOUT, PIN_OPEN),
		[8] = OPTION(VB, PIN_5V),
		[9] = FIXED(VCC, PIN_5V),
		[10] = LINE(CLK),
		[11] = FIXED(GND, PIN_GROUND),
		[12] = LINE(DIN),
	},
};

static const struct pinout hdsp078x = {
	.parts = "hdsp-07[89][12] hdsp-0[89]81 5082-730[02]",
	.face = "7",
	.places = 8,
	.pins = {
		[1] = { "input 2", "D1", PIN_DRIVEN },
		[2] = { "input 4", "D2", PIN_DRIVEN },
		[3] = { "input 8", "D3", PIN_DRIVEN },
		[4] = { "point", "DP", PIN_5V },
		[5] = { "latch", "LE", PIN_DRIVEN },
		[6] = FIXED(GND, PIN_GROUND),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "input 1", "D0", PIN_DRIVEN },
	},
};

static const struct pinout hdsp0784 = {
	.parts = "hdsp-0[789]84 hdsp-0794 5082-7340",
	.face = "F",
	.places = 8,
	.pins = {
		[1] = { "input 2", "D1", PIN_DRIVEN },
		[2] = { "input 4", "D2", PIN_DRIVEN },
		[3] = { "input 8", "D3", PIN_DRIVEN },
		[4] = { "blanking", "BL", PIN_GROUND },
		[5] = { "latch", "LE", PIN_DRIVEN },
		[6] = FIXED(GND, PIN_GROUND),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "input 1", "D0", PIN_DRIVEN },
	},
};

static const struct pinout hdsp0783 = {
	.parts = "hdsp-0[789]83 5082-7304",
	.face = "±1",
	.places = 8,
	.pins = {
		[1] = { "plus", "PLUS", PIN_OPEN },
		[2] = { "one", "ONE", PIN_OPEN },
		[3] = { "one", "ONE", PIN_OPEN },
		[4] = { "point", "ODP", PIN_OPEN },
		[5] = FIXED(NC, PIN_OPEN),
		[6] = FIXED(NC, PIN_OPEN),
		[7] = FIXED(VCC, PIN_5V),
		[8] = { "minus", "MINUS", PIN_OPEN },
	},
};

static const struct pinout til311 = {
	.parts = "til311",
	.face = "F",
	.places = 14,
	.upright = true,
	.pins = {
		[1] = { "LED supply", NULL, PIN_5V },
		[2] = { "input B", "D1", PIN_DRIVEN },
		[3] = { "input A", "D0", PIN_DRIVEN },
		[4] = { "left point", "DPL", PIN_OPEN },
		[5] = { "strobe", "LE", PIN_DRIVEN },
		[7] = FIXED(GND, PIN_GROUND),
		[8] = { "blanking", "BL", PIN_GROUND },
		[10] = { "right point", "DPR", PIN_OPEN },
		[12] = { "input D", "D3", PIN_DRIVEN },
		[13] = { "input C", "D2", PIN_DRIVEN },
		[14] = { "logic supply", NULL, PIN_5V },
	},
};

static const struct pinout hcms290x = {
	.parts = "hcms-[23]9[06]?",
	.face = "ABCD",
	.places = 12,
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
	.parts = "hcms-[23]9[17]?",
	.face = "ABCDEFGH",
	.places = 26,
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

/* No datasheet was to be had for these pin numbers. */
static const struct pinout hcms292x = {
	.parts = "hcms-292[1-5]",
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
