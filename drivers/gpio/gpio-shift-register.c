// SPDX-License-Identifier: GPL-2.0
/*
 * Chains of 74HC595, 4094 and 74HC164 shift registers as GPIO outputs, loaded by
 * an SPI controller or through any GPIO lines.
 *
 * The registers cannot be read, so every write sends the whole chain, even one
 * that changes nothing. That also makes up for an earlier write that failed.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>

#include "../compat/gpio-chip.h"
#include "../contract/log.h"
#include "../parts/two-buses.h"

#define MAX_REGISTERS	32
#define MAX_LINES	(MAX_REGISTERS * BITS_PER_BYTE)

/*
 * No sheet has times for 3.3 V. These cover the HC parts at 2 V, and the CD4094B
 * at 3 V, with room for an ndelay() that ends 105 ns early.
 */
struct shiftreg_kind {
	unsigned int step_ns;	/* any pulse, set-up or hold */
	unsigned int output_ns;	/* the last edge to valid outputs */
	u32 max_hz;
	bool has_latch;
};

struct shiftreg {
	struct gpio_chip chip;
	const struct shiftreg_kind *kind;
	struct spi_device *spi;		/* or the three lines below */
	struct gpio_desc *data;
	struct gpio_desc *clock;
	struct gpio_desc *latch;
	unsigned int registers;

	struct mutex lock;		/* all below, and the wires to the chain */
	DECLARE_BITMAP(levels, MAX_LINES);
	u8 *bytes;			/* for SPI, the farthest register first */
	int error;			/* of the last load */
};

static int shiftreg_send_spi(struct shiftreg *sr)
{
	struct spi_transfer transfer = {
		.tx_buf = sr->bytes,
		.len = sr->registers,
		.speed_hz = min_not_zero(sr->spi->max_speed_hz, sr->kind->max_hz),
		/* Before the chip select rises and latches */
		.delay = { sr->kind->step_ns, SPI_DELAY_UNIT_NSECS },
	};

	for (unsigned int i = 0; i < sr->registers; i++)
		sr->bytes[sr->registers - 1 - i] = bitmap_get_value8(sr->levels, i * BITS_PER_BYTE);
	return spi_sync_transfer(sr->spi, &transfer, 1);
}

static int shiftreg_pulse(struct shiftreg *sr, struct gpio_desc *line)
{
	int ret;

	ndelay(sr->kind->step_ns);
	ret = hpdisp_gpiod_set_cansleep(line, 1);
	if (ret)
		return ret;

	ndelay(sr->kind->step_ns);
	return hpdisp_gpiod_set_cansleep(line, 0);
}

/* Bits that were not all sent are not latched. */
static int shiftreg_send_gpio(struct shiftreg *sr)
{
	int ret = 0;

	/* A pulse that failed may not have ended. */
	if (sr->error)
		ret = gpiod_direction_output(sr->latch, 0) ?: gpiod_direction_output(sr->clock, 0);

	for (int line = sr->chip.ngpio - 1; line >= 0 && !ret; line--) {
		ret = hpdisp_gpiod_set_cansleep(sr->data, test_bit(line, sr->levels));
		if (!ret)
			ret = shiftreg_pulse(sr, sr->clock);
		cond_resched();
	}
	if (!ret && sr->latch)
		ret = shiftreg_pulse(sr, sr->latch);
	return ret;
}

static int shiftreg_load(struct shiftreg *sr)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER) && sr->spi)
		sr->error = shiftreg_send_spi(sr);
	else
		sr->error = shiftreg_send_gpio(sr);
	ndelay(sr->kind->output_ns);
	return sr->error;
}

/* Older kernels drop a setter's result, so a failure is logged too. */
static int shiftreg_update(struct shiftreg *sr)
{
	bool was_working = !sr->error;
	int ret = shiftreg_load(sr);

	if (ret && was_working)
		dev_level_ratelimited(hpdisp_log, sr->chip.parent,
				      "cannot load the registers: %pe\n", ERR_PTR(ret));
	return ret;
}

static int shiftreg_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	struct shiftreg *sr = gpiochip_get_data(chip);
	int ret;

	mutex_lock(&sr->lock);
	__assign_bit(offset, sr->levels, value);
	ret = shiftreg_update(sr);
	mutex_unlock(&sr->lock);
	return ret;
}

static int shiftreg_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct shiftreg *sr = gpiochip_get_data(chip);
	int ret;

	mutex_lock(&sr->lock);
	bitmap_replace(sr->levels, sr->levels, bits, mask, chip->ngpio);
	ret = shiftreg_update(sr);
	mutex_unlock(&sr->lock);
	return ret;
}

HPDISP_DEFINE_GPIO_SETTERS(shiftreg_set, shiftreg_set_multiple)

/* After a failed load the outputs are not known. */
static int shiftreg_get(struct gpio_chip *chip, unsigned int offset)
{
	struct shiftreg *sr = gpiochip_get_data(chip);
	int ret;

	mutex_lock(&sr->lock);
	ret = sr->error ?: test_bit(offset, sr->levels);
	mutex_unlock(&sr->lock);
	return ret;
}

static int shiftreg_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int shiftreg_read_levels(struct device *dev, struct shiftreg *sr)
{
	static const char name[] = "lines-initial-states";
	unsigned int lines, cells;
	u32 states[MAX_LINES / 32];

	if (device_property_count_u32(dev, "registers-number") != 1 ||
	    device_property_read_u32(dev, "registers-number", &sr->registers) ||
	    sr->registers < 1 || sr->registers > MAX_REGISTERS)
		return dev_err_probe(dev, -EINVAL, "registers-number: expected 1 to %u\n",
				     MAX_REGISTERS);

	if (!device_property_present(dev, name))
		return 0;

	lines = sr->registers * BITS_PER_BYTE;
	cells = DIV_ROUND_UP(lines, 32);
	if (device_property_count_u32(dev, name) != cells ||
	    device_property_read_u32_array(dev, name, states, cells))
		return dev_err_probe(dev, -EINVAL, "%s: expected %u cell%s for %u lines\n", name,
				     cells, cells == 1 ? "" : "s", lines);

	bitmap_from_arr32(sr->levels, states, lines);
	return 0;
}

/* Claims a line, deasserted, that must be there if it is @wanted, and otherwise not. */
static int shiftreg_claim(struct device *dev, const char *name, bool wanted,
			  struct gpio_desc **line)
{
	int count = max(gpiod_count(dev, name), 0);

	if (count && !wanted)
		return dev_err_probe(dev, -EINVAL, "%s-gpios: not expected on this part or bus\n",
				     name);
	if (!wanted)
		return 0;
	if (count != 1)
		return dev_err_probe(dev, -EINVAL, "%s-gpios: expected 1 line, found %d\n", name,
				     count);

	*line = devm_gpiod_get(dev, name, GPIOD_OUT_LOW);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s-gpios: cannot claim it\n", name);
	return hpdisp_gpio_link(dev, *line, name);
}

static void shiftreg_disable(void *enable)
{
	gpiod_set_value_cansleep(enable, 0);
}

static int shiftreg_probe(struct device *dev, struct spi_device *spi)
{
	struct gpio_desc *enable = NULL;
	struct shiftreg *sr;
	int ret;

	sr = devm_kzalloc(dev, sizeof(*sr), GFP_KERNEL);
	if (!sr)
		return -ENOMEM;

	sr->spi = spi;
	sr->kind = device_get_match_data(dev);
	if (!sr->kind)
		return -ENODEV;

	/* The registers start at random, so the outputs stay off until they are loaded. */
	ret = shiftreg_read_levels(dev, sr);
	if (!ret)
		ret = shiftreg_claim(dev, "enable", device_property_present(dev, "enable-gpios"),
				     &enable);
	if (!ret)
		ret = shiftreg_claim(dev, "latch", !spi && sr->kind->has_latch, &sr->latch);
	if (!ret)
		ret = shiftreg_claim(dev, "clock", !spi, &sr->clock);
	if (!ret)
		ret = shiftreg_claim(dev, "data", !spi, &sr->data);
	if (ret)
		return ret;

	sr->bytes = devm_kzalloc(dev, sr->registers, GFP_KERNEL);
	if (!sr->bytes)
		return -ENOMEM;

	mutex_init(&sr->lock);
	sr->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = sr->registers * BITS_PER_BYTE,
		.can_sleep = true,
		.get_direction = shiftreg_get_direction,
		.direction_output = shiftreg_set,
		.get = shiftreg_get,
		HPDISP_GPIO_SETTERS(shiftreg_set, shiftreg_set_multiple),
	};

	ret = shiftreg_load(sr);
	if (ret)
		return dev_err_probe(dev, ret, "cannot load the registers\n");

	ret = gpiod_direction_output(enable, 1);
	if (!ret)
		ret = devm_add_action_or_reset(dev, shiftreg_disable, enable);
	if (ret)
		return dev_err_probe(dev, ret, "enable-gpios: cannot assert it\n");

	return devm_gpiochip_add_data(dev, &sr->chip, sr);
}

static int shiftreg_platform_probe(struct platform_device *pdev)
{
	return shiftreg_probe(&pdev->dev, NULL);
}

static int shiftreg_spi_probe(struct spi_device *spi)
{
	return shiftreg_probe(&spi->dev, spi);
}

static const struct shiftreg_kind shiftreg_4094 = { 2000, 2000, 250000, true };
static const struct shiftreg_kind shiftreg_164 = { 210, 330, 4800000, false };
static const struct shiftreg_kind shiftreg_595 = { 210, 330, 4800000, true };

static const struct of_device_id shiftreg_of_match[] = {
	{ .compatible = "ti,cd4094", .data = &shiftreg_4094 },
	{ .compatible = "ti,sn74hc164", .data = &shiftreg_164 },
	{ .compatible = "ti,sn74hc595", .data = &shiftreg_595 },
	{ }
};
MODULE_DEVICE_TABLE(of, shiftreg_of_match);

static const struct spi_device_id shiftreg_spi_ids[] = {
	{ .name = "cd4094" },
	{ .name = "sn74hc164" },
	{ .name = "sn74hc595" },
	{ }
};
MODULE_DEVICE_TABLE(spi, shiftreg_spi_ids);

static struct platform_driver shiftreg_platform_driver = {
	.driver = {
		.name = "gpio-shift-register",
		.of_match_table = shiftreg_of_match,
	},
	.probe = shiftreg_platform_probe,
};

static struct spi_driver shiftreg_spi_driver = {
	.driver = {
		.name = "gpio-shift-register",
		.of_match_table = shiftreg_of_match,
	},
	.id_table = shiftreg_spi_ids,
	.probe = shiftreg_spi_probe,
};
module_driver(shiftreg_platform_driver, hpdisp_register_drivers, hpdisp_unregister_drivers,
	      &shiftreg_spi_driver);

MODULE_DESCRIPTION("GPIO driver for 74HC595, 4094 and 74HC164 shift registers");
MODULE_LICENSE("GPL");
