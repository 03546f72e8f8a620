// SPDX-License-Identifier: GPL-2.0
/* A SoC's PWM without a pin. As the STM32's does, it refuses to suspend while it is enabled. */

#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/pwm.h>

static int strict_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			    const struct pwm_state *state)
{
	return 0;
}

static const struct pwm_ops strict_pwm_ops = { .apply = strict_pwm_apply };

static struct pwm_chip *strict_pwm_alloc(struct device *dev)
{
#ifdef HAS_CHIP_ALLOC
	return devm_pwmchip_alloc(dev, 1, 0);
#else
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = 1;
	return chip;
#endif
}

static int strict_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = strict_pwm_alloc(&pdev->dev);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &strict_pwm_ops;
	platform_set_drvdata(pdev, chip);
	return devm_pwmchip_add(&pdev->dev, chip);
}

static int strict_pwm_suspend(struct device *dev)
{
	struct pwm_chip *chip = dev_get_drvdata(dev);

	return pwm_is_enabled(&chip->pwms[0]) ? -EBUSY : 0;
}

static const struct dev_pm_ops strict_pwm_pm_ops = { .suspend = strict_pwm_suspend };

static const struct of_device_id strict_pwm_of_match[] = {
	{ .compatible = "test,strict-pwm" },
	{ }
};

static struct platform_driver strict_pwm_driver = {
	.driver = {
		.name = "strict-pwm",
		.of_match_table = strict_pwm_of_match,
		.pm = &strict_pwm_pm_ops,
	},
	.probe = strict_pwm_probe,
};
module_platform_driver(strict_pwm_driver);

MODULE_DESCRIPTION("A PWM that refuses to suspend while enabled, for hpdisp's tests");
MODULE_LICENSE("GPL");
