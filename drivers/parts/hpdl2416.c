// SPDX-License-Identifier: GPL-2.0
/*
 * HPDL-2416, DL2416T and DL3416, with four 16-segment characters, and the 5x7
 * HDLx-2416. See HP's data sheet 5964-6381E, Siemens' sheets for its two parts,
 * and Avago's AV02-0662EN. Timings are from each one's hottest column.
 *
 * There is no full sheet for the 5x7 DLx2416, DLx3416 and SLx2016. They get the
 * slowest times of any relative, and no control register is assumed.
 *
 * Modules share all lines but CE, or WR on the SLx2016, which has no CE. No cursor
 * is ever lit: it takes more current than a segment part may draw for long, and
 * would outlast a host that hangs.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "../compat/kernel.h"
#include "../contract/part.h"
#include "hdlx2416-rom.h"
#include "plain-ascii.h"
#include "segments.h"
#include "write-order.h"

/* The HDLx's. The others have nothing to clear that a write does not reach sooner. */
#define T_CLR_NS		10000
#define T_CLRD_NS		1000

/* BL resets the scan of a part with segments, which wants it far slower than that. */
#define T_BL_HALF_PERIOD_US	10000

/* The lowest rates for dimming through BL, as periods in ns */
#define PWM_2500_HZ		400000
#define PWM_10_KHZ		100000

#define CELLS			4
#define MAX_CELLS		(HPDISP_MAX_LINES * CELLS)

/* A1 and A0, and CU above them */
#define ATTRIBUTE_RAM		BIT(2)

/* A write there takes the cell's cursor from D0, and on an HDLx these as well. */
#define ATTRIBUTE_STAYS_LIT	BIT(1)
#define CONTROL_BLANK		BIT(2)
#define CONTROL_DIMMING_SHIFT	3	/* three bits that count down from full */
#define LEVELS			8

enum { DATA, ADDRESS, CU, CUE, CLR, SELECT, CE, WR, BL, GROUPS };

static const struct hpdisp_pins hpdl2416_pins[GROUPS] = {
	[DATA]		= { "data", 7, 7, HPDISP_PINS_STROBED },
	[ADDRESS]	= { "address", 2, 2, HPDISP_PINS_STROBED },
	[CU]		= { "cursor-select", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_STROBED },
	[CUE]		= { "cursor-enable", 1, 1,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_STEADY | HPDISP_PINS_HARMFUL },
	[CLR]		= { "clear", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_STEADY },
	[SELECT]	= HPDISP_SELECT_PINS,
	[CE]		= { "chip-enable", 1, HPDISP_MAX_LINES,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_PER_MODULE },
	[WR]		= { "write", 1, 1, HPDISP_PINS_PER_MODULE },
	[BL]		= { "blank", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_IDLE_ON },
};

struct hpdl2416_chip {
	unsigned int t_as_ns;	/* address, CU and CE to WR falling */
	unsigned int t_w_ns;	/* WR low; covers t_DS */
	unsigned int t_ah_ns;	/* covers t_DH and t_CEH */
	u32 pwm_period_ns;	/* the longest on BL; 0 where that must not be modulated */
	unsigned int levels;	/* of an HDLx's control register */
	const struct hpdisp_rom *rom;
	bool ce_with_wr;	/* CE needs no set-up and no hold */
	bool wr_only;		/* there is no CE, CU or CUE */
};

struct hpdl2416 {
	const struct hpdl2416_chip *chip;
	struct hpdisp_bus *bus;
	unsigned int modules;
	unsigned int cells;
	u64 batched;		/* the modules whose strobes can fall in the data's transfer */
	bool has_control;
	bool blanked;
	ktime_t bl_moved_at;
	u8 control;		/* the same in every module */
	u8 codes[MAX_CELLS];
	u8 attributes[MAX_CELLS];
};

/* Leaves CE asserted, so that it moves together with the next address. */
static void hpdl2416_cycle(struct hpdl2416 *hpdl, u64 modules, u8 address, u8 data)
{
	hpdisp_bus_stage(hpdl->bus, DATA, data);
	hpdisp_bus_stage(hpdl->bus, ADDRESS, address);
	hpdisp_bus_stage(hpdl->bus, CU, !!(address & ATTRIBUTE_RAM));
	hpdisp_bus_stage_select(hpdl->bus, modules);
	hpdisp_bus_stage(hpdl->bus, CE, modules);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_as_ns);

	hpdisp_bus_stage(hpdl->bus, WR, modules);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_w_ns);

	hpdisp_bus_stage(hpdl->bus, WR, 0);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_ah_ns);
}

/*
 * The part takes its data as WR rises, so the data may move as WR falls. The cell
 * can show anything meanwhile, so this is for one that changes anyway.
 */
static void hpdl2416_cycle_batched(struct hpdl2416 *hpdl, u64 module, u8 address, u8 data)
{
	hpdisp_bus_stage(hpdl->bus, ADDRESS, address);
	hpdisp_bus_stage(hpdl->bus, CU, 0);
	hpdisp_bus_stage(hpdl->bus, CE, 0);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_as_ns);

	hpdisp_bus_stage(hpdl->bus, DATA, data);
	hpdisp_bus_stage(hpdl->bus, CE, module);
	hpdisp_bus_stage(hpdl->bus, WR, module);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_w_ns);

	hpdisp_bus_stage(hpdl->bus, WR, 0);
	hpdisp_bus_stage(hpdl->bus, CE, 0);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_ah_ns);
}

/* Digit 0 is the rightmost. */
static u8 hpdl2416_address(unsigned int cell)
{
	return CELLS - 1 - cell % CELLS;
}

static void hpdl2416_write(struct hpdl2416 *hpdl, unsigned int cell, u8 ram, u8 data)
{
	hpdl2416_cycle(hpdl, BIT_ULL(cell / CELLS), ram | hpdl2416_address(cell), data);
}

/* Modules are written all at once, unless a decoder stands between. */
static void hpdl2416_fill(struct hpdl2416 *hpdl, u8 ram, u8 data)
{
	bool in_turn = hpdisp_bus_width(hpdl->bus, SELECT);

	for (unsigned int i = 0; i < (in_turn ? hpdl->cells : CELLS); i++)
		hpdl2416_cycle(hpdl, in_turn ? BIT_ULL(i / CELLS) : HPDISP_ALL_LINES,
			       ram | i % CELLS, data);
}

/* Every such write sets the module's control register too. */
static void hpdl2416_write_attribute(struct hpdl2416 *hpdl, unsigned int cell)
{
	hpdl2416_write(hpdl, cell, ATTRIBUTE_RAM, hpdl->attributes[cell] | hpdl->control);
}

static int hpdl2416_reset(void *priv)
{
	struct hpdl2416 *hpdl = priv;

	/* At rest BL is asserted, and it may only just have come there. */
	hpdl->blanked = true;
	hpdl->bl_moved_at = ktime_get();

	/* Without CU, nothing else reaches the control register. */
	if (hpdl->chip->levels && hpdisp_bus_width(hpdl->bus, CLR)) {
		hpdisp_bus_stage(hpdl->bus, CLR, 1);
		hpdisp_bus_flush(hpdl->bus, T_CLR_NS);
		hpdisp_bus_stage(hpdl->bus, CLR, 0);
		hpdisp_bus_flush(hpdl->bus, T_CLRD_NS);
	}

	/* Dark until the first frame has set the brightness */
	hpdl->control = hpdl->has_control ? CONTROL_BLANK : 0;
	if (hpdisp_bus_width(hpdl->bus, CU))
		hpdl2416_fill(hpdl, ATTRIBUTE_RAM, hpdl->control);
	hpdl2416_fill(hpdl, 0, ' ');

	memset(hpdl->codes, ' ', sizeof(hpdl->codes));
	memset(hpdl->attributes, 0, sizeof(hpdl->attributes));
	return 0;
}

static int hpdl2416_repaint(void *priv)
{
	struct hpdl2416 *hpdl = priv;

	for (unsigned int i = 0; i < hpdl->cells; i++) {
		if (hpdisp_bus_width(hpdl->bus, CU))
			hpdl2416_write_attribute(hpdl, i);
		hpdl2416_write(hpdl, i, 0, hpdl->codes[i]);
	}
	return 0;
}

static void hpdl2416_set_codes(struct hpdl2416 *hpdl, const struct hpdisp_cell *cells)
{
	for (unsigned int i = 0; i < hpdl->cells; i++) {
		unsigned int n = hpdisp_nth_cell(i, hpdl->modules, CELLS, hpdl->batched);
		u8 code = cells[n].flags & HPDISP_CELL_CODE ? cells[n].code : ' ';
		u64 module = BIT_ULL(n / CELLS);

		if (code == hpdl->codes[n])
			continue;
		hpdl->codes[n] = code;
		if (hpdl->batched & module)
			hpdl2416_cycle_batched(hpdl, module, hpdl2416_address(n), code);
		else
			hpdl2416_cycle(hpdl, module, hpdl2416_address(n), code);
	}
}

/* An HDLx flashes some cells by blanking all, and sparing the others. */
static void hpdl2416_spare_steady_cells(struct hpdl2416 *hpdl, const struct hpdisp_frame *frame)
{
	for (unsigned int i = 0; i < hpdl->cells; i++) {
		bool steady = !frame->blink && !(frame->cells[i].flags & HPDISP_CELL_FLASH);
		u8 attribute = frame->brightness && steady ? ATTRIBUTE_STAYS_LIT : 0;

		if (attribute == hpdl->attributes[i])
			continue;
		hpdl->attributes[i] = attribute;
		hpdl2416_write_attribute(hpdl, i);
	}
}

static void hpdl2416_set_control(struct hpdl2416 *hpdl, unsigned int brightness, bool blank)
{
	u8 control = (LEVELS - max(brightness, 1U)) << CONTROL_DIMMING_SHIFT;

	if (blank && !hpdisp_bus_width(hpdl->bus, BL))
		control |= CONTROL_BLANK;
	if (control == hpdl->control)
		return;

	hpdl->control = control;
	for (unsigned int i = 0; i < hpdl->cells; i += CELLS)
		hpdl2416_write_attribute(hpdl, i);
}

static void hpdl2416_set_bl(struct hpdl2416 *hpdl, bool blank)
{
	bool paced = !hpdl->chip->levels && hpdisp_bus_width(hpdl->bus, BL) &&
		     blank != hpdl->blanked;
	s64 early_us = 0;

	if (paced)
		early_us = T_BL_HALF_PERIOD_US - ktime_us_delta(ktime_get(), hpdl->bl_moved_at);
	if (early_us > 0)
		usleep_range(early_us, early_us + 100);

	hpdisp_bus_stage(hpdl->bus, BL, blank);
	hpdisp_bus_flush(hpdl->bus, 0);
	hpdl->blanked = blank;
	if (paced)
		hpdl->bl_moved_at = ktime_get();
}

static int hpdl2416_set_light(struct hpdl2416 *hpdl, const struct hpdisp_frame *frame, bool blank)
{
	/* A cell that is spared from blanking would be spared from dimming too. */
	if (hpdisp_bus_dims(hpdl->bus)) {
		if (hpdl->has_control)
			hpdl2416_set_control(hpdl, hpdl->chip->levels, false);
		return hpdisp_bus_dim(hpdl->bus, blank ? 0 : frame->brightness);
	}

	/* The attributes matter only under blanking, and are left as they are without it. */
	if (hpdl->has_control && blank)
		hpdl2416_spare_steady_cells(hpdl, frame);
	if (hpdl->has_control)
		hpdl2416_set_control(hpdl, frame->brightness, blank);
	hpdl2416_set_bl(hpdl, blank);
	return 0;
}

static int hpdl2416_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hpdl2416 *hpdl = priv;
	bool blank = !frame->brightness || frame->dark_phase;
	int ret = 0;

	/* Go dark before the text changes, and light up after it has. */
	if (blank)
		ret = hpdl2416_set_light(hpdl, frame, true);
	hpdl2416_set_codes(hpdl, frame->cells);
	if (!blank)
		ret = hpdl2416_set_light(hpdl, frame, false);

	hpdisp_bus_stage(hpdl->bus, CE, 0);
	hpdisp_bus_stage_select(hpdl->bus, 0);
	hpdisp_bus_flush(hpdl->bus, 0);
	return ret;
}

static const struct hpdisp_ops hpdl2416_ops = {
	.reset = hpdl2416_reset,
	.show = hpdl2416_show,
	.repaint = hpdl2416_repaint,
};

static const u16 hdlx2416_levels[LEVELS + 1] = { 0, 30, 70, 100, 170, 270, 400, 600, 1000 };
static const u16 hpdl2416_off_and_on[] = { 0, 1000 };

static void hpdl2416_describe(struct hpdl2416 *hpdl, struct hpdisp_part *part)
{
	part->rom = hpdl->chip->rom;
	part->segments = part->rom == &hpdisp_segments_rom;
	if (part->segments) {
		part->lamp_test = hpdisp_segments_lamp_test;
		part->lamp_steps = ARRAY_SIZE(hpdisp_segments_lamp_test);
	} else {
		part->lamp_test = hpdisp_dots_lamp_test;
		part->lamp_steps = ARRAY_SIZE(hpdisp_dots_lamp_test);
	}

	if (hpdisp_bus_dims(hpdl->bus)) {
		part->can = HPDISP_CAN_BLINK | HPDISP_CAN_TAKE_PHASE;
		part->levels = hpdisp_even_levels;
		part->max_brightness = HPDISP_EVEN_LEVELS;
	} else if (hpdl->has_control) {
		part->can = HPDISP_CAN_FLASH | HPDISP_CAN_BLINK | HPDISP_CAN_TAKE_PHASE;
		part->levels = hdlx2416_levels;
		part->max_brightness = hpdl->chip->levels;
	} else if (hpdisp_bus_width(hpdl->bus, BL)) {
		part->can = HPDISP_CAN_BLINK | HPDISP_CAN_TAKE_PHASE;
		part->levels = hpdl2416_off_and_on;
		part->max_brightness = 1;
	}
}

static struct hpdisp_bus *hpdl2416_get_bus(struct device *dev, const struct hpdl2416_chip *chip)
{
	struct hpdisp_pins pins[GROUPS];

	memcpy(pins, hpdl2416_pins, sizeof(pins));
	pins[BL].pwm_period_ns = chip->pwm_period_ns;
	if (chip->wr_only) {
		pins[CU].max = 0;
		pins[CUE].max = 0;
		pins[CE].max = 0;
		pins[WR].max = HPDISP_MAX_LINES;
	}
	return devm_hpdisp_bus_get(dev, pins, GROUPS);
}

static u64 hpdl2416_find_batched(const struct hpdl2416 *hpdl)
{
	u64 batched = hpdisp_bus_batched(hpdl->bus, DATA, WR);

	if (!hpdisp_bus_width(hpdl->bus, CE))
		return batched;
	return hpdl->chip->ce_with_wr ? batched & hpdisp_bus_simultaneous(hpdl->bus, WR, CE) : 0;
}

static int hpdl2416_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hpdisp_part part = { .ops = &hpdl2416_ops, .module_cells = CELLS };
	struct hpdl2416 *hpdl;

	hpdl = devm_kzalloc(dev, sizeof(*hpdl), GFP_KERNEL);
	if (!hpdl)
		return -ENOMEM;

	hpdl->chip = device_get_match_data(dev);
	if (!hpdl->chip)
		return -ENODEV;

	hpdl->bus = hpdl2416_get_bus(dev, hpdl->chip);
	if (IS_ERR(hpdl->bus))
		return PTR_ERR(hpdl->bus);

	part.priv = hpdl;
	part.bus = hpdl->bus;
	part.modules = hpdisp_bus_modules(hpdl->bus);
	hpdl->modules = part.modules;
	hpdl->cells = part.modules * CELLS;
	hpdl->batched = hpdl2416_find_batched(hpdl);
	hpdl->has_control = hpdl->chip->levels && hpdisp_bus_width(hpdl->bus, CU);

	hpdl2416_describe(hpdl, &part);
	return devm_hpdisp_register(dev, &part);
}

static const struct hpdl2416_chip hpdl2416_hp = {
	20, 130, 50, .rom = &hpdisp_segments_rom,
};

static const struct hpdl2416_chip hpdl2416_siemens = {
	10, 90, 40, PWM_2500_HZ, .rom = &hpdisp_segments_rom, .ce_with_wr = true,
};

static const struct hpdl2416_chip hpdl2416_hdlx = {
	10, 75, 40, PWM_10_KHZ, LEVELS, &hdlx2416_rom, .ce_with_wr = true,
};

/* On the HDLU, the code for full brightness gives 27 %. */
static const struct hpdl2416_chip hpdl2416_hdlu = {
	10, 75, 40, PWM_10_KHZ, LEVELS - 1, &hdlx2416_rom, .ce_with_wr = true,
};

static const struct hpdl2416_chip hpdl2416_dlx = {
	125, 375, 100, PWM_2500_HZ, .rom = &hpdisp_plain_ascii_rom,
};

static const struct hpdl2416_chip hpdl2416_slx = {
	125, 375, 100, PWM_2500_HZ, .rom = &hpdisp_plain_ascii_rom, .wr_only = true,
};

static const struct of_device_id hpdl2416_of_match[] = {
	{ .compatible = "avago,hdla-2416", .data = &hpdl2416_hdlx },
	{ .compatible = "avago,hdlg-2416", .data = &hpdl2416_hdlx },
	{ .compatible = "avago,hdlo-2416", .data = &hpdl2416_hdlx },
	{ .compatible = "avago,hdls-2416", .data = &hpdl2416_hdlx },
	{ .compatible = "avago,hdlu-2416", .data = &hpdl2416_hdlu },
	{ .compatible = "avago,hdly-2416", .data = &hpdl2416_hdlx },
	{ .compatible = "avago,hpdl-2416", .data = &hpdl2416_hp },
	{ .compatible = "siemens,dl2416t", .data = &hpdl2416_siemens },
	{ .compatible = "siemens,dl3416", .data = &hpdl2416_siemens },
	{ .compatible = "siemens,dlg2416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,dlg3416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,dlo2416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,dlo3416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,dlr2416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,dlr3416", .data = &hpdl2416_dlx },
	{ .compatible = "siemens,slg2016", .data = &hpdl2416_slx },
	{ .compatible = "siemens,slo2016", .data = &hpdl2416_slx },
	{ .compatible = "siemens,slr2016", .data = &hpdl2416_slx },
	{ .compatible = "siemens,sly2016", .data = &hpdl2416_slx },
	{ }
};
MODULE_DEVICE_TABLE(of, hpdl2416_of_match);

static struct platform_driver hpdl2416_driver = {
	.driver = {
		.name = "hpdl2416",
		.of_match_table = hpdl2416_of_match,
	},
	.probe = hpdl2416_probe,
};
module_platform_driver(hpdl2416_driver);

MODULE_DESCRIPTION("HPDL-2416, HDLx-2416, DL2416T and DL3416 LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
