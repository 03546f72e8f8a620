// SPDX-License-Identifier: GPL-2.0
/*
 * HDSP-200x: four 5x7 characters whose rows hang on a 28-bit shift register,
 * and whose five columns the host switches. See Infineon's data sheet for the
 * HDSP2000LP to HDSP2003LP.
 *
 * The register is loaded through two GPIO lines, or by an SPI controller.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "../bus/node.h"
#include "../bus/scan/scan.h"
#include "../compat/kernel.h"
#include "../contract/part.h"
#include "two-buses.h"

#define F_CLK_MAX_HZ	5000000
/* Half a period at that rate, which covers T_SETUP, T_HOLD, T_WL and T_WH */
#define T_HALF_CLK_NS	100
#define REFRESH_MIN_HZ	100
#define REFRESH_MAX_HZ	1000

#define CELLS		4
#define RATED_DOTS	20
#define CERAMIC		((void *)1)

enum { DATA, CLOCK, BLANK, COLUMN, GROUPS };

static const struct hpdisp_pins hdsp200x_pins[GROUPS] = {
	[DATA]		= { "data", 1, 1, HPDISP_PINS_STROBED },
	[CLOCK]		= { "clock", 1, 1 },
	/* With no column on, VB makes no difference. */
	[BLANK]		= { "blank", 1, 1,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_IDLE_ON | HPDISP_PINS_STROBED },
	[COLUMN]	= { "column", HPDISP_SCAN_COLUMNS, HPDISP_SCAN_COLUMNS,
			    HPDISP_PINS_LED_POWER | HPDISP_PINS_HARMFUL },
};

/*
 * A column is sent from bit 7 of its first byte. It starts with the padding
 * that makes it whole bytes, which falls off the far end of the chain.
 */
struct hdsp200x {
	struct hpdisp_bus *bus;
	struct hpdisp_scan *scan;
	struct spi_device *spi;
	struct hpdisp_shifter shifter;
	bool ceramic;
	unsigned int cells;
	unsigned int bytes;
	unsigned int padding;
	u8 image[];
};

static int hdsp200x_shift_gpio(void *priv, const u8 *bits, unsigned int from, unsigned int to,
			       unsigned int settle_ns)
{
	struct hdsp200x *hdsp = priv;

	/*
	 * The waits are half of the refresh's CPU time, so they are exact: 104 to 156 ns
	 * on a Raspberry Pi 3. No timing table is known for the ceramic parts, so those
	 * get ndelay() with a margin, which is a microsecond on 32-bit ARM.
	 */
	if (!from && hdsp->ceramic)
		hpdisp_shifter_set_wait(&hdsp->shifter, T_HALF_CLK_NS, settle_ns);
	else if (!from)
		hpdisp_shifter_set_wait(&hdsp->shifter, 0, T_HALF_CLK_NS + settle_ns);

	return hpdisp_bus_shift(hdsp->bus, &hdsp->shifter, bits, max(from, hdsp->padding), to);
}

/* The dots of the densest module, per mille of its rating */
static unsigned int hdsp200x_density(const struct hdsp200x *hdsp, const struct hpdisp_frame *frame)
{
	unsigned int most = 0;

	for (unsigned int first = 0; first < hdsp->cells; first += CELLS) {
		unsigned int dots = 0;

		for (unsigned int i = first; i < first + CELLS; i++)
			dots += frame->cells[i].lit;
		most = max(most, dots);
	}
	return most * 1000 / (CELLS * RATED_DOTS);
}

static int hdsp200x_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hdsp200x *hdsp = priv;
	unsigned int permille = hpdisp_even_levels[frame->brightness];
	unsigned int density = hdsp200x_density(hdsp, frame);
	unsigned int bit = hdsp->padding;

	/* The first bit in becomes the bottom row of the last character. */
	memset(hdsp->image, 0, HPDISP_GLYPH_COLUMNS * hdsp->bytes);
	for (int i = hdsp->cells - 1; i >= 0; i--) {
		const struct hpdisp_cell *cell = &frame->cells[i];

		for (int row = HPDISP_GLYPH_ROWS - 1; row >= 0; row--, bit++)
			for (unsigned int x = 0; x < HPDISP_GLYPH_COLUMNS; x++)
				if (cell->glyph.rows[row] & (0x10 >> x))
					hdsp->image[x * hdsp->bytes + bit / 8] |= 0x80 >> bit % 8;
	}

	if (!density || !permille)
		return hpdisp_scan_stop(hdsp->scan, false);

	/* Only with a heat sink does the core leave a frame over the rating, and it may stay so. */
	density = min(density, 1000 * 1000 / permille);
	return hpdisp_scan_show(hdsp->scan, hdsp->image, permille, density);
}

static int hdsp200x_stop(void *priv, bool give_up)
{
	struct hdsp200x *hdsp = priv;

	return hpdisp_scan_stop(hdsp->scan, give_up);
}

static void hdsp200x_report(void *priv, struct seq_file *file)
{
	struct hdsp200x *hdsp = priv;

	hpdisp_scan_report(hdsp->scan, file);
}

static const struct hpdisp_ops hdsp200x_ops = {
	.show = hdsp200x_show,
	.stop = hdsp200x_stop,
	.report = hdsp200x_report,
};

static const struct hpdisp_cell hdsp200x_lamp_test[] = {
	{ HPDISP_CELL_GLYPH, .lit = 18, { { 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15 } } },
	{ HPDISP_CELL_GLYPH, .lit = 17, { { 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a } } },
};

static int hdsp200x_shift_spi(void *priv, const u8 *bits, unsigned int from, unsigned int to,
			      unsigned int settle_ns)
{
	struct hdsp200x *hdsp = priv;
	struct spi_transfer transfer = { .tx_buf = bits, .len = hdsp->bytes };
	struct spi_device *spi = hdsp->spi;

	if (settle_ns) {
		u32 period_ns = DIV_ROUND_UP(NSEC_PER_SEC, spi->max_speed_hz) + 2 * settle_ns;

		transfer.speed_hz = max_t(u32, NSEC_PER_SEC / period_ns,
					  spi->controller->min_speed_hz);
	}
	return IS_ENABLED(CONFIG_SPI_MASTER) ? spi_sync_transfer(spi, &transfer, 1) : 0;
}

static int hdsp200x_probe(struct device *dev, struct spi_device *spi)
{
	struct hpdisp_scan_config scan = {
		.columns = COLUMN,
		.blank = BLANK,
		.rate_hz = REFRESH_MIN_HZ,
		.shift = spi ? hdsp200x_shift_spi : hdsp200x_shift_gpio,
	};
	struct hpdisp_part part = {
		.ops = &hdsp200x_ops,
		.module_cells = CELLS,
		.rows = 1,
		.can = HPDISP_CAN_GLYPHS,
		.levels = hpdisp_even_levels,
		.max_brightness = HPDISP_EVEN_LEVELS,
		.rated_dots = RATED_DOTS,
		.lamp_test = hdsp200x_lamp_test,
		.lamp_steps = ARRAY_SIZE(hdsp200x_lamp_test),
	};
	struct hpdisp_pins pins[GROUPS];
	struct hdsp200x *hdsp;
	int cells, ret;

	cells = hpdisp_read_chain(dev, CELLS, 0, &part.rows);
	if (cells < 0)
		return cells;
	ret = hpdisp_read_u32(dev, "refresh-rate-hz", REFRESH_MIN_HZ, REFRESH_MAX_HZ,
			      &scan.rate_hz);
	if (ret)
		return ret;

	scan.bytes = DIV_ROUND_UP(cells * HPDISP_GLYPH_ROWS, 8);
	hdsp = devm_kzalloc(dev, struct_size(hdsp, image, HPDISP_GLYPH_COLUMNS * scan.bytes),
			    GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;
	hdsp->spi = spi;
	hdsp->shifter.data = DATA;
	hdsp->shifter.clock = CLOCK;
	hdsp->ceramic = device_get_match_data(dev);
	hdsp->cells = cells;
	hdsp->bytes = scan.bytes;
	hdsp->padding = scan.bytes * 8 - cells * HPDISP_GLYPH_ROWS;

	memcpy(pins, hdsp200x_pins, sizeof(pins));
	if (spi) {
		pins[DATA].max = 0;
		pins[CLOCK].max = 0;
	}
	hdsp->bus = devm_hpdisp_bus_get(dev, pins, GROUPS);
	if (IS_ERR(hdsp->bus))
		return PTR_ERR(hdsp->bus);

	scan.bus = hdsp->bus;
	scan.priv = hdsp;
	scan.whole_columns = spi;
	scan.waits = 2 * cells * HPDISP_GLYPH_ROWS;
	scan.shift_sleeps = spi || hpdisp_bus_sleeps(hdsp->bus, DATA) ||
			    hpdisp_bus_sleeps(hdsp->bus, CLOCK);
	hdsp->scan = devm_hpdisp_scan_create(dev, &scan);
	if (IS_ERR(hdsp->scan))
		return PTR_ERR(hdsp->scan);

	part.priv = hdsp;
	part.bus = hdsp->bus;
	part.modules = cells / CELLS;
	return devm_hpdisp_register(dev, &part);
}

static int hdsp200x_platform_probe(struct platform_device *pdev)
{
	return hdsp200x_probe(&pdev->dev, NULL);
}

static int hdsp200x_spi_probe(struct spi_device *spi)
{
	int ret;

	/* Data is taken on the trailing edge; spi-cpol is for an inverting buffer. */
	spi->mode = (spi->mode | SPI_CPHA) & ~SPI_LSB_FIRST;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)F_CLK_MAX_HZ);
	/* spi_setup() takes for granted that a real-time device's controller has a queue. */
	spi->rt = spi->controller->kworker;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI controller cannot do mode 1\n");

	return hdsp200x_probe(&spi->dev, spi);
}

static const struct of_device_id hdsp200x_of_match[] = {
	{ .compatible = "avago,hdsp-2000", .data = CERAMIC },
	{ .compatible = "avago,hdsp-2001", .data = CERAMIC },
	{ .compatible = "avago,hdsp-2002", .data = CERAMIC },
	{ .compatible = "avago,hdsp-2003", .data = CERAMIC },
	{ .compatible = "infineon,hdsp-2000lp" },
	{ .compatible = "infineon,hdsp-2001lp" },
	{ .compatible = "infineon,hdsp-2002lp" },
	{ .compatible = "infineon,hdsp-2003lp" },
	{ }
};
MODULE_DEVICE_TABLE(of, hdsp200x_of_match);

static const struct spi_device_id hdsp200x_spi_ids[] = {
	{ "hdsp-2000" }, { "hdsp-2001" }, { "hdsp-2002" }, { "hdsp-2003" },
	{ "hdsp-2000lp" }, { "hdsp-2001lp" }, { "hdsp-2002lp" }, { "hdsp-2003lp" },
	{ }
};
MODULE_DEVICE_TABLE(spi, hdsp200x_spi_ids);

static struct platform_driver hdsp200x_platform_driver = {
	.driver = {
		.name = "hdsp200x",
		.of_match_table = hdsp200x_of_match,
	},
	.probe = hdsp200x_platform_probe,
};

static struct spi_driver hdsp200x_spi_driver = {
	.driver = {
		.name = "hdsp200x",
		.of_match_table = hdsp200x_of_match,
	},
	.id_table = hdsp200x_spi_ids,
	.probe = hdsp200x_spi_probe,
};

module_driver(hdsp200x_platform_driver, hpdisp_register_drivers, hpdisp_unregister_drivers,
	      &hdsp200x_spi_driver);

MODULE_DESCRIPTION("HDSP-200x LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
