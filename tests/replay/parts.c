// SPDX-License-Identifier: GPL-2.0
/* Which part and wiring hpdisp-replay takes a capture for, and what a pass requires of it */
#include "tool.h"

/* A capture in which nothing happens, of channels with these names */
#define IDLE(names) \
	"echo 'Time [s]," names "' >i.csv; sed 's/[^,]*/1/g' i.csv >>i.csv; replay i.csv"
#define BUS	"D0,D1,D2,D3,D4,D5,D6,A0,A1,"

static const struct run runs[] = {
	{ "takes WR with no CE for a 1414", IDLE(BUS "WR"), 3, "hpdl-1414 (guessed)" },
	{ "takes CE and two address lines for a 2416", IDLE(BUS "WR,CE"), 3,
	  "hdlo-2416 (guessed)" },
	{ "takes CE and three for a 211x", IDLE(BUS "A2,WR,CE"), 3, "hdsp-2112 (guessed)" },
	{ "takes CLR and a WR for each module for a 2016", IDLE(BUS "WR0,WR1,CLR"), 3,
	  "slo2016 (guessed)\nmodules:     2" },
	{ "takes RS for an HCMS", IDLE("DIN,CLK,CE,RS,BL"), 3, "hcms-2902 (guessed)" },
	{ "takes CE on a chain for an HCMS", IDLE("DIN,CLK,CE"), 3, "hcms-2902 (guessed)" },
	{ "takes BL for hexadecimal digits", IDLE("D0,D1,D2,D3,LE,BL"), 3, "hdsp-0784 (guessed)" },
	{ "takes DPR for a TIL311", IDLE("D0,D1,D2,D3,LE,BL,DPR0"), 3, "til311 (guessed)" },
	{ "takes ONE for an over-range cell before digits", IDLE("D0,D1,D2,D3,LE,ONE"), 3,
	  "hdsp-0781 (guessed)" },
	{ "passes a lone over-range cell, which takes no writes", IDLE("MINUS,ONE"), 0,
	  "hdsp-0783 (guessed)" },
	{ "knows other words for pins",
	  FOREIGN "chain.vcd | sed 's/ DIN / Data /; s/ CLK / clock /; s/ CE / nCS /' | replay -",
	  0, "hcms-2902 (guessed)\nmodules:     3" },
	{ "prefers a pin's own name to those", IDLE("clock,DIN,CLK,CE,RS"), 3,
	  "channel clock is not used" },
	{ "lets PulseView's idle channels be", IDLE("DIN,CLK,CE,RS,D4,D5,D12"), 3,
	  "hcms-2902 (guessed)" },
	{ "takes no 1414 for a capture with more address lines", IDLE(BUS "A2,A3,A4,WR"), 2,
	  "no channel is CE0 of the hdsp-2112" },
	{ "takes no 211x for a capture with RS", IDLE("x,y,CE,RS,RST"), 2,
	  "no channel is CLK of the hcms-2902: give --map CLK=CHANNEL, or --part" },
	{ "refuses names that fit two families", IDLE("DIN,CLK"), 2,
	  "fit both hcms-2902 and hdsp-2002lp: give --part" },
	{ "refuses names that fit none", IDLE(BUS "WR,COL0"), 2, "fit no part: give --part" },
	{ "refuses a data line that the part lacks, if it moves",
	  FOREIGN "chain.vcd | sed 's/ RS / D3 /' | replay -", 2, "fit no part" },

	{ "passes no capture without a write", IDLE(BUS "WR"), 3,
	  "violations:  unknown (no write was seen)" },
	{ "passes none that stops before the first", "replay --until 0.0005 42.vcd", 3,
	  "no write was seen" },
	{ "passes none without the part's data",
	  "sed 's/ DIN / x /' chain.vcd | replay -", 3,
	  "no proof:    a pin that is needed was not probed" },
	{ "fails a broken rule all the same", "sed 's/ D2 / x /' hasty.vcd | replay -", 1, "t_WD" },
	{ "warns that a guessed part's limits may not apply", FOREIGN "hasty.vcd | replay -", 1,
	  "its relatives may allow more: give --part" },
	{ "passes no file for another's sake", "replay --until 0.0005 42.vcd 42.vcd", 3,
	  "\"4.2\"" },

	{ "takes a decoder from the header", "replay decoded.vcd >a && grep A...B...C... a", 0,
	  "text:" },
	{ "takes its codes in reading order", FOREIGN "decoded.vcd | replay --codes 3,2,0 -", 0,
	  "\"B   A   C   \"" },
	{ "guesses no codes", FOREIGN "decoded.vcd | replay -", 2, "give --codes" },
	{ "finds a glitch that meets a write", FOREIGN "glitch.vcd | replay --codes 2,3,0 -", 1,
	  "t_W: module" },
	{ "takes a decoder with no enable", FOREIGN "enabled.vcd | replay --codes 0,1 -", 0,
	  "\"A       B       \"" },
	{ "passes none without a select line",
	  FOREIGN "decoded.vcd | sed 's/ SELECT1 / x /' | replay --codes 2,3,0 -", 3,
	  "SELECT1 was not probed" },
	{ "refuses codes with no decoder", "replay --codes 0,1 42.vcd", 2, "SELECT channels" },
	{ "refuses a code twice", "replay --codes 1,1 decoded.vcd", 2, "1 is given twice" },
	{ "refuses a code of seven bits", "replay --codes 0,64 decoded.vcd", 2, "from 0 to 63" },
	{ "refuses more modules than codes", "replay --codes 0 -n 2 decoded.vcd", 2,
	  "--codes has 1 modules" },
	{ "takes a WR for each 211x", FOREIGN "writes.vcd | replay -", 0, "\"A       B       \"" },
	{ "takes WR0 for one 211x's",
	  FOREIGN "read.vcd | sed 's/ WR / WR0 /; s/ CE1 / x /' | replay -", 0, "\"A       \"" },
	{ "takes a 2416 whose CE is tied", FOREIGN "dimmed.vcd | replay -", 0,
	  "CE0 was not probed, so it is taken to be tied low" },
	{ "sees PWM on blanking as brightness", FOREIGN "dimmed.vcd | replay -", 0,
	  "\"a   \"\nbrightness:  25 %\ndimmed at:   10000 Hz" },
	{ "sees one blanking as none", FOREIGN "blanked.vcd | replay -", 0, "\"    \"" },
	{ "shows lower case on a DLG1414", FOREIGN "lower.vcd | replay -p dlg1414 -", 0,
	  "\"a   \"" },
};

AT_START(add_cases)
{
	add_runs(__FILE__, runs, ARRAY_LENGTH(runs));
}
