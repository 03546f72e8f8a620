// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller that takes as long as hardware would, and ends a transfer
 * with an interrupt. It logs bytes, which userspace turns into edges.
 */

#include <linux/mod_devicetable.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "rig.h"

struct rig_spi {
	struct spi_controller *controller;
	struct hrtimer timer;
	struct spi_transfer *transfer;
	u8 mode;
};

static u64 rig_spi_ns(const struct spi_transfer *transfer, unsigned int bytes)
{
	return bytes * 8ULL * NSEC_PER_SEC / transfer->speed_hz;
}

static enum hrtimer_restart rig_spi_done(struct hrtimer *timer)
{
	struct rig_spi *spi = container_of(timer, struct rig_spi, timer);
	struct spi_transfer *transfer = spi->transfer;

	raw_spin_lock(&rig_lock);
	for (unsigned int done = 0; done < transfer->len; done += sizeof(u64)) {
		struct rig_event event = {
			.driven = transfer->speed_hz,
			.chip = spi->mode,
			.kind = RIG_SPI,
			.bytes = min_t(size_t, transfer->len - done, sizeof(u64)),
		};

		event.bytes_after = transfer->len - done - event.bytes;
		memcpy(&event.levels, transfer->tx_buf + done, event.bytes);
		atomic64_add(rig_spi_ns(transfer, event.bytes), &rig_strict_ns);
		if (!rig_behaviours[RIG_CHIPS].unlogged)
			rig_log(&event);
	}
	raw_spin_unlock(&rig_lock);

	spi_finalize_current_transfer(spi->controller);
	return HRTIMER_NORESTART;
}

static int rig_spi_transfer(struct spi_controller *controller, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	struct rig_spi *spi = spi_controller_get_devdata(controller);

	if (rig_transfer_fails(RIG_CHIPS))
		return -EIO;

	spi->transfer = transfer;
	spi->mode = device->mode & SPI_MODE_X_MASK;
	hrtimer_start(&spi->timer, rig_spi_ns(transfer, transfer->len), HRTIMER_MODE_REL_HARD);
	return 1;
}

static int rig_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct rig_spi *spi;

	controller = __devm_spi_alloc_controller(&pdev->dev, sizeof(*spi), false);
	if (!controller)
		return -ENOMEM;

	spi = spi_controller_get_devdata(controller);
	spi->controller = controller;
	rig_timer_setup(&spi->timer, rig_spi_done);

	controller->dev.of_node = pdev->dev.of_node;
	controller->mode_bits = SPI_CPOL | SPI_CPHA;
	controller->max_speed_hz = 125000000;
	controller->transfer_one = rig_spi_transfer;
	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id rig_spi_of_match[] = {
	{ .compatible = "test,rig-spi" },
	{ }
};

struct platform_driver rig_spi_driver = {
	.driver = {
		.name = "rig-spi",
		.of_match_table = rig_spi_of_match,
	},
	.probe = rig_spi_probe,
};
