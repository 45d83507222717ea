// SPDX-License-Identifier: GPL-2.0
/* Create simulated panels from module parameters, for a machine that has no device tree. */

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

static u32 wiring[8];
static unsigned int n_wiring;
module_param_array(wiring, uint, &n_wiring, 0444);
MODULE_PARM_DESC(wiring, "The module's pin on each of that backpack's 8 pins, for any other board");

static char *gpio;
module_param(gpio, charp, 0444);
MODULE_PARM_DESC(gpio, "Add a GPIO chip with this label, and a panel on its lines");

static u32 gpio_wiring[LCDSIM_BANK_LINES];
static unsigned int n_gpio_wiring;
module_param_array(gpio_wiring, uint, &n_gpio_wiring, 0444);
MODULE_PARM_DESC(gpio_wiring, "The module's pin on each line of that chip, or 14 for none");

static unsigned int rise_ns;
module_param(rise_ns, uint, 0444);
MODULE_PARM_DESC(rise_ns, "How long the lines of that chip take to rise");

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "The width of each panel");

static unsigned int rows = 2;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "The height of each panel");

static unsigned int oscillator_hz = 270000;
module_param(oscillator_hz, uint, 0444);
MODULE_PARM_DESC(oscillator_hz, "The speed of each panel's chip");

#define MAX_PROPERTIES	8

/**
 * struct lcdsim_loose - a device that a module parameter asked for
 * @properties: the device's properties so far, followed by an empty entry
 * @n_properties: the number of entries in @properties, without the empty one
 * @node: the software node that holds a copy of @properties
 * @pdev: the device, or NULL if there is none
 */
struct lcdsim_loose {
	struct property_entry properties[MAX_PROPERTIES + 1];
	unsigned int n_properties;
	struct fwnode_handle *node;
	struct platform_device *pdev;
};

static struct lcdsim_loose lcdsim_loose_backpack, lcdsim_loose_gpio;

static void lcdsim_loose_set(struct lcdsim_loose *loose, struct property_entry property)
{
	loose->properties[loose->n_properties++] = property;
}

static int lcdsim_loose_register(struct lcdsim_loose *loose, int id)
{
	struct platform_device_info info = { .name = "st7066u-sim", .id = id };
	struct platform_device *pdev;

	lcdsim_loose_set(loose, PROPERTY_ENTRY_U32("columns", columns));
	lcdsim_loose_set(loose, PROPERTY_ENTRY_U32("rows", rows));
	lcdsim_loose_set(loose, PROPERTY_ENTRY_U32("oscillator-hz", oscillator_hz));

	/*
	 * Create the software node here rather than through info.properties. Some kernels
	 * free a node twice if the device manages it and a GPIO chip shares it.
	 */
	info.fwnode = fwnode_create_software_node(loose->properties, NULL);
	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev)) {
		fwnode_remove_software_node(info.fwnode);
		return PTR_ERR(pdev);
	}

	loose->node = info.fwnode;
	loose->pdev = pdev;
	return 0;
}

static void lcdsim_loose_unregister(struct lcdsim_loose *loose)
{
	if (!loose->pdev)
		return;

	platform_device_unregister(loose->pdev);
	fwnode_remove_software_node(loose->node);
}

static int lcdsim_loose_add_backpack(struct lcdsim_loose *loose)
{
	static const u32 mjkdz_wiring[] = {
		4, 5, 6, 7, LCDSIM_E, LCDSIM_RW, LCDSIM_RS, LCDSIM_BACKLIGHT,
	};

	if (!backpack)
		return 0;

	lcdsim_loose_set(loose, PROPERTY_ENTRY_BOOL("backpack"));
	lcdsim_loose_set(loose, PROPERTY_ENTRY_U32("address", backpack));
	if (mjkdz) {
		lcdsim_loose_set(loose, PROPERTY_ENTRY_U32_ARRAY("wiring", mjkdz_wiring));
		lcdsim_loose_set(loose, PROPERTY_ENTRY_BOOL("backlight-active-low"));
	} else if (n_wiring) {
		lcdsim_loose_set(loose, PROPERTY_ENTRY_U32_ARRAY_LEN("wiring", wiring, n_wiring));
	}
	return lcdsim_loose_register(loose, PLATFORM_DEVID_NONE);
}

static int lcdsim_loose_add_gpio(struct lcdsim_loose *loose)
{
	if (!gpio)
		return 0;

	lcdsim_loose_set(loose, PROPERTY_ENTRY_STRING("label", gpio));
	lcdsim_loose_set(loose, PROPERTY_ENTRY_U32("rise-ns", rise_ns));
	if (n_gpio_wiring)
		lcdsim_loose_set(loose, PROPERTY_ENTRY_U32_ARRAY_LEN("gpio-wiring", gpio_wiring,
								     n_gpio_wiring));
	return lcdsim_loose_register(loose, 0);
}

int lcdsim_loose_add(void)
{
	int ret;

	ret = lcdsim_loose_add_backpack(&lcdsim_loose_backpack);
	if (ret)
		return ret;

	ret = lcdsim_loose_add_gpio(&lcdsim_loose_gpio);
	if (ret)
		lcdsim_loose_unregister(&lcdsim_loose_backpack);
	return ret;
}

void lcdsim_loose_remove(void)
{
	lcdsim_loose_unregister(&lcdsim_loose_gpio);
	lcdsim_loose_unregister(&lcdsim_loose_backpack);
}
