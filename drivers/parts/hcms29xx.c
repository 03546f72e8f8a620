// SPDX-License-Identifier: GPL-2.0
/*
 * HCMS-29xx and HCMS-39xx: a chain of ICs, each of which refreshes four 5x7
 * characters from a 160-bit shift register. Timings are the 3 V column of Avago's
 * data sheet 5989-3185EN.
 *
 * The chain is loaded through GPIO lines, or by an SPI controller.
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
#include <linux/time64.h>

#include "../bus/bus.h"
#include "../bus/node.h"
#include "../compat/delay.h"
#include "../compat/kernel.h"
#include "../contract/part.h"
#include "two-buses.h"

#define T_RSS_NS	10	/* RS to CE falling */
/* Half a period at 4 MHz, which covers t_CLKH, t_CLKL, t_CES, t_CEH, t_DS and t_DH */
#define T_HALF_CLK_NS	125
#define T_DOUTP_NS	30	/* DIN to DOUT, in simultaneous mode */

#define CELLS		4

#define WORD_0_AWAKE	0x40
#define PEAK_31		0x20	/* per cent of the full current */
#define PEAK_50		0x10
#define PEAK_73		0x00
#define PEAK_100	0x30
#define WORD_1_SERIAL	0x80	/* and no prescaler */

enum { DATA, RS, CLOCK, CE, RST, BLANK, GROUPS };

/* A write that broke off is latched as CE comes to rest; BL and RST hide that. */
static const struct hpdisp_pins hcms29xx_pins[GROUPS] = {
	[DATA]	= { "data", 1, 1, HPDISP_PINS_STROBED },
	[RS]	= { "register-select", 1, 1, HPDISP_PINS_STEADY },
	[CLOCK]	= { "clock", 1, 1 },
	[CE]	= { "chip-enable", 1, 1 },
	[RST]	= { "reset", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_IDLE_ON },
	[BLANK]	= { "blank", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_IDLE_ON },
};

struct hcms29xx_package {
	u8 columns;
	u8 rows;
	u8 rated_dots;
};

struct hcms29xx {
	struct hpdisp_bus *bus;
	struct spi_device *spi;
	unsigned int cells;
	unsigned int brightness;
	/* Each has an allocation of its own, for DMA. */
	u8 *dots;		/* a byte for each column, as the chain holds them */
	u8 *words;		/* a byte for each IC */
};

/* The peak current and the PWM code of each brightness, and the light that they give */
static const u8 hcms29xx_drives[] = {
	0,
	PEAK_31 | 1, PEAK_31 | 3, PEAK_31 | 6, PEAK_31 | 8, PEAK_31 | 10,
	PEAK_31 | 12, PEAK_31 | 13, PEAK_31 | 14, PEAK_31 | 15, PEAK_50 | 14,
	PEAK_50 | 15, PEAK_73 | 14, PEAK_73 | 15, PEAK_100 | 14, PEAK_100 | 15,
};

static const u16 hcms29xx_levels[ARRAY_SIZE(hcms29xx_drives)] = {
	0,
	6, 16, 37, 57, 93,
	145, 186, 248, 310, 400,
	500, 584, 730, 800, 1000,
};

static void hcms29xx_shift_gpio(struct hpdisp_bus *bus, const u8 *bytes, unsigned int size,
				unsigned int setup_ns)
{
	unsigned long setup = hpdisp_spin_count(setup_ns);
	unsigned long high = hpdisp_spin_count(T_HALF_CLK_NS);

	hpdisp_bus_stage(bus, CE, 1);
	for (unsigned int i = 0; i < size; i++) {
		for (int bit = 7; bit >= 0; bit--) {
			hpdisp_bus_stage(bus, DATA, bytes[i] >> bit);
			hpdisp_bus_flush(bus, 0);
			hpdisp_spin(setup);

			hpdisp_bus_stage(bus, CLOCK, 1);
			hpdisp_bus_flush(bus, 0);
			hpdisp_spin(high);
			hpdisp_bus_stage(bus, CLOCK, 0);
		}
	}

	/* The latches load once CE is high and CLK is low, in either order. */
	hpdisp_bus_stage(bus, CE, 0);
	hpdisp_bus_flush(bus, T_HALF_CLK_NS);
}

static int hcms29xx_shift_spi(struct spi_device *spi, const u8 *bytes, unsigned int size,
			      unsigned int setup_ns)
{
	u32 hz = max_t(u32, NSEC_PER_SEC / 2 / setup_ns, spi->controller->min_speed_hz);
	struct spi_transfer transfer = {
		.tx_buf = bytes,
		.len = size,
		.speed_hz = min_not_zero(spi->max_speed_hz, hz),
	};

	return IS_ENABLED(CONFIG_SPI_MASTER) ? spi_sync_transfer(spi, &transfer, 1) : 0;
}

static int hcms29xx_write(struct hcms29xx *hcms, bool control, const u8 *bytes, unsigned int size,
			  unsigned int setup_ns)
{
	unsigned int settle_ns = hpdisp_bus_settle_ns(hcms->bus);
	/* Unlike a flush, this tells of a failure before SPI sends dots as control words. */
	int ret = hpdisp_bus_put(hcms->bus, RS, 0, control);

	if (ret)
		return ret;
	hpdisp_delay(T_RSS_NS + settle_ns);

	if (hcms->spi)
		return hcms29xx_shift_spi(hcms->spi, bytes, size, setup_ns + settle_ns);
	hcms29xx_shift_gpio(hcms->bus, bytes, size, setup_ns);
	return 0;
}

static int hcms29xx_write_dots(struct hcms29xx *hcms)
{
	return hcms29xx_write(hcms, false, hcms->dots, hcms->cells * HPDISP_GLYPH_COLUMNS,
			      T_HALF_CLK_NS);
}

/*
 * A copy for each IC reaches them all, whichever are in serial mode and whichever
 * in simultaneous mode, if each bit has the time to pass through the latter.
 */
static int hcms29xx_write_word(struct hcms29xx *hcms, u8 word)
{
	unsigned int ics = hcms->cells / CELLS;

	memset(hcms->words, word, ics);
	return hcms29xx_write(hcms, true, hcms->words, ics, T_HALF_CLK_NS + (ics - 1) * T_DOUTP_NS);
}

static int hcms29xx_set_brightness(struct hcms29xx *hcms, unsigned int brightness)
{
	u8 awake = brightness ? WORD_0_AWAKE : 0;

	hcms->brightness = brightness;
	return hcms29xx_write_word(hcms, awake | hcms29xx_drives[brightness]);
}

/* An IC that has lost power has random dots, so word 0 wakes it last. */
static int hcms29xx_repaint(void *priv)
{
	struct hcms29xx *hcms = priv;
	int ret;

	ret = hcms29xx_write_word(hcms, WORD_1_SERIAL);
	if (!ret)
		ret = hcms29xx_write_dots(hcms);
	if (!ret)
		ret = hcms29xx_set_brightness(hcms, hcms->brightness);
	return ret;
}

static int hcms29xx_reset(void *priv)
{
	struct hcms29xx *hcms = priv;
	int ret;

	hpdisp_bus_stage(hcms->bus, RST, 0);
	hpdisp_bus_flush(hcms->bus, T_HALF_CLK_NS);

	memset(hcms->dots, 0, hcms->cells * HPDISP_GLYPH_COLUMNS);
	ret = hcms29xx_set_brightness(hcms, 0);
	if (!ret)
		ret = hcms29xx_write_word(hcms, WORD_1_SERIAL);
	if (!ret)
		ret = hcms29xx_write_dots(hcms);
	return ret;
}

/* The top dot is bit 0. */
static u8 hcms29xx_column(const struct hpdisp_glyph *glyph, unsigned int x)
{
	u8 column = 0;

	for (unsigned int y = 0; y < HPDISP_GLYPH_ROWS; y++)
		if (glyph->rows[y] & (0x10 >> x))
			column |= BIT(y);
	return column;
}

/* There are no addresses, so one new dot costs the whole chain. */
static int hcms29xx_update_dots(struct hcms29xx *hcms, const struct hpdisp_cell *cells)
{
	bool changed = false;
	u8 *held = hcms->dots;

	for (unsigned int i = 0; i < hcms->cells; i++) {
		for (unsigned int x = 0; x < HPDISP_GLYPH_COLUMNS; x++) {
			u8 column = hcms29xx_column(&cells[i].glyph, x);

			changed |= column != *held;
			*held++ = column;
		}
	}
	return changed ? hcms29xx_write_dots(hcms) : 0;
}

/* Both pictures are within the rating at the lower of their two brightnesses. */
static int hcms29xx_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hcms29xx *hcms = priv;
	int ret;

	ret = hpdisp_bus_put(hcms->bus, BLANK, 0, !frame->brightness);
	if (!ret && frame->brightness < hcms->brightness)
		ret = hcms29xx_set_brightness(hcms, frame->brightness);
	if (!ret && frame->brightness)
		ret = hcms29xx_update_dots(hcms, frame->cells);
	if (!ret && frame->brightness > hcms->brightness)
		ret = hcms29xx_set_brightness(hcms, frame->brightness);
	return ret;
}

static const struct hpdisp_ops hcms29xx_ops = {
	.reset = hcms29xx_reset,
	.show = hcms29xx_show,
	.repaint = hcms29xx_repaint,
};

static const struct hpdisp_cell hcms29xx_lamp_test[] = {
	{ HPDISP_CELL_GLYPH, .lit = 20, { { 0x1f, 0x00, 0x1f, 0x00, 0x1f, 0x00, 0x1f } } },
	{ HPDISP_CELL_GLYPH, .lit = 15, { { 0x00, 0x1f, 0x00, 0x1f, 0x00, 0x1f, 0x00 } } },
};

static int hcms29xx_probe(struct device *dev, struct spi_device *spi)
{
	const struct hcms29xx_package *package = device_get_match_data(dev);
	struct hpdisp_part part = {
		.ops = &hcms29xx_ops,
		.module_cells = CELLS,
		.can = HPDISP_CAN_GLYPHS,
		.levels = hcms29xx_levels,
		.max_brightness = ARRAY_SIZE(hcms29xx_levels) - 1,
		.lamp_test = hcms29xx_lamp_test,
		.lamp_steps = ARRAY_SIZE(hcms29xx_lamp_test),
	};
	struct hpdisp_pins pins[GROUPS];
	struct hcms29xx *hcms;
	int cells;

	if (!package)
		return -ENODEV;

	part.rated_dots = package->rated_dots;
	part.rows = package->rows;
	cells = hpdisp_read_chain(dev, package->columns, package->columns, &part.rows);
	if (cells < 0)
		return cells;

	hcms = devm_kzalloc(dev, sizeof(*hcms), GFP_KERNEL);
	if (!hcms)
		return -ENOMEM;
	hcms->spi = spi;
	hcms->cells = cells;
	hcms->dots = devm_kcalloc(dev, cells, HPDISP_GLYPH_COLUMNS, GFP_KERNEL);
	hcms->words = devm_kzalloc(dev, cells / CELLS, GFP_KERNEL);
	if (!hcms->dots || !hcms->words)
		return -ENOMEM;

	memcpy(pins, hcms29xx_pins, sizeof(pins));
	if (spi) {
		pins[DATA].max = 0;
		pins[CLOCK].max = 0;
		pins[CE].max = 0;
	}
	hcms->bus = devm_hpdisp_bus_get(dev, pins, GROUPS);
	if (IS_ERR(hcms->bus))
		return PTR_ERR(hcms->bus);

	part.priv = hcms;
	part.bus = hcms->bus;
	part.modules = cells / CELLS;
	return devm_hpdisp_register(dev, &part);
}

static int hcms29xx_platform_probe(struct platform_device *pdev)
{
	return hcms29xx_probe(&pdev->dev, NULL);
}

static int hcms29xx_spi_probe(struct spi_device *spi)
{
	int ret;

	/* Only a clock that rests low latches a write; spi-cpol is for an inverting buffer. */
	spi->mode &= ~(SPI_CPHA | SPI_LSB_FIRST);
	spi->bits_per_word = 8;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI controller cannot do mode 0\n");

	return hcms29xx_probe(&spi->dev, spi);
}

/*
 * At worst a dot takes 17.1 mA for 60 cycles in 512, and the logic 5 mA, both at
 * 5.5 V. An IC's rating then allows 106 dots on a 29xx (1.2 W), and 67 on a 39xx
 * (0.766 W).
 */
static const struct hcms29xx_package hcms29xx_1x4 = { 4, 1, 106 / CELLS };
static const struct hcms29xx_package hcms29xx_1x8 = { 8, 1, 106 / CELLS };
static const struct hcms29xx_package hcms29xx_2x8 = { 8, 2, 106 / CELLS };
static const struct hcms29xx_package hcms39xx_1x4 = { 4, 1, 67 / CELLS };
static const struct hcms29xx_package hcms39xx_1x8 = { 8, 1, 67 / CELLS };

static const struct of_device_id hcms29xx_of_match[] = {
	{ .compatible = "avago,hcms-2901", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2902", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2903", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2904", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2905", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2911", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2912", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2913", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2914", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2915", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2921", .data = &hcms29xx_2x8 },
	{ .compatible = "avago,hcms-2922", .data = &hcms29xx_2x8 },
	{ .compatible = "avago,hcms-2923", .data = &hcms29xx_2x8 },
	{ .compatible = "avago,hcms-2924", .data = &hcms29xx_2x8 },
	{ .compatible = "avago,hcms-2925", .data = &hcms29xx_2x8 },
	{ .compatible = "avago,hcms-2961", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2962", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2963", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2964", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2965", .data = &hcms29xx_1x4 },
	{ .compatible = "avago,hcms-2971", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2972", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2973", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2974", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-2975", .data = &hcms29xx_1x8 },
	{ .compatible = "avago,hcms-3902", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3904", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3906", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3907", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3912", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3914", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3916", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3917", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3962", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3964", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3966", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3967", .data = &hcms39xx_1x4 },
	{ .compatible = "avago,hcms-3972", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3974", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3976", .data = &hcms39xx_1x8 },
	{ .compatible = "avago,hcms-3977", .data = &hcms39xx_1x8 },
	{ }
};
MODULE_DEVICE_TABLE(of, hcms29xx_of_match);

static const struct spi_device_id hcms29xx_spi_ids[] = {
	{ "hcms-2901" }, { "hcms-2902" }, { "hcms-2903" }, { "hcms-2904" }, { "hcms-2905" },
	{ "hcms-2911" }, { "hcms-2912" }, { "hcms-2913" }, { "hcms-2914" }, { "hcms-2915" },
	{ "hcms-2921" }, { "hcms-2922" }, { "hcms-2923" }, { "hcms-2924" }, { "hcms-2925" },
	{ "hcms-2961" }, { "hcms-2962" }, { "hcms-2963" }, { "hcms-2964" }, { "hcms-2965" },
	{ "hcms-2971" }, { "hcms-2972" }, { "hcms-2973" }, { "hcms-2974" }, { "hcms-2975" },
	{ "hcms-3902" }, { "hcms-3904" }, { "hcms-3906" }, { "hcms-3907" },
	{ "hcms-3912" }, { "hcms-3914" }, { "hcms-3916" }, { "hcms-3917" },
	{ "hcms-3962" }, { "hcms-3964" }, { "hcms-3966" }, { "hcms-3967" },
	{ "hcms-3972" }, { "hcms-3974" }, { "hcms-3976" }, { "hcms-3977" },
	{ }
};
MODULE_DEVICE_TABLE(spi, hcms29xx_spi_ids);

static struct platform_driver hcms29xx_platform_driver = {
	.driver = {
		.name = "hcms29xx",
		.of_match_table = hcms29xx_of_match,
	},
	.probe = hcms29xx_platform_probe,
};

static struct spi_driver hcms29xx_spi_driver = {
	.driver = {
		.name = "hcms29xx",
		.of_match_table = hcms29xx_of_match,
	},
	.id_table = hcms29xx_spi_ids,
	.probe = hcms29xx_spi_probe,
};

module_driver(hcms29xx_platform_driver, hpdisp_register_drivers, hpdisp_unregister_drivers,
	      &hcms29xx_spi_driver);

MODULE_DESCRIPTION("HCMS-29xx and HCMS-39xx LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
