// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "parts.h"

#define PARTS(...)		((const char *const[]){ __VA_ARGS__, NULL })
#define SIGNAL(n, p, f)		(&(const struct signal){ .name = n, .property = p, .flags = f })
#define BUS(n, p, f, all, some)	(&(const struct signal){ n, p, REQUIRED | (f), all, some })
#define OPTIONAL_LOW(n, p)	SIGNAL(n, p, ACTIVE_LOW | TIES_HIGH)
#define STROBES(n, p)		SIGNAL(n, p, ACTIVE_LOW | REQUIRED | LIST)

#define DATA		BUS("D", "data", LATCHED, 7, 7)
#define ADDRESS		BUS("A", "address", LATCHED, 2, 2)
#define SELECT		SIGNAL("SELECT", "select", LIST | LATCHED)
#define PWM		SIGNAL("PWM", NULL, 0)
#define VDD		SIGNAL("VDD", NULL, TIES_HIGH)
#define DIN		SIGNAL("DIN", "data", REQUIRED | LATCHED | FROM_SPI)
#define CLK		SIGNAL("CLK", "clock", REQUIRED | FROM_SPI)
#define BESIDE(n, p)	SIGNAL(n, p, OVER_RANGE)

/* The default wirings are those of the overlays in boards/. */
#define BUS_WIRING	"D0..D6  GPIO20..GPIO26\nA0..A1  GPIO12, GPIO13\n"
#define MORE_MODULES	"   # one pin for each module, from the left\n"

#define HDSP078X(...) \
	.module = "hdsp078x", .strobe = "LE", .columns = 1, \
	.signals = { \
		BUS("D", "data", LATCHED, 4, 4), STROBES("LE", "latch"), __VA_ARGS__, SELECT, VDD, \
		BESIDE("PLUS", "plus"), BESIDE("MINUS", "minus"), BESIDE("ONE", "one"), \
		BESIDE("ODP", "dp"), \
	}
#define DIGIT_WIRING	"D0..D3  GPIO20..GPIO23  # inputs 1, 2, 4, 8\nLE      GPIO4" MORE_MODULES
#define NUMERIC \
	HDSP078X(SIGNAL("DP", "dp", ACTIVE_LOW | TIES_HIGH | LATCHED)), \
	.default_wiring = DIGIT_WIRING "DP      high    # or GPIO24, for the points\n"
#define HEX(...) \
	HDSP078X(SIGNAL("BL", "blank", LIST | TIES_LOW), __VA_ARGS__), \
	.flags = DIGITS | HEXADECIMAL, .pwm_period_ns = 1000000, \
	.default_wiring = DIGIT_WIRING "BL      low     # or GPIO24, to let the digits go dark\n"

#define HCMS \
	.module = "hcms29xx", .flags = CHAINED | ROTATES | HEAT_SINK, .max_brightness = 15, \
	.signals = { \
		DIN, CLK, SIGNAL("CE", "chip-enable", ACTIVE_LOW | REQUIRED | FROM_SPI), \
		SIGNAL("RS", "register-select", REQUIRED | LATCHED), \
		OPTIONAL_LOW("RST", "reset"), SIGNAL("BL", "blank", TIES_LOW), VDD, \
	}, \
	.default_wiring = "DIN     GPIO10\nCLK     GPIO11\nCE      GPIO8\nRS      GPIO25\n" \
		"RST     GPIO24\nBL      low\n"

#define HPDL2416(...) \
	.module = "hpdl2416", .strobe = "CE", .columns = 4, \
	.signals = { \
		DATA, ADDRESS, SIGNAL("CE", "chip-enable", ACTIVE_LOW | LIST | TIES_LOW), \
		SIGNAL("WR", "write", ACTIVE_LOW | REQUIRED), \
		SIGNAL("CU", "cursor-select", ACTIVE_LOW | TIES_HIGH | LATCHED), \
		SIGNAL("CUE", "cursor-enable", TIES_LOW), OPTIONAL_LOW("CLR", "clear"), \
		OPTIONAL_LOW("BL", "blank"), SELECT, __VA_ARGS__ \
	}, \
	.default_wiring = BUS_WIRING "CE      GPIO4" MORE_MODULES \
		"WR      GPIO8\nCU      GPIO17\nBL      GPIO18\nCUE     low\nCLR     high\n"

static const struct series all_series[] = {
	{
		PARTS("avago,hdsp-2107", "avago,hdsp-2110", "avago,hdsp-2111", "avago,hdsp-2112",
		      "avago,hdsp-2113", "avago,hdsp-2121", "avago,hdsp-2122", "avago,hdsp-2123",
		      "avago,hdsp-2500", "avago,hdsp-2501", "avago,hdsp-2502", "avago,hdsp-2503",
		      "avago,hdsp-2504", "avago,hdsp-2530", "avago,hdsp-2531", "avago,hdsp-2532",
		      "avago,hdsp-2533", "avago,hdsp-2534", "siemens,pdsp1880", "siemens,pdsp1881",
		      "siemens,pdsp1882", "siemens,pdsp1883", "siemens,pdsp1884"),
		.module = "hdsp211x", .strobe = "CE", .columns = 8, .max_brightness = 7,
		.flags = ROTATES | HEAT_SINK | EXTERNAL_CLOCK | CE_MUST_RISE,
		.signals = {
			BUS("D", "data", LATCHED | TIES_LOW, 8, 7),
			BUS("A", "address", LATCHED | TIES_HIGH, 5, 3),
			SIGNAL("CE", "chip-enable", ACTIVE_LOW | LIST | TIES_LOW),
			SIGNAL("WR", "write", ACTIVE_LOW | LIST),
			OPTIONAL_LOW("RD", "read"),
			SIGNAL("FL", "flash", ACTIVE_LOW | TIES_HIGH | LATCHED),
			OPTIONAL_LOW("RST", "reset"), SELECT, VDD,
		},
		.default_wiring = "D0..D7  GPIO20..GPIO27\nA0..A4  GPIO9..GPIO13\nCE      GPIO5"
			MORE_MODULES "WR      GPIO4\nFL      GPIO16\nRST     GPIO17\n"
			"RD      high    # If it is low, the display drives 5 V into the board.\n",
	}, {
		PARTS("avago,hpdl-1414", "siemens,dl1414", "siemens,dlg1414", "siemens,dlo1414",
		      "siemens,dlr1414"),
		.module = "hpdl1414", .strobe = "WR", .columns = 4,
		.signals = { DATA, ADDRESS, STROBES("WR", "write"), SELECT, VDD },
		.default_wiring = BUS_WIRING "WR      GPIO4" MORE_MODULES,
	}, {
		PARTS("avago,hdsp-2000", "avago,hdsp-2001", "avago,hdsp-2002", "avago,hdsp-2003",
		      "infineon,hdsp-2000lp", "infineon,hdsp-2001lp", "infineon,hdsp-2002lp",
		      "infineon,hdsp-2003lp"),
		.module = "hdsp200x", .columns = 4, .max_brightness = 15,
		.flags = CHAINED | MULTIPLEXED | ROTATES | HEAT_SINK,
		.signals = {
			DIN, CLK, BUS("COL", "column", 0, 5, 5), OPTIONAL_LOW("VB", "blank"), VDD,
		},
		.default_wiring = "DIN     GPIO10\nCLK     GPIO11\nVB      GPIO27\n"
			"COL0..COL4  GPIO22..GPIO26   # each through a switch, never directly\n\n"
			"# The level that turns your switches on. The wrong one lights all five\n"
			"# columns at once, which can destroy the part.\ncolumns-on high\n\n"
			"# We advise the circuit that cuts off a column that stays on. For that,\n"
			"# take the # off this line.\n# fitted column-driver\n",
	}, {
		PARTS("avago,hdsp-0781", "avago,hdsp-0791", "avago,hdsp-0881", "avago,hdsp-0981",
		      "avago,5082-7300"),
		NUMERIC, .flags = DIGITS,
	}, {
		PARTS("avago,hdsp-0782", "avago,hdsp-0792", "avago,5082-7302"),
		NUMERIC, .flags = DIGITS | LEFT_POINT,
	}, {
		PARTS("avago,hdsp-0784", "avago,hdsp-0794", "avago,hdsp-0884", "avago,hdsp-0984",
		      "avago,5082-7340"),
		HEX(PWM),
	}, {
		PARTS("ti,til311"),
		HEX(PWM, SIGNAL("DPR", "dp", ACTIVE_LOW | LIST),
		    SIGNAL("DPL", "left-dp", ACTIVE_LOW | LIST)),
	}, {
		PARTS("avago,hdsp-0783", "avago,hdsp-0883", "avago,hdsp-0983", "avago,5082-7304"),
		.module = "hdsp078x", .columns = 1, .flags = DIGITS,
		.signals = {
			SIGNAL("PLUS", "plus", 0), SIGNAL("MINUS", "minus", 0),
			SIGNAL("ONE", "one", 0), SIGNAL("ODP", "dp", 0), VDD,
		},
		.default_wiring = "# Each pin drives a transistor.\n"
			"PLUS    GPIO16\nMINUS   GPIO17\nONE     GPIO18\nODP     GPIO19\n",
	}, {
		PARTS("avago,hcms-2901", "avago,hcms-2902", "avago,hcms-2903", "avago,hcms-2904",
		      "avago,hcms-2905", "avago,hcms-2961", "avago,hcms-2962", "avago,hcms-2963",
		      "avago,hcms-2964", "avago,hcms-2965", "avago,hcms-3902", "avago,hcms-3904",
		      "avago,hcms-3906", "avago,hcms-3907", "avago,hcms-3962", "avago,hcms-3964",
		      "avago,hcms-3966", "avago,hcms-3967"),
		HCMS, .columns = 4,
	}, {
		PARTS("avago,hcms-2911", "avago,hcms-2912", "avago,hcms-2913", "avago,hcms-2914",
		      "avago,hcms-2915", "avago,hcms-2971", "avago,hcms-2972", "avago,hcms-2973",
		      "avago,hcms-2974", "avago,hcms-2975", "avago,hcms-3912", "avago,hcms-3914",
		      "avago,hcms-3916", "avago,hcms-3917", "avago,hcms-3972", "avago,hcms-3974",
		      "avago,hcms-3976", "avago,hcms-3977"),
		HCMS, .columns = 8,
	}, {
		PARTS("avago,hcms-2921", "avago,hcms-2922", "avago,hcms-2923", "avago,hcms-2924",
		      "avago,hcms-2925"),
		HCMS, .columns = 8, .rows = 2,
	}, {
		PARTS("avago,hpdl-2416"),
		HPDL2416(VDD),
	}, {
		PARTS("siemens,dl2416t", "siemens,dl3416", "siemens,dlg2416", "siemens,dlo2416",
		      "siemens,dlr2416", "siemens,dlg3416", "siemens,dlo3416", "siemens,dlr3416"),
		HPDL2416(PWM, VDD), .pwm_period_ns = 400000,
	}, {
		PARTS("avago,hdla-2416", "avago,hdlg-2416", "avago,hdlo-2416", "avago,hdls-2416",
		      "avago,hdly-2416"),
		HPDL2416(PWM, VDD), .pwm_period_ns = 100000, .flags = DIMS_BY_CU,
		.max_brightness = 8,
	}, {
		PARTS("avago,hdlu-2416"),
		HPDL2416(PWM, VDD), .pwm_period_ns = 100000, .flags = DIMS_BY_CU,
		.max_brightness = 7,
	}, {
		PARTS("siemens,slg2016", "siemens,slo2016", "siemens,slr2016", "siemens,sly2016"),
		.module = "hpdl2416", .strobe = "WR", .columns = 4, .pwm_period_ns = 400000,
		.signals = {
			DATA, ADDRESS, STROBES("WR", "write"), OPTIONAL_LOW("CLR", "clear"),
			OPTIONAL_LOW("BL", "blank"), SELECT, PWM, VDD,
		},
		.default_wiring = BUS_WIRING "WR      GPIO4" MORE_MODULES
			"BL      high\nCLR     high\n",
	},
};

bool part_nth(int index, struct part *part)
{
	for (size_t i = 0; i < ARRAY_SIZE(all_series); i++) {
		for (const char *const *name = all_series[i].compatibles; *name; name++) {
			*part = (struct part){ *name, strchr(*name, ',') + 1, &all_series[i] };
			if (!index--)
				return true;
		}
	}
	return false;
}

static const char *without_hyphens(const char *name)
{
	char *plain = lower_case(name), *end = plain;

	for (const char *c = plain; *c; c++)
		if (!strchr("-_,", *c))
			*end++ = *c;
	*end = '\0';
	return plain;
}

struct part part_find(int line, const char *name)
{
	struct nearest spelling = { .typed = without_hyphens(name) };
	struct part part, nearest = { };

	for (int i = 0; part_nth(i, &part); i++) {
		const char *plain = without_hyphens(part.name);

		if (same(plain, spelling.typed) ||
		    same(without_hyphens(part.compatible), spelling.typed))
			return part;
		nearest_try(&spelling, plain);
		if (spelling.name == plain)
			nearest = part;
	}
	mistake(line,
		"there is no part \"%s\"; the nearest is %s, and \"hpdisp-setup --parts\" lists all",
		name, nearest.name);
}
