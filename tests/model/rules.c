// SPDX-License-Identifier: GPL-2.0
/*
 * Every rule from both sides. A limit's waveform must pass as written, and
 * break just that rule when the wait marked "!" is 1 ns shorter.
 */
#include "bench.h"

#define WRITE		"CE0=0,WR=0 +140 CE0=1,WR=1"
#define READ		"CE0=0,RD=0 +160 ? CE0=1,RD=1"
#define CLEAR		"A=10,D=80 +10 " WRITE " +100 D=0"
#define SELF_TEST	"A=10,D=40 +10 " WRITE " +100 D=0"
#define BIT_IN		"CE=0 +55 CLK=1"
#define WRITE_2416	"CE0=0 +20 WR=0 +130 WR=1"

struct board {
	const char *name;
	const char *pins;
	struct model_config config;
};

static const struct board x211 = { "211x", PINS_211X, { .part = "hdsp-2112", .modules = 2 } };
static const struct board x1414 = { "1414", PINS_1414, { .part = "hpdl-1414", .modules = 2 } };
static const struct board x200 = { "200x", PINS_200X, { .part = "hdsp-2002lp", .modules = 1 } };
static const struct board x078 = { "078x", PINS_078X, { .part = "hdsp-0781", .modules = 2 } };
static const struct board dl14 = { "DL-1414", PINS_1414, { .part = "dl1414", .modules = 2 } };
static const struct board hcms = { "HCMS", PINS_HCMS, { .part = "hcms-2902", .modules = 1 } };
static const struct board hpdl = { "HPDL", PINS_2416, { .part = "hpdl-2416", .modules = 2 } };
static const struct board dl24 = { "DL2416T", PINS_2416, { .part = "dl2416t", .modules = 2 } };
static const struct board dl34 = { "DL3416", PINS_2416, { .part = "dl3416", .modules = 2 } };
static const struct board hdlx = { "HDLx", PINS_2416, { .part = "hdlg-2416", .modules = 2 } };
static const struct board til = { "TIL311", "D=0 LE0=1", { .part = "til311", .modules = 1 } };

static const struct board dlr1 = { "DLx1414", PINS_1414, { .part = "dlr1414", .modules = 2 } };
static const struct board dlr2 = { "DLx2416", PINS_2416, { .part = "dlr2416", .modules = 2 } };
static const struct board slo = { "SLx2016", PINS_2016, { .part = "slo2016", .modules = 2 } };

static const struct board own_wr = {
	"211x with a WR each", "D=0 A=0 CE0=1 CE1=1 WR0=1 WR1=1",
	{ .part = "hdsp-2112", .modules = 2, .write_per_module = true }
};

static const struct board no_ce = {
	"HPDL, CE tied low", "D=0 A=0 WR=1", { .part = "hpdl-2416", .modules = 1 }
};

static const struct board hpdl_tied = {
	"HPDL, WR tied to CE", "D=0 A=0 CE0=1", { .part = "hpdl-2416", .modules = 1 }
};

static const struct board hdlx_tied = {
	"HDLx, WR tied to CE", "D=0 A=0 CE0=1", { .part = "hdlg-2416", .modules = 1 }
};

static const struct board hcms_supplied = {
	"HCMS with VDD", PINS_HCMS " VDD=1", { .part = "hcms-2912", .modules = 2 }
};

static const struct board hpdl_supplied = {
	"HPDL with VDD", PINS_2416 " VDD=1", { .part = "hpdl-2416", .modules = 2 }
};

static const struct board tied = {
	"211x, WR tied to CE", "D=0 A=0 CE0=1", { .part = "hdsp-2112", .modules = 1 }
};

static const struct board clocked = {
	"211x at 50 kHz", PINS_211X, { .part = "hdsp-2112", .modules = 2, .clock_hz = 50000 }
};

static const struct board supplied = {
	"211x with VDD", PINS_211X " VDD=1", { .part = "hdsp-2112", .modules = 2 }
};

static const struct board sampled = {
	"078x in 40 ns samples", PINS_078X, { .part = "hdsp-0781", .modules = 2, .sample_ns = 40 }
};

static const struct limit {
	const struct board *board;
	const char *rule;
	const char *of;
	const char *wave;
} limits[] = {
	{ &x211, "t_ACC", "a write", WRITE " +70! " WRITE },
	{ &x211, "t_ACC", "a read", "D=z " READ " +70! " READ },
	{ &x211, "t_ACS", "the address", "A=1 +10! " WRITE },
	{ &x211, "t_ACS", "FL", "FL=0 +10! " WRITE },
	{ &tied, "t_CE", "a write", "CE0=0 +140! CE0=1" },
	{ &x211, "t_CES t_CE", "a read", "D=z CE0=0,RD=0 +160! CE0=1,RD=1" },
	{ &x211, "t_ACH", "the address", WRITE " +20! A=1" },
	{ &x211, "t_ACH", "FL", WRITE " +20! FL=0" },
	{ &x211, "t_CER", "CE", "CE0=0,WR=0 +200 CE0=1,WR=1 +60! " WRITE },
	{ &x211, "t_CES", "a write", "CE0=0,WR=0 +140! WR=1 +9 CE0=1" },
	{ &x211, "t_CES", "a read", "D=z CE0=0,RD=0 +160! RD=1 +9 CE0=1" },
	{ &x211, "t_W", "WR", "CE0=0 +90 WR=0 +100! WR=1 CE0=1" },
	{ &x211, "t_WSU", "data", "CE0=0,WR=0 +140 D=80 +50! WR=1 CE0=1" },
	{ &tied, "t_WSU", "data", "CE0=0 +140 D=1 +50! CE0=1" },
	{ &x211, "t_WH", "data", WRITE " +20! D=1" },
	{ &x211, "t_WH", "data that is released", WRITE " +20! D=z" },
	{ &x211, "t_R", "a sample", "D=z CE0=0,RD=0 +160! ?" },
	{ &x211, "t_RD", "a sample", "D=z CE0=0 +100 RD=0 +75! ?" },
	{ &x211, "t_DF", "the host", "D=z " READ " +10! D0=0" },
	{ &x211, "t_DF", "another module", "D=z " READ " +10! CE1=0,RD=0" },
	{ &x211, "t_RC", "RST", "RST=0 +300! RST=1" },
	{ &x211, "busy-reset", "a write", "RST=0 +300 RST=1 ~110000! " WRITE },
	{ &x211, "busy-clear", "a write", CLEAR " ~109900! " WRITE },
	{ &x211, "busy-self-test", "a read", SELF_TEST " D=z ~9362285615! " READ },
	{ &clocked, "busy-reset", "a write", "RST=0 +300 RST=1 ~60000! " WRITE },
	{ &clocked, "busy-clear", "a write", CLEAR " ~59900! " WRITE },
	{ &clocked, "busy-self-test", "a write", SELF_TEST " ~5242879900! " WRITE },

	{ &x1414, "t_WD", "the address", "A=1 +20! WR0=0 +200 WR0=1" },
	{ &x1414, "t_W t_AS", "the address", "A=1 +20 WR0=0 +130! WR0=1" },
	{ &x1414, "t_W", "WR", "WR1=0 +130! WR1=1" },
	{ &x1414, "t_DS", "data", "WR0=0 +130 D=40 +80! WR0=1" },
	{ &x1414, "t_DH", "data", "WR0=0 +130 WR0=1 +50! D=1" },
	{ &x1414, "t_AH", "the address", "WR0=0 +130 WR0=1 +50! A=2" },
	{ &x1414, "t_ACC", "a write", "WR0=0 +130 WR0=1 +70! WR0=0" },

	{ &x200, "t_SETUP", "DIN", "DIN=1 +70! CLK=0" },
	{ &x200, "t_HOLD", "DIN", "CLK=0 +30! DIN=1" },
	{ &x200, "t_WL", "CLK", "CLK=0 +75! CLK=1" },
	{ &x200, "t_WH", "CLK", "CLK=0 +200 CLK=1 +75! CLK=0" },
	{ &x200, "f_CLK", "CLK", "CLK=0 +100 CLK=1 +100! CLK=0" },
	{ &x200, "f_VB", "VB", "VB=0 VB=1 ~10000 VB=0 ~10000! VB=1" },

	{ &x078, "t_W", "LE", "LE1=0 +100! LE1=1" },
	{ &x078, "t_SETUP", "data", "LE0=0 +100 D=8 +50! LE0=1" },
	{ &x078, "t_SETUP", "DP", "LE0=0 +100 DP=0 +50! LE0=1" },
	{ &x078, "t_HOLD", "data", "LE0=0 +100 LE0=1 +50! D=1" },
	{ &x078, "t_HOLD", "DP", "LE0=0 +100 LE0=1 +50! DP=0" },
	{ &sampled, "t_W", "LE", "LE0=0 +61! LE0=1" },
	{ &til, "t_W", "LE", "LE0=0 +40! LE0=1" },
	{ &til, "t_SETUP", "data", "LE0=0 D=8 +50! LE0=1" },
	{ &til, "t_HOLD", "data", "LE0=0 +40 LE0=1 +40! D=1" },

	{ &dl14, "t_WD", "the address", "A=1 +125! WR0=0 +400 WR0=1" },
	{ &dl14, "t_W t_AS", "the address", "A=1 +125 WR0=0 +375! WR0=1" },
	{ &dl14, "t_DS", "data", "WR0=0 +375 D=40 +300! WR0=1" },
	{ &dl14, "t_DH", "data", "WR0=0 +375 WR0=1 +100! D=1" },
	{ &dl14, "t_AH", "the address", "WR0=0 +375 WR0=1 +100! A=2" },
	{ &dl14, "t_ACC", "a write", "WR0=0 +375 WR0=1 +75! WR0=0" },

	{ &hcms, "t_RSS", "RS", "RS=1 +10! CE=0" },
	{ &hcms, "t_RSH", "RS", "CE=0 +10! RS=1" },
	{ &hcms, "t_CLKCE", "CE", "CLK=1 +20! CE=0" },
	{ &hcms, "t_CES", "CE", "CE=0 +55! CLK=1" },
	{ &hcms, "t_CEH", "CE", BIT_IN " +20! CE=1" },
	{ &hcms, "t_DS", "DIN", "CE=0 +55 DIN=1 +10! CLK=1" },
	{ &hcms, "t_DH", "DIN", BIT_IN " +10! DIN=1" },
	{ &hcms, "t_CLKH", "CLK", BIT_IN " +100! CLK=0" },
	{ &hcms, "t_CLKH", "the latching edge", BIT_IN " +20 CE=1 +80! CLK=0" },
	{ &hcms, "t_CLKL", "CLK", BIT_IN " +200 CLK=0 +100! CLK=1" },
	{ &hcms, "F_CYC", "CLK", BIT_IN " +125 CLK=0 +125! CLK=1" },
	{ &hcms, "t_RSTL", "RST", "RST=0 +50! RST=1" },

	{ &hpdl, "t_WD", "CU", "CE0=0,CU=0 +20! WR=0" },
	{ &hpdl, "t_W t_AS", "the address", "CE0=0 +9 A=1 +20 WR=0 +130! WR=1" },
	{ &hpdl, "t_CES", "CE", "WR=0 +9 CE0=0 +150! WR=1" },
	{ &hpdl, "t_DS", "data", "CE0=0,WR=0 +99 D=1 +80! WR=1" },
	{ &hpdl, "t_DH", "data", WRITE_2416 " +50! D=1" },
	{ &hpdl, "t_AH", "CU", WRITE_2416 " +50! CU=0" },
	{ &hpdl, "t_CEH", "CE", WRITE_2416 " +50! CE0=1" },
	{ &hpdl, "t_ACC", "a write", WRITE_2416 " +70! WR=0" },
	{ &hpdl, "t_CLR", "CLR", "CLR=0 ~4000000! CLR=1" },
	{ &hpdl, "t_CLR", "CLR after BL", "BL=0,CLR=0 ~9000000 BL=1 ~4000000! CLR=1" },
	{ &hpdl, "t_CLR", "CLR after a write", "CU=0,CLR=0 ~999 " WRITE_2416 " ~4000000! CLR=1" },

	{ &dl24, "t_AS", "CU", "CE0=0,CU=0 +10! WR=0" },
	{ &dl24, "t_W", "WR", "CE0=0,WR=0 +90! CE0=1,WR=1" },
	{ &dl24, "t_DS", "data", "CE0=0,WR=0 +99 D=1 +50! WR=1" },
	{ &dl24, "t_DH", "data", WRITE_2416 " +40! D=1" },
	{ &dl24, "t_AH", "the address", WRITE_2416 " +40! A=1" },
	{ &dl24, "t_CLR", "CLR", "CLR=0 +1000! CLR=1" },
	{ &dl24, "t_CLRD", "a write", "CLR=0 +1000 CLR=1 +1000! CE0=0,WR=0" },
	{ &dl24, "t_ACC", "a write", "CE0=0,WR=0 +90 WR=1 +50! WR=0" },

	{ &dl34, "t_AS", "CU", "CE0=0,CU=0 +10! WR=0" },
	{ &dl34, "t_W", "WR", "CE0=0,WR=0 +90! CE0=1,WR=1" },
	{ &dl34, "t_DS", "data", "CE0=0,WR=0 +99 D=1 +50! WR=1" },
	{ &dl34, "t_DH", "data", WRITE_2416 " +40! D=1" },
	{ &dl34, "t_AH", "the address", WRITE_2416 " +40! A=1" },
	{ &dl34, "t_CLR", "CLR", "CLR=0 ~15000000! CLR=1" },
	{ &dl34, "t_CLRD", "a write", "CLR=0 ~15000000 CLR=1 +1000! CE0=0,WR=0" },
	{ &dl34, "t_ACC", "a write", "CE0=0,WR=0 +90 WR=1 +50! WR=0" },

	{ &hdlx, "t_AS", "CU", "CE0=0,CU=0 +10! WR=0" },
	{ &hdlx, "t_W", "WR", "CE0=0,WR=0 +75! CE0=1,WR=1" },
	{ &hdlx, "t_DS", "data", "CE0=0,WR=0 +99 D=1 +50! WR=1" },
	{ &hdlx, "t_DH", "data", WRITE_2416 " +40! D=1" },
	{ &hdlx, "t_AH", "the address", WRITE_2416 " +40! A=1" },
	{ &hdlx, "t_CLR", "CLR", "CLR=0 ~10000! CLR=1" },
	{ &hdlx, "t_CLRD", "a write", "CLR=0 ~10000 CLR=1 +1000! CE0=0,WR=0" },
	{ &hdlx_tied, "t_W", "CE", "CE0=0 +75! CE0=1" },

	{ &hpdl, "f_BL", "one cycle", "BL=0 BL=1 BL=0 ~20000000! BL=1" },
	{ &dl24, "f_BL", "one cycle", "BL=0 BL=1 BL=0 ~20000000! BL=1" },
	{ &x211, "t_CE", "CE alone", "CE0=0 +140! CE0=1" },
	{ &x211, "busy-clear", "CE alone", CLEAR " ~109900! CE0=0 +140 CE0=1" },
	{ &own_wr, "t_W", "WR", "CE1=0 +90 WR1=0 +100! WR1=1 CE1=1" },
	{ &no_ce, "t_W", "WR", "WR=0 +130! WR=1" },
	{ &dlr1, "t_W", "WR", "WR0=0 +375! WR0=1" },
	{ &dlr2, "t_W t_CES", "WR", "CE0=0 +20 WR=0 +130! WR=1" },
	{ &dlr2, "t_CEH", "CE", WRITE_2416 " +50! CE0=1" },
	{ &dlr2, "t_CLR", "CLR", "CLR=0 ~15000000! CLR=1" },
	{ &slo, "t_W", "WR", "WR1=0 +130! WR1=1" },
	{ &slo, "t_AH", "the address", "WR1=0 +130 WR1=1 +50! A=1" },
};

static const struct protocol {
	const struct board *board;
	const char *rules;
	const char *name;
	const char *wave;
} protocols[] = {
	{ &x211, "t_CEH", "CE rises a step before WR", "CE0=0,WR=0 +140 CE0=1 WR=1" },
	{ &x211, "t_CEH", "CE rises a step before RD", "D=z CE0=0,RD=0 +160 CE0=1 RD=1" },
	{ &x211, "", "WR falls before CE", "WR=0 CE0=0 +140 WR=1 CE0=1" },
	{ &x211, "t_CES t_W t_CE", "only the ns clock runs", "CE0=0,WR=0 ~999 WR=1 CE0=1" },
	{ &x211, "t_ACS", "the address moves as CE falls", "A=1,CE0=0" },
	{ &x211, "t_ACH t_WH", "the bus moves as CE rises", "CE0=0,WR=0 +140 CE0=1,WR=1,A=1,D=1" },
	{ &x211, "address-moved", "the address moves under CE", "CE1=0 +200 A=10" },
	{ &x211, "address-moved", "FL moves under CE", "CE0=0 +200 FL=0" },
	{ &x211, "ce-held", "two writes under one CE", "CE0=0,WR=0 +140 WR=1 +99 WR=0" },
	{ &x211, "", "one write to two modules", "CE0=0 CE1=0 WR=0 +140 WR=1 CE0=1 CE1=1" },
	{ &x211, "", "another module during a clear", CLEAR " CE1=0,WR=0 +140 CE1=1,WR=1" },
	{ &x211, "reset-write", "a write under RST", "RST=0 " WRITE },
	{ &x211, "reset-write", "RST falls in a write", "CE0=0,WR=0 RST=0" },
	{ &x211, "busy-reset", "a read under RST", "D=z RST=0 " READ },
	{ &x211, "read-and-write", "RD falls in a write", "CE0=0,WR=0 RD=0" },
	{ &x211, "contention", "a read against one data pin", "D=z D7=0 " READ },
	{ &x211, "contention", "the host drives in a read", "D=z CE0=0,RD=0 +160 D3=1" },
	{ &x211, "contention", "two modules are read", "D=z CE0=0 CE1=0 RD=0" },
	{ &x211, "", "the bus is released as RD falls", "CE0=0 RD=0,D=z" },
	{ &x211, "no-read", "a sample without RD", "D=z CE0=0 +200 ?" },
	{ &x211, "floating", "a write of floating data", "D2=z " WRITE },
	{ &x211, "floating", "a write to a floating address", "A2=z +10 " WRITE },
	{ &x211, "", "the strobes float", "CE0=z,WR=z,RD=z,RST=z,FL=z A=1 D=1" },

	{ &supplied, "unpowered-input", "an input stays high",
	  "WR=0 CE0=0,CE1=0 RD=0,FL=0 VDD=0" },
	{ &supplied, "unpowered-input", "an input rises early",
	  "WR=z,RD=z,FL=z,RST=z,CE0=z,CE1=z VDD=0 D0=1" },
	{ &supplied, "", "the lines go low, VDD cycles, and they return",
	  "WR=0 CE0=0 CE1=0 RST=0 RD=0 FL=0 VDD=0 VDD=1 CE0=1 CE1=1 RD=1 WR=1 FL=1 RST=1" },
	{ &supplied, "t_RC", "a fault before the lines go low",
	  "RST=0 RST=1 WR=0 CE0=0 CE1=0 RST=0 RD=0 FL=0 VDD=0" },
	{ &supplied, "contention", "a read as the lines go low",
	  "RD=0 CE0=0 WR=0 CE1=0 RST=0 FL=0 VDD=0" },
	{ &supplied, "", "short pulses without VDD",
	  "WR=z,RD=z,FL=z,RST=z,CE0=z,CE1=z VDD=0 CE0=0,WR=0 A0=z CE0=z,WR=z" },

	{ &x1414, "address-moved", "the address moves under WR", "WR0=0 +99 A=1" },
	{ &x1414, "floating", "a write of floating data", "D6=z WR0=0 +130 WR0=1" },
	{ &x1414, "", "one write to two modules", "WR0=0 WR1=0 +130 WR0=1 WR1=1" },

	{ &x200, "two-columns", "columns overlap", "COL0=1 COL1=1 COL0=0" },
	{ &x200, "two-columns", "columns overlap under VB", "VB=0 COL2=1,COL4=1" },
	{ &x200, "", "columns swap in one step", "COL0=1 ~9 COL1=1,COL0=0" },
	{ &x200, "shift-lit", "a shift into a lit column", "COL3=1 CLK=0" },
	{ &x200, "", "a shift with a column on and VB low", "VB=0 COL3=1 CLK=0" },
	{ &x200, "", "CLK rises while lit", "CLK=0 COL3=1 +75 CLK=1" },
	{ &x200, "floating", "a shift of floating data", "DIN=z +70 CLK=0" },
	{ &x200, "", "CLK and a column float", "COL1=z COL2=1 CLK=z" },

	{ &x078, "floating", "a latch of floating data", "D0=z LE0=0 +100 LE0=1" },
	{ &sampled, "t_HOLD", "data moves in LE's sample", "LE0=0 +120 LE0=1,D=1" },

	{ &hcms, "not-latched", "CLK stays high between writes", BIT_IN " +20 CE=1 +99 CE=0" },
	{ &hcms, "partial-word", "one bit of a control word",
	  "RS=1 +10 " BIT_IN " +100 CLK=0 CE=1" },
	{ &hcms, "reset-write", "a control word under RST", "RST=0,RS=1 +10 " BIT_IN },
	{ &hcms, "", "dots under RST", "RST=0 " BIT_IN " +100 CLK=0 CE=1" },
	{ &hcms, "", "a fast clock for another chip", "DIN=1,CLK=1 CLK=0,DIN=z CLK=1,RS=z" },
	{ &hcms, "floating", "a shift of floating data", "DIN=z " BIT_IN },
	{ &hcms, "floating", "RS floats as CE falls", "RS=z +10 CE=0" },
	{ &hcms_supplied, "unpowered-input", "CE stays high", "RST=0 VDD=0" },
	{ &hcms_supplied, "", "the lines go low, VDD cycles, and they return",
	  "CE=0 RST=0 VDD=0 VDD=1 CE=1 RST=1" },

	{ &hpdl, "address-moved", "CU moves in a write", "CE0=0,WR=0 CU=0" },
	{ &hpdl, "", "the address moves under CE alone", "CE0=0 A=1" },
	{ &hpdl, "", "the address moves under WR alone", "WR=0 A=1" },
	{ &hpdl, "floating", "a write with CU floating", "CU=z " WRITE_2416 },
	{ &hpdl, "t_CEH", "CE rises before WR", "CE0=0,WR=0 +150 CE0=1" },
	{ &hpdl_tied, "t_CEH", "a write", "CE0=0 +150 CE0=1" },
	{ &hpdl, "clear-write", "a character under CLR", "CLR=0 " WRITE_2416 },
	{ &hpdl, "", "a character under CLR and BL", "CLR=0,BL=0 " WRITE_2416 },
	{ &hpdl, "clear-blanked", "CLR under BL", "BL=0 CLR=0 ~9000000 CLR=1" },
	{ &hpdl_supplied, "", "the lines go low, VDD cycles, and they return",
	  "WR=0 CE0=0 CE1=0 CU=0,CLR=0 BL=0 VDD=0 VDD=1 CE0=1,CE1=1 WR=1,CU=1 CLR=1 BL=1" },
	{ &dl24, "t_CLR", "only the ns clock runs", "CLR=0 ~5000 CLR=1" },
	{ &hdlx, "t_CES", "CE falls a step after WR", "WR=0 CE0=0" },
	{ &hdlx, "t_CEH", "CE rises a step before WR", "CE0=0,WR=0 +75 CE0=1 WR=1" },
	{ &hdlx, "clear-write", "an attribute under CLR", "CLR=0,CU=0 " WRITE_2416 },
	{ &dlr2, "t_CES", "CE falls a step after WR", "WR=0 CE0=0" },
	{ &dlr2, "no-control", "a brightness as for an HDLx", "CU=0,D=8 " WRITE_2416 },
	{ &dlr2, "", "a cursor", "CU=0,D=1 " WRITE_2416 },
	{ &no_ce, "address-moved", "the address moves under WR", "WR=0 A=1" },
	{ &own_wr, "t_CEH", "CE rises a step before WR", "CE1=0,WR1=0 +140 CE1=1" },
	{ &own_wr, "", "CE rises under the other WR", "CE1=0,WR0=0 +140 CE1=1" },
	{ &hdlx, "", "CLR under BL", "BL=0 CLR=0 ~10000 CLR=1" },
};

static const char *judge(const struct board *board, const char *wave, int short_ns)
{
	bench_start(board->pins, &board->config);
	bench.short_ns = short_ns;
	play("%s", wave);
	return broken();
}

static void try_limit(const void *data)
{
	const struct limit *limit = data;

	CHECK_STR(judge(limit->board, limit->wave, 0), "");
	CHECK_STR(judge(limit->board, limit->wave, 1), limit->rule);
}

static void try_protocol(const void *data)
{
	const struct protocol *protocol = data;

	CHECK_STR(judge(protocol->board, protocol->wave, 0), protocol->rules);
}

AT_START(add_rules)
{
	for (const struct limit *l = limits; l < limits + ARRAY_LENGTH(limits); l++)
		test_add(__FILE__, format("%s: %s of %s", l->board->name, l->rule, l->of),
			 try_limit, l);
	for (const struct protocol *p = protocols; p < protocols + ARRAY_LENGTH(protocols); p++)
		test_add(__FILE__, format("%s: %s", p->board->name, p->name), try_protocol, p);
}
