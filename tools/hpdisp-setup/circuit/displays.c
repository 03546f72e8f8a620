// SPDX-License-Identifier: GPL-2.0
/* A part of which we have no sheet takes the worst figures of its relatives. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "displays.h"
#include "lib/word.h"
#include "netlist.h"

#define TTL		.low = 0.8, .high = 2.0
#define PULLED_UP(ua)	.sourced = (ua) * UA, .lifts = true

static const struct input leaks_1ua = { TTL, .sourced = UA, .sunk = UA };
static const struct input leaks_10ua = { TTL, .sourced = 10 * UA, .sunk = 10 * UA };
static const struct input pulls_30ua = { TTL, PULLED_UP(30) };
static const struct input pulls_40ua = { TTL, PULLED_UP(40), .sunk = 10 * UA };
static const struct input pulls_100ua = { TTL, PULLED_UP(100) };
static const struct input pulls_180ua = { TTL, PULLED_UP(180) };
static const struct input pulls_300ua = { TTL, PULLED_UP(300) };
static const struct input dl1414 = { .low = 0.8, .high = 3.3, PULLED_UP(180) };
static const struct input dl3416 = { .low = 0.6, .high = 2.7, PULLED_UP(180) };
static const struct input digit = { TTL, .sourced = 1.6 * MA, .sunk = 40 * UA };
static const struct input ceramic = { TTL, .sourced = MA, .sunk = 100 * UA };
static const struct input old_digit = { TTL, .sourced = 1.6 * MA, .sunk = 250 * UA };
static const struct input blanking = { 0.8, 2.3, .sourced = 10 * UA, .sunk = 40 * UA };
static const struct input old_blanking = { .low = 0.8, .high = 3.5, .sunk = 2 * MA };
static const struct input hcms = { .low = 0.4, .high = 2.4, .sourced = 2.5 * UA, .sunk = 50 * UA };
static const struct input column = { .high = 2.75, .sunk = COLUMN_AMPS, .limit = 3.5 };

/* A TIL311's. It hangs from 5 V, so a lower high would leave it glowing. */
static const struct input point = {
	.low = 0.8, .high = 3.5, .sourced = 5 * MA, .limit = 5.5, .led_ohms = 680,
};

static const struct output data_out = {
	.high = 2.4, .source_amps = 0.5 * MA, .low_ohms = 250, .sink_amps = 1.6 * MA,
	.lifted_amps = MA,
};

const struct device display_logic = { .output = &data_out };

#define WIDE	"15.24 mm"
#define NARROW	"7.62 mm"

#define HDSP211X	.amps = 430 * MA, 800 * MA, &leaks_1ua, "RST FL WR CE RD CLS ", &pulls_30ua
#define HDSP200X	.amps = 10 * MA, 10 * MA, &leaks_10ua, "VB ", &pulls_300ua
#define KEYED		.row_spacing = WIDE, .mark = MARK_KEY, \
			.mark_text = "A key on the back marks pin 1. We have not seen its shape."
#define CELL(ma, ...)	.amps = 90 * MA, 90 * MA, .led_amps = (ma) * MA, .led_ohms = { __VA_ARGS__ }
#define HCMS(count)	.amps = 220 * MA, 340 * MA, &hcms, .ics = count
#define FROM_A_BOARD	"We have no datasheet of this part. Its pins come from public boards, and its levels and currents are the worst of its relatives', so check them against your sheet."
#define LIKE_THE_39XX	"We had only excerpts of this part's datasheet. Its pins, levels and currents here are those of the HCMS-39xx, whose sheet gives both the same pins."

static const struct display displays[] = {
	{
		"hdsp-21?? ", HDSP211X, WIDE, MARK_CUT_CORNER,
		.mark_text =
		"The corner of the body at pin 1 is cut off. The printing is on the opposite side, and the row with pins 15 to 28 has a gap.",
	}, {
		"hdsp-250? ", HDSP211X, WIDE, MARK_CUT_CORNER,
		.mark_text =
		"The corner of the body nearest to pin 1 has a small cut. The row with pins 15 to 28 has a gap.",
	}, {
		"hdsp-253? ", HDSP211X,
		.unconfirmed =
		"We had only excerpts of this part's datasheet, with its pins. Its levels and currents here are the HDSP-211x's.",
	},
	{ "pdsp188? ", HDSP211X, .unconfirmed = FROM_A_BOARD },
	{
		"hpdl-1414 ", 130 * MA, 130 * MA, &pulls_100ua, .row_spacing = WIDE, MARK_BEVEL,
		"The ridge under the characters is bevelled at the end where pin 1 is, below HP's logo. The part number is printed on the side that has pins 1 to 6.",
	},
	{ "dl1414 ", 130 * MA, 130 * MA, .input = &dl1414 },
	{ "dl?1414 ", 180 * MA, 340 * MA, &dl1414, .unconfirmed = FROM_A_BOARD },
	{ "hpdl-2416 ", 170 * MA, 232 * MA, &pulls_40ua, .row_spacing = WIDE },
	{ "hdls-2416 ", 180 * MA, 340 * MA, &pulls_40ua, .row_spacing = WIDE },
	{ "hdl?-2416 ", 160 * MA, 300 * MA, &pulls_40ua, .row_spacing = WIDE },
	{ "dl2416t ", 130 * MA, 185 * MA, .input = &pulls_180ua },
	{ "dl3416 ", 130 * MA, 170 * MA, .input = &dl3416 },
	{ "dl?2416 sl?2016 ", 180 * MA, 340 * MA, &pulls_180ua, .unconfirmed = FROM_A_BOARD },
	{ "dl?3416 ", 180 * MA, 340 * MA, &dl3416, .unconfirmed = FROM_A_BOARD },
	{
		"hdsp-200?lp ", HDSP200X, NARROW, MARK_TRIANGLE,
		.mark_text =
		"A triangle is printed on the side, above pin 1 and to the left of the part number.",
	}, {
		"hdsp-200? ", 60 * MA, 60 * MA, &ceramic,
		.unconfirmed =
		"No datasheet that we have confirms this ceramic part's clock rate, column voltage, duty or power, which are here the plastic LP part's. Each input is taken to source 1 mA, and its logic to take 60 mA. Check each against its own sheet.",
	},
	{ "hdsp-0783 ", CELL(2.8, 1300, 200, 300), KEYED },
	/* With 5.25 V and a saturated 2N3904, HP's resistors for 8 mA let 12 to 17 mA through. */
	{ "hdsp-0783/bright hdsp-0[89]83 ", CELL(8, 470, 68, 100), KEYED },
	{ "5082-7304 ", CELL(5, 560, 100, 150), .row_spacing = WIDE },
	{ "hdsp-078? ", 105 * MA, 105 * MA, &digit, "BL ", &blanking, KEYED },
	{ "hdsp-0??? ", 175 * MA, 175 * MA, &digit, "BL ", &blanking, KEYED },
	{ "5082-73?? ", 170 * MA, 170 * MA, &old_digit, "BL ", &old_blanking, .row_spacing = WIDE },
	{ "til311 ", 180 * MA, 180 * MA, &digit, "DPL DPR ", &point, .row_spacing = NARROW },
	{ "hcms-39[06]? ", HCMS(1), .row_spacing = NARROW },
	{ "hcms-39[17]? ", HCMS(2), .row_spacing = NARROW },
	{ "hcms-29[06]? ", HCMS(1), .row_spacing = NARROW, .unconfirmed = LIKE_THE_39XX },
	{ "hcms-29[17]? ", HCMS(2), .row_spacing = NARROW, .unconfirmed = LIKE_THE_39XX },
	{
		"hcms-292? ", HCMS(4),
		.unconfirmed =
		"No datasheet that we have gives this part's pin numbers, so take them from yours. Each of its rows has its own pins: wire those of both, except that DIN and DOUT are the upper row's, and DIN2 and DOUT2 the lower row's. Its levels and currents here are the HCMS-39xx's.",
	},
};

const struct display *display_find(const char *part)
{
	for (int i = 0; i < COUNT(displays); i++)
		for (const char *list = displays[i].parts; *list;)
			if (!fnmatch(next_word(&list), part, 0))
				return &displays[i];
	abort();
}

const char *display_over_range(const char *digits)
{
	if (starts_with(digits, "hdsp-079"))
		return "hdsp-0783/bright";
	if (starts_with(digits, "hdsp-0"))
		return text("%.8s3", digits);
	return "5082-7304";
}

const struct input *display_input(const struct display *display, int number, const char *signal)
{
	struct input *input = allocate(sizeof(*input));

	if (starts_with(signal, "COL"))
		return &column;
	if (display->led_amps) {
		int strings = number == 2 ? 3 : 1 + (number == 1 || number == 8);

		*input = point;
		input->sourced = strings * display->led_amps;
		input->led_ohms = display->led_ohms[strings == 1 ? 0 : 4 - strings];
		return input;
	}

	*input = *(has_word(display->special, signal) ? display->special_input : display->input);
	input->sourced *= display->ics ?: 1;
	input->sunk *= display->ics ?: 1;
	return input;
}
