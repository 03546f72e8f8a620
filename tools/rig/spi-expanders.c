// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with an MCP23S17 on each of two chip selects, both strapped to address 0.
 * Like a Pi's, it busy-waits through transfers as short as theirs.
 */

#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "rig.h"

static void rig_transfer(unsigned int id, struct rig_frame *frame, struct spi_transfer *transfer)
{
	const u8 *sent = transfer->tx_buf;
	u8 *received = transfer->rx_buf;

	for (unsigned int i = 0; i < transfer->len; i++) {
		u8 byte;

		ndelay(8 * (NSEC_PER_SEC / transfer->speed_hz));
		byte = rig_expander_spi(id, frame, sent ? sent[i] : 0);
		if (received)
			received[i] = byte;
	}
}

static int rig_message(struct spi_controller *controller, struct spi_message *message)
{
	struct rig_frame frame = { .kind = RIG_CALL };
	struct spi_transfer *transfer;
	unsigned int id;
	u32 select = 0;

	device_property_read_u32(&message->spi->dev, "reg", &select);
	id = select ? RIG_MCP23S17_B : RIG_MCP23S17;

	message->status = rig_transfer_fails(id) ? -EIO : 0;
	list_for_each_entry(transfer, &message->transfers, transfer_list)
		if (!message->status)
			rig_transfer(id, &frame, transfer);
	message->actual_length = frame.bytes;
	spi_finalize_current_message(controller);
	return 0;
}

static int rig_spi_expanders_probe(struct platform_device *pdev)
{
	struct spi_controller *controller = __devm_spi_alloc_controller(&pdev->dev, 0, false);

	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = pdev->dev.of_node;
	controller->num_chipselect = 2;
	controller->transfer_one_message = rig_message;
	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id rig_spi_expanders_of_match[] = {
	{ .compatible = "test,rig-spi-expanders" },
	{ }
};

struct platform_driver rig_spi_expanders_driver = {
	.driver = {
		.name = "rig-spi-expanders",
		.of_match_table = rig_spi_expanders_of_match,
	},
	.probe = rig_spi_expanders_probe,
};
