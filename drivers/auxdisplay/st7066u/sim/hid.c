// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the I2C bus look like that of a USB HID adapter, such as an MCP2221. The
 * names of the bus and of its parent end in a number that changes at each bind.
 */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

static void lcdsim_hid_release(struct device *hid)
{
	kfree(hid);
}

static void lcdsim_hid_remove(void *hid)
{
	device_unregister(hid);
}

int devm_lcdsim_hid_interpose(struct device *dev, struct i2c_adapter *adapter)
{
	static atomic_t plugged;
	size_t len = strlen(adapter->name);
	struct device *hid;
	const char *id;
	int number, ret;

	if (device_property_read_string(dev, "hid-id", &id))
		return 0;

	hid = kzalloc(sizeof(*hid), GFP_KERNEL);
	if (!hid)
		return -ENOMEM;

	number = atomic_inc_return(&plugged);
	hid->parent = dev;
	hid->release = lcdsim_hid_release;
	dev_set_name(hid, "%s.%04X", id, number);
	ret = device_register(hid);
	if (ret) {
		put_device(hid);
		return ret;
	}

	adapter->dev.parent = hid;
	snprintf(adapter->name + len, sizeof(adapter->name) - len, " on hidraw%d", number);
	return devm_add_action_or_reset(dev, lcdsim_hid_remove, hid);
}
