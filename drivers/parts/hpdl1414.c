// SPDX-License-Identifier: GPL-2.0
/*
 * HPDL-1414 and DL-1414, with four 16-segment characters behind a write-only RAM,
 * and the 5x7 DLx1414.
 *
 * Modules share data and address, and each has a write line. Timings are from the
 * hottest column of Avago's data sheet 5988-3271EN, and of Litronix's sheet. The
 * DLx1414's are not known, so it gets the slower.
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
#include "plain-ascii.h"
#include "segments.h"
#include "write-order.h"

#define CELLS		4
#define CODE_UNKNOWN	0xff

enum { DATA, ADDRESS, SELECT, WR };

static const struct hpdisp_pins hpdl1414_pins[] = {
	[DATA]		= { "data", 7, 7, HPDISP_PINS_STROBED },
	[ADDRESS]	= { "address", 2, 2, HPDISP_PINS_STROBED },
	[SELECT]	= HPDISP_SELECT_PINS,
	[WR]		= { "write", 1, HPDISP_MAX_LINES, HPDISP_PINS_PER_MODULE },
};

struct hpdl1414_chip {
	unsigned int t_wd_ns;	/* address to WR falling */
	unsigned int t_w_ns;	/* WR low; with t_WD it covers t_AS and t_DS */
	unsigned int t_ah_ns;	/* address hold, and t_DH for data */
	bool dots;
};

struct hpdl1414 {
	const struct hpdl1414_chip *chip;
	struct hpdisp_bus *bus;
	unsigned int modules;
	u64 batched;		/* the modules whose WR can fall in the data's transfer */
	u8 ram[HPDISP_MAX_LINES * CELLS];
};

/*
 * The part takes its data as WR rises, so the data may move as WR falls. The cell
 * can show anything meanwhile, which will not do for one that is only repainted.
 */
static void hpdl1414_write(struct hpdl1414 *hpdl, unsigned int cell, u8 code, bool changing)
{
	u64 module = BIT_ULL(cell / CELLS);

	/* Digit 0 is the rightmost. */
	hpdisp_bus_stage(hpdl->bus, ADDRESS, CELLS - 1 - cell % CELLS);
	hpdisp_bus_stage_select(hpdl->bus, module);
	if (!changing || !(hpdl->batched & module))
		hpdisp_bus_stage(hpdl->bus, DATA, code);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_wd_ns);

	hpdisp_bus_stage(hpdl->bus, DATA, code);
	hpdisp_bus_stage(hpdl->bus, WR, module);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_w_ns);

	hpdisp_bus_stage(hpdl->bus, WR, 0);
	hpdisp_bus_flush(hpdl->bus, hpdl->chip->t_ah_ns);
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

	for (unsigned int i = 0; i < hpdl->modules * CELLS; i++) {
		unsigned int n = hpdisp_nth_cell(i, hpdl->modules, CELLS, hpdl->batched);
		const struct hpdisp_cell *cell = &frame->cells[n];
		u8 code = cell->flags & HPDISP_CELL_CODE ? cell->code : ' ';

		if (code != hpdl->ram[n])
			hpdl1414_write(hpdl, n, code, hpdl->ram[n] != CODE_UNKNOWN);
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

	hpdl->chip = device_get_match_data(dev);
	if (!hpdl->chip)
		return -ENODEV;

	hpdl->bus = devm_hpdisp_bus_get(dev, hpdl1414_pins, ARRAY_SIZE(hpdl1414_pins));
	if (IS_ERR(hpdl->bus))
		return PTR_ERR(hpdl->bus);

	hpdl->modules = hpdisp_bus_modules(hpdl->bus);
	hpdl->batched = hpdisp_bus_batched(hpdl->bus, DATA, WR);

	if (hpdl->chip->dots) {
		part.segments = false;
		part.rom = &hpdisp_plain_ascii_rom;
		part.lamp_test = hpdisp_dots_lamp_test;
		part.lamp_steps = ARRAY_SIZE(hpdisp_dots_lamp_test);
	}
	part.priv = hpdl;
	part.bus = hpdl->bus;
	part.modules = hpdl->modules;
	return devm_hpdisp_register(dev, &part);
}

static const struct hpdl1414_chip hpdl1414_hp = { 20, 130, 50 };
static const struct hpdl1414_chip hpdl1414_litronix = { 125, 375, 100 };
static const struct hpdl1414_chip hpdl1414_dlx = { 125, 375, 100, .dots = true };

static const struct of_device_id hpdl1414_of_match[] = {
	{ .compatible = "avago,hpdl-1414", .data = &hpdl1414_hp },
	{ .compatible = "siemens,dl1414", .data = &hpdl1414_litronix },
	{ .compatible = "siemens,dlg1414", .data = &hpdl1414_dlx },
	{ .compatible = "siemens,dlo1414", .data = &hpdl1414_dlx },
	{ .compatible = "siemens,dlr1414", .data = &hpdl1414_dlx },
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

MODULE_DESCRIPTION("HPDL-1414, DL-1414 and DLx1414 LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
