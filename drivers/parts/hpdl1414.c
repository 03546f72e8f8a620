// SPDX-License-Identifier: GPL-2.0
/*
 * HPDL-1414 and DL-1414: four 16-segment characters behind a write-only RAM.
 *
 * Modules share data and address, and each has a write line. Timings are from the
 * hottest column of Avago's data sheet 5988-3271EN, and of Litronix's sheet.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "../compat/kernel.h"
#include "../contract/part.h"
#include "segments.h"

#define CELLS		4
#define CODE_UNKNOWN	0xff

enum { DATA, ADDRESS, WR };

static const struct hpdisp_pins hpdl1414_pins[] = {
	[DATA]		= { "data", 7, 7, HPDISP_PINS_STROBED },
	[ADDRESS]	= { "address", 2, 2, HPDISP_PINS_STROBED },
	[WR]		= { "write", 1, HPDISP_MAX_LINES },
};

struct hpdl1414_timing {
	unsigned int t_wd_ns;	/* address to WR falling */
	unsigned int t_w_ns;	/* WR low; with t_WD it covers t_AS and t_DS */
	unsigned int t_ah_ns;	/* address hold, and t_DH for data */
};

struct hpdl1414 {
	const struct hpdl1414_timing *timing;
	struct hpdisp_bus *bus;
	unsigned int cells;
	u8 ram[HPDISP_MAX_LINES * CELLS];
};

static void hpdl1414_write(struct hpdl1414 *hpdl, unsigned int cell, u8 code)
{
	/* Digit 0 is the rightmost. */
	hpdisp_bus_stage(hpdl->bus, ADDRESS, CELLS - 1 - cell % CELLS);
	hpdisp_bus_stage(hpdl->bus, DATA, code);
	hpdisp_bus_flush(hpdl->bus, hpdl->timing->t_wd_ns);

	hpdisp_bus_stage(hpdl->bus, WR, BIT_ULL(cell / CELLS));
	hpdisp_bus_flush(hpdl->bus, hpdl->timing->t_w_ns);

	hpdisp_bus_stage(hpdl->bus, WR, 0);
	hpdisp_bus_flush(hpdl->bus, hpdl->timing->t_ah_ns);
}

static int hpdl1414_forget(void *priv)
{
	struct hpdl1414 *hpdl = priv;

	memset(hpdl->ram, CODE_UNKNOWN, sizeof(hpdl->ram));
	return 0;
}

static int hpdl1414_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hpdl1414 *hpdl = priv;

	for (unsigned int i = 0; i < hpdl->cells; i++) {
		unsigned int n = i - i % CELLS + hpdisp_gray(i % CELLS);
		const struct hpdisp_cell *cell = &frame->cells[n];
		u8 code = cell->flags & HPDISP_CELL_CODE ? cell->code : ' ';

		if (code != hpdl->ram[n])
			hpdl1414_write(hpdl, n, code);
		hpdl->ram[n] = code;
	}
	return 0;
}

static const struct hpdisp_ops hpdl1414_ops = {
	.reset = hpdl1414_forget,
	.show = hpdl1414_show,
	.repaint = hpdl1414_forget,
};

static int hpdl1414_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hpdisp_part part = {
		.ops = &hpdl1414_ops,
		.module_cells = CELLS,
		.segments = true,
		.rom = &hpdisp_segments_rom,
		.lamp_test = hpdisp_segments_lamp_test,
		.lamp_steps = ARRAY_SIZE(hpdisp_segments_lamp_test),
	};
	struct hpdl1414 *hpdl;

	hpdl = devm_kzalloc(dev, sizeof(*hpdl), GFP_KERNEL);
	if (!hpdl)
		return -ENOMEM;

	hpdl->timing = device_get_match_data(dev);
	if (!hpdl->timing)
		return -ENODEV;

	hpdl->bus = devm_hpdisp_bus_get(dev, hpdl1414_pins, ARRAY_SIZE(hpdl1414_pins));
	if (IS_ERR(hpdl->bus))
		return PTR_ERR(hpdl->bus);

	part.priv = hpdl;
	part.bus = hpdl->bus;
	part.modules = hpdisp_bus_width(hpdl->bus, WR);
	hpdl->cells = part.modules * CELLS;

	return devm_hpdisp_register(dev, &part);
}

static const struct hpdl1414_timing hpdl1414_hp = { 20, 130, 50 };
static const struct hpdl1414_timing hpdl1414_litronix = { 125, 375, 100 };

static const struct of_device_id hpdl1414_of_match[] = {
	{ .compatible = "avago,hpdl-1414", .data = &hpdl1414_hp },
	{ .compatible = "siemens,dl1414", .data = &hpdl1414_litronix },
	{ }
};
MODULE_DEVICE_TABLE(of, hpdl1414_of_match);

static struct platform_driver hpdl1414_driver = {
	.driver = {
		.name = "hpdl1414",
		.of_match_table = hpdl1414_of_match,
	},
	.probe = hpdl1414_probe,
};
module_platform_driver(hpdl1414_driver);

MODULE_DESCRIPTION("HPDL-1414 and DL-1414 LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
