// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller on the lines of a simulated header. It makes every edge there, at the
 * rate that is asked for, which spi-gpio does not keep to. An expander that is selected
 * also gets the bytes.
 */

#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "rig.h"

struct rig_spi_header {
	struct rig_bus lines;
	struct rig_frame frame;
};

static void rig_spi_move(const struct rig_spi_header *spi, unsigned int line, bool high)
{
	rig_gpio_move(spi->lines.header, RIG_CALL, BIT_ULL(line), high ? ~0ULL : 0, ~0ULL);
}

/* The clock takes its idle level before the chip is selected. */
static int rig_spi_prepare(struct spi_controller *controller, struct spi_message *message)
{
	struct rig_spi_header *spi = spi_controller_get_devdata(controller);

	spi->frame = (struct rig_frame){ .kind = RIG_CALL };
	rig_spi_move(spi, spi->lines.clock, message->spi->mode & SPI_CPOL);
	return 0;
}

static void rig_spi_send(const struct rig_spi_header *spi, u32 mode, u8 byte, unsigned int half_ns)
{
	bool idle = mode & SPI_CPOL, late = mode & SPI_CPHA;

	for (int bit = 7; bit >= 0; bit--) {
		rig_spi_move(spi, spi->lines.clock, idle != late);
		rig_spi_move(spi, spi->lines.data, byte & BIT(bit));
		ndelay(half_ns);
		rig_spi_move(spi, spi->lines.clock, idle == late);
		ndelay(half_ns);
	}
	rig_spi_move(spi, spi->lines.clock, idle);
}

static int rig_spi_transfer(struct spi_controller *controller, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	struct rig_spi_header *spi = spi_controller_get_devdata(controller);
	int expander = rig_expander_selected(&spi->lines);
	const u8 *sent = transfer->tx_buf;
	u8 *received = transfer->rx_buf;

	for (unsigned int i = 0; i < transfer->len; i++) {
		u8 byte = sent ? sent[i] : 0;

		rig_spi_send(spi, device->mode, byte, NSEC_PER_SEC / 2 / transfer->speed_hz);
		byte = expander < 0 ? 0 : rig_expander_spi(expander, &spi->frame, byte);
		if (received)
			received[i] = byte;
	}
	return 0;
}

static int rig_spi_header_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct rig_spi_header *spi;

	controller = __devm_spi_alloc_controller(&pdev->dev, sizeof(*spi), false);
	if (!controller)
		return -ENOMEM;

	spi = spi_controller_get_devdata(controller);
	if (device_property_read_u8_array(&pdev->dev, "rig-bus", (u8 *)&spi->lines,
					  sizeof(spi->lines)))
		return -EINVAL;

	controller->dev.of_node = pdev->dev.of_node;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->max_speed_hz = 125000000;
	controller->use_gpio_descriptors = true;
	controller->prepare_message = rig_spi_prepare;
	controller->transfer_one = rig_spi_transfer;
	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id rig_spi_header_of_match[] = {
	{ .compatible = "test,rig-spi-header" },
	{ }
};

struct platform_driver rig_spi_header_driver = {
	.driver = {
		.name = "rig-spi-header",
		.of_match_table = rig_spi_header_of_match,
	},
	.probe = rig_spi_header_probe,
};
