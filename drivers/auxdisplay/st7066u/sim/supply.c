// SPDX-License-Identifier: GPL-2.0
/* A regulator that drives the module's supply line, and can fail to come on. */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "device.h"

static int lcdsim_supply_enable(struct regulator_dev *rdev)
{
	struct lcdsim *sim = rdev_get_drvdata(rdev);

	if (READ_ONCE(sim->panel.no_supply))
		return -EIO;
	return lcdsim_gpio_supply(sim, true);
}

static int lcdsim_supply_disable(struct regulator_dev *rdev)
{
	struct lcdsim *sim = rdev_get_drvdata(rdev);

	return lcdsim_gpio_supply(sim, false);
}

static int lcdsim_supply_is_enabled(struct regulator_dev *rdev)
{
	struct lcdsim *sim = rdev_get_drvdata(rdev);

	return !!(READ_ONCE(sim->levels) & BIT(LCDSIM_VDD));
}

static const struct regulator_ops lcdsim_supply_ops = {
	.enable = lcdsim_supply_enable,
	.disable = lcdsim_supply_disable,
	.is_enabled = lcdsim_supply_is_enabled,
};

static const struct regulator_desc lcdsim_supply_desc = {
	.name = "st7066u-sim",
	.ops = &lcdsim_supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

static const struct regulator_init_data lcdsim_supply_data = {
	.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
};

int devm_lcdsim_supply_add(struct device *dev, struct lcdsim *sim)
{
	struct regulator_config config = {
		.dev = dev,
		.of_node = dev->of_node,
		.init_data = &lcdsim_supply_data,
		.driver_data = sim,
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &lcdsim_supply_desc, &config));
}
