/* SPDX-License-Identifier: GPL-2.0 */
/* Boards that many cases share. Each alphanumeric one has eight cells. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "harness.h"

#define LINES_211X	" data=8 address=5 chip-enable write read flash reset "
#define LINES_1414	" data=7 address=2 write=2 "
#define LINES_200X	" data clock column=5 display-width-chars:8 "
#define LINES_078X	" data=4 latch=4 "
#define LINES_2416	" data=7 address=2 chip-enable=2 write "
#define EXTRAS_2416	" cursor-select cursor-enable clear blank "
#define LINES_HCMS	" data clock chip-enable register-select "
#define OVER_RANGE	" over-range/plus over-range/minus over-range/one over-range/dp "

#define FULL_211X	"avago,hdsp-2112" LINES_211X
#define BARE_211X	"avago,hdsp-2112 data=7 address=3 chip-enable "
#define KANA_211X	"avago,hdsp-2122" LINES_211X
#define HPDL_1414	"avago,hpdl-1414" LINES_1414
#define FULL_200X	"infineon,hdsp-2002lp" LINES_200X "blank "
#define BARE_200X	"infineon,hdsp-2002lp" LINES_200X "column=5! "
#define SPI_200X	"infineon,hdsp-2002lp column=5 display-width-chars:8 " \
			"spi-max-frequency:5000000 "
#define RIGHT_078X	"avago,hdsp-0781" LINES_078X "dp "
#define LEFT_078X	"avago,hdsp-0782" LINES_078X "dp "
#define BARE_078X	"avago,hdsp-0781" LINES_078X
#define HEX_078X	"avago,hdsp-0784" LINES_078X
#define ALONE_0783	"avago,hdsp-0783 plus minus one dp "
#define TIL311		"ti,til311" LINES_078X
#define FULL_2416	"avago,hpdl-2416" LINES_2416 EXTRAS_2416
#define BARE_2416	"siemens,dl3416" LINES_2416
#define FULL_HDLX	"avago,hdlg-2416" LINES_2416 EXTRAS_2416
#define BARE_HCMS	"avago,hcms-2912" LINES_HCMS
#define FULL_HCMS	BARE_HCMS "reset blank "
#define SPI_HCMS	"avago,hcms-2912 register-select spi-max-frequency:10000000 "

/* Makes a self-test last 0.26 s */
#define QUICK_CLOCK	" clock-frequency:1000000 "
#define LCD_16X2	FULL_211X "chip-enable=4 display-height-chars:2 "

#define SAMPLES(...)	((const struct sample[]){ __VA_ARGS__, { } })
#define ONE(spec)	SAMPLES({ "", spec })

/* One of each family; all with full and minimal wiring; and subsets of those */
extern const struct sample families[], wirings[], alphanumerics[], matrices[], latched[];

/* Text that fills the first four cells of any display, and how it looks there */
#define DIGITS		"1234"
#define OTHER_DIGITS	"5678"

#endif
