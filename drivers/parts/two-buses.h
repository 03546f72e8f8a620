/* SPDX-License-Identifier: GPL-2.0 */
/* For module_driver(), in a family that sits on GPIO lines or under an SPI controller */
#ifndef HPDISP_TWO_BUSES_H
#define HPDISP_TWO_BUSES_H

#include <linux/platform_device.h>
#include <linux/spi/spi.h>

static inline int hpdisp_register_drivers(struct platform_driver *gpio, struct spi_driver *spi)
{
	int ret;

	ret = platform_driver_register(gpio);
	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(spi);
	if (ret)
		platform_driver_unregister(gpio);
	return ret;
}

static inline void hpdisp_unregister_drivers(struct platform_driver *gpio, struct spi_driver *spi)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(spi);
	platform_driver_unregister(gpio);
}

#endif
