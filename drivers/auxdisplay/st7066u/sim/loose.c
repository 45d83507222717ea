// SPDX-License-Identifier: GPL-2.0
/* A simulated backpack for a machine that has no device tree. */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "device.h"

static unsigned int backpack;
module_param(backpack, uint, 0444);
MODULE_PARM_DESC(backpack, "Add an I2C bus with a backpack at this address");

static bool mjkdz;
module_param(mjkdz, bool, 0444);
MODULE_PARM_DESC(mjkdz, "That backpack is the mjkdz board, not the common one");

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "The width of its panel");

static unsigned int rows = 2;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "The height of its panel");

static struct platform_device *lcdsim_loose;

int lcdsim_loose_add(void)
{
	static const u32 mjkdz_wiring[] = {
		4, 5, 6, 7, LCDSIM_E, LCDSIM_RW, LCDSIM_RS, LCDSIM_BACKLIGHT,
	};
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32_ARRAY("wiring", mjkdz_wiring),
		PROPERTY_ENTRY_BOOL("backlight-active-low"),
		PROPERTY_ENTRY_BOOL("backpack"),
		PROPERTY_ENTRY_U32("address", backpack),
		PROPERTY_ENTRY_U32("columns", columns),
		PROPERTY_ENTRY_U32("rows", rows),
		{ }
	};
	const struct platform_device_info info = {
		.name = "st7066u-sim",
		.id = PLATFORM_DEVID_NONE,
		/* The common board has neither of the first two. */
		.properties = mjkdz ? properties : properties + 2,
	};

	if (backpack)
		lcdsim_loose = platform_device_register_full(&info);
	return PTR_ERR_OR_ZERO(lcdsim_loose);
}

void lcdsim_loose_remove(void)
{
	platform_device_unregister(lcdsim_loose);
}
