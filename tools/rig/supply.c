// SPDX-License-Identifier: GPL-2.0
/* A supply that never goes off, and can be made to admit it. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "rig.h"

static int rig_supply_enable(struct regulator_dev *supply)
{
	return 0;
}

static int rig_supply_disable(struct regulator_dev *supply)
{
	return rig_transfer_fails(RIG_AUX) ? -EIO : 0;
}

static const struct regulator_ops rig_supply_ops = {
	.enable = rig_supply_enable,
	.disable = rig_supply_disable,
};

static const struct regulator_desc rig_supply = {
	.name = "stubborn",
	.owner = THIS_MODULE,
	.ops = &rig_supply_ops,
};

static int rig_supply_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = {
		.dev = dev,
		.of_node = dev->of_node,
		.init_data = of_get_regulator_init_data(dev, dev->of_node, &rig_supply),
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &rig_supply, &config));
}

static const struct of_device_id rig_supply_of_match[] = {
	{ .compatible = "test,rig-supply" },
	{ }
};

struct platform_driver rig_supply_driver = {
	.driver = {
		.name = "rig-supply",
		.of_match_table = rig_supply_of_match,
	},
	.probe = rig_supply_probe,
};
