// SPDX-License-Identifier: GPL-2.0
/* Boards that people have built and published, wired pin for pin as their own files say. */

#include "../harness/samples.h"

#define ONE_REGISTER	" data=8@chain.0 chain/registers-number:1 "
#define EIGHT_CODES	" avago,select-codes:0,1,2,3,4,5,6,7 "

#define SQFMI		"avago,hpdl-1414 write=10@chain.0 data=7@chain.10 address=2@chain.17 " \
			"display-height-chars:2 chain/registers-number:3 chain/enable ~chain"
#define DCELECTR	"siemens,dl1414 address=2@chain.0 write=6@chain.2 data=7@chain.8 " \
			"chain/registers-number:2 chain/spi@timed ~chain"
#define ARTY1223	"avago,hpdl-1414 address=2@chain.0 data=7@chain.8 write " \
			"chain/registers-number:2 ~soc"
#define FOUR_DOT_CLICK	"siemens,slo2016 address=2@mcp23017.0 data=7@mcp23017.8 write clear ~soc "
#define WBEEBE		"avago,hdsp-2111 data=7 address=3@mcp23017.8 reset@mcp23017.15 " \
			"chip-enable=2@mcp23017.11,13 write=2@mcp23017.12,14 ~mcp23017"
#define AANBAN		"avago,hdsp-2112 data=8 address=5 reset@mcp23s17b.8 flash@mcp23s17b.9 " \
			"write@mcp23s17b.10 read@mcp23s17b.11 chip-enable=4@mcp23s17b.12 ~mcp23s17"
#define KOENDV		LCD_16X2 "data=8@mcp23017.0 address=5@mcp23017.8 clock-frequency:58800 ~soc"
#define SUMOTOY		"siemens,dlg3416 data=7 cursor-enable address=2 " \
			"cursor-select@mcp23s17.14 write@mcp23s17.15 CLR=high BL=high ~mcp23s17 "
#define EIGHT_DLG2416	"siemens,dlg2416 data=7 write address=2 select=3 clear blank" EIGHT_CODES
#define SDT_BOARD	"siemens,dlr2416" LINES_2416 "CE0=low@soc CE1=low@soc cursor-select " \
			"cursor-enable clear pwm=100000 ~soc"

static const struct sample built_boards[] = {
	{ "sqfmi-20x2", SQFMI },
	{ "dcelectr-dl1414", DCELECTR },
	{ "arty1223-two-595", ARTY1223 },
	{ "roelandr-mcp23017", HPDL_1414 "address=2@mcp23017.8 write=5@mcp23017.10 ~mcp23017" },
	{ "maxint-pcf8575",
	  "avago,hpdl-1414 data=7@pcf8575.1 address=2@pcf8575.8 write=6@pcf8575.10 ~pcf8575" },
	{ "addtdr-pmod", HPDL_1414 "write=4 ~soc" },
	{ "4dot-matrix-click", FOUR_DOT_CLICK "BL=high@soc" },
	{ "4dot-matrix-click-dimmed", FOUR_DOT_CLICK "pwm=400000" },

	{ "wbeebe-a-wr-each", WBEEBE },
	{ "aanban-on-two-chip-selects", AANBAN },
	{ "koendv-retroleds", KOENDV },
	{ "meadiode-74hc42", FULL_211X
	  "chip-enable=0 select=3 avago,select-codes:0,1,2,3,4,5 avago,select-idle:7 ~soc" },
	{ "k9dtv-pdsp1880", "siemens,pdsp1880 data=7 address=3 write chip-enable=3 ~soc" },
	{ "panel-hdsp-2531",
	  "avago,hdsp-2531" ONE_REGISTER "address=3 chip-enable write reset ~soc" },
	{ "fsfsfsts-74hc164", "avago,hdsp-2112" ONE_REGISTER
	  "chain/compatible:\"ti,sn74hc164\" address=5 chip-enable write ~soc" },

	{ "sumotoy-direct", SUMOTOY "chip-enable=4@mcp23s17.10" },
	{ "sumotoy-74hc138", SUMOTOY "select=3@mcp23s17.10" EIGHT_CODES },
	{ "jfessard-dl3416",
	  "siemens,dl3416 data=7 address=2 write select=4 avago,select-codes:14,13,12,11,7 ~soc" },
	{ "panel-dlg2416/pca9555", EIGHT_DLG2416 "~pca9555" },
	{ "panel-dlg2416/pcf8575", EIGHT_DLG2416 "~pcf8575" },
	{ "alphaclock", "siemens,dl2416t" LINES_2416 "pwm=400000 ~soc" },
	{ "bartkepl-sdt", SDT_BOARD },
	{ "iplayfast-display6", "avago,hpdl-2416" LINES_2416 "chip-enable=6 ~soc" },
	{ "oltdaniel-dl2416t", "siemens,dl2416t data=7 address=2 write ~soc" },

	{ "dot-matrix-click",
	  "avago,hcms-3906 register-select reset blank spi@timed spi-max-frequency:4000000 ~soc" },
	{ "jh1995-til311", TIL311 "blank=4 dp=2 avago,dp-digits:1,2 ~soc" },
	{ "jh1995-til311-dimmed", TIL311 "pwm=1000000 dp=2 avago,dp-digits:1,2 ~soc" },
	{ "ejinguan-hdsp-2000", "avago,hdsp-2000" LINES_200X "~soc" },
	{ "meadiode-20x4", FULL_200X "display-width-chars:20 display-height-chars:4 ~soc" },
	{ }
};

TEST_ON(hello, built_boards)
{
	const char *text = board_is(b, MODEL_078X) ? "C0DE" : "HELLO";

	CHECK_EQ(shell("echo %s > %s/text", text, b->sysfs), 0);
	SHOWS(b, format("%.*s", board_cells(b), text));
	fill_every_cell(b);
}
