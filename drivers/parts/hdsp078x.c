// SPDX-License-Identifier: GPL-2.0
/*
 * HDSP-078x, 079x, 088x and 098x: single digits with a latch and a decoder,
 * and the over-range cell, which is bare LEDs behind the board's transistors.
 * See Avago's data sheet AV02-1334EN. The 5082-7300 series and the TIL311 are no
 * slower. The TIL311's points are bare LEDs too, with a line for each.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "../bus/node.h"
#include "../compat/kernel.h"
#include "../contract/part.h"

#define T_W_NS		100	/* enable low; covers t_SETUP */
#define T_HOLD_NS	50

/* No sheet gives a rate for dimming. Below 50 Hz the digits would be seen to flash. */
#define PWM_PERIOD_NS	20000000

/* The numeric decoder's codes above 9 */
#define CODE_ALL_DOTS	10
#define CODE_MINUS	13
#define CODE_BLANK	15

#define LATCH_POINT	BIT(4)
#define LATCH_UNKNOWN	0xff

#define NUMERIC		(HPDISP_DIGIT_DECIMAL | HPDISP_DIGIT_MINUS | HPDISP_DIGIT_BLANK)
#define POINTS		(HPDISP_DIGIT_POINT_LEFT | HPDISP_DIGIT_POINT_RIGHT)
#define OVER_RANGE_NODE	"over-range"

enum { DATA, DP, SELECT, ENABLE, BLANK, PLUS, MINUS, ONE, ONE_DP, GROUPS };

#define OVER_RANGE_PINS(name) \
	{ name, 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_LED_POWER, OVER_RANGE_NODE }

static const struct hpdisp_pins hdsp078x_pins[GROUPS] = {
	[DATA]		= { "data", 4, 4, HPDISP_PINS_STROBED },
	[DP]		= { "dp", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_STROBED },
	[SELECT]	= HPDISP_SELECT_PINS,
	[ENABLE]	= { "latch", 1, HPDISP_MAX_LINES, HPDISP_PINS_PER_MODULE },
	[BLANK]		= { "blank", 1, HPDISP_MAX_LINES,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_IDLE_ON },
	[PLUS]		= OVER_RANGE_PINS("plus"),
	[MINUS]		= OVER_RANGE_PINS("minus"),
	[ONE]		= OVER_RANGE_PINS("one"),
	[ONE_DP]	= OVER_RANGE_PINS("dp"),
};

struct hdsp078x {
	struct hpdisp_bus *bus;
	bool hex;
	bool over_range;		/* such a cell comes before the digits */
	unsigned int digits;
	unsigned int blanks;		/* the lines that blank them; a PWM is one */
	u64 points;			/* the digits that have one wired */
	u64 blanked;
	u8 latched[HPDISP_MAX_LINES];
	u16 can[HPDISP_MAX_LINES + 1];
};

static void hdsp078x_latch(struct hdsp078x *hdsp, unsigned int digit, u8 value)
{
	/* The latch is transparent, and times count from the enable's rise. */
	hpdisp_bus_stage(hdsp->bus, DATA, value);
	if (!hdsp->hex)
		hpdisp_bus_stage(hdsp->bus, DP, !!(value & LATCH_POINT));

	/* A decoder's outputs must have settled before it is enabled. */
	if (hpdisp_bus_width(hdsp->bus, SELECT)) {
		hpdisp_bus_stage_select(hdsp->bus, BIT_ULL(digit));
		hpdisp_bus_flush(hdsp->bus, 0);
	}

	hpdisp_bus_stage_after(hdsp->bus, ENABLE, BIT_ULL(digit));
	hpdisp_bus_flush(hdsp->bus, T_W_NS);

	hpdisp_bus_stage(hdsp->bus, ENABLE, 0);
	hpdisp_bus_flush(hdsp->bus, T_HOLD_NS);
}

static u8 hdsp078x_encode(const struct hdsp078x *hdsp, const struct hpdisp_cell *cell)
{
	u8 point = cell->flags & HPDISP_CELL_POINT ? LATCH_POINT : 0;

	if (hdsp->hex)
		return cell->flags & HPDISP_CELL_CODE ? cell->code : 0;
	if (cell->flags & HPDISP_CELL_CODE)
		return cell->code | point;
	return (cell->flags & HPDISP_CELL_MINUS ? CODE_MINUS : CODE_BLANK) | point;
}

/* The lines of blank-gpios that these cells need asserted */
static u64 hdsp078x_blanking(const struct hdsp078x *hdsp, const struct hpdisp_cell *cells)
{
	u64 blanked = hdsp->blanks ? HPDISP_ALL_LINES : 0;

	for (unsigned int i = 0; i < hdsp->digits; i++)
		if (cells[i].flags & HPDISP_CELL_CODE)
			blanked &= hdsp->blanks > 1 ? ~BIT_ULL(i) : 0;
	return blanked;
}

/* The lines of a TIL311's points that these cells need asserted */
static u64 hdsp078x_bare_points(const struct hdsp078x *hdsp, const struct hpdisp_cell *cells)
{
	unsigned int line = 0;
	u64 lit = 0;

	for (unsigned int i = 0; i < hdsp->digits; i++) {
		if (!(hdsp->points & BIT_ULL(i)))
			continue;
		if (cells[i].flags & HPDISP_CELL_POINT)
			lit |= BIT_ULL(line);
		line++;
	}
	return lit;
}

static void hdsp078x_stage_over_range(struct hdsp078x *hdsp, u8 flags)
{
	/* Pin 1 is only the upright of the plus; pin 8 is the bar of both signs. */
	hpdisp_bus_stage(hdsp->bus, MINUS, !!(flags & (HPDISP_CELL_MINUS | HPDISP_CELL_PLUS)));
	hpdisp_bus_stage(hdsp->bus, PLUS, !!(flags & HPDISP_CELL_PLUS));
	hpdisp_bus_stage(hdsp->bus, ONE, !!(flags & HPDISP_CELL_CODE));
	hpdisp_bus_stage(hdsp->bus, ONE_DP, !!(flags & HPDISP_CELL_POINT));
}

static int hdsp078x_forget(void *priv)
{
	struct hdsp078x *hdsp = priv;

	memset(hdsp->latched, LATCH_UNKNOWN, sizeof(hdsp->latched));
	return 0;
}

static int hdsp078x_reset(void *priv)
{
	struct hdsp078x *hdsp = priv;

	hdsp->blanked = HPDISP_ALL_LINES;
	return hdsp078x_forget(hdsp);
}

static const struct hpdisp_cell hdsp078x_dark[HPDISP_MAX_DIGITS];

static int hdsp078x_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hdsp078x *hdsp = priv;
	/* A PWM does not reach the bare LEDs, so brightness 0 must put them out. */
	bool dark = hpdisp_bus_dims(hdsp->bus) && !frame->brightness;
	const struct hpdisp_cell *first = dark ? hdsp078x_dark : frame->cells;
	const struct hpdisp_cell *cells = &first[hdsp->over_range];
	u64 blanked = hdsp078x_blanking(hdsp, cells);

	/* A digit comes into view only once it holds the right value. */
	hpdisp_bus_stage(hdsp->bus, BLANK, hdsp->blanked | blanked);
	for (unsigned int i = 0; i < hdsp->digits; i++) {
		u8 value = hdsp078x_encode(hdsp, &cells[i]);

		if (blanked & BIT_ULL(i))
			continue;
		if (value != hdsp->latched[i])
			hdsp078x_latch(hdsp, i, value);
		hdsp->latched[i] = value;
	}

	if (hdsp->hex) {
		hpdisp_bus_stage(hdsp->bus, DP, hdsp078x_bare_points(hdsp, cells));
		hpdisp_bus_flush(hdsp->bus, 0);
	}

	hdsp->blanked = blanked;
	hpdisp_bus_stage(hdsp->bus, BLANK, blanked);
	if (hdsp->over_range)
		hdsp078x_stage_over_range(hdsp, first->flags);
	hpdisp_bus_flush(hdsp->bus, 0);
	return hpdisp_bus_dim(hdsp->bus, blanked ? 0 : frame->brightness);
}

static const struct hpdisp_ops hdsp078x_ops = {
	.reset = hdsp078x_reset,
	.show = hdsp078x_show,
	.repaint = hdsp078x_forget,
};

#define LAMP(code) { HPDISP_CELL_CODE | HPDISP_CELL_PLUS | HPDISP_CELL_POINT, code }

static const struct hpdisp_cell hdsp078x_numeric_lamp_test[] = {
	LAMP(CODE_ALL_DOTS), LAMP(8),
};

static const struct hpdisp_cell hdsp078x_hex_lamp_test[] = {
	LAMP(0x8), LAMP(0xb), LAMP(0xe), LAMP(0xa), LAMP(0x1),
};

static struct hpdisp_bus *hdsp078x_get_bus(struct device *dev, u16 kind)
{
	struct hpdisp_pins pins[GROUPS];

	memcpy(pins, hdsp078x_pins, sizeof(pins));
	if (!(kind & HPDISP_DIGIT_HEX))
		pins[BLANK].max = 0;
	if (kind & HPDISP_DIGIT_HEX) {
		pins[BLANK].pwm_period_ns = PWM_PERIOD_NS;
		pins[DP].name = kind & HPDISP_DIGIT_POINT_LEFT ? "left-dp" : "dp";
		pins[DP].max = HPDISP_MAX_LINES;
		pins[DP].flags = HPDISP_PINS_OPTIONAL | HPDISP_PINS_LED_POWER;
	}
	if (!(kind & POINTS))
		pins[DP].max = 0;
	if (kind == HPDISP_DIGIT_OVER_RANGE) {
		pins[DATA].max = 0;
		pins[SELECT].max = 0;
		pins[ENABLE].max = 0;
		pins[DP].name = NULL;	/* here dp-gpios is ONE_DP */
		for (unsigned int i = PLUS; i <= ONE_DP; i++)
			pins[i].child = NULL;
	}
	return devm_hpdisp_bus_get(dev, pins, GROUPS);
}

static int hdsp078x_describe_over_range(struct device *dev, struct hdsp078x *hdsp)
{
	u16 can = 0;
	u32 rows;
	int ret;

	if (hpdisp_bus_width(hdsp->bus, MINUS))
		can |= HPDISP_DIGIT_MINUS;
	if (hpdisp_bus_width(hdsp->bus, MINUS) && hpdisp_bus_width(hdsp->bus, PLUS))
		can |= HPDISP_DIGIT_PLUS;
	if (hpdisp_bus_width(hdsp->bus, ONE))
		can |= HPDISP_DIGIT_ONE;
	if (hpdisp_bus_width(hdsp->bus, ONE_DP))
		can |= HPDISP_DIGIT_POINT_RIGHT;
	if (!can)
		return dev_err_probe(dev, -EINVAL,
				     "over-range: expected minus-gpios, one-gpios or dp-gpios\n");

	ret = hpdisp_read_rows(dev, &rows);
	if (ret)
		return ret;
	if (rows != 1)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: expected 1 with an over-range cell\n");

	hdsp->can[0] = can | HPDISP_DIGIT_OVER_RANGE | HPDISP_DIGIT_BLANK;
	return 0;
}

/* The digits whose DP pin is wired */
static int hdsp078x_read_points(struct device *dev, struct hdsp078x *hdsp)
{
	static const char name[] = "avago,dp-digits";
	bool wired = hpdisp_bus_width(hdsp->bus, DP);
	u32 digits[HPDISP_MAX_LINES];
	int count;

	hdsp->points = wired ? GENMASK_ULL(hdsp->digits - 1, 0) : 0;
	if (!device_property_present(dev, name))
		return 0;
	if (!wired)
		return dev_err_probe(dev, -EINVAL, "%s: needs dp-gpios\n", name);

	count = device_property_count_u32(dev, name);
	if (count < 1 || count > hdsp->digits ||
	    device_property_read_u32_array(dev, name, digits, count))
		return dev_err_probe(dev, -EINVAL, "%s: expected 1 to %u digits\n", name,
				     hdsp->digits);

	hdsp->points = 0;
	for (int i = 0; i < count; i++) {
		if (digits[i] >= hdsp->digits)
			return dev_err_probe(dev, -EINVAL, "%s: expected 0 to %u, found %u\n",
					     name, hdsp->digits - 1, digits[i]);
		if (hdsp->hex && hdsp->points >> digits[i])
			return dev_err_probe(dev, -EINVAL, "%s: expected rising numbers\n", name);
		hdsp->points |= BIT_ULL(digits[i]);
	}
	return 0;
}

static int hdsp078x_describe_digits(struct device *dev, struct hdsp078x *hdsp, u16 kind)
{
	unsigned int blanks = hdsp->blanks;
	unsigned int point_lines = hpdisp_bus_width(hdsp->bus, DP);
	int ret;

	if (blanks > 1 && blanks != hdsp->digits)
		return dev_err_probe(dev, -EINVAL,
				     "blank-gpios: expected 1 line or %u, found %u\n",
				     hdsp->digits, blanks);
	if (blanks == hdsp->digits)
		kind |= HPDISP_DIGIT_BLANK;

	ret = hdsp078x_read_points(dev, hdsp);
	if (ret)
		return ret;
	if (hdsp->hex && point_lines != hweight64(hdsp->points))
		return dev_err_probe(dev, -EINVAL,
				     "%sdp-gpios: expected a line for each of %u digits, found %u\n",
				     kind & HPDISP_DIGIT_POINT_LEFT ? "left-" : "",
				     (unsigned int)hweight64(hdsp->points), point_lines);

	for (unsigned int i = 0; i < hdsp->digits; i++)
		hdsp->can[hdsp->over_range + i] = hdsp->points & BIT_ULL(i) ? kind : kind & ~POINTS;
	return 0;
}

/* A place between two digits needs only one lamp, so a board wires one side. */
static int hdsp078x_choose_side(struct device *dev, u16 *kind)
{
	if ((*kind & POINTS) != POINTS)
		return 0;

	if (!device_property_present(dev, "left-dp-gpios"))
		*kind &= ~HPDISP_DIGIT_POINT_LEFT;
	else if (!device_property_present(dev, "dp-gpios"))
		*kind &= ~HPDISP_DIGIT_POINT_RIGHT;
	else
		return dev_err_probe(dev, -EINVAL, "left-dp-gpios: not expected with dp-gpios\n");
	return 0;
}

static int hdsp078x_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const u16 *match = device_get_match_data(dev);
	struct hpdisp_part part = { .ops = &hdsp078x_ops, .module_cells = 1 };
	struct fwnode_handle *child;
	struct hdsp078x *hdsp;
	u16 kind;
	int ret;

	if (!match)
		return -ENODEV;

	kind = *match;
	ret = hdsp078x_choose_side(dev, &kind);
	if (ret)
		return ret;

	hdsp = devm_kzalloc(dev, sizeof(*hdsp), GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;

	child = device_get_named_child_node(dev, OVER_RANGE_NODE);
	hdsp->over_range = child || kind == HPDISP_DIGIT_OVER_RANGE;
	fwnode_handle_put(child);

	hdsp->bus = hdsp078x_get_bus(dev, kind);
	if (IS_ERR(hdsp->bus))
		return PTR_ERR(hdsp->bus);
	hdsp->hex = kind & HPDISP_DIGIT_HEX;
	hdsp->digits = hpdisp_bus_modules(hdsp->bus);
	hdsp->blanks = hpdisp_bus_dims(hdsp->bus) ? 1 : hpdisp_bus_width(hdsp->bus, BLANK);

	if (hdsp->over_range) {
		ret = hdsp078x_describe_over_range(dev, hdsp);
		if (ret)
			return ret;
	}
	ret = hdsp078x_describe_digits(dev, hdsp, kind);
	if (ret)
		return ret;

	part.priv = hdsp;
	part.bus = hdsp->bus;
	part.modules = hdsp->over_range + hdsp->digits;
	part.digits = hdsp->can;
	part.can = hdsp->blanks ? HPDISP_CAN_BLANK_ALL : 0;
	if (hpdisp_bus_dims(hdsp->bus)) {
		part.levels = hpdisp_even_levels;
		part.max_brightness = HPDISP_EVEN_LEVELS;
	}
	part.lamp_test = hdsp->hex ? hdsp078x_hex_lamp_test : hdsp078x_numeric_lamp_test;
	part.lamp_steps = hdsp->hex ? ARRAY_SIZE(hdsp078x_hex_lamp_test) :
				      ARRAY_SIZE(hdsp078x_numeric_lamp_test);
	return devm_hpdisp_register(dev, &part);
}

static const u16 hdsp078x_right_point = NUMERIC | HPDISP_DIGIT_POINT_RIGHT;
static const u16 hdsp078x_left_point = NUMERIC | HPDISP_DIGIT_POINT_LEFT;
static const u16 hdsp078x_over_range = HPDISP_DIGIT_OVER_RANGE;
static const u16 hdsp078x_hex = HPDISP_DIGIT_HEX;
static const u16 hdsp078x_til311 = HPDISP_DIGIT_HEX | POINTS;

static const struct of_device_id hdsp078x_of_match[] = {
	{ .compatible = "avago,5082-7300", .data = &hdsp078x_right_point },
	{ .compatible = "avago,5082-7302", .data = &hdsp078x_left_point },
	{ .compatible = "avago,5082-7304", .data = &hdsp078x_over_range },
	{ .compatible = "avago,5082-7340", .data = &hdsp078x_hex },
	{ .compatible = "avago,hdsp-0781", .data = &hdsp078x_right_point },
	{ .compatible = "avago,hdsp-0782", .data = &hdsp078x_left_point },
	{ .compatible = "avago,hdsp-0783", .data = &hdsp078x_over_range },
	{ .compatible = "avago,hdsp-0784", .data = &hdsp078x_hex },
	{ .compatible = "avago,hdsp-0791", .data = &hdsp078x_right_point },
	{ .compatible = "avago,hdsp-0792", .data = &hdsp078x_left_point },
	{ .compatible = "avago,hdsp-0794", .data = &hdsp078x_hex },
	{ .compatible = "avago,hdsp-0881", .data = &hdsp078x_right_point },
	{ .compatible = "avago,hdsp-0883", .data = &hdsp078x_over_range },
	{ .compatible = "avago,hdsp-0884", .data = &hdsp078x_hex },
	{ .compatible = "avago,hdsp-0981", .data = &hdsp078x_right_point },
	{ .compatible = "avago,hdsp-0983", .data = &hdsp078x_over_range },
	{ .compatible = "avago,hdsp-0984", .data = &hdsp078x_hex },
	{ .compatible = "ti,til311", .data = &hdsp078x_til311 },
	{ }
};
MODULE_DEVICE_TABLE(of, hdsp078x_of_match);

static struct platform_driver hdsp078x_driver = {
	.driver = {
		.name = "hdsp078x",
		.of_match_table = hdsp078x_of_match,
	},
	.probe = hdsp078x_probe,
};
module_platform_driver(hdsp078x_driver);

MODULE_DESCRIPTION("HDSP-078x, HDSP-079x, HDSP-088x and HDSP-098x LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
